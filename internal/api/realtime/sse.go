package realtime

import (
	"context"
	"net/http"
	"slices"
	"time"

	"github.com/gorilla/websocket"
)

var sseComment = []byte(":\n\n")

// events is the SSE wire: one response that carries one operation.
type events struct {
	conn
}

func (t *Transport) serveEvents(w http.ResponseWriter, r *http.Request) {
	control := http.NewResponseController(w)
	// Deadlines are best effort: a ResponseWriter without them still streams.
	_ = control.SetReadDeadline(time.Now().Add(t.opts.InitTimeout))
	request, ok := readEventsRequest(w, r)
	if !ok {
		return
	}
	_ = control.SetReadDeadline(time.Time{})

	e := new(events)
	e.init(t, e, flushingWriter{w, control})
	defer func() {
		e.finish()
		_ = control.SetWriteDeadline(time.Now().Add(min(t.opts.WriteTimeout, shutdownGrace))) // For net/http's last bytes.
	}()
	if !t.track(&e.conn) {
		answerErrors(w, http.StatusServiceUnavailable, errorList(codeUnavailable, reasonShutdown))
		return
	}
	defer context.AfterFunc(r.Context(), func() { e.drop("") })()
	if refusal := e.connect(peerOf(r), headerParams(r)); refusal != nil {
		answerErrors(w, refusal.httpStatus(), refusal.Errors)
		return
	}

	w.Header().Set("Content-Type", eventStreamType+"; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store, no-transform")
	w.Header().Set("X-Accel-Buffering", "no") // Or nginx would hold the events back.
	w.WriteHeader(http.StatusOK)
	e.mu.Lock()
	e.timer = time.AfterFunc(0, e.keepAlive) // The first comment sends the headers.
	e.mu.Unlock()
	e.start("", request)
	<-e.ctx.Done()
}

func (e *events) keepAlive() {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.admitLocked(len(sseComment)) {
		e.out.write(sseComment)
		e.timer.Reset(e.t.opts.PingInterval)
	}
}

func (e *events) writeNext(_ string, result []byte) {
	const head = "event: next\ndata: "
	event := slices.Concat([]byte(head), result, []byte("\n\n"))
	// In JSON a line break can only be white space, and here it would end the field.
	for i, b := range result {
		if b == '\n' || b == '\r' {
			event[len(head)+i] = ' '
		}
	}
	e.out.write(event)
}

func (e *events) writeError(id string, errorsJSON []byte) {
	e.writeNext(id, errorResult(errorsJSON))
	e.writeComplete(id)
}

func (e *events) writeComplete(string) {
	e.out.write([]byte("event: complete\ndata:\n\n")) // EventSource ignores an event without a data field.
	e.closeLocked(websocket.CloseNormalClosure, "")
}

func (*events) writeClose(int, string) {}

func (e *events) hangUp() {
	e.out.discard()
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
	return n, f.Flush()
}
