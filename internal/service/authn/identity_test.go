package authn_test

import (
	"maps"
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	sharedSecret = "a-shared-secret-of-at-least-32-bytes"
	allowSignUp  = `mutation { updateOrganization(input: {allowSelfSignUp: true}) { __typename } }`
)

func withSecret(c *Config) { c.JWTSecret = sharedSecret }

func newClaims(subject, email string, changes ...jwt.MapClaims) jwt.MapClaims {
	claims := jwt.MapClaims{
		"iss": "https://project.example/auth/v1", "aud": "authenticated", "exp": time.Now().Add(time.Hour).Unix(),
		"sub": subject, "email": email, "email_verified": true,
	}
	for _, change := range changes {
		maps.Copy(claims, change)
	}
	return claims
}

func clientWithJWT[Key any](n *Node, method jwt.SigningMethod, key Key, claims jwt.MapClaims) *Client {
	token, err := jwt.NewWithClaims(method, claims).SignedString(key)
	if err != nil {
		n.T.Fatal(err)
	}
	return clientWithToken(n, token)
}

// supabaseClient has an HS256 token.
func supabaseClient(n *Node, subject, email string, changes ...jwt.MapClaims) *Client {
	return clientWithJWT(n, jwt.SigningMethodHS256, []byte(sharedSecret), newClaims(subject, email, changes...))
}

func inOrganization(organization string, c *Client) *Client {
	return &Client{T: c.T, URL: c.URL, Token: c.Token, Header: http.Header{"X-Organization": {organization}}}
}

var unverified = jwt.MapClaims{"email_verified": nil, "user_metadata": Vars{"email_verified": true}}

func TestAnIdentityIsLinkedOnceByVerifiedAddress(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	ana := n.Admin.NewUser("Ana", "member", Vars{"email": "Ana.Ruiz@Example.com"})
	n.Admin.NewUser("Ben", "member", Vars{"email": "family@example.com"})
	n.Admin.NewUser("Eva", "member", Vars{"email": "family@example.com"})
	for _, c := range []*Client{
		supabaseClient(n, "ana", "ana.ruiz@example.com", unverified),
		supabaseClient(n, "ana", "ana.ruiz@example.com", jwt.MapClaims{"aud": "another"}),
		supabaseClient(n, "ana", "ana.ruiz@example.com", jwt.MapClaims{"exp": time.Now().Unix() - 1}),
		clientWithJWT(n, jwt.SigningMethodHS256, []byte(sharedSecret+"!"), newClaims("ana", "ana.ruiz@example.com")),
		clientWithJWT(n, jwt.SigningMethodHS512, []byte(sharedSecret), newClaims("ana", "ana.ruiz@example.com")),
		clientWithJWT(n, jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType, newClaims("ana", "ana.ruiz@example.com")),
		supabaseClient(n, "ben", "family@example.com"),
		supabaseClient(n, "stranger", "stranger@example.com"),
	} {
		c.Fails(domain.Unauthenticated, whoAmI, nil)
	}

	session := supabaseClient(n, "ana", " ana.ruiz@example.COM")
	expectUser(session, ana)
	expectUser(supabaseClient(n, "ana", "admin@example.com"), ana)
	supabaseClient(n, "another", "ana.ruiz@example.com").Fails(domain.Unauthenticated, whoAmI, nil)

	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"userId": ana.ID}}, Vars{"requireVerifiedIdentity": true})
	session.Sign(d)
	Equal(t, session.Version(d, "viewerSignature { authentication verifiedEmail }").Get("viewerSignature"),
		`{"authentication": "IDENTITY_PROVIDER", "verifiedEmail": "ana.ruiz@example.com"}`)
	n.Admin.Must(updateUser, Input(Vars{"id": ana.ID, "isActive": false}))
	session.Fails(domain.Unauthenticated, whoAmI, nil)
}

func TestASubjectIsLinkedOnlyUnderItsIssuer(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	ben := n.Admin.NewUser("Ben", "member", Vars{"email": "ben@example.com"})
	elsewhere := jwt.MapClaims{"iss": "https://another.example/auth/v1"}
	expectUser(supabaseClient(n, "1", "admin@example.com"), n.Admin)
	supabaseClient(n, "1", "stranger@example.com", elsewhere).Fails(domain.Unauthenticated, whoAmI, nil)

	// The other issuer is accepted, and its subject can be someone else.
	expectUser(supabaseClient(n, "1", "ben@example.com", elsewhere), ben)
	expectUser(supabaseClient(n, "1", "stranger@example.com"), n.Admin)
}

func TestTheOperatorsWordVerifiesAddresses(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret, func(c *Config) { c.OIDCTrustEmails = true })
	expectUser(supabaseClient(n, "admin", "admin@example.com", unverified), n.Admin)
}

func TestXOrganizationPicksAmongAccounts(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	accounts := []*Client{n.Admin, n.NewOrganization("Next door")}
	c := supabaseClient(n, "admin", "admin@example.com")
	for range 2 {
		c.Fails(domain.Unauthenticated, whoAmI, nil)
		inOrganization("nonsense", c).Fails(domain.Unauthenticated, whoAmI, nil)
		inOrganization(n.Admin.ID, c).Fails(domain.Unauthenticated, whoAmI, nil)
		for _, account := range accounts {
			expectUser(inOrganization(account.OrganizationID, c), account)
		}
	}
	expectUser(inOrganization(accounts[1].OrganizationID, n.Admin), n.Admin)

	n.Admin.NewUser("Next", "admin").Must(updateUser, Input(Vars{"id": n.Admin.ID, "isActive": false}))
	expectUser(c, accounts[1])
	inOrganization(n.Admin.OrganizationID, c).Fails(domain.Unauthenticated, whoAmI, nil)
}

func TestAPersonListsTheirAccountsBeforeChoosingOne(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	n.Admin.Must(`mutation { updateOrganization(input: {name: "Elm Court"}) { __typename } }`, nil)
	nextDoor := n.NewOrganization("Next door")
	closed := n.NewOrganization("Closed")
	closed.NewUser("Next", "admin").Must(updateUser, Input(Vars{"id": closed.ID, "isActive": false}))
	expectAccounts := func(c *Client, want string) {
		t.Helper()
		accounts := c.Must(`{ accounts { organizationName isCurrent } }`, nil)
		Equal(t, accounts.Get("accounts.#.[organizationName,isCurrent]"), want)
	}

	c := supabaseClient(n, "admin", "admin@example.com")
	expectAccounts(c, `[["Elm Court", false], ["Next door", false]]`)
	expectAccounts(inOrganization(nextDoor.OrganizationID, c), `[["Elm Court", false], ["Next door", true]]`)
	expectAccounts(c, `[["Elm Court", false], ["Next door", true]]`)

	expectAccounts(n.SignedIn(n.Admin), `[["Elm Court", true], ["Next door", false]]`)

	// An issued token has proved no address.
	expectAccounts(n.Admin, `[["Elm Court", true]]`)
	n.Anonymous().Fails(domain.Unauthenticated, `{ accounts { organizationName } }`, nil)
	supabaseClient(n, "stranger", "eva@example.com").Fails(domain.Unauthenticated, `{ accounts { isCurrent } }`, nil)
}

func TestASocketTakesAJWTUntilItExpires(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	nextDoor := n.NewOrganization("Next door")
	c := supabaseClient(n, "admin", "admin@example.com")
	if code := c.Connect().CloseCode(); code != 4403 {
		t.Errorf("with two accounts and no choice, the socket closed with %d", code)
	}
	Equal(t, c.Connect(Vars{"x-organization": n.Admin.OrganizationID}).Subscribe(whoAmI, nil).Next().Get("id"),
		`"`+n.Admin.ID+`"`)
	socket := c.Connect(Vars{"X-Organization": nextDoor.OrganizationID})
	Equal(t, socket.Subscribe(whoAmI, nil).Next().Get("id"), `"`+nextDoor.ID+`"`)

	events := socket.Subscribe(`subscription($after: String) { events(after: $after) { type } }`,
		Vars{"after": nextDoor.Must(`{ eventCursor }`, nil).Get("eventCursor").String()})
	nextDoor.NewUnit("Flat 1")
	Equal(t, events.Next(), `{"type": "unit.created"}`)
	n.Advance(time.Hour)
	nextDoor.NewUnit("Flat 2")
	if code := socket.CloseCode(); code != 4403 {
		t.Errorf("at the token's exp, the socket closed with %d", code)
	}
}

func TestSelfSignUp(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	home := n.Admin.OrganizationID
	n.Admin.Publish("Minutes", Vars{"isPublic": true})
	evasClaims := jwt.MapClaims{"role": "admin", "user_metadata": Vars{"full_name": "Eva"}}
	eva := supabaseClient(n, "eva", "eva@example.com", evasClaims)
	inOrganization(home, eva).Fails(domain.Unauthenticated, whoAmI, nil)
	n.Admin.Must(allowSignUp, nil)
	eva.Fails(domain.Unauthenticated, whoAmI, nil)

	var first sync.WaitGroup
	for range 6 {
		first.Go(func() {
			response := inOrganization(home, eva).Do(whoAmI, nil)
			if response.Get("data.viewer.name").String() != "Eva" {
				t.Errorf("a first request gave %s", response.Body)
			}
		})
	}
	first.Wait()
	Equal(t, n.Admin.Must(`{ users { nodes { email } } }`, nil).Get("users.nodes.#.email"),
		`["admin@example.com", "eva@example.com"]`)
	Equal(t, eva.Must(`{ viewer { role { key } permissions { level } } documents { totalCount } }`, nil).
		Get(`[viewer.role,viewer.permissions.#(level!="BLOCK")#,viewer.permissions.#,documents.totalCount]`), `[null, [], 9, 0]`)

	for _, stranger := range []*Client{
		supabaseClient(n, "a", "admin@example.com", unverified),
		supabaseClient(n, "b", "eva@example.com"),
		supabaseClient(n, "c", ""),
	} {
		Equal(t, inOrganization(home, stranger).Must(`{ viewer { email role { key } } }`, nil),
			`{"viewer": {"email": null, "role": null}}`)
	}

	left := n.Admin.NewUser("Left", "member", Vars{"email": "left@example.com"})
	back := inOrganization(home, supabaseClient(n, "left", "left@example.com"))
	n.Admin.Must(updateUser, Input(Vars{"id": left.ID, "isActive": false}))
	back.Fails(domain.Unauthenticated, whoAmI, nil)
	n.Admin.Must(updateUser, Input(Vars{"id": left.ID, "isActive": true}))
	expectUser(back, left)
}
