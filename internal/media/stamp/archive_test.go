package stamp

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/salvage"
	"github.com/countersign-io/countersign/internal/integration/revocation"
	"github.com/countersign-io/countersign/internal/integration/revocation/pkitest"
	"github.com/countersign-io/countersign/internal/integration/tsa"
)

func (f *fixture) sealedBy(t *testing.T, authority *pkitest.Authority) []byte {
	t.Helper()
	f.options.Seal = authority.Seal
	f.options.Timestamp = tsa.New(authority.TimestampURL)
	f.options.Validation = revocation.New(time.Now).Gather
	f.options.OnNotArchived = func(err error) { t.Error(err) }
	var out bytes.Buffer
	if err := f.writeTo(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestACopyIsLTAAndOthersCanRenewIt(t *testing.T) {
	annotated := samplefiles.Revise(samplefiles.ScanPDF(), map[int]string{
		1: "<</Type/Catalog /Pages 2 0 R /Lang<FEFF00650073>>>",
		3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Annots 5 0 R /UserUnit 1.50 /Own#20Key(a\\051\\\\b)>>",
		5: "[<</Type/Annot /Subtype/Text /Rect[1 1 9.5 9] /Contents<FEFF00F12013>>>]",
	})
	packed := run(t, "qpdf", "--object-streams=generate", saveFile(t, "plain.pdf", samplefiles.LeaseFormPDF()), "-")
	for name, f := range map[string]*fixture{
		"table":    signedFixture(typePDF, annotated),
		"stream":   signedFixture(typePDF, []byte(packed)),
		"new file": signedFixture("image/png", samplefiles.PNG(200, 100)),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			authority := pkitest.Start(t, pkitest.CRL)
			f.copy.Title = "Contrato – año 2026"
			path := saveFile(t, "copy.pdf", f.sealedBy(t, authority))
			run(t, "qpdf", "--check", path)
			if verdict, err := authority.ValidateLTA(t, path); err != nil {
				t.Errorf("pyHanko says: %s", verdict)
			}

			authority.PyHanko(t, "ltaupdate", "--timestamp-url", authority.TimestampURL, path)
			verified, err := f.verify(must(os.ReadFile(path)))
			if err != nil || len(verified.Additions.Timestamps) != 2 {
				t.Errorf("after pyHanko's time-stamp: %+v, %v", verified.Additions, err)
			}
		})
	}
}

// The missing object could be appended after the seal, as if it were validation data.
func TestAFileThatRefersToALaterObjectIsWrittenAnew(t *testing.T) {
	original := samplefiles.Revise(samplefiles.ScanPDF(), map[int]string{
		3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Resources 5 0 R>>",
		5: "<</XObject<</Later 900 0 R>>>>",
	})
	path := signedFixture(typePDF, original).save(t)
	wantText(t, textOf(t, path), "cannot be added to")
}

func TestReceiptsAreFoundInACopyThatWasSavedAgain(t *testing.T) {
	f := newFixture("text/plain", []byte("The terms.")).
		sign("Marta Nowak", "CLICK", Signer{}).sign("Ana Ruiz", "CLICK", Signer{}).issueReceipts()
	path := f.save(t)
	packed := []byte(run(t, "qpdf", "--object-streams=generate", "--linearize", path, "-"))
	plain := []byte(run(t, "qpdf", "--stream-data=uncompress", path, "-"))

	for _, test := range []struct {
		file []byte
		want []string
	}{
		{packed, []string{"Ana Ruiz", "Marta Nowak"}},
		{[]byte(run(t, "qpdf", "--qdf", path, "-")), []string{"Ana Ruiz", "Marta Nowak"}},
		{bytes.ReplaceAll(plain, []byte("Ana Ruiz"), []byte("Eva Ruiz")), []string{"Marta Nowak", "altered"}},
	} {
		_, err := f.verify(test.file)
		wantError(t, err, "does not end with its seal")

		var got []string
		found := must(salvage.Search(bytes.NewReader(test.file), int64(len(test.file)), f.copy.VerifierKey))
		for _, receipt := range found.Receipts {
			if strings.Contains(fmt.Sprint(receipt.Err), "was altered") {
				got = append(got, "altered")
			} else {
				got = append(got, receipt.Signature.SignerName)
			}
		}
		slices.Sort(got)
		if !slices.Equal(got, test.want) {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
