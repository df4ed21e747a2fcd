package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
)

// marshalList stands in for graphql.MarshalSliceConcurrently in the generated code: see tools/gqlgen.
func marshalList(ctx context.Context, length int, _ int64, _ bool, marshalItem func(context.Context, int) graphql.Marshaler) graphql.Array {
	items := make(graphql.Array, length)
	for i := range items {
		items[i] = marshalItem(graphql.WithFieldContext(ctx, &graphql.FieldContext{Index: &i}), i)
	}
	return items
}
