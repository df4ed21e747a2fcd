package resolvers

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
)

// Executor runs operations. It is safe for concurrent use.
type Executor struct {
	*operation.Parser
	services *Services
	schema   graphql.ExecutableSchema
	logger   *slog.Logger
}

// NewExecutor returns an Executor for the whole schema.
func NewExecutor(services *Services, logger *slog.Logger) *Executor {
	schema := graph.NewExecutableSchema(graph.Config{Resolvers: root{services}})
	return &Executor{Parser: operation.NewParser(schema.Schema()), services: services, schema: schema, logger: logger}
}

// Caller is who an operation is from.
type Caller struct {
	// Viewer is nil if there is no valid token. Refusal then says why, to each field that needs one.
	Viewer  *domain.Viewer
	Refusal error
	Client  domain.Client
}

// Result is what an operation gave.
type Result struct {
	// Data is JSON, or nil if nothing was executed.
	Data   []byte
	Errors gqlerror.List
}

// JSON is the result on the wire.
func (r Result) JSON() []byte {
	text := append(make([]byte, 0, len(r.Data)+16), '{')
	if len(r.Errors) > 0 {
		if text = append(append(text, `"errors":`...), r.ErrorsJSON()...); r.Data != nil {
			text = append(text, ',')
		}
	}
	if r.Data != nil {
		text = append(append(text, `"data":`...), r.Data...)
	}
	return append(text, '}')
}

// Code is that of the first error, or empty.
func (r Result) Code() (code domain.ErrorCode) {
	if len(r.Errors) > 0 {
		code, _ = r.Errors[0].Extensions["code"].(domain.ErrorCode)
	}
	return code
}

// ErrorsJSON is the array of errors alone.
func (r Result) ErrorsJSON() []byte {
	text, _ := json.Marshal(r.Errors) // Errors hold only text and numbers.
	return text
}

// Execute runs a query or a mutation.
func (e *Executor) Execute(ctx context.Context, caller Caller, op *operation.Operation) Result {
	return e.execute(ctx, &request{Caller: caller}, op)
}

func (e *Executor) execute(ctx context.Context, r *request, op *operation.Operation) (result Result) {
	r.services = e.services
	ctx = graph.WithBudget(context.WithValue(ctx, requestKey{}, r), r.mostMiB())
	ctx = graphql.WithOperationContext(ctx, &graphql.OperationContext{
		Doc: op.Document, Operation: op.Definition, Variables: op.Variables,
		RecoverFunc: recovered, ResolverMiddleware: r.resolve,
		RootResolverMiddleware: func(ctx context.Context, next graphql.RootResolver) graphql.Marshaler { return next(ctx) },
	})
	ctx = graphql.WithResponseContext(ctx, e.present, recovered)
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case graph.OverBudget:
			result = Result{Data: []byte("null"), Errors: operation.Errors(cause.Refusal)}
		default:
			result = e.Refuse(recovered(ctx, cause))
		}
	}()
	respond := e.schema.Exec(ctx)
	if errs := graphql.GetErrors(ctx); len(errs) > 0 {
		return Result{Errors: errs}
	}
	if response := respond(ctx); response != nil {
		result.Data = response.Data
	}
	result.Errors = graphql.GetErrors(ctx)
	return result
}

func recovered(_ context.Context, cause any) error {
	if _, isOver := cause.(graph.OverBudget); isOver {
		panic(cause)
	}
	return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
}

// Refuse is the result of a request that could not be executed.
func (e *Executor) Refuse(err error) Result {
	return Result{Errors: gqlerror.List{e.present(context.Background(), err)}}
}

// present is the one place where an error becomes what a caller sees. What has no code is logged, and shown only by an id.
func (e *Executor) present(ctx context.Context, err error) *gqlerror.Error {
	field := graphql.GetFieldContext(ctx)
	located, _ := errors.AsType[*gqlerror.Error](err)
	ours, isOurs := errors.AsType[*domain.Error](err)
	if !isOurs && located != nil && field != nil && len(located.Path) > len(field.Path()) {
		ours, isOurs = domain.InvalidInput.Errorf("This value is not of the type that the schema gives it."), true
	}
	if !isOurs {
		ours = domain.Internal.Errorf("The server failed. Give the operator the request id.")
	}
	shown := operation.Present(ours)
	if field != nil {
		if shown.Path = field.Path(); field.Field.Field != nil && field.Field.Position != nil {
			shown.Locations = []gqlerror.Location{{Line: field.Field.Position.Line, Column: field.Field.Position.Column}}
		}
		if name := inputName(located, shown.Path); name != "" && ours.Field == "" {
			shown.Extensions["field"] = name
		}
	}
	if ours.Code == domain.Internal || ours.Code == domain.Unavailable {
		id := domain.NewID(e.services.Clock.Now()).String()
		if r, ok := ctx.Value(requestKey{}).(*request); ok {
			id = r.identify(id)
		}
		shown.Extensions["requestId"] = id
		cause := ours.Cause
		if ours.Code == domain.Internal {
			cause = err
		}
		if !errors.Is(err, context.Canceled) {
			e.logger.Error("a request failed", "requestId", id, "code", ours.Code, "field", fieldName(field), "error", cause)
		}
	}
	return shown
}

// inputName is that of the argument or input field which gqlgen was reading, if the error lies below the field's own path.
func inputName(located *gqlerror.Error, fieldPath ast.Path) (name string) {
	if located != nil {
		for _, step := range located.Path[min(len(fieldPath), len(located.Path)):] {
			if key, ok := step.(ast.PathName); ok {
				name = string(key)
			}
		}
	}
	return name
}

func fieldName(field *graphql.FieldContext) string {
	if field == nil || field.Field.Field == nil {
		return ""
	}
	return field.Field.ObjectDefinition.Name + "." + field.Field.Name
}
