package bench_test

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"
	"github.com/vektah/gqlparser/v2/parser"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// consoleQuery is one of the console's own queries, with the fragments that it uses.
type consoleQuery struct {
	*ast.OperationDefinition
	text string
}

func consoleQueries(t testing.TB) []consoleQuery {
	paths, _ := filepath.Glob("../web/src/*/*.graphql")
	var source []byte
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		source = append(source, text...)
	}
	all, err := parser.ParseQuery(&ast.Source{Input: string(source)})
	if err != nil || len(all.Operations) == 0 {
		t.Fatal("cannot read the console's queries:", err)
	}

	var queries []consoleQuery
	for _, operation := range all.Operations {
		if operation.Operation == ast.Query {
			queries = append(queries, consoleQuery{
				OperationDefinition: operation,
				text:                withFragments(operation, all.Fragments),
			})
		}
	}
	return queries
}

// withFragments prints an operation, and adds fragments until the text spreads no new one.
func withFragments(operation *ast.OperationDefinition, fragments ast.FragmentDefinitionList) string {
	document := &ast.QueryDocument{Operations: ast.OperationList{operation}}
	for {
		var text strings.Builder
		formatter.NewFormatter(&text).FormatQueryDocument(document)
		used := slices.DeleteFunc(slices.Clone(fragments), func(f *ast.FragmentDefinition) bool {
			return !strings.Contains(text.String(), "... "+f.Name+"\n")
		})
		if len(used) == len(document.Fragments) {
			return text.String()
		}
		document.Fragments = used
	}
}

// variables gives the arguments that the console sends for a version that everyone is asked to sign.
func (q consoleQuery) variables(o organization, c *Client) Vars {
	about := c.Must(`query($id: ID!) {
		viewer { id memberships { unit { id } } } version(id: $id) { document { id } file { id } } }`,
		Vars{"id": o.Sign.VersionID})
	user := about.Get("viewer.id").String()
	document := about.Get("version.document.id").String()
	known := Vars{
		"id":             o.Sign.VersionID,
		"versionId":      o.Sign.VersionID,
		"documentId":     document,
		"subjectId":      user,
		"signerId":       user,
		"unitId":         user,
		"by":             o.Day(30),
		"includeDeleted": true,
		"users":          true,
		"units":          true,
	}
	if strings.Contains(q.text, "document(id: $id)") {
		known["id"] = document
	}

	variables := Vars{}
	for _, definition := range q.VariableDefinitions {
		if definition.Type.NonNull {
			variables[definition.Variable] = known[definition.Variable]
		} else if definition.Type.Name() == "EventFilter" {
			variables[definition.Variable] = Vars{"documentId": document}
		}
	}
	return variables
}

// filters are those of the console's list, but for its search. Each matches nothing, all, or few.
func filters(o organization) []Vars {
	return []Vars{
		{"category": "LEGAL"},
		{"category": "FINANCIAL"},
		{"type": "GENERAL"},
		{"type": "PASSPORT"},
		{"status": "ARCHIVED"},
		{"tags": []string{"roof"}},
		{"signingStatus": "UNSIGNED"},
		{"signingStatus": "PENDING_SIGNING"},
		{"signingStatus": "SIGNED"},
		{"expiresBy": o.Day(30)},
	}
}

// fastest is the least time of a few, in milliseconds.
func (q consoleQuery) fastest(c *Client, variables Vars) float64 {
	least := math.Inf(1)
	for range 10 {
		start := time.Now()
		response := c.Do(q.text, variables)
		if response.Code() != "" && response.Code() != domain.Forbidden {
			c.T.Fatalf("%s gave %s", q.Name, response.Body)
		}
		least = min(least, time.Since(start).Seconds()*1000)
	}
	return least
}

// timing is a query's milliseconds in the smaller organization and in the larger.
type timing struct {
	name  string
	small float64
	large float64
}

// measure times the query for each kind of user. The filter may be nil.
func (q consoleQuery) measure(b *testing.B, organizations []organization, filter Vars) []timing {
	var timings []timing
	for i, who := range []string{"administrator", "publisher", "member"} {
		took := collect.Map(organizations, func(o organization) float64 {
			tokens := []string{o.Administrator, o.Publisher, o.Tokens[0]}
			c := o.as(tokens[i]).In(b)
			variables := q.variables(o, c)
			if filter != nil {
				variables["filter"] = filter
			}
			return q.fastest(c, variables)
		})
		name := fmt.Sprint(q.Name, " ", filter, " as ", who)
		timings = append(timings, timing{name: name, small: took[0], large: took[1]})
	}
	return timings
}

// compareConsole logs the queries that take longest beyond their time in the smaller organization. A scan of the
// documents would add tens of milliseconds for each million at the least.
func compareConsole(b *testing.B, organizations []organization) {
	var timings []timing
	for b.Loop() {
		for _, q := range consoleQueries(b) {
			timings = append(timings, q.measure(b, organizations, nil)...)
			if q.Name != "Documents" {
				continue
			}
			for _, filter := range filters(organizations[0]) {
				timings = append(timings, q.measure(b, organizations, filter)...)
			}
		}
	}

	slices.SortFunc(timings, func(x, y timing) int { return cmp.Compare(y.large-y.small, x.large-x.small) })
	for _, t := range timings[:5] {
		b.Logf("%s: %.1f ms, then %.1f ms", t.name, t.small, t.large)
	}
	slowest := slices.MaxFunc(timings, func(x, y timing) int { return cmp.Compare(x.large, y.large) })
	b.Logf("slowest: %s: %.1f ms, then %.1f ms", slowest.name, slowest.small, slowest.large)
	b.ReportMetric(timings[0].large-timings[0].small, "most-added-ms")
}
