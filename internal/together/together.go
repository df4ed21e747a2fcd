// Package together lets calls that arrive at the same moment share one trip to the database. Nobody waits for company:
// a lone call starts at once, and those that arrive while it runs are taken together in the next batch.
package together

import (
	"context"
	"sync"
	"time"
)

// patience is how long a batch waits for the one before it, so that one that hangs on a dead connection holds up no other.
const patience = time.Second

// Lines has one line for each key. It is safe for concurrent use.
type Lines[K comparable, T any] struct {
	most    int
	timeout time.Duration
	work    func(context.Context, K, []T)

	mu   sync.Mutex
	last map[K]*batch[T]
}

type batch[T any] struct {
	items     []T
	isStarted bool
	done      chan struct{}
}

// New returns Lines that give work up to most items at a time. Its context ends timeout after the first of them arrived,
// and no caller can cancel it.
func New[K comparable, T any](most int, timeout time.Duration, work func(context.Context, K, []T)) *Lines[K, T] {
	return &Lines[K, T]{most: most, timeout: timeout, work: work, last: map[K]*batch[T]{}}
}

// Do returns once work has had the item, in a call that began after this one did. A batch runs on the goroutine of its
// first item, so if work panics, the others return with whatever it had done to them.
func (l *Lines[K, T]) Do(ctx context.Context, key K, item T) {
	l.mu.Lock()
	earlier := l.last[key]
	if earlier != nil && !earlier.isStarted && len(earlier.items) < l.most {
		earlier.items = append(earlier.items, item)
		l.mu.Unlock()
		<-earlier.done
		return
	}
	b := &batch[T]{items: []T{item}, done: make(chan struct{})}
	l.last[key] = b
	l.mu.Unlock()

	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), l.timeout)
	defer cancel()
	if earlier != nil {
		select {
		case <-earlier.done:
		case <-time.After(patience):
		}
	}
	l.mu.Lock()
	b.isStarted = true
	l.mu.Unlock()
	defer l.finish(key, b)
	l.work(ctx, key, b.items)
}

func (l *Lines[K, T]) finish(key K, b *batch[T]) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.last[key] == b {
		delete(l.last, key)
	}
	close(b.done)
}
