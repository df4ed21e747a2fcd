package realtime

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

// shutdownGrace is how long Shutdown lets peers read what is left before it disconnects them.
const shutdownGrace = 2 * time.Second

// Options configure a Transport. Only Handler is required.
type Options struct {
	Handler Handler
	// AllowOrigin is asked about browsers on another host than the request's. Nil refuses them all.
	AllowOrigin func(origin string) bool
	// InitTimeout is the time for connection_init to arrive: 10 seconds by default.
	InitTimeout time.Duration
	// PingInterval is the time between pings: 15 seconds by default. Legacy clients give up after 30.
	PingInterval time.Duration
	// PongTimeout is the time for any sign of life after a ping: 15 seconds by default.
	PongTimeout time.Duration
	// WriteTimeout is how long a peer may take no data, and then how long it has to read the close frame:
	// 30 seconds by default.
	WriteTimeout time.Duration
	Logger       *slog.Logger
}

// Transport serves WebSocket and SSE requests.
type Transport struct {
	opts     Options
	upgrader websocket.Upgrader

	mu    sync.Mutex
	conns map[*conn]struct{}
	// allClosed is made by Shutdown, and closed when the last connection is gone.
	allClosed chan struct{}
}

// New returns a Transport, which holds no resources until it serves a request.
func New(opts Options) *Transport {
	opts.InitTimeout = cmp.Or(opts.InitTimeout, 10*time.Second)
	opts.PingInterval = cmp.Or(opts.PingInterval, 15*time.Second)
	opts.PongTimeout = cmp.Or(opts.PongTimeout, 15*time.Second)
	opts.WriteTimeout = cmp.Or(opts.WriteTimeout, 30*time.Second)
	opts.Logger = cmp.Or(opts.Logger, slog.Default())
	return &Transport{opts: opts, upgrader: newUpgrader(), conns: map[*conn]struct{}{}}
}

// Supports reports whether r asks for a WebSocket, or prefers an event stream to any other answer.
func (t *Transport) Supports(r *http.Request) bool {
	return websocket.IsWebSocketUpgrade(r) || wantsEventStream(r)
}

// ServeHTTP returns at once for a WebSocket, and at the end of the stream for SSE.
// The contexts that the Handler gets carry none of the request's values.
func (t *Transport) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch {
	case !t.allowsOrigin(r):
		writeErrorResponse(w, http.StatusForbidden, errorList(codeForbidden, "Requests from this origin are not allowed"))
	case websocket.IsWebSocketUpgrade(r):
		t.serveSocket(w, r)
	case wantsEventStream(r):
		t.serveSSE(w, r)
	default:
		writeErrorResponse(w, http.StatusNotAcceptable,
			errorList(codeInvalidInput, "Ask for a WebSocket or text/event-stream"))
	}
}

func (t *Transport) allowsOrigin(r *http.Request) bool {
	origin := r.Header.Get("Origin")
	if origin == "" || isSameHost(origin, r.Host) {
		return true
	}
	return t.opts.AllowOrigin != nil && t.opts.AllowOrigin(origin)
}

func isSameHost(origin, host string) bool {
	u, err := url.Parse(origin)
	if err != nil {
		return false
	}
	return u.Host != "" && strings.EqualFold(u.Host, host)
}

// Connections counts the connections, including those that are closing.
func (t *Transport) Connections() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	return len(t.conns)
}

// Shutdown closes every connection with 1001, turns new ones away, and waits until every Session is closed.
// Call it before http.Server.Shutdown, which would wait for the SSE responses.
func (t *Transport) Shutdown(ctx context.Context) error {
	conns, allClosed := t.stopAccepting()
	for _, c := range conns {
		c.Close(websocket.CloseGoingAway, reasonShutdown)
	}

	disconnectAll := func() {
		for _, c := range conns {
			c.writer.disconnect()
		}
	}
	graceTimer := time.AfterFunc(shutdownGrace, disconnectAll)
	defer graceTimer.Stop()

	select {
	case <-allClosed:
		return nil
	case <-ctx.Done():
		disconnectAll()
		return fmt.Errorf("wait for connections to close: %w", ctx.Err())
	}
}

// stopAccepting returns the connections, and a channel that is closed when the last of them is gone.
func (t *Transport) stopAccepting() ([]*conn, <-chan struct{}) {
	t.mu.Lock()
	defer t.mu.Unlock()

	if t.allClosed == nil {
		t.allClosed = make(chan struct{})
		if len(t.conns) == 0 {
			close(t.allClosed)
		}
	}
	return slices.Collect(maps.Keys(t.conns)), t.allClosed
}

// track reports false once Shutdown has begun.
func (t *Transport) track(c *conn) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.allClosed != nil {
		return false
	}
	t.conns[c] = struct{}{}
	return true
}

func (t *Transport) untrack(c *conn) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if _, tracked := t.conns[c]; !tracked {
		return
	}
	delete(t.conns, c)
	if t.allClosed != nil && len(t.conns) == 0 {
		close(t.allClosed)
	}
}
