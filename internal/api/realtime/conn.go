package realtime

import (
	"context"
	"errors"
	"runtime/debug"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

// messageWriter is what WebSocket and SSE do differently. All but disconnect are called with conn.mu held.
type messageWriter interface {
	writeNext(id string, result []byte)
	writeError(id string, errorsJSON []byte)
	writeComplete(id string)
	writeClose(code int, reason string)
	// disconnect drops the connection and whatever is still queued.
	disconnect()
}

// conn is a connection's Session and live operations, over WebSocket or SSE.
type conn struct {
	transport *Transport
	writer    messageWriter
	outbox    outbox
	ctx       context.Context // Ends when closed is set.
	cancel    context.CancelFunc

	mu      sync.Mutex
	closed  bool
	session Session
	streams []*Stream
	timer   *time.Timer

	// calls counts running calls to Connect and Start. It grows only under mu, until closed is set.
	calls sync.WaitGroup
	// sessionClosing waits for the call to Session.Close.
	sessionClosing sync.WaitGroup
}

func (c *conn) init(t *Transport, writer messageWriter, dest deadlineWriter) {
	c.transport = t
	c.writer = writer
	c.ctx, c.cancel = context.WithCancel(context.Background())

	c.outbox.dest = dest
	c.outbox.timeout = t.opts.WriteTimeout
	c.outbox.owner = c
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
	c.writer.writeClose(code, reason)

	c.sessionClosing.Go(func() {
		c.calls.Wait()
		if c.session != nil {
			c.callRecovering(c.session.Close)
		}
	})
}

// drop ends a connection whose peer is gone.
func (c *conn) drop(reason string) {
	c.Close(CloseTryLater, reason)
	c.writer.disconnect()
}

// finish is the last call on a connection. It returns when nothing of it is running any more.
func (c *conn) finish() {
	c.Close(websocket.CloseNormalClosure, "")
	c.outbox.wait()
	c.writer.disconnect()
	c.stopTimer()
	c.sessionClosing.Wait()
	c.transport.untrack(c)
}

func (c *conn) stopTimer() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.timer != nil {
		c.timer.Stop()
		c.timer = nil
	}
}

// reserveLocked reports whether a message may be written. If the peer is too far behind, it closes the connection.
func (c *conn) reserveLocked(size int) bool {
	if c.closed {
		return false
	}
	if !c.outbox.reserve(size) {
		c.closeLocked(CloseTryLater, reasonTooSlow)
		return false
	}
	return true
}

// connect asks the Handler for the Session, and returns nil if it got one.
func (c *conn) connect(peer Peer, params map[string]string) *Refusal {
	if !c.beginCall() {
		return Refusal{Code: CloseTryLater, Reason: "The connection is closed"}.withDefaults()
	}
	defer c.calls.Done()

	var session Session
	var err error
	returned := c.callRecovering(func() { session, err = c.transport.opts.Handler.Connect(c.ctx, peer, params, c) })
	if !returned {
		return internalRefusal()
	}
	if refusal, ok := errors.AsType[*Refusal](err); ok {
		return refusal.withDefaults()
	}
	if err != nil {
		if c.ctx.Err() == nil {
			c.transport.opts.Logger.Error("opening a streaming connection failed", "error", err)
		}
		return internalRefusal()
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	c.session = session
	return nil
}

// beginCall reports false if the connection is closed. Otherwise the caller owes calls.Done.
func (c *conn) beginCall() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return false
	}
	c.calls.Add(1)
	return true
}

// callRecovering runs the caller's code, and reports whether it returned. These goroutines are not net/http's,
// so a panic would otherwise end the process.
func (c *conn) callRecovering(f func()) (returned bool) {
	defer func() {
		if cause := recover(); cause != nil {
			c.transport.opts.Logger.Error("panic on a streaming connection", "cause", cause, "stack", string(debug.Stack()))
		}
	}()
	f()
	return true
}
