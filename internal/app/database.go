package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"strconv"

	"github.com/countersign-io/countersign/internal/app/backup"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
	"github.com/countersign-io/countersign/internal/platform/localpg"
	"github.com/countersign-io/countersign/migrations"
	"github.com/countersign-io/countersign/store"
)

// Database is where PostgreSQL is reached.
type Database struct {
	URL, DirectURL string

	private *localpg.Server // Nil for an outside database.
	endTurn func()
}

// ClusterDir is where the private PostgreSQL lives.
func (s Settings) ClusterDir() string { return filepath.Join(s.DataDir, "postgres") }

func (s Settings) cluster(logger *slog.Logger) localpg.Options {
	// The rest is for jobs, and for commands beside the server.
	connections := map[string]string{"max_connections": strconv.Itoa(s.DatabasePoolSize + 80)}
	return localpg.Options{Dir: s.ClusterDir(), BinDir: s.PostgresBinDir, Settings: connections, Logger: logger}
}

// CheckInstalled keeps a mistyped data folder from passing for an installation with nothing in it.
func (s Settings) CheckInstalled() error {
	if _, err := os.Stat(s.ClusterDir()); s.DatabaseURL == "" && errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no database in %s: give the server's COUNTERSIGN_DATA_DIR, or its COUNTERSIGN_DATABASE_URL", s.DataDir)
	}
	return nil
}

// OpenDatabase starts the private PostgreSQL if no outside one is named. If a server runs it, that one is used, unless mustOwn.
// Whoever starts it also stops it, so other calls wait their turn until Close, or until a server lets them in.
func OpenDatabase(ctx context.Context, s Settings, logger *slog.Logger, mustOwn bool) (*Database, error) {
	if s.DatabaseURL != "" {
		return &Database{URL: s.DatabaseURL, DirectURL: cmp.Or(s.DatabaseDirectURL, s.DatabaseURL), endTurn: func() {}}, nil
	}
	endTurn, err := takeTurn(ctx, s, logger)
	if err != nil {
		return nil, err
	}
	if backup.IsHalfRestored(s.DataDir) {
		endTurn()
		return nil, fmt.Errorf("a restore into %s did not finish: run `countersign restore` again", s.DataDir)
	}
	server, err := localpg.Start(ctx, s.cluster(logger))
	if err != nil {
		endTurn()
	}
	switch {
	case errors.Is(err, localpg.ErrRunning) && !mustOwn:
		server, err = localpg.Attach(s.cluster(logger))
	case errors.Is(err, localpg.ErrRunning):
		err = inUse(s)
	}
	if err != nil {
		return nil, err
	}
	return &Database{URL: server.URL(), DirectURL: server.URL(), private: server, endTurn: endTurn}, nil
}

func takeTurn(ctx context.Context, s Settings, logger *slog.Logger) (end func(), err error) {
	if err := os.MkdirAll(s.DataDir, 0o700); err != nil {
		return nil, fsutil.Unwritable(err)
	}
	end, err = localpg.AcquireLock(ctx, s.DataDir, func() { logger.Warn("waiting for another countersign command to finish", "folder", s.DataDir) })
	if errors.Is(err, fs.ErrPermission) {
		err = fsutil.Unwritable(err)
	}
	return end, err
}

func inUse(s Settings) error {
	return fmt.Errorf("%s is in use by a running countersign server: stop it, or choose another folder with COUNTERSIGN_DATA_DIR", s.DataDir)
}

func (d *Database) openStore(ctx context.Context, options store.Options) (*store.Store, error) {
	options.URL, options.DirectURL = d.URL, d.DirectURL
	s, err := store.Open(ctx, options)
	if err != nil {
		return nil, err
	}
	if err := s.Ping(ctx); err != nil {
		s.Close()
		return nil, fmt.Errorf("%w: %w", migrations.ErrUnreachable, cmp.Or(errors.Unwrap(err), err))
	}
	return s, nil
}

// use is for the commands that need the database, and not the whole product.
func (d *Database) use(ctx context.Context, work func(*store.Store) error) error {
	s, err := d.openStore(ctx, store.Options{PoolSize: 2, Clock: &domain.Clock{}})
	if err != nil {
		return err
	}
	defer s.Close()
	return work(s)
}

// Close stops the private PostgreSQL, if this process started it.
func (d *Database) Close() error {
	if d.private == nil {
		return nil
	}
	defer d.endTurn()
	return d.private.Stop()
}
