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
	const plain = "application/json"
	const strict = "application/graphql-response+json"
	for _, c := range []struct {
		method      string
		query       string
		body        string
		contentType string
		accept      string
		status      int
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
		header := http.Header{"Content-Type": {c.contentType}, "Accept": {c.accept}}
		answer := Fetch(c.method, n.URL+"/graphql?query="+url.QueryEscape(c.query), []byte(c.body), header)

		isRefused := answer.Code() == domain.InvalidInput && !answer.Get("data").Exists()
		hasAcceptedType := strings.HasPrefix(answer.Header.Get("Content-Type"), c.accept)
		if answer.Status != c.status || !isRefused || !hasAcceptedType {
			t.Errorf("%.100v gave %d %s", c, answer.Status, answer.Body)
		}
	}

	deferred := n.Admin.Must(`{ ... @defer { viewer { ... @defer { name role { key } } } } }`, nil)
	Equal(t, deferred, `{"viewer": {"name": "Admin", "role": {"key": "admin"}}}`)
}

func TestOnlyTheNamedOriginsMayCallFromABrowser(t *testing.T) {
	t.Parallel()
	const allowedOrigin = "https://app.example.com"
	const otherOrigin = "https://app.example.com.example.net"
	closed := Start(t)
	open := Start(t, func(c *Config) { c.CORSOrigins = []string{" https://App.example.com/"} })
	_, upload := open.Admin.StartUpload("a.pdf")
	for _, c := range []struct {
		url     string
		origin  string
		allowed string
	}{
		{open.URL + "/graphql", allowedOrigin, allowedOrigin},
		{upload, allowedOrigin, allowedOrigin},
		{open.URL + "/graphql", otherOrigin, ""},
		{open.URL + "/graphql", "null", ""},
		{closed.URL + "/graphql", allowedOrigin, ""},
	} {
		for _, method := range []string{http.MethodOptions, http.MethodPost} {
			sent := http.Header{"Origin": {c.origin}, "Access-Control-Request-Headers": {"authorization"}}
			header := Fetch(method, c.url, nil, sent).Header

			hasOrigin := header.Get("Access-Control-Allow-Origin") == c.allowed
			allowsCredentials := header.Get("Access-Control-Allow-Credentials") != ""
			mayAuthorize := header.Get("Access-Control-Allow-Headers") == "authorization"
			isAllowedPreflight := method == http.MethodOptions && c.allowed != ""
			lacksVary := c.allowed != "" && header.Get("Vary") != "Origin"
			if !hasOrigin || allowsCredentials || mayAuthorize != isAllowedPreflight || lacksVary {
				t.Errorf("%s from %s gave %v", method, c.origin, header)
			}
		}
	}

	socketURL := "ws" + strings.TrimPrefix(open.URL, "http") + "/graphql"
	dialer := websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}}
	for origin, status := range map[string]int{
		allowedOrigin: http.StatusSwitchingProtocols,
		open.URL:      http.StatusSwitchingProtocols,
		otherOrigin:   http.StatusForbidden,
	} {
		conn, answer, err := dialer.Dial(socketURL, http.Header{"Origin": {origin}})
		if answer == nil || answer.StatusCode != status {
			t.Fatalf("a socket from %s gave %v, %v", origin, answer, err)
		}
		_ = answer.Body.Close()
		if conn != nil {
			_ = conn.Close()
		}
	}
}

func TestForwardedAddressesAreBelievedOnlyFromTrustedProxies(t *testing.T) {
	t.Parallel()
	direct := Start(t)
	proxied := Start(t, func(c *Config) { c.TrustedProxies = []string{"127.0.0.1", "10.0.0.0/8"} })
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
		Fetch(http.MethodGet, download, nil, nil),
		Fetch(http.MethodPut, upload, samplefiles.PDF("zanzibar", "zanzibar"), nil),
		n.Admin.Do(`mutation { createUpload(input: {fileName: "zanzibar.pdf"}) { url } }`, nil),
		n.Admin.Do(`mutation { signIn(code: "zanzibar") { secret } }`, nil),
	} {
		id := answer.Get("errors.0.extensions.requestId").String()
		isLogged := id != "" && strings.Contains(n.Logs(), id)
		if answer.Code() != domain.Internal || !isLogged || strings.Contains(string(answer.Body), "SQLSTATE") {
			t.Errorf("a failure gave %d %s", answer.Status, answer.Body)
		}
	}

	for _, secret := range []string{
		n.Admin.Token, download[len(download)-20:], upload[len(upload)-20:], "zanzibar", n.Config.MasterKey,
	} {
		if strings.Contains(n.Logs(), secret) {
			t.Errorf("the log holds %q", secret)
		}
	}
}
