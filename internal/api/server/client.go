package server

import (
	"net/http"
	"net/netip"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
)

const maxUserAgentLength = 1000

func (s *Server) requestClient(r *http.Request) domain.Client {
	return s.newClient(r.RemoteAddr, r.Header.Values("X-Forwarded-For"), r.UserAgent())
}

func (s *Server) newClient(remoteAddress string, forwardedFor []string, userAgent string) domain.Client {
	client := domain.Client{UserAgent: domain.Sanitize(userAgent, maxUserAgentLength)}
	if address := s.clientAddress(remoteAddress, forwardedFor); address.IsValid() {
		client.IPAddress = address.String()
	}
	return client
}

// clientAddress walks X-Forwarded-For from the right, and believes each entry only if a trusted proxy added it.
func (s *Server) clientAddress(remoteAddress string, forwardedFor []string) netip.Addr {
	address := parseAddress(remoteAddress)
	entries := strings.Split(strings.Join(forwardedFor, ","), ",")
	for _, entry := range slices.Backward(entries) {
		forwarded := parseAddress(entry)
		if !forwarded.IsValid() || !s.isTrustedProxy(address) {
			break
		}
		address = forwarded
	}
	return address
}

func (s *Server) isTrustedProxy(address netip.Addr) bool {
	return slices.ContainsFunc(s.TrustedProxies, func(proxies netip.Prefix) bool { return proxies.Contains(address) })
}

// parseAddress takes an IP address with or without a port. For anything else it returns one that is not valid.
func parseAddress(text string) netip.Addr {
	text = strings.TrimSpace(text)
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap().WithZone("")
	}
	address, err := netip.ParseAddr(strings.Trim(text, "[]"))
	if err != nil {
		return netip.Addr{}
	}
	return address.Unmap().WithZone("")
}
