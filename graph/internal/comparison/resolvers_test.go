package comparison_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/graph/internal/comparison"
	"github.com/countersign-io/countersign/graph/internal/comparison/rewritten"
	"github.com/countersign-io/countersign/graph/internal/comparison/stock"
)

type (
	item    = comparison.Item
	outcome = comparison.Outcome
)

// Each generated package declares its own interfaces, which the same resolvers satisfy.
type (
	stockRoot     struct{}
	rewrittenRoot struct{}
)

func (stockRoot) Query() stock.QueryResolver               { return rootResolver{} }
func (stockRoot) Mutation() stock.MutationResolver         { return rootResolver{} }
func (stockRoot) Subscription() stock.SubscriptionResolver { return rootResolver{} }
func (stockRoot) Item() stock.ItemResolver                 { return itemResolver{} }

func (rewrittenRoot) Query() rewritten.QueryResolver               { return rootResolver{} }
func (rewrittenRoot) Mutation() rewritten.MutationResolver         { return rootResolver{} }
func (rewrittenRoot) Subscription() rewritten.SubscriptionResolver { return rootResolver{} }
func (rewrittenRoot) Item() rewritten.ItemResolver                 { return itemResolver{} }

// resolve gives value, unless the parent is faulty and is asked to fail.
func resolve[T any](parent *item, asked outcome, value T) (T, error) {
	if !parent.IsFaulty {
		return value, nil
	}

	var null T
	switch asked {
	case "NULL":
		return null, nil
	case "ERROR":
		return null, errors.New("failed below " + parent.ID)
	case "ERRORS":
		return null, gqlerror.List{gqlerror.Errorf("first"), gqlerror.Errorf("second")}
	case "VALUE_AND_ERROR":
		return value, errors.New("half failed below " + parent.ID)
	case "PANIC":
		panic("panicked below " + parent.ID)
	default:
		return value, nil
	}
}

func childOf(parent *item) *item { return comparison.NewItem(parent.ID+".child", parent.IsFaulty) }

func childrenOf(parent *item, asked outcome) []*item {
	first := comparison.NewItem(parent.ID+".0", false)
	middle := comparison.NewItem(parent.ID+".1", parent.IsFaulty)
	last := comparison.NewItem(parent.ID+".2", false)

	switch {
	case parent.IsFaulty && asked == "EMPTY":
		return []*item{}
	case parent.IsFaulty && asked == "SINGLE":
		return []*item{middle}
	case parent.IsFaulty && asked == "NULL_ITEM":
		return []*item{first, nil, last}
	default:
		return []*item{first, middle, last}
	}
}

// unknownType is in no GraphQL type.
type unknownType struct{}

func (unknownType) IsNode()   {}
func (unknownType) IsResult() {}

type itemResolver struct{}

func (itemResolver) Text(_ context.Context, parent *item, asked outcome) (*string, error) {
	return resolve(parent, asked, new("text of "+parent.ID))
}

func (itemResolver) RequiredText(_ context.Context, parent *item, asked outcome) (string, error) {
	return resolve(parent, asked, "text of "+parent.ID)
}

func (itemResolver) Child(_ context.Context, parent *item, asked outcome) (*item, error) {
	return resolve(parent, asked, childOf(parent))
}

func (r itemResolver) RequiredChild(ctx context.Context, parent *item, asked outcome) (*item, error) {
	return r.Child(ctx, parent, asked)
}

func (itemResolver) List(_ context.Context, parent *item, asked outcome) ([]*item, error) {
	return resolve(parent, asked, childrenOf(parent, asked))
}

func (r itemResolver) ListOfRequired(ctx context.Context, parent *item, asked outcome) ([]*item, error) {
	return r.List(ctx, parent, asked)
}

func (r itemResolver) RequiredList(ctx context.Context, parent *item, asked outcome) ([]*item, error) {
	return r.List(ctx, parent, asked)
}

func (r itemResolver) RequiredListOfRequired(ctx context.Context, parent *item, asked outcome) ([]*item, error) {
	return r.List(ctx, parent, asked)
}

func (itemResolver) Grid(_ context.Context, parent *item, asked outcome) ([][]*item, error) {
	lastRow := []*item{comparison.NewItem(parent.ID+".last", false)}
	return resolve(parent, asked, [][]*item{nil, childrenOf(parent, asked), lastRow})
}

func (itemResolver) Node(_ context.Context, parent *item, asked outcome) (comparison.Node, error) {
	if parent.IsFaulty && asked == "UNKNOWN_TYPE" {
		return unknownType{}, nil
	}
	return resolve[comparison.Node](parent, asked, childOf(parent))
}

func (r itemResolver) RequiredNode(ctx context.Context, parent *item, asked outcome) (comparison.Node, error) {
	return r.Node(ctx, parent, asked)
}

func (itemResolver) Results(_ context.Context, parent *item, asked outcome) ([]comparison.Result, error) {
	results := []comparison.Result{parent.Tag}
	for _, child := range childrenOf(parent, asked) {
		results = append(results, child)
	}
	if parent.IsFaulty && asked == "UNKNOWN_TYPE" {
		results[2] = unknownType{}
	}
	return resolve(parent, asked, results)
}

func (r itemResolver) RequiredResults(ctx context.Context, parent *item, asked outcome) ([]comparison.Result, error) {
	return r.Results(ctx, parent, asked)
}

func (itemResolver) Path(ctx context.Context, _ *item) (string, error) {
	return graphql.GetPath(ctx).String(), nil
}

type rootResolver struct{}

var rootItem = comparison.NewItem("root", true)

func (rootResolver) Item(_ context.Context, asked outcome) (*item, error) {
	return resolve(rootItem, asked, rootItem)
}

func (r rootResolver) RequiredItem(ctx context.Context, asked outcome) (*item, error) {
	return r.Item(ctx, asked)
}

func (rootResolver) Items(_ context.Context, asked outcome) ([]*item, error) {
	return resolve(rootItem, asked, childrenOf(rootItem, asked))
}

// mutationCountKey holds an *int, which belongs to one execution.
type mutationCountKey struct{}

func (rootResolver) Change(ctx context.Context, asked outcome) (*item, error) {
	count := ctx.Value(mutationCountKey{}).(*int)
	*count++
	return resolve(rootItem, asked, comparison.NewItem(fmt.Sprint("change", *count), true))
}

func (r rootResolver) RequiredChange(ctx context.Context, asked outcome) (*item, error) {
	return r.Change(ctx, asked)
}

func (rootResolver) Updates(_ context.Context, asked outcome) (<-chan *item, error) {
	items := childrenOf(rootItem, asked)
	updates := make(chan *item, len(items))
	for _, update := range items {
		updates <- update
	}
	close(updates)

	// gqlgen waits for ever on a nil channel.
	if asked == "NULL" {
		return updates, nil
	}
	return resolve(rootItem, asked, updates)
}
