package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"
)

// wrappedColumns are all that hold something wrapped by the master key.
var wrappedColumns = []struct{ table, column string }{
	{"instance_secrets", "wrapped"},
	{"log_heads", "wrapped_signer_key"},
	{"files", "wrapped_key"},
	{"signers", "wrapped_signing_url"},
	{"webhooks", "wrapped_secret"},
}

// keyConstraint names the check that each of these columns gets from Rewrap.
const keyConstraint = "wrapped_by_master_key"

// Rewrap replaces every wrapped value of every organization, all or nothing, and counts them. From then on PostgreSQL
// refuses a value that does not begin with keyID, so a node that still has the old key cannot store what nobody could open.
func (s *Store) Rewrap(ctx context.Context, keyID []byte, rewrap func([]byte) ([]byte, error)) (count int, err error) {
	const attempts = 10
	for range attempts {
		count = 0
		err = pgx.BeginFunc(ctx, s.pool, func(tx pgx.Tx) error {
			// This takes every lock before the long work begins.
			for _, at := range wrappedColumns {
				if _, err := tx.Exec(ctx, fmt.Sprintf(`alter table %[1]s drop constraint if exists %[2]s,
					add constraint %[2]s check (substring(%[3]s for %[4]d) = decode('%[5]x', 'hex')) not valid`,
					at.table, keyConstraint, at.column, len(keyID), keyID)); err != nil {
					return err
				}
			}
			for _, at := range wrappedColumns {
				n, err := rewrapColumn(ctx, tx, at.table, at.column, rewrap)
				if err != nil {
					return fmt.Errorf("%s: %w", at.table, err)
				}
				count += n
			}
			return nil
		})
		if !isDeadlock(err) {
			break
		}
	}
	return count, translate(err)
}

func rewrapColumn(ctx context.Context, tx pgx.Tx, table, column string, rewrap func([]byte) ([]byte, error)) (count int, err error) {
	if _, err := tx.Exec(ctx, fmt.Sprintf(`declare wrapped cursor for select ctid::text, %[2]s from %[1]s where %[2]s is not null`, table, column)); err != nil {
		return 0, err
	}
	for {
		places, values, err := rewrapSome(ctx, tx, rewrap)
		if err != nil {
			return 0, err
		}
		if len(places) == 0 {
			_, err = tx.Exec(ctx, `close wrapped`)
			return count, err
		}
		count += len(places)
		if _, err := tx.Exec(ctx, fmt.Sprintf(`update %s t set %s = ($2::bytea[])[array_position($1::text[]::tid[], t.ctid)]
			where t.ctid = any($1::text[]::tid[])`, table, column), places, values); err != nil {
			return 0, err
		}
	}
}

func rewrapSome(ctx context.Context, tx pgx.Tx, rewrap func([]byte) ([]byte, error)) (places []string, values [][]byte, err error) {
	var place string
	var value []byte
	rows, _ := tx.Query(ctx, `fetch 200 from wrapped`, pgx.QueryExecModeExec)
	_, err = pgx.ForEachRow(rows, []any{&place, &value}, func() error {
		next, err := rewrap(value)
		places, values = append(places, place), append(values, next)
		return err
	})
	return places, values, err
}
