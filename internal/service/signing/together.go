package signing

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/batch"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// An assembly signs one version at the same moment, and each signature needs the document's lock until it is on disk. So
// those who arrive while a transaction is running are taken together in the next one, with one lock, one read and one
// commit.

const (
	mostTogether    = 64
	togetherTimeout = time.Minute
)

// attempt is one call of Sign.
type attempt struct {
	viewer *domain.Viewer
	input  domain.SignDocumentInput
	given  domain.Signature

	// An attempt that comes back with neither a signature nor an error is left to be made alone.
	signature *domain.Signature
	err       error
}

type lineKey struct{ organization, version domain.ID }

// signTogether gives neither a signature nor an error to an attempt that is refused or repeated.
func (s *Service) signTogether(ctx context.Context, a *attempt) (*domain.Signature, error) {
	s.openLines.Do(func() { s.lines = batch.NewBatcher(mostTogether, togetherTimeout, s.signAll) })
	s.lines.Do(ctx, lineKey{a.viewer.OrganizationID, a.input.VersionID}, a)
	return a.signature, a.err
}

// signAll hands out signatures only after the commit. Any failure undoes them all.
func (s *Service) signAll(ctx context.Context, key lineKey, attempts []*attempt) {
	var taken []*domain.Signature
	err := s.Store.WithServerTx(ctx, key.organization, func(tx *store.Tx) (err error) {
		taken, err = s.takeAll(ctx, tx, key.version, attempts)
		return err
	})
	for i, a := range attempts {
		if err == nil {
			a.signature = taken[i]
		} else if domain.CodeOf(err) == domain.Unavailable {
			a.err = err
		}
	}
}

// takeAll gives a signature, or nil, for each attempt.
func (s *Service) takeAll(ctx context.Context, tx *store.Tx, versionID domain.ID, attempts []*attempt) ([]*domain.Signature, error) {
	sh, err := s.lock(ctx, tx, versionID, attempts[0].viewer.UserID)
	if err != nil {
		return nil, err
	}
	signers := map[domain.ID]*domain.Signer{attempts[0].viewer.UserID: sh.Signer}
	if len(attempts) > 1 {
		all, err := tx.Org.SignersOf(ctx, versionID, collect.Map(attempts, func(a *attempt) domain.ID { return a.viewer.UserID }))
		if err != nil {
			return nil, err
		}
		signers = collect.Index(all, func(signer *domain.Signer) domain.ID { return signer.UserID })
	}
	taken, isChanged := make([]*domain.Signature, len(attempts)), false
	for i, a := range attempts {
		tx.Actor, sh.Signer = a.viewer, signers[a.viewer.UserID]
		if !sh.seesAsSigner() || !sh.Signer.IsReader || sh.hasSigned() || !a.viewer.Edits(domain.ResourceSignatures) || sh.mustAdmit(a) != nil {
			continue
		}
		if taken[i], err = sh.sign(ctx, a); err == nil {
			err = sh.record(ctx)
		}
		if err != nil {
			return nil, err
		}
		sh.Signer.State, isChanged = domain.SignerSigned, true
	}
	if !isChanged {
		return taken, nil
	}
	return taken, tx.Org.SaveTally(ctx, sh.Version)
}
