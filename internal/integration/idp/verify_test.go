package idp

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/json"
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
	expectRefused(t, none, "a.b.c", ErrInvalid, "configured")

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
		"aud":            []string{"other", "api"},
		"exp":            expiry.Unix(),
		"nbf":            time.Now().Add(clockSkew / 2).Unix(),
		"email":          " Ana.Ruiz@Example.com",
		"email_verified": true,
		"given_name":     "Ana\x00",
		"family_name":    "Ruiz",
		"user_metadata":  7,
	})
	p := i.provider(Config{Audience: "api"})
	want := Identity{i.Issuer(), "ana", "ana.ruiz@example.com", "Ana Ruiz", true, expiry, false}
	equal(t, expectAccepted(t, p, token), want)
	expectRefused(t, p, i.token(nil), ErrInvalid, "another audience")
	i.advance(time.Hour)
	expectRefused(t, p, token, ErrInvalid, "expired")
}

func TestWrongTokensCostNoRequest(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	publicKey, err := x509.MarshalPKIXPublicKey(i.Keypair.PublicKey)
	must(t, err)
	signedWithPublicKey := sign(t, jwt.SigningMethodHS256, publicKey, i.claims(jwt.MapClaims{"aud": supabaseAudience}))
	unsigned := sign(t, jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType, i.claims(nil))
	for token, cause := range map[string]string{
		i.token(jwt.MapClaims{"aud": "other"}):                       "another audience",
		i.token(jwt.MapClaims{"aud": nil}):                           "another audience",
		i.token(jwt.MapClaims{"iss": i.Issuer() + "/"}):              "another issuer",
		i.token(jwt.MapClaims{"exp": time.Now().Unix()}):             "expired",
		i.token(jwt.MapClaims{"exp": nil}):                           "no expiry",
		i.token(jwt.MapClaims{"exp": "never"}):                       "malformed",
		i.token(jwt.MapClaims{"nbf": i.now().Add(time.Hour).Unix()}): "not valid yet",
		i.token(jwt.MapClaims{"sub": nil}):                           "nobody",
		i.token(jwt.MapClaims{"sub": "a\x00"}):                       "malformed",
		i.token(jwt.MapClaims{"pad": strings.Repeat("x", 64<<10)}):   "64 KiB",
		signedWithPublicKey:                                          "no shared secret",
		unsigned:                                                     "algorithm",
		"":                                                           "not a JWT",
		"a.b.c":                                                      "not a JWT",
	} {
		expectRefused(t, p, token, ErrInvalid, cause)
	}
	equal(t, i.requests.Load(), 0)
}

func TestWrongSignatures(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	own := i.token(nil)
	other := i.token(jwt.MapClaims{"sub": "admin"})
	forged := other[:strings.LastIndex(other, ".")] + own[strings.LastIndex(own, "."):]
	expectRefused(t, p, forged, ErrInvalid, "signature")
	expectRefused(t, p, sign(t, jwt.SigningMethodPS256, i.Keypair.PrivateKey, i.claims(nil)), ErrInvalid, "signature")

	before := i.requests.Load()
	var wg sync.WaitGroup
	for range 200 {
		wg.Go(func() { expectRefused(t, p, forged, ErrInvalid, "signature") })
	}
	wg.Wait()
	if requests := i.requests.Load() - before; requests > 20 {
		t.Errorf("200 forged tokens caused %d requests", requests)
	}
}

func TestWhatVerifiesAnAddress(t *testing.T) {
	i := startIssuer(t)
	strict := i.provider(Config{})
	trusting := i.provider(Config{TrustEmails: true})
	const email = "kim@example.com"
	for _, c := range []struct {
		claims   jwt.MapClaims
		strict   bool
		trusting bool
	}{
		{jwt.MapClaims{"email": email, "email_verified": true}, true, true},
		{jwt.MapClaims{"email": email, "email_verified": "true"}, true, true},
		{jwt.MapClaims{"email": email, "email_verified": "false"}, false, false},
		{jwt.MapClaims{"email": email, "email_verified": false}, false, false},
		{jwt.MapClaims{"email": email, "email_verified": 0}, false, false},
		{jwt.MapClaims{"email": email, "email_verified": json.RawMessage("null")}, false, true},
		{jwt.MapClaims{"email": email, "xms_edov": true}, true, true},
		{jwt.MapClaims{"email": email, "xms_edov": "1"}, true, true},
		{jwt.MapClaims{"email": email, "xms_edov": "0"}, false, false},
		{jwt.MapClaims{"email": email, "xms_edov": true, "email_verified": false}, false, false},
		{jwt.MapClaims{"email": email, "xms_edov": false, "email_verified": true}, false, false},
		{jwt.MapClaims{"email": email, "Email_Verified": true}, false, true},
		{jwt.MapClaims{"email": email, "user_metadata": jwt.MapClaims{"email_verified": true}}, false, true},
		{jwt.MapClaims{"email_verified": true, "user_metadata": jwt.MapClaims{"email": email}}, false, false},
		{jwt.MapClaims{"email": "\u212Aim@example.com", "email_verified": true}, false, false},
	} {
		token := i.token(c.claims)
		byStrict := expectAccepted(t, strict, token)
		byTrusting := expectAccepted(t, trusting, token)
		if byStrict.EmailVerified != c.strict || byTrusting.EmailVerified != c.trusting {
			t.Errorf("%v: want %v, and %v when trusted", c.claims, c.strict, c.trusting)
		}
	}
}

func TestUserInfoVerifiesOnlyItsOwnAddress(t *testing.T) {
	const ana, ben = "ana@example.com", "ben@example.com"
	for _, c := range []struct {
		idToken, userInfo claims
		email             string
		want              verdict
	}{
		{claims{Email: ana}, claims{Email: ana, EmailVerified: verified}, ana, verified},
		{claims{Email: ana}, claims{Email: ben, EmailVerified: verified}, ben, verified},
		{claims{Email: ana}, claims{EmailVerified: verified}, ana, unsaid},
		{claims{Email: ana}, claims{EmailVerified: denied}, ana, denied},
		{claims{DomainVerified: verified}, claims{Email: ana}, ana, unsaid},
		{claims{DomainVerified: denied}, claims{Email: ana, EmailVerified: verified}, ana, denied},
	} {
		merged := c.idToken.with(c.userInfo)
		equal(t, merged.email(), c.email)
		equal(t, merged.verdict(), c.want)
	}
}

func TestGoogleHasOneIssuerInTwoSpellings(t *testing.T) {
	i := startIssuer(t)
	// With the address of the keys given, the issuer is only compared, and never called.
	p := newProvider(t, Config{Issuer: googleIssuer, Audience: i.ClientID, JWKSURL: i.JWKSEndpoint()})
	equal(t, expectAccepted(t, p, i.token(jwt.MapClaims{"iss": "accounts.google.com"})).Issuer, googleIssuer)
	expectRefused(t, i.provider(Config{}), i.token(jwt.MapClaims{"iss": "accounts.google.com"}), ErrInvalid, "issuer")
}

func TestKeyRotation(t *testing.T) {
	i := startIssuer(t)
	p := i.provider(Config{})
	first := i.token(nil)
	expectAccepted(t, p, first)
	expectAccepted(t, p, first)
	equal(t, i.requests.Load(), 2)

	i.rotateKeys()
	second := i.token(nil)
	expectAccepted(t, p, second)
	expectRefused(t, p, first, ErrInvalid, "signature")

	i.rotateKeys() // Withdrawn, and no token of the new key is ever seen.
	i.advance(cacheTTL)
	expectRefused(t, p, second, ErrInvalid, "signature")
}

func TestOutage(t *testing.T) {
	i := startIssuer(t)
	i.down.Store(true)
	p := i.provider(Config{})
	token := i.token(nil)
	equal(t, i.requests.Load(), 0)
	expectRefused(t, p, token, ErrUnavailable, "502")
	i.down.Store(false)
	expectAccepted(t, p, token)

	i.down.Store(true)
	i.advance(time.Hour)
	expectAccepted(t, p, token)
	expectAccepted(t, p, token)
	i.rotateKeys()
	expectRefused(t, p, i.token(nil), ErrUnavailable, "502")
	i.advance(maxStaleAge)
	expectRefused(t, p, token, ErrUnavailable, "502")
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
	equal(t, expectAccepted(t, p, sign(t, jwt.SigningMethodES256, key, c)).Subject, "ana")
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
	identity := expectAccepted(t, p, token(jwt.MapClaims{
		"email": "ana@example.com", "user_metadata": jwt.MapClaims{"full_name": "Ana Ruiz", "email_verified": true},
	}))
	equal(t, identity, Identity{i.Issuer(), "ana", "ana@example.com", "Ana Ruiz", false, identity.ExpiresAt, false})
	equal(t, expectAccepted(t, p, token(jwt.MapClaims{"iss": nil})).Issuer, unnamedIssuer)

	valid := i.claims(jwt.MapClaims{"aud": supabaseAudience})
	expectRefused(t, p, token(jwt.MapClaims{"aud": "other"}), ErrInvalid, "another audience")
	expectRefused(t, p, token(jwt.MapClaims{"sub": nil, "role": "service_role"}), ErrInvalid, "nobody")
	expectRefused(t, p, token(jwt.MapClaims{"is_anonymous": true}), ErrInvalid, "nobody")
	expectRefused(t, p, sign(t, jwt.SigningMethodHS256, []byte(secret+"!"), valid), ErrInvalid, "signature")
	expectRefused(t, p, sign(t, jwt.SigningMethodHS512, []byte(secret), valid), ErrInvalid, "algorithm")
	expectRefused(t, p, i.token(valid), ErrInvalid, "algorithm")

	both := newProvider(t, Config{Secret: secret, Issuer: i.Issuer()})
	expectAccepted(t, both, token(valid))
	expectAccepted(t, both, i.token(valid))
	expectRefused(t, both, token(jwt.MapClaims{"iss": "other"}), ErrInvalid, "another issuer")
}
