package certificate

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/asn1"
	"encoding/pem"
	"os"
	"slices"
	"testing"

	"github.com/digitorus/pkcs7"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
)

func wantSealed(t *testing.T, path string) {
	t.Helper()
	wantText(t, runPoppler(t, "pdfsig", "-nocert", path),
		"Signature Type: ETSI.CAdES.detached", "- Total document signed", "Signature Validation: Signature is Valid.")
}

func operatorSeal(key crypto.Signer, usage x509.KeyUsage) *pades.Seal {
	return must(pades.LoadPKCS12(padestest.PKCS12(key, usage), padestest.Password))
}

// signedAttributeTypes reads a file's seal with a library that did not write it.
func signedAttributeTypes(file []byte) []string {
	var unpadded asn1.RawValue
	must(asn1.Unmarshal(paddedSeal(file), &unpadded))

	var types []string
	for _, attribute := range must(pkcs7.Parse(unpadded.FullBytes)).Signers[0].AuthenticatedAttributes {
		types = append(types, attribute.Type.String())
	}
	return types
}

func TestSealsArePAdES(t *testing.T) {
	// Content type, message digest and signing certificate, but no signing time.
	wantAttributes := []string{"1.2.840.113549.1.9.3", "1.2.840.113549.1.9.4", "1.2.840.113549.1.9.16.2.47"}

	for _, test := range []struct {
		holder string
		seal   *pades.Seal
	}{
		{"Countersign platform seal", newSeal()},
		{padestest.Holder, operatorSeal(must(rsa.GenerateKey(rand.Reader, 2048)), x509.KeyUsageContentCommitment)},
		{padestest.Holder, operatorSeal(must(ecdsa.GenerateKey(elliptic.P384(), rand.Reader)), 0)},
	} {
		f := newFixture().sign("A")
		f.options.Seal = test.seal
		path := f.save(t)
		wantSealed(t, path)

		file := must(os.ReadFile(path))
		if got := must(f.verify(file)).SealedBy; got != test.holder {
			t.Errorf("sealed by %q, want %q", got, test.holder)
		}
		if got := signedAttributeTypes(file); !slices.Equal(got, wantAttributes) {
			t.Errorf("the signed attributes are %v, want %v", got, wantAttributes)
		}
	}
}

func TestASealsPEMBlocksMayComeInAnyOrder(t *testing.T) {
	key, certificate := pem.Decode(must(pades.GenerateSeal(issuedAt)))
	_, otherCertificate := pem.Decode(must(pades.GenerateSeal(issuedAt)))

	f := newFixture()
	f.options.Seal = must(pades.LoadSeal(slices.Concat(otherCertificate, certificate, pem.EncodeToMemory(key))))
	wantSealed(t, f.save(t))
}
