package webhook

import (
	"context"
	"errors"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
)

var loopbackOnly = Guard{Allowed: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}}

func startReceiver(t *testing.T, handle http.HandlerFunc) *httptest.Server {
	server := httptest.NewServer(handle)
	t.Cleanup(server.Close)
	return server
}

func callTo(base string) Call {
	return Call{
		URL:     base + "/hook?key=private",
		Secrets: []string{NewSecret()},
		ID:      "msg_1",
		Body:    []byte(`{"type":"version.issued"}`),
	}
}

// failureOf also checks what holds for every failure: its message gives nothing away.
func failureOf(t *testing.T, err error) Failure {
	t.Helper()
	failure, ok := errors.AsType[*Failure](err)
	if !ok {
		t.Fatalf("got %v, want a *Failure", err)
	}
	for _, leak := range []string{"private", "127.0.0.1", "localhost", secretPrefix} {
		if strings.Contains(failure.Message, leak) {
			t.Errorf("%q shows %q", failure.Message, leak)
		}
	}
	return *failure
}

func TestTheStandardsLibraryVerifiesACall(t *testing.T) {
	call := callTo("")
	verifier, err := standardwebhooks.NewWebhook(call.Secrets[0])
	if err != nil {
		t.Fatal(err)
	}
	call.URL = startReceiver(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		hasHeaders := r.Header.Get("Webhook-Id") == call.ID && r.Header.Get("Content-Type") == "application/json"
		if string(body) != string(call.Body) || !hasHeaders {
			t.Errorf("received %s with %v", body, r.Header)
		}
		if verifier.Verify(body, r.Header) != nil {
			w.WriteHeader(http.StatusUnauthorized)
		}
	}).URL
	sender := NewSender(loopbackOnly)
	if err := sender.Send(t.Context(), call); err != nil {
		t.Fatal(err)
	}
	otherSecret := call
	stale := call
	otherSecret.Secrets = []string{NewSecret()}
	stale.At = time.Now().Add(-time.Hour)
	for _, bad := range []Call{otherSecret, stale} {
		if got := failureOf(t, sender.Send(t.Context(), bad)); got.Status != http.StatusUnauthorized {
			t.Errorf("got %+v", got)
		}
	}
}

func TestAnswers(t *testing.T) {
	now := time.Date(2030, 1, 2, 3, 4, 5, 0, time.UTC)
	for _, tc := range []struct {
		status     int
		retryAfter string
		wait       time.Duration
	}{
		{500, "", 0},
		{410, "", 0},
		{429, "120", 2 * time.Minute},
		{429, "-5", 0},
		{429, "99999999999999999999", maxRetryAfter},
		{503, now.Add(time.Hour).Format(http.TimeFormat), time.Hour},
		{503, now.Add(-time.Hour).Format(http.TimeFormat), 0},
		{302, "", 0},
		{307, "", 0},
	} {
		call := callTo(startReceiver(t, func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path == "/moved" {
				t.Error("a redirect was followed")
			}
			w.Header().Set("Location", "/moved")
			w.Header().Set("Retry-After", tc.retryAfter)
			http.Error(w, "private", tc.status)
		}).URL)
		call.At = now
		got := failureOf(t, NewSender(loopbackOnly).Send(t.Context(), call))
		want := Failure{Status: tc.status, Message: got.Message, RetryAfter: tc.wait, Gone: tc.status == 410}
		if got != want {
			t.Errorf("%+v gave %+v", tc, got)
		}
	}
}

func TestRefusedCallsOpenNoConnection(t *testing.T) {
	var connections atomic.Int32
	server := httptest.NewUnstartedServer(http.NotFoundHandler())
	server.Config.ConnState = func(net.Conn, http.ConnState) { connections.Add(1) }
	server.Start()
	defer server.Close()

	byName := callTo(strings.Replace(server.URL, "127.0.0.1", "localhost", 1))
	badSecret := callTo(server.URL)
	dottedID := callTo(server.URL)
	noID := callTo(server.URL)
	badSecret.Secrets = []string{secretPrefix}
	dottedID.ID = "msg.1"
	noID.ID = ""
	for name, err := range map[string]error{
		"literal address": NewSender(Guard{}).Send(t.Context(), callTo(server.URL)),
		"resolved name":   NewSender(Guard{}).Send(t.Context(), byName),
		"bad secret":      NewSender(loopbackOnly).Send(t.Context(), badSecret),
		"dotted id":       NewSender(loopbackOnly).Send(t.Context(), dottedID),
		"no id":           NewSender(loopbackOnly).Send(t.Context(), noID),
	} {
		if got := failureOf(t, err); !got.Refused {
			t.Errorf("%s: %+v", name, got)
		}
	}
	if connections.Load() != 0 {
		t.Error("the receiver was reached")
	}
}

func TestNoProxyIsUsed(t *testing.T) {
	// Proxy settings never apply to loopback, so only the transport can show this.
	if NewSender(Guard{}).client.Transport.(*http.Transport).Proxy != nil {
		t.Error("the transport has a proxy")
	}
}

func TestBrokenReceiversAreExplained(t *testing.T) {
	untrusted := httptest.NewUnstartedServer(http.NotFoundHandler())
	untrusted.Config.ErrorLog = log.New(io.Discard, "", 0)
	untrusted.StartTLS()
	defer untrusted.Close()
	hangsUp := startReceiver(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	for cause, base := range map[string]string{
		"certificate":       untrusted.URL,
		"without answering": hangsUp.URL,
		"speak TLS":         strings.Replace(hangsUp.URL, "http:", "https:", 1),
	} {
		got := failureOf(t, NewSender(loopbackOnly).Send(t.Context(), callTo(base)))
		if !strings.Contains(got.Message, cause) || got.Refused || got.Status != 0 {
			t.Errorf("%s: %+v", cause, got)
		}
	}
}

func TestASilentReceiverIsGivenUp(t *testing.T) {
	silent := startReceiver(t, func(_ http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		<-r.Context().Done()
	})
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	got := failureOf(t, NewSender(loopbackOnly).Send(ctx, callTo(silent.URL)))
	if !strings.Contains(got.Message, "in time") {
		t.Errorf("got %+v", got)
	}
}

func TestAnEndlessAnswerIsNotRead(t *testing.T) {
	endless := startReceiver(t, func(w http.ResponseWriter, _ *http.Request) {
		chunk := make([]byte, 4096)
		for {
			if _, err := w.Write(chunk); err != nil {
				return
			}
		}
	})
	sender := NewSender(loopbackOnly)
	sender.client.Timeout = 0 // so that reading on would never return
	if err := sender.Send(t.Context(), callTo(endless.URL)); err != nil {
		t.Error(err)
	}
}
