package server_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/graph"
	. "github.com/countersign-io/countersign/internal/apitest"
)

var schema = graph.NewExecutableSchema(graph.Config{}).Schema()

// queryTemplates lead from the root to each type that has a field with arguments.
var queryTemplates = map[string]string{
	"Query":           "query%s { %s }",
	"Mutation":        "mutation%s { %s }",
	"Subscription":    "subscription%s { %s }",
	"Unit":            "query%s { units { nodes { %s } } }",
	"Batch":           "query%s { batches { nodes { %s } } }",
	"Document":        "query%s { documents { nodes { %s } } }",
	"DocumentVersion": "query%s { pendingSignatures { nodes { %s } } }",
	"SigningRequest":  "query%s { pendingSignatures { nodes { signingRequest { %s } } } }",
}

// fieldCall writes operations for one field of the schema.
type fieldCall struct {
	parent    string
	selection string
	*ast.FieldDefinition
}

func newFieldCall(parent *ast.Definition, field *ast.FieldDefinition) fieldCall {
	return fieldCall{parent: parent.Name, FieldDefinition: field, selection: selectionOf(field.Type, 2)}
}

// selectionOf reads back what a call has stored: every plain field, to some depth.
func selectionOf(typ *ast.Type, depth int) string {
	definition := schema.Types[typ.Name()]
	if definition.IsLeafType() {
		return ""
	}
	selection := "{ __typename"
	for _, field := range definition.Fields {
		isWithinDepth := depth > 1 || schema.Types[field.Type.Name()].IsLeafType()
		if len(field.Arguments) == 0 && isWithinDepth {
			selection += " " + field.Name + selectionOf(field.Type, depth-1)
		}
	}
	return selection + " }"
}

func (c fieldCall) write(declarations, arguments []string) string {
	inBrackets := func(items []string) string {
		if len(items) == 0 {
			return ""
		}
		return "(" + strings.Join(items, ", ") + ")"
	}
	return fmt.Sprintf(queryTemplates[c.parent], inBrackets(declarations), c.Name+inBrackets(arguments)+c.selection)
}

func (c fieldCall) withVariables(values Vars) (string, Vars) {
	var declarations, arguments []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		declarations = append(declarations, fmt.Sprintf("$%s: %s", name, c.Arguments.ForName(name).Type))
		arguments = append(arguments, name+": $"+name)
	}
	return c.write(declarations, arguments), values
}

func (c fieldCall) withLiterals(values Vars) (string, Vars) {
	var arguments []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		arguments = append(arguments, name+": "+literal(values[name]))
	}
	return c.write(nil, arguments), nil
}

// enum is a string in JSON, and a bare name in GraphQL.
type enum string

func literal(value any) string {
	var items []string
	switch value := value.(type) {
	case enum:
		return string(value)
	case []any:
		for _, item := range value {
			items = append(items, literal(item))
		}
		return "[" + strings.Join(items, ", ") + "]"
	case Vars:
		for _, key := range slices.Sorted(maps.Keys(value)) {
			items = append(items, key+": "+literal(value[key]))
		}
		return "{" + strings.Join(items, ", ") + "}"
	default:
		text, _ := json.Marshal(value)
		return string(text)
	}
}

// firstItem is the step of a path that enters a list.
const firstItem = "[]"

// replace copies values, with another value at the end of a path.
func replace(values Vars, path []string, value any) Vars {
	return replaceIn(values, path, value).(Vars)
}

func replaceIn(in any, path []string, value any) any {
	if len(path) == 0 {
		return value
	}
	if path[0] == firstItem {
		var first any
		if items, _ := in.([]any); len(items) > 0 {
			first = items[0]
		}
		return []any{replaceIn(first, path[1:], value)}
	}

	given, _ := in.(Vars)
	object := Vars{path[0]: replaceIn(given[path[0]], path[1:], value)}
	for key, kept := range given {
		if key != path[0] {
			object[key] = kept
		}
	}
	return object
}

// visitInputs calls visit for every argument, and every field and item within it.
func (c fieldCall) visitInputs(visit func(path []string, typ *ast.Type)) {
	var enter func(path []string, typ *ast.Type)
	enter = func(path []string, typ *ast.Type) {
		visit(path, typ)
		if typ.Elem != nil {
			enter(append(slices.Clip(path), firstItem), typ.Elem)
			return
		}
		for _, field := range schema.Types[typ.NamedType].Fields {
			enter(append(slices.Clip(path), field.Name), field.Type)
		}
	}
	for _, argument := range c.Arguments {
		enter([]string{argument.Name}, argument.Type)
	}
}
