// Package server is the HTTP side: routes, authentication, limits and shutdown.
package server

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"sync/atomic"
	"time"

	"github.com/countersign-io/countersign/internal/api/realtime"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/batch"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/resolvers"
)

// Options are what a Server serves, and how.
type Options struct {
	Services *resolvers.Services
	Hub      *eventlog.Hub
	Console  http.Handler
	// Documenso is nil if it is not configured.
	Documenso *documenso.Client
	// Ready says what keeps the node from working.
	Ready  func(context.Context) error
	Logger *slog.Logger
	// Observe, if set, is told when an operation begins, and its result is told the first error's code when that ends.
	Observe func(ctx context.Context, kind, name string, header http.Header) (context.Context, func(domain.ErrorCode))
	// ObserveRefusal, if set, is told of each operation that is refused before it begins.
	ObserveRefusal func(domain.ErrorCode)

	PublicURL      string
	TrustedProxies []netip.Prefix
	CORSOrigins    []string
	// RateLimit is how many requests one user may make in a second, with bursts of ten times that. Zero means any number.
	RateLimit int
}

// Server is an http.Handler that can be shut down.
type Server struct {
	Options
	executor  *resolvers.Executor
	sockets   *realtime.Transport
	limiter   *limiter
	strangers strangers
	uploads   batch.Limiter[domain.ID]
	// longestStall is how long the work for a link may stand still between two pieces of its file.
	longestStall time.Duration
	http         *http.Server
	isStopping   atomic.Bool
}

// Time limits. A client has patience to send or take each piece; an operation has its timeout in all.
const (
	patience        = 30 * time.Second
	queryTimeout    = 30 * time.Second
	mutationTimeout = 2 * time.Minute
)

// New returns a Server that is not listening yet.
func New(options Options) *Server {
	s := &Server{Options: options, executor: resolvers.NewExecutor(options.Services, options.Logger), limiter: newLimiter(options.RateLimit)}
	s.longestStall = patience + queryTimeout
	s.sockets = realtime.New(realtime.Options{Handler: socketHandler{s}, AllowOrigin: s.allowsSocketFrom, Logger: options.Logger})
	routes := http.NewServeMux()
	routes.Handle("/graphql", s.withCORS(s.serveGraphQL))
	routes.Handle(files.LinkPath+"{token}", s.withCORS(s.serveLink))
	routes.HandleFunc("/healthz", func(w http.ResponseWriter, _ *http.Request) { writeText(w, http.StatusOK, "ok") })
	routes.HandleFunc("/readyz", s.serveReadiness)
	routes.HandleFunc("GET /auth/start", s.startSignIn)
	routes.HandleFunc("GET /auth/callback", s.finishSignIn)
	routes.HandleFunc("POST /hooks/documenso", s.serveDocumensoHook)
	routes.HandleFunc(files.LinkPath, func(w http.ResponseWriter, _ *http.Request) { s.writeFailure(w, files.InvalidLink()) })
	routes.Handle("/", options.Console)
	s.http = newHTTPServer(routes, options.Logger)
	return s
}

func newHTTPServer(routes http.Handler, logger *slog.Logger) *http.Server {
	return &http.Server{
		Handler: routes, ReadHeaderTimeout: 10 * time.Second, ReadTimeout: patience, WriteTimeout: mutationTimeout + patience,
		IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 1<<20 + 64<<10, ErrorLog: slog.NewLogLogger(logger.Handler(), slog.LevelWarn),
	}
}

// Serve returns nil once Shutdown has been called.
func (s *Server) Serve(listener net.Listener) error {
	if err := s.http.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// Wrap puts a middleware around every route. It is called before serving.
func (s *Server) Wrap(middleware func(http.Handler) http.Handler) {
	s.http.Handler = middleware(s.http.Handler)
}

// Drain makes /readyz fail, so that a load balancer sends no more. All else goes on.
func (s *Server) Drain() { s.isStopping.Store(true) }

// Shutdown tells subscribers to reconnect elsewhere, and lets the requests in progress finish until ctx ends.
func (s *Server) Shutdown(ctx context.Context) {
	s.Drain()
	if err := errors.Join(s.sockets.Shutdown(ctx), s.http.Shutdown(ctx)); err != nil {
		s.Logger.Warn("some requests were cut off by the shutdown")
		_ = s.http.Close()
	}
}

// Sockets counts the open WebSocket and SSE connections.
func (s *Server) Sockets() int { return s.sockets.Open() }

func (s *Server) serveReadiness(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), 3*time.Second)
	defer cancel()
	if s.isStopping.Load() {
		writeText(w, http.StatusServiceUnavailable, "The server is shutting down.")
	} else if failure, ok := errors.AsType[*domain.Error](s.Ready(ctx)); ok {
		s.Logger.Warn("not ready", "error", failure)
		writeText(w, http.StatusServiceUnavailable, failure.Message)
	} else {
		writeText(w, http.StatusOK, "ok")
	}
}
