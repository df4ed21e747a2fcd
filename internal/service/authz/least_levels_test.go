package authz_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// These are the rows of the table in docs/integrating.md.
func TestTheDocumentedLevelsAreEnoughForEachJob(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.WebhookAllow = []string{"127.0.0.1"} })
	account := func(tier string, levels ...string) *Client {
		program := n.Admin.NewUser("Program", "", Vars{"isService": true, "role": nil})
		for i := 0; i < len(levels); i += 2 {
			n.Admin.SetLevel(program, levels[i], levels[i+1])
		}
		return n.Admin.NewToken(program.ID, Vars{"tier": tier})
	}
	ana := n.Admin.NewUser("Ana", "member")

	sender := account("FULL", "documents", "EDIT", "publishing", "EDIT", "signatures", "EDIT")
	d := sender.Publish("Lease")
	sender.Ask(d, []Vars{{"userId": ana.ID}})
	sender.OpenLink(sender.NewLink(d, ana.ID).Code).Sign(d)
	sender.Send(sender.NewTemplate("Form"), Copies(Outsider("Eva", "")))
	if !sender.Version(d, "signedCopy { url }").Get("signedCopy.url").Exists() {
		t.Error("the sender gets no signed copy")
	}

	dashboard := account("READ", "documents", "VIEW")
	n.Admin.Grant(d, Vars{"userId": dashboard.ID})
	Equal(t, dashboard.Version(d, "signingProgress { signed required }").Get("signingProgress.@values"), `[1, 1]`)

	const firstEvent = `query($id: ID!) { events(filter: {documentId: $id}, first: 1) { nodes { type } } }`
	Equal(t, account("READ", "audit", "VIEW").Must(firstEvent, Vars{"id": d.ID}).Get("events.nodes.0.type"), `"document.created"`)

	account("FULL", "people", "EDIT").Must(`mutation($id: ID!) {
		createUser(input: {name: "Ben"}) { __typename }
		updateUser(input: {id: $id, name: "Anna"}) { __typename } }`, Vars{"id": ana.ID})

	mirror := account("READ", "admin", "EDIT", "documents", "VIEW")
	Equal(t, mirror.Must(`{ documents(orderBy: CHANGED) { totalCount } }`, nil).Get("documents.totalCount"), `2`)

	clerk := account("FULL", "admin", "EDIT", "people", "EDIT")
	clerk.Must(`mutation($id: ID!, $roster: ID!, $url: String!) {
		importRoster(uploadId: $roster) { applied }
		updateUser(input: {id: $id, role: "guest", email: "ana@example.org"}) { __typename }
		createWebhook(url: $url) { __typename } }`,
		Vars{"id": ana.ID, "url": n.URL, "roster": clerk.Upload("roster.csv", []byte("name,email\nLuz,luz@example.com\n"))})
}
