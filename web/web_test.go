package web

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
)

func serve(method, target string, header http.Header) *httptest.ResponseRecorder {
	request := httptest.NewRequest(method, target, nil)
	request.Header = header
	response := httptest.NewRecorder()
	NewConsole("https://files.example.com").ServeHTTP(response, request)
	return response
}

func TestRoutes(t *testing.T) {
	for _, c := range []struct {
		method   string
		path     string
		status   int
		contains string
	}{
		{"GET", "/", 200, "<title>Countersign</title>"},
		{"GET", "/documents/1/evidence", 200, "<title>Countersign</title>"},
		{"GET", "/graphiql", 200, "<title>GraphiQL"},
		{"GET", "/pdf/wasm/jbig2.wasm", 200, "\x00asm"},
		{"GET", "/assets/gone.js", 404, "not found"},
		{"POST", "/", 405, "not allowed"},
	} {
		response := serve(c.method, c.path, nil)
		if response.Code != c.status || !strings.Contains(response.Body.String(), c.contains) {
			t.Errorf("%s %s: status %d, want %d and a body with %q", c.method, c.path, response.Code, c.status, c.contains)
		}
	}
}

func TestOnlyTheEmbedScriptIsSharedWithOtherSites(t *testing.T) {
	script := serve("GET", "/embed.js", nil)
	if !strings.Contains(script.Body.String(), "countersign-sign") {
		t.Errorf("status %d, and a body without the element", script.Code)
	}
	for name, want := range map[string]string{"Access-Control-Allow-Origin": "*", "Cache-Control": "no-cache"} {
		if got := script.Header().Get(name); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	if got := serve("GET", "/", nil).Header().Get("Access-Control-Allow-Origin"); got != "" {
		t.Errorf("the console is shared with %q", got)
	}
}

func TestPolicyAllowsOnlyOwnScripts(t *testing.T) {
	policy := serve("GET", "/", nil).Header().Get("Content-Security-Policy")
	for _, want := range []string{
		"default-src 'none';",
		"script-src 'self' 'wasm-unsafe-eval';",
		"connect-src 'self' https://files.example.com;",
	} {
		if !strings.Contains(policy, want) {
			t.Errorf("the policy %q lacks %q", policy, want)
		}
	}
}

func TestScriptIsCompressedAndCached(t *testing.T) {
	page := serve("GET", "/", nil)
	if got := page.Header().Get("Cache-Control"); got != "no-cache" {
		t.Errorf("the page has Cache-Control %q", got)
	}
	script := regexp.MustCompile(`/assets/[^"]+\.js`).FindString(page.Body.String())
	plain := serve("GET", script, http.Header{"Accept-Encoding": {"gzip;q=0"}})
	if got := plain.Header().Get("Cache-Control"); !strings.Contains(got, "immutable") {
		t.Errorf("%q has Cache-Control %q", script, got)
	}

	reader, err := gzip.NewReader(serve("GET", script, http.Header{"Accept-Encoding": {"br, gzip"}}).Body)
	if err != nil {
		t.Fatal(err)
	}
	if unpacked, err := io.ReadAll(reader); err != nil || !bytes.Equal(unpacked, plain.Body.Bytes()) {
		t.Errorf("the compressed script differs from the plain one (error: %v)", err)
	}

	again := serve("GET", script, http.Header{"If-None-Match": {plain.Header().Get("ETag")}})
	if again.Code != http.StatusNotModified {
		t.Errorf("a request with the script's ETag gave %d", again.Code)
	}
}
