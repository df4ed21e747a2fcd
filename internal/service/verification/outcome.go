package verification

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// ErrNoOutcome means that a request is not decided, that release 1 decided it, or that the viewer does not manage it.
var ErrNoOutcome = errors.New("the request has no outcome to show")

// proofUse says whether a proof may wait a moment for witnesses. One in an answer may be that of a signature.
type proofUse int

const (
	forAnswer proofUse = iota
	forFile
)

// ProveOutcome gives the record of how a version's request was decided, with its proof.
func (s *Service) ProveOutcome(ctx context.Context, v *domain.Viewer, versionID domain.ID) (proof.Receipt, error) {
	return s.proveOutcome(ctx, v, versionID, forAnswer)
}

func (s *Service) proveOutcome(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, use proofUse,
) (proof.Receipt, error) {
	outcome, err := s.Store.AsViewer(v).Outcome(ctx, versionID)
	if store.IsNoRows(err) {
		return proof.Receipt{}, ErrNoOutcome
	}
	if err != nil {
		return proof.Receipt{}, fmt.Errorf("read outcome: %w", err)
	}
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	if err != nil {
		return proof.Receipt{}, fmt.Errorf("flush log: %w", err)
	}

	return s.proveOutcomeAt(ctx, head, outcome, use)
}

func (s *Service) proveOutcomeAt(
	ctx context.Context, head *store.LogHeadRow, outcome *domain.Outcome, use proofUse,
) (proof.Receipt, error) {
	event, err := collect.First(s.Store.InOrganization(head.OrganizationID).EventsByID(ctx, []domain.ID{outcome.EventID}))
	if err != nil {
		return proof.Receipt{}, fmt.Errorf("read outcome's event: %w", err)
	}
	if event == nil {
		return proof.Receipt{}, fmt.Errorf("the outcome of version %s is not in the log", outcome.VersionID)
	}
	hashes, err := proof.Inclusion(event.Position, head.Size, s.hashFetcher(ctx, head.OrganizationID))
	if err != nil {
		return proof.Receipt{}, fmt.Errorf("make inclusion proof: %w", err)
	}

	if use == forFile {
		if err := s.Witnessing.Await(ctx, head.OrganizationID, event.ID, event.Position); err != nil {
			return proof.Receipt{}, err
		}
	}
	proofs := []proof.Receipt{
		{Record: outcome.Record, Index: event.Position, Hashes: hashes, Checkpoint: head.Checkpoint},
	}
	if err := s.Witnessing.Attach(ctx, head, proofs); err != nil {
		return proof.Receipt{}, err
	}
	return proofs[0], nil
}
