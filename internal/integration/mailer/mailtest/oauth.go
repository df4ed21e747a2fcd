package mailtest

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/emersion/go-smtp"
)

// Authority hands out access tokens as Microsoft's token endpoint does: to a client for Exchange's scope, and for a
// refresh token, which it then replaces.
type Authority struct {
	TokenURL     string
	ClientID     string
	ClientSecret string
	// RefreshToken is the first one.
	RefreshToken string

	mu            sync.Mutex
	latestRefresh string
	live          []string
	issued        int
}

// StartAuthority runs until the test ends.
func StartAuthority(t testing.TB) *Authority {
	a := &Authority{ClientID: rand.Text(), ClientSecret: rand.Text(), RefreshToken: rand.Text()}
	a.latestRefresh = a.RefreshToken
	server := httptest.NewServer(http.HandlerFunc(a.serveToken))
	t.Cleanup(server.Close)
	a.TokenURL = server.URL + "/tenant/oauth2/v2.0/token"
	return a
}

// Issued counts the access tokens so far.
func (a *Authority) Issued() int {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.issued
}

// RevokeAll ends the access tokens so far.
func (a *Authority) RevokeAll() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.live = nil
}

func (a *Authority) serveToken(w http.ResponseWriter, r *http.Request) {
	a.mu.Lock()
	defer a.mu.Unlock()
	w.Header().Set("Content-Type", "application/json")
	isClient := r.FormValue("client_id") == a.ClientID && r.FormValue("client_secret") == a.ClientSecret
	grant := r.FormValue("grant_type")
	switch {
	case !isClient:
		w.WriteHeader(http.StatusUnauthorized)
		_, _ = fmt.Fprintf(w, `{"error": "invalid_client", "error_description": %q}`, r.FormValue("client_secret"))
	case grant == "client_credentials" && r.FormValue("scope") == "https://outlook.office365.com/.default":
		_, _ = fmt.Fprintf(w, `{"access_token": %q, "expires_in": 3599}`, a.issue())
	case grant == "refresh_token" && r.FormValue("refresh_token") == a.latestRefresh:
		a.latestRefresh = rand.Text()
		_, _ = fmt.Fprintf(w, `{"access_token": %q, "expires_in": 3599, "refresh_token": %q}`, a.issue(), a.latestRefresh)
	default:
		w.WriteHeader(http.StatusBadRequest)
		_, _ = fmt.Fprint(w, `{"error": "invalid_grant"}`)
	}
}

// issue makes a token as long as Microsoft's, which is more than a line of mail may be.
func (a *Authority) issue() string {
	token := strings.Repeat(rand.Text(), 60)
	a.live = append(a.live, token)
	a.issued++
	return token
}

func (a *Authority) accepts(token string) bool {
	a.mu.Lock()
	defer a.mu.Unlock()
	return slices.Contains(a.live, token)
}

// xoauth2 is the server's side of that mechanism. As Gmail does, it refuses with a challenge first.
type xoauth2 struct {
	session *session
	refused string
}

func (x *xoauth2) Next(response []byte) (challenge []byte, done bool, err error) {
	if x.refused != "" {
		// Quoting the token, as a careless server might, lets tests see that a client hides it.
		message := "Authentication unsuccessful " + x.refused
		return nil, true, &smtp.SMTPError{Code: 535, EnhancedCode: smtp.EnhancedCode{5, 7, 3}, Message: message}
	}

	options := x.session.server.options
	token, hasUser := strings.CutPrefix(string(response), "user="+options.User+"\x01auth=Bearer ")
	token, hasEnd := strings.CutSuffix(token, "\x01\x01")
	if !hasUser || !hasEnd || !options.Authority.accepts(token) {
		x.refused = "for " + token
		return []byte(`{"status":"401"}`), false, nil
	}
	x.session.signedIn = true
	return nil, true, nil
}
