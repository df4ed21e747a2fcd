package authz_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// count runs a statement in a transaction of its own, after setup. It gives -1 if the role lacks the privilege.
func count(t *testing.T, conn *pgx.Conn, setup, query string) (n int) {
	t.Helper()
	tx, err := conn.Begin(t.Context())
	must(t, err)
	defer func() { must(t, tx.Rollback(t.Context())) }()
	_, err = tx.Exec(t.Context(), setup)
	must(t, err)
	err = tx.QueryRow(t.Context(), query, pgx.QueryExecModeSimpleProtocol).Scan(&n)
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok && failure.Code == "42501" {
		return -1
	}
	must(t, err)
	return n
}

func TestRowSecurityHoldsForSQLTypedByHand(t *testing.T) {
	t.Parallel()
	c := startCommunity(t)
	outsider, conn := c.NewOrganization("Next door"), c.Superuser()
	rows, _ := conn.Query(t.Context(), `select oid::regclass::text from pg_class
		where relkind in ('r', 'p', 'v', 'm') and relnamespace in ('public'::regnamespace, 'jobs'::regnamespace)`)
	relations, err := pgx.CollectRows(rows, pgx.RowTo[string])
	must(t, err)

	asAdministrator := fmt.Sprintf(`call act_as('%s')`, c.Admin.ID)
	for name, setup := range map[string]string{
		"the application with no viewer":       `set local role countersign_app`,
		"the system with no organization":      `set local role countersign_system`,
		"another organization's administrator": fmt.Sprintf(`call act_as('%s')`, outsider.ID),
		"another organization's system scope":  fmt.Sprintf(`set local role countersign_system; set local countersign.organization = '%s'`, outsider.OrganizationID),
	} {
		for _, relation := range relations {
			// The connection has served a viewer before, as one from the pool has.
			count(t, conn, asAdministrator, `select 1`)
			query := fmt.Sprintf(`select count(*) from %s r where strpos(r::text, '%s') = 0`, relation, outsider.OrganizationID)
			if shown := count(t, conn, setup, query); shown > 0 {
				t.Errorf("%s sees %d rows of %s", name, shown, relation)
			}
		}
	}
	for _, table := range []string{"documents", "document_versions", "attachments", "document_permissions", "signatures", "events", "user_levels"} {
		if count(t, conn, asAdministrator, `select count(*) from `+table) < 1 {
			t.Errorf("the administrator sees nothing of %s", table)
		}
		if shown := count(t, conn, `set local role countersign_app`, `select count(*) from `+table); shown != 0 {
			t.Errorf("with no viewer, %s gives %d", table, shown)
		}
	}

	asOutsidersSystem := fmt.Sprintf(`set local role countersign_system; set local countersign.organization = '%s'`, outsider.OrganizationID)
	for _, write := range []struct {
		setup, statement string
		want             int
	}{
		{asAdministrator, `update documents set title = 'Mine'`, -1},
		{fmt.Sprintf(`call act_as('%s')`, c.asked.ID), `update user_levels set levels = '{"admin": "EDIT"}'`, -1},
		{asOutsidersSystem, `update documents set title = 'Mine'`, 0},
		{asOutsidersSystem, fmt.Sprintf(`insert into resources values ('%s', 'stock', 'Stock', false)`, c.Admin.OrganizationID), -1},
		{asOutsidersSystem, fmt.Sprintf(`update resources set organization_id = '%s', key = 'moved_' || key`, c.Admin.OrganizationID), -1},
	} {
		if got := count(t, conn, write.setup, `with written as (`+write.statement+` returning 1) select count(*) from written`); got != write.want {
			t.Errorf("%s; %s gave %d, want %d", write.setup, write.statement, got, write.want)
		}
	}
}

func TestAGrantNamesExactlyOneGranteeOnce(t *testing.T) {
	t.Parallel()
	c := startCommunity(t)
	conn := c.Superuser()
	for grantee, code := range map[string]string{`null, null, null`: "23514", `user_id, null, 'guest'`: "23514", `user_id, null, null`: "23505"} {
		_, err := conn.Exec(t.Context(), `insert into document_permissions select organization_id, gen_random_uuid(), document_id, `+grantee+
			`, true, true, true, granted_by, granted_at from document_permissions`)
		if failure, ok := errors.AsType[*pgconn.PgError](err); !ok || failure.Code != code {
			t.Errorf("a grant to %s gave %v, want %s", grantee, err, code)
		}
	}
}
