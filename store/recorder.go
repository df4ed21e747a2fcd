package store

import (
	"context"
	"fmt"
)

// Recorder notes what a mutation has done in the transaction that does it, so that a retry never does it again.
// Every transaction of WithTx and WithTxResult offers its result to the recorder of its context, if that has one.
type Recorder func(ctx context.Context, tx *Tx, result any) error

type recorderKey struct{}

// WithRecorder gives the context in which a mutation runs.
func WithRecorder(ctx context.Context, recorder Recorder) context.Context {
	return context.WithValue(ctx, recorderKey{}, recorder)
}

// WithoutRecorder is for a transaction that only prepares a mutation, and can be run again.
func WithoutRecorder(ctx context.Context) context.Context { return WithRecorder(ctx, nil) }

// RecorderOf is nil unless ctx is that of a mutation with an idempotency key.
func RecorderOf(ctx context.Context) Recorder {
	recorder, _ := ctx.Value(recorderKey{}).(Recorder)
	return recorder
}

// Record does nothing on a nil Recorder.
func (r Recorder) Record(ctx context.Context, tx *Tx, result any) error {
	if r == nil {
		return nil
	}
	return r(ctx, tx, result)
}

// ForgetResponses drops the responses that the organization's retries would get, since they may show what is being
// erased. It does so again after the commit, for a call that began meanwhile and still saw it.
func (tx *Tx) ForgetResponses(ctx context.Context) error {
	if err := tx.Org.forgetResponses(ctx); err != nil {
		return fmt.Errorf("forget responses: %w", err)
	}
	tx.AfterCommit(func() {
		// What a failure leaves ends within a day, and opens only for the caller who has seen it.
		_ = tx.store.InOrganization(tx.OrganizationID).forgetResponses(ctx)
	})
	return nil
}
