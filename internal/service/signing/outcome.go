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
// decided yet, since those who declined may still sign. A vote is decided only when it closes.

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
	if cause == proof.CauseClosed {
		record.Vote.ClosedBy = &proof.Person{UserID: vs.tx.Actor.UserID.String(), Name: vs.tx.Actor.Name}
	}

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

// decideByStatus follows a step from a status that was or was not PENDING_SIGNING.
func (vs *versionState) decideByStatus(ctx context.Context, wasPending bool) error {
	isSigned := vs.Version.SigningStatus == domain.Signed
	switch {
	case vs.hasUnclosedVote() && !isSigned:
		return vs.closeVote(ctx, vs.causeOfStatus())
	case vs.isVote():
		return nil
	case wasPending && (vs.Request.IsOpen || isSigned):
		// A request that closed while pending has its outcome, unless a late signature from the provider completes it.
		return vs.decide(ctx, vs.causeOfStatus())
	default:
		return nil
	}
}

// causeOfStatus says why the version has just taken its status.
func (vs *versionState) causeOfStatus() proof.Cause {
	switch {
	case vs.Version.SigningStatus == domain.Signed:
		return proof.CauseQuorum
	case vs.Version.SigningStatus == domain.Expired:
		return proof.CauseExpired
	case vs.Version.Status == domain.Superseded:
		return proof.CauseSuperseded
	default:
		return proof.CauseRevoked
	}
}

// closeEarly closes a request without changing the version's status. If that is pending, it decides the request.
func (vs *versionState) closeEarly(ctx context.Context, cause proof.Cause) error {
	if err := vs.decideEarly(ctx, cause); err != nil {
		return err
	}
	if err := vs.closeRequest(ctx); err != nil {
		return err
	}
	return vs.save(ctx)
}

func (vs *versionState) decideEarly(ctx context.Context, cause proof.Cause) error {
	if err := vs.closeVoteIfDue(ctx); err != nil {
		return err
	}
	switch {
	case vs.hasUnclosedVote():
		return vs.closeVote(ctx, cause)
	case !vs.isVote() && vs.Request.IsOpen && vs.Version.SigningStatus == domain.PendingSigning:
		return vs.decide(ctx, cause)
	default:
		return nil
	}
}
