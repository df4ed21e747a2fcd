package signing

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Provider has documents signed elsewhere. Every call may be repeated, and none is made inside a transaction.
type Provider interface {
	Send(context.Context, documenso.Draft) (documenso.Envelope, error)
	Find(ctx context.Context, externalID string) (documenso.Envelope, bool, error)
	Get(ctx context.Context, id string) (documenso.Envelope, error)
	Sealed(ctx context.Context, id string) (io.ReadCloser, error)
	Cancel(ctx context.Context, id string) error
	Delete(ctx context.Context, id string) error
}

const (
	// sendTimeout bounds one attempt. There are two, so that one whose answer was lost is found again at once.
	sendTimeout = 20 * time.Second
	// orphanLifetime is how long an envelope that no request took waits for the request to be repeated.
	orphanLifetime = time.Hour
)

var errRehearsal = errors.New("only rehearsed")

// requestExternally rehearses the request to learn its signers, sends the envelope, and only then stores the request.
func (s *Service) requestExternally(ctx context.Context, v *domain.Viewer, input domain.RequestSignaturesInput) (*domain.Version, error) {
	var version *domain.Version
	var people []*store.GroupMembersRow
	_, err := s.manage(ctx, v, input.VersionID, func(sh *versionState) (err error) {
		version = sh.Version
		if people, err = sh.requestAt(ctx, input, nil); err != nil {
			return err
		}
		return errRehearsal
	})
	if !errors.Is(err, errRehearsal) {
		return nil, err
	}
	draft := s.draft(ctx, version, input.ConsentText, people)
	release, err := s.holdEnvelope(ctx, &store.ProviderEnvelope{
		OrganizationID: v.OrganizationID, ExternalID: draft.ExternalID, VersionID: version.ID, DocumentID: version.DocumentID,
	})
	if err != nil {
		return nil, store.IfNoRows(err, domain.Conflict.Errorf("An earlier attempt at this request is still with the provider. Look again in a minute."))
	}
	defer release()
	envelope, err := s.send(ctx, draft)
	if err != nil {
		return nil, err
	}
	return s.manage(ctx, v, input.VersionID, func(sh *versionState) error {
		asked, err := sh.requestAt(ctx, input, &envelope.ID)
		if err != nil {
			return err
		}
		if s.draft(ctx, sh.Version, input.ConsentText, asked).ExternalID != draft.ExternalID {
			return domain.Conflict.Errorf("The signers changed while the envelope was sent. Ask again.")
		}
		for i, person := range asked {
			recipient := envelope.Recipients[i]
			err = errors.Join(err, sh.tx.Org.SetProviderRecipient(ctx, recipient.ID, s.Master.Wrap(keyring.SigningURL, []byte(recipient.SigningURL)), version.ID, person.ID))
		}
		return errors.Join(err, sh.tx.Org.AttachEnvelope(ctx, envelope.ID, sh.tx.Now(), draft.ExternalID))
	})
}

// holdEnvelope notes an envelope that no request has taken, and keeps others from sending or deleting it for a minute at most.
// It finds no row while someone else holds it.
func (s *Service) holdEnvelope(ctx context.Context, e *store.ProviderEnvelope) (release func(), err error) {
	q, deleteAt := s.Store.InOrganization(e.OrganizationID), s.Store.Clock.Now().Add(orphanLifetime)
	freeAt := deleteAt.Add(-3 * sendTimeout)
	_, err = q.LeaseEnvelope(ctx, e.ExternalID, e.VersionID, e.DocumentID, deleteAt, freeAt)
	return func() { _ = q.ReleaseEnvelope(ctx, freeAt, e.ExternalID, deleteAt) }, err
}

// requestAt is request with the provider's conditions. It gives the people who are asked.
func (sh *versionState) requestAt(ctx context.Context, input domain.RequestSignaturesInput, sessionID *string) ([]*store.GroupMembersRow, error) {
	switch {
	case sh.service.Provider == nil:
		return nil, domain.Invalid("method", "No external signing provider is configured. The operator sets COUNTERSIGN_DOCUMENSO_URL and COUNTERSIGN_DOCUMENSO_TOKEN.")
	case input.Quorum.Numerator != input.Quorum.Denominator:
		return nil, domain.Invalid("quorum", "At an external provider everyone must sign, so the quorum is 1/1.")
	case input.CountBy != domain.ByUser:
		return nil, domain.Invalid("countBy", "At an external provider each signer counts once, so `countBy` is USER.")
	}
	if err := sh.request(ctx, input, sessionID); err != nil {
		return nil, err
	}
	if contentType := sh.Version.File.ContentType; contentType != domain.PDF {
		return nil, domain.Invalid("method", "The external provider signs only PDFs, and this file is %s.", contentType)
	}
	people, err := sh.tx.Org.GroupMembers(ctx, sh.Version.ID)
	for _, p := range people {
		if p.Email == nil {
			return nil, domain.Invalid("signers", "Each signer at an external provider needs an e-mail address, and %s has none.", p.Name)
		}
		if p.SharesMailbox && input.RequireVerifiedIdentity {
			return nil, domain.Invalid("signers", "The provider mails each signer a link, and %s shares an address, which `requireVerifiedIdentity` refuses.", p.Name)
		}
	}
	return people, err
}

// draft has an external id that is the same exactly when the envelope would be, so repeating a request makes no second one.
func (s *Service) draft(ctx context.Context, v *domain.Version, consentText string, people []*store.GroupMembersRow) documenso.Draft {
	draft := documenso.Draft{Title: v.Document.Title, FileName: v.File.Name, Message: consentText, SignaturePage: optional.OrZero(v.File.PageCount)}
	terms := fmt.Appendf(nil, "%q", consentText)
	for _, p := range people {
		draft.Signers = append(draft.Signers, documenso.Signer{Name: p.Name, Email: *p.Email, Step: p.Step})
		terms = fmt.Appendf(terms, "%s%q%d", p.ID, *p.Email, p.Step)
	}
	digest := sha256.Sum256(terms)
	draft.ExternalID = v.ID.String() + "-" + hex.EncodeToString(digest[:8])
	draft.Open = func() (io.ReadCloser, error) {
		f, err := s.Store.InOrganization(v.OrganizationID).File(ctx, v.FileID)
		if err != nil {
			return nil, err
		}
		return s.Files.Open(ctx, f)
	}
	return draft
}

func (s *Service) send(ctx context.Context, draft documenso.Draft) (envelope documenso.Envelope, err error) {
	for range 2 {
		attempt, cancel := context.WithTimeout(ctx, sendTimeout)
		envelope, err = s.Provider.Send(attempt, draft)
		cancel()
		if err == nil {
			return envelope, nil
		}
		if refusal, ok := errors.AsType[*documenso.Error](err); ok && refusal.Permanent() {
			return envelope, providerRefusal(refusal)
		}
	}
	return envelope, providerIsDown(err)
}

func providerRefusal(refusal *documenso.Error) error {
	if refusal.StatusCode == 401 || refusal.StatusCode == 403 || refusal.StatusCode == 404 {
		return domain.Unavailable.Errorf("The signing provider does not accept this server's token or address. Tell the operator.").Because(refusal)
	}
	return domain.InvalidInput.Errorf("The signing provider refused the request: %s", refusal.Message)
}

func providerIsDown(cause error) error {
	return domain.Unavailable.Errorf("The signing provider did not answer. Try again in a moment.").Because(cause)
}
