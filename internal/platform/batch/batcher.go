// Package batch lets calls that arrive at the same moment share one trip to the database. Nobody waits for company:
// a lone call starts at once, and those that arrive while it runs are taken together in the next batch.
package batch

import (
	"context"
	"sync"
	"time"
)

// previousBatchTimeout is how long a batch waits for the one before it, so that one that hangs on a dead connection holds up no other.
const previousBatchTimeout = time.Second

// Batcher has one line for each key. It is safe for concurrent use.
type Batcher[K comparable, T any] struct {
	most    int
	timeout time.Duration
	work    func(context.Context, K, []T)

	mu   sync.Mutex
	last map[K]*group[T]
}

type group[T any] struct {
	items     []T
	isStarted bool
	done      chan struct{}
}

// NewBatcher returns Lines that give work up to most items at a time. Its context ends timeout after the first of them arrived,
// and no caller can cancel it.
func NewBatcher[K comparable, T any](most int, timeout time.Duration, work func(context.Context, K, []T)) *Batcher[K, T] {
	return &Batcher[K, T]{most: most, timeout: timeout, work: work, last: map[K]*group[T]{}}
}

// Do returns once work has had the item, in a call that began after this one did. A batch runs on the goroutine of its
// first item, so if work panics, the others return with whatever it had done to them.
func (l *Batcher[K, T]) Do(ctx context.Context, key K, item T) {
	l.mu.Lock()
	earlier := l.last[key]
	if earlier != nil && !earlier.isStarted && len(earlier.items) < l.most {
		earlier.items = append(earlier.items, item)
		l.mu.Unlock()
		<-earlier.done
		return
	}
	b := &group[T]{items: []T{item}, done: make(chan struct{})}
	l.last[key] = b
	l.mu.Unlock()

	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), l.timeout)
	defer cancel()
	if earlier != nil {
		select {
		case <-earlier.done:
		case <-time.After(previousBatchTimeout):
		}
	}
	l.mu.Lock()
	b.isStarted = true
	l.mu.Unlock()
	defer l.finish(key, b)
	l.work(ctx, key, b.items)
}

func (l *Batcher[K, T]) finish(key K, b *group[T]) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.last[key] == b {
		delete(l.last, key)
	}
	close(b.done)
}
