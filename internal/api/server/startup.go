package server

import (
	"log/slog"
	"net"
	"net/http"
	"time"
)

// usualStart is how long /healthz waits like any other route. So a start that is refused never looks alive, and one that
// takes long is not killed by a liveness probe.
const usualStart = 10 * time.Second

// StartupHandler holds the requests that arrive while a node starts, until its Server takes over.
type StartupHandler struct {
	http    *http.Server
	routes  http.Handler // Set before isOpen is closed.
	isOpen  chan struct{}
	isLate  chan struct{}
	failure chan error
}

// NewStartupHandler serves the listener from now on.
func NewStartupHandler(listener net.Listener, logger *slog.Logger) *StartupHandler {
	l := &StartupHandler{isOpen: make(chan struct{}), isLate: make(chan struct{}), failure: make(chan error, 1)}
	time.AfterFunc(usualStart, func() { close(l.isLate) })
	l.http = newHTTPServer(http.HandlerFunc(l.serve), logger)
	go func() { l.failure <- l.http.Serve(listener) }()
	return l
}

// Failure gives the reason why the listener is no longer served.
func (l *StartupHandler) Failure() <-chan error { return l.failure }

// TakeOver serves the lobby's requests and its listener, in place of Serve.
func (s *Server) TakeOver(l *StartupHandler) {
	l.routes, s.http = s.http.Handler, l.http
	close(l.isOpen)
}

func (l *StartupHandler) serve(w http.ResponseWriter, r *http.Request) {
	select {
	case <-l.isOpen:
		l.routes.ServeHTTP(w, r)
	default:
		l.hold(w, r)
	}
}

func (l *StartupHandler) hold(w http.ResponseWriter, r *http.Request) {
	var isLate <-chan struct{}
	if r.URL.Path == "/healthz" {
		isLate = l.isLate
	}
	select {
	case <-r.Context().Done():
		writeText(w, http.StatusServiceUnavailable, "The server is starting.")
	case <-isLate:
		writeText(w, http.StatusOK, "starting")
	case <-l.isOpen:
		// The wait does not count against the client.
		connection, now := http.NewResponseController(w), time.Now()
		if r.Body != http.NoBody {
			_ = connection.SetReadDeadline(now.Add(l.http.ReadTimeout))
		}
		_ = connection.SetWriteDeadline(now.Add(l.http.WriteTimeout))
		l.routes.ServeHTTP(w, r)
	}
}
