package idp

import (
	"context"
	"fmt"
	"sync"
	"time"
)

const (
	// cacheTTL bounds how long a key that the provider withdrew still passes.
	cacheTTL = 5 * time.Minute
	// maxStaleAge bounds how long a copy outlives an outage of the provider.
	maxStaleAge = 24 * time.Hour
	// minFetchInterval keeps forged key ids from becoming a flood at the provider.
	minFetchInterval = 250 * time.Millisecond
)

// cache holds a copy of one of the provider's documents. Callers share
// one fetch, and a failed fetch is tried again by whoever comes next.
type cache[T any] struct {
	fetch func(context.Context) (*T, error)
	now   func() time.Time

	mu        sync.Mutex
	value     *T
	fetchedAt time.Time
	failing   bool // the last fetch failed
	inFlight  *fetchCall[T]
	nextFetch time.Time // by the real clock, since it is slept for
}

// fetchCall is one fetch. Its value and err may be read once done is closed.
type fetchCall[T any] struct {
	done  chan struct{}
	value *T
	err   error
}

// get prefers a fresh copy, and falls back on an old one during an outage.
func (c *cache[T]) get(ctx context.Context) (*T, error) {
	c.mu.Lock()
	value := c.value
	age := c.now().Sub(c.fetchedAt)
	failing := c.failing
	c.mu.Unlock()

	switch {
	case value == nil || age >= maxStaleAge:
		return c.refresh(ctx)
	case age < cacheTTL:
		return value, nil
	case failing:
		c.startFetch() // Requests do not wait for a provider that is known to be down.
		return value, nil
	}

	if fresh, err := c.refresh(ctx); err == nil {
		return fresh, nil
	}
	return value, nil
}

// refresh waits for a new copy. Its errors wrap ErrUnavailable.
func (c *cache[T]) refresh(ctx context.Context) (*T, error) {
	call := c.startFetch()
	select {
	case <-ctx.Done():
		return nil, fmt.Errorf("%w: %w", ErrUnavailable, ctx.Err())
	case <-call.done:
		return call.value, call.err
	}
}

// startFetch joins the fetch that is under way, or starts one.
func (c *cache[T]) startFetch() *fetchCall[T] {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.inFlight == nil {
		c.inFlight = &fetchCall[T]{done: make(chan struct{})}
		go c.runFetch(c.inFlight, time.Until(c.nextFetch))
	}
	return c.inFlight
}

// runFetch has its own context: one caller who leaves must not fail the others.
func (c *cache[T]) runFetch(call *fetchCall[T], wait time.Duration) {
	defer close(call.done)
	time.Sleep(wait)

	ctx, cancel := context.WithTimeout(context.Background(), requestTimeout)
	defer cancel()
	call.value, call.err = c.fetch(ctx)

	c.mu.Lock()
	defer c.mu.Unlock()
	c.inFlight = nil
	c.failing = call.err != nil
	c.nextFetch = time.Now().Add(minFetchInterval)
	if call.err == nil {
		c.value = call.value
		c.fetchedAt = c.now()
	}
}
