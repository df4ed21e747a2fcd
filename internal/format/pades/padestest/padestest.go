// Package padestest makes keys, certificates and time-stamps for tests of sealing. Its functions panic if they fail.
package padestest

import (
	"context"
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/asn1"
	"time"

	"github.com/digitorus/timestamp"
	"software.sslmate.com/src/go-pkcs12"
)

const (
	// Holder is the name in the certificate that PKCS12 issues.
	Holder = "Notary Ltd"
	// Password opens what PKCS12 returns.
	Password = "hasło"
)

// Now is when the certificates become valid, and what the time-stamps say.
var Now = time.Date(2026, 3, 4, 12, 0, 0, 0, time.UTC)

// NewKey makes a P-256 key.
func NewKey() crypto.Signer { return must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader)) }

// PKCS12 returns a file with the key, a certificate for it, and that of its issuer.
func PKCS12(key crypto.Signer, usage x509.KeyUsage) []byte {
	own, issuer := issue(Holder, key, usage)
	return must(pkcs12.Modern.Encode(key, own, []*x509.Certificate{issuer}, Password))
}

// Authority returns a pades.TimestampFunc that answers by itself. It applies the edits to a time-stamp before it
// signs it.
func Authority(edits ...func(*timestamp.Timestamp)) func(context.Context, []byte) ([]byte, error) {
	key := NewKey()
	own, _ := issue("Clock", key, x509.KeyUsageDigitalSignature)

	return func(_ context.Context, query []byte) ([]byte, error) {
		request := must(timestamp.ParseRequest(query))
		stamp := timestamp.Timestamp{
			HashAlgorithm:     request.HashAlgorithm,
			HashedMessage:     request.HashedMessage,
			Nonce:             request.Nonce,
			Time:              Now,
			Policy:            asn1.ObjectIdentifier{1, 2, 3},
			AddTSACertificate: request.Certificates,
		}
		for _, edit := range edits {
			edit(&stamp)
		}
		return stamp.CreateResponseWithOpts(own, key, crypto.SHA256)
	}
}

// issue returns a certificate for the key, and that of its issuer.
func issue(name string, key crypto.Signer, usage x509.KeyUsage) (own, issuer *x509.Certificate) {
	issuerKey := NewKey()
	template := x509.Certificate{
		Subject:               pkix.Name{CommonName: "Authority"},
		NotBefore:             Now,
		NotAfter:              Now.AddDate(90, 0, 0),
		IsCA:                  true,
		BasicConstraintsValid: true,
	}
	issuerDER := must(x509.CreateCertificate(rand.Reader, &template, &template, issuerKey.Public(), issuerKey))
	issuer = must(x509.ParseCertificate(issuerDER))

	template.Subject.CommonName = name
	template.IsCA = false
	template.KeyUsage = usage
	ownDER := must(x509.CreateCertificate(rand.Reader, &template, issuer, key.Public(), issuerKey))
	own = must(x509.ParseCertificate(ownDER))
	return own, issuer
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
