package server_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/api/realtime"
	"github.com/countersign-io/countersign/internal/api/server"
	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestSubscriptionsAndSocketsAreLimited(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const progress = `subscription($id: ID!) { signingProgress(versionId: $id) { signed } }`
	version := Vars{"id": n.Admin.Publish("Minutes").VersionID}
	socket := n.Admin.Connect()
	var last *Subscription
	for range 100 {
		last = socket.Subscribe(progress, version)
		last.Next()
	}
	refused := socket.Subscribe(progress, version).Message()
	expectError(t, "subscription 101", refused.Get("payload.0"), domain.LimitExceeded, "100")
	last.Stop()
	Equal(t, socket.Subscribe(progress, version).Next(), `{"signed": 0}`)

	otherToken := n.Admin.NewToken(n.Admin.ID)
	for range 49 {
		Equal(t, otherToken.Subscribe(`{ __typename }`, nil).Next(), `"Query"`)
	}
	expectClosedForLimit(t, n.Admin.Connect(), realtime.CloseTryLater, "50 sockets")
	events := Fetch(http.MethodGet, n.URL+"/graphql?query={__typename}", nil, http.Header{
		"Accept":        {"text/event-stream"},
		"Authorization": {"Bearer " + n.Admin.Token},
	})
	expectError(t, "an event stream", events.Get("errors.0"), domain.LimitExceeded, "50 sockets")
	Equal(t, n.Admin.NewUser("Ana", "member").Subscribe(`{ viewer { name } }`, nil).Next(), `{"name": "Ana"}`)
}

func expectClosedForLimit(t *testing.T, socket *Socket, code int, limit string) {
	t.Helper()
	reason := socket.CloseReason()
	namesLimit := strings.HasPrefix(reason, "LIMIT_EXCEEDED: ") && strings.Contains(reason, limit)
	if socket.CloseCode() != code || !namesLimit {
		t.Errorf("the socket was closed with %d %q", socket.CloseCode(), reason)
	}
}

func TestOnlySocketsWithoutATokenAreCountedByAddress(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.TrustedProxies = []string{"127.0.0.1"} })
	var last *Socket
	for range 1000 {
		last = n.Anonymous().Connect()
	}
	expectClosedForLimit(t, n.Anonymous().Connect(), realtime.CloseTryLater, "1,000 sockets")
	elsewhere := n.Anonymous()
	elsewhere.Header = http.Header{"X-Forwarded-For": {"203.0.113.9"}}
	for _, socket := range []*Socket{last, n.Admin.Connect(), elsewhere.Connect()} {
		Equal(t, socket.Subscribe(`{ __typename }`, nil).Next(), `"Query"`)
	}
	last.Close()
	Eventually(t, "there is room again", func() bool {
		header := http.Header{"Accept": {"text/event-stream"}}
		answer := Fetch(http.MethodGet, n.URL+"/graphql?query={__typename}", nil, header)
		return answer.Status == http.StatusOK
	})
}

func TestASocketExecutesAFewOperationsAtATime(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "admin")
	client, begun := countingClient(n, ana)

	release := holdLock(n, `lock table webhooks`)
	socket := client.Connect()
	operations := make([]*Subscription, 99)
	for i := range operations {
		operations[i] = socket.Subscribe(`{ webhooks { id } }`, nil)
	}
	// A subscription does not wait, and its answer shows that all before it have been read.
	if code := socket.Subscribe(`subscription { nothing }`, nil).Error(); code != "INVALID_INPUT" {
		t.Fatalf("a subscription to an unknown field gave %s", code)
	}
	waitForBlocked(n, 4)
	if begun.Load() != 4 {
		t.Errorf("%d operations have begun", begun.Load())
	}

	n.Admin.SetLevel(ana, "admin", "BLOCK")
	release()
	for i, operation := range operations {
		answer := operation.Message()
		isForbidden := answer.Get("payload.errors.0.extensions.code").Str == "FORBIDDEN"
		wasQueued := i >= 4
		if answer.Get("type").Str != "next" || isForbidden != wasQueued {
			t.Fatalf("operation %d must run with the rights at its start, and gave %s", i, answer.Raw)
		}
	}

	for i := range operations[:20] {
		operations[i] = socket.Subscribe(`{ viewer { name } }`+strings.Repeat(" ", 100_000), nil)
	}
	for _, operation := range operations[:20] {
		Equal(t, operation.Next(), `{"name": "Ana"}`)
	}
}

func TestRequestsAreCountedByUserAndNeverByTheirAddress(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) {
		if c.RateLimit != 200 {
			t.Errorf("the default is %d requests a second", c.RateLimit)
		}
		c.RateLimit = 1
	})
	const query = `{ __typename }`
	const burst = 10
	ana := n.Admin.NewUser("Ana", "member")
	ben := n.Admin.NewUser("Ben", "member")
	for what, send := range map[string]transport{
		"no token":  transportsOf(n.Anonymous())["HTTP"],
		"HTTP":      transportsOf(ana)["HTTP"],
		"WebSocket": transportsOf(ben)["WebSocket"],
	} {
		for range burst {
			expectNoError(t, what, send(query, nil))
		}
		failure := send(query, nil)
		for i := 0; i < 1000 && !failure.Exists(); i++ {
			failure = send(query, nil)
		}
		expectError(t, what, failure, domain.RateLimited, "1 a second, in bursts of 10")
	}

	answer := ben.Do(query, nil)
	for i := 0; i < 1000 && answer.Status == http.StatusOK; i++ {
		answer = ben.Do(query, nil)
	}
	if answer.Status != http.StatusTooManyRequests || answer.Header.Get("Retry-After") == "" {
		t.Errorf("the answer is %d %v", answer.Status, answer.Header)
	}
	n.Admin.Must(query, nil)
}

func TestSignInLinksAreLimitedOverBothTransports(t *testing.T) {
	t.Parallel()
	const request = `mutation($email: String!) { requestSignInLink(email: $email) { expiresIn } }`
	for via, send := range transportsOf(Start(t).Anonymous()) {
		address := Vars{"email": via + "@example.com"}
		for range 5 {
			expectNoError(t, via, send(request, address))
		}
		expectError(t, via, send(request, address), domain.RateLimited, "5 sign-in links an hour")
	}
}

func TestASlowClientIsDropped(t *testing.T) {
	t.Parallel()
	address := startSecondServer(Start(t), func(s *server.Server) { s.DivideTimeouts(200) })
	for what, sent := range map[string]string{
		"silence":       "",
		"half a header": "POST /graphql HTTP/1.1\r\nHost: a\r\nContent-",
		"half a body": "POST /graphql HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n" +
			"Content-Length: 100\r\n\r\n{",
		"an idle keep-alive": "GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n",
	} {
		conn, err := net.Dial("tcp", address)
		if err != nil {
			t.Fatal(err)
		}
		_, _ = fmt.Fprint(conn, sent)
		_ = conn.SetReadDeadline(time.Now().Add(time.Minute))
		if _, err := io.Copy(io.Discard, conn); errors.Is(err, os.ErrDeadlineExceeded) {
			t.Errorf("after %s the connection stayed open", what)
		}
		_ = conn.Close()
	}
}

func TestASlowStatementIsUnavailable(t *testing.T) {
	t.Parallel()
	n := Start(t)
	client := *n.Admin
	client.URL = "http://" + startSecondServer(n, func(s *server.Server) {
		s.Observe = func(ctx context.Context, kind, _ string, _ http.Header) (context.Context, func(domain.ErrorCode)) {
			if _, ok := ctx.Deadline(); !ok {
				t.Errorf("a %s has no timeout", kind)
			}
			ctx, cancel := context.WithTimeout(ctx, 200*time.Millisecond)
			return ctx, func(domain.ErrorCode) { cancel() }
		}
	})

	const read = `{ webhooks { id } }`
	const change = `mutation { deleteWebhook(id: "00000000-0000-7000-8000-000000000000") { deletedId } }`
	release := holdLock(n, `lock table webhooks`)
	for via, send := range transportsOf(&client) {
		expectError(t, "a query over "+via, send(read, nil), domain.Unavailable, "Try again")
		expectError(t, "a mutation over "+via, send(change, nil), domain.Unavailable, "Try again")
	}
	release()
	n.Admin.Must(read, nil)
}
