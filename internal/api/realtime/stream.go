package realtime

import (
	"context"
	"fmt"
	"slices"
)

const maxOperations = 100

var tooManyOperations = errorList(codeLimitExceeded,
	fmt.Sprintf("A socket may have at most %d subscriptions or other operations running at once", maxOperations))

// Stream sends the results of one operation. Its methods are safe from any goroutine,
// and neither change nor keep the bytes that they are given.
type Stream struct {
	c      *conn
	id     string          // As a JSON string, ready to send.
	ctx    context.Context // Ends, under c.mu, when the operation does.
	cancel context.CancelFunc
}

// Next sends an execution result without blocking, and reports false once the operation has ended.
// A connection that is too far behind to take it is closed with [CloseTryLater].
func (s *Stream) Next(payload []byte) bool {
	s.c.mu.Lock()
	defer s.c.mu.Unlock()
	return s.nextLocked(payload)
}

// NextWait is Next at the peer's pace, for replays and query results: it first waits for the queue to be nearly
// empty. It also reports false, with nothing sent, if ctx ends.
func (s *Stream) NextWait(ctx context.Context, payload []byte) bool {
	for ctx.Err() == nil && s.ctx.Err() == nil {
		s.c.mu.Lock()
		room := s.c.out.awaitRoom()
		if room == nil {
			sent := s.nextLocked(payload)
			s.c.mu.Unlock()
			return sent
		}
		s.c.mu.Unlock()
		select {
		case <-room:
		case <-ctx.Done():
		case <-s.ctx.Done():
		}
	}
	return false
}

func (s *Stream) nextLocked(payload []byte) bool {
	if s.ctx.Err() != nil || !s.c.admitLocked(len(payload)) {
		return false
	}
	s.c.wire.writeNext(s.id, payload)
	return true
}

// Fail ends the operation with an array of GraphQL errors, unless it has ended already.
func (s *Stream) Fail(errorsJSON []byte) {
	s.endWith(len(errorsJSON), func() { s.c.wire.writeError(s.id, errorsJSON) })
}

// Complete ends the operation normally, unless it has ended already.
func (s *Stream) Complete() {
	s.endWith(0, func() { s.c.wire.writeComplete(s.id) })
}

func (s *Stream) endWith(size int, write func()) {
	c := s.c
	c.mu.Lock()
	defer c.mu.Unlock()
	if s.ctx.Err() != nil || !c.admitLocked(size) {
		return
	}
	s.endLocked()
	write()
}

// endLocked frees the id.
func (s *Stream) endLocked() {
	s.cancel()
	s.c.streams = slices.DeleteFunc(s.c.streams, func(other *Stream) bool { return other == s })
}

func (c *conn) streamLocked(id string) *Stream {
	for _, s := range c.streams {
		if s.id == id {
			return s
		}
	}
	return nil
}

// start runs an operation under an id that is not in use.
func (c *conn) start(id string, request Request) {
	s := c.addStream(id)
	if s == nil {
		return
	}
	defer c.calls.Done()
	if !c.protect(func() { c.session.Start(s.ctx, request, s) }) {
		s.Fail(errorList(codeInternal, reasonInternal))
	}
}

// addStream returns nil if the operation may not run. Otherwise the caller owes calls.Done.
func (c *conn) addStream(id string) *Stream {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return nil
	}
	if len(c.streams) >= maxOperations {
		if c.admitLocked(len(tooManyOperations)) {
			c.wire.writeError(id, tooManyOperations)
		}
		return nil
	}
	// Not derived from c.ctx, which would cost a map on every socket: closeLocked ends each stream itself.
	ctx, cancel := context.WithCancel(context.Background())
	s := &Stream{c: c, id: id, ctx: ctx, cancel: cancel}
	c.streams = append(c.streams, s)
	c.calls.Add(1)
	return s
}

// abandon ends an operation at the client's wish. Unknown ids are ignored.
func (c *conn) abandon(id string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if s := c.streamLocked(id); s != nil {
		s.endLocked()
	}
}
