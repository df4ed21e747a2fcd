package eventlog

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// MaxConnections is how many connections one user may have to a node.
const MaxConnections = 50

// Connection is a signed-in socket. The hub keeps its viewer up to date.
type Connection struct {
	reader      *reader
	viewer      atomic.Pointer[domain.Viewer]
	signOut     func()
	expiryTimer *time.Timer
	isClosed    atomic.Bool
}

// Connect registers a socket. signOut is called, perhaps more than once, when its credential or its user stops working.
// It must not block.
func (h *Hub) Connect(ctx context.Context, v *domain.Viewer, signOut func()) (*Connection, error) {
	r, err := h.acquireReader(ctx, v.OrganizationID)
	if err != nil {
		return nil, err
	}

	c := &Connection{reader: r, signOut: signOut}
	c.viewer.Store(v)
	if err := r.addConnection(v.UserID, c); err != nil {
		h.releaseReader(r)
		return nil, err
	}

	if v.ExpiresAt != nil {
		c.expiryTimer = time.AfterFunc(v.ExpiresAt.Sub(h.store.Clock.Now()), signOut)
	}
	return c, nil
}

// Refresh reads the viewer from the database, and signs the connection out if they are gone.
func (c *Connection) Refresh(ctx context.Context) (*domain.Viewer, error) {
	known := c.viewer.Load()
	fresh, err := c.reader.hub.authorizer.Refresh(ctx, known)
	if domain.CodeOf(err) == domain.Unauthenticated {
		c.signOut()
		return nil, err
	}
	if err != nil {
		return nil, fmt.Errorf("refresh viewer: %w", err)
	}

	// If the hub stored a viewer meanwhile, that one may be newer.
	c.viewer.CompareAndSwap(known, fresh)
	return fresh, nil
}

// Close unregisters the connection. Stop its subscriptions first.
func (c *Connection) Close() {
	wasClosed := c.isClosed.Swap(true)
	if wasClosed {
		return
	}

	if c.expiryTimer != nil {
		c.expiryTimer.Stop()
	}
	c.reader.removeConnection(c.viewer.Load().UserID, c)
	c.reader.hub.releaseReader(c.reader)
}

func (c *Connection) isExpired(now time.Time) bool {
	expiresAt := c.viewer.Load().ExpiresAt
	return expiresAt != nil && !expiresAt.After(now)
}
