package signing

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/store"
)

// versionState is one version's signing while a transaction changes it.
type versionState struct {
	*store.VersionSigning
	service *Service
	tx      *store.Tx
	// loggedProgress is the progress as of the last event, and events are those that have happened since.
	loggedProgress domain.SigningProgress
	events         []eventlog.Entry
	// isBySigner says that the actor is signing or declining, which events for all viewers must not reveal.
	isBySigner bool
	// form is nil until loadForm has read it.
	form *fields.Form
	// voteCount is the tally's, once it has been decoded.
	voteCount *domain.VoteCount
	// proxy is set while the actor signs for its grantor, who is then the Signer.
	proxy *domain.Proxy
}

func (vs *versionState) today() domain.Date {
	return vs.tx.Actor.Today(vs.tx.Now())
}

func (vs *versionState) isExternal() bool {
	return vs.Request != nil && vs.Request.Method == domain.ExternalProvider
}

func (vs *versionState) countsByUnit() bool {
	return vs.Request != nil && vs.Request.CountBy == domain.ByUnit
}

func (vs *versionState) hasSigned() bool {
	return vs.Signer != nil && vs.Signer.State == domain.SignerSigned
}

// actorID is nil when the server itself acts.
func (vs *versionState) actorID() *domain.ID {
	if vs.tx.Actor == nil {
		return nil
	}
	return &vs.tx.Actor.UserID
}

func (vs *versionState) addEvent(entry eventlog.Entry) {
	entry.Document = vs.Version.Document
	entry.VersionID = &vs.Version.ID
	entry.HidesActor = vs.isBySigner && domain.EventKinds[entry.Type].Audience == domain.Viewers
	vs.events = append(vs.events, entry)
}

// save stores the events and the tally.
func (vs *versionState) save(ctx context.Context) error {
	if len(vs.events) == 0 {
		return nil
	}
	if err := vs.logEvents(ctx); err != nil {
		return err
	}
	return vs.saveTally(ctx)
}

func (vs *versionState) saveTally(ctx context.Context) error {
	if err := vs.tx.Org.SaveTally(ctx, vs.Version); err != nil {
		return fmt.Errorf("save tally: %w", err)
	}
	return nil
}

// logEvents queues the events of one change. Only the last carries the progress, so nobody sees a change half made.
func (vs *versionState) logEvents(ctx context.Context) error {
	v := vs.Version
	if *v.SigningProgress() != vs.loggedProgress {
		v.Tally.Revision++
		vs.events[len(vs.events)-1].Progress = v.SigningProgress()
	}
	for _, entry := range vs.events {
		if err := vs.service.Log.Record(ctx, vs.tx, entry); err != nil {
			return fmt.Errorf("log %s: %w", entry.Type, err)
		}
	}
	vs.events = nil
	vs.loggedProgress = *v.SigningProgress()
	return nil
}

// setStatus takes one step of the state machine.
func (vs *versionState) setStatus(ctx context.Context, next domain.SigningStatus) error {
	v := vs.Version
	if !v.SigningStatus.MayBecome(next) {
		return domain.InvalidTransition.Errorf("Signing is %s, and cannot become %s.", v.SigningStatus, next)
	}
	if next.IsClosed() {
		if err := vs.closeVoteIfDue(ctx); err != nil {
			return err
		}
	}

	vs.addEvent(eventlog.Entry{
		Type: domain.SigningStatusChanged,
		Data: domain.EventData{PreviousStatus: v.SigningStatus, Status: next},
	})
	wasPending := v.SigningStatus == domain.PendingSigning
	v.SigningStatus = next
	if next == domain.Signed {
		v.SignedAt = new(vs.tx.Now())
	}
	if err := vs.tx.Org.SaveSigningStatus(ctx, v); err != nil {
		return fmt.Errorf("save signing status: %w", err)
	}

	if vs.Request == nil || next == domain.PendingSigning {
		return nil
	}
	if next == domain.Signed && !vs.isVote() {
		if err := vs.saveCompletion(ctx); err != nil {
			return err
		}
	}
	if err := vs.decideByStatus(ctx, wasPending); err != nil {
		return err
	}
	if next.IsClosed() {
		if err := vs.closeRequest(ctx); err != nil {
			return err
		}
	}
	return vs.pollProviderAfterCommit(ctx)
}

// saveCompletion keeps the counts as they are now, since whoever joins later is still asked and counted.
func (vs *versionState) saveCompletion(ctx context.Context) error {
	now := vs.Version.SigningProgress()
	counts := &domain.Completion{Required: now.Required, Signed: now.Signed, Declined: now.Declined, Percent: now.Percent}
	if err := vs.tx.Org.SaveCompletion(ctx, counts, vs.Version.ID); err != nil {
		return fmt.Errorf("save completion: %w", err)
	}
	return nil
}

func (vs *versionState) closeRequest(ctx context.Context) error {
	if err := vs.tx.Org.CloseRequest(ctx, vs.tx.Now(), vs.Version.ID); err != nil {
		return fmt.Errorf("close request: %w", err)
	}
	return nil
}

func (vs *versionState) saveRequest(ctx context.Context) error {
	if err := vs.tx.Org.SaveRequest(ctx, vs.Request); err != nil {
		return fmt.Errorf("save request: %w", err)
	}
	return nil
}

// wasOpenAt says whether the request took signatures at that time. An expiry counts before a lifecycle run has seen it.
func (vs *versionState) wasOpenAt(ctx context.Context, at time.Time) (bool, error) {
	if closedAt := vs.Request.ClosedAt; closedAt != nil && !at.Before(*closedAt) {
		return false, nil
	}
	if vs.Version.ExpiresOn == nil {
		return true, nil
	}
	organization, err := vs.tx.Org.Organization(ctx)
	if err != nil {
		return false, fmt.Errorf("read organization: %w", err)
	}
	return !vs.Version.IsExpiredOn(domain.DateOf(at, organization.TimeZone)), nil
}

// isOpen does not ask the clock about a request that has closed, since another node's may be ahead.
func (vs *versionState) isOpen(ctx context.Context) (bool, error) {
	if !vs.Request.IsOpen {
		return false, nil
	}
	return vs.wasOpenAt(ctx, vs.tx.Now())
}
