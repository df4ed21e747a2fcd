package signing

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/store"
)

var errDryRun = errors.New("roll back the dry run")

// requestAtProvider makes a dry run to learn the signers, sends the envelope, and only then stores the request.
func (s *Service) requestAtProvider(
	ctx context.Context, v *domain.Viewer, input domain.RequestSignaturesInput,
) (*domain.Version, error) {
	var draft documenso.Draft
	var documentID domain.ID
	_, err := s.manage(ctx, v, input.VersionID, func(vs *versionState) error {
		people, err := vs.requestForProvider(ctx, input, nil)
		if err != nil {
			return err
		}
		draft = s.newDraft(ctx, vs.Version, input.ConsentText, people)
		documentID = vs.Version.DocumentID
		return errDryRun
	})
	if !errors.Is(err, errDryRun) {
		return nil, err
	}

	release, err := s.leaseEnvelope(ctx, &store.ProviderEnvelope{
		OrganizationID: v.OrganizationID,
		ExternalID:     draft.ExternalID,
		VersionID:      input.VersionID,
		DocumentID:     documentID,
	})
	if store.IsNoRows(err) {
		return nil, domain.Conflict.Errorf(
			"An earlier attempt at this request is still with the provider. Look again in a minute.")
	}
	if err != nil {
		return nil, err
	}
	defer release()

	envelope, err := s.sendEnvelope(ctx, draft)
	if err != nil {
		return nil, err
	}
	return s.manage(ctx, v, input.VersionID, func(vs *versionState) error {
		return vs.requestWithEnvelope(ctx, input, draft.ExternalID, envelope)
	})
}

// requestWithEnvelope stores the request that an envelope was sent for.
func (vs *versionState) requestWithEnvelope(
	ctx context.Context, input domain.RequestSignaturesInput, externalID string, envelope documenso.Envelope,
) error {
	people, err := vs.requestForProvider(ctx, input, &envelope.ID)
	if err != nil {
		return err
	}
	if vs.service.newDraft(ctx, vs.Version, input.ConsentText, people).ExternalID != externalID {
		return domain.Conflict.Errorf("The signers changed while the envelope was sent. Ask again.")
	}
	for i, person := range people {
		recipient := envelope.Recipients[i]
		err := vs.tx.Org.SetProviderRecipient(ctx, store.SetProviderRecipientParams{
			VersionID:         vs.Version.ID,
			UserID:            person.ID,
			RecipientID:       recipient.ID,
			WrappedSigningURL: vs.service.Master.Wrap(keyring.SigningURL, []byte(recipient.SigningURL)),
			Email:             *person.Email,
			Name:              domain.Sanitize(recipient.Name, domain.MaxName),
		})
		if err != nil {
			return fmt.Errorf("save recipient: %w", err)
		}
	}
	if err := vs.tx.Org.AttachEnvelope(ctx, envelope.ID, vs.tx.Now(), externalID); err != nil {
		return fmt.Errorf("attach envelope: %w", err)
	}
	return nil
}

// requestForProvider is request with the provider's conditions. It gives the people who are asked.
func (vs *versionState) requestForProvider(
	ctx context.Context, input domain.RequestSignaturesInput, sessionID *string,
) ([]*store.GroupMembersRow, error) {
	switch {
	case vs.service.Provider == nil:
		return nil, domain.Invalid("method", "No external signing provider is configured. "+
			"The operator sets COUNTERSIGN_DOCUMENSO_URL and COUNTERSIGN_DOCUMENSO_TOKEN.")
	case input.Quorum.Numerator != input.Quorum.Denominator:
		return nil, domain.Invalid("quorum", "At an external provider everyone must sign, so the quorum is 1/1.")
	case slices.ContainsFunc(input.Signers, func(s domain.SignersInput) bool { return s.Outsider != nil }):
		return nil, domain.Invalid("signers", "At an external provider, name each signer by `userId`.")
	case input.CountBy != domain.ByUser:
		return nil, domain.Invalid("countBy", "At an external provider each signer counts once, so `countBy` is USER.")
	}
	if err := vs.request(ctx, input, &fields.Form{}, sessionID); err != nil {
		return nil, err
	}
	if contentType := vs.Version.File.ContentType; contentType != domain.PDF {
		return nil, domain.Invalid("method", "The external provider signs only PDFs, and this file is %s.", contentType)
	}

	people, err := vs.tx.Org.GroupMembers(ctx, vs.Version.ID)
	if err != nil {
		return nil, fmt.Errorf("read signers: %w", err)
	}
	for _, person := range people {
		if person.Email == nil {
			return nil, domain.Invalid("signers",
				"Each signer at an external provider needs an e-mail address, and %s has none.", person.Name)
		}
		if person.SharesMailbox && input.RequireVerifiedIdentity {
			return nil, domain.Invalid("signers", "The provider mails each signer a link, "+
				"and %s shares an address, which `requireVerifiedIdentity` refuses.", person.Name)
		}
	}
	return people, nil
}

// newDraft gives an external id that is the same exactly when the envelope would be, so repeating a request makes no
// second one.
func (s *Service) newDraft(
	ctx context.Context, v *domain.Version, consentText string, people []*store.GroupMembersRow,
) documenso.Draft {
	draft := documenso.Draft{
		Title:         v.Document.Title,
		FileName:      v.File.Name,
		Message:       consentText,
		SignaturePage: optional.OrZero(v.File.PageCount),
	}
	terms := fmt.Appendf(nil, "%q", consentText)
	for _, person := range people {
		draft.Signers = append(draft.Signers, documenso.Signer{Name: person.Name, Email: *person.Email, Step: person.Step})
		terms = fmt.Appendf(terms, "%s%q%d", person.ID, *person.Email, person.Step)
	}
	digest := sha256.Sum256(terms)
	draft.ExternalID = v.ID.String() + "-" + hex.EncodeToString(digest[:8])
	draft.Open = func() (io.ReadCloser, error) {
		q := s.Store.InOrganization(v.OrganizationID)
		f, err := q.File(ctx, v.FileID)
		if err != nil {
			return nil, fmt.Errorf("read file: %w", err)
		}
		// From here on the provider may have the bytes, whatever it answers.
		if err := q.NoteProviderCopy(ctx, v.DocumentID); err != nil {
			return nil, fmt.Errorf("note the provider's copy: %w", err)
		}
		return s.Files.Open(ctx, f)
	}
	return draft
}

func (s *Service) sendEnvelope(ctx context.Context, draft documenso.Draft) (documenso.Envelope, error) {
	const attempts = 2
	var lastErr error
	for range attempts {
		if err := s.checkProviderPause(ctx); err != nil {
			return documenso.Envelope{}, err
		}
		attemptCtx, cancel := context.WithTimeout(ctx, sendTimeout)
		envelope, err := s.Provider.Send(attemptCtx, draft)
		cancel()
		if err == nil {
			return envelope, nil
		}
		if refusal, ok := errors.AsType[*documenso.Error](err); ok && refusal.IsPermanent() {
			return documenso.Envelope{}, providerRefusal(refusal)
		}
		lastErr = s.heedProvider(ctx, err)
	}
	return documenso.Envelope{}, providerIsDown(lastErr)
}
