package authn

import (
	"context"
	"crypto/rand"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	// SigningPagePath is followed by the organization's id, which tells the server who may frame the page.
	SigningPagePath    = "/s/"
	maxReturnURLLength = 2000
)

// CreateSigningLink makes a link for a manager to hand out, or to open on their own device.
func (s *Service) CreateSigningLink(
	ctx context.Context, v *domain.Viewer, in domain.CreateSigningLinkInput,
) (*domain.SigningLinkPayload, error) {
	if err := domain.CheckLength("returnUrl", in.ReturnURL, maxReturnURLLength); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.SigningLinkPayload, error) {
		state, err := s.Signing.LockOpenRequest(ctx, tx, in.VersionID, in.SignerID)
		if err != nil {
			return nil, err
		}
		if err := checkMayHandOut(ctx, tx, state, in); err != nil {
			return nil, err
		}
		createdVia, err := tx.ActorsTokenIssuers(ctx)
		if err != nil {
			return nil, err
		}

		link := &domain.SigningLink{
			UserID:     in.SignerID,
			Kind:       domain.HandedOut,
			CreatedBy:  &v.UserID,
			CreatedVia: createdVia,
			ReturnURL:  in.ReturnURL,
		}
		if in.InPerson {
			link.Kind = domain.InPerson
		}
		payload, err := s.saveLink(ctx, tx.Org, link, state.Version)
		if err != nil {
			return nil, err
		}
		link.ExpiresAt = link.Expiry(state.Request.Deadline, v.TimeZone)
		return payload, s.recordLinkEvent(ctx, tx, domain.SigningLinkCreated, link, state.Version.Document)
	})
}

func checkMayHandOut(
	ctx context.Context, tx *store.Tx, state *store.VersionSigning, in domain.CreateSigningLinkInput,
) error {
	if in.SignerID != tx.Actor.UserID {
		if err := tx.Actor.RequireEdit(domain.ResourcePublishing); err != nil {
			return err
		}
	}
	if state.Signer == nil || !state.Signer.IsReader {
		return domain.Invalid("signerId", "The request does not ask this user to sign.")
	}
	if state.Request.Method == domain.ExternalProvider {
		return domain.InvalidTransition.Errorf(
			"This version is signed at the external provider, whose record could not say who had held the link.")
	}

	signer, err := tx.Org.User(ctx, "signerId", in.SignerID)
	if err != nil {
		return fmt.Errorf("read signer: %w", err)
	}
	if !signer.IsActive {
		return domain.Invalid("signerId", "The signer is not active, so a link would not work.")
	}

	organization, err := tx.Org.Organization(ctx)
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	if in.ReturnURL != nil && !organization.AllowsReturnTo(*in.ReturnURL) {
		return domain.Invalid("returnUrl", "`returnUrl` must be on one of the organization's `embedOrigins`.")
	}
	return nil
}

// NewMailedLink gives the URL for a mail that is about to be sent to a signer. The code is stored nowhere.
func (s *Service) NewMailedLink(ctx context.Context, signer *domain.User, version *domain.Version) (string, error) {
	q := s.Store.InOrganization(signer.OrganizationID)
	isShared, err := isSharedMailbox(ctx, q, *signer.Mailbox)
	if err != nil {
		return "", err
	}

	link := &domain.SigningLink{UserID: signer.ID, Kind: domain.Mailed, Mailbox: signer.Mailbox, SharesMailbox: isShared}
	payload, err := s.saveLink(ctx, q, link, version)
	if err != nil {
		return "", err
	}
	return payload.URL, nil
}

func isSharedMailbox(ctx context.Context, q *store.Queries, mailbox string) (bool, error) {
	users, err := q.UsersAt(ctx, mailbox)
	if err != nil {
		return false, fmt.Errorf("read users at an address: %w", err)
	}
	return len(users) > 1, nil
}

// saveLink gives a link an id and a code, and stores it. The code is in the URL's fragment, which reaches no log.
func (s *Service) saveLink(
	ctx context.Context, q *store.Queries, link *domain.SigningLink, version *domain.Version,
) (*domain.SigningLinkPayload, error) {
	// Half of a token's secret, which keeps a printed QR code coarse, and still has 130 bits.
	code := rand.Text()
	link.OrganizationID = version.OrganizationID
	link.DocumentID = version.DocumentID
	link.VersionID = version.ID
	link.CreatedAt = s.Store.Clock.Now()
	link.ID = domain.NewID(link.CreatedAt)
	link.CodeHash = hashSecret(code)
	if err := q.CreateSigningLink(ctx, link); err != nil {
		return nil, fmt.Errorf("create signing link: %w", err)
	}

	url := s.PublicURL + SigningPagePath + link.OrganizationID.String() + "#code=" + code
	return &domain.SigningLinkPayload{SigningLink: link, URL: url, Code: code}, nil
}

// RevokeSigningLink ends a link, and by a trigger its tokens. Its event closes their sockets.
func (s *Service) RevokeSigningLink(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	err := s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		link, err := collect.First(tx.Viewer.SigningLinks(ctx, []domain.ID{id}))
		if err != nil {
			return fmt.Errorf("read signing link: %w", err)
		}
		if link == nil {
			return domain.Missing("signing link")
		}
		version, err := s.Authorizer.LockVersion(ctx, tx, link.VersionID, domain.ActionManage)
		if err != nil {
			return err
		}
		if err := v.RequireEdit(domain.ResourceSignatures); err != nil {
			return err
		}

		if err := tx.Org.RevokeSigningLink(ctx, tx.Now(), id); err != nil {
			return fmt.Errorf("revoke signing link: %w", err)
		}
		return s.recordLinkEvent(ctx, tx, domain.SigningLinkRevoked, link, version.Document)
	})
	return authz.NotFoundAs(err, "signing link")
}

func (s *Service) recordLinkEvent(
	ctx context.Context, tx *store.Tx, eventType string, link *domain.SigningLink, d *domain.Document,
) error {
	entry := eventlog.Entry{
		Type:      eventType,
		Document:  d,
		VersionID: &link.VersionID,
		Concerns:  &link.UserID,
		Data:      domain.EventData{UserID: &link.UserID, LinkID: &link.ID, Method: string(link.Kind)},
	}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return fmt.Errorf("record %s: %w", eventType, err)
	}
	return nil
}
