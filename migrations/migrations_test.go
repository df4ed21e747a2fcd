package migrations_test

import (
	"context"
	"errors"
	"log/slog"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/platform/localpg"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
	"github.com/countersign-io/countersign/migrations"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

var discardLogger = slog.New(slog.DiscardHandler)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func connect(t *testing.T, address string) *pgx.Conn {
	conn, err := pgx.Connect(t.Context(), address)
	check(t, err)
	t.Cleanup(func() { _ = conn.Close(context.Background()) })
	return conn
}

func execute(t *testing.T, conn *pgx.Conn, sql string) {
	t.Helper()
	_, err := conn.Exec(t.Context(), sql)
	check(t, err)
}

func newMigratedDatabase(t *testing.T) string {
	return pgtest.NewDatabaseFrom(t, "migrated", func(address string) error {
		return migrations.Apply(context.Background(), address, discardLogger)
	})
}

func TestTheSchemaIsClosed(t *testing.T) {
	t.Parallel()
	conn := connect(t, newMigratedDatabase(t))
	const inPublicSchema = `relnamespace = 'public'::regnamespace`
	for fault, query := range map[string]string{
		"tables without row security": `select relname from pg_class
			where ` + inPublicSchema + ` and relkind in ('r', 'p') and not relrowsecurity`,
		"policies that ignore the organization": `select tablename || '.' || policyname from pg_policies
			where schemaname = 'public'
			and permissive = 'PERMISSIVE'
			and qual !~ '^\(+(organization_)?id = (\( SELECT )?current_organization\(\)'
			or 'public' = any (roles)`,
		"tables that the viewer's role can write": `select relname from pg_class
			where ` + inPublicSchema + ` and relkind in ('r', 'p', 'v')
			and has_table_privilege('countersign_app', oid, 'insert, update, delete, truncate')`,
		"objects that a working role owns": `select relname from pg_class
			where relowner in ('countersign_app'::regrole, 'countersign_system'::regrole)`,
		"working roles with special rights": `select rolname from pg_roles
			where rolname in ('countersign_app', 'countersign_system')
			and (rolsuper or rolbypassrls or rolcanlogin or rolcreaterole)`,
		"functions with their owner's rights and the caller's search path": `select proname from pg_proc
			where pronamespace = 'public'::regnamespace
			and prosecdef and coalesce(proconfig::text, '') not like '%search_path=%'`,
	} {
		rows, _ := conn.Query(t.Context(), query)
		names, err := pgx.CollectRows(rows, pgx.RowTo[string])
		check(t, err)
		if len(names) > 0 {
			t.Errorf("%s: %v", fault, names)
		}
	}
}

// newOwner gives a superuser's database to a new role with these attributes, and returns that role's name and URL.
func newOwner(t *testing.T, superuserURL, attributes string) (owner, ownerURL string) {
	address, err := url.Parse(superuserURL)
	check(t, err)
	database := strings.TrimPrefix(address.Path, "/")
	owner = "owner_of_" + database
	superuser := connect(t, superuserURL)
	execute(t, superuser, `create role `+owner+` login `+attributes)
	execute(t, superuser, `alter database `+database+` owner to `+owner)
	address.User = url.User(owner)
	return owner, address.String()
}

const workAsBothRoles = `set role countersign_app; select from documents;
	set role countersign_system; select from documents`

// The cluster is its own, because from PostgreSQL 16 CREATEROLE reaches only the roles that one has made.
func TestNodesMigrateTogetherAsAnOwnerWithCreateRole(t *testing.T) {
	t.Parallel()
	dir, err := os.MkdirTemp("", "cluster-")
	check(t, err)
	defer func() { check(t, os.RemoveAll(dir)) }()
	cluster, err := localpg.Start(t.Context(), localpg.Options{
		Dir:      filepath.Join(dir, "postgres"),
		Settings: map[string]string{"fsync": "off"},
	})
	check(t, err)
	defer func() { check(t, cluster.Stop()) }()
	_, address := newOwner(t, cluster.URL(), "createrole")

	var nodes sync.WaitGroup
	for range 3 {
		nodes.Go(func() {
			if err := migrations.Apply(t.Context(), address, discardLogger); err != nil {
				t.Error(err)
			}
		})
	}
	nodes.Wait()
	check(t, migrations.Apply(t.Context(), address, discardLogger))
	conn := connect(t, address)
	var repeats int
	const countRepeats = `select count(*) - count(distinct version_id) from goose_db_version`
	check(t, conn.QueryRow(t.Context(), countRepeats).Scan(&repeats))
	if repeats > 0 {
		t.Errorf("%d migrations ran twice", repeats)
	}
	execute(t, conn, workAsBothRoles)
}

func TestASecondInstallationIsToldOfTheGrantThatItNeeds(t *testing.T) {
	t.Parallel()
	const grant = "grant countersign_app, countersign_system"
	first := connect(t, newMigratedDatabase(t))
	owner, address := newOwner(t, pgtest.NewDatabase(t), "nocreaterole")
	err := migrations.Apply(t.Context(), address, discardLogger)
	if err == nil || !strings.Contains(err.Error(), grant) {
		t.Fatalf("got %v", err)
	}
	execute(t, first, grant+" to "+owner)
	check(t, migrations.Apply(t.Context(), address, discardLogger))
	execute(t, connect(t, address), workAsBothRoles)
}

func TestANewerDatabaseIsRefused(t *testing.T) {
	t.Parallel()
	address := newMigratedDatabase(t)
	execute(t, connect(t, address), `insert into goose_db_version (version_id, is_applied) values (9999, true)`)
	if err := migrations.Apply(t.Context(), address, discardLogger); !errors.Is(err, migrations.ErrNewerDatabase) {
		t.Errorf("got %v", err)
	}
}

func TestCheckChangesNothing(t *testing.T) {
	t.Parallel()
	empty := pgtest.NewDatabase(t)
	older := newMigratedDatabase(t)
	check(t, migrations.Check(t.Context(), older))
	execute(t, connect(t, older), `delete from goose_db_version
		where version_id = (select max(version_id) from goose_db_version)`)

	wantErrors := map[string]error{empty: migrations.ErrEmptyDatabase, older: migrations.ErrOlderDatabase}
	for range 2 {
		for address, want := range wantErrors {
			if err := migrations.Check(t.Context(), address); !errors.Is(err, want) {
				t.Errorf("got %v, want %v", err, want)
			}
		}
	}
}

// River's own version is not compared, so only a migration of ours keeps an older binary off its newer tables.
func TestAnUpgradeOfTheJobTablesIsNoticed(t *testing.T) {
	t.Parallel()
	const known = 8
	var version int
	conn := connect(t, newMigratedDatabase(t))
	const query = `select max(version) from ` + migrations.JobsSchema + `.river_migration`
	check(t, conn.QueryRow(t.Context(), query).Scan(&version))
	if version != known {
		t.Errorf("River's tables went from version %d to %d: "+
			"add a migration, even an empty one, and change the number here", known, version)
	}
}

func TestAMalformedURLIsNotRepeated(t *testing.T) {
	t.Parallel()
	err := migrations.Apply(t.Context(), "postgres://ana:hunter2@[/x", discardLogger)
	if err == nil || strings.Contains(err.Error(), "hunter2") {
		t.Errorf("got %v", err)
	}
}
