package idp

import (
	"context"
	"fmt"
	"sync"
	"time"
)

const (
	// freshFor bounds how long a key that the provider withdrew still passes.
	freshFor = 5 * time.Minute
	// usableFor bounds how long a copy outlives an outage of the provider.
	usableFor = 24 * time.Hour
	// fetchGap keeps forged key ids from becoming a flood at the provider.
	fetchGap = 250 * time.Millisecond
)

// remote is a cached copy of one of the provider's documents. Callers share
// one fetch, and a failed fetch is tried again by whoever comes next.
type remote[T any] struct {
	fetch func(context.Context) (*T, error)
	now   func() time.Time

	mu        sync.Mutex
	value     *T
	fetchedAt time.Time
	failing   bool
	running   *attempt[T]
	nextFetch time.Time // by the real clock, since it is slept for
}

type attempt[T any] struct {
	done  chan struct{}
	value *T
	err   error
}

// get prefers a fresh copy, and falls back on an old one during an outage.
func (r *remote[T]) get(ctx context.Context) (*T, error) {
	r.mu.Lock()
	value, age, failing := r.value, r.now().Sub(r.fetchedAt), r.failing
	r.mu.Unlock()

	switch {
	case value == nil || age >= usableFor:
		return r.refresh(ctx)
	case age < freshFor:
		return value, nil
	case failing:
		r.start() // Requests do not wait for a provider that is known to be down.
		return value, nil
	}
	if fresh, err := r.refresh(ctx); err == nil {
		return fresh, nil
	}
	return value, nil
}

// refresh waits for a new copy. Its errors wrap ErrUnavailable.
func (r *remote[T]) refresh(ctx context.Context) (*T, error) {
	a := r.start()
	select {
	case <-ctx.Done():
		return nil, fmt.Errorf("%w: %w", ErrUnavailable, ctx.Err())
	case <-a.done:
		return a.value, a.err
	}
}

func (r *remote[T]) start() *attempt[T] {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.running == nil {
		r.running = &attempt[T]{done: make(chan struct{})}
		go r.run(r.running, time.Until(r.nextFetch))
	}
	return r.running
}

// run has its own context: one caller who leaves must not fail the others.
func (r *remote[T]) run(a *attempt[T], wait time.Duration) {
	defer close(a.done)
	time.Sleep(wait)
	ctx, cancel := context.WithTimeout(context.Background(), requestTimeout)
	defer cancel()
	a.value, a.err = r.fetch(ctx)

	r.mu.Lock()
	defer r.mu.Unlock()
	r.running, r.failing, r.nextFetch = nil, a.err != nil, time.Now().Add(fetchGap)
	if a.err == nil {
		r.value, r.fetchedAt = a.value, r.now()
	}
}
