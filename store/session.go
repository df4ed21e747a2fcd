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
	if s.tx != nil {
		batch = s.tx.pending
	}
	if s.scope.sql != "" && (s.tx == nil || s.tx.scope != s.scope) {
		batch.Queue(s.scope.sql, s.scope.args...)
	}
	if s.tx != nil {
		s.tx.scope = s.scope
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
	return pgconn.CommandTag{}, translate(s.pool.SendBatch(ctx, batch).Close())
}

func (s *session) Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error) {
	batch := s.queue(sql, args)
	results, err := s.send(ctx, batch)
	if err != nil {
		return nil, err
	}
	for range batch.Len() - 1 {
		if _, err := results.Exec(); err != nil {
			_ = results.Close()
			return nil, translate(err)
		}
	}
	rows, err := results.Query()
	if err != nil {
		_ = results.Close()
		return nil, translate(err)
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
	return firstRow{rows, err}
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
	if err := r.results.Close(); r.err == nil {
		r.err = err
	}
	r.results = nil
}

func (r *lastRows) Err() error { return translate(r.err) }

type firstRow struct {
	rows pgx.Rows
	err  error
}

func (r firstRow) Scan(dest ...any) error {
	if r.err != nil {
		return r.err
	}
	err := pgx.ErrNoRows
	if r.rows.Next() {
		err = r.rows.Scan(dest...)
	}
	r.rows.Close()
	if failure := r.rows.Err(); failure != nil {
		return failure
	}
	return err
}
