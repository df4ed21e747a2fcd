// Package pgtest gives each test a private database in a real PostgreSQL.
package pgtest

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/platform/localpg"
)

var (
	server    *localpg.Server
	databases atomic.Int64

	templatesMu sync.Mutex
	templates   = map[string]func() (string, error){}
)

// Main runs the tests around one throwaway cluster and returns their exit code:
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
func Main(m *testing.M) int {
	dir, err := os.MkdirTemp("", "pgtest-")
	if err != nil {
		return fail(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	server, err = localpg.Start(context.Background(), localpg.Options{
		Dir:      filepath.Join(dir, "postgres"),
		Settings: map[string]string{"fsync": "off", "full_page_writes": "off", "max_connections": "400"},
	})
	if err != nil {
		return fail(err)
	}

	code := m.Run()
	if err := server.Stop(); err != nil {
		return fail(err)
	}
	return code
}

func fail(err error) int {
	fmt.Fprintln(os.Stderr, "pgtest:", err)
	return 1
}

// NewDatabase returns the superuser's URL of an empty database, which is dropped after the test.
func NewDatabase(t testing.TB) string {
	t.Helper()
	requireServer(t)
	return clone(t, "template0")
}

// NewDatabaseFrom is NewDatabase for a copy of what prepare made. prepare runs
// once for each template name. Roles belong to the cluster, so all tests share them.
func NewDatabaseFrom(t testing.TB, template string, prepare func(url string) error) string {
	t.Helper()
	requireServer(t)

	templatesMu.Lock()
	prepared, ok := templates[template]
	if !ok {
		prepared = sync.OnceValues(func() (string, error) { return makeTemplate(prepare) })
		templates[template] = prepared
	}
	templatesMu.Unlock()

	name, err := prepared()
	if err != nil {
		t.Fatalf("pgtest: prepare template %q: %v", template, err)
	}
	return clone(t, name)
}

func requireServer(t testing.TB) {
	t.Helper()
	if server == nil {
		t.Fatal("pgtest: add `func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }` to this package")
	}
}

func makeTemplate(prepare func(url string) error) (string, error) {
	name, err := create("template0")
	if err != nil {
		return "", err
	}
	if err := prepare(databaseURL(name)); err != nil {
		return "", err
	}

	// PostgreSQL copies no database that anyone is connected to.
	err = execute(
		"ALTER DATABASE "+name+" ALLOW_CONNECTIONS false",
		"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '"+name+"'",
	)
	if err != nil {
		return "", err
	}
	return name, nil
}

func clone(t testing.TB, template string) string {
	t.Helper()
	name, err := create(template)
	if err != nil {
		t.Fatalf("pgtest: create a database: %v", err)
	}
	t.Cleanup(func() {
		if err := execute("DROP DATABASE IF EXISTS " + name + " WITH (FORCE)"); err != nil {
			t.Errorf("pgtest: drop %s: %v", name, err)
		}
	})
	return databaseURL(name)
}

func create(template string) (string, error) {
	name := fmt.Sprintf("test_%d", databases.Add(1))
	if err := execute("CREATE DATABASE " + name + " TEMPLATE " + template); err != nil {
		return "", err
	}
	return name, nil
}

func databaseURL(name string) string {
	u, err := url.Parse(server.URL())
	if err != nil {
		panic(err)
	}
	u.Path = "/" + name
	return u.String()
}

func execute(statements ...string) error {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, server.URL())
	if err != nil {
		return fmt.Errorf("connect: %w", err)
	}
	defer func() { _ = conn.Close(ctx) }()
	for _, statement := range statements {
		if _, err := conn.Exec(ctx, statement); err != nil {
			return fmt.Errorf("%s: %w", statement, err)
		}
	}
	return nil
}
