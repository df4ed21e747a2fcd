// Package migrations holds the database's schema and brings a database up to it.
package migrations

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"
)

//go:embed *.sql
var files embed.FS

// JobsSchema holds River's tables.
const JobsSchema = "jobs"

var (
	// ErrNewerDatabase means that a later release has migrated the database.
	ErrNewerDatabase = errors.New("the database was migrated by a newer Countersign: upgrade this binary")
	// ErrOlderDatabase means that the database lacks a migration.
	ErrOlderDatabase = errors.New("the database is older than this binary: make a backup, and run `countersign migrate`")
	// ErrEmptyDatabase means that nothing has ever migrated the database.
	ErrEmptyDatabase = errors.New("the database is empty: " +
		"check COUNTERSIGN_DATABASE_URL or COUNTERSIGN_DATA_DIR, or run `countersign migrate`")
	// ErrUnreachable wraps a failure to connect.
	ErrUnreachable = errors.New("cannot reach PostgreSQL; " +
		"check that it runs and that COUNTERSIGN_DATABASE_URL (and _DIRECT_URL, if set) is right")
)

const (
	// minServerVersion is in the form of server_version_num.
	minServerVersion = 150000
	connectTimeout   = 10 * time.Second
)

// Apply runs the migrations that the database lacks. Nodes that start together do so one after another.
func Apply(ctx context.Context, url string, logger *slog.Logger) error {
	return withMigrationLock(ctx, url, func(pool *pgxpool.Pool, provider *goose.Provider) error {
		if err := migrateSchema(ctx, pool, provider, logger); err != nil {
			return err
		}
		return migrateJobs(ctx, pool)
	})
}

// Check changes nothing, and fails unless the database has exactly this binary's migrations. It waits for a node that
// migrates.
func Check(ctx context.Context, url string) error {
	return withMigrationLock(ctx, url, func(pool *pgxpool.Pool, provider *goose.Provider) error {
		return checkVersion(ctx, pool, provider)
	})
}

// migrateSchema runs this package's SQL files.
func migrateSchema(ctx context.Context, pool *pgxpool.Pool, provider *goose.Provider, logger *slog.Logger) error {
	err := checkVersion(ctx, pool, provider)
	if err == nil {
		return nil
	}
	isBehind := errors.Is(err, ErrOlderDatabase) || errors.Is(err, ErrEmptyDatabase)
	if !isBehind {
		return err
	}

	logger.Info("migrating the database")
	if _, err := provider.Up(ctx); err != nil {
		return fmt.Errorf("cannot migrate; the database's user must own it and have CREATEROLE, or, where the cluster "+
			"has these roles already, get `grant countersign_app, countersign_system` from a superuser: %w", err)
	}
	return nil
}

// migrateJobs runs River's own migrations.
func migrateJobs(ctx context.Context, pool *pgxpool.Pool) error {
	config := &rivermigrate.Config{Schema: JobsSchema, Logger: slog.New(slog.DiscardHandler)}
	migrator, err := rivermigrate.New(riverpgxv5.New(pool), config)
	if err != nil {
		return fmt.Errorf("load the migrations of the job tables: %w", err)
	}
	if _, err := migrator.Migrate(ctx, rivermigrate.DirectionUp, nil); err != nil {
		return fmt.Errorf("migrate the job tables: %w", err)
	}
	return nil
}

// checkVersion compares the database's schema with this binary's.
func checkVersion(ctx context.Context, pool *pgxpool.Pool, provider *goose.Provider) error {
	// Asked for a version, goose would make its table.
	var isEmpty bool
	err := pool.QueryRow(ctx, `select to_regclass($1) is null`, goose.DefaultTablename).Scan(&isEmpty)
	if err != nil {
		return fmt.Errorf("look for the table of migrations: %w", err)
	}
	if isEmpty {
		return ErrEmptyDatabase
	}

	current, known, err := provider.GetVersions(ctx)
	if err != nil {
		return fmt.Errorf("cannot read the schema's version; the database's user must own it: %w", err)
	}
	if current > known {
		return fmt.Errorf("%w (its schema is at %d, and this binary knows %d)", ErrNewerDatabase, current, known)
	}
	if current < known {
		return ErrOlderDatabase
	}
	return nil
}

// withMigrationLock runs work on a database that is fit for Countersign, while no other process migrates it.
func withMigrationLock(ctx context.Context, url string, work func(*pgxpool.Pool, *goose.Provider) error) error {
	pool, err := openPool(ctx, url)
	if err != nil {
		return err
	}
	defer pool.Close()

	// A transaction's lock, unlike a session's, also holds behind PgBouncer.
	lockTx, err := pool.Begin(ctx)
	if err != nil {
		return fmt.Errorf("%w: %w", ErrUnreachable, err)
	}
	defer func() { _ = lockTx.Rollback(ctx) }()
	if err := lockAndCheckServer(ctx, lockTx); err != nil {
		return err
	}

	db := stdlib.OpenDBFromPool(pool)
	defer db.Close()
	provider, err := goose.NewProvider(goose.DialectPostgres, db, files)
	if err != nil {
		return fmt.Errorf("load the migrations: %w", err)
	}
	return work(pool, provider)
}

func openPool(ctx context.Context, url string) (*pgxpool.Pool, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		// The cause is left out, as it may quote the password.
		return nil, errors.New("the database URL is malformed: write it as postgres://USER:PASSWORD@HOST/DATABASE")
	}
	config.MaxConns = 4
	config.ConnConfig.ConnectTimeout = cmp.Or(config.ConnConfig.ConnectTimeout, connectTimeout)

	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, fmt.Errorf("open the pool for migrations: %w", err)
	}
	return pool, nil
}

// lockAndCheckServer takes the migration lock until tx ends, and checks PostgreSQL's version and encoding.
func lockAndCheckServer(ctx context.Context, tx pgx.Tx) error {
	var version int
	var encoding string
	err := tx.QueryRow(ctx, `select current_setting('server_version_num')::int, current_setting('server_encoding')
		from pg_advisory_xact_lock(1, 1)`).Scan(&version, &encoding)
	if err != nil {
		return fmt.Errorf("take the migration lock: %w", err)
	}

	if version < minServerVersion {
		return fmt.Errorf("PostgreSQL %d is too old: use 15 or later", version/10000)
	}
	if encoding != "UTF8" {
		return fmt.Errorf("the database's encoding is %s: create it with ENCODING 'UTF8'", encoding)
	}
	return nil
}
