package certificate

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/asn1"
	"encoding/pem"
	"os"
	"slices"
	"testing"

	"github.com/digitorus/pkcs7"
	"software.sslmate.com/src/go-pkcs12"
)

func newKey() crypto.Signer { return must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader)) }

// issue returns a certificate for the key, and that of its issuer.
func issue(name string, key crypto.Signer, usage x509.KeyUsage) (own, authority *x509.Certificate) {
	authorityKey := newKey()
	template := x509.Certificate{Subject: pkix.Name{CommonName: "Authority"}, NotBefore: issuedAt, NotAfter: issuedAt.AddDate(90, 0, 0),
		IsCA: true, BasicConstraintsValid: true}
	authority = must(x509.ParseCertificate(must(x509.CreateCertificate(rand.Reader, &template, &template, authorityKey.Public(), authorityKey))))
	template.Subject.CommonName, template.IsCA, template.KeyUsage = name, false, usage
	return must(x509.ParseCertificate(must(x509.CreateCertificate(rand.Reader, &template, authority, key.Public(), authorityKey)))), authority
}

func bundle(key crypto.Signer, usage x509.KeyUsage) []byte {
	own, authority := issue("Notary Ltd", key, usage)
	return must(pkcs12.Modern.Encode(key, own, []*x509.Certificate{authority}, "hasło"))
}

func wantSealed(t *testing.T, path string) {
	t.Helper()
	wantText(t, poppler(t, "pdfsig", "-nocert", path),
		"Signature Type: ETSI.CAdES.detached", "- Total document signed", "Signature Validation: Signature is Valid.")
}

func TestSealsArePAdES(t *testing.T) {
	for _, test := range []struct {
		holder string
		seal   *Seal
	}{
		{"Countersign platform seal", must(LoadSeal(must(GenerateSeal(issuedAt))))},
		{"Notary Ltd", must(LoadPKCS12(bundle(must(rsa.GenerateKey(rand.Reader, 2048)), x509.KeyUsageContentCommitment), "hasło"))},
		{"Notary Ltd", must(LoadPKCS12(bundle(must(ecdsa.GenerateKey(elliptic.P384(), rand.Reader)), 0), "hasło"))},
	} {
		f := newFixture().sign("A")
		f.options.Seal = test.seal
		path := f.save(t)
		wantSealed(t, path)
		file := must(os.ReadFile(path))
		if got := must(f.verify(file)).SealedBy; got != test.holder {
			t.Errorf("sealed by %q, want %q", got, test.holder)
		}
		var value asn1.RawValue
		must(asn1.Unmarshal(sealOf(file), &value))
		var attributes []string
		for _, attribute := range must(pkcs7.Parse(value.FullBytes)).Signers[0].AuthenticatedAttributes {
			attributes = append(attributes, attribute.Type.String())
		}
		if want := []string{"1.2.840.113549.1.9.3", "1.2.840.113549.1.9.4", "1.2.840.113549.1.9.16.2.47"}; !slices.Equal(attributes, want) {
			t.Errorf("the signed attributes are %v, want %v", attributes, want)
		}
	}
}

func TestUnusableSealsAreNamed(t *testing.T) {
	good := bundle(newKey(), 0)
	for words, file := range map[string][]byte{
		"not PKCS#12":            good[:len(good)/2],
		"must be RSA or ECDSA":   bundle(ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize)), 0),
		"has 1024 bits":          bundle(must(rsa.GenerateKey(rand.Reader, 1024)), 0),
		"does not allow signing": bundle(newKey(), x509.KeyUsageKeyAgreement),
	} {
		_, err := LoadPKCS12(file, "hasło")
		wantError(t, err, words)
	}
	_, err := LoadPKCS12(good, "wrong")
	wantError(t, err, "password")

	key, certificate := pem.Decode(must(GenerateSeal(issuedAt)))
	_, foreign := pem.Decode(must(GenerateSeal(issuedAt)))
	for words, text := range map[string][]byte{
		"no PRIVATE KEY":             certificate,
		"no certificate for its key": append(pem.EncodeToMemory(key), foreign...),
		"is damaged":                 pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: key.Bytes}),
	} {
		_, err := LoadSeal(text)
		wantError(t, err, words)
	}
	f := newFixture()
	f.options.Seal = must(LoadSeal(slices.Concat(foreign, certificate, pem.EncodeToMemory(key))))
	wantSealed(t, f.save(t))
}
