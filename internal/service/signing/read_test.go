package signing_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// walk reads a connection one item at a time, and gives a field of each.
func walk(c *Client, query, connection, field string, variables Vars) gjson.Result {
	c.T.Helper()
	all := []string{}
	for {
		page := c.Must(query, variables).Get(connection)
		for _, value := range page.Get("nodes.#." + field).Array() {
			all = append(all, value.String())
		}
		variables["after"] = page.Get("pageInfo.endCursor").String()
		if !page.Get("pageInfo.hasNextPage").Bool() {
			Equal(c.T, page.Get("totalCount"), list(len(all)).Get("0").Raw)
			return list(all...)
		}
	}
}

func signers(c *Client, variables Vars) gjson.Result {
	return walk(c, `query($id: ID!, $state: SignerState, $after: String) { version(id: $id) { signingRequest { signers(state: $state, first: 1, after: $after) {
		totalCount nodes { user { name } } pageInfo { hasNextPage endCursor } } } } }`, "version.signingRequest.signers", "user.name", variables)
}

func list[T string | int](values ...T) gjson.Result {
	text, _ := json.Marshal(append([]T{}, values...))
	return gjson.ParseBytes(text)
}

func TestPendingSignaturesAreWhatOneCanSignNow(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := members(n, 1)[0]
	whenever := newRequest(n, named(ana))
	later := newRequest(n, named(ana), Vars{"deadline": n.Day(9)})
	soon := newRequest(n, named(ana), Vars{"deadline": n.Day(1)})
	newRequest(n, []Vars{{"userId": n.Admin.ID}, {"userId": ana.ID, "step": 2}})
	ana.Sign(newRequest(n, named(ana)))
	ana.Must(declineToSign, versionVars(newRequest(n, named(ana))))
	n.Admin.Must(revokeSigning, versionVars(newRequest(n, named(ana))))
	n.Admin.Must(deleteDocument, Vars{"id": newRequest(n, named(ana)).ID})
	pending := func() gjson.Result {
		return walk(ana, `query($after: String) { pendingSignatures(first: 1, after: $after) {
			totalCount nodes { id } pageInfo { hasNextPage endCursor } } }`, "pendingSignatures", "id", Vars{})
	}
	Equal(t, pending(), list(soon.VersionID, later.VersionID, whenever.VersionID).Raw)
	n.Admin.SetLevel(ana, "documents", "BLOCK")
	Equal(t, pending(), `[]`)
}

func TestOtherSignersShowOnlyToThoseWhoManage(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	manager := n.Admin.NewUser("Manager", "coordinator")
	managed := manager.Publish("Minutes")
	other := newRequest(n, named(m[0]))
	manager.Ask(managed, named(m...), quorum(2, 3, false))
	first := m[0].Sign(managed)
	second := m[1].Sign(managed)
	elsewhere := m[0].Sign(other)
	m[2].Must(declineToSign, versionVars(managed, Vars{"reason": "Private"}))

	signatures := func(c *Client, filter Vars) gjson.Result {
		return walk(c, `query($filter: SignatureFilter, $after: String) { signatures(filter: $filter, first: 1, after: $after) {
			totalCount nodes { id } pageInfo { hasNextPage endCursor } } }`, "signatures", "id", Vars{"filter": filter})
	}
	middle := signature(m[1], second, `signedAt`).Get("signedAt").String()
	Equal(t, signatures(n.Admin, nil), list(elsewhere, second, first).Raw)
	Equal(t, signatures(manager, nil), list(second, first).Raw)
	Equal(t, signatures(m[0], nil), list(elsewhere, first).Raw)
	Equal(t, signatures(m[0], Vars{"versionId": managed.VersionID}), list(first).Raw)
	Equal(t, signatures(m[2], Vars{"documentId": managed.ID}), `[]`)
	Equal(t, signatures(manager, Vars{"signerId": m[0].ID}), list(first).Raw)
	Equal(t, signatures(n.Admin, Vars{"signedAfter": middle}), list(elsewhere).Raw)
	Equal(t, signatures(n.Admin, Vars{"signedBefore": middle}), list(first).Raw)
	Equal(t, signature(m[0], second, `id`), `null`)

	Equal(t, signers(manager, versionVars(managed)), `["Member 0", "Member 1", "Member 2"]`)
	Equal(t, signers(manager, versionVars(managed, Vars{"state": "DECLINED"})), `["Member 2"]`)
	Equal(t, signers(m[0], versionVars(managed)), `["Member 0"]`)
	Equal(t, signers(m[0], versionVars(managed, Vars{"state": "DECLINED"})), `[]`)
	Equal(t, m[0].Version(managed, `certificate { url } signingRequest { export { url } } signingProgress { signed declined }`),
		`{"certificate": null, "signingRequest": {"export": null}, "signingProgress": {"signed": 2, "declined": 1}}`)
	Equal(t, events(m[0], managed, "signing.status_changed").Get("#.actor"), `[{"name": "Manager"}, null]`)
	Equal(t, events(m[0], managed, "signature.captured").Get("#.actor.name"), `["Member 0"]`)
	for reader, actors := range map[*Client]string{manager: `["Member 2"]`, m[2]: `["Member 2"]`, m[0]: `[]`} {
		Equal(t, events(reader, managed, "signature.declined").Get("#.actor.name"), actors)
	}
	expectNode(manager, m[1].ID, true)
	expectNode(m[0], m[1].ID, false)

	n.Admin.SetLevel(m[0], "documents", "BLOCK")
	Equal(t, signature(m[0], first, `version { id } checksum`), `{"version": null, "checksum": "`+managed.Checksum+`"}`)
}

func TestTheSignersOfALargeRequestComeByStepAndName(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.RateLimit = 0 })
	addGuests(n, 45)
	var guests []string
	for i := range 45 {
		guests = append(guests, fmt.Sprint("Guest ", i+1))
	}
	slices.Sort(guests)
	ana := n.Admin.NewUser("Ana", "member")
	zoe := n.Admin.NewUser("Zoe", "member")
	d := newRequest(n, []Vars{{"userId": zoe.ID}, {"role": "guest", "step": 2}, {"userId": ana.ID, "step": 3}})
	Equal(t, signers(n.Admin, versionVars(d)), list(slices.Concat([]string{"Zoe"}, guests, []string{"Ana"})...).Raw)
	Equal(t, signers(n.Admin, versionVars(d, Vars{"state": "PENDING"})), `["Zoe"]`)
	Equal(t, signers(ana, versionVars(d)), `["Ana"]`)
}

func TestEventsForAllReadersNameNoSigner(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	d := newRequest(n, []Vars{{"userId": m[0].ID}, {"userId": m[1].ID, "step": 2}, {"userId": m[2].ID, "step": 3},
		{"userId": n.Admin.ID, "step": 4}},
		quorum(3, 4, false))
	reader := n.Admin.NewUser("Reader", "member")
	n.Admin.Grant(d, Vars{"userId": reader.ID})
	m[0].Sign(d)
	m[1].Must(declineToSign, versionVars(d))
	n.Admin.Must(recordPaper, paperInput(n, d, m[2]))
	n.Admin.Must(recordPaper, paperInput(n, d, n.Admin))
	Equal(t, events(reader, d, "signing.step_opened").Get("[#.data.step,#.actor]"), `[[2, 3, 4], [null, null, null]]`)
	Equal(t, events(reader, d, "signing.status_changed").Get("#.actor"), `[{"name": "Admin"}, null]`)
}

func TestTheExportIsTextThatExcelOpens(t *testing.T) {
	t.Parallel()
	n := Start(t)
	hanako := n.Admin.NewUser("佐藤花子", "member", Vars{"email": "hanako@example.com"})
	sly := n.Admin.NewUser(`=HYPERLINK("x")`, "member")
	manager := n.Admin.NewUser("Manager", "coordinator")
	d := manager.Publish("Minutes")
	manager.Ask(d, []Vars{{"role": "member"}})
	signed := hanako.Must(SignDocument, d.Signing()).Get("signDocument.signature")
	sly.Must(declineToSign, versionVars(d, Vars{"reason": "@SUM(1), or;\"=2\n-3"}))

	url := manager.Version(d, `signingRequest { export { url } }`).Get("signingRequest.export.url")
	body, hasMark := bytes.CutPrefix(download(t, url), []byte("\uFEFF"))
	rows, err := csv.NewReader(bytes.NewReader(body)).ReadAll()
	if err != nil || !hasMark || !bytes.HasSuffix(body, []byte("\r\n")) {
		t.Fatalf("%v in %q", err, body)
	}
	want := [][]string{
		{"Name", "Email", "Units", "Step", "State", "Signed at", "Method", "Signed on", "Decline reason", "Hash", "User id",
			"Signature id", "Disputed at", "Votes", "Proxy holder"},
		{`'=HYPERLINK("x")`, "", "", "1", "DECLINED", "", "", "", "'@SUM(1), or;\"'=2\n'-3", "", sly.ID, "", "", "", ""},
		{"佐藤花子", "hanako@example.com", "", "1", "SIGNED", signed.Get("signedAt").String(), "IN_APP", "", "",
			signed.Get("hash").String(), hanako.ID, signed.Get("id").String(), "", "", ""},
	}
	if !slices.EqualFunc(rows, want, slices.Equal) {
		t.Errorf("got  %q\nwant %q", rows, want)
	}
	n.Admin.SetLevel(manager, "documents", "VIEW")
	if response := Fetch(http.MethodGet, url.String(), nil, nil); response.Status != http.StatusNotFound {
		t.Errorf("the link outlived the right to manage: %d", response.Status)
	}
}
