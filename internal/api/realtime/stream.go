package realtime

import (
	"context"
	"fmt"
	"slices"
)

const maxOperations = 100

var tooManyOperationsErrors = errorList(codeLimitExceeded,
	fmt.Sprintf("A socket may have at most %d subscriptions or other operations running at once", maxOperations))

// Stream sends the results of one operation. Its methods are safe from any goroutine,
// and neither change nor keep the bytes that they are given.
type Stream struct {
	conn   *conn
	id     string          // As a JSON string, ready to send.
	ctx    context.Context // Ends, under conn.mu, when the operation does.
	cancel context.CancelFunc
}

// Next sends an execution result without blocking, and reports false once the operation has ended.
// A connection that is too far behind to take it is closed with [CloseTryLater].
func (s *Stream) Next(payload []byte) bool {
	s.conn.mu.Lock()
	defer s.conn.mu.Unlock()
	return s.nextLocked(payload)
}

// NextWait is Next at the peer's pace, for replays and query results: it first waits for the queue to be nearly
// empty. It also reports false, with nothing sent, if ctx ends.
func (s *Stream) NextWait(ctx context.Context, payload []byte) bool {
	for ctx.Err() == nil && !s.hasEnded() {
		s.conn.mu.Lock()
		room := s.conn.outbox.roomSignal()
		if room == nil {
			sent := s.nextLocked(payload)
			s.conn.mu.Unlock()
			return sent
		}
		s.conn.mu.Unlock()

		select {
		case <-room:
		case <-ctx.Done():
		case <-s.ctx.Done():
		}
	}
	return false
}

func (s *Stream) hasEnded() bool { return s.ctx.Err() != nil }

func (s *Stream) nextLocked(payload []byte) bool {
	if s.hasEnded() || !s.conn.reserveLocked(len(payload)) {
		return false
	}
	s.conn.writer.writeNext(s.id, payload)
	return true
}

// Fail ends the operation with an array of GraphQL errors, unless it has ended already.
func (s *Stream) Fail(errorsJSON []byte) {
	s.endWith(len(errorsJSON), func() { s.conn.writer.writeError(s.id, errorsJSON) })
}

// Complete ends the operation normally, unless it has ended already.
func (s *Stream) Complete() {
	s.endWith(0, func() { s.conn.writer.writeComplete(s.id) })
}

func (s *Stream) endWith(size int, write func()) {
	c := s.conn
	c.mu.Lock()
	defer c.mu.Unlock()
	if s.hasEnded() || !c.reserveLocked(size) {
		return
	}
	s.endLocked()
	write()
}

// endLocked frees the id.
func (s *Stream) endLocked() {
	s.cancel()
	s.conn.streams = slices.DeleteFunc(s.conn.streams, func(other *Stream) bool { return other == s })
}

func (c *conn) findStreamLocked(id string) *Stream {
	for _, s := range c.streams {
		if s.id == id {
			return s
		}
	}
	return nil
}

// startStream runs an operation under an id that is not in use.
func (c *conn) startStream(id string, request Request) {
	s, ok := c.addStream(id)
	if !ok {
		return
	}
	defer c.calls.Done()

	returned := c.callRecovering(func() { c.session.Start(s.ctx, request, s) })
	if !returned {
		s.Fail(errorList(codeInternal, reasonInternal))
	}
}

// addStream reports false if the operation may not run. Otherwise the caller owes calls.Done.
func (c *conn) addStream(id string) (*Stream, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return nil, false
	}
	if len(c.streams) >= maxOperations {
		if c.reserveLocked(len(tooManyOperationsErrors)) {
			c.writer.writeError(id, tooManyOperationsErrors)
		}
		return nil, false
	}

	// Not derived from c.ctx, which would cost a map on every socket: closeLocked ends each stream itself.
	ctx, cancel := context.WithCancel(context.Background())
	s := &Stream{conn: c, id: id, ctx: ctx, cancel: cancel}
	c.streams = append(c.streams, s)
	c.calls.Add(1)
	return s, true
}

// stopStream ends an operation at the client's wish. Unknown ids are ignored.
func (c *conn) stopStream(id string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if s := c.findStreamLocked(id); s != nil {
		s.endLocked()
	}
}
