package certificate

import (
	"bytes"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"iter"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/proof"
)

var issuedAt = padestest.Now

// fixture is one organization with one document, and the signatures in its log.
type fixture struct {
	options      Options
	subject      Subject
	original     []byte
	signer       *proof.Signer
	tree         proof.Tree
	storedHashes map[int64][]byte
	entries      []Entry
}

func newFixture() *fixture { return newFixtureFrom(rand.Reader) }

// newFixtureFrom makes the log's key from the given bytes.
func newFixtureFrom(keySeed io.Reader) *fixture {
	signerKey, _, err := note.GenerateKey(keySeed, "countersign/0195a3c2-7b1e-7c55-9d0a-3f6f1b2c4d5e")
	if err != nil {
		panic(err)
	}
	signer := must(proof.NewSigner(signerKey))

	f := &fixture{
		signer:       signer,
		storedHashes: map[int64][]byte{},
		options:      Options{Seal: newSeal(), Now: issuedAt, SignStatement: signer.SignStatement},
		subject: Subject{
			Organization:  "Wspólnota Mieszkaniowa Łąkowa 7",
			VerifierKey:   signer.VerifierKey(),
			Title:         "Minutes of the annual meeting",
			DocumentID:    "0195a3c2-0000-7000-8000-00000000000d",
			VersionID:     "0195a3c2-0000-7000-8000-00000000000e",
			VersionNumber: 2,
			FileName:      "Umowa najmu – Łódź.pdf",
			ContentType:   "application/pdf",
			SigningStatus: proof.StatusUnsigned,
			Request:       proof.RequestNone,
		},
	}
	f.setOriginal([]byte("%PDF-1.4\r\n\x00\xff\nendstream\nendobj\nstartxref\n9\n%%EOF\n"))
	return f
}

func newSeal() *pades.Seal { return must(pades.LoadSeal(must(pades.GenerateSeal(issuedAt)))) }

func (f *fixture) setOriginal(content []byte) {
	f.original = content
	f.subject.Checksum = fmt.Sprintf("%x", sha256.Sum256(content))
}

// signatureEdit changes a signature before it is logged.
type signatureEdit func(*proof.SignatureRecord, *Entry)

// sign logs a signature made by clicking, after any edits to it.
func (f *fixture) sign(name string, edits ...signatureEdit) *fixture {
	index := f.tree.Size()
	record := proof.SignatureRecord{
		SignatureID:    fmt.Sprintf("0195a3c2-0001-7000-8000-%012d", index),
		SignerID:       fmt.Sprintf("0195a3c2-0002-7000-8000-%012d", index),
		DocumentID:     f.subject.DocumentID,
		VersionID:      f.subject.VersionID,
		VersionNumber:  2,
		Checksum:       f.subject.Checksum,
		SignerName:     name,
		Method:         "IN_APP",
		Type:           "CLICK",
		SignedAt:       "2026-03-03T09:15:27.120Z",
		IPAddress:      "203.0.113.7",
		Authentication: "EMAIL_LINK",
		ConsentText:    "I have read the minutes and agree to sign them electronically.",
		Salt:           "c2FsdA",
	}
	var entry Entry
	for _, edit := range edits {
		edit(&record, &entry)
	}
	record.DataSHA256 = proof.DataHash(entry.Data)
	record.Hash = proof.SignatureHash(record.Checksum, record.SignerID, record.SignedAt, record.IPAddress)

	f.subject.SigningStatus = proof.StatusSigned
	entry.Receipt = f.log(record.Marshal())
	f.entries = append(f.entries, entry)
	return f
}

// log adds a record to the log, and gives its proof.
func (f *fixture) log(text string) proof.Receipt {
	index := f.tree.Size()
	f.storedHashes[index] = f.tree.Append(sha256.Sum256([]byte(text)))
	fetch := func([]int64) (map[int64][]byte, error) { return f.storedHashes, nil }
	return proof.Receipt{
		Record:     text,
		Index:      index,
		Hashes:     must(proof.Inclusion(index, index+1, fetch)),
		Checkpoint: must(f.signer.Sign(&f.tree)),
	}
}

func typed(name string) signatureEdit {
	return func(record *proof.SignatureRecord, entry *Entry) {
		record.Type = "TYPE"
		entry.Data = name
	}
}

func drawn(base64PNG string) signatureEdit {
	return func(record *proof.SignatureRecord, entry *Entry) {
		record.Type = "DRAW"
		entry.Data = base64PNG
	}
}

func onPaper(record *proof.SignatureRecord, entry *Entry) {
	record.Method = "MANUAL_PAPER"
	record.Type = ""
	record.IPAddress = ""
	record.Authentication = ""
	record.SignedOn = "2026-02-27"
	record.RecordedBy = "0195a3c2-0003-7000-8000-000000000000"
	entry.RecordedByName = "Marta Nowak"
}

func (f *fixture) allEntries() iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		for _, entry := range f.entries {
			if !yield(entry, nil) {
				return
			}
		}
	}
}

// write returns what was written even after an error.
func (f *fixture) write() ([]byte, error) {
	subject := f.subject
	if f.original != nil {
		subject.Original = bytes.NewReader(f.original)
	}
	var out bytes.Buffer
	err := Write(context.Background(), &out, f.options, subject, f.allEntries())
	return out.Bytes(), err
}

func (f *fixture) verify(file []byte) (Verified, error) {
	return Verify(bytes.NewReader(file), int64(len(file)), f.subject.VerifierKey)
}

// save writes a certificate that verifies, and returns its path.
func (f *fixture) save(t *testing.T) string {
	t.Helper()
	file, err := f.write()
	if err != nil {
		t.Fatal(err)
	}
	if _, err := f.verify(file); err != nil {
		t.Fatal(err)
	}

	path := filepath.Join(t.TempDir(), "certificate.pdf")
	if err := os.WriteFile(path, file, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// text is what the certificate's pages say.
func (f *fixture) text(t *testing.T) string {
	t.Helper()
	return runPoppler(t, "pdftotext", "-layout", f.save(t), "-")
}

// attachmentsOnly is a PDF with the original and the first receipt, unchecked and unsealed, and its table's offset.
func (f *fixture) attachmentsOnly() (file []byte, tableOffset int64) {
	var out bytes.Buffer
	w := newWriter(&out, f.subject)
	w.document.Attach(pdf.Attachment{
		Key:       "original",
		Role:      roleOriginal,
		Name:      "a",
		MediaType: "text/plain",
		Content:   bytes.NewReader(f.original),
	})
	if err := w.attachReceipt(1, f.entries[0].Receipt); err != nil {
		panic(err)
	}

	tableOffset = w.file.Offset()
	if err := w.file.Close(pdf.Trailer{}); err != nil {
		panic(err)
	}
	return out.Bytes(), tableOffset
}

func readerOf(file []byte) *pdf.Reader { return pdf.NewReader(bytes.NewReader(file), int64(len(file))) }

func endingOf(file []byte) *pades.Ending { return must(pades.ReadEnding(readerOf(file), voucherSize)) }

// sealDigits is the part of the file that holds the seal in hex.
func sealDigits(file []byte) []byte {
	ending := endingOf(file)
	return file[ending.SignatureStart+1 : ending.SignatureEnd-1]
}

func paddedSeal(file []byte) []byte { return must(hex.DecodeString(string(sealDigits(file)))) }

func sealedDigest(file []byte) []byte {
	ending := endingOf(file)
	digest := sha256.Sum256(slices.Concat(file[:ending.SignatureStart], file[ending.SignatureEnd:]))
	return digest[:]
}

func sealOf(file []byte) pades.Signature {
	return must(pades.OpenSignature(paddedSeal(file), sealedDigest(file)))
}

// withSeal returns a copy of the file that has another seal.
func withSeal(file []byte, seal pades.Signature) []byte {
	file = slices.Clone(file)
	digits := sealDigits(file)
	copy(digits, fmt.Sprintf("%X%s", seal.Marshal(), bytes.Repeat([]byte("0"), len(digits))))
	return file
}

// runPoppler runs one of the tools of poppler-utils, which must have no complaint about the file.
func runPoppler(t *testing.T, tool string, args ...string) string {
	t.Helper()
	var stderr strings.Builder
	command := exec.CommandContext(t.Context(), tool, args...)
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	command.Stderr = &stderr

	out, err := command.Output()
	if err != nil || strings.Contains(stderr.String(), "Syntax") {
		t.Fatalf("%s (from poppler-utils): %v\n%s%s", tool, err, out, &stderr)
	}
	return string(out)
}

// scribble is a line of ink on a transparent background, as a base64 PNG.
func scribble(width, height int, ink color.Color) string {
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	for step := range 8 * width {
		t := float64(step) / float64(8*width)
		x := int(float64(width) * (0.1 + 0.8*t + 0.06*math.Cos(40*t)))
		y := int(float64(height) * (0.5 + 0.4*(1-t)*math.Sin(40*t)))
		for dot := range 16 {
			picture.Set(x+dot%4, y+dot/4, ink)
		}
	}

	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		panic(err)
	}
	return base64.StdEncoding.EncodeToString(file.Bytes())
}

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

// wantText ignores how the text is spaced and wrapped.
func wantText(t *testing.T, text string, phrases ...string) {
	t.Helper()
	text = strings.Join(strings.Fields(text), " ")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is missing from:\n%.4000s", phrase, text)
		}
	}
}
