package authn

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const (
	// CodeLifetime is how long a sign-in link works.
	CodeLifetime = 15 * time.Minute
	// providerSession is short, because nothing tells us when the provider closes an account.
	providerSession = 12 * time.Hour
)

// NewCode makes the single-use code of a sign-in link. email is the address that it proves, if any.
func (s *Service) NewCode(ctx context.Context, organization, userID domain.ID, method domain.AuthenticationMethod, email *string) (string, error) {
	code := newSecret()
	return code, s.Store.InOrganization(organization).CreateSignInCode(ctx, hashOf(code), userID, method, email, s.Store.Clock.Now().Add(CodeLifetime))
}

// SignIn trades a code for a token.
func (s *Service) SignIn(ctx context.Context, code string) (payload *domain.AccessTokenPayload, err error) {
	spent := domain.Unauthenticated.Errorf("This sign-in link has been used or has expired. Ask for a new one.").At("code")
	organization, err := s.Store.AcrossOrganizations().FindSignInCode(ctx, hashOf(code))
	if err != nil {
		return nil, store.IfNoRows(err, spent)
	}
	err = s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return err
		}
		used, err := tx.Org.UseSignInCode(ctx, hashOf(code))
		if err != nil {
			return store.IfNoRows(err, spent)
		}
		t, err := sessionFor(ctx, tx, used)
		if err != nil {
			return err
		}
		if t == nil {
			return spent
		}
		payload, err = s.issue(ctx, tx, t)
		return err
	})
	return payload, err
}

// sessionFor judges a code by how things are now. It is nil if the code no longer proves who someone is.
func sessionFor(ctx context.Context, tx *store.Tx, code *store.UseSignInCodeRow) (*domain.AccessToken, error) {
	u, err := tx.Org.User(ctx, "", code.UserID)
	if err != nil || !u.IsActive || !code.ExpiresAt.After(tx.Now()) {
		return nil, err
	}
	t := &domain.AccessToken{UserID: u.ID, Label: "E-mail link", Tier: domain.TierFull, Method: code.Method, VerifiedEmail: code.Email}
	if code.Method == domain.IdentityProvider {
		t.Label, t.ExpiresAt = "Identity provider", new(tx.Now().Add(providerSession))
		return t, nil
	}
	if !optional.Equal(u.Mailbox, code.Email) {
		return nil, nil
	}
	sharers, err := tx.Org.UsersAt(ctx, *u.Mailbox)
	if len(sharers) > 1 || code.Method == domain.SharedEmailLink {
		t.Method, t.VerifiedEmail = domain.SharedEmailLink, nil
	}
	return t, err
}
