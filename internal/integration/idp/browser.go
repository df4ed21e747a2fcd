package idp

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

// SignInTime is how long a browser may take between Begin and Finish.
const SignInTime = 15 * time.Minute

var errNoBrowserSignIn = invalid("no identity provider is configured for browsers")

// CanSignInBrowsers reports whether Begin and Finish are configured.
func (p *Provider) CanSignInBrowsers() bool {
	return p != nil && p.config.ClientID != ""
}

// Begin starts the code flow. The caller sends the browser to authURL, and keeps
// pending in an HttpOnly, SameSite=Lax cookie until it comes back to redirectURL.
// Nothing is stored here, so any node can finish.
func (p *Provider) Begin(ctx context.Context, redirectURL string) (authURL, pending string, err error) {
	if !p.CanSignInBrowsers() {
		return "", "", errNoBrowserSignIn
	}
	found, err := p.discovery.get(ctx)
	if err != nil {
		return "", "", err
	}
	s := signIn{state: rand.Text(), nonce: rand.Text(), verifier: oauth2.GenerateVerifier(), began: p.config.Now()}
	authURL = p.oauth(found, redirectURL).AuthCodeURL(s.state, oidc.Nonce(s.nonce), oauth2.S256ChallengeOption(s.verifier))
	return authURL, s.encode(), nil
}

// Finish ends the code flow with the query that the browser brought back. Its
// errors wrap ErrInvalid or ErrUnavailable.
func (p *Provider) Finish(ctx context.Context, redirectURL, pending string, query url.Values) (Identity, error) {
	if !p.CanSignInBrowsers() {
		return Identity{}, errNoBrowserSignIn
	}
	s, err := p.checkAnswer(pending, query)
	if err != nil {
		return Identity{}, err
	}
	found, err := p.discovery.get(ctx)
	if err != nil {
		return Identity{}, err
	}
	ctx = oidc.ClientContext(ctx, p.client)
	token, err := p.oauth(found, redirectURL).Exchange(ctx, query.Get("code"), oauth2.VerifierOption(s.verifier))
	if err != nil {
		return Identity{}, exchangeError(err)
	}
	idToken, _ := token.Extra("id_token").(string)
	if idToken == "" {
		return Identity{}, invalid("the provider sent no ID token")
	}
	c, err := p.verify(ctx, idToken, p.config.ClientID)
	switch {
	case err != nil:
		return Identity{}, err
	case string(c.Nonce) != s.nonce:
		return Identity{}, invalid("the ID token belongs to another sign-in")
	case c.AuthorizedParty != "" && string(c.AuthorizedParty) != p.config.ClientID:
		return Identity{}, invalid("the ID token was issued to another client")
	}
	if c.Email == "" && found.provider.UserInfoEndpoint() != "" {
		if c, err = withUserInfo(ctx, found.provider, token, c); err != nil {
			return Identity{}, err
		}
	}
	return c.identity(p.config.TrustEmails), nil
}

func (p *Provider) oauth(found *discovery, redirectURL string) *oauth2.Config {
	endpoint := found.provider.Endpoint()
	if p.config.ClientSecret == "" {
		endpoint.AuthStyle = oauth2.AuthStyleInParams
	}
	return &oauth2.Config{
		ClientID: p.config.ClientID, ClientSecret: p.config.ClientSecret,
		Endpoint: endpoint, RedirectURL: redirectURL,
		Scopes: []string{oidc.ScopeOpenID, "email", "profile"},
	}
}

func (p *Provider) checkAnswer(pending string, query url.Values) (signIn, error) {
	s, ok := decodeSignIn(pending)
	switch {
	case !ok || subtle.ConstantTimeCompare([]byte(s.state), []byte(query.Get("state"))) != 1:
		return s, invalid("this sign-in was not started in this browser")
	case p.config.Now().Sub(s.began) > SignInTime:
		return s, invalid("this sign-in took too long")
	case query.Has("iss") && query.Get("iss") != p.config.Issuer: // RFC 9207
		return s, invalid("the answer is from another issuer")
	case query.Has("error"):
		return s, invalid(fmt.Sprintf("the provider answered %.60q", query.Get("error")))
	case query.Get("code") == "":
		return s, invalid("the provider sent no code")
	}
	return s, nil
}

// exchangeError leaves out the provider's description, which may repeat the code or the secret.
func exchangeError(err error) error {
	var refusal *oauth2.RetrieveError
	if !errors.As(err, &refusal) {
		return fmt.Errorf("%w: exchanging the code: %w", ErrUnavailable, err)
	}
	if status := refusal.Response.StatusCode; status >= http.StatusInternalServerError || status == http.StatusTooManyRequests {
		return fmt.Errorf("%w: exchanging the code: status %d", ErrUnavailable, status)
	}
	return invalid(fmt.Sprintf("the provider refused the code with %.60q", refusal.ErrorCode))
}

// withUserInfo serves providers that keep the address out of their ID tokens.
func withUserInfo(ctx context.Context, provider *oidc.Provider, token *oauth2.Token, c claims) (claims, error) {
	var more claims
	info, err := provider.UserInfo(ctx, oauth2.StaticTokenSource(token))
	if err != nil || info.Claims(&more) != nil {
		return claims{}, fmt.Errorf("%w: its userinfo endpoint gave no usable answer", ErrUnavailable)
	}
	if more.Subject != c.Subject {
		return claims{}, invalid("the provider's userinfo describes someone else")
	}
	more.Claims = c.Claims
	if c.Name != "" {
		more.Name = c.Name
	}
	return more, nil
}

// signIn ties the provider's answer to the browser that asked. It needs no
// signature: a browser that changes it can only spoil its own sign-in.
type signIn struct {
	state, nonce, verifier string
	began                  time.Time
}

func (s signIn) encode() string {
	return strings.Join([]string{s.state, s.nonce, s.verifier, strconv.FormatInt(s.began.Unix(), 10)}, ".")
}

func decodeSignIn(pending string) (signIn, bool) {
	parts := strings.Split(pending, ".")
	if len(parts) != 4 || parts[0] == "" || parts[1] == "" || parts[2] == "" {
		return signIn{}, false
	}
	began, err := strconv.ParseInt(parts[3], 10, 64)
	return signIn{state: parts[0], nonce: parts[1], verifier: parts[2], began: time.Unix(began, 0)}, err == nil
}
