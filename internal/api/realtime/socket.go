package realtime

import (
	"bytes"
	"io"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gorilla/websocket"
)

const (
	maxMessageSize = 1 << 20
	maxCloseReason = 123
)

var messageBuffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// socket is the WebSocket wire. Its writes ignore errors: gorilla has one only after a close frame.
type socket struct {
	conn
	ws      *websocket.Conn
	network queuedConn
	dialect *dialect

	// Guarded by mu.
	opening  *opening // Nil once connection_init has come.
	pingAt   time.Time
	answerBy time.Time // Zero unless a ping is unanswered.

	heard    atomic.Bool // Something has come in since the last tick.
	handling atomic.Bool // The reader is waiting for the Handler or the Session, and cannot hear.
}

// opening is what Connect needs from the upgrade request.
type opening struct {
	peer   Peer
	params map[string]string
}

// read runs until the connection is over. After our close frame it reads on, up to the peer's:
// closing with unread input would reset the connection, and take the close code with it.
func (s *socket) read() {
	for {
		_, message, err := s.ws.NextReader()
		if err != nil {
			s.finish()
			return
		}
		var handled sync.WaitGroup
		handled.Go(func() { s.receive(message) })
		handled.Wait()
	}
}

func (s *socket) receive(message io.Reader) {
	s.heard.Store(true)
	if s.ctx.Err() != nil {
		return
	}
	data, err := io.ReadAll(io.LimitReader(message, maxMessageSize+1))
	switch {
	case err != nil: // The reader meets it again.
	case len(data) > maxMessageSize:
		s.refuseTooLarge(data)
	default:
		s.handling.Store(true)
		s.handle(data)
		s.heard.Store(true)
		s.handling.Store(false)
	}
}

func (s *socket) send(kind string, payload []byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.admitLocked(len(payload)) {
		s.writeMessage(kind, "", payload)
	}
}

func (s *socket) writeMessage(kind, id string, payload []byte) {
	b := messageBuffers.Get().(*bytes.Buffer)
	b.Reset()
	b.WriteString(`{"type":"`)
	b.WriteString(kind)
	b.WriteByte('"')
	if id != "" {
		b.WriteString(`,"id":`)
		b.WriteString(id)
	}
	if payload != nil {
		b.WriteString(`,"payload":`)
		b.Write(payload)
	}
	b.WriteByte('}')
	_ = s.ws.WriteMessage(websocket.TextMessage, b.Bytes())
	if b.Cap() <= chunkSize {
		messageBuffers.Put(b)
	}
}

func (s *socket) writeControl(kind int, data []byte) {
	_ = s.ws.WriteControl(kind, data, time.Time{})
}

func (s *socket) writeNext(id string, result []byte) {
	s.writeMessage(s.dialect.next, id, result)
}

func (s *socket) writeError(id string, errorsJSON []byte) {
	if s.dialect == &legacy {
		errorsJSON = firstError(errorsJSON) // This protocol carries one error, not an array.
	}
	s.writeMessage("error", id, errorsJSON)
}

func (s *socket) writeComplete(id string) {
	s.writeMessage("complete", id, nil)
}

func (s *socket) writeClose(code int, reason string) {
	reason = strings.ToValidUTF8(reason[:min(len(reason), maxCloseReason)], "")
	s.writeControl(websocket.CloseMessage, websocket.FormatCloseMessage(code, reason))
	s.out.hasAdvanced() // Only progress from now on extends the deadline.
	s.timer.Reset(s.t.opts.WriteTimeout)
}

func (s *socket) hangUp() {
	s.out.discard()
	_ = s.network.Close() // It may be closed already.
}
