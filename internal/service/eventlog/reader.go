package eventlog

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const (
	// readBatchSize is the most events that a reader sends in one batch.
	readBatchSize = 500
	// retryInterval is the wait before a reader repeats a statement that failed.
	retryInterval = pollInterval / 4
	// deletionCheckInterval is how long the sockets of a deleted organization stay open.
	deletionCheckInterval = 5 * time.Second
)

// allDocuments is the key of the unscoped subscriptions: those that are not to one document.
var allDocuments domain.ID

// reader follows one organization's log for this node.
type reader struct {
	hub          *Hub
	organization domain.ID
	// refCount is the number of connections that hold the reader. It is guarded by the hub's lock.
	refCount int
	stop     context.CancelFunc
	wakeups  chan struct{}

	// position is that of the next event to send. It changes only under mu.
	position atomic.Int64
	// usersChangedAt is the position of the latest event that may have changed a viewer. It moves before position does.
	usersChangedAt atomic.Int64

	mu sync.Mutex
	// connections are by user, and subscriptions by document.
	connections   map[domain.ID][]*Connection
	subscriptions map[domain.ID]map[*Subscription]struct{}
	// nextCheckAt says when the access of a document's subscribers must be checked again, even without an event.
	nextCheckAt map[domain.ID]time.Time
}

func (h *Hub) startReader(organization domain.ID, position int64) *reader {
	ctx, stop := context.WithCancel(context.Background())
	r := &reader{
		hub:           h,
		organization:  organization,
		stop:          stop,
		wakeups:       make(chan struct{}, 1),
		connections:   map[domain.ID][]*Connection{},
		subscriptions: map[domain.ID]map[*Subscription]struct{}{},
		nextCheckAt:   map[domain.ID]time.Time{},
	}
	r.position.Store(position)
	r.usersChangedAt.Store(-1)

	h.running.Go(func() { r.run(ctx) })
	h.running.Go(func() { r.signOutOnceDeleted(ctx) })
	return r
}

// wake never blocks.
func (r *reader) wake() {
	select {
	case r.wakeups <- struct{}{}:
	default:
	}
}

func (r *reader) run(ctx context.Context) {
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()

	for {
		select {
		case <-ctx.Done():
			return
		case <-r.wakeups:
		case <-ticker.C:
		}

		events := r.readBatch(ctx)
		if len(events) == readBatchSize {
			r.wake()
		}
		r.fanOut(ctx, events)
	}
}

// signOutOnceDeleted ends the connections of an organization that is gone, and has no log left to say so.
func (r *reader) signOutOnceDeleted(ctx context.Context) {
	for sleep(ctx, deletionCheckInterval); ctx.Err() == nil; sleep(ctx, deletionCheckInterval) {
		readCtx, cancel := detachWithTimeout(ctx)
		_, err := r.hub.store.InOrganization(r.organization).Organization(readCtx)
		cancel()
		if !store.IsNoRows(err) {
			continue
		}

		r.mu.Lock()
		connections := slices.Concat(slices.Collect(maps.Values(r.connections))...)
		r.mu.Unlock()
		for _, c := range connections {
			c.signOut()
		}
	}
}

// readBatch reads the events from the reader's position on.
func (r *reader) readBatch(ctx context.Context) []*domain.Event {
	var batch []*domain.Event
	r.retry(ctx, func(ctx context.Context) error {
		q := r.hub.store.InOrganization(r.organization)
		events, err := q.Events(ctx, r.position.Load(), math.MaxInt64, nil, readBatchSize)
		if err != nil {
			return fmt.Errorf("read events: %w", err)
		}
		batch = events
		return nil
	})
	return batch
}

// retry repeats a read until it works or the reader stops. Subscribers wait out an outage, and miss nothing.
func (r *reader) retry(ctx context.Context, read func(context.Context) error) {
	for attempt := 0; ctx.Err() == nil; attempt++ {
		readCtx, cancel := detachWithTimeout(ctx)
		err := read(readCtx)
		cancel()
		if err == nil {
			return
		}

		if attempt == 0 {
			r.hub.logger.Warn("subscribers wait for the database", "organization", r.organization, "error", err)
		}
		sleep(ctx, retryInterval)
	}
}

// detachWithTimeout lets a statement that has begun finish when ctx ends, because cancelling one costs its connection.
func detachWithTimeout(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), statementTimeout)
}

// addConnection refuses a user's connections beyond MaxConnections.
func (r *reader) addConnection(user domain.ID, c *Connection) error {
	r.mu.Lock()
	defer r.mu.Unlock()

	if len(r.connections[user]) >= MaxConnections {
		return domain.LimitExceeded.Errorf("One user may have %d sockets open. Close one first.", MaxConnections)
	}
	r.connections[user] = append(r.connections[user], c)
	return nil
}

func (r *reader) removeConnection(user domain.ID, c *Connection) {
	r.mu.Lock()
	defer r.mu.Unlock()

	r.connections[user] = slices.DeleteFunc(r.connections[user], func(other *Connection) bool { return other == c })
	if len(r.connections[user]) == 0 {
		delete(r.connections, user)
	}
}

// subscribe returns the position from which the subscription gets events.
func (r *reader) subscribe(s *Subscription) int64 {
	r.mu.Lock()
	defer r.mu.Unlock()

	r.subscribeLocked(s)
	return r.position.Load()
}

// subscribeIfCaughtUp adds the subscription unless the reader has passed events that it still needs.
func (r *reader) subscribeIfCaughtUp(s *Subscription) bool {
	r.mu.Lock()
	defer r.mu.Unlock()

	if s.from < r.position.Load() {
		return false
	}
	r.subscribeLocked(s)
	return true
}

func (r *reader) subscribeLocked(s *Subscription) {
	document := optional.OrZero(s.filter.DocumentID)
	if r.subscriptions[document] == nil {
		r.subscriptions[document] = map[*Subscription]struct{}{}
	}
	r.subscriptions[document][s] = struct{}{}

	if document != allDocuments {
		// The next batch checks the new subscriber's access.
		r.nextCheckAt[document] = time.Time{}
	}
}

func (r *reader) unsubscribe(s *Subscription) {
	r.mu.Lock()
	defer r.mu.Unlock()

	document := optional.OrZero(s.filter.DocumentID)
	delete(r.subscriptions[document], s)
	if len(r.subscriptions[document]) == 0 {
		delete(r.subscriptions, document)
		delete(r.nextCheckAt, document)
	}
}
