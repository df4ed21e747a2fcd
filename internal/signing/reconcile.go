package signing

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/documenso"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/feed"
	"github.com/countersign-io/countersign/internal/jobs"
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

// Hint takes the provider's word that an envelope may have changed.
func (s *Service) Hint(ctx context.Context, envelopeID string) error {
	organizations, err := s.Store.AcrossOrganizations().CheckEnvelope(ctx, s.Store.Clock.Now(), envelopeID)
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
	if err := s.Store.InOrganization(organization).CheckEnvelopes(ctx, s.Store.Clock.Now()); err != nil {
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

// DeleteEnvelopes removes a document's copies from the provider.
func (s *Service) DeleteEnvelopes(ctx context.Context, d *domain.Document) error {
	if s.Provider == nil {
		return nil
	}
	envelopes, err := s.Store.InOrganization(d.OrganizationID).EnvelopesOf(ctx, d.ID)
	for _, e := range envelopes {
		err = errors.Join(err, s.deleteEnvelope(ctx, e))
	}
	return err
}

func (s *Service) deleteEnvelope(ctx context.Context, e *store.ProviderEnvelope) (err error) {
	envelope, exists := documenso.Envelope{ID: domain.OrZero(e.EnvelopeID)}, e.EnvelopeID != nil
	if !exists {
		envelope, exists, err = s.Provider.Find(ctx, e.ExternalID)
	}
	if err == nil && exists {
		err = s.Provider.Delete(ctx, envelope.ID)
	}
	if err != nil {
		return providerIsDown(err)
	}
	return s.Store.InOrganization(e.OrganizationID).ForgetEnvelope(ctx, e.ExternalID)
}

// reconcile records what has happened at the provider, and tells it what has happened here.
func (s *Service) reconcile(ctx context.Context, e *store.ProviderEnvelope) error {
	if e.EnvelopeID == nil {
		return s.deleteEnvelope(ctx, e)
	}
	q := s.Store.InOrganization(e.OrganizationID)
	envelope, err := s.Provider.Get(ctx, *e.EnvelopeID)
	if errors.Is(err, documenso.ErrGone) {
		return q.SettleEnvelope(ctx, e.ExternalID)
	}
	if err != nil {
		return err
	}
	if err := s.recordAnswers(ctx, e, envelope); err != nil {
		return err
	}
	sheet, err := q.Sheet(ctx, e.VersionID, domain.ID{})
	if err != nil {
		return err
	}
	if sheet.Version.SigningStatus == domain.Signed && !isSignedByAll(envelope) {
		// Either paper completed it, or another node saw the last signature since this one looked. Cancelling then would lose the seal.
		if envelope, err = s.Provider.Get(ctx, envelope.ID); err != nil {
			return err
		}
	}
	awaitsSeal := isSignedByAll(envelope)
	switch {
	case sheet.Version.Document.Status.IsErased():
		return s.deleteEnvelope(ctx, e)
	case envelope.Status == documenso.StatusCompleted:
		err = s.storeSealed(ctx, sheet, envelope.ID)
	case envelope.Status != documenso.StatusPending:
	case !sheet.Request.IsOpen || sheet.Version.SigningStatus == domain.Signed && !awaitsSeal:
		err = s.Provider.Cancel(ctx, envelope.ID)
	case e.CheckAt.Sub(sheet.Request.RequestedAt) > quickPhase && !awaitsSeal:
		return q.PostponeEnvelope(ctx, e.CheckAt.Add(slowPoll), e.ExternalID, *e.CheckAt)
	default:
		return nil
	}
	if err != nil {
		return err
	}
	return q.SettleEnvelope(ctx, e.ExternalID)
}

func isSignedByAll(envelope documenso.Envelope) bool {
	return !slices.ContainsFunc(envelope.Recipients, func(r documenso.Recipient) bool { return !r.Signed })
}

func (s *Service) recordAnswers(ctx context.Context, e *store.ProviderEnvelope, envelope documenso.Envelope) error {
	signers, err := s.Store.InOrganization(e.OrganizationID).AllSigners(ctx, e.VersionID)
	byRecipient := domain.Index(signers, func(signer *domain.Signer) int64 { return domain.OrZero(signer.ProviderRecipientID) })
	for _, recipient := range envelope.Recipients {
		signer := byRecipient[recipient.ID]
		if signer != nil && (recipient.Signed && signer.State != domain.SignerSigned || recipient.Rejected && signer.State == domain.SignerPending) {
			err = errors.Join(err, s.Store.ChangeAsServer(ctx, e.OrganizationID, func(tx *store.Tx) error {
				return s.recordAnswer(ctx, tx, signer, recipient)
			}))
		}
	}
	return err
}

func (s *Service) recordAnswer(ctx context.Context, tx *store.Tx, signer *domain.Signer, recipient documenso.Recipient) error {
	sh, err := s.lock(ctx, tx, signer.VersionID, signer.UserID)
	if err != nil || !sh.Request.IsOpen || sh.hasSigned() {
		return err
	}
	if !recipient.Signed {
		return sh.decline(ctx, domain.NilIfZero(domain.Tidy(recipient.RejectionReason, domain.MaxDescription)))
	}
	user, err := tx.Org.User(ctx, "", signer.UserID)
	if err != nil {
		return err
	}
	err = sh.take(ctx, &domain.Signature{
		SignerID: user.ID, SignerName: user.Name, Method: domain.ExternalProvider, ConsentText: sh.Request.ConsentText,
		VerifiedEmail: domain.NilIfZero(domain.Tidy(recipient.Email, domain.MaxName)),
	}, nil, "")
	if err != nil {
		return err
	}
	return sh.save(ctx)
}

func (s *Service) storeSealed(ctx context.Context, stored *store.Sheet, envelopeID string) error {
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
		sh.note(feed.Entry{Type: domain.SigningSealed})
		return true, errors.Join(tx.Org.SaveRequest(ctx, sh.Request), sh.save(ctx))
	})
}
