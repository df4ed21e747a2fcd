package stamp

import (
	"bytes"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

// fixture is one organization with one file, and the signatures in its log.
type fixture struct {
	options  certificate.Options
	sealPEM  []byte
	original []byte
	source   Source
	copy     Copy
	log      *proof.Signer
	signers  []Signer
	records  []proof.SignatureRecord
}

func newFixture(contentType string, original []byte) *fixture {
	logKey, _, err := note.GenerateKey(rand.Reader, "countersign/0195a3c2-7b1e-7c55-9d0a-3f6f1b2c4d5e")
	if err != nil {
		panic(err)
	}
	log := must(proof.NewSigner(logKey))
	sealPEM := must(pades.GenerateSeal(time.Now()))
	seal := must(pades.LoadSeal(sealPEM))

	return &fixture{
		options:  certificate.Options{Seal: seal, Now: time.Now(), SignStatement: log.SignStatement},
		sealPEM:  sealPEM,
		original: original,
		source:   sourceOf(contentType, original),
		log:      log,
		copy: Copy{
			Organization:  "Wspólnota Mieszkaniowa Łąkowa 7",
			VerifierKey:   log.VerifierKey(),
			Title:         "Lease of flat 12",
			DocumentID:    "0195a3c2-0000-7000-8000-00000000000d",
			VersionID:     "0195a3c2-0000-7000-8000-00000000000e",
			VersionNumber: 2,
			SigningStatus: "SIGNED",
			TimeZone:      time.FixedZone("CET", 3600),
			IsComplete:    true,
		},
	}
}

// sign adds a signature of a type such as CLICK.
func (f *fixture) sign(name, signatureType string, signer Signer) *fixture {
	record := proof.SignatureRecord{
		SignatureID:    fmt.Sprintf("0195a3c2-0001-7000-8000-%012d", len(f.records)),
		SignerID:       fmt.Sprintf("0195a3c2-0002-7000-8000-%012d", len(f.records)),
		DocumentID:     f.copy.DocumentID,
		VersionID:      f.copy.VersionID,
		VersionNumber:  2,
		Checksum:       f.source.Checksum,
		SignerName:     name,
		Method:         "IN_APP",
		Type:           signatureType,
		DataSHA256:     proof.DataHash(signer.Data),
		SignedAt:       "2026-03-03T23:15:27.120Z",
		Authentication: "EMAIL_LINK",
		ConsentText:    "I have read the lease and agree to sign it electronically.",
		Salt:           "c2FsdA",
	}
	record.Hash = proof.SignatureHash(record.Checksum, record.SignerID, record.SignedAt, "")
	f.records = append(f.records, record)
	f.signers = append(f.signers, signer)
	return f
}

// issueReceipts logs the signatures, and gives them to the copy.
func (f *fixture) issueReceipts() *fixture {
	var tree proof.Tree
	stored := map[int64][]byte{}
	for i, record := range f.records {
		stored[int64(i)] = tree.Append(sha256.Sum256([]byte(record.Marshal())))
	}
	checkpoint := must(f.log.Sign(&tree))
	fetch := func([]int64) (map[int64][]byte, error) { return stored, nil }
	for i, record := range f.records {
		index := int64(i)
		hashes := must(proof.Inclusion(index, tree.Size(), fetch))
		f.signers[i].Receipt = proof.Receipt{Record: record.Marshal(), Index: index, Hashes: hashes, Checkpoint: checkpoint}
	}

	f.copy.Signers = func(yield func(Signer, error) bool) {
		for _, signer := range f.signers {
			if !yield(signer, nil) {
				return
			}
		}
	}
	return f
}

// signedFixture has one signer.
func signedFixture(contentType string, original []byte, marks ...Mark) *fixture {
	f := newFixture(contentType, original).sign("Marta Nowak", "CLICK", Signer{}).issueReceipts()
	f.copy.Marks = marks
	return f
}

func (f *fixture) writeTo(ctx context.Context, out io.Writer) error {
	return stamper.Write(ctx, out, f.options, f.source, f.copy)
}

func (f *fixture) verify(file []byte) (signedcopy.Verified, error) {
	return signedcopy.Verify(bytes.NewReader(file), int64(len(file)), f.copy.VerifierKey)
}

// save writes a copy that passes Verify, qpdf and pdfsig, and returns its path.
func (f *fixture) save(t *testing.T) string {
	t.Helper()
	var out bytes.Buffer
	if err := f.writeTo(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	verified, err := f.verify(out.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	if len(verified.Records) != len(f.records) || !bytes.Equal(must(io.ReadAll(verified.Original)), f.original) {
		t.Errorf("the copy lacks a receipt or the original: %+v", verified)
	}

	path := saveFile(t, "copy.pdf", out.Bytes())
	run(t, "qpdf", "--check", path)
	signatures := run(t, "pdfsig", "-nocert", path)
	wantText(t, signatures, "Signature is Valid", "Total document signed")
	if strings.Contains(signatures, "Signature #2") {
		t.Errorf("the seal is not alone:\n%s", signatures)
	}
	return path
}

func saveFile(t testing.TB, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// run runs a program that scripts/need provides, which must have no complaint.
func run(t testing.TB, program string, args ...string) string {
	t.Helper()
	var stderr strings.Builder
	command := exec.CommandContext(t.Context(), program, args...)
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	command.Stderr = &stderr

	out, err := command.Output()
	if err != nil || strings.Contains(stderr.String(), "Syntax") {
		t.Fatalf("%s: %v\n%.2000s\n%s", program, err, out, &stderr)
	}
	return string(out)
}

func textOf(t *testing.T, path string) string { return run(t, "pdftotext", "-layout", path, "-") }

func textOfPage(t *testing.T, path string, page int) string {
	return run(t, "pdftotext", "-f", strconv.Itoa(page), "-l", strconv.Itoa(page), path, "-")
}

// word is in points from the top left of the page as it is shown.
type word struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// wordsOf returns the words of each page.
func wordsOf(t *testing.T, path string) [][]word {
	t.Helper()
	var listing struct {
		Pages []struct {
			Words []word `xml:"word"`
		} `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal([]byte(run(t, "pdftotext", "-bbox", "-cropbox", path, "-")), &listing); err != nil {
		t.Fatal(err)
	}
	var pages [][]word
	for _, page := range listing.Pages {
		pages = append(pages, page.Words)
	}
	return pages
}

// render draws a page with one pixel for each point.
func render(t *testing.T, path string, page int) image.Image {
	t.Helper()
	number := strconv.Itoa(page)
	file := run(t, "pdftoppm", "-png", "-r", "72", "-cropbox", "-f", number, "-l", number, path)
	return must(png.Decode(strings.NewReader(file)))
}

// darkBounds bounds the dark pixels within a rectangle.
func darkBounds(picture image.Image, within image.Rectangle) image.Rectangle {
	var bounds image.Rectangle
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			if gray, _ := color.GrayModel.Convert(picture.At(x, y)).(color.Gray); gray.Y < 160 {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bounds
}

// areaAt takes points from the top left of a page.
func areaAt(page int, size PageSize, left, top, width, height float64) Area {
	return Area{page, left / size.Width, top / size.Height, width / size.Width, height / size.Height}
}

// scribble is a line of ink on a transparent background.
func scribble(ink color.Color) []byte {
	const width, height = 600, 200
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	for step := range 8 * width {
		t := float64(step) / (8 * width)
		x := int(width * (0.1 + 0.8*t + 0.06*math.Cos(40*t)))
		y := int(height * (0.5 + 0.4*(1-t)*math.Sin(40*t)))
		for dot := range 36 {
			picture.Set(x+dot%6, y+dot/6, ink)
		}
	}
	return encodePNG(picture)
}

func encodePNG(picture image.Image) []byte {
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		panic(err)
	}
	return file.Bytes()
}

func drawn(file []byte) string { return base64.StdEncoding.EncodeToString(file) }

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
