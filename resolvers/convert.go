package resolvers

import (
	"github.com/99designs/gqlgen/graphql"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// change converts a field of an update, which may be omitted, null or a value.
func change[T any](field graphql.Omittable[*T]) domain.Change[T] {
	return domain.Change[T]{IsSet: field.IsSet(), Value: field.Value()}
}

// listChange is change for a slice, which gqlgen gives without a pointer.
func listChange[L ~[]T, T any](field graphql.Omittable[L]) domain.Change[L] {
	if field.Value() == nil {
		return domain.Change[L]{IsSet: field.IsSet()}
	}
	return domain.Change[L]{IsSet: true, Value: new(field.Value())}
}

// derefAll converts a list of input objects, which gqlgen gives as pointers.
func derefAll[T any](items []*T) []T {
	return collect.Map(items, func(item *T) T { return *item })
}

func page(first int, after *string) domain.PageRequest {
	return domain.PageRequest{First: first, After: after}
}

// onlyIf gives value if the condition holds, and else nil.
func onlyIf[T any](condition bool, value *T) *T {
	if !condition {
		return nil
	}
	return value
}

// emptyIfNil is for a list field whose null means that the viewer may not see it.
func emptyIfNil[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
