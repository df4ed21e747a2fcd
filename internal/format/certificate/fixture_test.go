package certificate

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"iter"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/format/proof"
)

var issuedAt = time.Date(2026, 3, 4, 12, 0, 0, 0, time.UTC)

// fixture is one organization with one document, and the signatures in its log.
type fixture struct {
	options  Options
	subject  Subject
	original []byte
	signer   *proof.Signer
	tree     proof.Tree
	stored   map[int64][]byte
	entries  []Entry
}

func newFixture() *fixture {
	signerKey, _, err := proof.GenerateKey("countersign/0195a3c2-7b1e-7c55-9d0a-3f6f1b2c4d5e")
	if err != nil {
		panic(err)
	}
	f := &fixture{signer: must(proof.NewSigner(signerKey)), stored: map[int64][]byte{}}
	f.options = Options{Seal: must(LoadSeal(must(GenerateSeal(issuedAt)))), Now: issuedAt, Vouch: f.signer.SignStatement}
	f.subject = Subject{
		Organization: "Wspólnota Mieszkaniowa Łąkowa 7", VerifierKey: f.signer.VerifierKey(), Title: "Minutes of the annual meeting",
		DocumentID: "0195a3c2-0000-7000-8000-00000000000d", VersionID: "0195a3c2-0000-7000-8000-00000000000e", VersionNumber: 2,
		FileName: "Umowa najmu – Łódź.pdf", ContentType: "application/pdf", SigningStatus: "SIGNED", IsComplete: true,
	}
	f.setOriginal([]byte("%PDF-1.4\r\n\x00\xff\nendstream\nendobj\nstartxref\n9\n%%EOF\n"))
	return f
}

func (f *fixture) setOriginal(content []byte) {
	f.original, f.subject.Checksum = content, fmt.Sprintf("%x", sha256.Sum256(content))
}

// sign logs a signature made by clicking, after any edits to it.
func (f *fixture) sign(name string, edits ...func(*proof.SignatureRecord, *Entry)) *fixture {
	index := f.tree.Size()
	record := proof.SignatureRecord{
		SignatureID: fmt.Sprintf("0195a3c2-0001-7000-8000-%012d", index), SignerID: fmt.Sprintf("0195a3c2-0002-7000-8000-%012d", index),
		DocumentID: f.subject.DocumentID, VersionID: f.subject.VersionID, VersionNumber: 2, Checksum: f.subject.Checksum,
		SignerName: name, Method: "IN_APP", Type: "CLICK", SignedAt: "2026-03-03T09:15:27.120Z", IPAddress: "203.0.113.7",
		Authentication: "EMAIL_LINK", ConsentText: "I have read the minutes and agree to sign them electronically.", Salt: "c2FsdA",
	}
	var entry Entry
	for _, edit := range edits {
		edit(&record, &entry)
	}
	record.DataSHA256 = proof.DataHash(entry.Data)
	record.Hash = proof.SignatureHash(record.Checksum, record.SignerID, record.SignedAt, record.IPAddress)
	text := record.Marshal()
	f.stored[index] = f.tree.Append(sha256.Sum256([]byte(text)))
	hashes := must(proof.Inclusion(index, index+1, func([]int64) (map[int64][]byte, error) { return f.stored, nil }))
	entry.Receipt = proof.Receipt{Record: text, Index: index, Hashes: hashes, Checkpoint: must(f.signer.Sign(&f.tree))}
	f.entries = append(f.entries, entry)
	return f
}

func by(kind, data string) func(*proof.SignatureRecord, *Entry) {
	return func(r *proof.SignatureRecord, e *Entry) { r.Type, e.Data = kind, data }
}

func onPaper(r *proof.SignatureRecord, e *Entry) {
	r.Method, r.Type, r.IPAddress, r.Authentication = "MANUAL_PAPER", "", "", ""
	r.SignedOn, r.RecordedBy, e.RecordedByName = "2026-02-27", "0195a3c2-0003-7000-8000-000000000000", "Marta Nowak"
}

func (f *fixture) all() iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		for _, entry := range f.entries {
			if !yield(entry, nil) {
				return
			}
		}
	}
}

func (f *fixture) write() ([]byte, error) {
	subject := f.subject
	if f.original != nil {
		subject.Original = bytes.NewReader(f.original)
	}
	var out bytes.Buffer
	err := Write(context.Background(), &out, f.options, subject, f.all())
	return out.Bytes(), err
}

func (f *fixture) verify(file []byte) (Verified, error) {
	return Verify(bytes.NewReader(file), int64(len(file)), f.subject.VerifierKey)
}

// save writes a certificate that verifies, and returns its path.
func (f *fixture) save(t *testing.T) string {
	t.Helper()
	file, err := f.write()
	if err == nil {
		_, err = f.verify(file)
	}
	path := filepath.Join(t.TempDir(), "certificate.pdf")
	if err == nil {
		err = os.WriteFile(path, file, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// poppler runs one of the tools of poppler-utils, which must have no complaint about the file.
func poppler(t *testing.T, tool string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), tool, args...)
	command.Env, command.Stderr = append(os.Environ(), "LC_ALL=C.UTF-8"), &complaints
	out, err := command.Output()
	if err != nil || strings.Contains(complaints.String(), "Syntax") {
		t.Fatalf("%s (from poppler-utils): %v\n%s%s", tool, err, out, &complaints)
	}
	return string(out)
}

func (f *fixture) text(t *testing.T) string {
	t.Helper()
	return poppler(t, "pdftotext", "-layout", f.save(t), "-")
}

// scribble is a line of ink on a clear ground.
func scribble(width, height int, ink color.Color) string {
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	for step := range 8 * width {
		t := float64(step) / float64(8*width)
		x, y := int(float64(width)*(0.1+0.8*t+0.06*math.Cos(40*t))), int(float64(height)*(0.5+0.4*(1-t)*math.Sin(40*t)))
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

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got error %v, want one that says %q", err, words)
	}
}

func wantText(t *testing.T, text string, phrases ...string) {
	t.Helper()
	text = strings.Join(strings.Fields(text), " ")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is missing from:\n%.4000s", phrase, text)
		}
	}
}
