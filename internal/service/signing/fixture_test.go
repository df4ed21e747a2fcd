package signing_test

import (
	"fmt"
	"net/http"
	"os"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	day = 24 * time.Hour

	declineToSign = `mutation($id: ID!, $reason: String) { declineToSign(versionId: $id, reason: $reason) { version { id } } }`
	revokeSigning = `mutation($id: ID!, $reason: String! = "A mistake") { revokeSigning(versionId: $id, reason: $reason) { version { id } } }`
	setDeadline   = `mutation($id: ID!, $day: Date) { setSigningDeadline(versionId: $id, deadline: $day) { version { id } } }`
	updateSigners = `mutation($id: ID!, $add: [SignersInput!]! = [], $remove: [SignersInput!]! = []) {
		updateSigners(versionId: $id, add: $add, remove: $remove) { version { id } } }`
	recordPaper    = `mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { id } } }`
	deleteDocument = `mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`
	updateUser     = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`
	runLifecycle   = `mutation { runLifecycle { expired } }`
)

// members are named so that they sort in their order.
func members(n *Node, count int) (all []*Client) {
	for i := range count {
		all = append(all, n.Admin.NewUser(fmt.Sprintf("Member %d", i), "member", Vars{"email": address(i)}))
	}
	return all
}

// addGuests gives each a unit of their own.
func addGuests(n *Node, count int) {
	_, err := n.Superuser().Exec(n.T.Context(), `with guests as (
		insert into users (organization_id, id, name, sort_name, role_key, locale)
		select $1, gen_random_uuid(), 'Guest ' || i, 'guest ' || i, 'guest', 'en'
		from generate_series(1, $2::int) i returning id, name
	), levels as (
		insert into user_levels (organization_id, user_id, levels) select $1, id, '{}' from guests
	), homes as (
		insert into units (organization_id, id, name, sort_name, share_millionths)
		select $1, gen_random_uuid(), name, name, 1000000 from guests returning id, name)
	insert into unit_memberships select $1, g.id, h.id, 'OCCUPANT' from guests g join homes h using (name)`, n.Admin.OrganizationID, count)
	if err != nil {
		n.T.Fatal(err)
	}
}

func address(member int) string { return fmt.Sprintf("member%d@example.com", member) }

func named(users ...*Client) []Vars {
	return collect.Map(users, func(user *Client) Vars { return Vars{"userId": user.ID} })
}

func quorum(numerator, denominator int, mustExceed bool) Vars {
	return Vars{"quorum": Vars{"numerator": numerator, "denominator": denominator, "mustExceed": mustExceed}}
}

func newRequest(n *Node, signers []Vars, changes ...Vars) Document {
	n.T.Helper()
	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, signers, changes...)
	return d
}

func requestInput(d Document, signers []Vars, changes ...Vars) Vars {
	return Input(Vars{"versionId": d.VersionID, "signers": signers, "consentText": Consent}, changes...)
}

func paperInput(n *Node, d Document, signer *Client, changes ...Vars) Vars {
	return Input(Vars{"versionId": d.VersionID, "signerId": signer.ID, "signedOn": n.Day(0)}, changes...)
}

func versionVars(d Document, more ...Vars) Vars {
	return Input(Vars{"id": d.VersionID}, more...)["input"].(Vars)
}

// expectProgress takes the status, then the counts of signed, declined and required.
func expectProgress(n *Node, d Document, status string, signed, declined, required int) {
	n.T.Helper()
	Equal(n.T, n.Admin.Version(d, `signingStatus signingProgress { status signed declined pending required }`), fmt.Sprintf(
		`{"signingStatus": %q, "signingProgress": {"status": %[1]q, "signed": %d, "declined": %d, "required": %d, "pending": %d}}`,
		status, signed, declined, required, required-signed-declined))
}

func states(c *Client, d Document) gjson.Result {
	c.T.Helper()
	return c.Version(d, `signingRequest { signers { nodes { state } } }`).Get("signingRequest.signers.nodes.#.state")
}

func signature(c *Client, id, fields string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { node(id: $id) { ... on Signature { `+fields+` } } }`, Vars{"id": id}).Get("node")
}

func expectNode(c *Client, id string, isFound bool) {
	c.T.Helper()
	if node := c.Must(`query($id: ID!) { node(id: $id) { __typename } }`, Vars{"id": id}).Get("node"); node.IsObject() != isFound {
		c.T.Errorf("node gave %s", node.Raw)
	}
}

func events(c *Client, d Document, eventType string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($filter: EventFilter) { events(filter: $filter, first: 100) { nodes { versionId actor { name } data } } }`,
		Vars{"filter": Vars{"documentId": d.ID, "types": []string{eventType}}}).Get("events.nodes")
}

func download(t testing.TB, url gjson.Result) []byte {
	t.Helper()
	response := Fetch(http.MethodGet, url.String(), nil, nil)
	if response.Status != http.StatusOK {
		t.Fatalf("the download gave %d %s", response.Status, response.Body)
	}
	return response.Body
}

// byLink is the user after following a sign-in link to their address.
func byLink(n *Node, user *Client, email string) *Client {
	n.T.Helper()
	code, err := n.App.Authn.NewCode(n.T.Context(), idOf(user.OrganizationID), idOf(user.ID), domain.EmailLink, &email)
	if err != nil {
		n.T.Fatal(err)
	}
	session := *user
	session.Token = n.Anonymous().Must(`mutation($code: String!) { signIn(code: $code) { secret } }`, Vars{"code": code}).Get("signIn.secret").String()
	return &session
}

func idOf(text string) domain.ID {
	id, err := domain.ParseID(text)
	if err != nil {
		panic(err)
	}
	return id
}
