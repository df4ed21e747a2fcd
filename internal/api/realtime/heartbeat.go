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
	case s.closed && s.out.hasAdvanced():
		s.timer.Reset(s.t.opts.WriteTimeout)
	case s.closed:
		s.hangUp()
	case s.opening != nil:
		s.closeLocked(closeInitTimeout, "Connection initialisation timeout")
	default:
		s.beatLocked()
	}
}

// beatLocked drops a peer that has been silent for PongTimeout since a ping, sends the next ping when it is due,
// and sets the timer for whichever of the two comes first.
func (s *socket) beatLocked() {
	now, opts := time.Now(), &s.t.opts
	handling, advanced := s.handling.Load(), s.out.hasAdvanced()
	if s.heard.Swap(false) || handling || advanced {
		s.answerBy = time.Time{}
	}
	if !s.answerBy.IsZero() && !now.Before(s.answerBy) {
		s.closeLocked(CloseTryLater, "No answer to a ping")
		s.hangUp()
		return
	}
	if !now.Before(s.pingAt) {
		if !s.admitLocked(0) {
			return
		}
		s.writeControl(websocket.PingMessage, nil)
		if s.dialect == &legacy && s.session != nil {
			s.writeMessage(legacyKeepAlive, "", nil)
		}
		s.pingAt = now.Add(opts.PingInterval)
		if s.answerBy.IsZero() {
			s.answerBy = now.Add(opts.PongTimeout)
		}
	}
	wait := s.pingAt.Sub(now)
	if !s.answerBy.IsZero() {
		wait = min(wait, s.answerBy.Sub(now))
	}
	s.timer.Reset(wait)
}

func (s *socket) answerPingFrame(data string) error {
	s.heard.Store(true)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.admitLocked(len(data)) {
		s.writeControl(websocket.PongMessage, []byte(data))
	}
	return nil
}
