package authn

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// account is a user in one organization, to whom an identity is linked or can be.
type account = store.LinkedAccountsRow

// errNoMatch means that a search for an account found none. It never leaves this package.
var errNoMatch = errors.New("no account matches")

func (s *Service) authenticateJWT(ctx context.Context, token, organization string) (*domain.Viewer, error) {
	identity, err := s.Provider.Verify(ctx, token)
	if errors.Is(err, idp.ErrUnavailable) {
		const message = "The identity provider's keys could not be read. Try again in a moment."
		return nil, domain.Unavailable.Errorf(message).Because(err)
	}
	if err != nil {
		return nil, domain.SignedOut()
	}
	return s.ViewerForIdentity(ctx, identity, organization)
}

// ViewerForIdentity finds the user behind an identity: one that is linked to it, or can be now, or may sign up.
// organization is an id or empty.
func (s *Service) ViewerForIdentity(
	ctx context.Context, identity idp.Identity, organization string,
) (*domain.Viewer, error) {
	var wantedOrg *domain.ID
	if organization != "" {
		id, err := domain.ParseID(organization)
		if err != nil {
			return nil, domain.Unauthenticated.Errorf("X-Organization must be an organization's id.")
		}
		wantedOrg = &id
	}
	if !isStorable(identity) {
		return nil, domain.SignedOut()
	}

	found, err := findLinkedAccount(ctx, s.Store.AcrossOrganizations(), identity, wantedOrg)
	if errors.Is(err, errNoMatch) {
		found, err = s.linkIdentity(ctx, identity, wantedOrg)
	}
	if errors.Is(err, errSeveralAccounts) {
		return nil, &ambiguousIdentityError{refusal: err, identity: identity}
	}
	if err != nil {
		return nil, err
	}

	v, err := s.Authorizer.Refresh(ctx, &domain.Viewer{
		OrganizationID: found.OrganizationID,
		UserID:         found.UserID,
		Credential: domain.Credential{
			Tier:          domain.TierFull,
			Method:        domain.IdentityProvider,
			VerifiedEmail: verifiedEmail(identity),
			ExpiresAt:     optional.NilIfZero(identity.ExpiresAt),
		},
	})
	if err != nil {
		return nil, err
	}
	// The link has just been read, so only later refreshes need look at it.
	v.Identity = &domain.IdentityKey{Issuer: identity.Issuer, Subject: identity.Subject}
	return v, nil
}

// isStorable says whether the identity can go to the database as it is, with nothing cut off or replaced.
func isStorable(identity idp.Identity) bool {
	text := identity.Issuer + identity.Subject + identity.Email
	return domain.Sanitize(text, 2*domain.MaxName) == text
}

// verifiedEmail is nil unless the provider has verified the address, and it is a valid one.
func verifiedEmail(identity idp.Identity) *string {
	isUsable := identity.EmailVerified && domain.CheckEmail(identity.Email) == nil
	if !isUsable {
		return nil
	}
	return &identity.Email
}

// findLinkedAccount gives the account to which the identity is already linked, or errNoMatch.
func findLinkedAccount(
	ctx context.Context, q *store.Queries, identity idp.Identity, wantedOrg *domain.ID,
) (*account, error) {
	linked, err := q.LinkedAccounts(ctx, identity.Issuer, identity.Subject)
	if err != nil {
		return nil, fmt.Errorf("list linked accounts: %w", err)
	}
	return chooseAccount(linked, wantedOrg)
}

// chooseAccount picks the one account that is meant, or gives errNoMatch. It picks an inactive account only if there is
// no other, so that one which was closed does not get in the way.
func chooseAccount(accounts []*account, wantedOrg *domain.ID) (*account, error) {
	if wantedOrg != nil {
		accounts = slices.DeleteFunc(accounts, func(a *account) bool { return a.OrganizationID != *wantedOrg })
	}
	active := slices.DeleteFunc(slices.Clone(accounts), func(a *account) bool { return !a.IsActive })
	if len(active) > 0 {
		accounts = active
	}

	switch len(accounts) {
	case 0:
		return nil, errNoMatch
	case 1:
		return accounts[0], nil
	default:
		return nil, domain.Unauthenticated.
			Errorf("You have accounts in several organizations. Name one with the X-Organization header.").
			Because(errSeveralAccounts)
	}
}
