package app

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/gorilla/websocket"

	"github.com/countersign-io/countersign/internal/api/server"
)

const doctorRequestTimeout = 20 * time.Second

var doctorClient = &http.Client{
	Timeout:       doctorRequestTimeout,
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// get leaves the address out of its errors, since that may be a credential.
func get(ctx context.Context, address string, header http.Header) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, errors.New("the address is malformed")
	}
	if header != nil {
		request.Header = header
	}
	response, err := doctorClient.Do(request)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	return response, nil
}

// baseURL is the public URL, or else where the server listens.
func (d *Doctor) baseURL() string {
	if d.Settings.PublicURL != "" {
		return strings.TrimRight(d.Settings.PublicURL, "/")
	}
	host, port, _ := net.SplitHostPort(d.Listen) // One that is malformed leads nowhere.
	if host == "" || net.ParseIP(host).IsUnspecified() {
		host = "127.0.0.1"
	}
	return "http://" + net.JoinHostPort(host, port)
}

func (d *Doctor) checkPublicURL(ctx context.Context) Finding {
	const advice = "Check COUNTERSIGN_PUBLIC_URL, that the server runs, and that the proxy leads to it."
	base := d.baseURL()
	header := http.Header{}
	if d.root != nil {
		header.Set(server.ProbeHeader, server.ProbeToken(d.root.For("links")))
	}

	response, err := get(ctx, base+"/readyz", header)
	if err != nil && d.Settings.PublicURL == "" {
		return warned("none is set, and no server answers at "+base, "For others to reach it, set COUNTERSIGN_PUBLIC_URL.")
	}
	if err != nil {
		return failed(fmt.Errorf("cannot reach %s: %w", base, err), advice)
	}
	defer response.Body.Close()

	isOurs := response.Header.Get(server.SeenAsHeader) != ""
	switch {
	case response.StatusCode != http.StatusOK && isOurs:
		return failed(fmt.Errorf("the server at %s is not ready", base), "Its log says why.")
	case response.StatusCode != http.StatusOK:
		return failed(fmt.Errorf("%s/readyz answers with status %d", base, response.StatusCode), advice)
	case d.root == nil:
		return warned(base+" answers, but without the master key nothing shows that it is this installation", "")
	case !isOurs:
		return failed(fmt.Errorf("%s leads to another installation, or an older release", base), advice)
	}

	if err := openSocket(ctx, base); err != nil {
		return failed(fmt.Errorf("no WebSocket opens at %s: %w", base, err), "Have the proxy pass on upgrades.")
	}
	return judgeProxy(base, response.Header)
}

func openSocket(ctx context.Context, base string) error {
	dialer := websocket.Dialer{
		Proxy:            http.ProxyFromEnvironment,
		HandshakeTimeout: doctorRequestTimeout,
		Subprotocols:     []string{"graphql-transport-ws"},
	}
	address := "ws" + strings.TrimPrefix(base, "http") + "/graphql"
	conn, response, err := dialer.DialContext(ctx, address, http.Header{"Origin": {base}})
	if err != nil {
		return err
	}
	defer response.Body.Close()
	return conn.Close()
}

// judgeProxy takes what the server has said of how the doctor's own request reached it.
func judgeProxy(base string, seen http.Header) Finding {
	public, _ := url.Parse(base) // It has just been called.
	untrusted := seen.Get(server.UntrustedProxyHeader)
	isForwarded := seen.Get(server.ForwardedHeader) != ""
	switch {
	case public.Path != "":
		return warned(base+" has a path, but the console works only at the root of a host", "Give the server a host.")
	case untrusted != "":
		return failed(fmt.Errorf("signatures would record %s, the proxy's address", untrusted),
			"Add it to the server's COUNTERSIGN_TRUSTED_PROXIES.")
	case public.Scheme == "https" && !isForwarded:
		return failed(fmt.Errorf("signatures would record %s, the proxy's address", seen.Get(server.SeenAsHeader)),
			"Have the proxy set X-Forwarded-For, and add it to COUNTERSIGN_TRUSTED_PROXIES.")
	default:
		return works("%s is this installation, takes WebSockets, and sees us as %s", base, seen.Get(server.SeenAsHeader))
	}
}
