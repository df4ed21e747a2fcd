// Package idptest runs an OpenID provider on loopback that puts its claims where one of the well-known ones does.
package idptest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
	"golang.org/x/oauth2"
)

// Server has one client. It stops when its test ends.
type Server struct {
	// URL is the origin of Issuer.
	URL          string
	Issuer       string
	ClientID     string
	ClientSecret string

	t    testing.TB
	kind Kind
	key  *ecdsa.PrivateKey

	mu             sync.Mutex
	atKeyboard     Person
	grants         map[string]grant // By code, and then by access token.
	isUserInfoDown bool
}

type grant struct {
	person    Person
	nonce     string
	challenge string
}

// Start runs an issuer under a path, which may be empty.
func Start(t testing.TB, kind Kind, path string) *Server {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		t.Fatal(err)
	}
	s := &Server{ClientID: rand.Text(), ClientSecret: rand.Text(), t: t, kind: kind, key: key, grants: map[string]grant{}}

	routes := http.NewServeMux()
	routes.HandleFunc("GET "+path+kind.keysPath, s.serveKeys)
	if kind.idToken != nil {
		routes.HandleFunc("GET "+path+"/.well-known/openid-configuration", s.serveDiscovery)
		routes.HandleFunc("GET /authorize", s.serveAuthorize)
		routes.HandleFunc("POST /token", s.serveToken)
		routes.HandleFunc("GET /userinfo", s.serveUserInfo)
	}
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	s.URL = server.URL
	s.Issuer = server.URL + path
	return s
}

// SignInAs says who the next browsers are.
func (s *Server) SignInAs(p Person) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.atKeyboard = p
}

// SetUserInfoDown makes that endpoint fail, or ends that.
func (s *Server) SetUserInfoDown(isDown bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.isUserInfoDown = isDown
}

// BearerClaims are those of the token that an application would send us. Unless the kind has its own audience, that is
// the client.
func (s *Server) BearerClaims(p Person) Claims { return s.claims(p, s.kind.accessToken(p)) }

func (s *Server) claims(p Person, own Claims) Claims {
	claims := Claims{"iss": s.Issuer, "sub": p.Subject, "aud": s.ClientID, "exp": time.Now().Add(time.Hour).Unix()}
	maps.Copy(claims, own)
	return claims
}

// Sign makes a token with the provider's key.
func (s *Server) Sign(claims Claims) string {
	token, err := jwt.NewWithClaims(jwt.SigningMethodES256, claims).SignedString(s.key)
	if err != nil {
		s.t.Error(err)
	}
	return token
}

func writeJSON[T any](w http.ResponseWriter, status int, body T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body)
}

func (s *Server) serveKeys(w http.ResponseWriter, _ *http.Request) {
	writeJSON(w, http.StatusOK, jose.JSONWebKeySet{Keys: []jose.JSONWebKey{{Key: s.key.Public(), Use: "sig"}}})
}

func (s *Server) serveDiscovery(w http.ResponseWriter, _ *http.Request) {
	writeJSON(w, http.StatusOK, map[string]string{
		"issuer":                 s.Issuer,
		"jwks_uri":               s.Issuer + s.kind.keysPath,
		"authorization_endpoint": s.URL + "/authorize",
		"token_endpoint":         s.URL + "/token",
		"userinfo_endpoint":      s.URL + "/userinfo",
	})
}

func (s *Server) serveAuthorize(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	code := rand.Text()
	s.grants[code] = grant{person: s.atKeyboard, nonce: r.FormValue("nonce"), challenge: r.FormValue("code_challenge")}
	answer := url.Values{"code": {code}, "state": {r.FormValue("state")}}
	http.Redirect(w, r, r.FormValue("redirect_uri")+"?"+answer.Encode(), http.StatusFound)
}

func (s *Server) serveToken(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	id, secret, isInHeader := r.BasicAuth()
	if !isInHeader {
		id = r.FormValue("client_id")
		secret = r.FormValue("client_secret")
	}
	if id != s.ClientID || secret != s.ClientSecret {
		writeJSON(w, http.StatusUnauthorized, Claims{"error": "invalid_client"})
		return
	}
	granted, exists := s.grants[r.FormValue("code")]
	delete(s.grants, r.FormValue("code"))
	if !exists || granted.challenge != oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier")) {
		writeJSON(w, http.StatusBadRequest, Claims{"error": "invalid_grant"})
		return
	}

	accessToken := rand.Text()
	s.grants[accessToken] = granted
	idToken := s.claims(granted.person, s.kind.idToken(granted.person))
	idToken["nonce"] = granted.nonce
	writeJSON(w, http.StatusOK, Claims{"token_type": "Bearer", "access_token": accessToken, "id_token": s.Sign(idToken)})
}

func (s *Server) serveUserInfo(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	granted, exists := s.grants[strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")]
	switch {
	case s.isUserInfoDown:
		w.WriteHeader(http.StatusServiceUnavailable)
	case !exists:
		w.WriteHeader(http.StatusUnauthorized)
	default:
		claims := s.kind.userInfo(granted.person)
		claims["sub"] = granted.person.Subject
		writeJSON(w, http.StatusOK, claims)
	}
}
