package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

// step is one part of a path in the response. Siblings run one after another and keep nothing of it, so they share one.
type step struct {
	graphql.FieldContext
	ctx context.Context
}

// steps holds the step below each context.
type steps map[context.Context]*step

func (ec *executionContext) stepBelow(ctx context.Context) *step {
	s := ec.steps[ctx]
	if s == nil {
		s = &step{}
		s.ctx, ec.steps[ctx] = graphql.WithFieldContext(ctx, &s.FieldContext), s
	}
	s.FieldContext = graphql.FieldContext{Parent: s.Parent}
	return s
}

// resolveField stands in for graphql.ResolveField below the root, where no middleware runs: see tools/gqlgen.
// It gives null for a field that fails, and the generated code passes that up if the field may not be null.
func resolveField[T any](
	ctx context.Context, ec *executionContext, field graphql.CollectedField,
	describe func(context.Context, graphql.CollectedField) (*graphql.FieldContext, error),
	resolve func(context.Context) (any, error),
	marshal func(context.Context, ast.SelectionSet, T) graphql.Marshaler,
) (result graphql.Marshaler) {
	step := ec.stepBelow(ctx)
	if step.Field = field; len(field.Definition.Arguments) > 0 {
		described, err := describe(ctx, field)
		if err != nil {
			return graphql.Null
		}
		step.Args = described.Args
	}
	ctx = step.ctx
	defer func() {
		if cause := recover(); cause != nil {
			ec.Error(ctx, ec.Recover(ctx, cause))
			result = graphql.Null
		}
	}()
	value, err := resolve(ctx)
	if spend(&ec.budget, field.Alias, value); err != nil {
		ec.Error(ctx, err)
		return graphql.Null
	}
	// Only a nil interface is no T, and marshal knows whether that is allowed.
	typed, _ := value.(T)
	return marshal(ctx, field.Selections, typed)
}
