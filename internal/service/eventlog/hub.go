package eventlog

import (
	"context"
	"fmt"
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

// NewHub returns a Hub that is notified of this node's events. Run has it notified of other nodes' events too.
func NewHub(s *store.Store, authorizer *authz.Authorizer, log *Log, logger *slog.Logger) *Hub {
	h := &Hub{
		store:      s,
		authorizer: authorizer,
		log:        log,
		logger:     logger,
		readers:    map[domain.ID]*reader{},
	}
	log.OnAppend(func(appended Appended) { h.wakeReader(appended.Organization, appended.Size) })
	return h
}

// Run listens to the database until ctx ends. It logs each outage once.
func (h *Hub) Run(ctx context.Context) {
	isOutageLogged := false
	for {
		err := h.store.ListenToLogs(ctx, func(organization domain.ID, size int64) {
			isOutageLogged = false
			h.wakeReader(organization, size)
		})
		if ctx.Err() != nil {
			return
		}

		if !isOutageLogged {
			isOutageLogged = true
			h.logger.Warn("not listening to the database, so other nodes' events arrive up to a second late", "error", err)
		}
		sleep(ctx, pollInterval)
	}
}

// Wait returns once every connection has been closed and its reader has stopped.
func (h *Hub) Wait() { h.running.Wait() }

// wakeReader wakes the organization's reader, if it has one that has not read logSize events yet.
func (h *Hub) wakeReader(organization domain.ID, logSize int64) {
	h.mu.Lock()
	r := h.readers[organization]
	h.mu.Unlock()

	if r != nil && r.position.Load() < logSize {
		r.wake()
	}
}

// acquireReader counts one more connection to an organization's reader, and starts the reader for the first.
func (h *Hub) acquireReader(ctx context.Context, organization domain.ID) (*reader, error) {
	h.mu.Lock()
	if r := h.readers[organization]; r != nil {
		r.refCount++
		h.mu.Unlock()
		return r, nil
	}
	h.mu.Unlock()

	// The lock is not held over a statement, so another connection may start the reader meanwhile.
	head, err := h.store.InOrganization(organization).LogHead(ctx)
	if err != nil {
		return nil, fmt.Errorf("read log head: %w", err)
	}

	h.mu.Lock()
	defer h.mu.Unlock()
	r := h.readers[organization]
	if r == nil {
		r = h.startReader(organization, head.Size)
		h.readers[organization] = r
	}
	r.refCount++
	return r, nil
}

// releaseReader undoes acquireReader, and stops the reader after its last connection.
func (h *Hub) releaseReader(r *reader) {
	h.mu.Lock()
	defer h.mu.Unlock()

	r.refCount--
	if r.refCount == 0 {
		delete(h.readers, r.organization)
		r.stop()
	}
}
