package pgtest_test

import (
	"context"
	"fmt"
	"os"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

var prepared atomic.Int32

func TestClonesArePrivateAndPreparedOnce(t *testing.T) {
	prepare := func(url string) error {
		prepared.Add(1)
		// Left open on purpose: a forgotten connection must not block cloning.
		conn, err := pgx.Connect(context.Background(), url)
		if err != nil {
			return err
		}
		_, err = conn.Exec(context.Background(), "CREATE TABLE notes AS SELECT 1 AS n")
		return err
	}
	for i := range 6 {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			t.Parallel()
			conn, err := pgx.Connect(t.Context(), pgtest.NewDatabaseFrom(t, "notes", prepare))
			if err != nil {
				t.Fatal(err)
			}
			var n int
			if err := conn.QueryRow(t.Context(), "UPDATE notes SET n = n + 1 RETURNING n").Scan(&n); err != nil {
				t.Fatal(err)
			}
			if n != 2 || prepared.Load() != 1 {
				t.Errorf("n = %d after %d preparations, want 2 after 1", n, prepared.Load())
			}
		})
	}
}

func TestDatabaseIsDroppedAfterItsTest(t *testing.T) {
	var url string
	t.Run("user", func(t *testing.T) {
		url = pgtest.NewDatabase(t)
		if _, err := pgx.Connect(t.Context(), url); err != nil {
			t.Fatal(err)
		}
	})
	if _, err := pgx.Connect(t.Context(), url); err == nil {
		t.Error("the database outlived its test")
	}
}
