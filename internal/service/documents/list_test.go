package documents_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestEachFilterListsWhatTheViewerMaySeeNewestFirst(t *testing.T) {
	t.Parallel()
	n := Start(t)
	admin := n.Admin
	member := n.Admin.NewUser("Mia", "member")
	other := n.Admin.NewUser("Otto", "member")
	unit := admin.NewUnit("Flat")
	admin.SetMembership(unit, member, "OCCUPANT")
	admin.SetMembership(unit, other, "OCCUPANT")
	public := Vars{"isPublic": true}
	both := Vars{"tags": []string{"roof", "2031"}}
	n.NewOrganization("Elsewhere").Publish("Foreign", public, both)

	admin.Publish("Public", public, both, Vars{"category": "FINANCIAL", "expiresOn": n.Day(5)})
	hidden := admin.Publish("Hidden", both, Vars{"category": "FINANCIAL", "expiresOn": n.Day(5)})
	admin.Ask(hidden, []Vars{{"userId": other.ID}})
	everyWay := admin.Publish("Shared", public,
		Vars{"tags": []string{"roof"}, "requiredRole": "member", "expiresOn": n.Day(5)})
	for _, grantee := range []Vars{{"userId": member.ID}, {"unitId": unit}, {"role": "member"}} {
		admin.Grant(everyWay, grantee)
	}
	admin.Ask(everyWay, []Vars{{"userId": member.ID}})
	member.Sign(everyWay)
	member.Sign(admin.NewVersion(everyWay, Vars{"expiresOn": n.Day(6)}))
	admin.Ask(admin.Publish("Asked"), []Vars{{"userId": member.ID}})
	member.Publish("Mine", passportOrVisa(n, "VISA"))
	other.Publish("Theirs", passportOrVisa(n, "VISA"))
	admin.Publish("Draft", public, both, asDraft, Vars{"expiresOn": n.Day(1)})
	admin.Must(updateDocument, Input(byID(admin.Publish("Archived", public, both).ID), Vars{"isArchived": true}))
	admin.Must(deleteDocument, byID(admin.Publish("Deleted", public, both).ID))
	admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Wrong") { version { id } } }`,
		byID(admin.Publish("Revoked", public).VersionID))

	for _, c := range []struct {
		filter    Vars
		forAdmin  string
		forMember string
	}{
		{nil, "Revoked, Draft, Theirs, Mine, Asked, Shared, Hidden, Public", "Revoked, Mine, Asked, Shared, Public"},
		{
			Vars{"tags": []string{}, "search": " ", "type": nil},
			"Revoked, Draft, Theirs, Mine, Asked, Shared, Hidden, Public",
			"Revoked, Mine, Asked, Shared, Public",
		},
		{Vars{"category": "FINANCIAL"}, "Hidden, Public", "Public"},
		{Vars{"type": "GENERAL"}, "Revoked, Draft, Asked, Shared, Hidden, Public", "Revoked, Asked, Shared, Public"},
		{Vars{"type": "VISA"}, "Theirs, Mine", "Mine"},
		{Vars{"type": "PASSPORT"}, "", ""},
		{Vars{"tags": []string{"roof"}}, "Draft, Shared, Hidden, Public", "Shared, Public"},
		{Vars{"tags": []string{"roof", "2031"}}, "Draft, Hidden, Public", "Public"},
		{Vars{"tags": []string{"roof", `no\such`}}, "", ""},
		{Vars{"status": "ARCHIVED"}, "Archived", "Archived"},
		{Vars{"status": "ARCHIVED", "tags": []string{"roof"}}, "Archived", "Archived"},
		{Vars{"status": "DELETED"}, "Deleted", ""},
		{Vars{"status": "ERASING"}, "", ""},
		{Vars{"subjectId": member.ID}, "Mine", "Mine"},
		{Vars{"subjectId": other.ID}, "Theirs", ""},
		{Vars{"unitId": unit}, "Theirs, Mine", "Mine"},
		{Vars{"unitId": unit, "subjectId": other.ID, "expiresBy": n.Day(60)}, "Theirs", ""},
		{Vars{"signingStatus": "UNSIGNED"}, "Theirs, Mine, Public", "Mine, Public"},
		{Vars{"signingStatus": "PENDING_SIGNING"}, "Asked, Hidden", "Asked"},
		{Vars{"signingStatus": "SIGNED"}, "Shared", "Shared"},
		{Vars{"signingStatus": "REVOKED"}, "Revoked", "Revoked"},
		{Vars{"expiresBy": n.Day(4)}, "", ""},
		{Vars{"expiresBy": n.Day(5)}, "Hidden, Public", "Public"},
		{Vars{"expiresBy": n.Day(60)}, "Theirs, Mine, Shared, Hidden, Public", "Mine, Shared, Public"},
		{Vars{"search": "roof", "category": "FINANCIAL", "signingStatus": "PENDING_SIGNING"}, "Hidden", ""},
		{Vars{"search": "roof", "status": "ARCHIVED"}, "Archived", "Archived"},
	} {
		wantListed(admin, c.filter, c.forAdmin)
		wantListed(member, c.filter, c.forMember)
	}

	admin.SetLevel(member, "documents", "BLOCK")
	wantListed(member, nil, "Mine")
	second := admin.NewUser("Second", "admin")
	admin.SetLevel(second, "personal_documents", "BLOCK")
	admin.SetLevel(second, "documents", "VIEW")
	wantListed(second, nil, "Revoked, Asked, Shared, Hidden, Public")
}

func TestPagesHoldStillWhileDocumentsArrive(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const query = `query($first: Int!, $after: String, $filter: DocumentFilter) { documents(first: $first, after: $after, filter: $filter) {
		totalCount edges { cursor node { title } } pageInfo { hasNextPage hasPreviousPage } } }`
	for _, title := range []string{"A", "B", "C"} {
		n.Admin.Publish(title)
	}
	cursor := n.Admin.Must(query, Vars{"first": 2}).Get("documents.edges.0.cursor").String()
	n.Admin.Publish("D")
	rest := n.Admin.Must(query, Vars{"first": 2, "after": cursor}).Get("documents")
	Equal(t, rest.Get("[totalCount,edges.#.node.title,pageInfo]"),
		`[4, ["B", "A"], {"hasNextPage": false, "hasPreviousPage": true}]`)
	Equal(t, n.Admin.Must(query, Vars{"first": 0}).Get("documents.[totalCount,edges,pageInfo.hasNextPage]"),
		`[4, [], true]`)
	for _, bad := range []Vars{
		{"first": -1},
		{"first": 101},
		{"first": 1, "after": "nonsense"},
		{"first": 1, "after": cursor, "filter": Vars{"search": "A"}},
	} {
		n.Admin.Fails(domain.InvalidInput, query, bad)
	}
}

func TestCompactingKeepsTheTotals(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.Publish("Kept")
	d := n.Admin.Publish("Archived")
	for i := range 21 {
		n.Admin.Must(updateDocument, Input(byID(d.ID), Vars{"isArchived": i%2 == 0}))
	}
	if err := n.App.Documents.CompactCounts(t.Context()); err != nil {
		t.Fatal(err)
	}
	var rows int
	if err := n.Superuser().QueryRow(t.Context(), `select count(*) from document_counts`).Scan(&rows); err != nil || rows > 3 {
		t.Errorf("%d rows of counts are left (%v)", rows, err)
	}
	wantListed(n.Admin, nil, "Kept")
	wantListed(n.Admin, Vars{"status": "ARCHIVED"}, "Archived")
}
