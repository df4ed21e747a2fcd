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
	s := newSigned(t)
	db := s.Superuser()
	for as, code := range map[string]string{
		`reset role`:                        "23000",
		`call act_as('` + s.Admin.ID + `')`: "42501",
		`set local role countersign_system; set local countersign.organization = '` + s.Admin.OrganizationID + `'`: "42501",
	} {
		for _, statement := range []string{
			`update signatures set consent_text = 'Other words.'`, `delete from signatures`, `truncate signatures`,
			`update events set type = 'other'`, `delete from events`, `truncate events`,
		} {
			_, err := db.Exec(t.Context(), as+"; "+statement)
			if failure, ok := errors.AsType[*pgconn.PgError](err); !ok || failure.Code != code {
				t.Errorf("%s; %s gave %v, want %s", as, statement, err, code)
			}
		}
	}
}

// signDigitally adds a signature over the whole of a PDF, as its object number. fields are those of all its signatures.
func signDigitally(pdf []byte, number int, fields string) []byte {
	key := must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))
	template := &x509.Certificate{Subject: pkix.Name{CommonName: "Notary"}, NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().Add(time.Hour)}
	holder := must(x509.ParseCertificate(must(x509.CreateCertificate(rand.Reader, template, template, key.Public(), key))))

	room := "<" + strings.Repeat("0", 4096) + ">"
	revise := func(start, end, size int) []byte {
		return samplefiles.Revise(pdf, map[int]string{
			1: "<</Type/Catalog /Pages 2 0 R /AcroForm<</SigFlags 3 /Fields[" + fields + "]>>>>",
			number: fmt.Sprintf("<</Type/Annot /Subtype/Widget /Rect[0 0 0 0] /FT/Sig /T(%d) /V<</Type/Sig /Filter/Adobe.PPKLite /SubFilter/adbe.pkcs7.detached"+
				" /ByteRange[0 %08d %08d %08d] /Contents%s>>>>", number, start, end, size-end, room),
		})
	}
	draft := revise(0, 0, 0)
	start := bytes.LastIndex(draft, []byte(room))
	revised := revise(start, start+len(room), len(draft))
	signature := must(pkcs7.NewSignedData(slices.Concat(revised[:start], revised[start+len(room):])))
	signature.SetDigestAlgorithm(pkcs7.OIDDigestAlgorithmSHA256)
	if err := signature.AddSigner(holder, key, pkcs7.SignerInfoConfig{}); err != nil {
		panic(err)
	}
	signature.Detach()
	hex.Encode(revised[start+1:], must(signature.Finish()))
	return revised
}

func TestAFilesOwnDigitalSignaturesSurvive(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	d := admin.Publish("Deed", Vars{"uploadId": admin.Upload("deed.pdf", signDigitally(signDigitally(samplefiles.ScanPDF(), 5, "5 0 R"), 6, "5 0 R 6 0 R"))})
	admin.Ask(d, []Vars{{"userId": admin.ID}})
	admin.Sign(d)
	_, folder := poppler(t, download(t, admin.Version(d, `certificate { url }`)), "pdfdetach", "-saveall", "in.pdf")
	for _, pdf := range [][]byte{download(t, admin.Version(d, `file { download { url } }`).Get("file")), must(os.ReadFile(filepath.Join(folder, "deed.pdf")))} {
		if said, _ := poppler(t, pdf, "pdfsig", "-nocert", "in.pdf"); strings.Count(said, "Signature is Valid") != 2 || !strings.Contains(said, "- Total document signed") {
			t.Errorf("pdfsig says:\n%s", said)
		}
	}
}
