package realtime

import (
	"context"
	"errors"
	"runtime/debug"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

// wire is what WebSocket and SSE do differently. All but hangUp are called with conn.mu held.
type wire interface {
	writeNext(id string, result []byte)
	writeError(id string, errorsJSON []byte)
	writeComplete(id string)
	writeClose(code int, reason string)
	// hangUp drops the connection and whatever is still queued.
	hangUp()
}

// conn is a connection's Session and live operations, whatever the wire.
type conn struct {
	t      *Transport
	wire   wire
	out    outbox
	ctx    context.Context // Ends when closed is set.
	cancel context.CancelFunc

	mu      sync.Mutex
	closed  bool
	session Session
	streams []*Stream
	timer   *time.Timer

	// calls counts running calls to Connect and Start. It grows only under mu, until closed is set.
	calls    sync.WaitGroup
	released sync.WaitGroup
}

func (c *conn) init(t *Transport, w wire, to destination) {
	c.t, c.wire = t, w
	c.ctx, c.cancel = context.WithCancel(context.Background())
	c.out.to, c.out.timeout, c.out.owner = to, t.opts.WriteTimeout, c
}

// Close implements Closer.
func (c *conn) Close(code int, reason string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.closeLocked(code, reason)
}

func (c *conn) closeLocked(code int, reason string) {
	if c.closed {
		return
	}
	c.closed = true
	c.cancel()
	for _, s := range c.streams {
		s.cancel()
	}
	c.streams = nil
	c.wire.writeClose(code, reason)
	c.released.Go(func() {
		c.calls.Wait()
		if c.session != nil {
			c.protect(c.session.Close)
		}
	})
}

// drop ends a connection whose peer is gone.
func (c *conn) drop(reason string) {
	c.Close(CloseTryLater, reason)
	c.wire.hangUp()
}

// finish is the last call on a connection. It returns when nothing of it is running any more.
func (c *conn) finish() {
	c.Close(websocket.CloseNormalClosure, "")
	c.out.wait()
	c.wire.hangUp()
	c.mu.Lock()
	if c.timer != nil {
		c.timer.Stop()
		c.timer = nil
	}
	c.mu.Unlock()
	c.released.Wait()
	c.t.forget(c)
}

// admitLocked reports whether a message may be written. If the peer is too far behind, it closes the connection.
func (c *conn) admitLocked(size int) bool {
	if !c.closed && !c.out.admit(size) {
		c.closeLocked(CloseTryLater, reasonTooSlow)
	}
	return !c.closed
}

// connect asks the Handler for the Session, and returns nil if it got one.
func (c *conn) connect(peer Peer, params map[string]string) *Refusal {
	c.mu.Lock()
	if c.closed {
		c.mu.Unlock()
		return Refusal{Code: CloseTryLater, Reason: "The connection is closed"}.withDefaults()
	}
	c.calls.Add(1)
	c.mu.Unlock()
	defer c.calls.Done()

	var session Session
	var err error
	if !c.protect(func() { session, err = c.t.opts.Handler.Connect(c.ctx, peer, params, c) }) {
		return internalRefusal()
	}
	if refusal, ok := errors.AsType[*Refusal](err); ok {
		return refusal.withDefaults()
	}
	if err != nil {
		if c.ctx.Err() == nil {
			c.t.opts.Logger.Error("opening a streaming connection failed", "error", err)
		}
		return internalRefusal()
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.session = session
	return nil
}

// protect runs the caller's code, and reports whether it returned. These goroutines are not net/http's,
// so a panic would otherwise end the process.
func (c *conn) protect(f func()) (returned bool) {
	defer func() {
		if cause := recover(); cause != nil {
			c.t.opts.Logger.Error("panic on a streaming connection", "cause", cause, "stack", string(debug.Stack()))
		}
	}()
	f()
	return true
}
