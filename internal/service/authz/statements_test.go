package authz_test

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

const userFields = `{ name email role { name defaults { level } } permissions { level resource { key } }
	memberships { unit { name } user { name } } }`

var nestedQueries = map[string]string{
	"documents": `{ totalCount edges { node { viewerCan createdBy ` + userFields + `
		requiredRole { key } requiresSignature signatureDeadline
		grants { user { name } unit { name } role { key } grantedBy { name } } draft { number }
		currentVersion { metadata uploadedBy { name } previousVersion { number viewerSignature { id } }
			file { download { url } } signingProgress { signed }
			attachments { file { name } uploadedBy { name } version { number } }
			signingRequest { requestedBy { name } viewerSigner { state } groups { unit { name } }
				signers(first: 5) { totalCount
					nodes { isBlocked user { name } signature { signer { name } units { name } } } } } }
		versions(first: 5) { totalCount nodes { number document { title } } } } } }`,
	"users": `{ totalCount nodes ` + userFields + ` }`,
	"units": `{ totalCount nodes { members(first: 5) { totalCount nodes ` + userFields + ` } } }`,
	"signatures": `{ totalCount nodes { signer { name } tokenIssuedBy { name } units { name }
		version { document { createdBy { name } } } } }`,
	"events": `{ nodes { actor { name } document { title createdBy { name } } } }`,
}

func TestStatementsDoNotGrowWithThePage(t *testing.T) {
	t.Parallel()
	var mu sync.Mutex
	var statements []string
	take := func() []string {
		mu.Lock()
		defer mu.Unlock()
		taken := statements
		statements = nil
		return taken
	}
	n := Start(t, func(c *Config) {
		c.Options.Observer = func(_ context.Context, names []string) func(error) {
			mu.Lock()
			defer mu.Unlock()
			statements = append(statements, names...)
			return func(error) {}
		}
	})

	const size = 8
	for i := range size {
		author := n.Admin.NewUser(fmt.Sprint("Author ", i), "coordinator")
		unit := n.Admin.NewUnit(fmt.Sprint("Unit ", i))
		n.Admin.SetMembership(unit, author, "OCCUPANT")
		d := author.NewVersion(author.Publish("Minutes", Vars{"requiredRole": "member"}), Vars{"issue": false})
		uploadID := author.Upload("photo.png", samplefiles.PNG(8, 8))
		author.Must(addAttachment, Input(Vars{"versionId": d.VersionID, "uploadId": uploadID}))
		author.Must(`mutation($id: ID!) { issueVersion(versionId: $id) { __typename } }`, Vars{"id": d.VersionID})
		author.Grant(d, Vars{"unitId": unit})
		author.Ask(d, []Vars{{"unitId": unit}}, Vars{"countBy": "UNIT"})
		author.Sign(d)
	}
	n.Admin.Must(`{ eventCursor }`, nil)

	for field, selection := range nestedQueries {
		arguments := map[string]string{"events": `filter: {types: ["document.created"]}`}[field]
		// The fewest of three leaves out what the sequencer may still be doing.
		cost := func(first int) []string {
			var runs [][]string
			for range 3 {
				take()
				page := n.Admin.Must(fmt.Sprintf(`{ list: %s(first: %d %s) %s }`, field, first, arguments, selection), nil)
				if got := page.Get("list.nodes.#").Int() + page.Get("list.edges.#").Int(); int(got) != first {
					t.Fatalf("%s gave %d of %d", field, got, first)
				}
				runs = append(runs, take())
			}
			return slices.MinFunc(runs, func(a, b []string) int { return len(a) - len(b) })
		}
		small := cost(2)
		large := cost(size)
		t.Logf("%s: %d statements", field, len(large))
		if len(large) > len(small) {
			t.Errorf("%s costs\n%v for 2, and\n%v for %d", field, small, large, size)
		}
	}
}
