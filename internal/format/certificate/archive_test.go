package certificate

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/integration/revocation"
	"github.com/countersign-io/countersign/internal/integration/revocation/pkitest"
	"github.com/countersign-io/countersign/internal/integration/tsa"
)

// timestampedBy gives a fixture whose seal is B-T, and what makes it B-LTA.
func timestampedBy(authority *pkitest.Authority) (*fixture, pades.Archiver) {
	archiver := pades.Archiver{Timestamp: tsa.New(authority.TimestampURL), Validation: revocation.New(time.Now).Gather}
	f := newFixture().sign("A")
	f.subject.Title = "Acta – año 2026"
	f.options.Seal = authority.Seal
	f.options.Timestamp = archiver.Timestamp
	return f, archiver
}

func addTimestamp(t *testing.T, archiver pades.Archiver, file []byte) []byte {
	t.Helper()
	extension, err := AddTimestamp(t.Context(), archiver, bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	return slices.Concat(file, extension)
}

func (f *fixture) wantTimestamps(t *testing.T, path string, count int) {
	t.Helper()
	verified, err := f.verify(must(os.ReadFile(path)))
	if err != nil || !verified.Additions.HasValidationData || len(verified.Additions.Timestamps) != count {
		t.Fatalf("got %+v, %v; want %d time-stamps", verified.Additions, err, count)
	}
}

func TestACertificateIsLTA(t *testing.T) {
	for name, status := range map[string]pkitest.Status{"CRL": pkitest.CRL, "OCSP": pkitest.OCSP} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			authority := pkitest.Start(t, status)
			f, archiver := timestampedBy(authority)
			f.options.Validation = archiver.Validation
			path := f.save(t)

			f.wantTimestamps(t, path, 1)
			if verdict, err := authority.ValidateLTA(t, path); err != nil {
				t.Errorf("pyHanko says: %s", verdict)
			}
		})
	}
}

func TestWeAndOthersTakeTurnsToRenew(t *testing.T) {
	t.Parallel()
	authority := pkitest.Start(t, pkitest.CRL)
	f, archiver := timestampedBy(authority)
	path := f.save(t)
	if _, err := authority.ValidateLTA(t, path); err == nil {
		t.Error("pyHanko takes B-T for B-LTA")
	}

	authority.PyHanko(t, "ltvfix", "--field", "Seal", path)
	f.wantTimestamps(t, path, 0)
	authority.PyHanko(t, "ltaupdate", "--timestamp-url", authority.TimestampURL, path)
	f.wantTimestamps(t, path, 1)

	renewed := addTimestamp(t, archiver, addTimestamp(t, archiver, must(os.ReadFile(path))))
	if err := os.WriteFile(path, renewed, 0o600); err != nil {
		t.Fatal(err)
	}
	f.wantTimestamps(t, path, 3)
	if verdict, err := authority.ValidateLTA(t, path); err != nil {
		t.Errorf("pyHanko says: %s", verdict)
	}
}

func TestWithoutValidationDataTheSealStaysAsItWas(t *testing.T) {
	authority := pkitest.Start(t, pkitest.CRL)
	authority.IsDown.Store(true)
	f, archiver := timestampedBy(authority)
	f.options.Validation = archiver.Validation
	var reason error
	f.options.OnNotArchived = func(err error) { reason = err }

	wantSealed(t, f.save(t))
	wantError(t, reason, "status 503")
}

// reviser appends revisions to a certificate, as another program might.
type reviser struct {
	file []byte
}

func (r reviser) last(pattern string) string {
	matches := regexp.MustCompile(pattern).FindAllSubmatch(r.file, -1)
	return string(matches[len(matches)-1][1])
}

func (r reviser) number(pattern string) int { return must(strconv.Atoi(r.last(pattern))) }

func (r reviser) object(number int) string {
	return r.last(fmt.Sprintf(`(?s)\n%d 0 obj\n(.*?)\nendobj`, number))
}

// with adds entries to the end of a dictionary.
func (r reviser) with(number int, entries string) string {
	return strings.TrimSuffix(r.object(number), ">>") + entries + ">>"
}

func (r reviser) revise(objects map[int]string) []byte {
	out := slices.Clone(r.file)
	table := "xref\n"
	size := r.number(`/Size (\d+)/Root`)
	for _, number := range slices.Sorted(maps.Keys(objects)) {
		table += fmt.Sprintf("%d 1\n%010d 00000 n \n", number, len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", number, objects[number])
		size = max(size, number+1)
	}
	return fmt.Appendf(out, "%strailer\n<</Size %d%s/Prev %s>>\nstartxref\n%d\n%%%%EOF\n",
		table, size, r.last(`(/Root \d+ 0 R/Info \d+ 0 R/ID\[<\w+><\w+>\])`), r.last(`startxref\n(\d+)`), len(out))
}

func TestNothingElseCanBeAppended(t *testing.T) {
	f, archiver := timestampedBy(pkitest.Start(t, pkitest.CRL))
	r := reviser{must(f.write())}
	catalog := r.number(`/Root (\d+)`)
	info := r.number(`/Info (\d+)`)
	page := r.number(`/P (\d+) 0 R>>`)
	content := r.number(`/Contents\[(\d+) 0 R \d+ 0 R\]/Annots`)
	next := r.number(`/Size (\d+)/Root`)

	stream := func(data string) string { return fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(data), data) }
	withItem := func(number int, item string) []byte {
		store := fmt.Sprintf("/DSS<</CRLs[%d 0 R]>>", number)
		return r.revise(map[int]string{catalog: r.with(catalog, store), number: item})
	}
	good := withItem(next, stream("\x30\x00"))
	if _, err := f.verify(good); err != nil {
		t.Fatal(err)
	}

	stamped := addTimestamp(t, archiver, r.file)
	// An edit keeps the length, and so the offsets.
	edit := func(file []byte, old, replacement string) []byte {
		at := bytes.LastIndex(file, []byte(old))
		return slices.Concat(file[:at], []byte(replacement), file[at+len(old):])
	}
	stampedPage := reviser{stamped}

	for _, test := range []struct {
		want string
		file []byte
	}{
		{"is neither", r.revise(map[int]string{content: stream("")})},
		{"is neither", r.revise(map[int]string{page: r.with(page, "/Rotate 90")})},
		{"is neither", r.revise(map[int]string{next: "<</Type/Annot>>"})},
		{"is neither", stampedPage.revise(map[int]string{page: stampedPage.with(page, "/Rotate 90")})},
		{"catalog was changed", r.revise(map[int]string{catalog: r.with(catalog, "/OpenAction<</S/JavaScript>>")})},
		{"catalog was changed", r.revise(map[int]string{catalog: r.with(catalog, "/Extensions 1 0 R")})},
		{"not repeated", r.revise(map[int]string{catalog: r.with(catalog, "/P#61ges 1 0 R")})},
		{"properties were changed", r.revise(map[int]string{info: r.with(info, "/Author(Eve)")})},
		{"holds something else", withItem(content, stream("\x30\x00"))},
		{"holds something else", withItem(next, stream("BT (Void) Tj ET"))},
		{"holds something else", withItem(next, "<</Subtype/Form/Length 2>>\nstream\n\x30\x00\nendstream")},
		{"looks like an object", withItem(next, stream("\x30\x08 4 0 obj"))},
		{"does not continue", edit(good, "/Root ", "/Rood ")},
		{"does not continue", edit(good, "/Prev ", "/Prev -")},
		{"frees an object", edit(good, "00000 n ", "00000 f ")},
		{"exactly the objects", edit(good, fmt.Sprintf("\n%d 1\n", next), fmt.Sprintf("\n%d 1\n", next+1))},
		{"is expected", slices.Concat(good, []byte("%comment\n"))},
		{"is expected", stamped[:len(stamped)-10]},
		{"form was changed", edit(stamped, "/SigFlags 3", "/SigFlags 1")},
		{"not an invisible time-stamp", edit(stamped, "/Rect[0 0 0 0]", "/Rect[0 0 9 9]")},
		{"not an invisible time-stamp", edit(stamped, "/FT/Sig", "/FT/Btn")},
		{"a page was changed", edit(stamped, "/MediaBox [0", "/MediaBox [9")},
		{"not a time-stamp", edit(stamped, "ETSI.RFC3161", "ETSI.RFC3162")},
		{"does not cover the whole file", edit(stamped, "/ByteRange[0", "/ByteRange[1")},
		{"for other data", edit(stamped, "(Timestamp1)", "(Timestamp2)")},
		{"time-stamp was altered", edit(stamped, "00>/ByteRange", "01>/ByteRange")},
	} {
		_, err := f.verify(test.file)
		wantError(t, err, test.want)
	}

}

func FuzzAppended(f *testing.F) {
	fixture, archiver := timestampedBy(pkitest.Start(f, pkitest.CRL))
	sealed := must(fixture.write())
	f.Add(must(AddTimestamp(f.Context(), archiver, bytes.NewReader(sealed), int64(len(sealed)))))
	f.Add(reviser{sealed}.revise(nil)[len(sealed):])
	ending := must(FindEnding(readerOf(sealed)))

	f.Fuzz(func(t *testing.T, appended []byte) {
		_, err := ending.ReadAdditions(readerOf(slices.Concat(sealed, appended)), "certificate")
		if err == nil && len(appended) > 0 && !bytes.Contains(appended, []byte("%%EOF")) {
			t.Error("what was appended is no revision")
		}
	})
}
