package signing

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/batch"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// An assembly signs one version at the same moment, and each signature needs the document's lock until it is on disk.
// So those who arrive while a transaction is running share the next one: one lock, one read and one commit. A lone
// attempt is a batch of one.

const (
	maxBatchSize = 64
	batchTimeout = time.Minute
)

type batchKey struct {
	organizationID domain.ID
	versionID      domain.ID
}

// errBatchAborted is what an attempt is left with if its batch panics.
var errBatchAborted = errors.New("the batch of signatures was aborted")

// submit returns once the attempt's batch has been committed, or has failed.
func (s *Service) submit(ctx context.Context, a *attempt) result {
	s.startBatcher.Do(func() {
		s.batcher = batch.NewBatcher(maxBatchSize, batchTimeout, s.signBatch)
	})
	a.result = result{err: errBatchAborted}
	s.batcher.Do(ctx, batchKey{a.viewer.OrganizationID, a.input.VersionID}, a)
	return a.result
}

// signBatch hands out results only after the commit.
func (s *Service) signBatch(ctx context.Context, key batchKey, attempts []*attempt) {
	var results []result
	err := s.Store.WithServerTx(ctx, key.organizationID, func(tx *store.Tx) error {
		var err error
		results, err = s.signEach(ctx, tx, key.versionID, attempts)
		return err
	})

	switch {
	case err == nil:
		for i, a := range attempts {
			a.result = results[i]
		}
	case len(attempts) > 1 && domain.CodeOf(err) != domain.Unavailable:
		// One attempt may have caused the failure, and must not cost the others their signatures.
		for _, a := range attempts {
			s.signBatch(ctx, key, []*attempt{a})
		}
	default:
		for _, a := range attempts {
			a.result = result{err: err}
		}
	}
}

func (s *Service) signEach(
	ctx context.Context, tx *store.Tx, versionID domain.ID, attempts []*attempt,
) ([]result, error) {
	vs, err := s.lock(ctx, tx, versionID, attempts[0].viewer.UserID)
	if err != nil {
		return nil, err
	}
	signers, err := vs.signersOf(ctx, attempts)
	if err != nil {
		return nil, err
	}

	tallyBefore := vs.Version.Tally
	results := make([]result, len(attempts))
	for i, a := range attempts {
		tx.ActAs(a.viewer)
		results[i], err = vs.sign(ctx, a, signers)
		if err == nil && results[i].signature != nil {
			err = a.recorder.Record(ctx, tx, results[i].signature)
		}
		if err != nil {
			return nil, err
		}
	}

	if vs.Version.Tally != tallyBefore {
		if err := vs.saveTally(ctx); err != nil {
			return nil, err
		}
	}
	return results, nil
}

// signersOf finds the attempts' signers by user. That of the first came with the lock.
func (vs *versionState) signersOf(ctx context.Context, attempts []*attempt) (signerIndex, error) {
	if len(attempts) == 1 {
		return signerIndex{attempts[0].viewer.UserID: vs.Signer}, nil
	}
	userIDs := collect.Map(attempts, func(a *attempt) domain.ID { return a.viewer.UserID })
	signers, err := vs.tx.Org.SignersOf(ctx, vs.Version.ID, userIDs)
	if err != nil {
		return nil, fmt.Errorf("read signers: %w", err)
	}
	return collect.Index(signers, userIDOf), nil
}
