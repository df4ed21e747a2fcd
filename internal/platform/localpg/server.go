package localpg

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"sync"
	"time"
)

var (
	// ErrRunning means that another live process owns the cluster folder.
	ErrRunning = errors.New("another countersign process is using this database folder")
	// ErrNotRunning means that no live process owns the cluster folder.
	ErrNotRunning = errors.New("no countersign process is running this database")
)

const (
	superuser = "postgres"
	database  = "countersign"
	port      = "5432" // Only names the socket file.

	attachTimeout = time.Minute
	pollInterval  = 10 * time.Millisecond
)

// These name what lies beside the cluster folder.
const (
	lockSuffix  = ".lock"
	draftSuffix = ".new"
	spoolSuffix = ".restore"
)

// Options says where a cluster lives and how it runs.
type Options struct {
	// Dir is the cluster folder. Dir+".lock" and Dir+".new" are used too.
	Dir string
	// Settings are extra PostgreSQL settings, by name.
	Settings map[string]string
	// Logger gets PostgreSQL's log. Nil discards it.
	Logger *slog.Logger
	// BinDir, if set, is the only place where PostgreSQL's programs are looked for.
	BinDir string
}

func (o Options) logger() *slog.Logger {
	return cmp.Or(o.Logger, slog.New(slog.DiscardHandler))
}

// Server is a running cluster. Its methods are safe for concurrent use.
type Server struct {
	options Options
	url     string
	stop    func() error
}

// Start runs the cluster in o.Dir, making it first if need be, and returns once
// it accepts queries. It then runs until Stop is called or this process dies,
// and is restarted if it exits; ctx bounds only the start.
func Start(ctx context.Context, o Options) (*Server, error) {
	c, err := claim(ctx, o)
	if err != nil {
		return nil, err
	}
	server, err := c.serve(ctx)
	if err != nil {
		c.lock.release()
		return nil, err
	}
	return server, nil
}

// serve starts a claimed cluster. Stopping the Server releases the claim.
func (c *cluster) serve(ctx context.Context) (*Server, error) {
	if c.isNew {
		if err := c.build(ctx, createDatabase); err != nil {
			return nil, err
		}
	}

	host, releaseHost, err := socketFolder(c.Dir)
	if err != nil {
		return nil, err
	}
	postmaster, err := c.launch(ctx)
	if err != nil {
		releaseHost()
		return nil, err
	}

	running, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stopped := make(chan error, 1)
	go func() { stopped <- c.supervise(running, postmaster) }()
	stop := sync.OnceValue(func() error {
		defer c.lock.release()
		defer releaseHost()
		cancel()
		return <-stopped
	})
	return &Server{options: c.Options, url: connectionURL(host), stop: stop}, nil
}

// Attach returns the cluster that another live process runs in o.Dir, or
// ErrNotRunning. If that process is still starting it, Attach waits.
func Attach(o Options) (*Server, error) {
	dir, err := resolve(o.Dir)
	if err != nil {
		return nil, err
	}
	if err := waitUntilReady(dir); err != nil {
		return nil, err
	}

	// The URL must work for as long as this process lives, so nothing is released.
	host, _, err := socketFolder(dir)
	if err != nil {
		return nil, err
	}
	return &Server{
		options: Options{Dir: dir, BinDir: o.BinDir, Logger: o.Logger},
		url:     connectionURL(host),
		stop:    func() error { return nil },
	}, nil
}

// waitUntilReady waits until the postmaster of dir's owner accepts queries.
func waitUntilReady(dir string) error {
	deadline := time.Now().Add(attachTimeout)
	for {
		postmaster, err := currentPostmaster(dir)
		if err != nil {
			return err
		}
		if isReady(dir, postmaster) {
			return nil
		}
		if time.Now().After(deadline) {
			return fmt.Errorf("the database in %s is in use but not ready: see the server's log", dir)
		}
		time.Sleep(pollInterval)
	}
}

// IsRunning says whether a live process owns the cluster in dir.
func IsRunning(dir string) bool {
	dir, err := resolve(dir)
	if err != nil {
		return false
	}
	_, err = currentPostmaster(dir)
	return err == nil
}

// Paths are all that this package makes for the cluster in dir.
func Paths(dir string) []string {
	return []string{dir, dir + lockSuffix, dir + draftSuffix, dir + spoolSuffix}
}

// URL connects as the superuser to the database "countersign". It survives
// restarts of the postmaster.
func (s *Server) URL() string { return s.url }

// PID returns the id of the current postmaster, or 0 after it has shut down.
func (s *Server) PID() int {
	pid, _ := readPIDFile(s.options.Dir)
	return pid
}

// Stop rolls back open transactions and shuts the cluster down cleanly. It may
// be called again, and does nothing on a Server from Attach.
func (s *Server) Stop() error { return s.stop() }

func connectionURL(host string) string {
	query := url.Values{"host": {host}, "port": {port}, "sslmode": {"disable"}}
	return "postgres://" + superuser + "@/" + database + "?" + query.Encode()
}

// sleep waits for d, or returns ctx's error if that ends first.
func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(d):
		return nil
	}
}
