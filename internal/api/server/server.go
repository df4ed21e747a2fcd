// Package server is the HTTP side: routes, authentication, limits and shutdown.
package server

import (
	"context"
	"errors"
	"fmt"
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
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/templates"
	"github.com/countersign-io/countersign/resolvers"
	"github.com/countersign-io/countersign/web"
)

// Options are what a Server serves, and how.
type Options struct {
	Services *resolvers.Services
	Hub      *eventlog.Hub
	Console  *web.Console
	// Documenso is nil if it is not configured.
	Documenso *documenso.Client
	// Ready says what keeps the node from working. Only a *domain.Error is shown to the caller.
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

// Server serves the API, the links and the console, and can be shut down.
type Server struct {
	Options
	executor  *resolvers.Executor
	persisted persistedQueries
	sockets   *realtime.Transport
	http      *http.Server

	rateLimiter      *rateLimiter
	anonymousSockets ipLimiter
	largeUploads     batch.Limiter[domain.ID]
	// stallTimeout is how long the work for a link may stall between two pieces of its file.
	stallTimeout time.Duration
	isDraining   atomic.Bool
}

const (
	// clientTimeout is how long a client has to send or take each piece.
	clientTimeout = 30 * time.Second
	// An operation has its timeout in all.
	queryTimeout    = 30 * time.Second
	mutationTimeout = 2 * time.Minute
)

// New returns a Server that is not listening yet.
func New(options Options) *Server {
	s := &Server{
		Options:      options,
		executor:     resolvers.NewExecutor(options.Services, options.Logger),
		persisted:    newPersistedQueries(),
		rateLimiter:  newRateLimiter(options.RateLimit),
		stallTimeout: clientTimeout + queryTimeout,
	}
	s.sockets = realtime.New(realtime.Options{
		Handler:     socketHandler{server: s},
		AllowOrigin: s.allowsSocketFrom,
		Logger:      options.Logger,
	})
	s.http = newHTTPServer(s.routes(), options.Logger)
	return s
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/graphql", s.withCORS(s.serveGraphQL))
	mux.Handle(files.LinkPath+"{token}", s.withCORS(s.serveLink))
	mux.HandleFunc(files.LinkPath, s.serveInvalidLink)
	mux.HandleFunc("/healthz", serveLiveness)
	mux.HandleFunc("/readyz", s.serveReadiness)
	mux.HandleFunc("GET /auth/start", s.startSignIn)
	mux.HandleFunc("GET /auth/callback", s.finishSignIn)
	mux.HandleFunc("POST /hooks/documenso", s.serveDocumensoHook)
	mux.HandleFunc("GET "+authn.SigningPagePath+"{organization}", s.serveSigningPage)
	mux.HandleFunc("GET "+templates.PublicPagePath+"{organization}", s.serveSigningPage)
	mux.HandleFunc("GET /logos/{organization}/{checksum}", s.serveLogo)
	mux.Handle("/", s.Console)
	return mux
}

func newHTTPServer(handler http.Handler, logger *slog.Logger) *http.Server {
	return &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       clientTimeout,
		WriteTimeout:      mutationTimeout + clientTimeout,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    (1 << 20) + (64 << 10), // The longest GET of a query, and its headers.
		ErrorLog:          slog.NewLogLogger(logger.Handler(), slog.LevelWarn),
	}
}

// Serve returns nil once Shutdown has been called.
func (s *Server) Serve(listener net.Listener) error {
	if err := s.http.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return fmt.Errorf("serve HTTP: %w", err)
	}
	return nil
}

// Wrap puts a middleware around every route. It is called before serving.
func (s *Server) Wrap(middleware func(http.Handler) http.Handler) {
	s.http.Handler = middleware(s.http.Handler)
}

// Drain makes /readyz fail, so that a load balancer sends no more. All else goes on.
func (s *Server) Drain() { s.isDraining.Store(true) }

// Shutdown tells subscribers to reconnect elsewhere, and lets the requests in progress finish until ctx ends.
func (s *Server) Shutdown(ctx context.Context) {
	s.Drain()

	socketsErr := s.sockets.Shutdown(ctx)
	httpErr := s.http.Shutdown(ctx)
	if socketsErr != nil || httpErr != nil {
		s.Logger.Warn("some requests were cut off by the shutdown")
		_ = s.http.Close()
	}
}

// Sockets counts the open WebSocket and SSE connections.
func (s *Server) Sockets() int { return s.sockets.Connections() }
