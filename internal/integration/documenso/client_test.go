package documenso_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/integration/documenso"
)

func TestNewTakesTheAddressAsPeopleWriteIt(t *testing.T) {
	server, _ := start(t)
	for _, suffix := range []string{"", "/", "/api/v2", "/api/v2/\n"} {
		client := must(documenso.New(server.URL+suffix, "Bearer "+server.Token, ""))
		expectSentOnce(t, server, must(client.Send(t.Context(), newDraft("request-1"))))
	}
	for _, bad := range [][2]string{
		{"", "api_x"},
		{"sign.example.org", "api_x"},
		{server.URL + "?a=b", "api_x"},
		{server.URL, ""},
		{server.URL, "api\nx"},
	} {
		if _, err := documenso.New(bad[0], bad[1], ""); err == nil {
			t.Errorf("New(%q, %q) succeeded", bad[0], bad[1])
		}
	}
}

func TestRefusalsSayWhetherAndWhenToTryAgain(t *testing.T) {
	server, client := start(t)
	server.RateLimitNextCall()
	_, err := client.Get(t.Context(), "envelope_1")
	apiErr, ok := errors.AsType[*documenso.Error](err)
	if !ok || apiErr.IsPermanent() || apiErr.RetryAfter != 7*time.Second {
		t.Errorf("rate limit: %v", err)
	}
	_, err = must(documenso.New(server.URL, "api_wrong", "")).Get(t.Context(), "envelope_1")
	if !isPermanent(err) || !strings.Contains(err.Error(), "401") || strings.Contains(err.Error(), "api_wrong") {
		t.Errorf("wrong token: %v", err)
	}
}

func TestRetryAfterMayBeADate(t *testing.T) {
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", time.Now().Add(time.Hour).UTC().Format(http.TimeFormat))
		w.WriteHeader(http.StatusServiceUnavailable)
	}))
	defer proxy.Close()
	err := must(documenso.New(proxy.URL, "api_x", "")).Check(t.Context())
	if apiErr, ok := errors.AsType[*documenso.Error](err); !ok || apiErr.RetryAfter.Round(10*time.Minute) != time.Hour {
		t.Errorf("got %+v", err)
	}
}

func TestAnotherServersAnswerNeverMeansGoneOrDone(t *testing.T) {
	behind, _ := start(t)
	for name, handler := range map[string]http.Handler{
		"bare 404":   http.NotFoundHandler(),
		"redirect":   http.RedirectHandler(behind.URL+"/api/v2/envelope/envelope_1", http.StatusFound),
		"login page": http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("<html>")) }),
		"empty JSON": http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("{}")) }),
	} {
		proxy := httptest.NewServer(handler)
		client := must(documenso.New(proxy.URL, behind.Token, ""))
		_, getErr := client.Get(t.Context(), "envelope_1")
		cancelErr := client.Cancel(t.Context(), "envelope_1")
		deleteErr := client.Delete(t.Context(), "envelope_1")
		for _, err := range []error{getErr, cancelErr, deleteErr} {
			if err == nil || errors.Is(err, documenso.ErrGone) {
				t.Errorf("%s: got %v", name, err)
			}
		}
		proxy.Close()
	}
}

func TestAWebhookNamesItsEnvelope(t *testing.T) {
	server, client := start(t)
	sent := must(client.Send(t.Context(), newDraft("request-1")))
	receiver := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if id, err := client.ReadWebhook(r); err == nil && id == sent.ID {
			w.WriteHeader(http.StatusNoContent)
		}
	}))
	defer receiver.Close()
	if status := server.Webhook(receiver.URL, "DOCUMENT_SIGNED", sent.ID); status != http.StatusNoContent {
		t.Error("the receiver did not learn the envelope's id")
	}
}

func TestBadWebhooksAreRefused(t *testing.T) {
	server, _ := start(t)
	const good = `{"payload":{"envelopeId":"envelope_1"}}`
	for _, c := range []struct {
		configured string
		given      string
		body       string
	}{
		{"secret", "", good},
		{"secret", "secreT", good},
		{"", "", good},
		{"secret", "secret", `{"payload":{"id":42,"token":"private"}}`},
		{"secret", "secret", `{"payload":{"envelopeId":"a\u0000"}}`},
		{"secret", "secret", `private`},
	} {
		request := httptest.NewRequest(http.MethodPost, "/hooks/documenso", strings.NewReader(c.body))
		request.Header.Set("X-Documenso-Secret", c.given)
		id, err := must(documenso.New(server.URL, server.Token, c.configured)).ReadWebhook(request)
		blamesSecret := errors.Is(err, documenso.ErrBadSecret)
		if id != "" || err == nil || blamesSecret != (c.body == good) || strings.Contains(err.Error(), "private") {
			t.Errorf("%+v: got %q, %v", c, id, err)
		}
	}
}
