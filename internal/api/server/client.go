package server

import (
	"net/http"
	"net/netip"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
)

func (s *Server) clientOf(r *http.Request) domain.Client {
	return s.clientFrom(r.RemoteAddr, r.Header.Values("X-Forwarded-For"), r.UserAgent())
}

// clientFrom walks X-Forwarded-For from the right, and believes each entry only if a trusted proxy added it.
func (s *Server) clientFrom(remoteAddress string, forwardedFor []string, userAgent string) domain.Client {
	const longestUserAgent = 1000
	client := domain.Client{UserAgent: domain.Sanitize(userAgent, longestUserAgent)}
	address := parseAddress(remoteAddress)
	for _, entry := range slices.Backward(strings.Split(strings.Join(forwardedFor, ","), ",")) {
		earlier := parseAddress(entry)
		if !earlier.IsValid() || !slices.ContainsFunc(s.TrustedProxies, func(proxies netip.Prefix) bool { return proxies.Contains(address) }) {
			break
		}
		address = earlier
	}
	if address.IsValid() {
		client.IPAddress = address.String()
	}
	return client
}

func parseAddress(text string) netip.Addr {
	text = strings.TrimSpace(text)
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap().WithZone("")
	}
	address, _ := netip.ParseAddr(strings.Trim(text, "[]"))
	return address.Unmap().WithZone("")
}
