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

// extraConnections are what the private PostgreSQL allows beyond the pool, for jobs and for commands beside the server.
const extraConnections = 80

// Database is where PostgreSQL is reached.
type Database struct {
	URL string
	// DirectURL passes by PgBouncer, if there is one.
	DirectURL string

	// private is nil for an outside database.
	private *localpg.Server
	// unlockDataDir lets other commands in. It may be called again.
	unlockDataDir func()
}

// ClusterDir is where the private PostgreSQL lives.
func (s Settings) ClusterDir() string { return filepath.Join(s.DataDir, "postgres") }

func (s Settings) clusterOptions(logger *slog.Logger) localpg.Options {
	return localpg.Options{
		Dir:      s.ClusterDir(),
		BinDir:   s.PostgresBinDir,
		Settings: map[string]string{"max_connections": strconv.Itoa(s.DatabasePoolSize + extraConnections)},
		Logger:   logger,
	}
}

// CheckInstalled keeps a mistyped data folder from passing for an installation with nothing in it.
func (s Settings) CheckInstalled() error {
	if s.DatabaseURL != "" {
		return nil
	}
	if _, err := os.Stat(s.ClusterDir()); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no database in %s: "+
			"give the server's COUNTERSIGN_DATA_DIR, or its COUNTERSIGN_DATABASE_URL", s.DataDir)
	}
	return nil
}

// OpenDatabase starts the private PostgreSQL if no outside one is named. If a server runs it, that one is used, unless
// exclusive. Whoever starts it also stops it, so other calls wait until Close, or until a server lets them in.
func OpenDatabase(ctx context.Context, s Settings, logger *slog.Logger, exclusive bool) (*Database, error) {
	if s.DatabaseURL != "" {
		return outsideDatabase(ctx, s)
	}

	unlock, err := lockDataDir(ctx, s, logger)
	if err != nil {
		return nil, err
	}
	if backup.IsHalfRestored(s.DataDir) {
		unlock()
		return nil, fmt.Errorf("a restore into %s did not finish: run `countersign restore` again", s.DataDir)
	}

	// The errors of package localpg are worded for the operator.
	server, err := localpg.Start(ctx, s.clusterOptions(logger))
	if err == nil {
		return privateDatabase(server, unlock), nil
	}
	unlock()
	if !errors.Is(err, localpg.ErrRunning) {
		return nil, err
	}

	if exclusive {
		return nil, dataDirInUse(s)
	}
	server, err = localpg.Attach(s.clusterOptions(logger))
	if err != nil {
		return nil, err
	}
	return privateDatabase(server, func() {}), nil
}

// poolerAdvice is the cure for all that a pooler in transaction mode breaks.
const poolerAdvice = "the database seems to be behind a pooler such as PgBouncer: " +
	"set COUNTERSIGN_DATABASE_DIRECT_URL to PostgreSQL itself, and keep the pooler as COUNTERSIGN_DATABASE_URL"

func outsideDatabase(ctx context.Context, s Settings) (*Database, error) {
	directURL := cmp.Or(s.DatabaseDirectURL, s.DatabaseURL)
	// Any other failure is met again by the next step, which words it for the operator.
	if err := store.CheckStatementsLast(ctx, directURL); errors.Is(err, store.ErrLostStatement) {
		return nil, fmt.Errorf("%w, so %s", err, poolerAdvice)
	}
	return &Database{URL: s.DatabaseURL, DirectURL: directURL, unlockDataDir: func() {}}, nil
}

func privateDatabase(server *localpg.Server, unlockDataDir func()) *Database {
	return &Database{
		URL:           server.URL(),
		DirectURL:     server.URL(),
		private:       server,
		unlockDataDir: unlockDataDir,
	}
}

// lockDataDir makes the data folder if need be, and waits until no other command holds its lock.
func lockDataDir(ctx context.Context, s Settings, logger *slog.Logger) (unlock func(), err error) {
	if err := os.MkdirAll(s.DataDir, 0o700); err != nil {
		return nil, fsutil.Unwritable(err)
	}

	onWait := func() { logger.Warn("waiting for another countersign command to finish", "folder", s.DataDir) }
	unlock, err = localpg.AcquireLock(ctx, s.DataDir, onWait)
	if errors.Is(err, fs.ErrPermission) {
		return nil, fsutil.Unwritable(err)
	}
	if err != nil {
		return nil, err
	}
	return unlock, nil
}

func dataDirInUse(s Settings) error {
	return fmt.Errorf("%s is in use by a running countersign server: "+
		"stop it, or choose another folder with COUNTERSIGN_DATA_DIR", s.DataDir)
}

func (d *Database) openStore(ctx context.Context, options store.Options) (*store.Store, error) {
	options.URL = d.URL
	options.DirectURL = d.DirectURL
	db, err := store.Open(ctx, options)
	if err != nil {
		return nil, fmt.Errorf("open the database: %w", err)
	}

	if err := db.Ping(ctx); err != nil {
		db.Close()
		// The store words an outage for API callers. The operator needs its cause.
		cause := cmp.Or(errors.Unwrap(err), err)
		return nil, fmt.Errorf("%w: %w", migrations.ErrUnreachable, cause)
	}
	return db, nil
}

// openCommandStore is for the commands that need the database, and not the whole product.
func (d *Database) openCommandStore(ctx context.Context) (*store.Store, error) {
	return d.openStore(ctx, store.Options{PoolSize: 2, Clock: &domain.Clock{}})
}

// Close stops the private PostgreSQL, if this process started it.
func (d *Database) Close() error {
	if d.private == nil {
		return nil
	}
	defer d.unlockDataDir()
	return d.private.Stop()
}
