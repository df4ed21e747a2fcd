package certificate

import (
	"crypto"
	"crypto/x509"
	"encoding/asn1"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/digitorus/timestamp"
)

// authority is an RFC 3161 server that edits each answer before it signs it.
func authority(edit func(*timestamp.Timestamp)) http.HandlerFunc {
	key := newKey()
	own, _ := issue("Clock", key, x509.KeyUsageDigitalSignature)
	return func(w http.ResponseWriter, r *http.Request) {
		query := must(timestamp.ParseRequest(must(io.ReadAll(r.Body))))
		stamp := timestamp.Timestamp{HashAlgorithm: query.HashAlgorithm, HashedMessage: query.HashedMessage, Nonce: query.Nonce,
			Time: issuedAt, Policy: asn1.ObjectIdentifier{1, 2, 3}, AddTSACertificate: query.Certificates}
		edit(&stamp)
		_, _ = w.Write(must(stamp.CreateResponseWithOpts(own, key, crypto.SHA256)))
	}
}

func (f *fixture) stampAt(tb testing.TB, handler http.Handler) *fixture {
	server := httptest.NewServer(handler)
	tb.Cleanup(server.Close)
	f.options.TimestampURL = server.URL
	return f
}

func TestSealIsTimestamped(t *testing.T) {
	f := newFixture().sign("A").stampAt(t, authority(func(*timestamp.Timestamp) {}))
	path := f.save(t)
	wantSealed(t, path)
	wantText(t, f.text(t), "carries an RFC 3161 time-stamp")
	file := must(os.ReadFile(path))
	seal := must(openCMS(sealOf(file), sealedDigest(file)))
	if stamp := must(timestamp.Parse(seal.timestamp)); !stamp.Time.Equal(issuedAt) {
		t.Errorf("stamped at %v", stamp.Time)
	}
	other := must(f.write())
	for words, token := range map[string][]byte{
		"time-stamp was removed": nil,
		"for other data":         must(openCMS(sealOf(other), sealedDigest(other))).timestamp,
		"not a valid time-stamp": {0x30, 0x81},
	} {
		seal.timestamp = token
		_, err := f.verify(withSeal(file, seal))
		wantError(t, err, words)
	}
}

func TestNoCertificateWithoutItsTimestamp(t *testing.T) {
	answer := func(body []byte) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(body) }
	}
	for words, handler := range map[string]http.Handler{
		"status 404":             http.NotFoundHandler(),
		"status 307":             http.RedirectHandler("/elsewhere", http.StatusTemporaryRedirect),
		"not a valid time-stamp": answer([]byte("<html>")),
		"rejected":               answer(must(timestamp.CreateErrorResponse(timestamp.Rejection, timestamp.SystemFailure))),
		"larger than":            answer(make([]byte, 1<<20)),
		"another request":        authority(func(s *timestamp.Timestamp) { s.Nonce = big.NewInt(1) }),
		"for other data":         authority(func(s *timestamp.Timestamp) { s.HashedMessage[0]++ }),
		"lacks the certificate":  authority(func(s *timestamp.Timestamp) { s.AddTSACertificate = false }),
		"EOF":                    http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }),
	} {
		f := newFixture().stampAt(t, handler)
		f.options.TimestampURL += "/?key=secret"
		_, err := f.write()
		if wantError(t, err, words); err != nil && strings.Contains(err.Error(), "secret") {
			t.Errorf("the error reveals the address: %v", err)
		}
	}
}
