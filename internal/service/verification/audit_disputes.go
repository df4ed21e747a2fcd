package verification

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// A dispute is no finding. One that was deleted, changed or made up is.

// checkLoggedDisputes holds the rows to some signature.disputed events. The log has no reason to compare.
func (a *auditor) checkLoggedDisputes(ctx context.Context, events []*domain.Event) error {
	if len(events) == 0 {
		return nil
	}
	disputes, err := a.q.Disputes(ctx, collect.Map(events, signatureIDOf))
	if err != nil {
		return fmt.Errorf("read logged disputes: %w", err)
	}
	bySignature := collect.Index(disputes, func(d *domain.Dispute) domain.ID { return d.SignatureID })

	for _, event := range events {
		signatureID := signatureIDOf(event)
		dispute := bySignature[signatureID]
		switch {
		case dispute == nil:
			a.report("dispute of signature %s: event %s logged it, and it has been deleted", signatureID, event.ID)
		case !eventMatchesDispute(event, dispute):
			a.report("dispute of signature %s: it differs from event %s", signatureID, event.ID)
		}
	}
	return nil
}

func eventMatchesDispute(e *domain.Event, d *domain.Dispute) bool {
	return d.EventID == e.ID &&
		d.DocumentID.Is(e.DocumentID) &&
		d.VersionID.Is(e.VersionID) &&
		d.SignerID.Is(e.Concerns) &&
		d.DisputedAt.Equal(e.OccurredAt)
}

// checkStoredDisputes finds the disputes that the log does not have.
func (a *auditor) checkStoredDisputes(ctx context.Context) error {
	var after domain.ID
	for {
		page, err := a.q.DisputesAfter(ctx, after)
		if err != nil {
			return fmt.Errorf("list disputes: %w", err)
		}
		if len(page) == 0 {
			return nil
		}

		for _, dispute := range page {
			if !dispute.IsLogged {
				a.report("dispute of signature %s: it is not in the log", dispute.SignatureID)
			}
		}
		after = page[len(page)-1].SignatureID
		a.Progress()
	}
}
