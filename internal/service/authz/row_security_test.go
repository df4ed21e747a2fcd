package authz_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// noPrivilege is the count of a statement that the role may not run.
const noPrivilege = -1

// countAfter runs a statement in a transaction of its own, after setup.
func countAfter(t *testing.T, conn *pgx.Conn, setup, query string) int {
	t.Helper()
	tx, err := conn.Begin(t.Context())
	must(t, err)
	defer func() { must(t, tx.Rollback(t.Context())) }()
	_, err = tx.Exec(t.Context(), setup)
	must(t, err)

	var n int
	err = tx.QueryRow(t.Context(), query, pgx.QueryExecModeSimpleProtocol).Scan(&n)
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok && failure.Code == "42501" {
		return noPrivilege
	}
	must(t, err)
	return n
}

func TestRowSecurityHoldsForSQLTypedByHand(t *testing.T) {
	t.Parallel()
	c := startCommunity(t)
	outsider := c.NewOrganization("Next door")
	conn := c.Superuser()
	rows, _ := conn.Query(t.Context(), `select oid::regclass::text from pg_class
		where relkind in ('r', 'p', 'v', 'm') and relnamespace in ('public'::regnamespace, 'jobs'::regnamespace)`)
	relations, err := pgx.CollectRows(rows, pgx.RowTo[string])
	must(t, err)

	asAdministrator := fmt.Sprintf(`call act_as('%s')`, c.Admin.ID)
	asOutsidersSystem := fmt.Sprintf(`set local role countersign_system; set local countersign.organization = '%s'`,
		outsider.OrganizationID)
	for name, setup := range map[string]string{
		"the application with no viewer":       `set local role countersign_app`,
		"the system with no organization":      `set local role countersign_system`,
		"another organization's administrator": fmt.Sprintf(`call act_as('%s')`, outsider.ID),
		"another organization's system scope":  asOutsidersSystem,
	} {
		for _, relation := range relations {
			// The connection has served a viewer before, as one from the pool has.
			countAfter(t, conn, asAdministrator, `select 1`)
			query := fmt.Sprintf(`select count(*) from %s r where strpos(r::text, '%s') = 0`,
				relation, outsider.OrganizationID)
			if shown := countAfter(t, conn, setup, query); shown > 0 {
				t.Errorf("%s sees %d rows of %s", name, shown, relation)
			}
		}
	}
	for _, table := range []string{
		"documents", "document_versions", "attachments", "document_permissions", "signatures", "events", "user_levels",
	} {
		if countAfter(t, conn, asAdministrator, `select count(*) from `+table) < 1 {
			t.Errorf("the administrator sees nothing of %s", table)
		}
		if shown := countAfter(t, conn, `set local role countersign_app`, `select count(*) from `+table); shown != 0 {
			t.Errorf("with no viewer, %s gives %d", table, shown)
		}
	}

	for _, write := range []struct {
		setup     string
		statement string
		want      int
	}{
		{asAdministrator, `update documents set title = 'Mine'`, noPrivilege},
		{fmt.Sprintf(`call act_as('%s')`, c.asked.ID), `update user_levels set levels = '{"admin": "EDIT"}'`, noPrivilege},
		{asOutsidersSystem, `update documents set title = 'Mine'`, 0},
		{
			asOutsidersSystem,
			fmt.Sprintf(`insert into resources values ('%s', 'stock', 'Stock', false)`, c.Admin.OrganizationID),
			noPrivilege,
		},
		{
			asOutsidersSystem,
			fmt.Sprintf(`update resources set organization_id = '%s', key = 'moved_' || key`, c.Admin.OrganizationID),
			noPrivilege,
		},
	} {
		query := `with written as (` + write.statement + ` returning 1) select count(*) from written`
		if got := countAfter(t, conn, write.setup, query); got != write.want {
			t.Errorf("%s; %s gave %d, want %d", write.setup, write.statement, got, write.want)
		}
	}
}

func TestAGrantNamesExactlyOneGranteeOnce(t *testing.T) {
	t.Parallel()
	c := startCommunity(t)
	conn := c.Superuser()
	const checkViolation, uniqueViolation = "23514", "23505"
	for grantee, code := range map[string]string{
		`null, null, null`:       checkViolation,
		`user_id, null, 'guest'`: checkViolation,
		`user_id, null, null`:    uniqueViolation,
	} {
		_, err := conn.Exec(t.Context(), `insert into document_permissions
			select organization_id, gen_random_uuid(), document_id, `+grantee+
			`, true, true, true, granted_by, granted_at from document_permissions`)
		if failure, ok := errors.AsType[*pgconn.PgError](err); !ok || failure.Code != code {
			t.Errorf("a grant to %s gave %v, want %s", grantee, err, code)
		}
	}
}
