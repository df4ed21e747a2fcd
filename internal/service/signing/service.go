// Package signing asks for signatures, takes them, and keeps count.
//
// Every change to a version's signing happens under its document's lock, and the same transaction updates the tally and
// decides whether the quorum is reached. So there is no moment at which everyone has signed and the version is pending.
// A signature, and one person's joining or leaving, adjust the tally. Every other change counts again from the rows.
package signing

import (
	"context"
	"fmt"
	"log/slog"
	"sync"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/batch"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Log        *eventlog.Log
	Files      *files.Service
	Fields     *fields.Service
	Passkeys   *passkeys.Service
	Jobs       *jobs.Runner
	Master     *keyring.Master
	Logger     *slog.Logger
	// Provider is nil if none is configured.
	Provider Provider
	// HasWebhook says that the provider tells us of changes, so that polls can be rare.
	HasWebhook bool

	startBatcher sync.Once
	batcher      *batch.Batcher[batchKey, *attempt]
}

// manage changes the signing of a version that the actor manages, and returns the version as it then is.
func (s *Service) manage(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, change func(*versionState) error,
) (*domain.Version, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		vs, err := s.lockManaged(ctx, tx, versionID, domain.ID{})
		if err != nil {
			return nil, err
		}
		if err := change(vs); err != nil {
			return nil, err
		}
		if err := vs.save(ctx); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, versionID, domain.ActionView)
	})
}

// lockManaged is lock for an actor who must manage the version.
func (s *Service) lockManaged(ctx context.Context, tx *store.Tx, versionID, signerID domain.ID) (*versionState, error) {
	if _, err := s.Authorizer.LockVersion(ctx, tx, versionID, domain.ActionManage); err != nil {
		return nil, err
	}
	if err := tx.Actor.RequireEdit(domain.ResourceSignatures); err != nil {
		return nil, err
	}
	return s.lock(ctx, tx, versionID, signerID)
}

// lock reads a version's signing, with one signer's row, under its document's lock. It checks no right.
func (s *Service) lock(ctx context.Context, tx *store.Tx, versionID, signerID domain.ID) (*versionState, error) {
	stored, err := tx.LockVersionSigning(ctx, versionID, signerID)
	if err != nil {
		return nil, fmt.Errorf("lock version: %w", err)
	}
	if stored == nil {
		return nil, domain.Missing("version")
	}
	return &versionState{
		VersionSigning: stored,
		service:        s,
		tx:             tx,
		loggedProgress: *stored.Version.SigningProgress(),
	}, nil
}
