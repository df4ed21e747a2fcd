package resolvers

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
)

// presentError is the one place where an error becomes what a caller sees. What has no code is logged, and shown only
// by an id.
func (e *Executor) presentError(ctx context.Context, err error) *gqlerror.Error {
	shown := e.present(ctx, err)
	e.noteFurtherErrors(ctx, err, shown)
	return shown
}

func (e *Executor) present(ctx context.Context, err error) *gqlerror.Error {
	field := graphql.GetFieldContext(ctx)
	argumentPath := pathBelowField(err, field)
	coded := withCode(err, argumentPath)

	shown := operation.Present(coded)
	if field != nil {
		shown.Path = field.Path()
		shown.Locations = locationsOf(field)
	}
	if name := lastName(argumentPath); name != "" && coded.Field == "" {
		shown.Extensions["field"] = name
	}

	if coded.Code == domain.Internal || coded.Code == domain.Unavailable {
		id := e.requestID(ctx)
		shown.Extensions["requestId"] = id
		e.logFailure(id, field, coded, err)
	}
	return shown
}

// pathBelowField leads from a field to the argument or input field that gqlgen could not read. It is empty for any
// other error.
func pathBelowField(err error, field *graphql.FieldContext) ast.Path {
	located, ok := errors.AsType[*gqlerror.Error](err)
	if !ok || located == nil || field == nil {
		return nil
	}
	depth := len(field.Path())
	if len(located.Path) <= depth {
		return nil
	}
	return located.Path[depth:]
}

// withCode gives the error for the caller that err holds, or else one that reveals nothing of err.
func withCode(err error, argumentPath ast.Path) *domain.Error {
	if coded, ok := errors.AsType[*domain.Error](err); ok {
		return coded
	}
	if len(argumentPath) > 0 {
		return domain.InvalidInput.Errorf("This value is not of the type that the schema gives it.")
	}
	return domain.Internal.Errorf("The server failed. Give the operator the request id.")
}

// lastName is the last element of a path that is no index, or empty.
func lastName(path ast.Path) string {
	for _, element := range slices.Backward(path) {
		if name, ok := element.(ast.PathName); ok {
			return string(name)
		}
	}
	return ""
}

// locationsOf says where a field stands in the query. A list item stands nowhere.
func locationsOf(field *graphql.FieldContext) []gqlerror.Location {
	if field.Field.Field == nil || field.Field.Position == nil {
		return nil
	}
	position := field.Field.Position
	return []gqlerror.Location{{Line: position.Line, Column: position.Column}}
}

// requestID ties a failure to its line in the log. A request gets it at its first failure, and keeps it.
func (e *Executor) requestID(ctx context.Context) string {
	r, isExecuting := ctx.Value(requestKey{}).(*request)
	if isExecuting && r.id != "" {
		return r.id
	}

	id := domain.NewID(e.services.Clock.Now()).String()
	if isExecuting {
		r.id = id
	}
	return id
}

func (e *Executor) logFailure(requestID string, field *graphql.FieldContext, coded *domain.Error, err error) {
	if errors.Is(err, context.Canceled) {
		return
	}
	cause := coded.Cause
	if coded.Code == domain.Internal {
		cause = err
	}
	e.logger.Error("a request failed",
		"requestId", requestID, "code", coded.Code, "field", fieldName(field), "error", cause)
}

// fieldName is such as Query.documents, or empty outside a field.
func fieldName(field *graphql.FieldContext) string {
	if field == nil || field.Field.Field == nil {
		return ""
	}
	return field.Field.ObjectDefinition.Name + "." + field.Field.Name
}

// panicToError makes a field's error of a panic. It panics again with graph.OverBudget, which ends the whole execution.
func panicToError(_ context.Context, cause any) error {
	if _, isOverBudget := cause.(graph.OverBudget); isOverBudget {
		panic(cause)
	}
	return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
}
