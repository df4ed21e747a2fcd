package idp

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
)

func TestSettings(t *testing.T) {
	none := newProvider(t, Config{TrustEmails: true})
	equal(t, none, nil)
	equal(t, none.CanSignInBrowsers(), false)
	refuses(t, none, "a.b.c", ErrInvalid, "configured")

	const issuer = "https://id.example"
	for cause, config := range map[string]Config{
		"issuer is missing":  {Audience: "app"},
		"at least 32":        {Secret: "short"},
		"needs a client id":  {Issuer: issuer, Audience: "app", ClientSecret: "s"},
		"an audience":        {Issuer: issuer},
		"the JWKS address":   {Issuer: issuer, Audience: "app", JWKSURL: "keys.json"},
		`"id.example" is no`: {Issuer: "id.example", Audience: "app"},
	} {
		if _, err := New(config); !strings.Contains(fmt.Sprint(err), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestTokenNamesItsOwner(t *testing.T) {
	i := startIssuer(t)
	expiry := time.Now().Add(time.Hour).Truncate(time.Second).UTC()
	token := i.token(jwt.MapClaims{
		"aud": []string{"other", "api"}, "exp": expiry.Unix(), "nbf": time.Now().Add(clockSkew / 2).Unix(),
		"email": " Ana.Ruiz@Example.com", "email_verified": true, "given_name": "Ana\x00", "family_name": "Ruiz", "user_metadata": 7,
	})
	p := i.provider(Config{Audience: "api"})
	equal(t, accepts(t, p, token), Identity{i.Issuer(), "ana", "ana.ruiz@example.com", "Ana Ruiz", true, expiry})
	refuses(t, p, i.token(nil), ErrInvalid, "another audience")
	i.pass(time.Hour)
	refuses(t, p, token, ErrInvalid, "expired")
}

func TestWrongTokensCostNoRequest(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	publicKey, err := x509.MarshalPKIXPublicKey(i.Keypair.PublicKey)
	must(t, err)
	for token, cause := range map[string]string{
		i.token(jwt.MapClaims{"aud": "other"}):                                                       "another audience",
		i.token(jwt.MapClaims{"aud": nil}):                                                           "another audience",
		i.token(jwt.MapClaims{"iss": i.Issuer() + "/"}):                                              "another issuer",
		i.token(jwt.MapClaims{"exp": time.Now().Unix()}):                                             "expired",
		i.token(jwt.MapClaims{"exp": nil}):                                                           "no expiry",
		i.token(jwt.MapClaims{"exp": "never"}):                                                       "malformed",
		i.token(jwt.MapClaims{"nbf": i.now().Add(time.Hour).Unix()}):                                 "not valid yet",
		i.token(jwt.MapClaims{"sub": nil}):                                                           "nobody",
		i.token(jwt.MapClaims{"sub": "a\x00"}):                                                       "malformed",
		i.token(jwt.MapClaims{"pad": strings.Repeat("x", 64<<10)}):                                   "64 KiB",
		sign(t, jwt.SigningMethodHS256, publicKey, i.claims(jwt.MapClaims{"aud": supabaseAudience})): "no shared secret",
		sign(t, jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType, i.claims(nil)):              "algorithm",
		"": "not a JWT", "a.b.c": "not a JWT",
	} {
		refuses(t, p, token, ErrInvalid, cause)
	}
	equal(t, i.requests.Load(), 0)
}

func TestWrongSignatures(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	own, other := i.token(nil), i.token(jwt.MapClaims{"sub": "admin"})
	forged := other[:strings.LastIndex(other, ".")] + own[strings.LastIndex(own, "."):]
	refuses(t, p, forged, ErrInvalid, "signature")
	refuses(t, p, sign(t, jwt.SigningMethodPS256, i.Keypair.PrivateKey, i.claims(nil)), ErrInvalid, "signature")

	before := i.requests.Load()
	var crowd sync.WaitGroup
	for range 200 {
		crowd.Go(func() { refuses(t, p, forged, ErrInvalid, "signature") })
	}
	crowd.Wait()
	if requests := i.requests.Load() - before; requests > 20 {
		t.Errorf("200 forged tokens caused %d requests", requests)
	}
}

func TestWhatVerifiesAnAddress(t *testing.T) {
	i := startIssuer(t)
	wary, trusting := i.provider(Config{}), i.provider(Config{TrustEmails: true})
	const email = "kim@example.com"
	for _, c := range []struct {
		claims         jwt.MapClaims
		wary, trusting bool
	}{
		{jwt.MapClaims{"email": email, "email_verified": true}, true, true},
		{jwt.MapClaims{"email": email, "email_verified": "true"}, true, true},
		{jwt.MapClaims{"email": email, "email_verified": "false"}, false, true},
		{jwt.MapClaims{"email": email, "Email_Verified": true}, false, true},
		{jwt.MapClaims{"email": email, "user_metadata": jwt.MapClaims{"email_verified": true}}, false, true},
		{jwt.MapClaims{"email_verified": true, "user_metadata": jwt.MapClaims{"email": email}}, false, false},
		{jwt.MapClaims{"email": "\u212Aim@example.com", "email_verified": true}, false, false},
	} {
		token := i.token(c.claims)
		if accepts(t, wary, token).EmailVerified != c.wary || accepts(t, trusting, token).EmailVerified != c.trusting {
			t.Errorf("%v: want %v, and %v when trusted", c.claims, c.wary, c.trusting)
		}
	}
}

func TestKeyRotation(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	first := i.token(nil)
	accepts(t, p, first)
	accepts(t, p, first)
	equal(t, i.requests.Load(), 2)

	i.rotate()
	second := i.token(nil)
	accepts(t, p, second)
	refuses(t, p, first, ErrInvalid, "signature")

	i.rotate() // Withdrawn, and no token of the new key is ever seen.
	i.pass(freshFor)
	refuses(t, p, second, ErrInvalid, "signature")
}

func TestOutage(t *testing.T) {
	i := startIssuer(t)
	i.down.Store(true)
	p, token := i.provider(Config{}), i.token(nil)
	equal(t, i.requests.Load(), 0)
	refuses(t, p, token, ErrUnavailable, "502")
	i.down.Store(false)
	accepts(t, p, token)

	i.down.Store(true)
	i.pass(time.Hour)
	accepts(t, p, token)
	accepts(t, p, token)
	i.rotate()
	refuses(t, p, i.token(nil), ErrUnavailable, "502")
	i.pass(usableFor)
	refuses(t, p, token, ErrUnavailable, "502")
}

func TestKeysWithoutDiscovery(t *testing.T) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(t, err)
	public, err := jose.JSONWebKey{Key: key.Public()}.MarshalJSON()
	must(t, err)
	keys := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprintf(w, `{"keys":[{"kty":"future"},%s]}`, public)
	}))
	defer keys.Close()
	p := newProvider(t, Config{Issuer: "acme", Audience: "api", JWKSURL: keys.URL})
	c := jwt.MapClaims{"iss": "acme", "aud": "api", "sub": "ana", "exp": time.Now().Add(time.Hour).Unix()}
	equal(t, accepts(t, p, sign(t, jwt.SigningMethodES256, key, c)).Subject, "ana")
	equal(t, p.CanSignInBrowsers(), false)
}

func TestSupabase(t *testing.T) {
	i := startIssuer(t)
	token := func(changes jwt.MapClaims) string {
		if changes["aud"] == nil {
			changes["aud"] = supabaseAudience
		}
		return sign(t, jwt.SigningMethodHS256, []byte(secret), i.claims(changes))
	}
	p := newProvider(t, Config{Secret: secret})
	identity := accepts(t, p, token(jwt.MapClaims{
		"email": "ana@example.com", "user_metadata": jwt.MapClaims{"full_name": "Ana Ruiz", "email_verified": true},
	}))
	equal(t, identity, Identity{i.Issuer(), "ana", "ana@example.com", "Ana Ruiz", false, identity.ExpiresAt})
	equal(t, accepts(t, p, token(jwt.MapClaims{"iss": nil})).Issuer, unnamedIssuer)

	valid := i.claims(jwt.MapClaims{"aud": supabaseAudience})
	refuses(t, p, token(jwt.MapClaims{"aud": "other"}), ErrInvalid, "another audience")
	refuses(t, p, token(jwt.MapClaims{"sub": nil, "role": "service_role"}), ErrInvalid, "nobody")
	refuses(t, p, token(jwt.MapClaims{"is_anonymous": true}), ErrInvalid, "nobody")
	refuses(t, p, sign(t, jwt.SigningMethodHS256, []byte(secret+"!"), valid), ErrInvalid, "signature")
	refuses(t, p, sign(t, jwt.SigningMethodHS512, []byte(secret), valid), ErrInvalid, "algorithm")
	refuses(t, p, i.token(valid), ErrInvalid, "algorithm")

	both := newProvider(t, Config{Secret: secret, Issuer: i.Issuer()})
	accepts(t, both, token(valid))
	accepts(t, both, i.token(valid))
	refuses(t, both, token(jwt.MapClaims{"iss": "other"}), ErrInvalid, "another issuer")
}
