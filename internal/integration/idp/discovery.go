package idp

import (
	"context"
	"fmt"

	"github.com/coreos/go-oidc/v3/oidc"
)

// discovery is the provider's OpenID configuration.
type discovery struct {
	provider *oidc.Provider
	JWKSURL  string `json:"jwks_uri"`
}

func (p *Provider) discover(ctx context.Context) (*discovery, error) {
	provider, err := oidc.NewProvider(oidc.ClientContext(ctx, p.client), p.config.Issuer)
	if err != nil {
		return nil, p.discoveryError(err)
	}
	found := &discovery{provider: provider}
	if err := provider.Claims(found); err != nil {
		return nil, p.discoveryError(err)
	}
	return found, nil
}

// discoveryError cuts the cause short, since that may quote a whole response.
func (p *Provider) discoveryError(cause error) error {
	return fmt.Errorf("%w: reading the configuration of %s: %.300s", ErrUnavailable, p.config.Issuer, cause.Error())
}
