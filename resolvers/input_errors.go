package resolvers

import (
	"context"
	"errors"

	"github.com/99designs/gqlgen/graphql"
	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
)

// A form needs every bad field at once, and a failed field has one error. The others follow it in the response.

// noteFurtherErrors keeps what else is wrong with the input of a field that has failed with the error shown.
func (e *Executor) noteFurtherErrors(ctx context.Context, err error, shown *gqlerror.Error) {
	r, isExecuting := ctx.Value(requestKey{}).(*request)
	field := graphql.GetFieldContext(ctx)
	if !isExecuting || field == nil || shown.Extensions["field"] == nil {
		return
	}

	problems := domain.InputErrors(err)
	if len(pathBelowField(err, field)) > 0 {
		problems = e.unreadableArguments(ctx, field)
	}
	for _, problem := range problems {
		if problem.Field == shown.Extensions["field"] || len(r.furtherErrors) >= domain.MaxInputErrors {
			continue
		}
		further := e.present(ctx, problem)
		r.furtherErrors = append(r.furtherErrors, further)
	}
}

// unreadableArguments finds each value that is no ID, date or other scalar of ours, where gqlgen stops at the first.
func (e *Executor) unreadableArguments(ctx context.Context, field *graphql.FieldContext) []*domain.Error {
	values := field.Field.ArgumentMap(graphql.GetOperationContext(ctx).Variables)
	var errs []error
	for _, argument := range field.Field.Definition.Arguments {
		errs = e.appendUnreadable(errs, argument.Name, argument.Type, values[argument.Name])
	}
	return domain.InputErrors(errors.Join(errs...))
}

func (e *Executor) appendUnreadable(errs []error, name string, expected *ast.Type, value any) []error {
	if value == nil || len(errs) >= domain.MaxInputErrors {
		return errs
	}
	if items, isList := value.([]any); isList && expected.Elem != nil {
		for _, item := range items {
			errs = e.appendUnreadable(errs, name, expected.Elem, item)
		}
		return errs
	}

	definition := e.schema.Schema().Types[expected.Name()]
	if object, isObject := value.(map[string]any); isObject && definition.Kind == ast.InputObject {
		for _, field := range definition.Fields {
			errs = e.appendUnreadable(errs, field.Name, field.Type, object[field.Name])
		}
		return errs
	}
	if coded, ok := errors.AsType[*domain.Error](graph.CheckScalar(definition.Name, value)); ok {
		errs = append(errs, coded.At(name))
	}
	return errs
}
