// Package bench_test measures the product against itself, at two sizes of organization.
package bench_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/bench/dataset"
	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

var (
	small = flag.Int("small", 10_000, "documents in the smaller organization")
	large = flag.Int("large", 100_000, "documents in the larger organization")
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const listQuery = `query($after: String) { documents(first: 20, after: $after) {
	nodes { id title category currentVersion { number file { name } signingProgress { signed required } } } } }`

// listOf is listQuery with other arguments.
func listOf(arguments string) string {
	return strings.Replace(listQuery, "first: 20", "first: 20, "+arguments, 1)
}

// The dataset's documents are a second apart from this instant on, and its first user is a member.
const (
	firstChange = `"2023-11-14T22:13:20Z"`
	firstMember = `"018bcfe5-6be8-7001-8651-2bd43d9caa6e"`
)

type organization struct {
	*Node
	*dataset.Dataset
}

func load(t testing.TB, documents, users int) organization {
	n := Start(t, func(c *Config) { c.RateLimit = 0 })
	loaded, err := dataset.Load(t.Context(), n.App, n.Config.DatabaseURL, documents, users)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := n.Superuser().Exec(t.Context(), "vacuum analyze"); err != nil {
		t.Fatal(err)
	}
	return organization{n, loaded}
}

func (o organization) as(token string) *Client { return &Client{T: o.T, URL: o.URL, Token: token} }

// cursorAfter pages through a list, as a client that has scrolled far would have.
func cursorAfter(c *Client, documents int) *string {
	const query = `query($after: String) { documents(first: 100, after: $after) { pageInfo { endCursor } } }`
	var cursor *string
	for range documents / 100 {
		page := c.Must(query, Vars{"after": cursor})
		cursor = new(page.Get("documents.pageInfo.endCursor").String())
	}
	return cursor
}

func TestTheDatasetIsWhatTheComparisonExpects(t *testing.T) {
	t.Parallel()
	o := load(t, 1000, 50)
	const count = `{ documents { totalCount } pendingSignatures { totalCount } }`
	Equal(t, o.as(o.Administrator).Must(count, nil),
		`{"documents": {"totalCount": 1000}, "pendingSignatures": {"totalCount": 2}}`)
	Equal(t, o.as(o.Publisher).Must(count, nil).Get("documents.totalCount"), `1000`)
	Equal(t, o.as(o.Guest).Must(count, nil), `{"documents": {"totalCount": 5}, "pendingSignatures": {"totalCount": 0}}`)

	member := o.as(o.Tokens[7])
	Equal(t, member.Must(listQuery, nil).Get("documents.nodes.#"), `20`)
	signed := Document{VersionID: o.Sign.VersionID.String(), Checksum: o.Sign.Checksum}
	member.Sign(signed)
	Equal(t, member.Version(signed, "signingProgress { signed required } viewerSignature { verification { isValid } }"),
		`{"signingProgress": {"signed": 1, "required": 52}, "viewerSignature": {"verification": {"isValid": true}}}`)
}

// BenchmarkScale alternates between the two organizations, and reports the median time of a request in each and their
// ratio.
func BenchmarkScale(b *testing.B) {
	const users, requests = 10_000, 600
	sizes := []int{*small, *large}
	organizations := []organization{load(b, *small, users), load(b, *large, users)}
	member := func(o organization, i int) string { return o.Tokens[i%users] }
	publisher := func(o organization, _ int) string { return o.Publisher }
	guest := func(o organization, _ int) string { return o.Guest }
	administrator := func(o organization, _ int) string { return o.Administrator }

	for _, workload := range []struct {
		name   string
		query  string
		token  func(organization, int) string
		isDeep bool
	}{
		{name: "member", query: listQuery, token: member},
		{name: "sees-all", query: listQuery, token: publisher},
		{name: "sees-five", query: listQuery, token: guest},
		{name: "administrator", query: listQuery, token: administrator},
		{name: "deep-page", query: listQuery, token: publisher, isDeep: true},
		{name: "deep-page-of-administrator", query: listQuery, token: administrator, isDeep: true},
		{name: "pending", query: `{ pendingSignatures { nodes { id document { title } } } }`, token: member},
		{name: "oldest", query: listOf(`orderBy: OLDEST`), token: member},
		{name: "by-title", query: listOf(`orderBy: TITLE`), token: administrator},
		{name: "by-title-of-member", query: listOf(`orderBy: TITLE`), token: member},
		{name: "by-expiry-sees-five", query: listOf(`orderBy: EXPIRY`), token: guest},
		{name: "mirror", query: listOf(`orderBy: CHANGED, filter: {changedAfter: ` + firstChange + `}`), token: administrator},
		{name: "mirror-sees-all", query: listOf(`orderBy: CHANGED, filter: {changedAfter: ` + firstChange + `}`), token: publisher},
		{name: "changed-lately", query: listOf(`filter: {changedAfter: "2025-01-01T00:00:00Z"}`), token: publisher},
		{name: "external-id", query: listOf(`filter: {externalId: "crm-7"}`), token: publisher},
		{name: "metadata", query: listOf(`filter: {metadata: {source: "crm", deal: 7}}`), token: publisher},
		{name: "visible-to", query: listOf(`filter: {visibleTo: ` + firstMember + `}`), token: administrator},
		{name: "pending-of", query: `{ pendingSignatures(userId: ` + firstMember + `) { nodes { id } } }`, token: administrator},
	} {
		b.Run(workload.name, func(b *testing.B) {
			variables := []Vars{{}, {}}
			took := make([][]time.Duration, 2)
			for side, o := range organizations {
				if workload.isDeep {
					variables[side]["after"] = cursorAfter(o.as(o.Publisher), sizes[side]/2)
				}
			}

			for b.Loop() {
				for i := range requests {
					for side, o := range organizations {
						start := time.Now()
						o.as(workload.token(o, i)).In(b).Must(workload.query, variables[side])
						took[side] = append(took[side], time.Since(start))
					}
				}
			}

			var medians [2]time.Duration
			for side := range took {
				slices.Sort(took[side])
				medians[side] = took[side][len(took[side])/2]
				b.ReportMetric(float64(medians[side].Microseconds()), fmt.Sprintf("µs@%d", sizes[side]))
			}
			b.ReportMetric(float64(medians[1])/float64(medians[0]), "ratio")
		})
	}
	b.Run("console", func(b *testing.B) { compareConsole(b, organizations) })
}
