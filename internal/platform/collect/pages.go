package collect

import (
	"context"
	"iter"
	"slices"
)

// InPages yields what read gives for some keys, and holds one page of that at a time. An error ends it.
func InPages[K, V any](
	ctx context.Context, keys []K, pageSize int, read func(context.Context, []K) ([]V, error),
) iter.Seq2[V, error] {
	return func(yield func(V, error) bool) {
		for pageKeys := range slices.Chunk(keys, pageSize) {
			page, err := read(ctx, pageKeys)
			if err != nil {
				var none V
				yield(none, err)
				return
			}
			for _, value := range page {
				if !yield(value, nil) {
					return
				}
			}
		}
	}
}
