package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"
)

type wrappedColumn struct {
	table string
	name  string
}

// wrappedColumns are all that hold something wrapped by the master key.
var wrappedColumns = []wrappedColumn{
	{"instance_secrets", "wrapped"},
	{"log_heads", "wrapped_signer_key"},
	{"files", "wrapped_key"},
	{"signers", "wrapped_signing_url"},
	{"webhooks", "wrapped_secret"},
	{"retired_webhook_secrets", "wrapped_secret"},
	{"request_fields", "wrapped_key"},
	{"batches", "wrapped_key"},
}

// keyConstraint names the check that each of these columns gets from Rewrap.
const keyConstraint = "wrapped_by_master_key"

// Rewrap replaces every wrapped value of every organization, all or nothing, and counts them. From then on PostgreSQL
// refuses a value that does not begin with keyID, so a node that still has the old key cannot store what nobody could
// open.
func (s *Store) Rewrap(ctx context.Context, keyID []byte, rewrap func([]byte) ([]byte, error)) (int, error) {
	const maxAttempts = 10
	for attempt := 1; ; attempt++ {
		var count int
		err := pgx.BeginFunc(ctx, s.pool, func(tx pgx.Tx) error {
			var err error
			count, err = rewrapAll(ctx, tx, keyID, rewrap)
			return err
		})
		if isDeadlock(err) && attempt < maxAttempts {
			continue
		}
		if err != nil {
			return 0, translateError(err)
		}
		return count, nil
	}
}

// rewrapFunc turns a value that the old key wrapped into one that the new key wraps.
type rewrapFunc = func([]byte) ([]byte, error)

func rewrapAll(ctx context.Context, tx pgx.Tx, keyID []byte, rewrap rewrapFunc) (int, error) {
	// This takes every lock before the long work begins.
	for _, column := range wrappedColumns {
		sql := fmt.Sprintf(`alter table %[1]s drop constraint if exists %[2]s,
			add constraint %[2]s check (substring(%[3]s for %[4]d) = decode('%[5]x', 'hex')) not valid`,
			column.table, keyConstraint, column.name, len(keyID), keyID)
		if _, err := tx.Exec(ctx, sql); err != nil {
			return 0, fmt.Errorf("add key constraint to %s: %w", column.table, err)
		}
	}

	total := 0
	for _, column := range wrappedColumns {
		count, err := rewrapColumn(ctx, tx, column, rewrap)
		if err != nil {
			return 0, fmt.Errorf("%s: %w", column.table, err)
		}
		total += count
	}
	return total, nil
}

func rewrapColumn(ctx context.Context, tx pgx.Tx, column wrappedColumn, rewrap rewrapFunc) (int, error) {
	declareSQL := fmt.Sprintf(`declare wrapped cursor for select ctid::text, %[2]s from %[1]s where %[2]s is not null`,
		column.table, column.name)
	updateSQL := fmt.Sprintf(`update %s t set %s = ($2::bytea[])[array_position($1::text[]::tid[], t.ctid)]
		where t.ctid = any($1::text[]::tid[])`, column.table, column.name)

	if _, err := tx.Exec(ctx, declareSQL); err != nil {
		return 0, fmt.Errorf("open cursor: %w", err)
	}

	count := 0
	for {
		rowIDs, values, err := rewrapNextBatch(ctx, tx, rewrap)
		if err != nil {
			return 0, err
		}
		if len(rowIDs) == 0 {
			break
		}
		if _, err := tx.Exec(ctx, updateSQL, rowIDs, values); err != nil {
			return 0, fmt.Errorf("store rewrapped values: %w", err)
		}
		count += len(rowIDs)
	}

	if _, err := tx.Exec(ctx, `close wrapped`); err != nil {
		return 0, fmt.Errorf("close cursor: %w", err)
	}
	return count, nil
}

// rewrapNextBatch gives the ctids of the cursor's next rows, and their new values.
func rewrapNextBatch(ctx context.Context, tx pgx.Tx, rewrap rewrapFunc) ([]string, [][]byte, error) {
	var rowIDs []string
	var values [][]byte

	var rowID string
	var value []byte
	rows, _ := tx.Query(ctx, `fetch 200 from wrapped`, pgx.QueryExecModeExec) // ForEachRow reports its error.
	_, err := pgx.ForEachRow(rows, []any{&rowID, &value}, func() error {
		rewrapped, err := rewrap(value)
		if err != nil {
			return err
		}
		rowIDs = append(rowIDs, rowID)
		values = append(values, rewrapped)
		return nil
	})
	if err != nil {
		return nil, nil, fmt.Errorf("rewrap values: %w", err)
	}
	return rowIDs, values, nil
}
