package idempotency

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

const (
	// maxResponseBytes bounds what is kept. A larger response is made again from its outcomes.
	maxResponseBytes = 256 << 10
	finishTimeout    = 10 * time.Second
)

// Outcome is the least from which the payload of one root field can be made again. It never holds content.
type Outcome struct {
	// Field is the name under which the response has the payload.
	Field string `json:"field"`
	// ID is that of the object in the payload.
	ID     *domain.ID `json:"id,omitempty"`
	Secret string     `json:"secret,omitempty"`
	URL    string     `json:"url,omitempty"`
	// Value is a payload that has no object in it, such as a count.
	Value json.RawMessage `json:"value,omitempty"`
}

// Call is one execution of a request that has a key.
type Call struct {
	// Response is what the first execution answered. If it is nil, this one holds the key.
	Response []byte
	// Outcomes are those of the root fields that have acted before, by Field.
	Outcomes map[string]*Outcome

	service        *Service
	id             []byte
	organizationID *domain.ID
	request        []byte
	holder         domain.ID
	dataKey        *keyring.DataKey
	stopRenewing   context.CancelFunc
}

func (c *Call) queries() *store.Queries { return c.service.Store.AcrossOrganizations() }

// claim takes the key or its response, or else gives errHeld.
func (c *Call) claim(ctx context.Context) error {
	now := c.service.Store.Clock.Now()
	sealed, err := c.queries().ClaimIdempotencyKey(ctx, store.ClaimIdempotencyKeyParams{
		ID:             c.id,
		OrganizationID: c.organizationID,
		Request:        c.request,
		ExpiresAt:      now.Add(lifetime),
		Holder:         c.holder,
		LeaseSeconds:   leaseDuration.Seconds(),
		Now:            now,
	})
	if store.IsNoRows(err) {
		return c.readResponse(ctx, now)
	}
	if err != nil {
		return fmt.Errorf("claim idempotency key: %w", err)
	}

	if err := c.openOutcomes(sealed); err != nil {
		return err
	}
	ctx, c.stopRenewing = context.WithCancel(ctx)
	go c.renew(ctx)
	return nil
}

func (c *Call) readResponse(ctx context.Context, now time.Time) error {
	row, err := c.queries().IdempotencyKey(ctx, c.id)
	switch {
	case store.IsNoRows(err):
		return errHeld // It has just gone, so the next claim succeeds.
	case err != nil:
		return fmt.Errorf("read idempotency key: %w", err)
	case !row.ExpiresAt.After(now):
		if err := c.queries().DeleteExpiredIdempotencyKey(ctx, c.id, now); err != nil {
			return fmt.Errorf("delete expired idempotency key: %w", err)
		}
		return errHeld
	case !bytes.Equal(row.Request, c.request):
		return domain.Conflict.
			Errorf("This idempotency key was used for another request. Give each request a key of its own.").
			At("idempotencyKey")
	case row.Response == nil:
		return errHeld
	}

	c.Response, err = c.dataKey.Open([]byte("response"), row.Response)
	if err != nil {
		return fmt.Errorf("open the first response: %w", err)
	}
	return nil
}

func (c *Call) openOutcomes(sealed [][]byte) error {
	c.Outcomes = map[string]*Outcome{}
	for _, item := range sealed {
		text, err := c.dataKey.Open([]byte("outcome"), item)
		if err != nil {
			return fmt.Errorf("open an outcome: %w", err)
		}
		outcome := &Outcome{}
		if err := json.Unmarshal(text, outcome); err != nil {
			return fmt.Errorf("decode an outcome: %w", err)
		}
		c.Outcomes[outcome.Field] = outcome
	}
	return nil
}

// renew extends the lease until ctx ends. A renewal that fails costs at most the lease.
func (c *Call) renew(ctx context.Context) {
	ticker := time.NewTicker(leaseDuration / 4)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			// Cancelling a statement would cost its connection.
			renewal, cancel := context.WithTimeout(context.WithoutCancel(ctx), leaseDuration)
			_ = c.queries().RenewIdempotencyKey(renewal, leaseDuration.Seconds(), c.id, c.holder)
			cancel()
		}
	}
}

// Act runs the mutation of one root field. The first transaction that it commits also stores the outcome of its
// result, and fails if this call has lost the key. Without a transaction, the outcome is that of its payload.
func (c *Call) Act(
	ctx context.Context, mutate func(context.Context) (any, error), outcomeOf func(result any) (Outcome, error),
) (any, error) {
	// A signature's transaction runs on another goroutine.
	var isKept atomic.Bool
	recorder := func(ctx context.Context, tx *store.Tx, result any) error {
		if isKept.Load() {
			return nil
		}
		outcome, err := outcomeOf(result)
		if err != nil {
			return err
		}
		tx.AfterCommit(func() { isKept.Store(true) })
		return c.keep(ctx, tx.Org, outcome)
	}
	payload, err := mutate(store.WithRecorder(ctx, recorder))
	if wasKept := isKept.Swap(true); wasKept || err != nil {
		return payload, err
	}

	outcome, err := outcomeOf(payload)
	if err != nil {
		return nil, err
	}
	if outcome.Value == nil {
		return payload, nil // It changed nothing, like a dry run, and can be run again.
	}
	return payload, c.keep(ctx, c.queries(), outcome)
}

func (c *Call) keep(ctx context.Context, q *store.Queries, outcome Outcome) error {
	text, err := json.Marshal(outcome)
	if err != nil {
		return fmt.Errorf("encode an outcome: %w", err)
	}
	if err := q.KeepOutcome(ctx, c.id, c.holder, c.dataKey.Seal([]byte("outcome"), text)); err != nil {
		return fmt.Errorf("keep an outcome: %w", err)
	}
	return nil
}

// Finish gives up the key, and stores the response that retries get, unless that is nil. It says whether another
// execution has taken over, whose response then counts.
func (c *Call) Finish(ctx context.Context, response []byte) (isTakenOver bool) {
	c.stopRenewing()
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), finishTimeout)
	defer cancel()

	var sealed []byte
	if response != nil && len(response) <= maxResponseBytes {
		sealed = c.dataKey.Seal([]byte("response"), response)
	}
	_, err := c.queries().ReleaseIdempotencyKey(ctx, sealed, c.id, c.holder)
	if store.IsNoRows(err) {
		return true
	}

	// Those without a token must not fill the table with refusals.
	if err == nil && sealed == nil && c.organizationID == nil {
		err = c.queries().DeleteUnusedIdempotencyKey(ctx, c.id)
	}
	if err != nil {
		c.service.Logger.Warn("a response was not kept, so a retry makes it again", "error", err)
	}
	return false
}
