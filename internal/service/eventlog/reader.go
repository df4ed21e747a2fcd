package eventlog

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// everywhere is the key of the subscriptions that are not to one document.
var everywhere domain.ID

// reader follows one organization's log for this node.
type reader struct {
	hub          *Hub
	organization domain.ID
	// members is guarded by the hub's lock.
	members int
	stop    context.CancelFunc
	woken   chan struct{}

	// position is that of the next event to hand out. It changes only under mu.
	position atomic.Int64
	// usersChangedAt is the position of the latest event that may have changed a viewer. It moves before position does.
	usersChangedAt atomic.Int64

	mu            sync.Mutex
	connections   map[domain.ID][]*Connection
	subscriptions map[domain.ID]map[*Subscription]struct{}
	// checkAt says when the subscribers of a document must be surveyed again, even without an event.
	checkAt map[domain.ID]time.Time
}

func (h *Hub) startReader(organization domain.ID, position int64) *reader {
	ctx, stop := context.WithCancel(context.Background())
	r := &reader{
		hub: h, organization: organization, stop: stop, woken: make(chan struct{}, 1),
		connections: map[domain.ID][]*Connection{}, subscriptions: map[domain.ID]map[*Subscription]struct{}{}, checkAt: map[domain.ID]time.Time{},
	}
	r.position.Store(position)
	r.usersChangedAt.Store(-1)
	h.running.Go(func() { r.run(ctx) })
	return r
}

func (r *reader) wake() {
	select {
	case r.woken <- struct{}{}:
	default:
	}
}

func (r *reader) run(ctx context.Context) {
	const pageSize = 500
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-r.woken:
		case <-ticker.C:
		}
		var events []*domain.Event
		r.persist(ctx, func(ctx context.Context) (err error) {
			events, err = r.hub.store.InOrganization(r.organization).Events(ctx, r.position.Load(), math.MaxInt64, nil, pageSize)
			return err
		})
		if len(events) == pageSize {
			r.wake()
		}
		r.handOut(ctx, events)
	}
}

// persist repeats a read until it works or the reader stops. Subscribers wait out an outage, and miss nothing.
func (r *reader) persist(ctx context.Context, read func(context.Context) error) {
	for attempt := 0; ctx.Err() == nil; attempt++ {
		reading, cancel := bounded(ctx)
		err := read(reading)
		cancel()
		if err == nil {
			return
		}
		if attempt == 0 {
			r.hub.logger.Warn("subscribers wait for the database", "organization", r.organization, "error", err)
		}
		pause(ctx, pollInterval/4)
	}
}

// bounded lets a statement that has begun finish, because cancelling one costs its connection.
func bounded(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), patience)
}

// add returns the position from which the subscription gets events.
func (r *reader) add(s *Subscription) int64 {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.addLocked(s)
	return r.position.Load()
}

func (r *reader) addIfCaughtUp(s *Subscription) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	if s.from < r.position.Load() {
		return false
	}
	r.addLocked(s)
	return true
}

func (r *reader) addLocked(s *Subscription) {
	document := optional.OrZero(s.filter.DocumentID)
	if r.subscriptions[document] == nil {
		r.subscriptions[document] = map[*Subscription]struct{}{}
	}
	r.subscriptions[document][s] = struct{}{}
	if document != everywhere {
		r.checkAt[document] = time.Time{}
	}
}

func (r *reader) remove(s *Subscription) {
	r.mu.Lock()
	defer r.mu.Unlock()
	document := optional.OrZero(s.filter.DocumentID)
	if delete(r.subscriptions[document], s); len(r.subscriptions[document]) == 0 {
		delete(r.subscriptions, document)
		delete(r.checkAt, document)
	}
}
