package idp

import (
	"net/http"
	"net/url"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/oauth2-proxy/mockoidc"
)

const callback = "https://countersign.example/auth/callback"

// visit plays the browser up to the provider's redirect, which it does not follow.
func visit(t *testing.T, p *Provider) (pending string, query url.Values) {
	t.Helper()
	authURL, pending, err := p.Begin(t.Context(), callback, false)
	must(t, err)
	must(t, (&http.Cookie{Name: "pending", Value: pending}).Valid())
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, authURL, nil)
	must(t, err)
	equal(t, request.URL.Query().Get("code_challenge_method"), "S256")
	response, err := http.DefaultTransport.RoundTrip(request)
	must(t, err)
	must(t, response.Body.Close())
	back, err := response.Location()
	must(t, err)
	return pending, back.Query()
}

func TestBrowserSignsInOnceOnAnyNode(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{Audience: "api"})
	otherNode := i.provider(Config{Audience: "api"})
	equal(t, p.CanSignInBrowsers(), true)
	i.QueueUser(&mockoidc.MockUser{
		Subject:           "42",
		Email:             "Ana@Example.com",
		EmailVerified:     true,
		PreferredUsername: "ana",
	})
	pending, query := visit(t, p)
	identity, err := otherNode.Finish(t.Context(), callback, pending, query)
	must(t, err)
	equal(t, identity, Identity{i.Issuer(), "42", "ana@example.com", "ana", true, identity.ExpiresAt, false})
	equal(t, identity.ExpiresAt.After(time.Now()), true)

	identity, err = p.Finish(t.Context(), callback, pending, query)
	expectError(t, identity, err, ErrInvalid, "refused the code")
}

func TestBrowserSignInRefusals(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	for _, c := range []struct {
		cause  string
		tamper func(*pendingSignIn, url.Values)
	}{
		{"this browser", func(s *pendingSignIn, _ url.Values) { s.state = "another" }},
		{"this browser", func(s *pendingSignIn, q url.Values) {
			s.state = ""
			q.Del("state")
		}},
		{"another sign-in", func(s *pendingSignIn, _ url.Values) { s.nonce = "another" }},
		{"refused the code", func(s *pendingSignIn, _ url.Values) { s.verifier += "x" }},
		{"too long", func(s *pendingSignIn, _ url.Values) { s.startedAt = s.startedAt.Add(-SignInTimeout - time.Second) }},
		{"another issuer", func(_ *pendingSignIn, q url.Values) { q.Set("iss", "another") }},
		{"access_denied", func(_ *pendingSignIn, q url.Values) { q.Set("error", "access_denied") }},
		{"no code", func(_ *pendingSignIn, q url.Values) { q.Del("code") }},
	} {
		pending, query := visit(t, p)
		s, _ := decodePendingSignIn(pending)
		c.tamper(&s, query)
		identity, err := p.Finish(t.Context(), callback, s.encode(), query)
		expectError(t, identity, err, ErrInvalid, c.cause)
	}
}

func TestBrowserSignInDuringAnOutage(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	i.down.Store(true)
	_, _, err := p.Begin(t.Context(), callback, false)
	expectError(t, Identity{}, err, ErrUnavailable, "502")

	i.down.Store(false)
	pending, query := visit(t, p)
	i.down.Store(true)
	identity, err := p.Finish(t.Context(), callback, pending, query)
	expectError(t, identity, err, ErrUnavailable, "502")
}

// userInfoOnlyUser's address is only at the userinfo endpoint, under this subject.
type userInfoOnlyUser string

func (userInfoOnlyUser) ID() string { return "42" }

func (u userInfoOnlyUser) Userinfo([]string) ([]byte, error) {
	return []byte(`{"sub":"` + u + `","email":"ana@example.com","email_verified":true,"name":"Ana"}`), nil
}

func (userInfoOnlyUser) Claims(_ []string, c *mockoidc.IDTokenClaims) (jwt.Claims, error) {
	return c, nil
}

func TestAddressFromUserInfo(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	finish := func(user userInfoOnlyUser) (Identity, error) {
		i.QueueUser(user)
		pending, query := visit(t, p)
		return p.Finish(t.Context(), callback, pending, query)
	}
	identity, err := finish("42")
	must(t, err)
	equal(t, identity, Identity{i.Issuer(), "42", "ana@example.com", "Ana", true, identity.ExpiresAt, false})
	identity, err = finish("43")
	expectError(t, identity, err, ErrInvalid, "someone else")
}
