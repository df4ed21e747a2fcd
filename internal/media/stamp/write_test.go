package stamp

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image/color"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

func leaseFixture(original []byte) *fixture {
	f := newFixture(typePDF, original).
		sign("Ana Ruiz", "DRAW", Signer{
			Data:   drawn(scribble(color.Black)),
			Party:  "Tenant",
			Values: []Value{{"Phone", "+48 600 100 200"}, {"Remarks", "The tap drips.\nThe door sticks."}},
		}).
		sign("佐藤花子", "TYPE", Signer{Data: "Hanako Sato", Party: "Landlord", UnitNames: []string{"Flat 12"}}).
		sign("Piotr Zając", "CLICK", Signer{IsDisputed: true}).
		issueReceipts()
	f.copy.Result = []string{"3 of 3 people signed."}
	f.copy.Presets = []Value{{"Deposit", "1,900"}}
	f.copy.Outcome = []byte(`{"result":"` + strings.Repeat("carried ", 1000) + `"}`)
	return f
}

// attachmentsOf returns what pdfdetach saves, by name.
func attachmentsOf(t *testing.T, path string) map[string][]byte {
	t.Helper()
	folder := t.TempDir()
	run(t, "pdfdetach", "-saveall", "-o", folder, path)
	files := map[string][]byte{}
	for _, entry := range must(os.ReadDir(folder)) {
		files[entry.Name()] = must(os.ReadFile(filepath.Join(folder, entry.Name())))
	}
	return files
}

func TestSheetsSayWhoWhenAndHow(t *testing.T) {
	f := leaseFixture(samplefiles.PDF("Lease", "The terms."))
	f.options.Timestamp = padestest.Authority()
	path := f.save(t)

	wantText(t, textOf(t, path),
		"The terms.", "Lease of flat 12", "Signed: the required", "3 of 3 people signed.", "3 signatures",
		"Ana Ruiz", "Tenant", "2026-03-04 00:15:27 CET", "Drew a signature; e-mail link", "Phone +48 600 100 200",
		"The door sticks.", "佐藤花子", "Hanako Sato", "Landlord · Flat 12", "This signature is disputed.", "Deposit 1,900",
		f.source.Checksum, f.copy.VerifierKey, "with a time-stamp", "Signature sheet 1 of 1")

	file := must(os.ReadFile(path))
	if !bytes.HasPrefix(file, f.original) {
		t.Error("the original is not the first revision")
	}
	files := attachmentsOf(t, path)
	if len(files) != 4 || !bytes.Equal(files["receipt-2.json"], f.signers[1].Receipt.Marshal()) {
		t.Errorf("got %d attachments, and receipt %s", len(files), files["receipt-2.json"])
	}
	if !bytes.Equal(files["outcome.json"], f.copy.Outcome) || !bytes.Equal(must(f.verify(file)).Outcome, f.copy.Outcome) {
		t.Error("the outcome is not attached as it was given")
	}
}

func TestManySignersAreATable(t *testing.T) {
	f := newFixture(typePDF, samplefiles.ScanPDF())
	for i := range 2 * maxCards {
		f.sign(fmt.Sprintf("Member %d", i+1), "TYPE", Signer{Data: "M", UnitNames: []string{"Flat 3"}})
	}
	f.signers[maxCards].Values = []Value{{"Vote", "Against"}}
	wantText(t, textOf(t, f.issueReceipts().save(t)),
		"120 signatures", "120 Member 120 Flat 3 2026-03-04 00:15:27 CET Typed a name; e-mail link",
		"Vote Against 62 Member 62", "Signature sheet 3 of 3")
}

func TestACopyOfOneSignerSaysSo(t *testing.T) {
	f := signedFixture(typePDF, samplefiles.ScanPDF())
	f.copy.IsComplete = false
	wantText(t, textOf(t, f.save(t)), "one signer's signature and values alone")
}

func TestAnOriginalThatCannotBeAddedToIsAttached(t *testing.T) {
	plain := samplefiles.PDF("Lease", "The terms.")
	lost := slices.Concat(plain[:bytes.LastIndex(plain, []byte("startxref"))], []byte("startxref\n12\n%%EOF\n"))
	withLength := func(length string) []byte {
		return regexp.MustCompile(`/Length \d\d`).ReplaceAll(samplefiles.LigaturePDF(), []byte("/Length "+length))
	}
	for name, test := range map[string]struct {
		contentType string
		original    []byte
		want        []string
	}{
		"encrypted": {typePDF, samplefiles.RestrictedPDF(), []string{"may not be copied", "file is encrypted"}},
		"preamble":  {typePDF, samplefiles.OffsetHeaderPDF(), []string{"has a preamble", "cannot be added to"}},
		"repaired":  {typePDF, lost, []string{"The terms.", "cannot be added to"}},
		"too short": {typePDF, withLength("20"), []string{"The mis", "cannot be added to"}},
		"too long":  {typePDF, withLength("90"), []string{"The mis", "cannot be added to"}},
		"photo":     {"image/jpeg", samplefiles.JPEG(200, 100, 6), []string{"is a picture"}},
		"picture":   {"image/png", samplefiles.PNG(200, 100), []string{"is a picture"}},
		"text":      {"text/plain", []byte("Caf\xe9\t(a) \\ b\r\n"), []string{"Café (a) \\ b", "is plain text"}},
		"password":  {typePDF, samplefiles.PasswordPDF(), []string{"because it has a password", "Page 1 Marked"}},
		"damaged":   {typePDF, []byte("%PDF-1.7\nendstream\nendobj\n"), []string{"because it is damaged"}},
		"other":     {"application/zip", []byte("PK\x03\x04"), []string{"because it is not a PDF"}},
		"empty":     {"text/plain", nil, []string{"because it is empty"}},
	} {
		t.Run(name, func(t *testing.T) {
			mark := Mark{Text: "Marked", Areas: []Area{{Page: 1, X: 0.5, Y: 0.5, Width: 0.2, Height: 0.05}}}
			f := signedFixture(test.contentType, test.original, mark)
			f.source.Name = "../receipt-1.json"
			path := f.save(t)

			wantText(t, textOf(t, path), test.want...)
			wantText(t, textOfPage(t, path, 1), "Marked")
			attached, isAttached := attachmentsOf(t, path)["_receipt-1.json"]
			if !isAttached || !bytes.Equal(attached, test.original) {
				t.Error("the original is not attached untouched")
			}
		})
	}
}

func TestTheOriginalsOwnAttachmentsStay(t *testing.T) {
	annex := saveFile(t, "annex.txt", []byte("The inventory."))
	original := run(t, "qpdf", saveFile(t, "a.pdf", samplefiles.ScanPDF()), "--add-attachment", annex, "--", "-")
	files := attachmentsOf(t, signedFixture(typePDF, []byte(original)).save(t))
	if string(files["annex.txt"]) != "The inventory." || files["receipt-1.json"] == nil {
		t.Errorf("got %q", files)
	}
}

func TestEveryPageOfATIFFIsShownAndTakesMarks(t *testing.T) {
	file := samplefiles.TIFFOf(samplefiles.JPEGPage(64, 32), samplefiles.CMYKPage(32, 64))
	onSecondPage := []Area{areaAt(2, PageSize{421, 842}, 50, 700, 150, 30)}
	path := signedFixture("image/tiff", file, Mark{Kind: Text, Text: "Elm Street", Areas: onSecondPage}).save(t)

	wantText(t, textOfPage(t, path, 2), "Elm Street")
	wantText(t, textOfPage(t, path, 3), "has pictures")
	if red, _, blue, _ := render(t, path, 2).At(20, 20).RGBA(); red < 2*blue {
		t.Errorf("the corner of the second page has %x of red and %x of blue", red, blue)
	}
}

func TestAFileThatExceedsTheLimitsIsOnlyAttached(t *testing.T) {
	// Its 100 megapixels take more memory than the limit, and the sheets far less.
	f := signedFixture("image/png", samplefiles.VastPNG(10_000))
	limited := New()
	defer limited.Close()
	limited.limits.MaxMemory = 400 << 20

	var out bytes.Buffer
	if err := limited.Write(t.Context(), &out, f.options, f.source, f.copy); err != nil {
		t.Fatal(err)
	}
	must(f.verify(out.Bytes()))
	wantText(t, textOf(t, saveFile(t, "copy.pdf", out.Bytes())), "not shown here, because it takes more than 400 MiB")
}

func TestNothingIsWrittenAfterAnError(t *testing.T) {
	errDown := errors.New("it is down")
	for want, spoil := range map[string]func(*fixture){
		"no longer has":             func(f *fixture) { f.source.Open = sourceOf(typePDF, bytes.ToLower(f.original)).Open },
		"another file or version":   func(f *fixture) { f.copy.VersionID = "other" },
		"that was logged":           func(f *fixture) { f.signers[0].Data = "Somebody else" },
		"signature 1 cannot be put": func(f *fixture) { f.signers[0].Receipt.Record += " " },
		"needs a seal":              func(f *fixture) { f.options.Seal = nil },
		"valid only from":           func(f *fixture) { f.options.Now = time.Unix(1, 0) },
		"does not vouch":            func(f *fixture) { f.options.SignStatement = newFixture("", nil).log.SignStatement },
		"read the signatures": func(f *fixture) {
			f.copy.Signers = func(yield func(Signer, error) bool) { yield(Signer{}, errDown) }
		},
		"send file: it is down": func(f *fixture) {
			f.source.Open = func() (io.ReadCloser, error) { return io.NopCloser(iotest.ErrReader(errDown)), nil }
		},
		"seal the signed copy": func(f *fixture) {
			f.options.Timestamp = func(context.Context, []byte) ([]byte, error) { return nil, errDown }
		},
	} {
		f := signedFixture(typePDF, samplefiles.ScanPDF())
		spoil(f)
		var out bytes.Buffer
		wantError(t, f.writeTo(t.Context(), &out), want)
		if out.Len() > 0 {
			t.Errorf("%s: %d bytes were written", want, out.Len())
		}
	}
}

func TestALargeFileThatChangesBetweenReadingsGetsNoSeal(t *testing.T) {
	f := signedFixture("application/zip", make([]byte, 17<<20))
	var out bytes.Buffer
	if err := f.writeTo(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	must(f.verify(out.Bytes()))

	open := f.source.Open
	readings := 0
	f.source.Open = func() (io.ReadCloser, error) {
		f.original[0] = byte(readings)
		readings++
		return open()
	}
	out.Reset()
	if err := f.writeTo(t.Context(), &out); !errors.Is(err, signedcopy.ErrChanged) {
		t.Errorf("got %v", err)
	}
	if bytes.Contains(out.Bytes(), []byte("/ByteRange")) {
		t.Error("the seal was written")
	}
}

func TestARedrawnPageFailsVerification(t *testing.T) {
	f := signedFixture(typePDF, samplefiles.ScanPDF())
	file := must(os.ReadFile(f.save(t)))
	redrawn := samplefiles.Revise(file, map[int]string{4: "<</Length 0>> stream\n\nendstream"})

	if !signedcopy.Is(bytes.NewReader(redrawn), int64(len(redrawn))) {
		t.Error("the copy is no longer known as one")
	}
	_, err := f.verify(redrawn)
	wantError(t, err, "does not end with its seal")
}
