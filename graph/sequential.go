package graph

import (
	"bytes"
	"context"
	"io"
	"slices"

	"github.com/99designs/gqlgen/graphql"
)

// These stand in for the parts of gqlgen that serve concurrent fields, which the generated code has none of: see tools/gqlgen.

func (ec *executionContext) marshalList(ctx context.Context, length int, _ int64, _ bool, marshalItem func(context.Context, int) graphql.Marshaler) graphql.Array {
	items := make(graphql.Array, length)
	step := ec.stepBelow(ctx)
	step.Index = new(int)
	for i := range items {
		*step.Index = i
		items[i] = marshalItem(step.ctx, i)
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
	out := w.(*bytes.Buffer) // The generated code writes to nothing else.
	out.WriteByte('{')
	isMixed := false
	for i := range o.fields {
		field := &o.fields[i]
		// gqlgen can collect a key twice, but only if it was selected on different types.
		isMixed = isMixed || field.ObjectDefinition != o.fields[0].ObjectDefinition
		if isMixed && slices.ContainsFunc(o.fields[:i], func(earlier graphql.CollectedField) bool { return earlier.Alias == field.Alias }) {
			continue
		}
		if i > 0 {
			out.WriteByte(',')
		}
		// An alias is a GraphQL name, which needs no escaping.
		out.WriteByte('"')
		out.WriteString(field.Alias)
		out.WriteString(`":`)
		o.Values[i].MarshalGQL(w)
	}
	out.WriteByte('}')
}
