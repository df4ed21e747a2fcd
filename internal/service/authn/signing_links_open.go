package authn

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const (
	// signTokenLifetime is short, since the link gives another token for as long as it lasts itself.
	signTokenLifetime = 24 * time.Hour
	// maxTokensPerLink bounds what anyone who has a link can make the server store. The oldest go first.
	maxTokensPerLink = 100
)

// ErrUnknownLink means that no link ever had the code.
var ErrUnknownLink = errors.New("there is no such signing link")

// deadLinkError is the one answer for every link that does not work, whatever the reason.
func deadLinkError() error {
	return domain.Unauthenticated.Errorf("This link no longer works. Ask for a new one.").At("code")
}

// FindSigningLink gives the link that has a code, whether or not it still works.
func (s *Service) FindSigningLink(ctx context.Context, code string) (*domain.SigningLink, error) {
	link, err := s.Store.AcrossOrganizations().FindSigningLink(ctx, hashSecret(code))
	if store.IsNoRows(err) {
		return nil, ErrUnknownLink
	}
	if err != nil {
		return nil, fmt.Errorf("find signing link: %w", err)
	}
	return link, nil
}

// OpenSigningLink trades a link's code for a SIGN token. It uses nothing up and logs nothing, since a mail scanner may
// be the caller.
func (s *Service) OpenSigningLink(ctx context.Context, code string) (*domain.AccessTokenPayload, error) {
	found, err := s.FindSigningLink(ctx, code)
	if errors.Is(err, ErrUnknownLink) {
		return nil, deadLinkError()
	}
	if err != nil {
		return nil, err
	}

	issue := func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		link, err := lockLiveLink(ctx, tx, found.ID)
		if err != nil {
			return nil, err
		}

		t := link.newToken(tx.Now())
		if link.Kind == domain.Mailed {
			if err := link.verifyByMail(ctx, tx, t, domain.EmailLink); err != nil {
				return nil, err
			}
			t.NeedsEmailCode = link.isPersonal && tx.Now().Sub(link.CreatedAt) > CodeLifetime
		}
		return saveLinkToken(ctx, tx, t)
	}
	return store.WithServerTxResult(ctx, s.Store, found.OrganizationID, issue)
}

// liveLink is a link that works at this moment.
type liveLink struct {
	*domain.SigningLink
	signer     *domain.User
	isPersonal bool
}

// lockLiveLink judges a link by how things are now, and keeps it from being revoked until the transaction ends.
func lockLiveLink(ctx context.Context, tx *store.Tx, id domain.ID) (liveLink, error) {
	link, err := tx.Org.LockSigningLink(ctx, id)
	if err != nil {
		return liveLink{}, store.IfNoRows(err, deadLinkError())
	}
	if err := completeLinks(ctx, tx.Org, link); err != nil {
		return liveLink{}, err
	}
	user, err := tx.Org.User(ctx, "", link.UserID)
	if err != nil {
		return liveLink{}, fmt.Errorf("read user: %w", err)
	}
	signer, err := collect.First(tx.Org.SignersOf(ctx, link.VersionID, []domain.ID{link.UserID}))
	if err != nil {
		return liveLink{}, fmt.Errorf("read signer: %w", err)
	}

	// A mail that was being written while one of these changed has a link that nothing has revoked.
	isAsked := user.IsActive && signer != nil && signer.IsReader
	hasSameAddress := link.Kind != domain.Mailed || optional.Equal(link.Mailbox, user.Mailbox)
	if !isAsked || !hasSameAddress || !link.ExpiresAt.After(tx.Now()) {
		return liveLink{}, deadLinkError()
	}
	return liveLink{SigningLink: link, signer: user, isPersonal: signer.IsPersonal}, nil
}

// newToken verifies nobody, and ends no later than the link.
func (link liveLink) newToken(now time.Time) *domain.AccessToken {
	t := &domain.AccessToken{
		UserID:    link.UserID,
		Label:     "Signing link",
		Tier:      domain.TierSign,
		Method:    domain.BySigningLink,
		IssuedBy:  link.CreatedBy,
		IssuedVia: link.CreatedVia,
		ExpiresAt: new(now.Add(signTokenLifetime)),
		LinkID:    &link.ID,
		VersionID: &link.VersionID,
	}
	if link.Kind == domain.InPerson {
		t.Method = domain.ByPresence
	}
	if link.ExpiresAt.Before(*t.ExpiresAt) {
		t.ExpiresAt = &link.ExpiresAt
	}
	return t
}

// verifyByMail says in a token that its holder reads the signer's mail, which verifies nobody if others do too.
func (link liveLink) verifyByMail(
	ctx context.Context, tx *store.Tx, t *domain.AccessToken, method domain.AuthenticationMethod,
) error {
	isShared, err := isSharedMailbox(ctx, tx.Org, *link.signer.Mailbox)
	if err != nil {
		return err
	}

	wasSentToShared := method == domain.EmailLink && link.SharesMailbox
	if isShared || wasSentToShared {
		t.Method = domain.SharedEmailLink
		return nil
	}
	t.Method = method
	t.VerifiedEmail = link.signer.Mailbox
	return nil
}

func saveLinkToken(ctx context.Context, tx *store.Tx, t *domain.AccessToken) (*domain.AccessTokenPayload, error) {
	if err := tx.Org.DropOldestLinkTokens(ctx, *t.LinkID, maxTokensPerLink-1); err != nil {
		return nil, fmt.Errorf("drop oldest tokens: %w", err)
	}
	return saveToken(ctx, tx, t)
}

// ConfirmEmailCode gives a verified token for the link of the viewer's. The old token gains nothing, since whoever made
// the link may know it.
func (s *Service) ConfirmEmailCode(
	ctx context.Context, v *domain.Viewer, code string,
) (*domain.AccessTokenPayload, error) {
	if err := v.RequireSigningLink(); err != nil {
		return nil, err
	}
	if err := s.UseEmailCode(ctx, v.OrganizationID, v.Link.ID, code); err != nil {
		return nil, err
	}

	issue := func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		link, err := lockLiveLink(ctx, tx, v.Link.ID)
		if err != nil {
			return nil, err
		}
		if link.signer.Mailbox == nil {
			return nil, deadLinkError()
		}

		t := link.newToken(tx.Now())
		if err := link.verifyByMail(ctx, tx, t, domain.EmailCode); err != nil {
			return nil, err
		}
		return saveLinkToken(ctx, tx, t)
	}
	return store.WithServerTxResult(ctx, s.Store, v.OrganizationID, issue)
}
