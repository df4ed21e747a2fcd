package graph

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// budget bounds one response. The cost of a query is checked beforehand, but lists without pages, such as attachments,
// can multiply beyond it, and aliases can repeat a long value.
type budget struct{ fields, bytes, mostMiB int }

const mostFields = 250_000

// OverBudget is the panic that ends an execution at once. gqlgen would go on, and add an error for each field that is left.
type OverBudget struct{ Refusal error }

type budgetKey struct{}

// WithBudget says how many mebibytes of text an execution may answer with. Every execution needs it.
func WithBudget(ctx context.Context, mostMiB int) context.Context {
	return context.WithValue(ctx, budgetKey{}, mostMiB)
}

func budgetOf(ctx context.Context) budget { return budget{mostMiB: ctx.Value(budgetKey{}).(int)} }

// likelySize allows for each field's punctuation, and for a number or an id now and then.
func (b *budget) likelySize() int { return b.bytes + 12*b.fields }

// spend counts one field, and gives its value back.
func spend[T any](b *budget, alias string, value T) T {
	if b.fields++; b.fields > mostFields {
		panic(OverBudget{domain.LimitExceeded.Errorf("The response would be too large: the limit is 250,000 fields. Ask for smaller pages.")})
	}
	if b.bytes += len(alias) + textIn(value); b.bytes > b.mostMiB<<20 {
		panic(OverBudget{domain.LimitExceeded.Errorf("The response would be too large: the limit is %d MiB. Ask for smaller pages.", b.mostMiB)})
	}
	return value
}

func textIn(value any) (bytes int) {
	switch value := value.(type) {
	case string:
		return len(value)
	case *string:
		return len(optional.OrZero(value))
	case domain.JSON:
		return len(value)
	case []string:
		for _, item := range value {
			bytes += len(item)
		}
	}
	return bytes
}
