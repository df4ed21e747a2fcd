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
	// keys guards Keypair.
	keys sync.Mutex
}

func startIssuer(t *testing.T) *issuer {
	server, err := mockoidc.NewServer(nil)
	must(t, err)
	i := &issuer{MockOIDC: server}
	must(t, server.AddMiddleware(func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			i.keys.Lock()
			defer i.keys.Unlock()
			next.ServeHTTP(w, r)
		})
	}))
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	must(t, server.Start(listener, nil))
	t.Cleanup(func() { _ = server.Server.Close() })
	i.node = Start(t, func(c *Config) {
		c.OIDCIssuer, c.OIDCClientID, c.OIDCClientSecret = i.Issuer(), i.ClientID, i.ClientSecret
	})
	return i
}

func (i *issuer) administrator(t *testing.T, changes jwt.MapClaims) *Client {
	i.keys.Lock()
	defer i.keys.Unlock()
	token, err := i.Keypair.SignJWT(claimsOf("admin", "admin@example.com", jwt.MapClaims{"iss": i.Issuer(), "aud": i.ClientID}, changes))
	must(t, err)
	return bearer(i.node, token)
}

func (i *issuer) rotate(t *testing.T) {
	keypair, err := mockoidc.RandomKeypair(2048)
	must(t, err)
	i.keys.Lock()
	defer i.keys.Unlock()
	i.Keypair = keypair
}

func TestOIDCTokensFollowTheProvidersKeys(t *testing.T) {
	t.Parallel()
	i := startIssuer(t)
	n, old := i.node, i.administrator(t, nil)
	for _, c := range []*Client{
		i.administrator(t, jwt.MapClaims{"aud": "another"}),
		i.administrator(t, jwt.MapClaims{"iss": i.Issuer() + "/another"}),
		i.administrator(t, jwt.MapClaims{"exp": nil}),
		fromSupabase(n, "admin", "admin@example.com", jwt.MapClaims{"iss": i.Issuer(), "aud": i.ClientID}),
	} {
		c.Fails(domain.Unauthenticated, whoAmI, nil)
	}
	expectUser(old, n.Admin)

	i.rotate(t)
	current := i.administrator(t, nil)
	expectUser(current, n.Admin)
	old.Fails(domain.Unauthenticated, whoAmI, nil)

	i.rotate(t)
	must(t, i.Server.Close())
	expectUser(current, n.Admin)
	i.administrator(t, nil).Fails(domain.Unavailable, whoAmI, nil)
	n.Advance(time.Hour)
	current.Fails(domain.Unauthenticated, whoAmI, nil)
	if strings.Contains(n.Logs(), current.Token) {
		t.Error("a token is in the log")
	}
}

// browse follows redirects with a new browser's cookies, until one leads to the path.
func browse(t *testing.T, from, until string) *url.URL {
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
		return browse(t, start+query, "/sign-in").Fragment
	}
	trade := func(fragment string) *Client {
		code := Vars{"code": strings.TrimPrefix(fragment, "code=")}
		defer n.Anonymous().Fails(domain.Unauthenticated, signIn, code)
		return bearer(n, n.Anonymous().Must(signIn, code).Get("signIn.secret").String())
	}
	session := trade(visit("admin", ""))
	expectUser(session, n.Admin)

	if got := visit("eva", "?organization="+n.Admin.OrganizationID); got != "error=no_account" {
		t.Errorf("a stranger came back with %s", got)
	}
	n.Admin.Must(allowSignUp, nil)
	Equal(t, trade(visit("eva", "?organization="+n.Admin.OrganizationID)).Must(whoAmI, nil).Get("viewer.email"), `"eva@example.com"`)

	if got := browse(t, browse(t, start, "/auth/callback").String(), "/sign-in").Fragment; got != "error=denied" {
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
	if got := browse(t, n.URL+"/auth/callback?code=a&state=b", "/sign-in").Fragment; got != "error=denied" {
		t.Errorf("/auth/callback gave %s", got)
	}
}
