package eventlog

import (
	"context"
	"log/slog"
	"sync"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

// Hub fans the log out to this node's connections. It is safe for concurrent use.
type Hub struct {
	store      *store.Store
	authorizer *authz.Authorizer
	log        *Log
	logger     *slog.Logger

	mu      sync.Mutex
	readers map[domain.ID]*reader
	running sync.WaitGroup
}

// NewHub returns a Hub that hears of this node's events. Run makes it hear of other nodes' at once too.
func NewHub(s *store.Store, authorizer *authz.Authorizer, log *Log, logger *slog.Logger) *Hub {
	h := &Hub{store: s, authorizer: authorizer, log: log, logger: logger, readers: map[domain.ID]*reader{}}
	log.OnAppend(func(g Appended) { h.announce(g.Organization, g.Size) })
	return h
}

// Run listens to the database until ctx ends.
func (h *Hub) Run(ctx context.Context) {
	for isReported := false; ; pause(ctx, pollInterval) {
		err := h.store.ListenToLogs(ctx, func(organization domain.ID, size int64) {
			isReported = false
			h.announce(organization, size)
		})
		if ctx.Err() != nil {
			return
		}
		if !isReported {
			isReported = true
			h.logger.Warn("not listening to the database, so other nodes' events arrive up to a second late", "error", err)
		}
	}
}

// Wait returns once every connection has been closed and its reader has stopped.
func (h *Hub) Wait() { h.running.Wait() }

func (h *Hub) announce(organization domain.ID, size int64) {
	h.mu.Lock()
	r := h.readers[organization]
	h.mu.Unlock()
	if r != nil && r.position.Load() < size {
		r.wake()
	}
}

// join counts one more connection to an organization's reader, and starts that if it is the first.
func (h *Hub) join(ctx context.Context, organization domain.ID) (*reader, error) {
	h.mu.Lock()
	r := h.readers[organization]
	if r == nil {
		h.mu.Unlock()
		head, err := h.store.InOrganization(organization).LogHead(ctx)
		if err != nil {
			return nil, err
		}
		h.mu.Lock()
		if r = h.readers[organization]; r == nil {
			r = h.startReader(organization, head.Size)
			h.readers[organization] = r
		}
	}
	r.members++
	h.mu.Unlock()
	return r, nil
}

func (h *Hub) leave(r *reader) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if r.members--; r.members == 0 {
		delete(h.readers, r.organization)
		r.stop()
	}
}
