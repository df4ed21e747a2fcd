package resolvers

import (
	"context"
	"reflect"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// memory is what a request has read. When a field needs something for one object, it is read for every object of that type
// that the request has met. So a query costs a statement or two for each field, whatever the sizes of its pages, and waits
// for no timer to gather keys.
type memory struct {
	unsorted []any
	// met holds pointers to domain objects, by their type.
	met map[reflect.Type][]any
	// loaded holds a map of answers for each name that is passed to load.
	loaded map[any]any
}

// remember takes an object, or a page, slice or map of them. Most requests never look at them again.
func (m *memory) remember(result any) { m.unsorted = append(m.unsorted, result) }

func (m *memory) sort(result any) {
	value := reflect.ValueOf(result)
	switch {
	case value.Kind() == reflect.Map:
		for _, item := range value.Seq2() {
			m.sort(item.Interface())
		}
	case value.Kind() == reflect.Slice && value.Type().Elem().Kind() == reflect.Pointer:
		for i := range value.Len() {
			m.sort(value.Index(i).Interface())
		}
	case value.Kind() != reflect.Pointer || value.IsNil():
	default:
		m.meet(result)
		switch object := result.(type) {
		case interface{ Items() any }:
			m.sort(object.Items())
		case *domain.Version:
			m.meet(object.Document)
		case *domain.Document:
			if object.CurrentVersion != nil {
				m.meet(object.CurrentVersion)
			}
		}
	}
}

func (m *memory) meet(object any) {
	if m.met == nil {
		m.met = map[reflect.Type][]any{}
	}
	kind := reflect.TypeOf(object)
	m.met[kind] = append(m.met[kind], object)
}

// fetch reads values by key for a viewer. A key that it leaves out gets the zero value.
type fetch[K comparable, V any] func(context.Context, *domain.Viewer, []K) (map[K]V, error)

type answer[V any] struct {
	value V
	err   error
}

// answers are those kept under a name. Fields that pass the same name share them.
func answers[K comparable, V any](r *request, name any) map[K]answer[V] {
	known, ok := r.loaded[name].(map[K]answer[V])
	if !ok {
		if known = map[K]answer[V]{}; r.loaded == nil {
			r.loaded = map[any]any{}
		}
		r.loaded[name] = known
	}
	return known
}

// loadKey gives the value of one of a parent's keys, after reading those of all parents of its type.
func loadKey[P any, K comparable, V any](ctx context.Context, name any, key K, keysOf func(*P) []K, read fetch[K, V]) (V, error) {
	r := requestOf(ctx)
	known := answers[K, V](r, name)
	if found, ok := known[key]; ok {
		return found.value, found.err
	}
	for _, result := range r.unsorted {
		r.sort(result)
	}
	r.unsorted = nil
	keys := []K{key}
	for _, sibling := range r.met[reflect.TypeFor[*P]()] {
		for _, other := range keysOf(sibling.(*P)) {
			if _, ok := known[other]; !ok {
				keys = append(keys, other)
			}
		}
	}
	keys = collect.Distinct(keys)
	found, err := read(ctx, r.Viewer, keys)
	for _, k := range keys {
		known[k] = answer[V]{found[k], err}
	}
	r.remember(found)
	return found[key], err
}

// load is loadKey for a parent that has one key, or none.
func load[P any, K comparable, V any](ctx context.Context, name any, parent *P, keyOf func(*P) *K, read fetch[K, V]) (none V, err error) {
	key := keyOf(parent)
	if key == nil {
		return none, nil
	}
	return loadKey(ctx, name, *key, func(sibling *P) []K {
		if key := keyOf(sibling); key != nil {
			return []K{*key}
		}
		return nil
	}, read)
}

// once reads something that a request needs at most once, such as the roles.
func once[V any](ctx context.Context, name string, read func(context.Context, *domain.Viewer) (V, error)) (V, error) {
	r := requestOf(ctx)
	known := answers[struct{}, V](r, name)
	found, ok := known[struct{}{}]
	if !ok {
		found.value, found.err = read(ctx, r.Viewer)
		known[struct{}{}] = found
	}
	return found.value, found.err
}

// indexed makes a fetch of a read that gives at most one object for each key.
func indexed[K comparable, T any](read func(context.Context, *domain.Viewer, []K) ([]*T, error), key func(*T) K) fetch[K, *T] {
	return func(ctx context.Context, v *domain.Viewer, keys []K) (map[K]*T, error) {
		items, err := read(ctx, v, keys)
		return collect.Index(items, key), err
	}
}

// grouped makes a fetch of a read that gives a list for each key.
func grouped[T any](read func(context.Context, *domain.Viewer, []domain.ID) ([]*T, error), key func(*T) domain.ID) fetch[domain.ID, []*T] {
	return func(ctx context.Context, v *domain.Viewer, keys []domain.ID) (map[domain.ID][]*T, error) {
		items, err := read(ctx, v, keys)
		return collect.Group(items, key), err
	}
}

// pageName tells apart the answers of one connection field with different arguments.
type pageName struct {
	field, filter, after string
	first                int
	hasAfter             bool
}

func nameOfPage(field, filter string, p domain.PageRequest) pageName {
	return pageName{field: field, filter: filter, after: optional.OrZero(p.After), first: p.First, hasAfter: p.After != nil}
}
