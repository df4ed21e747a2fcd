package pades

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/pem"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/format/pades/padestest"
)

func newTestSeal() *Seal { return must(LoadSeal(must(GenerateSeal(padestest.Now)))) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got error %v, want one that says %q", err, text)
	}
}

func TestUnusablePKCS12FilesAreNamed(t *testing.T) {
	good := padestest.PKCS12(padestest.NewKey(), 0)
	for message, file := range map[string][]byte{
		"not PKCS#12":            good[:len(good)/2],
		"must be RSA or ECDSA":   padestest.PKCS12(ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize)), 0),
		"has 1024 bits":          padestest.PKCS12(must(rsa.GenerateKey(rand.Reader, 1024)), 0),
		"does not allow signing": padestest.PKCS12(padestest.NewKey(), x509.KeyUsageKeyAgreement),
	} {
		_, err := LoadPKCS12(file, padestest.Password)
		wantError(t, err, message)
	}

	_, err := LoadPKCS12(good, "wrong")
	wantError(t, err, "password")
}

func TestUnusablePEMIsNamed(t *testing.T) {
	key, certificate := pem.Decode(must(GenerateSeal(padestest.Now)))
	_, otherCertificate := pem.Decode(must(GenerateSeal(padestest.Now)))
	for message, text := range map[string][]byte{
		"no PRIVATE KEY":             certificate,
		"no certificate for its key": append(pem.EncodeToMemory(key), otherCertificate...),
		"is damaged":                 pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: key.Bytes}),
	} {
		_, err := LoadSeal(text)
		wantError(t, err, message)
	}
}
