package authn_test

import (
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/oauth2-proxy/mockoidc"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// issuer is a real OpenID provider on loopback, with a node that trusts it.
type issuer struct {
	*mockoidc.MockOIDC
	node *Node
	// mu guards Keypair.
	mu sync.Mutex
}

func startIssuer(t *testing.T) *issuer {
	server, err := mockoidc.NewServer(nil)
	must(t, err)
	i := &issuer{MockOIDC: server}
	must(t, server.AddMiddleware(func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			i.mu.Lock()
			defer i.mu.Unlock()
			next.ServeHTTP(w, r)
		})
	}))
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	must(t, server.Start(listener, nil))
	t.Cleanup(func() { _ = server.Server.Close() })
	i.node = Start(t, func(c *Config) {
		c.OIDCIssuer = i.Issuer()
		c.OIDCClientID = i.ClientID
		c.OIDCClientSecret = i.ClientSecret
	})
	return i
}

func (i *issuer) adminClient(t *testing.T, changes jwt.MapClaims) *Client {
	i.mu.Lock()
	defer i.mu.Unlock()
	claims := newClaims("admin", "admin@example.com", jwt.MapClaims{"iss": i.Issuer(), "aud": i.ClientID}, changes)
	token, err := i.Keypair.SignJWT(claims)
	must(t, err)
	return clientWithToken(i.node, token)
}

func (i *issuer) rotateKeys(t *testing.T) {
	keypair, err := mockoidc.RandomKeypair(2048)
	must(t, err)
	i.mu.Lock()
	defer i.mu.Unlock()
	i.Keypair = keypair
}

func TestOIDCTokensFollowTheProvidersKeys(t *testing.T) {
	t.Parallel()
	i := startIssuer(t)
	n := i.node
	old := i.adminClient(t, nil)
	for _, c := range []*Client{
		i.adminClient(t, jwt.MapClaims{"aud": "another"}),
		i.adminClient(t, jwt.MapClaims{"iss": i.Issuer() + "/another"}),
		i.adminClient(t, jwt.MapClaims{"exp": nil}),
		supabaseClient(n, "admin", "admin@example.com", jwt.MapClaims{"iss": i.Issuer(), "aud": i.ClientID}),
	} {
		c.Fails(domain.Unauthenticated, whoAmI, nil)
	}
	expectUser(old, n.Admin)

	i.rotateKeys(t)
	current := i.adminClient(t, nil)
	expectUser(current, n.Admin)
	old.Fails(domain.Unauthenticated, whoAmI, nil)

	i.rotateKeys(t)
	must(t, i.Server.Close())
	expectUser(current, n.Admin)
	i.adminClient(t, nil).Fails(domain.Unavailable, whoAmI, nil)
	n.Advance(time.Hour)
	current.Fails(domain.Unauthenticated, whoAmI, nil)
	if strings.Contains(n.Logs(), current.Token) {
		t.Error("a token is in the log")
	}
}

// followRedirects follows redirects with a new browser's cookies, until one leads to the path.
func followRedirects(t *testing.T, from, until string) *url.URL {
	t.Helper()
	jar, err := cookiejar.New(nil)
	must(t, err)
	browser := http.Client{Jar: jar, CheckRedirect: func(r *http.Request, _ []*http.Request) error {
		if r.URL.Path == until {
			return http.ErrUseLastResponse
		}
		return nil
	}}
	response, err := browser.Get(from)
	must(t, err)
	defer response.Body.Close()
	to, err := response.Location()
	must(t, err)
	return to
}

func TestABrowserSignsInWithTheProvider(t *testing.T) {
	t.Parallel()
	i := startIssuer(t)
	n := i.node
	start := n.Anonymous().Must(`{ server { identityProviderUrl } }`, nil).Get("server.identityProviderUrl").String()
	visit := func(name, query string) string {
		i.QueueUser(&mockoidc.MockUser{Subject: name, Email: name + "@example.com", EmailVerified: true})
		return followRedirects(t, start+query, "/sign-in").Fragment
	}
	redeemCode := func(fragment string) *Client {
		code := Vars{"code": strings.TrimPrefix(fragment, "code=")}
		defer n.Anonymous().Fails(domain.Unauthenticated, signIn, code)
		return clientWithToken(n, n.Anonymous().Must(signIn, code).Get("signIn.secret").String())
	}
	session := redeemCode(visit("admin", ""))
	expectUser(session, n.Admin)

	if got := visit("eva", "?organization="+n.Admin.OrganizationID); got != "error=no_account" {
		t.Errorf("a stranger came back with %s", got)
	}
	n.Admin.Must(allowSignUp, nil)
	eva := redeemCode(visit("eva", "?organization="+n.Admin.OrganizationID))
	Equal(t, eva.Must(whoAmI, nil).Get("viewer.email"), `"eva@example.com"`)

	callback := followRedirects(t, start, "/auth/callback")
	if got := followRedirects(t, callback.String(), "/sign-in").Fragment; got != "error=denied" {
		t.Errorf("an answer that another browser had asked for gave %s", got)
	}
	n.Advance(12 * time.Hour)
	session.Fails(domain.Unauthenticated, whoAmI, nil)
}

func TestWithoutAProviderNoBrowserIsSentAnywhere(t *testing.T) {
	t.Parallel()
	n := Start(t)
	if status := Fetch(http.MethodGet, n.URL+"/auth/start", nil, nil).Status; status != http.StatusNotFound {
		t.Errorf("/auth/start gave %d", status)
	}
	if got := followRedirects(t, n.URL+"/auth/callback?code=a&state=b", "/sign-in").Fragment; got != "error=denied" {
		t.Errorf("/auth/callback gave %s", got)
	}
}
