package batch

import (
	"context"
	"sync"
	"time"
)

// previousBatchTimeout is how long a batch waits for the one before it, so that one that hangs on a dead connection
// holds up no other.
const previousBatchTimeout = time.Second

// Batcher has one queue of batches for each key. It is safe for concurrent use.
type Batcher[K comparable, T any] struct {
	maxSize int
	timeout time.Duration
	work    func(context.Context, K, []T)

	mu sync.Mutex
	// newest has the last batch of each key's queue, until that batch is done.
	newest map[K]*batch[T]
}

type batch[T any] struct {
	items     []T
	isStarted bool
	done      chan struct{}
}

// NewBatcher returns a Batcher that gives work up to maxSize items at a time. The context of work ends timeout after
// the first of them arrived, and no caller can cancel it.
func NewBatcher[K comparable, T any](
	maxSize int, timeout time.Duration, work func(context.Context, K, []T),
) *Batcher[K, T] {
	return &Batcher[K, T]{maxSize: maxSize, timeout: timeout, work: work, newest: map[K]*batch[T]{}}
}

// Do returns once work has had the item, in a call that began after this one did. A batch runs on the goroutine of its
// first item, so if work panics, the others return with whatever it had done to them.
func (b *Batcher[K, T]) Do(ctx context.Context, key K, item T) {
	b.mu.Lock()
	previous := b.newest[key]
	if b.canJoin(previous) {
		previous.items = append(previous.items, item)
		b.mu.Unlock()
		<-previous.done
		return
	}
	current := &batch[T]{items: []T{item}, done: make(chan struct{})}
	b.newest[key] = current
	b.mu.Unlock()

	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), b.timeout)
	defer cancel()

	if previous != nil {
		select {
		case <-previous.done:
		case <-time.After(previousBatchTimeout):
		}
	}

	b.mu.Lock()
	current.isStarted = true
	b.mu.Unlock()

	defer b.finish(key, current)
	b.work(ctx, key, current.items)
}

// canJoin says whether a batch, which may be nil, takes another item. The caller holds b.mu.
func (b *Batcher[K, T]) canJoin(queued *batch[T]) bool {
	return queued != nil && !queued.isStarted && len(queued.items) < b.maxSize
}

func (b *Batcher[K, T]) finish(key K, finished *batch[T]) {
	b.mu.Lock()
	defer b.mu.Unlock()

	if b.newest[key] == finished {
		delete(b.newest, key)
	}
	close(finished.done)
}
