package idp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"

	"github.com/go-jose/go-jose/v4"
)

const maxKeySetBytes = 1 << 20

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
		return nil, fmt.Errorf("build request: %w", err)
	}
	request.Header.Set("Cache-Control", "no-cache")

	response, err := p.client.Do(request)
	if err != nil {
		return nil, fmt.Errorf("send request: %w", err)
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("status %d", response.StatusCode)
	}
	return parseKeySet(response.Body)
}

func parseKeySet(body io.Reader) (keySet, error) {
	var document struct{ Keys []json.RawMessage }
	err := json.NewDecoder(io.LimitReader(body, maxKeySetBytes)).Decode(&document)
	if err != nil || document.Keys == nil {
		return nil, fmt.Errorf("not a JSON Web Key Set of at most %d bytes", maxKeySetBytes)
	}

	var keys keySet
	for _, raw := range document.Keys {
		var key jose.JSONWebKey
		if err := key.UnmarshalJSON(raw); err != nil {
			continue // Keys of a kind that we do not know are skipped (RFC 7517, section 5).
		}
		if key.IsPublic() && key.Use != "enc" {
			keys = append(keys, key)
		}
	}
	return keys, nil
}

// verifies reports whether one of the keys signed the token.
func (keys keySet) verifies(token *jose.JSONWebSignature) bool {
	header := token.Signatures[0].Header
	for _, key := range keys {
		matchesID := header.KeyID == "" || header.KeyID == key.KeyID
		allowsAlgorithm := key.Algorithm == "" || key.Algorithm == header.Algorithm
		if !matchesID || !allowsAlgorithm {
			continue
		}
		if _, err := token.Verify(key); err == nil {
			return true
		}
	}
	return false
}
