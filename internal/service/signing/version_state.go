package signing

import (
	"context"
	"errors"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// versionState is one version's signing while a transaction changes it.
type versionState struct {
	*store.VersionSigning
	service *Service
	tx      *store.Tx
	before  domain.SigningProgress
	entries []eventlog.Entry
	// isBySigner says that the actor is signing or declining, which events for all viewers must not reveal.
	isBySigner bool
}

func (sh *versionState) today() domain.Date { return sh.tx.Actor.Today(sh.tx.Now()) }

func (sh *versionState) note(entry eventlog.Entry) {
	entry.Document, entry.VersionID = sh.Version.Document, &sh.Version.ID
	entry.HidesActor = sh.isBySigner && domain.EventKinds[entry.Type].Audience == domain.Viewers
	sh.entries = append(sh.entries, entry)
}

// save stores the events and the tally.
func (sh *versionState) save(ctx context.Context) error {
	if len(sh.entries) == 0 {
		return nil
	}
	return errors.Join(sh.record(ctx), sh.tx.Org.SaveTally(ctx, sh.Version))
}

// record queues the events of one change. Only the last carries the progress, so nobody sees a change half made.
func (sh *versionState) record(ctx context.Context) (err error) {
	if v := sh.Version; *v.SigningProgress() != sh.before {
		v.Tally.Revision++
		sh.entries[len(sh.entries)-1].Progress = v.SigningProgress()
	}
	for _, entry := range sh.entries {
		err = errors.Join(err, sh.service.Log.Record(ctx, sh.tx, entry))
	}
	sh.entries, sh.before = nil, *sh.Version.SigningProgress()
	return err
}

// move takes one step of the state machine.
func (sh *versionState) move(ctx context.Context, next domain.SigningStatus) error {
	v := sh.Version
	if !v.SigningStatus.MayBecome(next) {
		return domain.InvalidTransition.Errorf("Signing is %s, and cannot become %s.", v.SigningStatus, next)
	}
	sh.note(eventlog.Entry{Type: domain.SigningStatusChanged, Data: domain.EventData{PreviousStatus: v.SigningStatus, Status: next}})
	if v.SigningStatus = next; next == domain.Signed {
		v.SignedAt = new(sh.tx.Now())
	}
	err := sh.tx.Org.SaveSigningStatus(ctx, v)
	if sh.Request == nil || next == domain.PendingSigning {
		return err
	}
	if next.IsClosed() {
		err = errors.Join(err, sh.tx.Org.CloseRequest(ctx, sh.tx.Now(), v.ID))
	}
	return errors.Join(err, sh.tellProvider(ctx))
}

// tellProvider has the envelope looked at after the commit, which cancels it if it is no longer needed.
func (sh *versionState) tellProvider(ctx context.Context) error {
	if !sh.isExternal() {
		return nil
	}
	sh.tx.AfterCommit(func() { sh.service.reconcileSoon(sh.tx.OrganizationID) })
	return sh.tx.Org.ScheduleEnvelopePollOf(ctx, sh.tx.Now(), sh.Version.DocumentID)
}

// wasOpenAt says whether the request took signatures at that time. An expiry counts before a lifecycle run has noticed it.
func (sh *versionState) wasOpenAt(ctx context.Context, at time.Time) (bool, error) {
	if closedAt := sh.Request.ClosedAt; closedAt != nil && !at.Before(*closedAt) {
		return false, nil
	}
	if sh.Version.ExpiresOn == nil {
		return true, nil
	}
	organization, err := sh.tx.Org.Organization(ctx)
	return err == nil && !sh.Version.IsExpiredOn(domain.DateOf(at, organization.TimeZone)), err
}

// isOpen does not ask the clock about a request that has closed, since another node's may be ahead.
func (sh *versionState) isOpen(ctx context.Context) (bool, error) {
	if !sh.Request.IsOpen {
		return false, nil
	}
	return sh.wasOpenAt(ctx, sh.tx.Now())
}

func (sh *versionState) isExternal() bool {
	return sh.Request != nil && sh.Request.Method == domain.ExternalProvider
}

// mustBeIssued refuses a draft, and a version whose document is erased.
func (sh *versionState) mustBeIssued() error {
	switch {
	case sh.Version.Document.Status.IsErased():
		return domain.InvalidTransition.Errorf("The document has been erased.")
	case sh.Version.Status == domain.Draft:
		return domain.InvalidTransition.Errorf("The version is a draft. Issue it first.")
	default:
		return nil
	}
}

// mustBeOpen refuses a version that can take no further signature.
func (sh *versionState) mustBeOpen() error {
	switch v := sh.Version; {
	case sh.mustBeIssued() != nil:
		return sh.mustBeIssued()
	case v.Status == domain.Superseded:
		return domain.InvalidTransition.Errorf("A newer version has replaced this one. Open the current version.")
	case v.SigningStatus == domain.Revoked:
		return domain.InvalidTransition.Errorf("Signing of this version has been revoked.")
	case v.SigningStatus == domain.Expired || v.IsExpiredOn(sh.today()) || sh.Request != nil && !sh.Request.IsOpen:
		return domain.InvalidTransition.Errorf("The version expired on %s.", optional.OrZero(v.ExpiresOn))
	default:
		return nil
	}
}

// mustHaveRequest is mustBeOpen for a change to the request.
func (sh *versionState) mustHaveRequest() error {
	if err := sh.mustBeOpen(); err != nil || sh.Request != nil {
		return err
	}
	return domain.InvalidTransition.Errorf("The version has no signing request. Use requestSignatures first.")
}

// mustBeSignersTurn refuses someone whom the request does not ask, on that day and in the step that is open.
func (sh *versionState) mustBeSignersTurn(day domain.Date) error {
	if sh.Request == nil || sh.Signer == nil {
		return domain.Forbidden.Errorf("Only those who are asked can sign this version.")
	}
	if err := sh.Request.CheckDeadline(day); err != nil {
		return err
	}
	if sh.Signer.Step > sh.Version.Tally.OpenStep {
		return domain.InvalidTransition.Errorf("Step %d is not open yet: the signers of an earlier step come first.", sh.Signer.Step)
	}
	return nil
}
