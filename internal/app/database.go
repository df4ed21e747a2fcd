package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"

	"github.com/countersign-io/countersign/internal/localpg"
)

// Database is where PostgreSQL is reached.
type Database struct {
	URL, DirectURL string
	// Private is nil for an outside database.
	Private *localpg.Server
}

// ClusterDir is where the private PostgreSQL lives.
func (s Settings) ClusterDir() string { return filepath.Join(s.DataDir, "postgres") }

// OpenDatabase starts the private PostgreSQL if no outside one is named. If another process runs it, that one is used, unless mustOwn.
func OpenDatabase(ctx context.Context, s Settings, logger *slog.Logger, mustOwn bool) (*Database, error) {
	if s.DatabaseURL != "" {
		return &Database{URL: s.DatabaseURL, DirectURL: cmp.Or(s.DatabaseDirectURL, s.DatabaseURL)}, nil
	}
	if err := os.MkdirAll(s.DataDir, 0o700); err != nil {
		return nil, unwritable(s.DataDir, err)
	}
	server, err := localpg.Start(ctx, localpg.Options{Dir: s.ClusterDir(), Logger: logger})
	switch {
	case errors.Is(err, localpg.ErrRunning) && mustOwn:
		return nil, fmt.Errorf("another countersign process is using %s: stop it, or choose another folder with COUNTERSIGN_DATA_DIR", s.DataDir)
	case errors.Is(err, localpg.ErrRunning):
		server, err = localpg.Attach(s.ClusterDir())
	}
	if err != nil {
		return nil, err
	}
	return &Database{URL: server.URL(), DirectURL: server.URL(), Private: server}, nil
}

// Close stops the private PostgreSQL, if this process started it.
func (d *Database) Close() error {
	if d.Private == nil {
		return nil
	}
	return d.Private.Stop()
}
