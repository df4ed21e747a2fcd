package realtime

import (
	"bufio"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

func newUpgrader() websocket.Upgrader {
	return websocket.Upgrader{
		ReadBufferSize:  128, // Reads that are larger bypass it.
		WriteBufferPool: new(sync.Pool),
		Subprotocols:    []string{modern.subprotocol, legacy.subprotocol},
		CheckOrigin:     func(*http.Request) bool { return true }, // ServeHTTP has checked it.
		Error: func(w http.ResponseWriter, _ *http.Request, status int, reason error) {
			w.Header().Set("Sec-WebSocket-Version", "13")
			answerErrors(w, status, errorList(codeInvalidInput, reason.Error()))
		},
	}
}

func (t *Transport) serveSocket(w http.ResponseWriter, r *http.Request) {
	s := &socket{dialect: &modern, opening: &opening{peer: peerOf(r), params: headerParams(r)}}
	if !s.upgrade(t, w, r) {
		return // The upgrader has answered.
	}
	if s.ws.Subprotocol() == "" {
		s.Close(closeBadSubprotocol, "Subprotocol not acceptable")
	}
	if !t.track(&s.conn) {
		s.Close(websocket.CloseGoingAway, reasonShutdown)
	}
	go s.read()
}

// upgrade holds the lock throughout: if the handshake's answer cannot be written,
// the flusher closes the socket, and must not find it half made.
func (s *socket) upgrade(t *Transport, w http.ResponseWriter, r *http.Request) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	ws, err := t.upgrader.Upgrade(&hijacker{ResponseWriter: w, t: t, s: s}, r, nil)
	if err != nil {
		return false
	}
	s.ws = ws
	ws.SetPingHandler(s.answerPingFrame)
	ws.SetPongHandler(func(string) error {
		s.heard.Store(true)
		return nil
	})
	if ws.Subprotocol() == legacy.subprotocol {
		s.dialect = &legacy
	}
	s.timer = time.AfterFunc(t.opts.InitTimeout, s.tick)
	return true
}

// hijacker puts the socket's outbox between gorilla and the network.
type hijacker struct {
	http.ResponseWriter
	t *Transport
	s *socket
}

func (h *hijacker) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	network, buffers, err := http.NewResponseController(h.ResponseWriter).Hijack()
	if err != nil {
		return nil, nil, err
	}
	s := h.s
	s.init(h.t, s, network)
	s.out.direct = newDirectWriter(network)
	s.network = queuedConn{Conn: network, out: &s.out}
	return &s.network, buffers, nil
}

// queuedConn is a connection whose writes go to an outbox, which also owns the write deadline.
type queuedConn struct {
	net.Conn
	out *outbox
}

func (q *queuedConn) Write(p []byte) (int, error) {
	q.out.write(p)
	return len(p), nil
}

func (*queuedConn) SetWriteDeadline(time.Time) error { return nil }
