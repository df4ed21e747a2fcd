package signing

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	reconcileJob = "signing.reconcile"
	// An envelope is polled often while it is new, and then at leisure. Webhooks only bring a poll forward.
	quickPoll, slowPoll, quickPhase = 10 * time.Second, 5 * time.Minute, time.Hour
)

// Schedule adds the background work.
func (s *Service) Schedule() {
	s.Jobs.Handle(reconcileJob, func(ctx context.Context, task jobs.Task) error { return s.reconcileDue(ctx, task.Organization) })
	if s.Provider == nil {
		return
	}
	s.Jobs.Every(quickPoll/2, "signing.poll", func(ctx context.Context) error {
		organizations, err := s.Store.AcrossOrganizations().OrganizationsWithDueEnvelopes(ctx, s.Store.Clock.Now())
		s.reconcileSoon(organizations...)
		return err
	})
}

// PollEnvelopeSoon takes the provider's word that an envelope may have changed.
func (s *Service) PollEnvelopeSoon(ctx context.Context, envelopeID string) error {
	organizations, err := s.Store.AcrossOrganizations().ScheduleEnvelopePoll(ctx, s.Store.Clock.Now(), envelopeID)
	s.reconcileSoon(organizations...)
	return err
}

func (s *Service) reconcileSoon(organizations ...domain.ID) {
	for _, organization := range organizations {
		s.Jobs.Enqueue(jobs.Task{Name: reconcileJob, Organization: organization})
	}
}

// Reconcile asks the provider now about each envelope that is still open.
func (s *Service) Reconcile(ctx context.Context, organization domain.ID) error {
	if s.Provider == nil {
		return nil
	}
	if err := s.Store.InOrganization(organization).ScheduleAllEnvelopePolls(ctx, s.Store.Clock.Now()); err != nil {
		return err
	}
	return s.reconcileDue(ctx, organization)
}

func (s *Service) reconcileDue(ctx context.Context, organization domain.ID) error {
	if s.Provider == nil {
		return nil
	}
	now := s.Store.Clock.Now()
	envelopes, err := s.Store.InOrganization(organization).ClaimEnvelopes(ctx, now.Add(quickPoll), now)
	for _, e := range envelopes {
		asking, cancel := context.WithTimeout(ctx, 2*time.Minute)
		err = errors.Join(err, s.reconcile(asking, e))
		cancel()
	}
	return err
}

// reconcile records what has happened at the provider, and tells it what has happened here.
func (s *Service) reconcile(ctx context.Context, e *store.ProviderEnvelope) error {
	if e.EnvelopeID == nil {
		return s.deleteOrphan(ctx, e)
	}
	q := s.Store.InOrganization(e.OrganizationID)
	envelope, err := s.readEnvelope(ctx, e)
	if errors.Is(err, documenso.ErrGone) {
		return q.StopPollingEnvelope(ctx, e.ExternalID)
	}
	if err != nil {
		return err
	}
	sheet, err := q.VersionSigning(ctx, e.VersionID, domain.ID{})
	if err != nil {
		return err
	}
	isOver := !sheet.Request.IsOpen || sheet.Version.SigningStatus == domain.Signed
	if isOver && envelope.Status == documenso.StatusPending {
		// It may have ended since the reading above. Cancelling on that would lose a signature made in between, or the seal.
		if envelope, err = s.readEnvelope(ctx, e); err != nil {
			return err
		}
		if sheet, err = q.VersionSigning(ctx, e.VersionID, domain.ID{}); err != nil {
			return err
		}
	}
	awaitsSeal := isSignedByAll(envelope) && sheet.Version.Tally.Signed == sheet.Version.Tally.Required
	switch {
	case sheet.Version.Document.Status.IsErased():
		return s.deleteEnvelope(ctx, e)
	case envelope.Status == documenso.StatusCompleted:
		err = s.storeSealed(ctx, sheet, envelope.ID)
	case envelope.Status != documenso.StatusPending:
	case isOver && !awaitsSeal:
		err = s.Provider.Cancel(ctx, envelope.ID)
	case e.CheckAt.Sub(sheet.Request.RequestedAt) > quickPhase && !awaitsSeal:
		return q.PostponeEnvelope(ctx, e.CheckAt.Add(slowPoll), e.ExternalID, *e.CheckAt)
	default:
		return nil
	}
	if err != nil {
		return err
	}
	return q.StopPollingEnvelope(ctx, e.ExternalID)
}

func isSignedByAll(envelope documenso.Envelope) bool {
	return !slices.ContainsFunc(envelope.Recipients, func(r documenso.Recipient) bool { return !r.Signed })
}

// readEnvelope asks the provider, and records the answers that are new.
func (s *Service) readEnvelope(ctx context.Context, e *store.ProviderEnvelope) (documenso.Envelope, error) {
	envelope, err := s.Provider.Get(ctx, *e.EnvelopeID)
	if err != nil {
		return envelope, err
	}
	signers, err := s.Store.InOrganization(e.OrganizationID).AllSigners(ctx, e.VersionID)
	byRecipient := collect.Index(signers, func(signer *domain.Signer) int64 { return optional.OrZero(signer.ProviderRecipientID) })
	for _, recipient := range envelope.Recipients {
		signer := byRecipient[recipient.ID]
		if signer != nil && (recipient.Signed && signer.State != domain.SignerSigned || recipient.Rejected && signer.State == domain.SignerPending) {
			err = errors.Join(err, s.Store.WithServerTx(ctx, e.OrganizationID, func(tx *store.Tx) error {
				return s.recordAnswer(ctx, tx, signer, recipient)
			}))
		}
	}
	return envelope, err
}

// recordAnswer goes by the provider's time once the request has closed, so that no signature is lost for being seen late.
func (s *Service) recordAnswer(ctx context.Context, tx *store.Tx, signer *domain.Signer, recipient documenso.Recipient) error {
	sh, err := s.lock(ctx, tx, signer.VersionID, signer.UserID)
	if err != nil || sh.hasSigned() {
		return err
	}
	isInTime, err := sh.isOpen(ctx)
	if err == nil && !isInTime && !recipient.SignedAt.IsZero() {
		isInTime, err = sh.wasOpenAt(ctx, recipient.SignedAt)
	}
	if !isInTime {
		return err
	}
	if !recipient.Signed {
		return sh.decline(ctx, optional.NilIfZero(domain.Sanitize(recipient.RejectionReason, domain.MaxDescription)))
	}
	user, err := tx.Org.User(ctx, "", signer.UserID)
	if err != nil {
		return err
	}
	err = sh.take(ctx, &domain.Signature{
		SignerID: user.ID, SignerName: user.Name, Method: domain.ExternalProvider, ConsentText: sh.Request.ConsentText,
		VerifiedEmail: optional.NilIfZero(domain.Sanitize(recipient.Email, domain.MaxName)),
	}, nil, "")
	if err != nil {
		return err
	}
	return sh.save(ctx)
}

func (s *Service) storeSealed(ctx context.Context, stored *store.VersionSigning, envelopeID string) error {
	if stored.Request.SignedFileID != nil {
		return nil
	}
	sealed, err := s.Provider.Sealed(ctx, envelopeID)
	if err != nil {
		return err
	}
	defer sealed.Close()
	v := stored.Version
	f := &domain.File{
		ID: domain.NewID(s.Store.Clock.Now()), UploadedBy: stored.Request.RequestedBy, Name: strings.TrimSuffix(v.File.Name, ".pdf") + " (signed).pdf",
	}
	return s.Files.Import(ctx, f, v.Document, sealed, func(tx *store.Tx) (bool, error) {
		sh, err := s.lock(ctx, tx, v.ID, domain.ID{})
		if err != nil || sh.Request.SignedFileID != nil || sh.Version.Document.Status.IsErased() {
			return false, err
		}
		sh.Request.SignedFileID = &f.ID
		sh.note(eventlog.Entry{Type: domain.SigningSealed})
		return true, errors.Join(tx.Org.SaveRequest(ctx, sh.Request), sh.save(ctx))
	})
}
