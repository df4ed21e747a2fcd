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

// socket is a connection over WebSocket. Its writes ignore errors: gorilla has one only after a close frame.
type socket struct {
	conn
	ws       *websocket.Conn
	network  queuedConn
	protocol *protocol

	// Guarded by mu.
	handshake    *handshake // Nil once connection_init has come.
	nextPingAt   time.Time
	pongDeadline time.Time // Zero unless a ping is unanswered.

	hasReceived atomic.Bool // Something has come in since the last tick.
	isHandling  atomic.Bool // The reader is waiting for the Handler or the Session, and cannot receive.
}

// handshake is what Connect needs from the upgrade request.
type handshake struct {
	peer   Peer
	params map[string]string
}

// readLoop runs until the connection is over. After our close frame it reads on, up to the peer's:
// closing with unread input would reset the connection, and take the close code with it.
func (s *socket) readLoop() {
	for {
		_, message, err := s.ws.NextReader()
		if err != nil {
			s.finish()
			return
		}

		// On a goroutine of its own, so that this one's stack stays small.
		var handled sync.WaitGroup
		handled.Go(func() { s.receive(message) })
		handled.Wait()
	}
}

func (s *socket) receive(message io.Reader) {
	s.hasReceived.Store(true)
	if s.ctx.Err() != nil {
		return
	}

	data, err := io.ReadAll(io.LimitReader(message, maxMessageSize+1))
	if err != nil {
		return // readLoop meets it again.
	}
	if len(data) > maxMessageSize {
		s.rejectTooLarge(data)
		return
	}

	s.isHandling.Store(true)
	s.handleMessage(data)
	s.hasReceived.Store(true)
	s.isHandling.Store(false)
}

func (s *socket) send(kind string, payload []byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.reserveLocked(len(payload)) {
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
	s.writeMessage(s.protocol.next, id, result)
}

func (s *socket) writeError(id string, errorsJSON []byte) {
	if s.isLegacy() {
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

	s.outbox.takeProgress() // Only progress from now on extends the deadline.
	s.timer.Reset(s.transport.opts.WriteTimeout)
}

func (s *socket) disconnect() {
	s.outbox.discard()
	_ = s.network.Close() // It may be closed already.
}
