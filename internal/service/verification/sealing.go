package verification

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// Copy says what a signed copy shows.
type Copy struct {
	Version *domain.Version
	// AsOf is no later than the reading of the version's status.
	AsOf         time.Time
	SignatureIDs []domain.ID
	// IsWhole means that those are all of the version's signatures.
	IsWhole bool
}

// Sealing is what a signed copy is sealed with, and what it carries besides the receipts.
type Sealing struct {
	Options     certificate.Options
	VerifierKey string
	Summary     proof.Summary
	// Outcome is a file. It names everyone who was asked, so only a whole copy for a manager has it.
	Outcome []byte
}

// PrepareSealing refuses a status that is not the one in the log. The caller has checked the right to the copy.
func (s *Service) PrepareSealing(ctx context.Context, v *domain.Viewer, c Copy) (Sealing, error) {
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	if err != nil {
		return Sealing{}, fmt.Errorf("flush log: %w", err)
	}
	signer, err := s.Log.Signer(head)
	if err != nil {
		return Sealing{}, fmt.Errorf("load log key: %w", err)
	}
	if err := s.requireLoggedStatus(ctx, v.OrganizationID, c.Version); err != nil {
		return Sealing{}, err
	}
	summary, err := s.summarize(ctx, v.OrganizationID, c)
	if err != nil {
		return Sealing{}, err
	}

	sealing := Sealing{Options: s.sealOptions(signer, c.AsOf), VerifierKey: signer.VerifierKey(), Summary: summary}
	if !c.IsWhole {
		return sealing, nil
	}
	outcome, err := s.proveOutcome(ctx, v, c.Version.ID, forFile)
	if errors.Is(err, ErrNoOutcome) {
		return sealing, requireNoLostOutcome(ctx, s.Store.InOrganization(v.OrganizationID), c.Version)
	}
	if err != nil {
		return Sealing{}, err
	}
	sealing.Summary.Request = proof.RequestDecided
	sealing.Outcome = proof.OutcomeProof(outcome).Marshal()
	return sealing, nil
}

func (s *Service) summarize(ctx context.Context, organization domain.ID, c Copy) (proof.Summary, error) {
	disputeTimes, err := s.disputeTimes(ctx, organization, c.SignatureIDs)
	if err != nil {
		return proof.Summary{}, err
	}

	summary := proof.Summary{
		IssuedAt:      domain.FormatTime(c.AsOf),
		DocumentID:    c.Version.DocumentID.String(),
		VersionID:     c.Version.ID.String(),
		SigningStatus: string(c.Version.SigningStatus),
	}
	for _, id := range c.SignatureIDs {
		if disputedAt, isDisputed := disputeTimes[id]; isDisputed {
			dispute := proof.Dispute{SignatureID: id.String(), DisputedAt: domain.FormatTime(disputedAt)}
			summary.Disputes = append(summary.Disputes, dispute)
		}
	}
	return summary, nil
}
