package verification_test

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/digitorus/pkcs7"
	"github.com/jackc/pgx/v5/pgconn"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

func TestPostgreSQLKeepsSignaturesAndEvents(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	db := f.Superuser()
	const integrityViolation, insufficientPrivilege = "23000", "42501"
	asSuperuser := `reset role`
	asAdmin := `call act_as('` + f.Admin.ID + `')`
	asSystem := `set local role countersign_system; ` +
		`set local countersign.organization = '` + f.Admin.OrganizationID + `'`

	for setRole, code := range map[string]string{
		asSuperuser: integrityViolation,
		asAdmin:     insufficientPrivilege,
		asSystem:    insufficientPrivilege,
	} {
		for _, statement := range []string{
			`update signatures set consent_text = 'Other words.'`, `delete from signatures`, `truncate signatures cascade`,
			`update events set type = 'other'`, `delete from events`, `truncate events`,
		} {
			_, err := db.Exec(t.Context(), setRole+"; "+statement)
			if failure, ok := errors.AsType[*pgconn.PgError](err); !ok || failure.Code != code {
				t.Errorf("%s; %s gave %v, want %s", setRole, statement, err, code)
			}
		}
	}
}

// signDigitally adds a signature over the whole of a PDF, as its object number. fields are those of all its signatures.
func signDigitally(pdf []byte, number int, fields string) []byte {
	placeholder := "<" + strings.Repeat("0", 4096) + ">"
	revise := func(start, end, size int) []byte {
		catalog := "<</Type/Catalog /Pages 2 0 R /AcroForm<</SigFlags 3 /Fields[" + fields + "]>>>>"
		field := fmt.Sprintf("<</Type/Annot /Subtype/Widget /Rect[0 0 0 0] /FT/Sig /T(%d)"+
			" /V<</Type/Sig /Filter/Adobe.PPKLite /SubFilter/adbe.pkcs7.detached"+
			" /ByteRange[0 %08d %08d %08d] /Contents%s>>>>", number, start, end, size-end, placeholder)
		return samplefiles.Revise(pdf, map[int]string{1: catalog, number: field})
	}

	// The numbers have a fixed width, so a draft shows where the signature will be.
	draft := revise(0, 0, 0)
	start := bytes.LastIndex(draft, []byte(placeholder))
	end := start + len(placeholder)
	revised := revise(start, end, len(draft))

	cms := signDetached(slices.Concat(revised[:start], revised[end:]))
	hex.Encode(revised[start+1:], cms)
	return revised
}

// signDetached signs with a new key, and with a library other than the product's own code.
func signDetached(content []byte) []byte {
	key := must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))
	template := &x509.Certificate{
		Subject:   pkix.Name{CommonName: "Notary"},
		NotBefore: time.Now().Add(-time.Hour),
		NotAfter:  time.Now().Add(time.Hour),
	}
	der := must(x509.CreateCertificate(rand.Reader, template, template, key.Public(), key))

	cms := must(pkcs7.NewSignedData(content))
	cms.SetDigestAlgorithm(pkcs7.OIDDigestAlgorithmSHA256)
	if err := cms.AddSigner(must(x509.ParseCertificate(der)), key, pkcs7.SignerInfoConfig{}); err != nil {
		panic(err)
	}
	cms.Detach()
	return must(cms.Finish())
}

func TestAFilesOwnDigitalSignaturesSurvive(t *testing.T) {
	t.Parallel()
	signedOnce := signDigitally(samplefiles.ScanPDF(), 5, "5 0 R")
	signedTwice := signDigitally(signedOnce, 6, "5 0 R 6 0 R")

	admin := Start(t).Admin
	d := admin.Publish("Deed", Vars{"uploadId": admin.Upload("deed.pdf", signedTwice)})
	admin.Ask(d, []Vars{{"userId": admin.ID}})
	admin.Sign(d)

	certificate := download(t, admin.Version(d, `certificate { url }`))
	_, folder := runPoppler(t, certificate, "pdfdetach", "-saveall", "in.pdf")
	attached := must(os.ReadFile(filepath.Join(folder, "deed.pdf")))
	downloaded := download(t, admin.Version(d, `file { download { url } }`).Get("file"))

	for _, pdf := range [][]byte{downloaded, attached} {
		output, _ := runPoppler(t, pdf, "pdfsig", "-nocert", "in.pdf")
		if strings.Count(output, "Signature is Valid") != 2 || !strings.Contains(output, "- Total document signed") {
			t.Errorf("pdfsig says:\n%s", output)
		}
	}
}
