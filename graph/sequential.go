package graph

import (
	"context"
	"io"
	"slices"

	"github.com/99designs/gqlgen/graphql"
)

// These stand in for the parts of gqlgen that serve concurrent fields, which the generated code has none of: see tools/gqlgen.

func marshalList(ctx context.Context, length int, _ int64, _ bool, marshalItem func(context.Context, int) graphql.Marshaler) graphql.Array {
	items := make(graphql.Array, length)
	for i := range items {
		items[i] = marshalItem(graphql.WithFieldContext(ctx, &graphql.FieldContext{Index: &i}), i)
	}
	return items
}

// object has the names of graphql.FieldSet that the generated code uses.
type object struct {
	fields   []graphql.CollectedField
	Values   []graphql.Marshaler
	Invalids uint32
}

func newObject(fields []graphql.CollectedField) *object {
	return &object{fields: fields, Values: make([]graphql.Marshaler, len(fields))}
}

func (*object) Dispatch(context.Context) {}

func (o *object) MarshalGQL(w io.Writer) {
	write := func(text string) { _, _ = io.WriteString(w, text) }
	write("{")
	isMixed := false
	for i := range o.fields {
		field := &o.fields[i]
		// gqlgen can collect a key twice, but only if it was selected on different types.
		isMixed = isMixed || field.ObjectDefinition != o.fields[0].ObjectDefinition
		if isMixed && slices.ContainsFunc(o.fields[:i], func(earlier graphql.CollectedField) bool { return earlier.Alias == field.Alias }) {
			continue
		}
		if i > 0 {
			write(",")
		}
		// An alias is a GraphQL name, which needs no escaping.
		write(`"`)
		write(field.Alias)
		write(`":`)
		o.Values[i].MarshalGQL(w)
	}
	write("}")
}
