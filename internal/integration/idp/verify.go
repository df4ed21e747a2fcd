package idp

import (
	"cmp"
	"context"
	"strings"
	"time"
	"unicode"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/json"
)

const (
	maxTokenBytes = 64 << 10
	// clockSkew forgives a provider whose clock runs ahead. Expiry gets none:
	// a session ends when its token says so.
	clockSkew = time.Minute
)

var acceptedAlgorithms = []jose.SignatureAlgorithm{
	jose.RS256, jose.RS384, jose.RS512, jose.PS256, jose.PS384, jose.PS512,
	jose.ES256, jose.ES384, jose.ES512, jose.EdDSA, jose.HS256,
}

// Verify checks a bearer token. Its errors wrap ErrInvalid or ErrUnavailable.
func (p *Provider) Verify(ctx context.Context, token string) (Identity, error) {
	if p == nil {
		return Identity{}, invalidError("no identity provider is configured")
	}
	c, err := p.verify(ctx, token, p.config.Audience)
	if err != nil {
		return Identity{}, err
	}
	return c.identity(p.config.TrustEmails), nil
}

// verify checks the claims before the signature, so that a token which is
// wrong on its face costs no request and is refused during an outage too.
func (p *Provider) verify(ctx context.Context, token, audience string) (claims, error) {
	signed, c, err := parseUnverified(token)
	if err != nil {
		return claims{}, err
	}

	// Google leaves the scheme out of some tokens.
	if p.config.Issuer == googleIssuer && "https://"+c.Issuer == googleIssuer {
		c.Issuer = googleIssuer
	}

	usesSecret := signed.Signatures[0].Header.Algorithm == string(jose.HS256)
	if audience == "" {
		audience = p.defaultAudience(usesSecret)
	}
	if err := p.checkClaims(c, audience); err != nil {
		return claims{}, err
	}

	if usesSecret {
		err = p.checkSecretSignature(signed)
	} else {
		err = p.checkKeySignature(ctx, signed)
	}
	if err != nil {
		return claims{}, err
	}
	return c, nil
}

// parseUnverified reads a token. Nothing in it can be trusted yet.
func parseUnverified(token string) (*jose.JSONWebSignature, claims, error) {
	if len(token) > maxTokenBytes {
		return nil, claims{}, invalidError("the token is longer than 64 KiB")
	}
	signed, err := jose.ParseSignedCompact(token, acceptedAlgorithms)
	if err != nil {
		return nil, claims{}, invalidError("the token is not a JWT signed with an accepted algorithm")
	}

	var c claims
	if err := json.Unmarshal(signed.UnsafePayloadWithoutVerification(), &c); err != nil {
		return nil, claims{}, invalidError("the token's claims are malformed")
	}
	return signed, c, nil
}

func (p *Provider) defaultAudience(usesSecret bool) string {
	if usesSecret {
		return supabaseAudience
	}
	return cmp.Or(p.config.ClientID, supabaseAudience)
}

func (p *Provider) checkClaims(c claims, audience string) error {
	now := p.config.Now()
	switch {
	case p.config.Issuer != "" && c.Issuer != p.config.Issuer:
		return invalidError("the token is from another issuer")
	case !c.Audience.Contains(audience):
		return invalidError("the token is for another audience")
	case c.Expiry == nil:
		return invalidError("the token has no expiry")
	case !now.Before(c.Expiry.Time()):
		return invalidError("the token has expired")
	case c.NotBefore != nil && now.Add(clockSkew).Before(c.NotBefore.Time()):
		return invalidError("the token is not valid yet")
	case c.Subject == "" || bool(c.IsAnonymous):
		return invalidError("the token names nobody")
	case len(c.Subject) > maxIdentifierBytes || strings.ContainsFunc(c.Issuer+c.Subject, unicode.IsControl):
		return invalidError("the token's issuer or subject is malformed")
	}
	return nil
}

func (p *Provider) checkSecretSignature(token *jose.JSONWebSignature) error {
	if p.config.Secret == "" {
		return invalidError("the token's algorithm is HS256, and no shared secret is configured")
	}
	if _, err := token.Verify([]byte(p.config.Secret)); err != nil {
		return invalidError("the token's signature is wrong")
	}
	return nil
}

func (p *Provider) checkKeySignature(ctx context.Context, token *jose.JSONWebSignature) error {
	hasKeySource := p.config.JWKSURL != "" || isWebURL(p.config.Issuer)
	if !hasKeySource {
		return invalidError("the token's algorithm is not HS256")
	}

	keys, err := p.keys.get(ctx)
	if err != nil {
		return err
	}
	if keys.verifies(token) {
		return nil
	}

	// The provider may have rotated its keys since we last looked.
	keys, err = p.keys.refresh(ctx)
	if err != nil {
		return err
	}
	if keys.verifies(token) {
		return nil
	}
	return invalidError("the token's signature is wrong")
}
