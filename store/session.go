package store

import (
	"context"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
)

// session runs statements in one scope: each by itself on the pool, or as part of a transaction.
type session struct {
	scope *scope
	pool  *pgxpool.Pool
	tx    *Tx
}

// queue adds a statement to the next round trip, after its scope if that is not in force.
func (s *session) queue(sql string, args []any) *pgx.Batch {
	batch := &pgx.Batch{}
	needsScope := s.scope.sql != ""
	if s.tx != nil {
		batch = s.tx.pending
		needsScope = needsScope && s.tx.scope != s.scope
		s.tx.scope = s.scope
	}

	if needsScope {
		batch.Queue(s.scope.sql, s.scope.args...)
	}
	batch.Queue(s.scope.label+sql, args...)
	return batch
}

// Exec only queues the statement inside a transaction. Its failure is then that of the next read, or of the commit.
func (s *session) Exec(ctx context.Context, sql string, args ...any) (pgconn.CommandTag, error) {
	batch := s.queue(sql, args)
	if s.tx != nil {
		return pgconn.CommandTag{}, nil
	}
	err := s.pool.SendBatch(ctx, batch).Close()
	return pgconn.CommandTag{}, translateError(err)
}

func (s *session) Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error) {
	batch := s.queue(sql, args)
	results, err := s.send(ctx, batch)
	if err != nil {
		return nil, err
	}

	// All but the last are settings, and writes that waited for this round trip.
	for range batch.Len() - 1 {
		if _, err := results.Exec(); err != nil {
			_ = results.Close()
			return nil, translateError(err)
		}
	}

	rows, err := results.Query()
	if err != nil {
		_ = results.Close()
		return nil, translateError(err)
	}
	return &lastRows{Rows: rows, results: results}, nil
}

func (s *session) send(ctx context.Context, batch *pgx.Batch) (pgx.BatchResults, error) {
	if s.tx != nil {
		return s.tx.send(ctx)
	}
	return s.pool.SendBatch(ctx, batch), nil
}

func (s *session) QueryRow(ctx context.Context, sql string, args ...any) pgx.Row {
	rows, err := s.Query(ctx, sql, args...)
	return firstRow{rows: rows, err: err}
}

// lastRows are those of a round trip's last statement. Err also reports a failure of the commit that follows it.
type lastRows struct {
	pgx.Rows
	results pgx.BatchResults
	err     error
}

func (r *lastRows) Next() bool {
	if r.Rows.Next() {
		return true
	}
	r.Close()
	return false
}

func (r *lastRows) Close() {
	if r.results == nil {
		return
	}
	r.Rows.Close()
	r.err = r.Rows.Err()
	closeErr := r.results.Close()
	if r.err == nil {
		r.err = closeErr
	}
	r.results = nil
}

func (r *lastRows) Err() error { return translateError(r.err) }

type firstRow struct {
	rows pgx.Rows
	err  error
}

func (r firstRow) Scan(dest ...any) error {
	if r.err != nil {
		return r.err
	}

	scanErr := pgx.ErrNoRows
	if r.rows.Next() {
		scanErr = r.rows.Scan(dest...)
	}
	r.rows.Close()
	if err := r.rows.Err(); err != nil {
		return err
	}
	return scanErr
}
