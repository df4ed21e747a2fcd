package batch

import (
	"context"
	"sync"
)

// Limiter has a queue for each key that is in use. The zero value is ready, and it is safe for concurrent use.
type Limiter[K comparable] struct {
	mu     sync.Mutex
	queues map[K]*queue
}

type queue struct {
	turns chan struct{}
	// members counts those who have a turn or wait for one.
	members int
}

// Acquire waits until fewer than most have a turn at key, or until ctx ends. All callers for a key give the same most.
func (q *Limiter[K]) Acquire(ctx context.Context, key K, most int) (release func(), err error) {
	joined := q.join(key, most)
	select {
	case joined.turns <- struct{}{}:
		return func() {
			<-joined.turns
			q.leave(key, joined)
		}, nil
	case <-ctx.Done():
		q.leave(key, joined)
		return nil, ctx.Err()
	}
}

func (q *Limiter[K]) join(key K, most int) *queue {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.queues == nil {
		q.queues = map[K]*queue{}
	}
	joined := q.queues[key]
	if joined == nil {
		joined = &queue{turns: make(chan struct{}, most)}
		q.queues[key] = joined
	}
	joined.members++
	return joined
}

func (q *Limiter[K]) leave(key K, left *queue) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if left.members--; left.members == 0 {
		delete(q.queues, key)
	}
}
