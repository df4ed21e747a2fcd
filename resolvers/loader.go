package resolvers

import (
	"context"
	"reflect"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// loader batches and caches the reads of one request. When a field needs something for one object, it is read for every
// object of that type that the request has seen. So a query costs a statement or two for each field, whatever the sizes
// of its pages, and waits for no timer to gather keys.
type loader struct {
	// unindexed holds the results that are not in byType yet. Most requests never look at them again.
	unindexed []any
	// byType holds pointers to the domain objects that the request has seen.
	byType map[reflect.Type][]any
	// caches holds a cache for each name that is passed to load.
	caches map[any]any
}

// add takes an object, or a page, slice or map of them.
func (l *loader) add(result any) {
	l.unindexed = append(l.unindexed, result)
}

// objectsOf gives every object of a pointer type that was added.
func (l *loader) objectsOf(pointerType reflect.Type) []any {
	for _, result := range l.unindexed {
		l.index(result)
	}
	l.unindexed = nil
	return l.byType[pointerType]
}

// index finds the objects in a result.
func (l *loader) index(result any) {
	value := reflect.ValueOf(result)
	switch {
	case value.Kind() == reflect.Map:
		for _, item := range value.Seq2() {
			l.index(item.Interface())
		}
	case value.Kind() == reflect.Slice && value.Type().Elem().Kind() == reflect.Pointer:
		for i := range value.Len() {
			l.index(value.Index(i).Interface())
		}
	case value.Kind() == reflect.Pointer && !value.IsNil():
		l.indexObject(result)
		l.indexContents(result)
	}
}

// indexContents finds the objects that were read together with another.
func (l *loader) indexContents(object any) {
	switch object := object.(type) {
	case interface{ Items() any }:
		l.index(object.Items())
	case *domain.Version:
		l.indexObject(object.Document)
		l.index(object.File)
	case *domain.Document:
		if object.CurrentVersion != nil {
			l.indexObject(object.CurrentVersion)
			l.index(object.CurrentVersion.File)
		}
	}
}

func (l *loader) indexObject(object any) {
	if l.byType == nil {
		l.byType = map[reflect.Type][]any{}
	}
	pointerType := reflect.TypeOf(object)
	l.byType[pointerType] = append(l.byType[pointerType], object)
}

// cached is the outcome of a read for one key. A failed read is kept too, and is not tried again.
type cached[V any] struct {
	value V
	err   error
}

// cacheNamed gives the cache of that name. Fields that pass the same name share it.
func cacheNamed[K comparable, V any](l *loader, name any) map[K]cached[V] {
	if cache, ok := l.caches[name].(map[K]cached[V]); ok {
		return cache
	}

	if l.caches == nil {
		l.caches = map[any]any{}
	}
	cache := map[K]cached[V]{}
	l.caches[name] = cache
	return cache
}

// pageCacheName tells apart the caches of one connection field with different arguments.
type pageCacheName struct {
	field    string
	filter   string
	first    int
	after    string
	hasAfter bool
}

func pageCache(field, filter string, p domain.PageRequest) pageCacheName {
	return pageCacheName{
		field:    field,
		filter:   filter,
		first:    p.First,
		after:    optional.OrZero(p.After),
		hasAfter: p.After != nil,
	}
}

// fetchFunc reads values by key for a viewer. A key that it leaves out gets the zero value.
type fetchFunc[K comparable, V any] func(context.Context, *domain.Viewer, []K) (map[K]V, error)

// loadKey gives the value of one of a parent's keys, after reading those of all parents of its type, P.
func loadKey[P any, K comparable, V any](
	ctx context.Context, cacheName any, key K, keysOf func(*P) []K, fetch fetchFunc[K, V],
) (V, error) {
	r := requestOf(ctx)
	cache := cacheNamed[K, V](&r.loader, cacheName)
	if entry, ok := cache[key]; ok {
		return entry.value, entry.err
	}

	keys := []K{key}
	for _, sibling := range r.loader.objectsOf(reflect.TypeFor[*P]()) {
		for _, siblingKey := range keysOf(sibling.(*P)) {
			if _, isCached := cache[siblingKey]; !isCached {
				keys = append(keys, siblingKey)
			}
		}
	}
	keys = collect.Distinct(keys)

	found, err := fetch(ctx, r.Viewer, keys)
	for _, k := range keys {
		cache[k] = cached[V]{value: found[k], err: err}
	}
	if err != nil {
		var zero V
		return zero, err
	}
	r.loader.add(found)
	return found[key], nil
}

// load is loadKey for a parent that has at most one key. A parent without one gets the zero value.
func load[P any, K comparable, V any](
	ctx context.Context, cacheName any, parent *P, keyOf func(*P) *K, fetch fetchFunc[K, V],
) (V, error) {
	key := keyOf(parent)
	if key == nil {
		var zero V
		return zero, nil
	}

	keysOf := func(sibling *P) []K {
		if key := keyOf(sibling); key != nil {
			return []K{*key}
		}
		return nil
	}
	return loadKey(ctx, cacheName, *key, keysOf, fetch)
}

// loadOnce reads something that a request needs at most once, such as the roles.
func loadOnce[V any](
	ctx context.Context, cacheName string, read func(context.Context, *domain.Viewer) (V, error),
) (V, error) {
	type noKey struct{}

	r := requestOf(ctx)
	cache := cacheNamed[noKey, V](&r.loader, cacheName)
	entry, ok := cache[noKey{}]
	if !ok {
		entry.value, entry.err = read(ctx, r.Viewer)
		cache[noKey{}] = entry
	}
	return entry.value, entry.err
}

// indexed makes a fetchFunc of a read that gives at most one object for each key.
func indexed[K comparable, T any](
	read func(context.Context, *domain.Viewer, []K) ([]*T, error), keyOf func(*T) K,
) fetchFunc[K, *T] {
	return func(ctx context.Context, v *domain.Viewer, keys []K) (map[K]*T, error) {
		items, err := read(ctx, v, keys)
		if err != nil {
			return nil, err
		}
		return collect.Index(items, keyOf), nil
	}
}

// grouped makes a fetchFunc of a read that gives a list for each key.
func grouped[T any](
	read func(context.Context, *domain.Viewer, []domain.ID) ([]*T, error), keyOf func(*T) domain.ID,
) fetchFunc[domain.ID, []*T] {
	return func(ctx context.Context, v *domain.Viewer, keys []domain.ID) (map[domain.ID][]*T, error) {
		items, err := read(ctx, v, keys)
		if err != nil {
			return nil, err
		}
		return collect.Group(items, keyOf), nil
	}
}
