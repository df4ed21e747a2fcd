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

// Rewrap replaces every wrapped value of every organization, all or nothing, and counts them.
func (s *Store) Rewrap(ctx context.Context, rewrap func([]byte) ([]byte, error)) (count int, err error) {
	err = pgx.BeginFunc(ctx, s.pool, func(tx pgx.Tx) error {
		for _, at := range wrappedColumns {
			if _, err := tx.Exec(ctx, fmt.Sprintf(`lock table %[1]s in exclusive mode;
				declare wrapped cursor for select ctid::text, %[2]s from %[1]s where %[2]s is not null`, at.table, at.column)); err != nil {
				return err
			}
			for {
				places, values, err := rewrapSome(ctx, tx, rewrap)
				if err != nil {
					return fmt.Errorf("%s: %w", at.table, err)
				}
				if len(places) == 0 {
					break
				}
				count += len(places)
				if _, err := tx.Exec(ctx, fmt.Sprintf(`update %s t set %s = ($2::bytea[])[array_position($1::text[]::tid[], t.ctid)]
					where t.ctid = any($1::text[]::tid[])`, at.table, at.column), places, values); err != nil {
					return err
				}
			}
			if _, err := tx.Exec(ctx, `close wrapped`); err != nil {
				return err
			}
		}
		return nil
	})
	return count, translate(err)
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
