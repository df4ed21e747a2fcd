package stamp

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/platform/testtool"
)

// pyHanko judges what a later revision did to a signature, where pdfsig checks only digests.
func pyHanko(t *testing.T, args ...string) string {
	t.Helper()
	return run(t, testtool.Find(t, "pyhanko/bin/pyhanko"), args...)
}

// pemFiles saves the key and the certificate of the fixture's seal.
func (f *fixture) pemFiles(t *testing.T) (key, certificate string) {
	split := bytes.Index(f.sealPEM, []byte("-----BEGIN CERTIFICATE"))
	return saveFile(t, "key.pem", f.sealPEM[:split]), saveFile(t, "certificate.pem", f.sealPEM[split:])
}

// wantOneSoundSignature wants it to be by the fixture's seal, and to cover the whole file.
func (f *fixture) wantOneSoundSignature(t *testing.T, path string) {
	t.Helper()
	_, certificate := f.pemFiles(t)
	verdict := pyHanko(t, "sign", "validate", "--no-revocation-check", "--trust-replace", "--trust", certificate, path)
	if strings.Count(verdict, "\n") != 1 || !strings.Contains(verdict, "INTACT:TRUSTED,UNTOUCHED") {
		t.Errorf("pyHanko says: %s", verdict)
	}
}

func TestAnEarlierSignatureIsNotSpoiled(t *testing.T) {
	for name, flags := range map[string][]string{"signed": nil, "certified": {"--certify"}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			notary := newFixture("", nil)
			key, certificate := notary.pemFiles(t)
			signed := filepath.Join(t.TempDir(), "signed.pdf")
			args := append([]string{"sign", "addsig", "--field", "1/100,100,400,160/Notary"}, flags...)
			pyHanko(t, append(args, "pemder", "--no-pass", "--key", key, "--cert", certificate,
				saveFile(t, "plain.pdf", samplefiles.PDF("Deed", "The terms.")), signed)...)

			mark := Mark{Text: "Marked", Areas: []Area{areaAt(1, a4, 100, 300, 100, 20)}}
			f := signedFixture(typePDF, must(os.ReadFile(signed)), mark)
			path := f.save(t)

			wantText(t, textOfPage(t, path, 1), "The terms.", "Marked", "Digitally signed by")
			wantText(t, textOf(t, path), "has digital signatures of its own", "attached, untouched")
			f.wantOneSoundSignature(t, path)
			notary.wantOneSoundSignature(t, saveFile(t, "attached.pdf", attachmentsOf(t, path)["lease.pdf"]))
		})
	}
}

func TestPyHankoAcceptsARevision(t *testing.T) {
	plain := samplefiles.LeaseFormPDF()
	packed := run(t, "qpdf", "--object-streams=generate", saveFile(t, "plain.pdf", plain), "-")
	for name, original := range map[string][]byte{"table": plain, "stream": []byte(packed)} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := signedFixture(typePDF, original)
			path := f.save(t)
			wantText(t, textOf(t, path), "Ana Ruiz", "begins with the signed file")
			f.wantOneSoundSignature(t, path)
		})
	}
}
