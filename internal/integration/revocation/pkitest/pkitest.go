// Package pkitest runs a certificate authority for a test, with its CRLs, its OCSP responder and a time-stamp
// authority. It goes by the real time, as the validators do that tests hold it against.
package pkitest

import (
	"crypto"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/asn1"
	"encoding/pem"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/digitorus/timestamp"
	"golang.org/x/crypto/ocsp"
	"software.sslmate.com/src/go-pkcs12"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
)

// Status is how the seal's certificate can be checked.
type Status int

const (
	CRL Status = iota
	OCSP
)

// Authority has a root, which certifies the time-stamp authority and an intermediate. That certifies the seal.
type Authority struct {
	// TimestampURL is an RFC 3161 server.
	TimestampURL string
	// SealFile is PKCS#12 without the root, and padestest.Password opens it. Seal is the same, loaded.
	SealFile string
	Seal     *pades.Seal
	// RootFile is PEM.
	RootFile string

	// IsDown stops all but the time-stamps. IsRevoked is about the seal's certificate.
	IsDown    atomic.Bool
	IsRevoked atomic.Bool
	// Requests counts all but those for time-stamps.
	Requests atomic.Int64

	root, intermediate, clock, seal identity
}

type identity struct {
	certificate *x509.Certificate
	key         crypto.Signer
}

// Start serves until the test ends.
func Start(t testing.TB, status Status) *Authority {
	t.Helper()
	a := &Authority{}
	server := httptest.NewUnstartedServer(a.routes())
	base := "http://" + server.Listener.Addr().String()
	a.TimestampURL = base + "/timestamp"
	a.issueAll(base, status)
	server.Start()
	t.Cleanup(server.Close)

	issuers := []*x509.Certificate{a.intermediate.certificate}
	sealFile := must(pkcs12.Modern.Encode(a.seal.key, a.seal.certificate, issuers, padestest.Password))
	a.Seal = must(pades.LoadPKCS12(sealFile, padestest.Password))
	a.SealFile = save(t, "seal.p12", sealFile)
	a.RootFile = save(t, "root.pem", pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: a.root.certificate.Raw}))
	return a
}

func (a *Authority) issueAll(base string, status Status) {
	authority := x509.Certificate{
		IsCA:                  true,
		BasicConstraintsValid: true,
		KeyUsage:              x509.KeyUsageCertSign | x509.KeyUsageCRLSign | x509.KeyUsageDigitalSignature,
	}
	a.root = issue("Root", authority, identity{})

	authority.CRLDistributionPoints = []string{"ldap://directory.invalid/root", base + "/root.crl"}
	authority.IssuingCertificateURL = []string{base + "/root.cer"}
	a.intermediate = issue("Intermediate", authority, a.root)

	// RFC 3161 wants this usage to be critical.
	timeStamping := must(asn1.Marshal([]asn1.ObjectIdentifier{{1, 3, 6, 1, 5, 5, 7, 3, 8}}))
	usage := pkix.Extension{Id: asn1.ObjectIdentifier{2, 5, 29, 37}, Critical: true, Value: timeStamping}
	a.clock = issue("Clock", x509.Certificate{
		KeyUsage:              x509.KeyUsageDigitalSignature,
		ExtraExtensions:       []pkix.Extension{usage},
		CRLDistributionPoints: []string{base + "/root.crl"},
		IssuingCertificateURL: authority.IssuingCertificateURL,
	}, a.root)

	seal := x509.Certificate{KeyUsage: x509.KeyUsageDigitalSignature | x509.KeyUsageContentCommitment}
	if status == OCSP {
		seal.OCSPServer = []string{base + "/ocsp"}
	} else {
		seal.CRLDistributionPoints = []string{base + "/intermediate.crl"}
	}
	a.seal = issue(padestest.Holder, seal, a.intermediate)
}

// issue makes a certificate that signs itself if there is no issuer.
func issue(name string, template x509.Certificate, issuer identity) identity {
	key := padestest.NewKey()
	template.Subject = pkix.Name{CommonName: name}
	// A test's own clock may be far from the real one.
	template.NotBefore = time.Now().AddDate(-20, 0, 0)
	template.NotAfter = time.Now().AddDate(20, 0, 0)
	if issuer.key == nil {
		issuer = identity{certificate: &template, key: key}
	}
	der := must(x509.CreateCertificate(rand.Reader, &template, issuer.certificate, key.Public(), issuer.key))
	return identity{certificate: must(x509.ParseCertificate(der)), key: key}
}

func (a *Authority) routes() http.Handler {
	mux := http.NewServeMux()
	handle := func(pattern, contentType string, answer func(*http.Request) []byte) {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			a.Requests.Add(1)
			if a.IsDown.Load() {
				w.WriteHeader(http.StatusServiceUnavailable)
				return
			}
			w.Header().Set("Content-Type", contentType)
			_, _ = w.Write(answer(r))
		})
	}
	handle("GET /root.cer", "application/pkix-cert", func(*http.Request) []byte { return a.root.certificate.Raw })
	handle("GET /root.crl", "application/pkix-crl", func(*http.Request) []byte { return a.crl(a.root) })
	handle("GET /intermediate.crl", "application/pkix-crl", func(*http.Request) []byte { return a.crl(a.intermediate) })
	handle("POST /ocsp", "application/ocsp-response", a.ocspResponse)
	mux.HandleFunc("POST /timestamp", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/timestamp-reply")
		_, _ = w.Write(a.timestampReply(r))
	})
	return mux
}

func (a *Authority) crl(issuer identity) []byte {
	list := x509.RevocationList{
		Number:     big.NewInt(1),
		ThisUpdate: time.Now().Add(-time.Hour),
		NextUpdate: time.Now().AddDate(0, 0, 7),
	}
	if a.IsRevoked.Load() {
		entry := x509.RevocationListEntry{SerialNumber: a.seal.certificate.SerialNumber, RevocationTime: list.ThisUpdate}
		list.RevokedCertificateEntries = append(list.RevokedCertificateEntries, entry)
	}
	return must(x509.CreateRevocationList(rand.Reader, &list, issuer.certificate, issuer.key))
}

func (a *Authority) ocspResponse(r *http.Request) []byte {
	response := ocsp.Response{
		Status:       ocsp.Good,
		SerialNumber: must(ocsp.ParseRequest(must(io.ReadAll(r.Body)))).SerialNumber,
		ThisUpdate:   time.Now().Add(-time.Hour),
		NextUpdate:   time.Now().AddDate(0, 0, 7),
	}
	if a.IsRevoked.Load() {
		response.Status = ocsp.Revoked
		response.RevokedAt = response.ThisUpdate
	}
	issuer := a.intermediate
	return must(ocsp.CreateResponse(issuer.certificate, issuer.certificate, response, issuer.key))
}

func (a *Authority) timestampReply(r *http.Request) []byte {
	request := must(timestamp.ParseRequest(must(io.ReadAll(r.Body))))
	stamp := timestamp.Timestamp{
		HashAlgorithm:     request.HashAlgorithm,
		HashedMessage:     request.HashedMessage,
		Nonce:             request.Nonce,
		Time:              time.Now().UTC(),
		Policy:            asn1.ObjectIdentifier{1, 2, 3},
		AddTSACertificate: request.Certificates,
	}
	return must(stamp.CreateResponseWithOpts(a.clock.certificate, a.clock.key, crypto.SHA256))
}

func save(t testing.TB, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
