package signing

import (
	"context"
	"crypto/rand"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/verification"
)

// A request is decided when it reaches its quorum, or closes without it. One that the refusals have defeated is not
// decided yet, since those who declined may still sign.

// decide logs the request's outcome as it stands. It reads every signer, once in the request's life.
func (vs *versionState) decide(ctx context.Context, cause proof.Cause) error {
	record, err := verification.CountRequest(ctx, vs.tx, vs.VersionSigning)
	if err != nil {
		return fmt.Errorf("count request: %w", err)
	}
	now := vs.tx.Now()
	eventID := domain.NewID(now)
	record.EventID = eventID.String()
	record.DecidedAt = domain.FormatTime(now)
	record.Cause = cause
	record.Salt = rand.Text()

	text := record.Marshal()
	if err := vs.tx.Org.CreateOutcome(ctx, vs.Version.ID, eventID, text); err != nil {
		return fmt.Errorf("store outcome: %w", err)
	}
	vs.addEvent(eventlog.Entry{
		Type: domain.SigningDecided,
		Leaf: &eventlog.Leaf{EventID: eventID, OccurredAt: now, Record: text},
		Data: domain.EventData{RequestID: &vs.Request.ID, Status: vs.Version.SigningStatus, Cause: string(cause)},
	})
	return nil
}

// causeOfStatus says why the version has just left PENDING_SIGNING.
func (vs *versionState) causeOfStatus() proof.Cause {
	switch {
	case vs.Version.SigningStatus == domain.Signed:
		return proof.CauseQuorum
	case vs.Version.Status == domain.Superseded:
		return proof.CauseSuperseded
	default:
		return proof.CauseRevoked
	}
}

// closeEarly closes a request without changing the version's status. If that is pending, it decides the request.
func (vs *versionState) closeEarly(ctx context.Context, cause proof.Cause) error {
	if vs.Request.IsOpen && vs.Version.SigningStatus == domain.PendingSigning {
		if err := vs.decide(ctx, cause); err != nil {
			return err
		}
	}
	if err := vs.closeRequest(ctx); err != nil {
		return err
	}
	return vs.save(ctx)
}
