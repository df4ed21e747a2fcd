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
		Subprotocols:    []string{modernProtocol.name, legacyProtocol.name},
		CheckOrigin:     func(*http.Request) bool { return true }, // ServeHTTP has checked it.
		Error: func(w http.ResponseWriter, _ *http.Request, status int, reason error) {
			w.Header().Set("Sec-WebSocket-Version", "13")
			writeErrorResponse(w, status, errorList(codeInvalidInput, reason.Error()))
		},
	}
}

func (t *Transport) serveSocket(w http.ResponseWriter, r *http.Request) {
	s := &socket{protocol: &modernProtocol, handshake: &handshake{peer: peerOf(r), params: headerParams(r)}}
	upgraded := s.upgrade(t, w, r)
	if !upgraded {
		return // The upgrader has answered.
	}

	if s.ws.Subprotocol() == "" {
		s.Close(closeBadSubprotocol, "Subprotocol not acceptable")
	}
	tracked := t.track(&s.conn)
	if !tracked {
		s.Close(websocket.CloseGoingAway, reasonShutdown)
	}
	go s.readLoop()
}

// upgrade holds the lock throughout: if the handshake's answer cannot be written,
// the flusher closes the socket, and must not find it half made.
func (s *socket) upgrade(t *Transport, w http.ResponseWriter, r *http.Request) bool {
	s.mu.Lock()
	defer s.mu.Unlock()

	ws, err := t.upgrader.Upgrade(&hijacker{ResponseWriter: w, transport: t, socket: s}, r, nil)
	if err != nil {
		return false
	}

	s.ws = ws
	ws.SetPingHandler(s.handlePingFrame)
	ws.SetPongHandler(s.handlePongFrame)
	if ws.Subprotocol() == legacyProtocol.name {
		s.protocol = &legacyProtocol
	}
	s.timer = time.AfterFunc(t.opts.InitTimeout, s.tick)
	return true
}

// hijacker puts the socket's outbox between gorilla and the network.
type hijacker struct {
	http.ResponseWriter
	transport *Transport
	socket    *socket
}

func (h *hijacker) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	network, buffers, err := http.NewResponseController(h.ResponseWriter).Hijack()
	if err != nil {
		return nil, nil, err // Not wrapped: the upgrader shows it to the client.
	}

	s := h.socket
	s.init(h.transport, s, network)
	s.outbox.direct = newDirectWriter(network)
	s.network = queuedConn{Conn: network, outbox: &s.outbox}
	return &s.network, buffers, nil
}

// queuedConn is a connection whose writes go to an outbox, which also owns the write deadline.
type queuedConn struct {
	net.Conn
	outbox *outbox
}

func (q *queuedConn) Write(p []byte) (int, error) {
	q.outbox.write(p)
	return len(p), nil
}

func (*queuedConn) SetWriteDeadline(time.Time) error { return nil }
