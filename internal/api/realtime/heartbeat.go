package realtime

import (
	"time"

	"github.com/gorilla/websocket"
)

// tick serves, in turn, as the deadline for connection_init, the heartbeat, and the deadline for closing.
func (s *socket) tick() {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.timer == nil:
		return // The connection has finished.
	case s.closed:
		s.disconnectIfStalledLocked()
	case s.handshake != nil:
		s.closeLocked(closeInitTimeout, "Connection initialisation timeout")
	default:
		s.heartbeatLocked()
	}
}

// disconnectIfStalledLocked gives a closing connection more time for as long as its peer takes data.
func (s *socket) disconnectIfStalledLocked() {
	progressed := s.outbox.takeProgress()
	if progressed {
		s.timer.Reset(s.transport.opts.WriteTimeout)
		return
	}
	s.disconnect()
}

// heartbeatLocked drops a peer that has been silent for PongTimeout since a ping, sends the next ping when it is due,
// and sets the timer for whichever of the two comes first.
func (s *socket) heartbeatLocked() {
	now := time.Now()

	// The order matters: receive sets hasReceived before it clears isHandling.
	isHandling := s.isHandling.Load()
	progressed := s.outbox.takeProgress()
	hasReceived := s.hasReceived.Swap(false)
	if hasReceived || isHandling || progressed {
		s.pongDeadline = time.Time{}
	}

	if s.awaitsPongLocked() && !now.Before(s.pongDeadline) {
		s.closeLocked(CloseTryLater, "No answer to a ping")
		s.disconnect()
		return
	}

	if !now.Before(s.nextPingAt) {
		if !s.reserveLocked(0) {
			return
		}
		s.pingLocked(now)
	}

	wait := s.nextPingAt.Sub(now)
	if s.awaitsPongLocked() {
		wait = min(wait, s.pongDeadline.Sub(now))
	}
	s.timer.Reset(wait)
}

func (s *socket) awaitsPongLocked() bool { return !s.pongDeadline.IsZero() }

func (s *socket) pingLocked(now time.Time) {
	s.writeControl(websocket.PingMessage, nil)
	if s.isLegacy() && s.session != nil {
		s.writeMessage(legacyKeepAlive, "", nil)
	}

	s.nextPingAt = now.Add(s.transport.opts.PingInterval)
	if !s.awaitsPongLocked() {
		s.pongDeadline = now.Add(s.transport.opts.PongTimeout)
	}
}

func (s *socket) handlePingFrame(data string) error {
	s.hasReceived.Store(true)

	s.mu.Lock()
	defer s.mu.Unlock()
	if s.reserveLocked(len(data)) {
		s.writeControl(websocket.PongMessage, []byte(data))
	}
	return nil
}

func (s *socket) handlePongFrame(string) error {
	s.hasReceived.Store(true)
	return nil
}
