package idp

import (
	"errors"
	"maps"
	"net"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/oauth2-proxy/mockoidc"
)

const secret = "a-shared-secret-of-at-least-32-bytes"

// issuer is a real OpenID provider on loopback, with a clock that tests move.
type issuer struct {
	*mockoidc.MockOIDC
	t           *testing.T
	down        atomic.Bool
	requests    atomic.Int64
	clockOffset atomic.Int64
	mu          sync.Mutex // guards Keypair
}

func startIssuer(t *testing.T) *issuer {
	t.Parallel()
	server, err := mockoidc.NewServer(nil)
	must(t, err)
	i := &issuer{MockOIDC: server, t: t}
	must(t, server.AddMiddleware(func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			i.mu.Lock()
			defer i.mu.Unlock()
			i.requests.Add(1)
			if i.down.Load() {
				http.Error(w, "down", http.StatusBadGateway)
				return
			}
			next.ServeHTTP(w, r)
		})
	}))
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	must(t, server.Start(listener, nil))
	t.Cleanup(func() { must(t, server.Server.Close()) })
	return i
}

func (i *issuer) now() time.Time          { return time.Now().Add(time.Duration(i.clockOffset.Load())) }
func (i *issuer) advance(d time.Duration) { i.clockOffset.Add(int64(d)) }

// provider fills in this issuer, its client and its clock.
func (i *issuer) provider(config Config) *Provider {
	config.Issuer = i.Issuer()
	config.ClientID = i.ClientID
	config.ClientSecret = i.ClientSecret
	config.Now = i.now
	return newProvider(i.t, config)
}

func newProvider(t *testing.T, config Config) *Provider {
	p, err := New(config)
	must(t, err)
	return p
}

// claims are valid ones with changes, of which nil removes a claim.
func (i *issuer) claims(changes jwt.MapClaims) jwt.MapClaims {
	c := jwt.MapClaims{"iss": i.Issuer(), "aud": i.ClientID, "sub": "ana", "exp": i.now().Add(100 * time.Hour).Unix()}
	maps.Copy(c, changes)
	for name, value := range changes {
		if value == nil {
			delete(c, name)
		}
	}
	return c
}

func (i *issuer) token(changes jwt.MapClaims) string {
	i.mu.Lock()
	defer i.mu.Unlock()
	token, err := i.Keypair.SignJWT(i.claims(changes))
	must(i.t, err)
	return token
}

func (i *issuer) rotateKeys() {
	keypair, err := mockoidc.RandomKeypair(2048)
	must(i.t, err)
	i.mu.Lock()
	defer i.mu.Unlock()
	i.Keypair = keypair
}

func sign[Key any](t *testing.T, method jwt.SigningMethod, key Key, c jwt.MapClaims) string {
	token, err := jwt.NewWithClaims(method, c).SignedString(key)
	must(t, err)
	return token
}

func expectAccepted(t *testing.T, p *Provider, token string) Identity {
	t.Helper()
	identity, err := p.Verify(t.Context(), token)
	must(t, err)
	return identity
}

func expectRefused(t *testing.T, p *Provider, token string, kind error, cause string) {
	t.Helper()
	identity, err := p.Verify(t.Context(), token)
	expectError(t, identity, err, kind, cause)
}

func expectError(t *testing.T, identity Identity, err, kind error, cause string) {
	t.Helper()
	if identity != (Identity{}) || !errors.Is(err, kind) || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %+v and %v, want %q with %q", identity, err, kind, cause)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
