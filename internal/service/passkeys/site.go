package passkeys

import (
	"net/netip"
	"net/url"
	"strings"

	"golang.org/x/net/idna"

	"github.com/countersign-io/countersign/internal/domain"
)

// Site is where browsers use this installation's passkeys. It is zero where they would refuse to.
type Site struct {
	Host   string
	Origin string
}

var defaultPorts = map[string]string{"http": "80", "https": "443"}

// SiteOf spells a public URL as a browser reports it.
func SiteOf(publicURL string) Site {
	public, err := url.Parse(publicURL)
	if err != nil {
		return Site{}
	}
	if _, err := netip.ParseAddr(public.Hostname()); err == nil {
		return Site{}
	}
	host, err := idna.Lookup.ToASCII(public.Hostname())
	if err != nil || host == "" {
		return Site{}
	}
	isLocal := host == "localhost" || strings.HasSuffix(host, ".localhost")
	if public.Scheme != "https" && !isLocal {
		return Site{}
	}

	site := Site{Host: host, Origin: public.Scheme + "://" + host}
	if port := public.Port(); port != "" && port != defaultPorts[public.Scheme] {
		site.Origin += ":" + port
	}
	return site
}

// Require refuses where there can be no passkeys.
func (s Site) Require() error {
	if s.Host == "" {
		return domain.InvalidTransition.Errorf("Browsers offer passkeys only under a host name, " +
			"with HTTPS or on localhost. The operator sets COUNTERSIGN_PUBLIC_URL.")
	}
	return nil
}
