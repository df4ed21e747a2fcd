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

var errOutsideDatabase = errors.New("backup and restore are for the private PostgreSQL; " +
	"with COUNTERSIGN_DATABASE_URL use pg_dump, as docs/operations.md describes")

// Backup writes the private database, the master key's file and the files on disk to an archive.
func Backup(ctx context.Context, s Settings, logger *slog.Logger, path string) (backup.Contents, error) {
	if s.DatabaseURL != "" {
		return backup.Contents{}, errOutsideDatabase
	}
	if err := s.CheckInstalled(); err != nil {
		return backup.Contents{}, err
	}

	database, err := OpenDatabase(ctx, s, logger, false)
	if err != nil {
		return backup.Contents{}, err
	}
	contents, err := writeBackup(ctx, database, s, path)
	if err := errors.Join(err, database.Close()); err != nil {
		return backup.Contents{}, err
	}
	return contents, nil
}

func writeBackup(ctx context.Context, database *Database, s Settings, path string) (backup.Contents, error) {
	source := backup.Source{Dump: database.private.Backup}
	if !s.UsesS3() {
		source.FilesDir = s.FilesDir()
		if err := checkFilesDir(ctx, database, source.FilesDir); err != nil {
			return backup.Contents{}, fmt.Errorf("no backup was made: %w", err)
		}
	}

	// A rotation needs the private PostgreSQL to itself, so the key cannot change under the dump.
	masterKey, err := masterKeyForBackup(ctx, database, s)
	if err != nil {
		return backup.Contents{}, err
	}
	source.MasterKey = masterKey

	return backup.Create(ctx, path, source)
}

// checkFilesDir keeps an archive without the files from replacing a good one.
func checkFilesDir(ctx context.Context, database *Database, dir string) error {
	db, err := database.openCommandStore(ctx)
	if err != nil {
		return err
	}
	defer db.Close()

	exists := func(key string) (bool, error) {
		_, err := os.Stat(filepath.Join(dir, key))
		if errors.Is(err, fs.ErrNotExist) {
			return false, nil
		}
		if err != nil {
			return false, err // It names the operation and the path.
		}
		return true, nil
	}
	return files.CheckStore(ctx, db, exists)
}

// masterKeyForBackup is empty unless the data folder holds the database's key. One that the operator keeps elsewhere
// stays there.
func masterKeyForBackup(ctx context.Context, database *Database, s Settings) (string, error) {
	db, err := database.openCommandStore(ctx)
	if err != nil {
		return "", err
	}
	defer db.Close()

	wrappedRoot, err := db.AcrossOrganizations().Secret(ctx, rootSecret)
	if store.IsNoRows(err) {
		return "", nil
	}
	if err != nil {
		return "", fmt.Errorf("read the root secret: %w", err)
	}
	if err := finishRotation(s, wrappedRoot); err != nil {
		return "", err
	}

	key, err := os.ReadFile(s.MasterKeyFile())
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	if err != nil {
		return "", fmt.Errorf("cannot read the master key: %w", err)
	}
	if !canUnwrapRoot(string(key), wrappedRoot) {
		return "", nil
	}
	return string(key), nil
}

// Restore fills an empty data folder from an archive, all or nothing.
func Restore(ctx context.Context, s Settings, logger *slog.Logger, path string) (backup.Contents, error) {
	if s.DatabaseURL != "" {
		return backup.Contents{}, errOutsideDatabase
	}
	if localpg.IsRunning(s.ClusterDir()) {
		return backup.Contents{}, dataDirInUse(s)
	}

	archive, err := backup.Open(ctx, path)
	if err != nil {
		return backup.Contents{}, err
	}
	defer archive.Close()

	unlock, err := lockDataDir(ctx, s, logger)
	if err != nil {
		return backup.Contents{}, err
	}
	defer unlock()

	return archive.Restore(ctx, backup.Target{
		Dir:           s.DataDir,
		FilesDir:      s.FilesDir(),
		MasterKeyFile: s.MasterKeyFile(),
		DatabasePaths: localpg.Paths(s.ClusterDir()),
		Load: func(ctx context.Context, dump io.Reader) (map[string]bool, error) {
			return restoreDatabase(ctx, s.clusterOptions(logger), dump)
		},
	})
}

// restoreDatabase makes the private database from a dump, and gives the keys of the objects that it knows of.
func restoreDatabase(ctx context.Context, cluster localpg.Options, dump io.Reader) (map[string]bool, error) {
	if err := localpg.Restore(ctx, cluster, dump); err != nil {
		return nil, err
	}

	server, err := localpg.Start(ctx, cluster)
	if err != nil {
		return nil, err
	}
	objectKeys, err := migrateAndListObjects(ctx, server.URL(), cluster.Logger)
	if err := errors.Join(err, server.Stop()); err != nil {
		return nil, err
	}
	return objectKeys, nil
}

func migrateAndListObjects(ctx context.Context, url string, logger *slog.Logger) (map[string]bool, error) {
	// This refuses a newer release's database, which may know of objects in ways that this one cannot see.
	if err := migrations.Apply(ctx, url, logger); err != nil {
		return nil, err
	}

	database := &Database{URL: url}
	db, err := database.openCommandStore(ctx)
	if err != nil {
		return nil, err
	}
	defer db.Close()

	objectKeys, err := db.ObjectKeys(ctx)
	if err != nil {
		return nil, fmt.Errorf("list the database's files: %w", err)
	}
	return objectKeys, nil
}
