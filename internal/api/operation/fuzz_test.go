package operation

import (
	"encoding/json"
	"math"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql/introspection"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/internal/domain"
)

// fuzzSchema is small, so that random changes to a query often leave it valid.
const fuzzSchema = `
	directive @sameForAll on FIELD_DEFINITION
	scalar JSON
	enum Kind { A B }
	input Filter { text: String, kind: Kind! = A, ids: [Int!], near: Float, on: Boolean, not: Filter, meta: JSON }
	interface Node { id: ID! }
	type Item implements Node {
		id: ID! @sameForAll, name: String, parent: Item, all: [Item!]!, items(first: Int! = 20): Page
	}
	type Edge { node: Item }
	type Page { nodes: [Item!]!, edges: [Edge!]!, total: Int }
	type Query { node(id: ID!): Node, items(first: Int! = 20, filter: Filter): Page }
	type Mutation { rename(id: ID!, name: String!): Item }
	type Subscription { changed(kinds: [Kind!]): Item }
`

// FuzzPrepare checks that a refusal is short and has a code, and that an accepted operation is one that gqlparser
// accepts too, is within the limits by a simpler count, and has variables of the declared types.
func FuzzPrepare(f *testing.F) {
	const withFilter = `query($f: Filter) { items(filter: $f) { total } }`
	const nestedPages = `query($n: Int = 2) { items(first: $n) { nodes { items(first: $n) { edges { node {
		items(first: $n) { nodes { id } } } } } } } }`
	for _, query := range []string{
		`{ items { total nodes { id id name all { t: __typename } } } }`,
		`{ node(id: 1) { ...f ... on Item @skip(if: false) { name } } } fragment f on Node { id }`,
		`{ items(first: 1, filter: {text: """a""", ids: [1, 2], near: 1e3, meta: {a: [null]}}) { total } }`,
		`{ items(first: 2147483648, filter: {text: "\u0000", near: 1e999}) { total } }`,
		`{ ...a } fragment a on Query { ...b } fragment b on Query { ...a }`,
		`{ ...missing } fragment unused on Query { a: items { total } a: node(id: 1) { id } }`,
		`{ items { nodes {` + strings.Repeat(" parent {", 12) + " id" + strings.Repeat(" }", 15),
		`{ items { nodes {` + strings.Repeat(" parent {", 13) + " id" + strings.Repeat(" }", 16),
		`{ a b c d e f g h i j k l m n o p q r s t u v w x y z }`,
		`{ node(id: ` + strings.Repeat("[", 200),
		"{ \xff }",
		introspection.Query,
	} {
		f.Add(query, "", "")
	}
	f.Add(`query a { __typename } mutation b($s: String!) { rename(id: "1", name: $s) { id } }`, "b", `{"s": "x"}`)
	f.Add(`subscription($k: [Kind!]) { changed(kinds: $k) { id } }`, "", `{"k": "A"}`)
	f.Add(withFilter, "", `{"f": {"kind": "B", "ids": [1.0], "near": 2, "not": {"on": true}, "meta": [{}]}}`)
	f.Add(withFilter, "", `{"f": {"kind": "b"}}`)
	f.Add(withFilter, "", `{"f": {"text": "\u0000"}}`)
	f.Add(withFilter, "", `[]`)
	f.Add(nestedPages, "", `null`)
	f.Add(nestedPages, "", `{"n": 100}`)
	f.Add(nestedPages, "", `{"n": null}`)

	schema := gqlparser.MustLoadSchema(&ast.Source{Input: fuzzSchema})
	f.Fuzz(func(t *testing.T, query, operationName, variables string) {
		parser := NewParser(schema)
		op, errs := parser.Prepare(query, operationName, json.RawMessage(variables))
		cachedOp, cachedErrs := parser.Prepare(query, operationName, json.RawMessage(variables))
		if (errs == nil) != (cachedErrs == nil) {
			t.Fatalf("the first call gave %v, and the second %v", errs, cachedErrs)
		}
		if errs != nil {
			checkRefusal(t, errs)
			return
		}

		if !reflect.DeepEqual(op, cachedOp) {
			t.Errorf("the first call gave %+v, and the second %+v", op, cachedOp)
		}
		if _, errs := gqlparser.LoadQueryWithRules(schema, query, nil); errs != nil {
			t.Errorf("accepted what gqlparser refuses: %v", errs)
		}
		if fields := countFields(t, op, op.Definition.SelectionSet, 1, 1); fields > MaxCost {
			t.Errorf("accepted an operation that can give %d fields", fields)
		}
		for _, definition := range op.Definition.VariableDefinitions {
			// Only what the client sent is coerced. A default is a literal, which validation has checked.
			if value := op.Variables[definition.Variable]; definition.DefaultValue == nil {
				checkType(t, schema, definition.Type, value)
			}
		}
	})
}

func checkRefusal(t *testing.T, errs gqlerror.List) {
	t.Helper()
	if len(errs) == 0 || len(errs) > maxErrors {
		t.Errorf("a refusal has %d errors", len(errs))
	}
	for _, err := range errs {
		if code := err.Extensions["code"]; code != domain.InvalidInput && code != domain.LimitExceeded {
			t.Errorf("%q has the code %v", err.Message, code)
		}
		// Our own messages can quote a name, a type in all its brackets, or a key with every character escaped.
		if !utf8.ValidString(err.Message) || utf8.RuneCountInString(err.Message) > 3*maxMessageLength {
			t.Errorf("the message is %q", err.Message)
		}
	}
}

// countFields is the number of fields in the response if every page is full. It also checks their depth.
func countFields(t *testing.T, op *Operation, set ast.SelectionSet, pageSize, depth int) int {
	count := 0
	for _, selection := range set {
		switch selection := selection.(type) {
		case *ast.InlineFragment:
			count += countFields(t, op, selection.SelectionSet, pageSize, depth)
		case *ast.FragmentSpread:
			count += countFields(t, op, selection.Definition.SelectionSet, pageSize, depth)
		case *ast.Field:
			if depth > MaxDepth {
				t.Fatalf("accepted a field at depth %d", depth)
			}
			first, _ := selection.ArgumentMap(op.Variables)["first"].(int64)
			inner := countFields(t, op, selection.SelectionSet, int(min(max(first, 1), domain.MaxPageSize)), depth+1)
			if selection.Name == "nodes" || selection.Name == "edges" {
				inner *= pageSize
			}
			count += 1 + inner
		}
	}
	return count
}

func checkType(t *testing.T, schema *ast.Schema, expected *ast.Type, value any) {
	definition := schema.Types[expected.Name()]
	if value == nil && !expected.NonNull {
		return
	}
	if value != nil && expected.Elem == nil && (definition.Name == "ID" || definition.Name == "JSON") {
		return // These are left to the executor.
	}

	matches := false
	switch value := value.(type) {
	case []any:
		if expected.Elem == nil {
			t.Fatalf("accepted a list as %s", expected)
		}
		for _, item := range value {
			checkType(t, schema, expected.Elem, item)
		}
		return
	case map[string]any:
		matches = definition.Kind == ast.InputObject
		for key, item := range value {
			field := definition.Fields.ForName(key)
			if field == nil {
				t.Fatalf("accepted the field %q in %s", key, expected)
			}
			checkType(t, schema, field.Type, item)
		}
	case string:
		isText := definition.Name == "String" && !strings.ContainsRune(value, 0)
		matches = isText || definition.EnumValues.ForName(value) != nil
	case int64:
		matches = definition.Name == "Int" && value >= math.MinInt32 && value <= math.MaxInt32
	case float64:
		matches = definition.Name == "Float"
	case bool:
		matches = definition.Name == "Boolean"
	}
	if !matches || expected.Elem != nil {
		t.Errorf("accepted %#v as %s", value, expected)
	}
}
