package server

import (
	"log/slog"
	"net"
	"net/http"
	"time"
)

// slowStartAfter is how long /healthz waits like any other route. So a start that is refused never looks alive, and one
// that takes long is not killed by a liveness probe.
const slowStartAfter = 10 * time.Second

// StartupHandler holds the requests that arrive while a node starts, until its Server takes over.
type StartupHandler struct {
	http      *http.Server
	routes    http.Handler  // Set before started is closed.
	started   chan struct{} // Closed by TakeOver.
	slowStart chan struct{} // Closed after slowStartAfter.
	failure   chan error
}

// NewStartupHandler serves the listener from now on.
func NewStartupHandler(listener net.Listener, logger *slog.Logger) *StartupHandler {
	h := &StartupHandler{
		started:   make(chan struct{}),
		slowStart: make(chan struct{}),
		failure:   make(chan error, 1),
	}
	time.AfterFunc(slowStartAfter, func() { close(h.slowStart) })
	h.http = newHTTPServer(http.HandlerFunc(h.serve), logger)
	go func() { h.failure <- h.http.Serve(listener) }()
	return h
}

// Failure gives the reason why the listener is no longer served.
func (h *StartupHandler) Failure() <-chan error { return h.failure }

// TakeOver serves the waiting requests and the listener of h, in place of Serve.
func (s *Server) TakeOver(h *StartupHandler) {
	h.routes = s.http.Handler
	s.http = h.http
	close(h.started)
}

func (h *StartupHandler) serve(w http.ResponseWriter, r *http.Request) {
	select {
	case <-h.started:
		h.routes.ServeHTTP(w, r)
	default:
		h.waitAndServe(w, r)
	}
}

func (h *StartupHandler) waitAndServe(w http.ResponseWriter, r *http.Request) {
	var slowStart <-chan struct{} // For other routes it stays nil, and is never ready.
	if r.URL.Path == "/healthz" {
		slowStart = h.slowStart
	}

	select {
	case <-r.Context().Done():
		writeText(w, http.StatusServiceUnavailable, "The server is starting.")
	case <-slowStart:
		writeText(w, http.StatusOK, "starting")
	case <-h.started:
		h.resetDeadlines(w, r)
		h.routes.ServeHTTP(w, r)
	}
}

// resetDeadlines keeps the wait from counting against the client.
func (h *StartupHandler) resetDeadlines(w http.ResponseWriter, r *http.Request) {
	control := http.NewResponseController(w)
	now := time.Now()
	if r.Body != http.NoBody {
		_ = control.SetReadDeadline(now.Add(h.http.ReadTimeout))
	}
	_ = control.SetWriteDeadline(now.Add(h.http.WriteTimeout))
}
