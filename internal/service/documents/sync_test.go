package documents_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	listInOrder = `query($filter: DocumentFilter, $order: DocumentOrder, $first: Int! = 25, $after: String) {
		documents(filter: $filter, orderBy: $order, first: $first, after: $after) {
			totalCount nodes { title externalId } pageInfo { endCursor hasNextPage } } }`
	setExternalID = `mutation($id: ID!, $key: String) {
		updateDocument(input: {id: $id, externalId: $key}) { document { externalId } } }`
)

func expectListed(c *Client, filter Vars, want string) {
	c.T.Helper()
	page := c.Must(listInOrder, Vars{"filter": filter, "order": "CHANGED"}).Get("documents")
	Equal(c.T, page.Get("nodes.#.title"), want)
	Equal(c.T, page.Get("totalCount"), page.Get("nodes.#").Raw)
	Equal(c.T, c.Must(listInOrder, Vars{"filter": filter}).Get("documents.nodes.#"), page.Get("nodes.#").Raw)
}

func TestAnExternalIDIsUniqueAndOnlyForThoseWhoEdit(t *testing.T) {
	t.Parallel()
	n := Start(t)
	reader := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Lease", Vars{"externalId": " crm-1 ", "isPublic": true})
	other := n.Admin.Publish("Other")
	n.NewOrganization("Next door").Publish("Theirs", Vars{"externalId": "crm-1"})

	const create = `mutation($input: CreateDocumentInput!) { createDocument(input: $input) { __typename } }`
	twin := Input(Vars{"title": "Twin", "uploadId": n.Admin.Upload("a.txt", []byte("Twin")), "externalId": "crm-1"})
	Equal(t, n.Admin.Fails(domain.Conflict, create, twin).Get("extensions.field"), `"externalId"`)
	n.Admin.Fails(domain.Conflict, setExternalID, Vars{"id": other.ID, "key": "crm-1"})

	expectListed(n.Admin, Vars{"externalId": "crm-1"}, `["Lease"]`)
	expectListed(n.Admin, Vars{"externalId": "crm-1", "visibleTo": reader.ID}, `["Lease"]`)
	expectListed(reader, Vars{"externalId": "crm-1"}, `[]`)
	Equal(t, reader.Must(listInOrder, nil).Get("documents.nodes"), `[{"title": "Lease", "externalId": null}]`)
	n.Admin.Grant(d, Vars{"userId": reader.ID, "canEdit": true})
	expectListed(reader, Vars{"externalId": "crm-1"}, `["Lease"]`)
	Equal(t, reader.Document(d, "externalId"), `{"externalId": "crm-1"}`)

	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	if tables := n.TablesWith("crm-1"); len(tables) != 1 {
		t.Errorf("the key is in %v, want only the other organization's", tables)
	}
	n.Admin.Must(create, twin)
}

func TestTheMetadataFilterMeansContains(t *testing.T) {
	t.Parallel()
	n := Start(t)
	a := n.Admin.Publish("A",
		Vars{"metadata": Vars{"source": "crm", "n": 1, "deal": Vars{"tags": []any{"x", Vars{"y": nil}}}}})
	n.Admin.Publish("B", Vars{"metadata": Vars{"source": "crm", "n": "1", "back\\slash": `"`}})
	n.Admin.Publish("C")
	for want, filters := range map[string][]Vars{
		`["A", "B"]`: {{"source": "crm"}, {}},
		`["A"]`:      {{"n": 1, "source": "crm"}, {"deal": Vars{}}, {"deal": Vars{"tags": []any{Vars{"y": nil}}}}},
		`["B"]`:      {{"n": "1"}, {"back\\slash": `"`}},
		`[]`:         {{"source": "CRM"}, {"tags": []any{"x"}}, {"source": "crm", "n": 2}},
	} {
		for _, metadata := range filters {
			expectListed(n.Admin, Vars{"metadata": metadata}, want)
		}
	}
	Equal(t, n.Admin.Must(`{ documents(filter: {metadata: {n: 1.0}}) { totalCount } }`, nil).Get("documents.totalCount"), `1`)

	draft := n.Admin.NewVersion(a, Vars{"metadata": Vars{"source": "erp"}, "issue": false})
	expectListed(n.Admin, Vars{"metadata": Vars{"source": "erp"}}, `[]`)
	n.Admin.Must(`mutation($id: ID!) { issueVersion(versionId: $id) { __typename } }`, Vars{"id": draft.VersionID})
	expectListed(n.Admin, Vars{"metadata": Vars{"source": "erp"}}, `["A"]`)
	expectListed(n.Admin, Vars{"metadata": Vars{"source": "crm"}}, `["B"]`)
	expectListed(n.Admin.NewUser("Ana", "member"), Vars{"metadata": Vars{"source": "crm"}}, `[]`)

	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": a.ID})
	var left int
	const hashes = `select count(*) from document_metadata where document_id = $1`
	if err := n.Superuser().QueryRow(t.Context(), hashes, a.ID).Scan(&left); err != nil || left > 0 {
		t.Errorf("erasing left %d hashes of values: %v", left, err)
	}
}

func TestChangedAtMovesWithSigningAndNotWithPreviews(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	a := n.Admin.Publish("A")
	n.Admin.Ask(a, []Vars{{"userId": ana.ID}, {"userId": n.Admin.ID}})
	b := n.Admin.Publish("B")
	since := Vars{"changedAfter": n.Admin.Document(b, "changedAt").Get("changedAt").Str}

	organization, _ := domain.ParseID(n.Admin.OrganizationID)
	if err := n.App.Files.MakePreviews(t.Context(), organization); err != nil {
		t.Fatal(err)
	}
	expectListed(n.Admin, since, `[]`)

	updatedAt := n.Admin.Document(a, "updatedAt").Raw
	ana.Sign(a)
	Equal(t, n.Admin.Document(a, "updatedAt"), updatedAt)
	expectListed(n.Admin, since, `["A"]`)
	n.Admin.Grant(b, Vars{"userId": ana.ID})
	expectListed(ana, since, `["A", "B"]`)

	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": a.ID})
	expectListed(n.Admin, since, `["B"]`)
	since["status"] = "DELETED"
	expectListed(n.Admin, since, `["A"]`)

	cursor := n.Admin.Must(listInOrder, Vars{"order": "TITLE"}).Get("documents.pageInfo.endCursor").Str
	n.Admin.Fails(domain.InvalidInput, listInOrder, Vars{"order": "CHANGED", "after": cursor})
}

func TestAMirrorDoesNotMissALateCommit(t *testing.T) {
	t.Parallel()
	n := Start(t)
	late := n.Admin.Publish("Late")
	slow, err := n.Superuser().Begin(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := slow.Exec(t.Context(), `update documents set updated_at = now() where id = $1`, late.ID); err != nil {
		t.Fatal(err)
	}
	early := n.Admin.Publish("Early")

	settled := n.Admin.Must(`{ changesSettledAt }`, nil).Get("changesSettledAt").Str
	lastSeen := n.Admin.Document(early, "changedAt").Get("changedAt").Str
	if err := slow.Commit(t.Context()); err != nil {
		t.Fatal(err)
	}
	expectListed(n.Admin, Vars{"changedAfter": lastSeen}, `[]`)
	expectListed(n.Admin, Vars{"changedAfter": settled}, `["Late", "Early"]`)
}

func TestWhatAnotherSeesAndMustSignShowsOnlyWhatTheAskerMaySee(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	auditor := n.Admin.NewUser("Auditor", "member")
	n.Admin.SetLevel(auditor, "admin", "VIEW")
	public := n.Admin.Publish("Public", Vars{"isPublic": true})
	n.Admin.Ask(public, []Vars{{"userId": ana.ID}})
	for range 5 {
		n.Admin.Ask(n.Admin.Publish("Asked"), []Vars{{"userId": ana.ID}})
	}
	ana.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	n.Admin.Publish("Hidden")
	hers := Vars{"visibleTo": ana.ID}
	const pending = `query($id: ID) { pendingSignatures(userId: $id, first: 1) { totalCount nodes { document { title } } } }`

	expectListed(n.Admin, hers, `["Public", "Asked", "Asked", "Asked", "Asked", "Asked", "Record"]`)
	Equal(t, n.Admin.Must(pending, Vars{"id": ana.ID}).Get("pendingSignatures.totalCount"), `6`)
	Equal(t,
		n.Admin.Must(listInOrder, Vars{"filter": hers, "first": 1}).Get("documents.[nodes.#.title,pageInfo.hasNextPage]"),
		`[["Record"], true]`)

	Equal(t, auditor.Must(listInOrder, Vars{"filter": hers, "first": 1}).Get("documents.[totalCount,nodes.#.title]"),
		`[1, ["Public"]]`)
	Equal(t, auditor.Must(pending, Vars{"id": ana.ID}).Get("pendingSignatures.[totalCount,nodes.0.document.title]"),
		`[1, "Public"]`)
	ana.Fails(domain.Forbidden, listInOrder, Vars{"filter": Vars{"visibleTo": auditor.ID}})
	ana.Fails(domain.Forbidden, pending, Vars{"id": auditor.ID})
	Equal(t, ana.Must(pending, Vars{"id": ana.ID}).Get("pendingSignatures.totalCount"), `6`)

	n.Admin.SetLevel(n.Admin, "personal_documents", "BLOCK")
	expectListed(n.Admin, Vars{"visibleTo": ana.ID, "search": "record"}, `[]`)
	n.Admin.Must(`mutation($id: ID!) { updateUser(input: {id: $id, isActive: false}) { __typename } }`, Vars{"id": ana.ID})
	expectListed(n.Admin, hers, `[]`)
}
