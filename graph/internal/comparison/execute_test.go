package comparison_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/executor"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/graph/internal/comparison/rewritten"
	"github.com/countersign-io/countersign/graph/internal/comparison/stock"
)

var (
	stockExecutor     = newExecutor(stock.NewExecutableSchema(stock.Config{Resolvers: stockRoot{}}))
	rewrittenExecutor = newExecutor(rewritten.NewExecutableSchema(rewritten.Config{Resolvers: rewrittenRoot{}}))
)

type variables = map[string]any

func newExecutor(schema graphql.ExecutableSchema) *executor.Executor {
	e := executor.New(schema)
	e.SetErrorPresenter(presentError)
	e.SetRecoverFunc(panicToError)
	return e
}

// presentError shows all that the product's presenter reads: the error with its own path, and the path and the position
// of the field in the context.
func presentError(ctx context.Context, err error) *gqlerror.Error {
	located := graphql.DefaultErrorPresenter(ctx, err)
	field := graphql.GetFieldContext(ctx)
	shown := &gqlerror.Error{Message: located.Message, Path: located.Path}

	// gqlgen words this from parts of the context that the rewritten executor leaves empty. No caller sees the wording,
	// since the product shows an error without a code as INTERNAL.
	if _, ok := errors.AsType[*graphql.InvalidNullError](err); ok {
		shown.Message = "null in a non-null position"
	}
	if field == nil {
		return shown
	}

	shown.Extensions = map[string]any{"fieldPath": field.Path().String()}
	if field.Field.Field != nil {
		position := field.Field.Position
		shown.Locations = []gqlerror.Location{{Line: position.Line, Column: position.Column}}
	}
	return shown
}

// panicToError lets OverBudget through, as the product does.
func panicToError(_ context.Context, cause any) error {
	if _, isOverBudget := cause.(rewritten.OverBudget); isOverBudget {
		panic(cause)
	}
	return fmt.Errorf("panic: %v", cause)
}

// response is one answer to an operation. A subscription has several, and so has @defer in the stock executor.
type response struct {
	path ast.Path
	data string
	// errors are sorted, since the stock executor runs fields concurrently.
	errors []string
}

func (r response) String() string {
	return strings.Join(append([]string{r.path.String() + r.data}, r.errors...), "\n\t")
}

func execute(t *testing.T, e *executor.Executor, query string, vars variables) []response {
	t.Helper()
	ctx := graphql.StartOperationTrace(t.Context())
	ctx = rewritten.WithBudget(ctx, 1)
	ctx = context.WithValue(ctx, mutationCountKey{}, new(int))

	operation, problems := e.CreateOperationContext(ctx, &graphql.RawParams{Query: query, Variables: vars})
	if problems != nil {
		t.Fatalf("%s\nis not valid: %v", query, problems)
	}
	operation.DisableIntrospection = false

	next, ctx := e.DispatchOperation(ctx, operation)
	var responses []response
	for answer := next(ctx); answer != nil; answer = next(ctx) {
		r := response{path: answer.Path, data: string(answer.Data)}
		for _, err := range answer.Errors {
			r.errors = append(r.errors, encode(t, err))
		}
		slices.Sort(r.errors)
		responses = append(responses, r)
	}
	if len(responses) == 0 {
		t.Fatalf("%s\ngot no answer", query)
	}
	return responses
}

// compare fails unless both executors give the same data, byte for byte, and the same errors. It returns the number of
// errors.
func compare(t *testing.T, query string, vars variables) int {
	t.Helper()
	want := execute(t, stockExecutor, query, vars)
	got := execute(t, rewrittenExecutor, query, vars)
	requireSame(t, query, got, want)

	count := 0
	for _, r := range got {
		count += len(r.errors)
	}
	return count
}

func requireSame(t *testing.T, query string, got, want []response) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("%s\nrewritten: %v\nstock:     %v", query, got, want)
	}
}

// merge puts deferred responses into the first, as a client does. It sorts the keys of objects.
func merge(t *testing.T, responses []response) []response {
	t.Helper()
	// A parent comes before what was deferred inside it.
	slices.SortStableFunc(responses, func(a, b response) int { return len(a.path) - len(b.path) })

	data := map[string]any{}
	var errs []string
	for _, r := range responses {
		var target any = data
		for _, element := range r.path {
			switch element := element.(type) {
			case ast.PathName:
				target = target.(map[string]any)[string(element)]
			case ast.PathIndex:
				target = target.([]any)[element]
			}
		}

		object := target.(map[string]any)
		if err := json.Unmarshal([]byte(r.data), &object); err != nil {
			t.Fatal(err)
		}
		errs = append(errs, r.errors...)
	}
	slices.Sort(errs)
	return []response{{data: encode(t, data), errors: errs}}
}

func encode(t *testing.T, value any) string {
	t.Helper()
	text, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
