package verification

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// ErrNotInLog means that a signature's event is missing from its log.
var ErrNotInLog error = domain.Internal.Errorf(
	"A signature is not in the log. Ask the operator to run `countersign audit`.")

// VerifierKey checks the organization's checkpoints. It comes from the wrapped key, which the database alone cannot
// replace.
func (s *Service) VerifierKey(ctx context.Context, organization domain.ID) (string, error) {
	head, err := s.Store.InOrganization(organization).LogHead(ctx)
	if err != nil {
		return "", fmt.Errorf("read log head: %w", err)
	}
	signer, err := s.Log.Signer(head)
	if err != nil {
		return "", fmt.Errorf("load log key: %w", err)
	}
	return signer.VerifierKey(), nil
}

// Checkpoint is the signed state of a log that holds every event committed so far.
func (s *Service) Checkpoint(ctx context.Context, v *domain.Viewer) (string, error) {
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	if err != nil {
		return "", fmt.Errorf("flush log: %w", err)
	}
	return head.Checkpoint, nil
}

// Consistency proves that the log at one size only added to the log at another.
func (s *Service) Consistency(ctx context.Context, v *domain.Viewer, from, to int64) ([]string, error) {
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	if err != nil {
		return nil, fmt.Errorf("flush log: %w", err)
	}
	if to < 0 || to > head.Size {
		return nil, domain.Invalid("toSize", "`toSize` must be from 0 to the log's size, which is %d.", head.Size)
	}
	if from < 0 || from > to {
		return nil, domain.Invalid("fromSize", "`fromSize` must be from 0 to `toSize`.")
	}

	hashes, err := proof.Consistency(from, to, s.hashFetcher(ctx, v.OrganizationID))
	if err != nil {
		return nil, fmt.Errorf("make consistency proof: %w", err)
	}
	return hashes, nil
}

// Prove gives a receipt for each of some signatures of one organization, which the caller may see. Each has the
// latest checkpoint, and nothing of witnesses.
func (s *Service) Prove(ctx context.Context, signatures ...*domain.Signature) ([]proof.Receipt, error) {
	if len(signatures) == 0 {
		return nil, nil
	}
	head, err := s.Log.Flush(ctx, signatures[0].OrganizationID)
	if err != nil {
		return nil, fmt.Errorf("flush log: %w", err)
	}
	return s.proveAt(ctx, head, signatures)
}

// proveAt reads the hashes for all of the proofs in one statement.
func (s *Service) proveAt(
	ctx context.Context, head *store.LogHeadRow, signatures []*domain.Signature,
) ([]proof.Receipt, error) {
	events, err := s.eventsOf(ctx, head.OrganizationID, signatures)
	if err != nil {
		return nil, err
	}

	enrolled, err := s.enrolmentsOf(ctx, head.OrganizationID, signatures)
	if err != nil {
		return nil, err
	}

	var leaves []int64
	for _, enrolment := range enrolled {
		leaves = append(leaves, proof.InclusionLeaves(enrolment.Position, head.Size)...)
	}
	for _, signature := range signatures {
		event := events[signature.EventID]
		if event == nil {
			return nil, fmt.Errorf("%w (%s)", ErrNotInLog, signature.ID)
		}
		leaves = append(leaves, proof.InclusionLeaves(event.Position, head.Size)...)
	}
	storedHashes, err := s.leafHashes(ctx, head.OrganizationID, collect.Distinct(leaves))
	if err != nil {
		return nil, err
	}
	fromMemory := func([]int64) (map[int64][]byte, error) { return storedHashes, nil }

	receipts := make([]proof.Receipt, len(signatures))
	for i, signature := range signatures {
		position := events[signature.EventID].Position
		hashes, err := proof.Inclusion(position, head.Size, fromMemory)
		if err != nil {
			return nil, fmt.Errorf("%w: %w", ErrNotInLog, err)
		}
		receipts[i] = proof.Receipt{Record: signature.Record, Index: position, Hashes: hashes, Checkpoint: head.Checkpoint}
		receipts[i].Enrolment, err = enrolled.prove(signature, head.Size, fromMemory)
		if err != nil {
			return nil, err
		}
	}
	return receipts, nil
}

// eventsOf gives the events that logged the signatures, by event id.
func (s *Service) eventsOf(
	ctx context.Context, organization domain.ID, signatures []*domain.Signature,
) (map[domain.ID]*domain.Event, error) {
	ids := collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.EventID })
	events, err := s.Store.InOrganization(organization).EventsByID(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read signatures' events: %w", err)
	}
	return collect.Index(events, func(e *domain.Event) domain.ID { return e.ID }), nil
}

func (s *Service) hashFetcher(ctx context.Context, organization domain.ID) proof.Fetch {
	return eventlog.HashFetcher(ctx, s.Store.InOrganization(organization))
}

// leafHashes gives the hashes that are stored with some leaves of the log, by position.
func (s *Service) leafHashes(ctx context.Context, organization domain.ID, leaves []int64) (map[int64][]byte, error) {
	return s.hashFetcher(ctx, organization)(leaves)
}
