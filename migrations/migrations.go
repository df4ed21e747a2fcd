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
	ErrEmptyDatabase = errors.New("the database is empty: check COUNTERSIGN_DATABASE_URL or COUNTERSIGN_DATA_DIR, or run `countersign migrate`")
	// ErrUnreachable wraps a failure to connect.
	ErrUnreachable = errors.New("cannot reach PostgreSQL; check that it runs and that COUNTERSIGN_DATABASE_URL (and _DIRECT_URL, if set) is right")
)

const oldestPostgres = 150000

// Apply runs the migrations that the database lacks. Nodes that start together take turns.
func Apply(ctx context.Context, url string, logger *slog.Logger) error {
	return inTurn(ctx, url, func(pool *pgxpool.Pool, own *goose.Provider) error {
		err := compare(ctx, pool, own)
		if errors.Is(err, ErrOlderDatabase) || errors.Is(err, ErrEmptyDatabase) {
			logger.Info("migrating the database")
			if _, err = own.Up(ctx); err != nil {
				return fmt.Errorf("cannot migrate; the database's user must own it and have CREATEROLE, or, where the cluster has these roles "+
					"already, get `grant countersign_app, countersign_system` from a superuser: %w", err)
			}
		}
		if err != nil {
			return err
		}
		jobs, err := rivermigrate.New(riverpgxv5.New(pool), &rivermigrate.Config{Schema: JobsSchema, Logger: slog.New(slog.DiscardHandler)})
		if err != nil {
			return err
		}
		_, err = jobs.Migrate(ctx, rivermigrate.DirectionUp, nil)
		return err
	})
}

// Check changes nothing, and fails unless the database has exactly this binary's migrations. It waits for a node that migrates.
func Check(ctx context.Context, url string) error {
	return inTurn(ctx, url, func(pool *pgxpool.Pool, own *goose.Provider) error { return compare(ctx, pool, own) })
}

func compare(ctx context.Context, pool *pgxpool.Pool, own *goose.Provider) error {
	// Asked for a version, goose would make its table.
	var isEmpty bool
	if err := pool.QueryRow(ctx, `select to_regclass($1) is null`, goose.DefaultTablename).Scan(&isEmpty); err != nil || isEmpty {
		return cmp.Or(err, ErrEmptyDatabase)
	}
	switch current, known, err := own.GetVersions(ctx); {
	case err != nil:
		return fmt.Errorf("cannot read the schema's version; the database's user must own it: %w", err)
	case current > known:
		return fmt.Errorf("%w (its schema is at %d, and this binary knows %d)", ErrNewerDatabase, current, known)
	case current < known:
		return ErrOlderDatabase
	default:
		return nil
	}
}

// inTurn runs work on a database that is fit for Countersign, while no other process migrates it.
func inTurn(ctx context.Context, url string, work func(*pgxpool.Pool, *goose.Provider) error) error {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		return errors.New("the database URL is malformed: write it as postgres://USER:PASSWORD@HOST/DATABASE")
	}
	config.MaxConns = 4
	config.ConnConfig.ConnectTimeout = cmp.Or(config.ConnConfig.ConnectTimeout, 10*time.Second)
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return err
	}
	defer pool.Close()

	// A transaction's lock, unlike a session's, also holds behind PgBouncer.
	turn, err := pool.Begin(ctx)
	if err != nil {
		return fmt.Errorf("%w: %w", ErrUnreachable, err)
	}
	defer func() { _ = turn.Rollback(ctx) }()
	var version int
	var encoding string
	err = turn.QueryRow(ctx, `select current_setting('server_version_num')::int, current_setting('server_encoding')
		from pg_advisory_xact_lock(1, 1)`).Scan(&version, &encoding)
	switch {
	case err != nil:
		return err
	case version < oldestPostgres:
		return fmt.Errorf("PostgreSQL %d is too old: use 15 or later", version/10000)
	case encoding != "UTF8":
		return fmt.Errorf("the database's encoding is %s: create it with ENCODING 'UTF8'", encoding)
	}
	db := stdlib.OpenDBFromPool(pool)
	defer db.Close()
	own, err := goose.NewProvider(goose.DialectPostgres, db, files)
	if err != nil {
		return err
	}
	return work(pool, own)
}
