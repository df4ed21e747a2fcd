package authn_test

import (
	"net/http"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	whoAmI      = `{ viewer { id name email } }`
	createToken = `mutation($input: CreateAccessTokenInput!) { createAccessToken(input: $input) { secret } }`
	revokeToken = `mutation($id: ID!) { revokeAccessToken(id: $id) { deletedId } }`
	listTokens  = `query($user: ID) { accessTokens(userId: $user) { label isCurrent } }`
	updateUser  = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { __typename } }`
	signIn      = `mutation($code: String!) { signIn(code: $code) { secret accessToken { expiresAt user { id } } } }`
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func clientWithToken(n *Node, token string) *Client {
	c := n.Anonymous()
	c.Token = token
	return c
}

func expectUser(c, want *Client) {
	c.T.Helper()
	Equal(c.T, c.Must(whoAmI, nil).Get("viewer.id"), `"`+want.ID+`"`)
}

func TestTokensThatDoNotWorkLookAlike(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "admin")
	left := n.Admin.NewUser("Left", "member")
	expiring := ana.NewToken(ana.ID, Vars{"expiresAt": nil})
	revoked := ana.NewToken(ana.ID)
	n.Advance(30*24*time.Hour - time.Hour)
	expectUser(expiring, ana)
	n.Advance(time.Hour)
	ana.Must(revokeToken, Vars{"id": revoked.TokenID})
	ana.Must(updateUser, Input(Vars{"id": left.ID, "isActive": false}))
	for _, token := range []string{
		expiring.Token, revoked.Token, left.Token, ana.Token + "A", "cs_", ana.TokenID, "a.b.c", "\xff",
	} {
		Equal(t, clientWithToken(n, token).Fails(domain.Unauthenticated, whoAmI, nil).Get("message"),
			`"The token is wrong, expired or revoked. Sign in again."`)
	}
	Equal(t, revoked.Must(`{ __typename server { identityProviderUrl } }`, nil),
		`{"__typename": "Query", "server": {"identityProviderUrl": null}}`)
	Equal(t, ana.Must(listTokens, nil).Get("accessTokens.#.isCurrent"), `[true]`)
	Equal(t, ana.Must(`query($id: ID!) { node(id: $id) { id } }`, Vars{"id": expiring.TokenID}), `{"node": null}`)

	ana.Fails(domain.NotFound, revokeToken, Vars{"id": revoked.TokenID})
	ana.Fails(domain.InvalidInput, createToken, Input(Vars{"userId": left.ID}))
	ana.Fails(domain.InvalidInput, createToken, Input(Vars{"userId": ana.ID, "expiresAt": "2020-01-01T00:00:00Z"}))
	ana.Fails(domain.LimitExceeded, createToken, Input(Vars{"userId": ana.ID, "label": strings.Repeat("a", 501)}))

	var stored string
	must(t, n.Superuser().QueryRow(t.Context(), `select string_agg(t::text || encode(secret_hash, 'escape'), '') from access_tokens t`).Scan(&stored))
	if strings.Contains(stored+n.Logs(), strings.TrimPrefix(ana.Token, "cs_")) {
		t.Error("a secret is in the database or the log")
	}
}

func TestWhoListsAndRevokesTokens(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	ben := n.Admin.NewUser("Ben", "member")
	phone := n.Admin.NewToken(ana.ID, Vars{"label": "Phone"})
	Equal(t, ana.Must(listTokens, nil).Get("accessTokens"),
		`[{"label": "Phone", "isCurrent": false}, {"label": "", "isCurrent": true}]`)
	ben.Fails(domain.Forbidden, listTokens, Vars{"user": ana.ID})
	ben.Fails(domain.NotFound, revokeToken, Vars{"id": phone.TokenID})
	n.Admin.SetLevel(ben, "admin", "VIEW")
	Equal(t, ben.Must(listTokens, Vars{"user": ana.ID}).Get("accessTokens.#"), `2`)
	ben.Fails(domain.Forbidden, revokeToken, Vars{"id": phone.TokenID})

	socket := phone.Connect()
	n.Admin.Must(revokeToken, Vars{"id": phone.TokenID})
	if code := socket.CloseCode(); code != 4403 {
		t.Errorf("the revoked token's socket closed with %d", code)
	}
	ana.Fails(domain.Unauthenticated, `mutation($id: ID!) { revokeAccessToken(id: $id) { deletedId } createUpload(input: {fileName: "a"}) { url } }`,
		Vars{"id": ana.TokenID})
}

// internal/service/authz walks the schema to show that every other field refuses a BROWSE token.
func TestABrowseTokenReadsItsUserAndRevokesItself(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.SetMembership(n.Admin.NewUnit("Flat 1"), n.Admin, "OCCUPANT")
	browser := n.Admin.NewToken(n.Admin.ID, Vars{"tier": "BROWSE"})
	Equal(t, browser.Must(`{ organization { name } viewer { name memberships { unit { members { totalCount } } } } }`, nil),
		`{"organization": {"name": "Test community"}, "viewer": {"name": "Admin", "memberships": [{"unit": {"members": null}}]}}`)
	browser.Fails(domain.Forbidden, `{ viewer: roles { key } }`, nil)
	browser.Fails(domain.Forbidden, revokeToken, Vars{"id": n.Admin.TokenID})
	browser.Must(revokeToken, Vars{"id": browser.TokenID})
	browser.Fails(domain.Unauthenticated, whoAmI, nil)
}

func TestACodeIsJudgedWhenItIsUsed(t *testing.T) {
	t.Parallel()
	n := Start(t)
	newCode := func(email string) (*Client, Vars) {
		user := n.Admin.NewUser("Ana", "member", Vars{"email": email})
		v, err := n.App.Authn.Authenticate(t.Context(), user.Token, "")
		must(t, err)
		code, err := n.App.Authn.NewCode(t.Context(), v.OrganizationID, v.UserID, domain.EmailLink, &email)
		must(t, err)
		return user, Vars{"code": code}
	}
	for email, invalidate := range map[string]func(user *Client){
		"late@example.com": func(*Client) { n.Advance(15 * time.Minute) },
		"left@example.com": func(user *Client) {
			n.Admin.Must(updateUser, Input(Vars{"id": user.ID, "isActive": false}))
		},
		"moved@example.com": func(user *Client) {
			n.Admin.Must(updateUser, Input(Vars{"id": user.ID, "email": "new@example.com"}))
		},
	} {
		user, code := newCode(email)
		invalidate(user)
		n.Anonymous().Fails(domain.Unauthenticated, signIn, code)
	}

	ana, code := newCode("ana@example.com")
	d := ana.Publish("Allergies", Vars{"type": "MEDICAL_RECORD"})
	n.Admin.NewUser("Ben", "member", Vars{"email": "ANA@example.com"})
	var clicks sync.WaitGroup
	var sessions atomic.Int64
	var session *Client
	for range 4 {
		clicks.Go(func() {
			secret := n.Anonymous().Do(signIn, code).Get("data.signIn.secret")
			if !secret.Exists() {
				return
			}
			count := sessions.Add(1)
			if count == 1 {
				session = clientWithToken(n, secret.String())
			}
		})
	}
	clicks.Wait()
	if sessions.Load() != 1 {
		t.Fatalf("one code gave %d sessions", sessions.Load())
	}
	// The address has become a shared one since the link was sent.
	Equal(t, session.Document(d, "id"), `null`)
	ana.Ask(d, []Vars{{"userId": ana.ID}})
	session.Sign(d)
	Equal(t, ana.Version(d, "viewerSignature { authentication verifiedEmail }").Get("viewerSignature"),
		`{"authentication": "SHARED_EMAIL_LINK", "verifiedEmail": null}`)
	n.Admin.Must(updateUser, Input(Vars{"id": ana.ID, "email": "own@example.com"}))
	session.Fails(domain.Unauthenticated, whoAmI, nil)
	expectUser(ana, ana)
}

func TestAReadTokenDownloadsAndWatchesAsItsUser(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	reader := n.Admin.NewToken(ana.ID, Vars{"tier": "READ"})
	hidden := n.Admin.Publish("Board only")
	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"userId": ana.ID}})

	Equal(t, reader.Version(hidden, "id"), `null`)
	url := reader.Version(d, `file { download { url } }`).Get("file.download.url").String()
	if status := Fetch(http.MethodGet, url, nil, nil).Status; status != http.StatusOK {
		t.Errorf("the download gives %d", status)
	}

	progress := reader.Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { signed } }`,
		Vars{"id": d.VersionID})
	Equal(t, progress.Next(), `{"signed": 0}`)
	reader.Fails(domain.Forbidden, SignDocument, d.Signing())
	ana.Sign(d)
	Equal(t, progress.Next(), `{"signed": 1}`)
}
