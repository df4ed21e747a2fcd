package server_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/server"
	"github.com/countersign-io/countersign/internal/ws"
)

func TestSubscriptionsAndSocketsAreLimited(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const progress = `subscription($id: ID!) { signingProgress(versionId: $id) { signed } }`
	version, socket := Vars{"id": n.Admin.Publish("Minutes").VersionID}, n.Admin.Connect()
	var last *Subscription
	for range 100 {
		last = socket.Subscribe(progress, version)
		last.Next()
	}
	mustName(t, "subscription 101", socket.Subscribe(progress, version).Message().Get("payload.0"), domain.LimitExceeded, "100")
	last.Stop()
	Equal(t, socket.Subscribe(progress, version).Next(), `{"signed": 0}`)

	otherToken := n.Admin.NewToken(n.Admin.ID)
	for range 49 {
		Equal(t, otherToken.Subscribe(`{ __typename }`, nil).Next(), `"Query"`)
	}
	if code := n.Admin.Connect().CloseCode(); code != ws.CloseTryLater {
		t.Errorf("socket 51 was closed with %d", code)
	}
	Equal(t, n.Admin.NewUser("Ana", "member").Subscribe(`{ viewer { name } }`, nil).Next(), `{"name": "Ana"}`)
}

func TestRequestsAreCountedByUserAndNeverByTheirAddress(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) {
		if c.RateLimit != 200 {
			t.Errorf("the default is %d requests a second", c.RateLimit)
		}
		c.RateLimit = 1
	})
	const query, burst = `{ __typename }`, 10
	ana, ben := n.Admin.NewUser("Ana", "member"), n.Admin.NewUser("Ben", "member")
	for what, send := range map[string]transport{
		"no token": transportsOf(n.Anonymous())["HTTP"], "HTTP": transportsOf(ana)["HTTP"], "WebSocket": transportsOf(ben)["WebSocket"],
	} {
		for range burst {
			mustPass(t, what, send(query, nil))
		}
		failure := send(query, nil)
		for i := 0; i < 1000 && !failure.Exists(); i++ {
			failure = send(query, nil)
		}
		mustName(t, what, failure, domain.RateLimited, "1 a second, in bursts of 10")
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
	for way, send := range transportsOf(Start(t).Anonymous()) {
		address := Vars{"email": way + "@example.com"}
		for range 5 {
			mustPass(t, way, send(request, address))
		}
		mustName(t, way, send(request, address), domain.RateLimited, "5 sign-in links an hour")
	}
}

func TestASlowClientIsDropped(t *testing.T) {
	t.Parallel()
	address := serveAgain(Start(t), func(s *server.Server) { s.Hurry(200) })
	for what, sent := range map[string]string{
		"silence":        "",
		"half a header":  "POST /graphql HTTP/1.1\r\nHost: a\r\nContent-",
		"half a body":    "POST /graphql HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 100\r\n\r\n{",
		"a rest forever": "GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n",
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
	hurried := *n.Admin
	hurried.URL = "http://" + serveAgain(n, func(s *server.Server) {
		s.Observe = func(ctx context.Context, kind, _ string, _ http.Header) (context.Context, func(domain.ErrorCode)) {
			if _, ok := ctx.Deadline(); !ok {
				t.Errorf("a %s has no time limit", kind)
			}
			ctx, cancel := context.WithTimeout(ctx, 200*time.Millisecond)
			return ctx, func(domain.ErrorCode) { cancel() }
		}
	})
	const read, change = `{ webhooks { id } }`, `mutation { deleteWebhook(id: "00000000-0000-7000-8000-000000000000") { deletedId } }`
	db := n.Superuser()
	if _, err := db.Exec(t.Context(), `begin; lock table webhooks`); err != nil {
		t.Fatal(err)
	}
	for way, send := range transportsOf(&hurried) {
		mustName(t, "a query over "+way, send(read, nil), domain.Unavailable, "Try again")
		mustName(t, "a mutation over "+way, send(change, nil), domain.Unavailable, "Try again")
	}
	if _, err := db.Exec(t.Context(), `commit`); err != nil {
		t.Fatal(err)
	}
	n.Admin.Must(read, nil)
}
