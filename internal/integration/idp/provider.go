// Package idp trusts one outside identity provider: it checks the provider's
// bearer tokens, and signs browsers in with the OpenID Connect code flow. It
// says who someone is; linking that identity to a user is the caller's job.
package idp

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"
)

var (
	// ErrInvalid means that a token or a sign-in is refused. The errors that
	// wrap it name the cause and never hold the token.
	ErrInvalid = errors.New("invalid sign-in")
	// ErrUnavailable means that the provider could not be asked, so the same
	// token may pass later.
	ErrUnavailable = errors.New("the identity provider is unavailable")
)

const (
	supabaseAudience = "authenticated"
	googleIssuer     = "https://accounts.google.com"
	minSecretBytes   = 32 // RFC 7518, section 3.2
	requestTimeout   = 10 * time.Second
)

// Config names the provider. Issuer, Secret or both turn it on.
type Config struct {
	// Issuer must equal every token's "iss". With only a Secret it may be empty.
	Issuer string
	// Audience must be among a bearer token's "aud". It defaults to ClientID,
	// and for tokens signed with Secret to Supabase's "authenticated".
	Audience string
	// JWKSURL replaces the address of the keys that discovery would give.
	JWKSURL string
	// ClientID lets browsers sign in. A public client has no ClientSecret.
	ClientID     string
	ClientSecret string
	// Secret checks HS256 tokens, which are refused without it.
	Secret string
	// TrustEmails is the operator's word that the issuer verifies every address of which it says nothing.
	TrustEmails bool
	// Now defaults to time.Now.
	Now func() time.Time
}

// Provider is safe for concurrent use. A nil Provider refuses everyone.
type Provider struct {
	config    Config
	client    *http.Client
	discovery *cache[discovery]
	keys      *cache[keySet]
}

// New checks the settings without using the network, so the server starts
// while the provider is down. It returns nil if no provider is configured.
func New(config Config) (*Provider, error) {
	if config.isEmpty() {
		return nil, nil //nolint:nilnil // A nil Provider is valid, and refuses everyone.
	}
	if err := config.check(); err != nil {
		return nil, fmt.Errorf("identity provider: %w", err)
	}
	if config.Now == nil {
		config.Now = time.Now
	}

	p := &Provider{config: config, client: &http.Client{Timeout: requestTimeout}}
	p.discovery = &cache[discovery]{fetch: p.discover, now: config.Now}
	p.keys = &cache[keySet]{fetch: p.fetchKeys, now: config.Now}
	return p, nil
}

func (c Config) isEmpty() bool {
	return cmp.Or(c.Issuer, c.Secret, c.Audience, c.JWKSURL, c.ClientID, c.ClientSecret) == ""
}

func (c Config) check() error {
	usesOnlySecret := c.Secret != "" && c.JWKSURL == "" && c.ClientID == ""
	needsDiscoveredKeys := c.Secret == "" && c.JWKSURL == ""
	needsDiscovery := c.ClientID != "" || needsDiscoveredKeys

	switch {
	case c.Issuer == "" && !usesOnlySecret:
		return errors.New("the issuer is missing")
	case c.Secret != "" && len(c.Secret) < minSecretBytes:
		return fmt.Errorf("the HS256 secret has %d bytes and needs at least %d", len(c.Secret), minSecretBytes)
	case c.ClientSecret != "" && c.ClientID == "":
		return errors.New("a client secret needs a client id")
	case c.Secret == "" && c.Audience == "" && c.ClientID == "":
		return errors.New("an audience or a client id is needed, or tokens for any other application would pass")
	case c.JWKSURL != "" && !isWebURL(c.JWKSURL):
		return fmt.Errorf("the JWKS address %q is not an http or https URL", c.JWKSURL)
	case needsDiscovery && !isWebURL(c.Issuer):
		return fmt.Errorf("the issuer %q is not an http or https URL", c.Issuer)
	}
	return nil
}

func isWebURL(text string) bool {
	u, err := url.Parse(text)
	if err != nil {
		return false
	}
	return u.Host != "" && (u.Scheme == "https" || u.Scheme == "http")
}

func invalidError(cause string) error {
	return fmt.Errorf("%w: %s", ErrInvalid, cause)
}
