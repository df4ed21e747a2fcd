package idp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/go-jose/go-jose/v4"
)

const maxKeySetBytes = 1 << 20

// discovery is the provider's OpenID configuration.
type discovery struct {
	provider *oidc.Provider
	JWKSURL  string `json:"jwks_uri"`
}

func (p *Provider) discover(ctx context.Context) (*discovery, error) {
	provider, err := oidc.NewProvider(oidc.ClientContext(ctx, p.client), p.config.Issuer)
	found := &discovery{provider: provider}
	if err == nil {
		err = provider.Claims(found)
	}
	if err != nil {
		return nil, fmt.Errorf("%w: reading the configuration of %s: %.300s", ErrUnavailable, p.config.Issuer, err.Error())
	}
	return found, nil
}

// keySet holds the provider's public signing keys. oidc.RemoteKeySet would
// trust a withdrawn key until an unknown one appears, and ask the provider
// again for every bad signature.
type keySet []jose.JSONWebKey

func (p *Provider) fetchKeys(ctx context.Context) (*keySet, error) {
	address := p.config.JWKSURL
	if address == "" {
		found, err := p.discovery.get(ctx)
		if err != nil {
			return nil, err
		}
		address = found.JWKSURL
	}
	keys, err := p.downloadKeys(ctx, address)
	if err != nil {
		return nil, fmt.Errorf("%w: reading the keys at %q: %w", ErrUnavailable, address, err)
	}
	return &keys, nil
}

func (p *Provider) downloadKeys(ctx context.Context, address string) (keySet, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Cache-Control", "no-cache")
	response, err := p.client.Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("status %d", response.StatusCode)
	}
	var document struct{ Keys []json.RawMessage }
	if err := json.NewDecoder(io.LimitReader(response.Body, maxKeySetBytes)).Decode(&document); err != nil || document.Keys == nil {
		return nil, fmt.Errorf("not a JSON Web Key Set of at most %d bytes", maxKeySetBytes)
	}
	var keys keySet
	for _, raw := range document.Keys {
		// Keys of a kind that we do not know are skipped (RFC 7517, section 5).
		var key jose.JSONWebKey
		if key.UnmarshalJSON(raw) == nil && key.IsPublic() && key.Use != "enc" {
			keys = append(keys, key)
		}
	}
	return keys, nil
}

// verifies reports whether one of the keys signed the token.
func (keys keySet) verifies(token *jose.JSONWebSignature) bool {
	header := token.Signatures[0].Header
	for _, key := range keys {
		if header.KeyID != "" && header.KeyID != key.KeyID || key.Algorithm != "" && key.Algorithm != header.Algorithm {
			continue
		}
		if _, err := token.Verify(key); err == nil {
			return true
		}
	}
	return false
}
