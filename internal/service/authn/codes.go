package authn

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const (
	// CodeLifetime is how long a sign-in link works.
	CodeLifetime = 15 * time.Minute
	// providerSessionLifetime is short, because nothing tells us when the provider closes an account.
	providerSessionLifetime = 12 * time.Hour
)

// NewCode makes the single-use code of a sign-in link. email is the address that it proves, if any.
func (s *Service) NewCode(
	ctx context.Context, organization, userID domain.ID, method domain.AuthenticationMethod, email *string,
) (string, error) {
	code := newSecret()
	expiresAt := s.Store.Clock.Now().Add(CodeLifetime)
	q := s.Store.InOrganization(organization)
	if err := q.CreateSignInCode(ctx, hashSecret(code), userID, method, email, expiresAt); err != nil {
		return "", fmt.Errorf("create sign-in code: %w", err)
	}
	return code, nil
}

// SignIn trades a code for a token.
func (s *Service) SignIn(ctx context.Context, code string) (*domain.AccessTokenPayload, error) {
	hash := hashSecret(code)
	organization, err := s.Store.AcrossOrganizations().FindSignInCode(ctx, hash)
	if store.IsNoRows(err) {
		return nil, invalidCodeError()
	}
	if err != nil {
		return nil, fmt.Errorf("find sign-in code: %w", err)
	}

	issue := func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		used, err := tx.Org.UseSignInCode(ctx, hash)
		if store.IsNoRows(err) {
			return nil, invalidCodeError()
		}
		if err != nil {
			return nil, fmt.Errorf("use sign-in code: %w", err)
		}

		t, err := tokenForCode(ctx, tx, used)
		if err != nil {
			return nil, err
		}
		return s.issueToken(ctx, tx, t)
	}
	return store.WithServerTxResult(ctx, s.Store, organization, issue)
}

// invalidCodeError is the one answer for every code that does not work, whatever the reason.
func invalidCodeError() error {
	return domain.Unauthenticated.Errorf("This sign-in link has been used or has expired. Ask for a new one.").At("code")
}

// tokenForCode judges a code by how things are now, and refuses one that no longer proves who someone is.
func tokenForCode(ctx context.Context, tx *store.Tx, code *store.UseSignInCodeRow) (*domain.AccessToken, error) {
	u, err := tx.Org.User(ctx, "", code.UserID)
	if err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}
	if !u.IsActive || u.IsOutsider || !code.ExpiresAt.After(tx.Now()) {
		return nil, invalidCodeError()
	}

	t := &domain.AccessToken{
		UserID:        u.ID,
		Label:         "E-mail link",
		Tier:          domain.TierFull,
		Method:        code.Method,
		VerifiedEmail: code.Email,
	}
	if code.Method == domain.IdentityProvider {
		t.Label = "Identity provider"
		t.ExpiresAt = new(tx.Now().Add(providerSessionLifetime))
		return t, nil
	}

	hasSameAddress := optional.Equal(u.Mailbox, code.Email)
	if !hasSameAddress {
		return nil, invalidCodeError()
	}
	usersAtMailbox, err := tx.Org.UsersAt(ctx, *u.Mailbox)
	if err != nil {
		return nil, fmt.Errorf("list users at mailbox: %w", err)
	}
	if len(usersAtMailbox) > 1 || code.Method == domain.SharedEmailLink {
		t.Method = domain.SharedEmailLink
		t.VerifiedEmail = nil
	}
	return t, nil
}
