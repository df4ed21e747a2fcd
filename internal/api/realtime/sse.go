package realtime

import (
	"context"
	"net/http"
	"slices"
	"time"

	"github.com/gorilla/websocket"
)

var sseComment = []byte(":\n\n")

// sseConn is a connection over SSE: one response that carries one operation.
type sseConn struct {
	conn
}

func (t *Transport) serveSSE(w http.ResponseWriter, r *http.Request) {
	control := http.NewResponseController(w)
	// Deadlines are best effort: a ResponseWriter without them still streams.
	_ = control.SetReadDeadline(time.Now().Add(t.opts.InitTimeout))
	request, ok := readSSERequest(w, r)
	if !ok {
		return
	}
	_ = control.SetReadDeadline(time.Time{})

	c := new(sseConn)
	c.init(t, c, flushingWriter{response: w, ResponseController: control})
	defer func() {
		c.finish()
		// For net/http's last bytes.
		_ = control.SetWriteDeadline(time.Now().Add(min(t.opts.WriteTimeout, shutdownGrace)))
	}()

	tracked := t.track(&c.conn)
	if !tracked {
		writeErrorResponse(w, http.StatusServiceUnavailable, errorList(codeUnavailable, reasonShutdown))
		return
	}
	stopWatching := context.AfterFunc(r.Context(), func() { c.drop("") })
	defer stopWatching()

	if refusal := c.connect(peerOf(r), headerParams(r)); refusal != nil {
		writeErrorResponse(w, refusal.httpStatus(), refusal.Errors)
		return
	}

	c.startResponse(w)
	c.startStream("", request)
	<-c.ctx.Done()
}

func (c *sseConn) startResponse(w http.ResponseWriter) {
	w.Header().Set("Content-Type", eventStreamType+"; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store, no-transform")
	w.Header().Set("X-Accel-Buffering", "no") // Or nginx would hold the events back.
	w.WriteHeader(http.StatusOK)

	c.mu.Lock()
	defer c.mu.Unlock()
	c.timer = time.AfterFunc(0, c.keepAlive) // The first comment sends the headers.
}

func (c *sseConn) keepAlive() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.reserveLocked(len(sseComment)) {
		c.outbox.write(sseComment)
		c.timer.Reset(c.transport.opts.PingInterval)
	}
}

func (c *sseConn) writeNext(_ string, result []byte) {
	const head = "event: next\ndata: "
	event := slices.Concat([]byte(head), result, []byte("\n\n"))
	// In JSON a line break can only be white space, and here it would end the field.
	for i, b := range result {
		if b == '\n' || b == '\r' {
			event[len(head)+i] = ' '
		}
	}
	c.outbox.write(event)
}

func (c *sseConn) writeError(id string, errorsJSON []byte) {
	c.writeNext(id, errorResult(errorsJSON))
	c.writeComplete(id)
}

func (c *sseConn) writeComplete(string) {
	c.outbox.write([]byte("event: complete\ndata:\n\n")) // EventSource ignores an event without a data field.
	c.closeLocked(websocket.CloseNormalClosure, "")
}

func (*sseConn) writeClose(int, string) {}

func (c *sseConn) disconnect() {
	c.outbox.discard()
}

// flushingWriter sends each write to the peer at once.
type flushingWriter struct {
	response http.ResponseWriter
	*http.ResponseController
}

func (f flushingWriter) Write(p []byte) (int, error) {
	n, err := f.response.Write(p)
	if err != nil {
		return n, err
	}
	err = f.Flush()
	return n, err
}
