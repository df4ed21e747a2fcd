package store

import (
	"context"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
)

// Replan drops the connection's plans before a bulk write. The checks that run for each row are then planned once, for
// the tables as that write has left them.
func (q *Queries) Replan(ctx context.Context) error {
	_, err := q.db.Exec(ctx, "discard plans")
	return err
}

// AnalyzeGrownTables renews the statistics of the tables that have doubled since theirs were taken, and with them the
// plans of every connection. A plan made for an empty table may read all of an organization's rows to find one,
// and autovacuum takes up to a minute to notice. It costs next to nothing while no table has grown so.
func (s *Store) AnalyzeGrownTables(ctx context.Context) error {
	const grownSQL = `select oid::regclass::text from pg_class where relnamespace = 'public'::regnamespace
		and relkind = 'r' and pg_relation_size(oid) / current_setting('block_size')::int > 2 * relpages + 1`
	rows, _ := s.pool.Query(ctx, grownSQL) // CollectRows reports its error.
	grown, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return fmt.Errorf("find grown tables: %w", translateError(err))
	}
	if len(grown) == 0 {
		return nil
	}

	_, err = s.pool.Exec(ctx, "analyze (skip_locked) "+strings.Join(grown, ", "))
	return translateError(err)
}
