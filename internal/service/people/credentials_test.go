package people_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	changeUser = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } warnings } }`
	addWebhook = `mutation { createWebhook(url: "http://127.0.0.1:9/unused", eventTypes: ["never.sent"]) { webhook { id } } }`
	viewerName = `{ viewer { name } }`
)

func expectTokens(t *testing.T, work []*Client, ended ...*Client) {
	t.Helper()
	for _, c := range work {
		c.Must(viewerName, nil)
	}
	for _, c := range ended {
		c.Fails(domain.Unauthenticated, viewerName, nil)
	}
}

func TestDeactivationEndsTokensForGood(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	n.Admin.Must(changeUser, Input(Vars{"id": ana.ID, "isActive": false}))
	n.Admin.Must(changeUser, Input(Vars{"id": ana.ID, "isActive": true}))
	expectTokens(t, []*Client{n.Admin.NewToken(ana.ID)}, ana)
}

func TestAnAdministratorsTokenEndsWhenItsIssuerIsNone(t *testing.T) {
	t.Parallel()
	removals := map[string]func(*Node, *Client){
		"a new role":   func(n *Node, c *Client) { n.Admin.Must(changeUser, Input(Vars{"id": c.ID, "role": "member"})) },
		"deactivation": func(n *Node, c *Client) { n.Admin.Must(changeUser, Input(Vars{"id": c.ID, "isActive": false})) },
		"a level":      func(n *Node, c *Client) { n.Admin.SetLevel(c, "admin", "VIEW") },
	}
	for name, remove := range removals {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			n := Start(t)
			leaving := n.Admin.NewUser("Leaving", "admin")
			staying := n.Admin.NewUser("Staying", "admin")
			member := n.Admin.NewUser("Member", "member")
			asStaying := leaving.NewToken(staying.ID)
			laundered := asStaying.NewToken(staying.ID)
			asMember := leaving.NewToken(member.ID)
			socket := asStaying.Connect()

			remove(n, leaving)
			expectTokens(t, []*Client{n.Admin, staying, asMember}, asStaying, laundered)
			if code := socket.CloseCode(); code != 4401 && code != 4403 {
				t.Errorf("the socket closed with %d", code)
			}

			n.Admin.SetLevel(member, "admin", "EDIT")
			expectTokens(t, []*Client{member}, asMember)
			Equal(t, n.Admin.Must(`{ events(filter: {types: ["administrator.removed"]}) { nodes { data } } }`, nil).Get("events.nodes.#.data.userId"),
				fmt.Sprintf(`[%q]`, leaving.ID))
		})
	}
}

func TestEndingIssuedCredentials(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.WebhookAllow = []string{"127.0.0.1"} })
	leaving := n.Admin.NewUser("Leaving", "admin")
	ana := n.Admin.NewUser("Ana", "member")
	asAna := leaving.NewToken(ana.ID, Vars{"label": "Kiosk"})
	own := leaving.NewToken(leaving.ID)
	leaving.Must(addWebhook, nil)
	leaving.NewToken(n.Admin.ID).Must(addWebhook, nil)
	n.Admin.Must(addWebhook, nil)
	n.Admin.Must(changeUser, Input(Vars{"id": leaving.ID, "role": "coordinator"}))

	const issued = `query($id: ID!) { issuedCredentials(userId: $id) { tokens { label issuedBy { name } } webhooks { createdBy { name } } } }`
	Equal(t, n.Admin.Must(issued, Vars{"id": leaving.ID}).Get("issuedCredentials"), `{
		"tokens": [{"label": "Kiosk", "issuedBy": {"name": "Leaving"}}],
		"webhooks": [{"createdBy": {"name": "Leaving"}}, {"createdBy": {"name": "Admin"}}]}`)

	n.Admin.SetLevel(ana, "people", "EDIT")
	ana.Fails(domain.Forbidden, changeUser, Input(Vars{"id": leaving.ID, "endIssuedCredentials": true}))
	n.Admin.Must(changeUser, Input(Vars{"id": leaving.ID, "endIssuedCredentials": true}))
	expectTokens(t, []*Client{ana, leaving, own}, asAna)
	Equal(t, n.Admin.Must(`{ webhooks { isEnabled } }`, nil).Get("webhooks.#.isEnabled"), `[false, false, true]`)
	Equal(t, n.Admin.Must(issued, Vars{"id": leaving.ID}).Get("issuedCredentials"), `{"tokens": [], "webhooks": []}`)
}

func TestTokensAndEventsShowWhoIssuedThem(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "coordinator")
	reader := n.Admin.NewUser("Ben", "member")
	const tokens = `query($id: ID) { accessTokens(userId: $id) { issuedBy { name } lastUsedAt } }`
	Equal(t, n.Admin.Must(tokens, Vars{"id": ana.ID}), `{"accessTokens": [{"issuedBy": {"name": "Admin"}, "lastUsedAt": null}]}`)

	d := ana.Publish("Minutes", Vars{"isPublic": true})
	ana.Ask(d, []Vars{{"userId": ana.ID}})
	n.Advance(time.Hour)
	ana.Sign(d)
	lastUsed := n.Admin.Must(tokens, Vars{"id": ana.ID}).Get("accessTokens.0.lastUsedAt").Time()
	if age := n.App.Clock.Now().Sub(lastUsed); age < 0 || age > time.Minute {
		t.Errorf("the token was last used %s ago", age)
	}

	const events = `{ events(filter: {types: ["signing.status_changed"]}) { nodes { actor { name } tokenIssuedBy { name } data } } }`
	Equal(t, reader.Must(events, nil).Get("events.nodes"), `[
		{"actor": {"name": "Ana"}, "tokenIssuedBy": {"name": "Admin"},
			"data": {"previousStatus": "UNSIGNED", "status": "PENDING_SIGNING"}},
		{"actor": null, "tokenIssuedBy": null, "data": {"previousStatus": "PENDING_SIGNING", "status": "SIGNED"}}]`)
	Equal(t, n.Admin.Must(events, nil).Get("events.nodes.#.tokenIssuedBy.name"), `["Admin", "Admin"]`)
}

func TestASharedAddressIsAnnouncedAndCanBeMended(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const create = `mutation { createUser(input: {name: "Ana", email: "Ana@example.com"}) { user { id sharesAddress } warnings } }`
	const shared = `{ sharedAddresses { email users { name } } }`
	ana := n.Admin.NewUser("Ana", "member", Vars{"email": "ana@example.com"})
	Equal(t, ana.Must(`{ viewer { sharesAddress } authentication }`, nil), `{"viewer": {"sharesAddress": false}, "authentication": "ISSUED_TOKEN"}`)

	twin := n.Admin.Must(create, nil).Get("createUser")
	if !strings.Contains(twin.Get("warnings.0").String(),
		"personal documents") || !twin.Get("user.sharesAddress").Bool() {
		t.Errorf("creating a twin gave %s", twin.Raw)
	}
	Equal(t, ana.Must(`{ viewer { sharesAddress } }`, nil), `{"viewer": {"sharesAddress": true}}`)
	Equal(t, n.Admin.Must(shared, nil), `{"sharedAddresses": [{"email": "ana@example.com", "users": [{"name": "Ana"}, {"name": "Ana"}]}]}`)

	mended := n.Admin.Must(changeUser, Input(Vars{"id": twin.Get("user.id").String(), "email": nil}))
	Equal(t, mended.Get("updateUser.warnings"), `[]`)
	Equal(t, n.Admin.Must(shared, nil), `{"sharedAddresses": []}`)
}
