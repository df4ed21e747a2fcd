package server_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/gorilla/websocket"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestEveryRefusalOnGraphQLIsAnErrorInJSON(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const plain, strict = "application/json", "application/graphql-response+json"
	for _, c := range []struct {
		method, query, body, contentType, accept string
		status                                   int
	}{
		{"POST", "", `{"query": "{"}`, plain, plain, 200},
		{"POST", "", `{"query": "{"}`, plain, strict, 400},
		{"POST", "", `{"query": "query a { __typename } query b { __typename }"}`, plain, strict, 400},
		{"POST", "", `{"query": "subscription { events { id } }"}`, plain, strict, 400},
		{"POST", "", `{"query": "query($b: Boolean = true) { __typename @skip(if: $b) }", "variables": {"b": null}}`, plain, strict, 400},
		{"POST", "", `{"query": "query($n: Int) { documents(first: $n) { totalCount } }", "variables": {"n": null}}`, plain, strict, 400},
		{"POST", "", `{"query": "{ __typename }", "variables": []}`, plain, plain, 400},
		{"POST", "", `{"query": "{ __typename }", "variables": {"a": ` + strings.Repeat("[", 500_000) + `}}`, plain, plain, 400},
		{"POST", "", `[{"query": "{ __typename }"}]`, plain, plain, 400},
		{"POST", "", `null`, plain, plain, 400},
		{"POST", "", `{"query": "{ __typename }"}`, "text/plain", plain, 415},
		{"PUT", "", `{"query": "{ __typename }"}`, plain, plain, 405},
		{"GET", "mutation { runLifecycle { expired } }", "", "", plain, 405},
		{"GET", "{ __type(name: \"\xff\") { name } }", "", "", strict, 400},
		{"GET", "", "", "", plain, 400},
	} {
		answer := Fetch(c.method, n.URL+"/graphql?query="+url.QueryEscape(c.query), []byte(c.body), http.Header{"Content-Type": {c.contentType}, "Accept": {c.accept}})
		if answer.Status != c.status || answer.Code() != domain.InvalidInput || answer.Get("data").Exists() || !strings.HasPrefix(answer.Header.Get("Content-Type"), c.accept) {
			t.Errorf("%.100v gave %d %s", c, answer.Status, answer.Body)
		}
	}
	Equal(t, n.Admin.Must(`{ ... @defer { viewer { ... @defer { name role { key } } } } }`, nil), `{"viewer": {"name": "Admin", "role": {"key": "admin"}}}`)
}

func TestOnlyTheNamedOriginsMayCallFromABrowser(t *testing.T) {
	t.Parallel()
	const friend, stranger = "https://app.example.com", "https://app.example.com.example.net"
	closed, open := Start(t), Start(t, func(c *Config) { c.CORSOrigins = []string{" https://App.example.com/"} })
	_, upload := open.Admin.StartUpload("a.pdf")
	for _, c := range []struct{ url, origin, allowed string }{
		{open.URL + "/graphql", friend, friend}, {upload, friend, friend},
		{open.URL + "/graphql", stranger, ""}, {open.URL + "/graphql", "null", ""}, {closed.URL + "/graphql", friend, ""},
	} {
		for _, method := range []string{http.MethodOptions, http.MethodPost} {
			header := Fetch(method, c.url, nil, http.Header{"Origin": {c.origin}, "Access-Control-Request-Headers": {"authorization"}}).Header
			mayAuthorize := header.Get("Access-Control-Allow-Headers") == "authorization"
			if header.Get("Access-Control-Allow-Origin") != c.allowed || header.Get("Access-Control-Allow-Credentials") != "" ||
				mayAuthorize != (method == http.MethodOptions && c.allowed != "") || c.allowed != "" && header.Get("Vary") != "Origin" {
				t.Errorf("%s from %s gave %v", method, c.origin, header)
			}
		}
	}
	dialer := websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}}
	for origin, status := range map[string]int{friend: http.StatusSwitchingProtocols, open.URL: http.StatusSwitchingProtocols, stranger: http.StatusForbidden} {
		conn, answer, err := dialer.Dial("ws"+strings.TrimPrefix(open.URL, "http")+"/graphql", http.Header{"Origin": {origin}})
		if answer == nil || answer.StatusCode != status {
			t.Fatalf("a socket from %s gave %v, %v", origin, answer, err)
		}
		if _ = answer.Body.Close(); conn != nil {
			_ = conn.Close()
		}
	}
}

func TestForwardedAddressesAreBelievedOnlyFromTrustedProxies(t *testing.T) {
	t.Parallel()
	direct, proxied := Start(t), Start(t, func(c *Config) { c.TrustedProxies = []string{"127.0.0.1", "10.0.0.0/8"} })
	for _, c := range []struct {
		node         *Node
		forwardedFor []string
		want         string
	}{
		{direct, []string{"203.0.113.7"}, "127.0.0.1"},
		{proxied, nil, "127.0.0.1"},
		{proxied, []string{"203.0.113.7, 10.0.0.2"}, "203.0.113.7"},
		{proxied, []string{"198.51.100.1", "203.0.113.7:4711,10.0.0.2"}, "203.0.113.7"},
		{proxied, []string{"[2001:db8::1]:443"}, "2001:db8::1"},
		{proxied, []string{"203.0.113.7, <script>, 10.0.0.2"}, "10.0.0.2"},
	} {
		signer := *c.node.Admin
		signer.Header = http.Header{"X-Forwarded-For": c.forwardedFor}
		d := signer.Publish("Proxy", Vars{"type": "POWER_OF_ATTORNEY"})
		signer.Sign(d)
		Equal(t, signer.Version(d, "viewerSignature { ipAddress }").Get("viewerSignature.ipAddress"), `"`+c.want+`"`)
	}
}

func TestFailuresAreLoggedWithoutTokensLinksOrContent(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	download := n.Admin.Version(d, "file { download { url } }").Get("file.download.url").String()
	_, upload := n.Admin.StartUpload("zanzibar.pdf")
	wrong := *n.Admin
	wrong.Token += "x"
	wrong.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
	wrong.Connect().CloseCode()

	execSQL(n, `alter table files rename to broken; alter table sign_in_codes rename to also_broken`)
	for _, answer := range []Response{
		Fetch(http.MethodGet, download, nil, nil), Fetch(http.MethodPut, upload, samplefiles.PDF("zanzibar", "zanzibar"), nil),
		n.Admin.Do(`mutation { createUpload(input: {fileName: "zanzibar.pdf"}) { url } }`, nil), n.Admin.Do(`mutation { signIn(code: "zanzibar") { secret } }`, nil),
	} {
		id := answer.Get("errors.0.extensions.requestId").String()
		if answer.Code() != domain.Internal || id == "" || !strings.Contains(n.Logs(), id) || strings.Contains(string(answer.Body), "SQLSTATE") {
			t.Errorf("a failure gave %d %s", answer.Status, answer.Body)
		}
	}
	for _, secret := range []string{n.Admin.Token, download[len(download)-20:], upload[len(upload)-20:], "zanzibar", n.Config.MasterKey} {
		if strings.Contains(n.Logs(), secret) {
			t.Errorf("the log holds %q", secret)
		}
	}
}
