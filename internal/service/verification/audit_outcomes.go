package verification

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"math"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

func (a *auditor) reportOutcome(versionID domain.ID, format string, args ...any) {
	a.report("outcome of version %s: %s", versionID, fmt.Sprintf(format, args...))
}

// checkDecision checks the outcome that a signing.decided event logged. Only one outcome is in memory at a time.
func (a *auditor) checkDecision(ctx context.Context, e *domain.Event) error {
	versionID := versionIDOf(e)
	outcome, err := a.q.OutcomeOfEvent(ctx, versionID, e.ID)
	if store.IsNoRows(err) {
		a.reportOutcome(versionID, "event %s logged it, and it has been deleted", e.ID)
		return nil
	}
	if err != nil {
		return fmt.Errorf("read outcome: %w", err)
	}
	a.Outcomes++

	digest := sha256.Sum256([]byte(outcome.Record))
	if digest != eventlog.Digest(e) {
		a.reportOutcome(versionID, "it is not the record that event %s logged", e.ID)
		return nil
	}
	record, err := proof.ParseOutcomeRecord(outcome.Record)
	if err != nil {
		a.reportOutcome(versionID, "%s", err)
		return nil
	}
	if !eventMatchesOutcome(e, record, digest) {
		a.reportEvent(e, "it differs from the outcome of version "+versionID.String())
	}
	if _, err := proof.Recount(record); err != nil {
		a.reportOutcome(versionID, "%s", err)
		return nil
	}

	signatures, err := a.loggedSignatures(ctx, versionID)
	if err != nil {
		return err
	}
	if err := record.Standing().CheckSignatures(signatures, e.Position); err != nil {
		a.reportOutcome(versionID, "%s", err)
	}
	return nil
}

// eventMatchesOutcome checks the fields of an outcome's event, which the log does not cover: that event's leaf is the
// outcome's record.
func eventMatchesOutcome(e *domain.Event, record proof.OutcomeRecord, digest [sha256.Size]byte) bool {
	requestID, err := domain.ParseID(record.RequestID)
	if err != nil {
		return false
	}
	data, err := json.Marshal(domain.EventData{
		RequestID:  &requestID,
		Status:     domain.SigningStatus(record.Status),
		Cause:      string(record.Cause),
		RecordHash: fmt.Sprintf("%x", digest),
	})
	if err != nil {
		return false
	}

	kind := domain.EventKinds[domain.SigningDecided]
	return bytes.Equal(e.PublicData(), data) &&
		e.ID.String() == record.EventID &&
		e.OrganizationID.String() == record.OrganizationID &&
		documentIDOf(e).String() == record.DocumentID &&
		versionIDOf(e).String() == record.VersionID &&
		domain.FormatTime(e.OccurredAt) == record.DecidedAt &&
		e.Audience == kind.Audience &&
		optional.OrZero(e.Resource) == kind.Resource &&
		e.Concerns == nil
}

func (a *auditor) loggedSignatures(ctx context.Context, versionID domain.ID) (proof.LoggedSignatures, error) {
	rows, err := a.q.LoggedSignatures(ctx, versionID)
	if err != nil {
		return nil, fmt.Errorf("read the signatures of version %s: %w", versionID, err)
	}
	signatures := make(proof.LoggedSignatures, len(rows))
	for _, row := range rows {
		signature := proof.LoggedSignature{
			ID:             row.ID.String(),
			SignerID:       row.SignerID.String(),
			UnitIDs:        collect.Map(row.UnitIDs, domain.ID.String),
			Index:          row.Position,
			IsDisputed:     row.IsDisputed,
			PasskeysBefore: row.PasskeysBefore,
		}
		// A record that cannot be read leaves the ballot without choices, so that it fails the count.
		if record, err := proof.ParseSignatureRecord(row.BallotRecord); err == nil {
			signature = record.Logged(row.Position)
			signature.IsDisputed = row.IsDisputed
		}
		// One that is not in the log yet comes after all that is.
		if row.Position < 0 {
			signature.Index = math.MaxInt64
		}
		signatures[signature.ID] = signature
	}
	return signatures, nil
}

// checkStoredOutcomes finds the outcomes that the log does not have, and counts the requests that have none.
func (a *auditor) checkStoredOutcomes(ctx context.Context) error {
	unrecorded, err := a.q.CountUnrecordedRequests(ctx)
	if err != nil {
		return fmt.Errorf("count requests without an outcome: %w", err)
	}
	a.Unrecorded += unrecorded

	last := &store.OutcomesAfterRow{}
	for {
		page, err := a.q.OutcomesAfter(ctx, last.VersionID, last.EventID)
		if err != nil {
			return fmt.Errorf("list outcomes: %w", err)
		}
		if len(page) == 0 {
			return nil
		}

		for _, outcome := range page {
			if !outcome.IsLogged {
				a.reportOutcome(outcome.VersionID, "it is not in the log")
			}
		}
		last = page[len(page)-1]
		a.Progress()
	}
}
