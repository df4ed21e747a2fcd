// Package verification shows that signatures are what they were: proofs, receipts, certificates, verification and the audit.
package verification

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Log        *eventlog.Log
	Files      *files.Service
	Seal       *pades.Seal
	// TimestampURL is an RFC 3161 server, or empty.
	TimestampURL string
}

// ErrNotInLog means that a signature's event is missing from its log.
var ErrNotInLog error = domain.Internal.Errorf("A signature is not in the log. Ask the operator to run `countersign audit`.")

// VerifierKey checks the organization's checkpoints. It comes from the wrapped key, which the database alone cannot replace.
func (s *Service) VerifierKey(ctx context.Context, organization domain.ID) (string, error) {
	head, err := s.Store.InOrganization(organization).LogHead(ctx)
	if err != nil {
		return "", err
	}
	signer, err := s.Log.Signer(head)
	if err != nil {
		return "", err
	}
	return signer.VerifierKey(), nil
}

// Checkpoint is the signed state of a log that holds every event committed so far.
func (s *Service) Checkpoint(ctx context.Context, v *domain.Viewer) (string, error) {
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	if err != nil {
		return "", err
	}
	return head.Checkpoint, nil
}

// Consistency proves that the log at one size only added to the log at another.
func (s *Service) Consistency(ctx context.Context, v *domain.Viewer, from, to int64) ([]string, error) {
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	switch {
	case err != nil:
		return nil, err
	case to < 0 || to > head.Size:
		return nil, domain.Invalid("toSize", "`toSize` must be from 0 to the log's size, which is %d.", head.Size)
	case from < 0 || from > to:
		return nil, domain.Invalid("fromSize", "`fromSize` must be from 0 to `toSize`.")
	default:
		return proof.Consistency(from, to, s.fetch(ctx, v.OrganizationID))
	}
}

// Prove gives a receipt for each of some signatures of one organization, which the caller may see.
func (s *Service) Prove(ctx context.Context, signatures ...*domain.Signature) ([]proof.Receipt, error) {
	if len(signatures) == 0 {
		return nil, nil
	}
	head, err := s.Log.Flush(ctx, signatures[0].OrganizationID)
	if err != nil {
		return nil, err
	}
	return s.proveAt(ctx, head, signatures)
}

// proveAt reads the hashes for all of the proofs in one statement.
func (s *Service) proveAt(ctx context.Context, head *store.LogHeadRow, signatures []*domain.Signature) ([]proof.Receipt, error) {
	events, err := s.eventsOf(ctx, head.OrganizationID, signatures)
	if err != nil {
		return nil, err
	}
	var needed []int64
	for _, signature := range signatures {
		e := events[signature.EventID]
		if e == nil {
			return nil, fmt.Errorf("%w (%s)", ErrNotInLog, signature.ID)
		}
		_, _ = proof.Inclusion(e.Position, head.Size, func(leaves []int64) (map[int64][]byte, error) {
			needed = append(needed, leaves...)
			return nil, proof.ErrDamaged
		})
	}
	hashes, err := s.fetch(ctx, head.OrganizationID)(collect.Distinct(needed))
	if err != nil {
		return nil, err
	}
	receipts := make([]proof.Receipt, len(signatures))
	for i, signature := range signatures {
		receipts[i] = proof.Receipt{Record: signature.Record, Index: events[signature.EventID].Position, Checkpoint: head.Checkpoint}
		if receipts[i].Hashes, err = proof.Inclusion(receipts[i].Index, head.Size, func([]int64) (map[int64][]byte, error) { return hashes, nil }); err != nil {
			return nil, fmt.Errorf("%w: %w", ErrNotInLog, err)
		}
	}
	return receipts, nil
}

func (s *Service) eventsOf(ctx context.Context, organization domain.ID, signatures []*domain.Signature) (map[domain.ID]*domain.Event, error) {
	events, err := s.Store.InOrganization(organization).EventsByID(ctx, collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.EventID }))
	return collect.Index(events, func(e *domain.Event) domain.ID { return e.ID }), err
}

func (s *Service) fetch(ctx context.Context, organization domain.ID) proof.Fetch {
	return func(leaves []int64) (map[int64][]byte, error) {
		rows, err := s.Store.InOrganization(organization).LeafHashes(ctx, leaves)
		hashes := make(map[int64][]byte, len(rows))
		for _, row := range rows {
			hashes[row.Position] = row.Hashes
		}
		return hashes, err
	}
}
