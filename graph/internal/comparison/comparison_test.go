package comparison_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql/introspection"

	"github.com/countersign-io/countersign/graph/internal/comparison/rewritten"
)

// Without this, a change to a helper would go untested until the next `make generate`.
func TestTheHelpersAreThoseOfTheProduct(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"budget", "field", "sequential"} {
		original := readAfterPackageClause(t, filepath.Join("..", "..", name+".go"))
		copied := readAfterPackageClause(t, filepath.Join("rewritten", name+".gen.go"))
		if copied != original {
			t.Errorf("graph/%s.go has changed: run `make generate-graphql`", name)
		}
	}
}

func readAfterPackageClause(t *testing.T, path string) string {
	t.Helper()
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	_, fromName, _ := strings.Cut(string(source), "package ")
	_, rest, _ := strings.Cut(fromName, "\n")
	return rest
}

func TestOperations(t *testing.T) {
	t.Parallel()
	cases := map[string]struct {
		query string
		vars  variables
		// errors keeps a case from passing because both executors fail in a way that was not meant.
		errors int
	}{
		"scalars": {
			query: `{ __typename items { __typename id name depth weight isFaulty words outcomes note tag { id name } } }`,
		},
		"aliases": {
			query: `{ a: item { x: id y: id id: name name: id } b: item { c: child { path } d: child { p: path } } }`,
		},
		"repeated fields": {
			query: `{ item { id child { id } id child { name child { id } } } item { child { child { depth } } } }`,
		},
		"paths that resolvers see": {
			query: `{ items { path grid { path a: list { path } path2: path } last: path } }`,
		},
		"arguments": {
			query: `query($text: String, $times: Int! = 3, $filter: Filter) { items {
				defaults: echo
				null: echo(text: null)
				literal: echo(text: "a", times: 2, filter: {text: "b", even: 2, outcomes: NULL, or: [{text: "c"}]})
				variables: echo(text: $text, times: $times, filter: $filter)
				path } }`,
			vars: variables{"filter": variables{"text": "d", "limit": nil}},
		},
		"arguments that cannot be read": {
			query: `{ item { id
				odd: list { echo(filter: {text: "", or: [{text: "", even: 1}]}) }
				negative: child { echo(filter: {text: "", even: -2}) }
				good: echo } }`,
			errors: 4,
		},
		"fragments": {
			query: `{ ...Root item { ...A ... { depth } ... on Item { ...B } } }
				fragment Root on Query { items { ...B } }
				fragment A on Item { id child { ...B } ...B }
				fragment B on Item { name tag { id } }`,
		},
		"interfaces and unions": {
			query: `{ item {
				node { __typename id ... on Item { depth } ... on Tag { name } }
				results { __typename ... on Node { id } ... on Item { child { id } } ... on Tag { name } } } }`,
		},
		"one key selected on several types": {
			query: `{ item {
				results { ... on Node { id } ... on Named { name id } ... on Item { id depth } }
				node { __typename ... on Named { __typename id } id ... on Result { __typename } } } }`,
		},
		"skip and include": {
			query: `query($yes: Boolean!, $no: Boolean!) { skipped: item @skip(if: true) { id } items {
				id @skip(if: $yes) name @skip(if: $no) depth @include(if: $yes) note @include(if: $no)
				both: id @skip(if: $yes) @include(if: $yes)
				requiredText(outcome: ERROR) @skip(if: $yes)
				... @include(if: $no) { weight } ...Words @skip(if: $no)
				empty: child { id @skip(if: $yes) } } }
				fragment Words on Item { words }`,
			vars: variables{"yes": true, "no": false},
		},
		"many failures": {
			query: `{ a: item(outcome: ERROR) { id } items { text(outcome: ERROR) label checked
				child { requiredText(outcome: PANIC) requiredNote requiredTag { id } } id } z: item { id } }`,
			errors: 7,
		},
		"introspection": {query: introspection.Query},
		"introspection of one type": {
			query: `{ none: __type(name: "None") { name } __type(name: "Item") { kind interfaces { name possibleTypes { name } }
				current: fields { name } all: fields(includeDeprecated: true) { name isDeprecated deprecationReason } } }`,
		},
		"mutations run in order": {
			query: `mutation { a: change { name list { id } } __typename b: requiredChange { name } c: change { name } }`,
		},
		"mutations go on after a failure": {
			query: `mutation { a: change(outcome: ERROR) { name } b: change(outcome: PANIC) { name }
				c: change { requiredNote } d: change { name } }`,
			errors: 3,
		},
		"a required mutation fails": {
			query:  `mutation { a: change { name } b: requiredChange(outcome: NULL) { name } c: change { checked } }`,
			errors: 2,
		},
		"subscription": {
			query:  `subscription { update: updates { id path text(outcome: ERROR) list { path requiredNote } } }`,
			errors: 2,
		},
		"subscription with a null update": {query: `subscription { updates(outcome: NULL_ITEM) { id } }`},
		"subscription that is refused":    {query: `subscription { updates(outcome: ERROR) { id } }`, errors: 1},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if count := compare(t, c.query, c.vars); count != c.errors {
				t.Errorf("got %d errors, want %d", count, c.errors)
			}
		})
	}
}

var outcomes = []string{
	"VALUE", "NULL", "ERROR", "PANIC", "ERRORS", "VALUE_AND_ERROR", "EMPTY", "SINGLE", "NULL_ITEM", "UNKNOWN_TYPE",
}

func TestEachOutcomeOfEachKindOfField(t *testing.T) {
	t.Parallel()
	const selection = ` { __typename ... on Item { id checked } }`
	for _, outcome := range outcomes {
		argument := "(outcome: " + outcome + ")"
		for _, field := range []string{"item", "requiredItem", "items"} {
			compare(t, `{ before: item { id } `+field+argument+selection+` after: item { id } }`, nil)
		}
		for _, field := range []string{"text", "requiredText"} {
			compare(t, `{ items { id `+field+argument+` path } }`, nil)
		}
		for _, field := range objectFields {
			compare(t, `{ items { id `+field+argument+selection+` path } }`, nil)
		}
	}
}

// objectFields has each way in which one item holds others.
var objectFields = []string{
	"child", "requiredChild", "list", "listOfRequired", "requiredList", "requiredListOfRequired", "grid",
	"node", "requiredNode", "results", "requiredResults",
}

// Each failure is put at the end of every path of up to two fields below each root field. So the null stops at each
// depth, from the field itself up to the whole data.
func TestFailuresAtEachDepth(t *testing.T) {
	t.Parallel()
	failures := []string{
		`text(outcome: ERROR)`,
		`requiredText(outcome: ERROR)`,
		`requiredText(outcome: PANIC)`,
		`requiredChild(outcome: NULL) { id }`,
		`requiredListOfRequired(outcome: NULL_ITEM) { id }`,
		`requiredNote`,
		`label`,
		`requiredLabel`,
	}
	for _, failure := range failures {
		t.Run(failure, func(t *testing.T) {
			t.Parallel()
			for _, selection := range nest(failure, 2) {
				for _, root := range []string{"item", "requiredItem"} {
					query := fmt.Sprintf(`{ %s { id %s path } }`, root, selection)
					if count := compare(t, query, nil); count != 1 {
						t.Fatalf("%s\ngave %d errors, want 1", query, count)
					}
				}
			}
		})
	}
}

// nest gives the selection inside every path of up to depth object fields, with a sibling before and after it.
func nest(selection string, depth int) []string {
	nested := []string{selection}
	if depth == 0 {
		return nested
	}
	for _, inner := range nest(selection, depth-1) {
		for _, field := range objectFields {
			nested = append(nested, fmt.Sprintf(`%s { ... on Item { id %s path } }`, field, inner))
		}
	}
	return nested
}

// The product accepts @defer, and sends everything in one response.
func TestDefer(t *testing.T) {
	t.Parallel()
	const header = `query($defer: Boolean!) `
	deferred := variables{"defer": true}

	queries := []string{
		`{ item { id ... @defer(if: $defer) { name text child { id } } path } }`,
		`{ ... @defer(if: $defer) { items { id ... @defer(if: $defer, label: "a") { path text(outcome: ERROR) } } } }`,
		`{ item { ... @defer(if: $defer) { list { id ... @defer(if: $defer) { child { path label } } } } } }`,
		`{ item { text ...F @defer(if: $defer, label: "f") } } fragment F on Item { text node { id } }`,
	}
	for _, query := range queries {
		query = header + query
		got := execute(t, rewrittenExecutor, query, deferred)
		requireSame(t, query, got, execute(t, stockExecutor, query, variables{"defer": false}))

		parts := execute(t, stockExecutor, query, deferred)
		if len(parts) < 2 {
			t.Errorf("%s\nthe stock executor deferred nothing", query)
		}
		requireSame(t, query, merge(t, got), merge(t, parts))
	}

	// A deferred null cannot reach a parent that was already sent, so this agrees only with the answer in one response.
	query := header + `{ items { id ... @defer(if: $defer) { requiredText(outcome: ERROR) } } }`
	got := execute(t, rewrittenExecutor, query, deferred)
	requireSame(t, query, got, execute(t, stockExecutor, query, variables{"defer": false}))
}

// The one known difference. gqlgen finds that a Float is not finite only as it writes the response, when the rewritten
// executor has no context of that field. The data are the same, and there is an error, but its path is not the field's.
func TestAnInfiniteFloatDiffersOnlyInTheErrorsPath(t *testing.T) {
	t.Parallel()
	const query = `{ items { id ratio } }`
	want := execute(t, stockExecutor, query, nil)[0]
	got := execute(t, rewrittenExecutor, query, nil)[0]

	if got.data != want.data || len(got.errors) != 1 || len(want.errors) != 1 {
		t.Errorf("rewritten: %v\nstock:     %v", got, want)
	}
}

// The stock executor has no budget. What turns other panics into errors must let this one through.
func TestTheBudgetEndsAnExecution(t *testing.T) {
	t.Parallel()
	longAlias := strings.Repeat("a", 1<<20)
	deepList := strings.Repeat("l: list { ", 11) + "a: depth b: depth" + strings.Repeat(" }", 11)

	cases := map[string]struct {
		selection string
		limit     string
	}{
		"struct field": {selection: longAlias + ": id", limit: "1 MiB"},
		"method":       {selection: longAlias + ": label", limit: "1 MiB"},
		"resolver":     {selection: longAlias + ": text", limit: "1 MiB"},
		"many fields":  {selection: deepList, limit: "250,000 fields"},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			defer func() {
				over, ok := recover().(rewritten.OverBudget)
				if !ok || !strings.Contains(over.Refusal.Error(), c.limit) {
					t.Errorf("got %v, want the limit of %s", over.Refusal, c.limit)
				}
			}()
			execute(t, rewrittenExecutor, `{ items { `+c.selection+` } }`, nil)
		})
	}
}
