package idp

import (
	"cmp"
	"context"
	"fmt"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

// ErrNoUserInfo means that the provider's userinfo endpoint was needed, and failed.
var ErrNoUserInfo = fmt.Errorf("%w: its userinfo endpoint gave no usable answer", ErrUnavailable)

// identityWithUserInfo serves providers that keep the address, or like Okta its verification, out of their ID tokens.
func (p *Provider) identityWithUserInfo(
	ctx context.Context, provider *oidc.Provider, token *oauth2.Token, c claims,
) (Identity, error) {
	isComplete := c.Email != "" && c.verdict() != unsaid
	if isComplete || provider.UserInfoEndpoint() == "" {
		return c.identity(p.config.TrustEmails), nil
	}

	var userInfo claims
	info, err := provider.UserInfo(ctx, oauth2.StaticTokenSource(token))
	if err == nil {
		err = info.Claims(&userInfo)
	}
	if err != nil {
		// The answer might have been a denial, so the operator's word does not count. Its text may quote the token.
		identity := c.identity(false)
		identity.LacksUserInfo = true
		return identity, nil //nolint:nilerr // Whoever is linked already needs no more than this.
	}
	if userInfo.Subject != c.Subject {
		return Identity{}, invalidError("the provider's userinfo describes someone else")
	}
	return c.with(userInfo).identity(p.config.TrustEmails), nil
}

// with adds userinfo to an ID token's claims. An address is verified only by the source that gave it, and a denial by
// either holds.
func (c claims) with(userInfo claims) claims {
	merged := c
	if userInfo.Email != "" {
		merged.Email = userInfo.Email
		merged.EmailVerified = userInfo.verdict()
		merged.DomainVerified = unsaid
	}
	if c.verdict().and(userInfo.verdict()) == denied {
		merged.EmailVerified = denied
	}
	if c.Name == "" {
		merged.Name = stringClaim(cmp.Or(userInfo.displayName(), c.displayName()))
	}
	return merged
}
