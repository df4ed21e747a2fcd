package verification

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

func passkeyIDOf(e *domain.Event) domain.ID { return optional.OrZero(e.Details().PasskeyID) }

// checkLoggedPasskeys holds the rows to a page of the log, by type of event.
func (a *auditor) checkLoggedPasskeys(ctx context.Context, byType map[string][]*domain.Event) error {
	enrolled := byType[domain.PasskeyEnrolled]
	removed := byType[domain.PasskeyRemoved]
	rows, err := readEnrolments(ctx, a.q, collect.Map(slices.Concat(enrolled, removed), passkeyIDOf))
	if err != nil {
		return err
	}

	for _, event := range enrolled {
		row := rows[passkeyIDOf(event)]
		if row != nil && eventMatchesPasskey(event, &row.Passkey) {
			continue
		}
		wasErased, err := a.wasErasedWithUser(ctx, event, row)
		if err != nil {
			return err
		}
		if !wasErased {
			a.report("passkey %s: it is missing, or is not the one that event %s logged", passkeyIDOf(event), event.ID)
		}
	}
	for _, event := range removed {
		if row := rows[passkeyIDOf(event)]; row != nil && row.Passkey.RemovedAt == nil {
			a.report("passkey %s: event %s removed it, and it works again", row.Passkey.ID, event.ID)
		}
		if err := a.checkUnusedSince(ctx, event); err != nil {
			return err
		}
	}
	for _, event := range byType[domain.SigningRequested] {
		if err := a.checkDemand(ctx, event); err != nil {
			return err
		}
	}
	return nil
}

// wasErasedWithUser says whether a passkey has lost its record by right. A signature that needed it is found by its own
// check.
func (a *auditor) wasErasedWithUser(
	ctx context.Context, enrolled *domain.Event, row *store.EnrolmentsRow,
) (bool, error) {
	isBlank := row != nil && row.Passkey.Record == "" && row.Passkey.RemovedAt != nil
	if !isBlank || !row.Passkey.UserID.Is(enrolled.Concerns) {
		return false, nil
	}
	u, err := a.q.User(ctx, "", row.Passkey.UserID)
	if err != nil {
		return false, fmt.Errorf("read a passkey's user: %w", err)
	}
	return u.ErasedAt != nil, nil
}

// eventMatchesPasskey also checks the event's fields, which the log does not cover: its leaf is the passkey's record.
func eventMatchesPasskey(e *domain.Event, p *domain.Passkey) bool {
	record, err := proof.ParseEnrolmentRecord(p.Record)
	if err != nil || eventlog.Digest(e) != sha256.Sum256([]byte(p.Record)) {
		return false
	}
	rowMatches := record.PasskeyID == p.ID.String() &&
		record.EventID == p.EventID.String() &&
		record.UserID == p.UserID.String() &&
		record.RPID == p.Host &&
		record.Authentication == string(p.Method) &&
		record.EnrolledAt == domain.FormatTime(p.CreatedAt)
	return rowMatches &&
		e.ID == p.EventID &&
		e.OccurredAt.Equal(p.CreatedAt) &&
		p.UserID.Is(e.ActorID) &&
		p.UserID.Is(e.Concerns) &&
		p.UserID.Is(e.Details().UserID) &&
		e.Details().Method == string(p.Method)
}

func (a *auditor) checkUnusedSince(ctx context.Context, removal *domain.Event) error {
	later, err := a.q.SignaturesAfterRemoval(ctx, passkeyIDOf(removal), removal.Position)
	if err != nil {
		return fmt.Errorf("find signatures of a removed passkey: %w", err)
	}
	for _, id := range later {
		a.report("signature %s: event %s had removed its passkey (%s)", id, removal.ID, domain.PasskeyMismatch)
	}
	return nil
}

// checkDemand finds a demand for passkeys that was dropped or moved since it was logged.
func (a *auditor) checkDemand(ctx context.Context, requested *domain.Event) error {
	demand := requested.Details().PasskeysBefore
	if demand == 0 {
		return nil
	}
	isMet, err := a.q.MeetsDemand(ctx, versionIDOf(requested), demand)
	if err != nil {
		return fmt.Errorf("compare demands for passkeys: %w", err)
	}
	if !isMet || demand > requested.Position {
		a.report("version %s: its request or a signature lacks the demand for passkeys that event %s logged (%s)",
			versionIDOf(requested), requested.ID, domain.PasskeyMismatch)
	}
	return nil
}

// checkStoredPasskeys finds the passkeys that the log does not have.
func (a *auditor) checkStoredPasskeys(ctx context.Context) error {
	unlogged, err := a.q.UnloggedPasskeys(ctx)
	if err != nil {
		return fmt.Errorf("find unlogged passkeys: %w", err)
	}
	for _, id := range unlogged {
		a.report("passkey %s: it is not in the log", id)
	}
	return nil
}
