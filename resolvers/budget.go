package resolvers

import (
	"context"
	"errors"

	"github.com/99designs/gqlgen/graphql"

	"github.com/countersign-io/countersign/internal/domain"
)

// mostBytes bounds the text of a response, in which aliases can repeat a long value.
const mostBytes = 64 << 20

// overBudget is the panic that ends an execution at once. gqlgen would go on, and add an error for each field that is left.
type overBudget struct{ error }

// withinBudget stops one execution when its response grows too large.
func withinBudget(resolve graphql.FieldMiddleware) graphql.FieldMiddleware {
	bytes := 0
	return func(ctx context.Context, next graphql.Resolver) (any, error) {
		result, err := resolve(ctx, next)
		if errors.Is(err, errTooManyFields) {
			panic(overBudget{err})
		}
		if bytes += len(graphql.GetFieldContext(ctx).Field.Alias) + textIn(result); bytes > mostBytes {
			panic(overBudget{domain.LimitExceeded.Errorf("The response would be too large: the limit is 64 MiB. Ask for smaller pages.")})
		}
		return result, err
	}
}

func textIn(result any) (bytes int) {
	switch result := result.(type) {
	case string:
		return len(result)
	case *string:
		return len(domain.OrZero(result))
	case domain.JSON:
		return len(result)
	case []string:
		for _, item := range result {
			bytes += len(item)
		}
	}
	return bytes
}
