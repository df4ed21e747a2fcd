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

func claimsOf(subject, email string, changes ...jwt.MapClaims) jwt.MapClaims {
	claims := jwt.MapClaims{
		"iss": "https://project.example/auth/v1", "aud": "authenticated", "exp": time.Now().Add(time.Hour).Unix(),
		"sub": subject, "email": email, "email_verified": true,
	}
	for _, change := range changes {
		maps.Copy(claims, change)
	}
	return claims
}

func signed[Key any](n *Node, method jwt.SigningMethod, key Key, claims jwt.MapClaims) *Client {
	token, err := jwt.NewWithClaims(method, claims).SignedString(key)
	if err != nil {
		n.T.Fatal(err)
	}
	return bearer(n, token)
}

// fromSupabase has an HS256 token.
func fromSupabase(n *Node, subject, email string, changes ...jwt.MapClaims) *Client {
	return signed(n, jwt.SigningMethodHS256, []byte(sharedSecret), claimsOf(subject, email, changes...))
}

func in(organization string, c *Client) *Client {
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
		fromSupabase(n, "ana", "ana.ruiz@example.com", unverified),
		fromSupabase(n, "ana", "ana.ruiz@example.com", jwt.MapClaims{"aud": "another"}),
		fromSupabase(n, "ana", "ana.ruiz@example.com", jwt.MapClaims{"exp": time.Now().Unix() - 1}),
		signed(n, jwt.SigningMethodHS256, []byte(sharedSecret+"!"), claimsOf("ana", "ana.ruiz@example.com")),
		signed(n, jwt.SigningMethodHS512, []byte(sharedSecret), claimsOf("ana", "ana.ruiz@example.com")),
		signed(n, jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType, claimsOf("ana", "ana.ruiz@example.com")),
		fromSupabase(n, "ben", "family@example.com"),
		fromSupabase(n, "stranger", "stranger@example.com"),
	} {
		c.Fails(domain.Unauthenticated, whoAmI, nil)
	}

	session := fromSupabase(n, "ana", " ana.ruiz@example.COM")
	expectUser(session, ana)
	expectUser(fromSupabase(n, "ana", "admin@example.com"), ana)
	fromSupabase(n, "another", "ana.ruiz@example.com").Fails(domain.Unauthenticated, whoAmI, nil)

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
	ben, elsewhere := n.Admin.NewUser("Ben", "member", Vars{"email": "ben@example.com"}), jwt.MapClaims{"iss": "https://another.example/auth/v1"}
	expectUser(fromSupabase(n, "1", "admin@example.com"), n.Admin)
	fromSupabase(n, "1", "stranger@example.com", elsewhere).Fails(domain.Unauthenticated, whoAmI, nil)

	// The other issuer is accepted, and its subject can be someone else.
	expectUser(fromSupabase(n, "1", "ben@example.com", elsewhere), ben)
	expectUser(fromSupabase(n, "1", "stranger@example.com"), n.Admin)
}

func TestTheOperatorsWordVerifiesAddresses(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret, func(c *Config) { c.OIDCTrustEmails = true })
	expectUser(fromSupabase(n, "admin", "admin@example.com", unverified), n.Admin)
}

func TestXOrganizationPicksAmongAccounts(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	accounts, c := []*Client{n.Admin, n.NewOrganization("Next door")}, fromSupabase(n, "admin", "admin@example.com")
	for range 2 {
		c.Fails(domain.Unauthenticated, whoAmI, nil)
		in("nonsense", c).Fails(domain.Unauthenticated, whoAmI, nil)
		in(n.Admin.ID, c).Fails(domain.Unauthenticated, whoAmI, nil)
		for _, account := range accounts {
			expectUser(in(account.OrganizationID, c), account)
		}
	}
	expectUser(in(accounts[1].OrganizationID, n.Admin), n.Admin)

	n.Admin.NewUser("Next", "admin").Must(updateUser, Input(Vars{"id": n.Admin.ID, "isActive": false}))
	expectUser(c, accounts[1])
	in(n.Admin.OrganizationID, c).Fails(domain.Unauthenticated, whoAmI, nil)
}

func TestASocketTakesAJWTUntilItExpires(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	nextDoor, c := n.NewOrganization("Next door"), fromSupabase(n, "admin", "admin@example.com")
	if code := c.Connect().CloseCode(); code != 4403 {
		t.Errorf("with two accounts and no choice, the socket closed with %d", code)
	}
	Equal(t, c.Connect(Vars{"x-organization": n.Admin.OrganizationID}).Subscribe(whoAmI, nil).Next().Get("id"), `"`+n.Admin.ID+`"`)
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
	eva := fromSupabase(n, "eva", "eva@example.com", jwt.MapClaims{"role": "admin", "user_metadata": Vars{"full_name": "Eva"}})
	in(home, eva).Fails(domain.Unauthenticated, whoAmI, nil)
	n.Admin.Must(allowSignUp, nil)
	eva.Fails(domain.Unauthenticated, whoAmI, nil)

	var first sync.WaitGroup
	for range 6 {
		first.Go(func() {
			if response := in(home, eva).Do(whoAmI, nil); response.Get("data.viewer.name").String() != "Eva" {
				t.Errorf("a first request gave %s", response.Body)
			}
		})
	}
	first.Wait()
	Equal(t, n.Admin.Must(`{ users { nodes { email } } }`, nil).Get("users.nodes.#.email"), `["admin@example.com", "eva@example.com"]`)
	Equal(t, eva.Must(`{ viewer { role { key } permissions { level } } documents { totalCount } }`, nil).
		Get(`[viewer.role,viewer.permissions.#(level!="BLOCK")#,viewer.permissions.#,documents.totalCount]`), `[null, [], 9, 0]`)

	for _, stranger := range []*Client{fromSupabase(n, "a", "admin@example.com", unverified), fromSupabase(n, "b", "eva@example.com"), fromSupabase(n, "c", "")} {
		Equal(t, in(home, stranger).Must(`{ viewer { email role { key } } }`, nil), `{"viewer": {"email": null, "role": null}}`)
	}

	left, back := n.Admin.NewUser("Left", "member", Vars{"email": "left@example.com"}), in(home, fromSupabase(n, "left", "left@example.com"))
	n.Admin.Must(updateUser, Input(Vars{"id": left.ID, "isActive": false}))
	back.Fails(domain.Unauthenticated, whoAmI, nil)
	n.Admin.Must(updateUser, Input(Vars{"id": left.ID, "isActive": true}))
	expectUser(back, left)
}
