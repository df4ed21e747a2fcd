package eventlog

import (
	"context"
	"slices"
	"sync/atomic"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// MaxConnections is how many connections one user may have to a node.
const MaxConnections = 50

// Connection is a signed-in socket. The hub keeps its viewer up to date.
type Connection struct {
	reader   *reader
	viewer   atomic.Pointer[domain.Viewer]
	signOut  func()
	expiry   *time.Timer
	isClosed atomic.Bool
}

// Connect admits a socket. signOut is called, perhaps more than once, when its credential or its user stops working. It must not block.
func (h *Hub) Connect(ctx context.Context, v *domain.Viewer, signOut func()) (*Connection, error) {
	r, err := h.join(ctx, v.OrganizationID)
	if err != nil {
		return nil, err
	}
	c := &Connection{reader: r, signOut: signOut}
	c.viewer.Store(v)
	r.mu.Lock()
	isAdmitted := len(r.connections[v.UserID]) < MaxConnections
	if isAdmitted {
		r.connections[v.UserID] = append(r.connections[v.UserID], c)
	}
	r.mu.Unlock()
	if !isAdmitted {
		h.leave(r)
		return nil, domain.LimitExceeded.Errorf("One user may have %d sockets open. Close one first.", MaxConnections)
	}
	if v.ExpiresAt != nil {
		c.expiry = time.AfterFunc(v.ExpiresAt.Sub(h.store.Clock.Now()), signOut)
	}
	return c, nil
}

// Refresh reads the viewer from the database, and signs the connection out if they are gone.
func (c *Connection) Refresh(ctx context.Context) (*domain.Viewer, error) {
	known := c.viewer.Load()
	fresh, err := c.reader.hub.authorizer.Refresh(ctx, known)
	if domain.CodeOf(err) == domain.Unauthenticated {
		c.signOut()
	}
	if err != nil {
		return nil, err
	}
	// If the hub stored a viewer meanwhile, that one may be newer.
	c.viewer.CompareAndSwap(known, fresh)
	return fresh, nil
}

// Close lets go of the connection, after its subscriptions have been stopped.
func (c *Connection) Close() {
	if c.isClosed.Swap(true) {
		return
	}
	if c.expiry != nil {
		c.expiry.Stop()
	}
	r, user := c.reader, c.viewer.Load().UserID
	r.mu.Lock()
	if r.connections[user] = slices.DeleteFunc(r.connections[user], func(other *Connection) bool { return other == c }); len(r.connections[user]) == 0 {
		delete(r.connections, user)
	}
	r.mu.Unlock()
	r.hub.leave(r)
}
