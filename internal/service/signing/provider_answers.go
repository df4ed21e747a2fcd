package signing

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// syncAnswers asks the provider, and records the answers that are new. One that fails does not hold up the others.
func (s *Service) syncAnswers(ctx context.Context, e *store.ProviderEnvelope) (documenso.Envelope, error) {
	envelope, err := s.Provider.Get(ctx, *e.EnvelopeID)
	if err != nil {
		return documenso.Envelope{}, fmt.Errorf("get envelope: %w", err)
	}
	asked, err := askedAtProvider(ctx, s.Store.InOrganization(e.OrganizationID), e.VersionID)
	if err != nil {
		return documenso.Envelope{}, err
	}

	var failures []error
	for _, recipient := range envelope.Recipients {
		signer := asked[recipient.ID]
		if !isNewAnswer(recipient, signer) {
			continue
		}
		err := s.Store.WithServerTx(ctx, e.OrganizationID, func(tx *store.Tx) error {
			return s.recordAnswer(ctx, tx, signer, recipient)
		})
		failures = append(failures, err)
	}
	return envelope, errors.Join(failures...)
}

func isNewAnswer(recipient documenso.Recipient, signer *domain.Signer) bool {
	isNewSignature := isSignatureOf(recipient, signer) && signer.State != domain.SignerSigned
	isNewRefusal := isRefusalOf(recipient, signer) && signer.State == domain.SignerPending
	return isNewSignature || isNewRefusal
}

func (s *Service) recordAnswer(
	ctx context.Context, tx *store.Tx, signer *domain.Signer, recipient documenso.Recipient,
) error {
	vs, err := s.lock(ctx, tx, signer.VersionID, signer.UserID)
	if err != nil {
		return err
	}
	if vs.hasSigned() {
		return nil
	}
	isInTime, err := vs.isAnswerInTime(ctx, recipient)
	if err != nil {
		return err
	}
	if !isInTime {
		return nil
	}
	if !recipient.Signed {
		reason := domain.Sanitize(recipient.RejectionReason, domain.MaxDescription)
		return vs.decline(ctx, optional.NilIfZero(reason))
	}

	return vs.recordProviderSignature(ctx, recipient)
}

func (vs *versionState) recordProviderSignature(ctx context.Context, recipient documenso.Recipient) error {
	// The provider goes on reporting a signature that its signer has disputed.
	disputed, err := vs.earlierSignatures(ctx)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(disputed, func(s *domain.Signature) bool { return s.Method == domain.ExternalProvider }) {
		return nil
	}

	user, err := vs.tx.Org.User(ctx, "", vs.Signer.UserID)
	if err != nil {
		return fmt.Errorf("read signer: %w", err)
	}
	signature := &domain.Signature{
		SignerID:      user.ID,
		SignerName:    user.Name,
		Method:        domain.ExternalProvider,
		ConsentText:   vs.Request.ConsentText,
		VerifiedEmail: optional.NilIfZero(domain.Sanitize(recipient.Email, domain.MaxName)),
	}
	if user.HasChangedAddress {
		if err := vs.addAddressChange(ctx, signature); err != nil {
			return err
		}
	}
	// A request at the provider counts by user, and has no fields.
	if err := vs.addSignature(ctx, signature, enclosures{}); err != nil {
		return err
	}
	return vs.save(ctx)
}

// isAnswerInTime goes by the provider's time once the request has closed, so that no signature is lost for being seen
// late.
func (vs *versionState) isAnswerInTime(ctx context.Context, recipient documenso.Recipient) (bool, error) {
	isOpen, err := vs.isOpen(ctx)
	if err != nil {
		return false, err
	}
	if isOpen || recipient.SignedAt.IsZero() {
		return isOpen, nil
	}
	return vs.wasOpenAt(ctx, recipient.SignedAt)
}

// storeSealed keeps the provider's own sealed PDF with the request.
func (s *Service) storeSealed(ctx context.Context, stored *store.VersionSigning, envelopeID string) error {
	if stored.Request.SignedFileID != nil {
		return nil
	}
	sealed, err := s.Provider.Sealed(ctx, envelopeID)
	if err != nil {
		return fmt.Errorf("download sealed file: %w", err)
	}
	defer sealed.Close()

	v := stored.Version
	f := &domain.File{
		ID:         domain.NewID(s.Store.Clock.Now()),
		UploadedBy: stored.Request.RequestedBy,
		Name:       strings.TrimSuffix(v.File.Name, ".pdf") + " (signed).pdf",
	}
	return s.Files.Import(ctx, f, v.Document, sealed, func(tx *store.Tx) (isKept bool, err error) {
		vs, err := s.lock(ctx, tx, v.ID, domain.ID{})
		if err != nil {
			return false, err
		}
		if vs.Request.SignedFileID != nil || vs.Version.Document.Status.IsErased() {
			return false, nil
		}
		vs.Request.SignedFileID = &f.ID
		vs.addEvent(eventlog.Entry{Type: domain.SigningSealed})
		if err := vs.saveRequest(ctx); err != nil {
			return false, err
		}
		if err := vs.save(ctx); err != nil {
			return false, err
		}
		return true, nil
	})
}
