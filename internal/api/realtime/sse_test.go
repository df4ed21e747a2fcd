package realtime

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

const completeEvent = "event: complete\ndata:\n\n"

func (f *fixture) request(method, query, body string, header ...string) *http.Response {
	f.t.Helper()
	target := "http://" + f.address + "/" + query
	r, err := http.NewRequestWithContext(context.Background(), method, target, strings.NewReader(body))
	noError(f.t, err)
	r.Header.Set("Accept", "text/event-stream")
	r.Header.Set("Content-Type", "application/json; charset=utf-8")
	for i := 0; i < len(header); i += 2 {
		r.Header.Set(header[i], header[i+1])
	}
	response, err := (&http.Transport{DialContext: f.dialNet, DisableKeepAlives: true}).RoundTrip(r)
	noError(f.t, err)
	return response
}

// fetch returns the status, and the whole body without comments.
func (f *fixture) fetch(method, query, body string, header ...string) (int, string) {
	f.t.Helper()
	response := f.request(method, query, body, header...)
	defer func() { _ = response.Body.Close() }()
	data, err := io.ReadAll(response.Body)
	noError(f.t, err)
	return response.StatusCode, strings.ReplaceAll("\n"+string(data), "\n:\n\n", "\n")[1:]
}

func TestSupports(t *testing.T) {
	for accept, want := range map[string]bool{
		"text/event-stream":                         true,
		"Text/Event-Stream; charset=utf-8":          true,
		"text/event-stream, multipart/mixed":        true,
		"application/json;q=0.5, text/event-stream": true,
		"*/*, text/event-stream":                    true,
		"application/graphql-response+json, application/json, text/event-stream, multipart/mixed": false,
		"text/event-stream;q=0": false,
		"*/*":                   false,
	} {
		for method, allowed := range map[string]bool{"GET": true, "POST": true, "OPTIONS": false} {
			r := httptest.NewRequestWithContext(t.Context(), method, "/", nil)
			r.Header.Set("Accept", accept)
			if got := New(Options{}).Supports(r); got != (want && allowed) {
				t.Errorf("%s with %q: got %v", method, accept, got)
			}
		}
	}
}

func TestSSECarriesOneOperation(t *testing.T) {
	f := newTCPFixture(t, Options{})
	_, body := f.fetch("POST", "", `{"query":"query"}`, "Authorization", "token", "X-Organization", "org")
	equal(t, body, "event: next\ndata: {\"data\":  1}\n\n"+completeEvent)
	equal(t, (<-f.operations).request.ReadOnly, false)
	s := <-f.sessions
	equal(t, s.params["authorization"]+" "+s.params["x-organization"], "token org")

	_, body = f.fetch("GET", "?query=invalid&operationName=N&variables="+url.QueryEscape(` {"v":1}`), "")
	equal(t, body, "event: next\ndata: {\"errors\":"+twoErrors+"}\n\n"+completeEvent)
	request := (<-f.operations).request
	equal(t, request.ReadOnly, true)
	equal(t, request.OperationName+string(request.Variables), `N{"v":1}`)
}

func TestSSERefusals(t *testing.T) {
	f := newTCPFixture(t, Options{})
	const query = `{"query":"query"}`
	for _, tc := range []struct {
		method string
		query  string
		body   string
		header string
		value  string
		status int
		code   string
	}{
		{"POST", "", query, "Authorization", "wrong", 401, codeUnauthenticated},
		{"POST", "", query, "Authorization", "limited", 429, codeLimitExceeded},
		{"POST", "", query, "Authorization", "down", 503, codeUnavailable},
		{"POST", "", query, "Authorization", "broken", 500, codeInternal},
		{"POST", "", query, "Content-Type", "text/plain", 415, codeInvalidInput},
		{"POST", "", query, "Accept", "text/html", 406, codeInvalidInput},
		{"POST", "", `{`, "Authorization", "", 400, codeInvalidInput},
		{"POST", "", query + strings.Repeat(" ", maxMessageSize), "Authorization", "", 413, codeLimitExceeded},
		{"GET", "", "", "Authorization", "", 400, codeInvalidInput},
		{"GET", "?query=q&variables=%7B", "", "Authorization", "", 400, codeInvalidInput},
		{"GET", "?query=q&variables=1", "", "Authorization", "", 400, codeInvalidInput},
	} {
		status, body := f.fetch(tc.method, tc.query, tc.body, tc.header, tc.value)
		hasError := strings.HasPrefix(body, `{"errors":[`) && strings.Contains(body, tc.code)
		if status != tc.status || !hasError || strings.Contains(body, "secret") {
			t.Errorf("want %d %s, got %d %s", tc.status, tc.code, status, body)
		}
	}
	equal(t, len(f.operations), 0)
}

func TestSSEKeepsAliveAndEndsWithoutComplete(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := newPipeFixture(t, Options{})
		response := f.request("GET", "?query=subscription", "")
		defer func() { _ = response.Body.Close() }()
		equal(t, response.Header.Get("Content-Type"), "text/event-stream; charset=utf-8")
		time.AfterFunc(50*time.Second, func() {
			(<-f.operations).Next(result(0, 0))
			(<-f.sessions).closer.Close(CloseForbidden, "Token expired")
		})
		body, err := io.ReadAll(response.Body)
		noError(t, err)
		equal(t, string(body), strings.Repeat(":\n\n", 4)+"event: next\ndata: {\"data\":0}\n\n")
	})
}

func TestSSEEndsWhenTheClientLeaves(t *testing.T) {
	f := newTCPFixture(t, Options{})
	response := f.request("POST", "", `{"query":"subscription"}`)
	op := <-f.operations
	noError(t, response.Body.Close())
	<-(<-f.sessions).closed
	equal(t, op.Next(result(0, 0)), false)
}

func TestSSEDropsAClientThatStopsReading(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := newPipeFixture(t, Options{})
		response := f.request("GET", "?query=subscription", "")
		defer func() { _ = response.Body.Close() }()
		op := <-f.operations
		sent := 0
		for op.Next(result(sent, 100000)) {
			sent++
		}
		if sent < 10 || sent > 12 {
			t.Errorf("%d results of 100 KB were queued", sent)
		}
		<-op.ctx.Done()
		time.Sleep(31 * time.Second)
		equal(t, f.Connections(), 0)
	})
}
