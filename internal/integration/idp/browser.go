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

// SignInTimeout is how long a browser may take between Begin and Finish.
const SignInTimeout = 15 * time.Minute

var errNoBrowserSignIn = invalidError("no identity provider is configured for browsers")

// CanSignInBrowsers reports whether Begin and Finish are configured.
func (p *Provider) CanSignInBrowsers() bool {
	return p != nil && p.config.ClientID != ""
}

// Begin starts the code flow. The caller sends the browser to authURL, and keeps
// pending in an HttpOnly, SameSite=Lax cookie until it comes back to redirectURL.
// Nothing is stored here, so any node can finish. With mustAsk, the provider is told not to rely on its own session.
func (p *Provider) Begin(ctx context.Context, redirectURL string, mustAsk bool) (authURL, pending string, err error) {
	if !p.CanSignInBrowsers() {
		return "", "", errNoBrowserSignIn
	}
	discovered, err := p.discovery.get(ctx)
	if err != nil {
		return "", "", err
	}

	s := pendingSignIn{
		state:     rand.Text(),
		nonce:     rand.Text(),
		verifier:  oauth2.GenerateVerifier(),
		startedAt: p.config.Now(),
	}
	options := []oauth2.AuthCodeOption{oidc.Nonce(s.nonce), oauth2.S256ChallengeOption(s.verifier)}
	if mustAsk {
		options = append(options, oauth2.SetAuthURLParam("prompt", "login"), oauth2.SetAuthURLParam("max_age", "0"))
	}
	return p.oauthConfig(discovered, redirectURL).AuthCodeURL(s.state, options...), s.encode(), nil
}

// Finish ends the code flow with the query that the browser brought back. Its
// errors wrap ErrInvalid or ErrUnavailable.
func (p *Provider) Finish(ctx context.Context, redirectURL, pending string, query url.Values) (Identity, error) {
	if !p.CanSignInBrowsers() {
		return Identity{}, errNoBrowserSignIn
	}
	s, err := p.checkCallback(pending, query)
	if err != nil {
		return Identity{}, err
	}
	discovered, err := p.discovery.get(ctx)
	if err != nil {
		return Identity{}, err
	}

	ctx = oidc.ClientContext(ctx, p.client)
	oauth := p.oauthConfig(discovered, redirectURL)
	token, err := oauth.Exchange(ctx, query.Get("code"), oauth2.VerifierOption(s.verifier))
	if err != nil {
		return Identity{}, exchangeError(err)
	}
	c, err := p.verifyIDToken(ctx, token, s.nonce)
	if err != nil {
		return Identity{}, err
	}
	return p.identityWithUserInfo(ctx, discovered.provider, token, c)
}

// verifyIDToken checks that the ID token is the provider's, and was issued to us for this sign-in.
func (p *Provider) verifyIDToken(ctx context.Context, token *oauth2.Token, nonce string) (claims, error) {
	idToken, _ := token.Extra("id_token").(string)
	if idToken == "" {
		return claims{}, invalidError("the provider sent no ID token")
	}
	c, err := p.verify(ctx, idToken, p.config.ClientID)
	if err != nil {
		return claims{}, err
	}

	if string(c.Nonce) != nonce {
		return claims{}, invalidError("the ID token belongs to another sign-in")
	}
	if c.AuthorizedParty != "" && string(c.AuthorizedParty) != p.config.ClientID {
		return claims{}, invalidError("the ID token was issued to another client")
	}
	return c, nil
}

func (p *Provider) oauthConfig(discovered *discovery, redirectURL string) *oauth2.Config {
	endpoint := discovered.provider.Endpoint()
	if p.config.ClientSecret == "" {
		endpoint.AuthStyle = oauth2.AuthStyleInParams
	}
	return &oauth2.Config{
		ClientID:     p.config.ClientID,
		ClientSecret: p.config.ClientSecret,
		Endpoint:     endpoint,
		RedirectURL:  redirectURL,
		Scopes:       []string{oidc.ScopeOpenID, "email", "profile"},
	}
}

// checkCallback checks the query that the browser brought back against the sign-in that it started.
func (p *Provider) checkCallback(pending string, query url.Values) (pendingSignIn, error) {
	s, ok := decodePendingSignIn(pending)
	switch {
	case !ok || !s.hasState(query.Get("state")):
		return pendingSignIn{}, invalidError("this sign-in was not started in this browser")
	case p.config.Now().Sub(s.startedAt) > SignInTimeout:
		return pendingSignIn{}, invalidError("this sign-in took too long")
	case query.Has("iss") && query.Get("iss") != p.config.Issuer: // RFC 9207
		return pendingSignIn{}, invalidError("the answer is from another issuer")
	case query.Has("error"):
		return pendingSignIn{}, invalidError(fmt.Sprintf("the provider answered %.60q", query.Get("error")))
	case query.Get("code") == "":
		return pendingSignIn{}, invalidError("the provider sent no code")
	}
	return s, nil
}

// exchangeError leaves out the provider's description, which may repeat the code or the secret.
func exchangeError(err error) error {
	retrieveErr, ok := errors.AsType[*oauth2.RetrieveError](err)
	if !ok {
		return fmt.Errorf("%w: exchanging the code: %w", ErrUnavailable, err)
	}

	status := retrieveErr.Response.StatusCode
	if status >= http.StatusInternalServerError || status == http.StatusTooManyRequests {
		return fmt.Errorf("%w: exchanging the code: status %d", ErrUnavailable, status)
	}
	return invalidError(fmt.Sprintf("the provider refused the code with %.60q", retrieveErr.ErrorCode))
}

// pendingSignIn ties the provider's answer to the browser that asked. It needs no
// signature: a browser that changes it can only spoil its own sign-in.
type pendingSignIn struct {
	state     string
	nonce     string
	verifier  string
	startedAt time.Time
}

func (s pendingSignIn) hasState(state string) bool {
	return subtle.ConstantTimeCompare([]byte(s.state), []byte(state)) == 1
}

func (s pendingSignIn) encode() string {
	return strings.Join([]string{s.state, s.nonce, s.verifier, strconv.FormatInt(s.startedAt.Unix(), 10)}, ".")
}

func decodePendingSignIn(pending string) (pendingSignIn, bool) {
	parts := strings.Split(pending, ".")
	if len(parts) != 4 || parts[0] == "" || parts[1] == "" || parts[2] == "" {
		return pendingSignIn{}, false
	}
	startedAt, err := strconv.ParseInt(parts[3], 10, 64)
	if err != nil {
		return pendingSignIn{}, false
	}
	return pendingSignIn{state: parts[0], nonce: parts[1], verifier: parts[2], startedAt: time.Unix(startedAt, 0)}, true
}
