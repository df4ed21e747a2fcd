package store

import (
	"context"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/domain"
)

// ProtectedDocuments counts those on legal hold, and those that keepSignedYears keeps.
type ProtectedDocuments struct {
	Held int
	Kept int
}

// DeleteOrganization deletes all of an organization's rows or none, and notes its objects in deleted_objects. check
// may refuse, at a moment from which no hold can be placed. It locks no table, so other organizations do not wait.
func (s *Store) DeleteOrganization(ctx context.Context, id domain.ID, check func(ProtectedDocuments) error) error {
	const maxAttempts = 10
	for attempt := 1; ; attempt++ {
		err := pgx.BeginFunc(ctx, s.pool, func(tx pgx.Tx) error {
			if err := stopOrganization(ctx, tx, id); err != nil {
				return err
			}
			protected, err := New(tx).countProtectedDocuments(ctx, s.Clock.Now(), id)
			if err != nil {
				return fmt.Errorf("count protected documents: %w", err)
			}
			if err := check(ProtectedDocuments(*protected)); err != nil {
				return err
			}
			if err := New(tx).noteDeletedObjects(ctx, id); err != nil {
				return fmt.Errorf("note objects: %w", err)
			}
			return deleteRowsOf(ctx, tx, id)
		})
		// Either is another transaction of the organization, which has ended by now.
		hasMetWriter := isDeadlock(err) || isForeignKeyViolation(err)
		if !hasMetWriter || attempt == maxAttempts {
			return translateError(err)
		}
	}
}

// stopOrganization waits for the changes that are under way, and holds up those that follow.
func stopOrganization(ctx context.Context, tx pgx.Tx, id domain.ID) error {
	const settings = `select set_config('countersign.organization', $1, true),
		set_config('countersign.deletes_organization', 'true', true), set_config('jit', 'off', true)`
	if _, err := tx.Exec(ctx, settings, id.String()); err != nil {
		return fmt.Errorf("name the organization: %w", err)
	}
	if err := New(tx).lockPeople(ctx); err != nil {
		return fmt.Errorf("lock people: %w", err)
	}
	for _, lock := range []string{
		`select from documents where organization_id = $1 for update`,
		`select from log_heads where organization_id = $1 for update`,
		`select from organizations where id = $1 for update`,
	} {
		if _, err := tx.Exec(ctx, lock, id); err != nil {
			return fmt.Errorf("lock the organization: %w", err)
		}
	}
	return nil
}

// deleteRowsOf finds the tables in the catalog, so none is ever missed. It deletes from all in one statement, at whose
// end the foreign keys are checked, so their order does not matter.
func deleteRowsOf(ctx context.Context, tx pgx.Tx, id domain.ID) error {
	const listTables = `select c.oid::regclass::text from pg_class c join pg_attribute a on a.attrelid = c.oid
		where c.relnamespace = 'public'::regnamespace and c.relkind = 'r' and a.attname = 'organization_id'
			and a.atttypid = 'uuid'::regtype and pg_has_role(c.relowner, 'usage')
		order by 1`
	rows, _ := tx.Query(ctx, listTables) // CollectRows reports its error.
	tables, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return fmt.Errorf("list tables: %w", err)
	}

	deletes := make([]string, len(tables))
	for i, table := range tables {
		deletes[i] = fmt.Sprintf("rows_%d as (delete from %s where organization_id = $1)", i, table)
	}
	sql := "with " + strings.Join(deletes, ", ") + " delete from organizations where id = $1"
	if _, err := tx.Exec(ctx, sql, id); err != nil {
		return fmt.Errorf("delete rows: %w", err)
	}

	const deleteJobs = `delete from jobs.river_job where args ->> 'organization' = $1 and state <> 'running'`
	if _, err := tx.Exec(ctx, deleteJobs, id.String()); err != nil {
		return fmt.Errorf("delete jobs: %w", err)
	}
	return nil
}
