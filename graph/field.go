package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

// childContext is the context of a field or a list item, which gives an error its path. Siblings run one after another
// and keep nothing of it, so they share one.
type childContext struct {
	graphql.FieldContext
	// ctx carries the FieldContext.
	ctx context.Context
}

// childContexts holds, for each context, the one that its children share.
type childContexts map[context.Context]*childContext

// childOf gives the context for the next child of parent, with nothing left in it of the child before.
func (ec *executionContext) childOf(parent context.Context) *childContext {
	child := ec.children[parent]
	if child == nil {
		child = &childContext{}
		child.ctx = graphql.WithFieldContext(parent, &child.FieldContext)
		ec.children[parent] = child
	}
	child.FieldContext = graphql.FieldContext{Parent: child.Parent}
	return child
}

// resolveField stands in for graphql.ResolveField below the root, where no middleware runs: see tools/gqlgen.
// It gives null for a field that fails, and the generated code passes that up if the field may not be null.
func resolveField[T any](
	ctx context.Context,
	ec *executionContext,
	field graphql.CollectedField,
	newFieldContext func(context.Context, graphql.CollectedField) (*graphql.FieldContext, error),
	resolve func(context.Context) (any, error),
	marshal func(context.Context, ast.SelectionSet, T) graphql.Marshaler,
) (result graphql.Marshaler) {
	child := ec.childOf(ctx)
	child.Field = field

	// The generated code makes a whole context, of which only the arguments are needed.
	if len(field.Definition.Arguments) > 0 {
		withArguments, err := newFieldContext(ctx, field)
		if err != nil {
			return graphql.Null // It has reported the error.
		}
		child.Args = withArguments.Args
	}

	ctx = child.ctx
	defer ec.recoverAsNull(ctx, &result)

	value, err := resolve(ctx)
	spend(&ec.budget, field.Alias, value)
	if err != nil {
		ec.Error(ctx, err)
		return graphql.Null
	}

	// Only a nil interface is no T, and marshal knows whether that is allowed.
	typed, _ := value.(T)
	return marshal(ctx, field.Selections, typed)
}

// recoverAsNull is deferred by a field or a list item. It turns a panic into an error at ctx, and a null result.
func (ec *executionContext) recoverAsNull(ctx context.Context, result *graphql.Marshaler) {
	if cause := recover(); cause != nil {
		ec.Error(ctx, ec.Recover(ctx, cause))
		*result = graphql.Null
	}
}

// recoverScalar is recoverAsNull for a scalar field that runs in its parent's context. It makes the field's own context
// only after a panic.
func (ec *executionContext) recoverScalar(
	parent context.Context, field *graphql.CollectedField, result *graphql.Marshaler,
) {
	if cause := recover(); cause != nil {
		ctx := graphql.WithFieldContext(parent, &graphql.FieldContext{Field: *field})
		ec.Error(ctx, ec.Recover(ctx, cause))
		*result = graphql.Null
	}
}
