package idp

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

// ErrClientRefused means that the provider does not know the client id, or the secret is not its.
var ErrClientRefused = errors.New("the provider refuses the client's id or secret")

// CheckKeys reads the provider's signing keys, and counts them. With a shared secret and no JWKS address it needs none.
func (p *Provider) CheckKeys(ctx context.Context) (int, error) {
	if p.config.Secret != "" && p.config.JWKSURL == "" && p.config.ClientID == "" {
		return 0, nil
	}
	keys, err := p.keys.refresh(ctx)
	if err != nil {
		return 0, err
	}
	if len(*keys) == 0 && p.config.Secret == "" {
		return 0, errors.New("the provider publishes no signing key")
	}
	return len(*keys), nil
}

// CheckClient offers a code that does not exist. A provider checks the client first, so the refusal says enough.
func (p *Provider) CheckClient(ctx context.Context, redirectURL string) error {
	discovered, err := p.discovery.get(ctx)
	if err != nil {
		return err
	}
	ctx = oidc.ClientContext(ctx, p.client)
	verifier := oauth2.VerifierOption(oauth2.GenerateVerifier())
	_, err = p.oauthConfig(discovered, redirectURL).Exchange(ctx, rand.Text(), verifier)

	refusal, isRefusal := errors.AsType[*oauth2.RetrieveError](err)
	switch {
	case err == nil:
		return errors.New("the provider accepts a code that it never gave")
	case !isRefusal:
		return exchangeError(err)
	case refusal.ErrorCode == "invalid_client" || refusal.ErrorCode == "unauthorized_client":
		return ErrClientRefused
	case refusal.ErrorCode == "" || refusal.Response.StatusCode >= http.StatusInternalServerError:
		return fmt.Errorf("%w: its token endpoint gave status %d", ErrUnavailable, refusal.Response.StatusCode)
	default:
		return nil
	}
}
