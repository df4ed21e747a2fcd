package batch

import (
	"context"
	"sync"
)

// Limiter has a semaphore for each key that is in use. The zero value is ready, and it is safe for concurrent use.
type Limiter[K comparable] struct {
	mu         sync.Mutex
	semaphores map[K]*semaphore
}

type semaphore struct {
	slots chan struct{}
	// refs counts the callers that hold a slot or wait for one.
	refs int
}

// Acquire waits until fewer than limit callers hold key, or until ctx ends. All callers for a key give the same limit.
func (l *Limiter[K]) Acquire(ctx context.Context, key K, limit int) (release func(), err error) {
	sem := l.ref(key, limit)
	select {
	case sem.slots <- struct{}{}:
		return func() {
			<-sem.slots
			l.unref(key, sem)
		}, nil
	case <-ctx.Done():
		l.unref(key, sem)
		return nil, ctx.Err()
	}
}

// ref returns the semaphore of key, which is kept until unref is called.
func (l *Limiter[K]) ref(key K, limit int) *semaphore {
	l.mu.Lock()
	defer l.mu.Unlock()

	if l.semaphores == nil {
		l.semaphores = map[K]*semaphore{}
	}
	sem := l.semaphores[key]
	if sem == nil {
		sem = &semaphore{slots: make(chan struct{}, limit)}
		l.semaphores[key] = sem
	}
	sem.refs++
	return sem
}

func (l *Limiter[K]) unref(key K, sem *semaphore) {
	l.mu.Lock()
	defer l.mu.Unlock()

	sem.refs--
	if sem.refs == 0 {
		delete(l.semaphores, key)
	}
}
