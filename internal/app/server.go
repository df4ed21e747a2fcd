package app

import (
	"cmp"
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"strings"

	"github.com/countersign-io/countersign/internal/api/server"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/web"
)

// HTTPSettings are the flags and variables that only serving takes.
//
//nolint:lll // A struct tag cannot be broken.
type HTTPSettings struct {
	TrustedProxies []string `env:"COUNTERSIGN_TRUSTED_PROXIES" placeholder:"RANGE" help:"Addresses or ranges whose X-Forwarded-For is believed."`
	CORSOrigins    []string `name:"cors-origins" env:"COUNTERSIGN_CORS_ORIGINS" placeholder:"ORIGIN" help:"Origins whose pages may call the API, or '*'."`
	RateLimit      int      `env:"COUNTERSIGN_RATE_LIMIT" default:"200" help:"Requests a second for one user, with bursts of ten times that. 0 turns the limit off."`
}

// check gives the trusted proxies.
func (s HTTPSettings) check() ([]netip.Prefix, error) {
	if s.RateLimit < 0 {
		return nil, errors.New("COUNTERSIGN_RATE_LIMIT must be 0 or more")
	}
	for _, origin := range s.CORSOrigins {
		if !isValidCORSOrigin(origin) {
			return nil, fmt.Errorf("COUNTERSIGN_CORS_ORIGINS takes origins such as https://app.example.com, or *, "+
				"and %q is neither", origin)
		}
	}
	return parseRanges("COUNTERSIGN_TRUSTED_PROXIES", s.TrustedProxies)
}

// NewServer returns the HTTP server for the app, which is not listening yet.
func (a *App) NewServer(settings HTTPSettings) (*server.Server, error) {
	proxies, err := settings.check()
	if err != nil {
		return nil, err
	}

	var downloadOrigins []string
	if a.Files.Redirects != nil {
		downloadOrigins = append(downloadOrigins, cmp.Or(a.settings.S3PublicEndpoint, a.settings.S3Endpoint))
	}

	return server.New(server.Options{
		Services:       &a.Services,
		Hub:            a.Hub,
		Console:        web.NewConsole(downloadOrigins...).WithCJKFont(pdf.CJKFont),
		Documenso:      a.Documenso,
		Ready:          a.Ready,
		Logger:         a.logger,
		PublicURL:      a.settings.PublicURL,
		TrustedProxies: proxies,
		CORSOrigins:    settings.CORSOrigins,
		RateLimit:      settings.RateLimit,
	}), nil
}

// isValidCORSOrigin accepts what a browser could send as its origin, a lone *, and an empty item.
func isValidCORSOrigin(item string) bool {
	item = strings.TrimRight(strings.TrimSpace(item), "/")
	if item == "" || item == "*" {
		return true
	}
	if strings.Contains(item, "*") {
		return false
	}

	origin, err := url.Parse(item)
	return err == nil && strings.EqualFold(item, origin.Scheme+"://"+origin.Host)
}
