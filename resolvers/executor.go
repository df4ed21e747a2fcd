package resolvers

import (
	"context"
	"log/slog"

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
	return &Executor{
		Parser:   operation.NewParser(schema.Schema()),
		services: services,
		schema:   schema,
		logger:   logger,
	}
}

// Caller is who an operation is from.
type Caller struct {
	// Viewer is nil if there is no valid token. Refusal then says why, to each field that needs one.
	Viewer  *domain.Viewer
	Refusal error
	Client  domain.Client
	// IdempotencyKey is nil if none was sent. Only a mutation heeds it.
	IdempotencyKey *string
	// Locale is the language asked for. Without one, the server's sentences are English.
	Locale string
}

// Execute runs a query or a mutation.
func (e *Executor) Execute(ctx context.Context, caller Caller, op *operation.Operation) Result {
	if caller.IdempotencyKey != nil && op.Definition.Operation == ast.Mutation {
		return e.executeOnce(ctx, caller, op)
	}
	return e.execute(ctx, &request{Caller: caller}, op)
}

// Refuse is the result of a request that could not be executed.
func (e *Executor) Refuse(err error) Result {
	return Result{Errors: gqlerror.List{e.presentError(context.Background(), err)}}
}

func (e *Executor) execute(ctx context.Context, r *request, op *operation.Operation) (result Result) {
	r.services = e.services
	ctx = e.executionContext(ctx, r, op)
	defer func() {
		if cause := recover(); cause != nil {
			result = e.resultOfPanic(ctx, cause)
		}
	}()

	// Exec runs only a subscription's resolver. All else runs in respond.
	respond := e.schema.Exec(ctx)
	if errs := graphql.GetErrors(ctx); len(errs) > 0 {
		return Result{Errors: errs}
	}

	response := respond(ctx)
	if response == nil {
		return Result{Errors: graphql.GetErrors(ctx)}
	}
	return Result{Data: response.Data, Errors: append(graphql.GetErrors(ctx), r.furtherErrors...),
		HasDeferred: op.HasDefer}
}

// executionContext adds what the resolvers and the generated code expect to find in a context.
func (e *Executor) executionContext(ctx context.Context, r *request, op *operation.Operation) context.Context {
	ctx = context.WithValue(ctx, requestKey{}, r)
	ctx = graph.WithBudget(ctx, r.maxResponseMiB())
	ctx = graphql.WithOperationContext(ctx, &graphql.OperationContext{
		Doc:                    op.Document,
		Operation:              op.Definition,
		Variables:              op.Variables,
		RecoverFunc:            panicToError,
		ResolverMiddleware:     r.resolveRootField,
		RootResolverMiddleware: noRootMiddleware,
	})
	return graphql.WithResponseContext(ctx, e.presentError, panicToError)
}

func noRootMiddleware(ctx context.Context, next graphql.RootResolver) graphql.Marshaler {
	return next(ctx)
}

// resultOfPanic answers for an execution that a panic has ended.
func (e *Executor) resultOfPanic(ctx context.Context, cause any) Result {
	if over, ok := cause.(graph.OverBudget); ok {
		return Result{Data: []byte("null"), Errors: operation.Errors(over.Refusal)}
	}
	return e.Refuse(panicToError(ctx, cause))
}
