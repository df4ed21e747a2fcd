package server_test

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/countersign-io/countersign/internal/api/server"
	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// transport sends one operation, and gives its first error, if any.
type transport func(query string, variables Vars) gjson.Result

func transportsOf(c *Client) map[string]transport {
	socket := c.Connect()
	return map[string]transport{
		"HTTP": func(query string, variables Vars) gjson.Result {
			answer := c.Do(query, variables)
			if !answer.Get("data").Exists() && answer.Code() == "" {
				c.T.Fatalf("the answer is not GraphQL: %d %.200s", answer.Status, answer.Body)
			}
			return answer.Get("errors.0")
		},
		"WebSocket": func(query string, variables Vars) gjson.Result {
			message := socket.Subscribe(query, variables).Message()
			if message.Get("type").String() == "error" {
				return message.Get("payload.0")
			}
			return message.Get("payload.errors.0")
		},
	}
}

// expectError checks the code of an error, and that its message names the limit.
func expectError(t testing.TB, what string, failure gjson.Result, code domain.ErrorCode, limit string) {
	t.Helper()
	hasCode := failure.Get("extensions.code").String() == string(code)
	if !hasCode || !strings.Contains(failure.Get("message").String(), limit) {
		t.Errorf("%s must give %s and name %q, and gave %.300s", what, code, limit, failure.Raw)
	}
}

func expectNoError(t testing.TB, what string, failure gjson.Result) {
	t.Helper()
	if failure.Exists() {
		t.Errorf("%s gave %.300s", what, failure.Raw)
	}
}

// repeatNumbered writes a pattern n times, with # for the count and + for the next one.
func repeatNumbered(n int, pattern string) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(pattern))
	}
	return text.String()
}

func execSQL(n *Node, statement string, args ...any) {
	n.T.Helper()
	if _, err := n.Superuser().Exec(n.T.Context(), statement, args...); err != nil {
		n.T.Fatal(err)
	}
}

// startSecondServer gives the address of a second server for the node, which the test has changed.
func startSecondServer(n *Node, change func(*server.Server)) string {
	n.T.Helper()
	s, err := n.App.NewServer(n.Config.HTTPSettings)
	if err != nil {
		n.T.Fatal(err)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		n.T.Fatal(err)
	}

	change(s)
	go func() { _ = s.Serve(listener) }()
	n.T.Cleanup(func() {
		ctx, cancel := context.WithTimeout(context.Background(), time.Second)
		defer cancel()
		s.Shutdown(ctx)
	})
	return listener.Addr().String()
}

// holdLock runs a statement in a transaction of its own, which keeps its locks until release.
func holdLock(n *Node, statement string) (release func()) {
	n.T.Helper()
	db := n.Superuser()
	if _, err := db.Exec(n.T.Context(), "begin; "+statement); err != nil {
		n.T.Fatal(err)
	}
	return func() { _ = db.Close(n.T.Context()) }
}

// waitForBlocked waits until so many connections wait for a lock.
func waitForBlocked(n *Node, want int) {
	n.T.Helper()
	db := n.Superuser()
	defer db.Close(n.T.Context())
	Eventually(n.T, fmt.Sprint(want, " connections wait for a lock"), func() bool {
		const query = `select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
		var blocked int
		err := db.QueryRow(n.T.Context(), query).Scan(&blocked)
		return err == nil && blocked == want
	})
}

// countingClient is a client at a second server of the node, which counts the operations that it has begun.
func countingClient(n *Node, c *Client) (*Client, *atomic.Int64) {
	other := *c
	begun := new(atomic.Int64)
	other.URL = "http://" + startSecondServer(n, func(s *server.Server) {
		s.Observe = func(ctx context.Context, _, _ string, _ http.Header) (context.Context, func(domain.ErrorCode)) {
			begun.Add(1)
			return ctx, func(domain.ErrorCode) {}
		}
	})
	return &other, begun
}
