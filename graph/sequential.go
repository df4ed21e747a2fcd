package graph

import (
	"bytes"
	"context"
	"io"
	"slices"

	"github.com/99designs/gqlgen/graphql"
)

// This file stands in for the parts of gqlgen that serve concurrent fields, of which the generated code has none: see
// tools/gqlgen.

type marshalItemFunc func(ctx context.Context, index int) graphql.Marshaler

// marshalList stands in for graphql.MarshalSliceConcurrently, and ignores its worker limit and its panic option.
func (ec *executionContext) marshalList(
	ctx context.Context, length int, _ int64, _ bool, marshal marshalItemFunc,
) graphql.Array {
	child := ec.childOf(ctx)
	child.Index = new(int)

	items := make(graphql.Array, length)
	for i := range items {
		*child.Index = i
		items[i] = ec.marshalItem(child.ctx, i, marshal)
	}
	return items
}

// marshalItem keeps a panic to the one item.
func (ec *executionContext) marshalItem(
	ctx context.Context, index int, marshal marshalItemFunc,
) (result graphql.Marshaler) {
	defer ec.recoverAsNull(ctx, &result)
	return marshal(ctx, index)
}

// object stands in for graphql.FieldSet, and has those of its names that the generated code uses.
type object struct {
	fields   []graphql.CollectedField
	Values   []graphql.Marshaler
	Invalids uint32
}

func newObject(fields []graphql.CollectedField) *object {
	return &object{fields: fields, Values: make([]graphql.Marshaler, len(fields))}
}

// Dispatch has nothing to do, since every field has run by then.
func (*object) Dispatch(context.Context) {}

func (o *object) MarshalGQL(w io.Writer) {
	out := w.(*bytes.Buffer) // The generated code writes to nothing else.
	out.WriteByte('{')

	// gqlgen can collect a key twice, but only if it was selected on different types.
	mayRepeatKeys := false
	for i := range o.fields {
		field := &o.fields[i]
		if field.ObjectDefinition != o.fields[0].ObjectDefinition {
			mayRepeatKeys = true
		}
		if mayRepeatKeys && hasKey(o.fields[:i], field.Alias) {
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

func hasKey(fields []graphql.CollectedField, key string) bool {
	return slices.ContainsFunc(fields, func(field graphql.CollectedField) bool { return field.Alias == key })
}
