package authz_test

import (
	"bytes"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/certificate"
)

const recordPaper = `mutation($input: RecordPaperSignatureInput!) {
	recordPaperSignature(input: $input) { signature { id } } }`

// signInBySharedMailbox signs a user in as whoever else reads their mail could.
func signInBySharedMailbox(t *testing.T, n *Node, user *Client, email string) *Client {
	t.Helper()
	v, err := n.App.Authn.Authenticate(t.Context(), user.Token, "")
	must(t, err)
	code, err := n.App.Authn.NewCode(t.Context(), v.OrganizationID, v.UserID, domain.SharedEmailLink, &email)
	must(t, err)
	client := n.Anonymous().In(t)
	signedIn := client.Must(`mutation($code: String!) { signIn(code: $code) { secret } }`, Vars{"code": code})
	client.Token = signedIn.Get("signIn.secret").String()
	return client
}

func eventsOf(c *Client, d Document, fields string) gjson.Result {
	c.T.Helper()
	query := `query($id: ID!) { events(filter: {documentId: $id}, first: 100) { nodes { ` + fields + ` } } }`
	return c.Must(query, Vars{"id": d.ID}).Get("events.nodes")
}

// afterNow is the variable $after for the events that come after this call.
func afterNow(c *Client) Vars {
	c.T.Helper()
	return Vars{"after": c.Must(`{ eventCursor }`, nil).Get("eventCursor").String()}
}

func TestASharedMailboxSeesAPersonalDocumentOnlyByARequest(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member", Vars{"email": "home@example.com"})
	family := signInBySharedMailbox(t, n, ana, "home@example.com")
	personal := Vars{"type": "MEDICAL_RECORD"}
	acknowledged := ana.Publish("Acknowledged", personal)
	onPaper := ana.Publish("On paper", personal)
	asked := ana.Publish("Asked", personal)
	general := n.Admin.Publish("General")
	paper := Vars{"signerId": ana.ID, "signedOn": n.Day(0)}
	n.Admin.Must(recordPaper, Input(paper, Vars{"versionId": general.VersionID}))
	ana.Ask(asked, []Vars{{"userId": ana.ID}})

	key := ana.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	attachesTheFile := func(signature string) bool {
		link := family.Must(`query($id: ID!) { node(id: $id) { ... on Signature { certificate { url } } } }`,
			Vars{"id": signature})
		pdf := Fetch(http.MethodGet, link.Get("node.certificate.url").String(), nil, nil)
		if pdf.Status != http.StatusOK {
			t.Fatalf("the certificate gave %d", pdf.Status)
		}
		verified, err := certificate.Verify(bytes.NewReader(pdf.Body), int64(len(pdf.Body)), key)
		must(t, err)
		return verified.HasOriginal
	}
	if !attachesTheFile(family.Sign(asked)) {
		t.Error("the certificate of a requested signature lacks the file")
	}

	stream := family.Subscribe(`subscription($after: String) { events(after: $after) { type } }`, afterNow(family))
	expectNoEventBeforeANotice := func() {
		n.Admin.Publish("Notice", Vars{"isPublic": true})
		Equal(t, stream.Next(), `{"type": "document.created"}`)
		Equal(t, stream.Next(), `{"type": "version.issued"}`)
	}
	expectNoEventBeforeANotice()

	acknowledgement := ana.Sign(acknowledged)
	recorded := n.Admin.Must(recordPaper, Input(paper, Vars{"versionId": onPaper.VersionID}))
	for d, signature := range map[Document]string{
		acknowledged: acknowledgement,
		onPaper:      recorded.Get("recordPaperSignature.signature.id").String(),
	} {
		if attachesTheFile(signature) {
			t.Error("a certificate has the hidden file")
		}
		Equal(t, stream.Next(), `{"type": "signature.captured"}`)
		Equal(t, family.Document(d, "id"), `null`)
		Equal(t, family.Version(d, "id"), `null`)
		Equal(t, eventsOf(family, d, "type"), `[{"type": "signature.captured"}]`)
		family.Fails(domain.NotFound, SignDocument, d.Signing())
		family.Fails(domain.NotFound, SignDocument, d.Signing(Vars{"checksum": asked.Checksum}))
	}
	Equal(t, family.Must(`{ documents { nodes { title } } }`, nil).Get("documents.nodes.#.title"),
		`["Notice", "General", "Asked"]`)
	expectNoEventBeforeANotice()
}

func TestWhoeverIsBlockedFromSignaturesHearsOnlyOfTheStatus(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	n.Admin.Ask(d, []Vars{{"userId": n.Admin.ID}}, Vars{"deadline": n.Day(5)})
	Equal(t, eventsOf(ana, d, "type").Get("#.type"),
		`["document.created", "version.issued", "signing.requested", "signing.status_changed"]`)
	n.Admin.SetLevel(ana, "signatures", "BLOCK")
	n.Admin.Must(`mutation($id: ID!) { setSigningDeadline(versionId: $id, deadline: null) { __typename } }`,
		Vars{"id": d.VersionID})
	Equal(t, eventsOf(ana, d, "type").Get("#.type"), `["document.created", "version.issued", "signing.status_changed"]`)
}

func TestAnEventDoesNotNameAHiddenVisa(t *testing.T) {
	t.Parallel()
	n := Start(t)
	guest := n.Admin.NewUser("Gus", "guest")
	carl := n.Admin.NewUser("Carl", "member")
	n.Admin.SetMembership(n.Admin.NewUnit("Stay"), guest, "OCCUPANT")
	visa := Vars{"type": "VISA", "consentTextHash": "wording-1", "expiresOn": n.Day(60)}
	old := guest.Publish("Old", visa)
	guest.Grant(old, Vars{"userId": carl.ID})
	guest.Publish("New", visa)
	Equal(t, eventsOf(carl, old, "type data document { supersededBy { id } }").Get("@reverse.0"),
		`{"type": "document.superseded", "data": {}, "document": {"supersededBy": null}}`)
}

func TestAnAuditorGetsEventsWithoutTheirDocuments(t *testing.T) {
	t.Parallel()
	n := Start(t)
	auditor := n.Admin.NewUser("Audrey", "member")
	n.Admin.SetLevel(auditor, "audit", "VIEW")
	const fields = "type documentId document { title }"
	stream := auditor.Subscribe(`subscription($after: String) { events(after: $after) { `+fields+` } }`,
		afterNow(auditor))
	d := n.Admin.Publish("Secret")
	want := fmt.Sprintf(`{"type": "document.created", "documentId": %q, "document": null}`, d.ID)
	Equal(t, stream.Next(), want)
	Equal(t, eventsOf(auditor, d, fields).Get("0"), want)
	n.Admin.Grant(d, Vars{"userId": auditor.ID})
	Equal(t, eventsOf(auditor, d, fields).Get("0.document"), `{"title": "Secret"}`)
}

func TestAUserWhomSomethingPointsToShowsNoDetails(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	unrelated := n.Admin.NewUser("Sam", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	const fields = "createdBy { name email role { key } }"
	Equal(t, ana.Document(d, fields).Get("createdBy"), `{"name": "Admin", "email": null, "role": null}`)
	Equal(t, ana.Must(`query($creator: ID!, $unrelated: ID!) { viewer { role { key } }
		creator: node(id: $creator) { ... on User { role { key } } } unrelated: node(id: $unrelated) { id } }`,
		Vars{"creator": n.Admin.ID, "unrelated": unrelated.ID}),
		`{"viewer": {"role": {"key": "member"}}, "creator": {"role": null}, "unrelated": null}`)
	n.Admin.SetLevel(ana, "people", "VIEW")
	Equal(t, ana.Document(d, fields).Get("createdBy"),
		`{"name": "Admin", "email": "admin@example.com", "role": {"key": "admin"}}`)
}

func TestErasingIsToldToThoseWhoSawTheDocumentInAnyWay(t *testing.T) {
	t.Parallel()
	n := Start(t)
	users := map[string]*Client{}
	for name, role := range map[string]string{
		"admin":       "admin",
		"author":      "coordinator",
		"coordinator": "coordinator",
		"member":      "member",
		"grantee":     "guest",
		"occupant":    "guest",
		"signer":      "guest",
		"host":        "guest",
		"subject":     "guest",
	} {
		users[name] = n.Admin.NewUser(name, role)
	}
	author := users["author"]
	subject := users["subject"]
	flat := n.Admin.NewUnit("Flat 1")
	for name, relation := range map[string]string{"occupant": "OCCUPANT", "subject": "OCCUPANT", "host": "COORDINATOR"} {
		n.Admin.SetMembership(flat, users[name], relation)
	}

	shared := author.Publish("Shared")
	for _, grantee := range []Vars{{"userId": users["grantee"].ID}, {"unitId": flat}, {"role": "member"}} {
		author.Grant(shared, grantee)
	}
	author.Ask(shared, []Vars{{"userId": users["signer"].ID}})

	for d, want := range map[Document]string{
		shared: "admin author grantee member occupant signer subject",
		author.Publish("Public", Vars{"isPublic": true}):              "admin author coordinator member",
		author.Publish("Ranked", Vars{"requiredRole": "coordinator"}): "admin author coordinator",
		subject.Publish("Record", Vars{"type": "MEDICAL_RECORD"}):     "admin host subject",
	} {
		n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
		var told []string
		for _, name := range slices.Sorted(maps.Keys(users)) {
			if eventsOf(users[name], d, "type").Get(`#(type=="document.erased")`).Exists() {
				told = append(told, name)
			}
		}
		if got := strings.Join(told, " "); got != want {
			t.Errorf("the erasing reached %q, not %q", got, want)
		}
	}
}
