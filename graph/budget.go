package graph

import (
	"context"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

const maxFields = 250_000

// budget bounds one response. The cost of a query is checked beforehand, but lists without pages, such as attachments,
// can multiply beyond it, and aliases can repeat a long value.
type budget struct {
	fields int
	bytes  int
	maxMiB int
}

// OverBudget is the panic that ends an execution at once. Given an error, gqlgen would go on, and add another for each
// field that is left.
type OverBudget struct {
	Refusal error
}

type budgetKey struct{}

// WithBudget says how many mebibytes of text an execution may answer with. Every execution needs it.
func WithBudget(ctx context.Context, maxMiB int) context.Context {
	return context.WithValue(ctx, budgetKey{}, maxMiB)
}

func newBudget(ctx context.Context) budget {
	return budget{maxMiB: ctx.Value(budgetKey{}).(int)}
}

// estimatedSize is about how many bytes the response takes.
func (b *budget) estimatedSize() int {
	// This allows for punctuation, and for a number or an id now and then.
	const overheadPerField = 12
	return b.bytes + overheadPerField*b.fields
}

// spend counts one field, and gives its value back. It panics with OverBudget when a limit is passed.
func spend[T any](b *budget, alias string, value T) T {
	b.fields++
	if b.fields > maxFields {
		panic(overBudget("250,000 fields"))
	}

	b.bytes += len(alias) + textSize(value)
	if b.bytes > b.maxMiB<<20 {
		panic(overBudget(strconv.Itoa(b.maxMiB) + " MiB"))
	}
	return value
}

func overBudget(limit string) OverBudget {
	refusal := domain.LimitExceeded.Errorf(
		"The response would be too large: the limit is %s. Ask for smaller pages.", limit)
	return OverBudget{Refusal: refusal}
}

// textSize is the number of bytes of text in a value, and 0 for a value of fixed size or an object.
func textSize(value any) int {
	switch value := value.(type) {
	case string:
		return len(value)
	case *string:
		return len(optional.OrZero(value))
	case domain.JSON:
		return len(value)
	case []string:
		size := 0
		for _, item := range value {
			size += len(item)
		}
		return size
	default:
		return 0
	}
}
