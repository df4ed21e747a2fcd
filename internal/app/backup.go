package app

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"

	"github.com/countersign-io/countersign/internal/app/backup"
	"github.com/countersign-io/countersign/internal/platform/localpg"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/migrations"
	"github.com/countersign-io/countersign/store"
)

var errOutsideDatabase = errors.New("backup and restore are for the private PostgreSQL; with COUNTERSIGN_DATABASE_URL use pg_dump, as docs/operations.md describes")

// Backup writes the private database, the master key's file and the files on disk to an archive.
func Backup(ctx context.Context, s Settings, logger *slog.Logger, path string) (contents backup.Contents, err error) {
	if s.DatabaseURL != "" {
		return contents, errOutsideDatabase
	}
	if err := s.CheckInstalled(); err != nil {
		return contents, err
	}
	database, err := OpenDatabase(ctx, s, logger, false)
	if err != nil {
		return contents, err
	}
	defer func() { err = errors.Join(err, database.Close()) }()
	source := backup.Source{Dump: database.private.Backup}
	if !s.UsesS3() {
		source.FilesDir = s.FilesDir()
		if err := checkFolder(ctx, database, source.FilesDir); err != nil {
			return contents, fmt.Errorf("no backup was made: %w", err)
		}
	}
	// A rotation needs the private PostgreSQL to itself, so the key cannot change under the dump.
	if source.MasterKey, err = keyForBackup(ctx, database, s); err != nil {
		return contents, err
	}
	return backup.Create(ctx, path, source)
}

// checkFolder keeps an archive without the files from replacing a good one.
func checkFolder(ctx context.Context, database *Database, dir string) error {
	return database.use(ctx, func(db *store.Store) error {
		return files.CheckStore(ctx, db, func(key string) (bool, error) {
			_, err := os.Stat(filepath.Join(dir, key))
			if errors.Is(err, fs.ErrNotExist) {
				return false, nil
			}
			return err == nil, err
		})
	})
}

// keyForBackup is empty unless the data folder holds the database's key. One that the operator keeps elsewhere stays there.
func keyForBackup(ctx context.Context, database *Database, s Settings) (key string, err error) {
	err = database.use(ctx, func(db *store.Store) error {
		root, err := db.AcrossOrganizations().Secret(ctx, rootSecret)
		if err != nil {
			return store.IfNoRows(err, nil)
		}
		if err := finishRotation(s, root); err != nil {
			return err
		}
		text, err := os.ReadFile(s.MasterKeyFile())
		if opens(string(text), root) {
			key = string(text)
		} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot read the master key: %w", err)
		}
		return nil
	})
	return key, err
}

// Restore fills an empty data folder from an archive, all or nothing.
func Restore(ctx context.Context, s Settings, logger *slog.Logger, path string) (backup.Contents, error) {
	if s.DatabaseURL != "" {
		return backup.Contents{}, errOutsideDatabase
	}
	if localpg.IsRunning(s.ClusterDir()) {
		return backup.Contents{}, inUse(s)
	}
	archive, err := backup.Open(ctx, path)
	if err != nil {
		return backup.Contents{}, err
	}
	defer archive.Close()
	endTurn, err := takeTurn(ctx, s, logger)
	if err != nil {
		return backup.Contents{}, err
	}
	defer endTurn()
	return archive.Restore(ctx, backup.Target{
		Dir: s.DataDir, FilesDir: s.FilesDir(), MasterKeyFile: s.MasterKeyFile(), DatabasePaths: localpg.Paths(s.ClusterDir()),
		Load: func(ctx context.Context, dump io.Reader) (map[string]bool, error) {
			return loadDatabase(ctx, s.cluster(logger), dump)
		},
	})
}

func loadDatabase(ctx context.Context, cluster localpg.Options, dump io.Reader) (objects map[string]bool, err error) {
	if err := localpg.Restore(ctx, cluster, dump); err != nil {
		return nil, err
	}
	server, err := localpg.Start(ctx, cluster)
	if err != nil {
		return nil, err
	}
	// This refuses a newer release's database, which may know of objects in ways that this one cannot see.
	if err = migrations.Apply(ctx, server.URL(), cluster.Logger); err == nil {
		err = (&Database{URL: server.URL()}).use(ctx, func(db *store.Store) (err error) {
			objects, err = db.ObjectKeys(ctx)
			return err
		})
	}
	return objects, errors.Join(err, server.Stop())
}
