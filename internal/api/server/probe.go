package server

import (
	"crypto/subtle"
	"encoding/hex"
	"net/http"
	"strings"

	"github.com/countersign-io/countersign/internal/platform/keyring"
)

// `countersign doctor` sends ProbeHeader to /readyz. Only its own installation answers with the others.
const (
	ProbeHeader = "Countersign-Probe"
	// SeenAsHeader is the address that a signature would record.
	SeenAsHeader = "Countersign-Seen-As"
	// ForwardedHeader is there if the request had X-Forwarded-For.
	ForwardedHeader = "Countersign-Forwarded"
	// UntrustedProxyHeader names the proxy that was not believed.
	UntrustedProxyHeader = "Countersign-Untrusted-Proxy"
)

// ProbeToken takes the key of the installation's links. It opens nothing but the headers above.
func ProbeToken(linkKey keyring.MAC) string { return hex.EncodeToString(linkKey.For("probe")) }

func (s *Server) answerProbe(w http.ResponseWriter, r *http.Request) {
	given := r.Header.Get(ProbeHeader)
	if subtle.ConstantTimeCompare([]byte(given), []byte(ProbeToken(s.Services.Files.Links.Key))) != 1 {
		return
	}

	forwardedFor := r.Header.Values("X-Forwarded-For")
	seenAs := s.clientAddress(r.RemoteAddr, forwardedFor)
	w.Header().Set(SeenAsHeader, seenAs.String())
	if len(forwardedFor) == 0 {
		return
	}

	w.Header().Set(ForwardedHeader, "true")
	// The doctor adds no entry of its own, so the first is its address. On the proxy's machine the two are the same.
	first, _, _ := strings.Cut(forwardedFor[0], ",")
	if seenAs != parseAddress(first) || !s.isTrustedProxy(parseAddress(r.RemoteAddr)) {
		w.Header().Set(UntrustedProxyHeader, seenAs.String())
	}
}
