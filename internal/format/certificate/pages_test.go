package certificate

import (
	"crypto/sha256"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/format/proof"
)

func TestPagesStateTheRecord(t *testing.T) {
	f := newFixture()
	f.sign("Ana Ruiz", typed("A. Ruiz"), func(record *proof.SignatureRecord, entry *Entry) {
		record.Authentication = "ISSUED_TOKEN"
		record.Device = []byte(`{"os":"iOS","id":null}`)
		entry.UnitNames = []string{"007", "1B"}
	})
	f.sign("Jan Kowalski", onPaper)

	text := f.text(t)
	wantText(t, text, f.subject.Title, f.subject.Organization, f.subject.FileName, f.subject.Checksum,
		f.subject.VerifierKey, "all 2 signatures")
	wantText(t, text, "1. Ana Ruiz", "A. Ruiz", "by typing a name", "007; 1B", "The identity was not verified",
		"device os: iOS Checksum", "“I have read the minutes and agree to sign them electronically.”")
	wantText(t, text, "2. Jan Kowalski", "Signed on paper", "2026-02-27", "Marta Nowak")
	wantText(t, text, "simple electronic signatures with a platform seal", "Attached to this PDF unchanged",
		"countersign verify", "Page 1 of ")
	if word := regexp.MustCompile(`(?i)advanced|qualified`).FindString(text); word != "" {
		t.Errorf("the certificate says %q", word)
	}

	f.original = nil
	f.subject.Request = ""
	f.entries = f.entries[:1]
	wantText(t, f.text(t), "Not attached", "does not say whether others have signed")

	f.entries = nil
	f.subject.SigningStatus = proof.StatusUnsigned
	wantText(t, f.text(t), "lists no signatures")
}

func TestPrintedValuesGiveThePrintedHash(t *testing.T) {
	f := newFixture().sign("Plain").sign("Paper", onPaper)
	f.sign("Long", func(record *proof.SignatureRecord, _ *Entry) {
		record.SignerID = strings.Repeat("VXNlcjo", 15)
		record.IPAddress = "2001:db8:85a3:8d3:1319:8a2e:370:7348"
	})

	blockPattern := regexp.MustCompile(`Checksum +(\S+)\s+Signer ID +(\S+)\s+Signed at +(\S+)\s+` +
		`IP address +(?:\(none recorded\)|(\S+))\s+Hash +(\S+)`)
	blocks := blockPattern.FindAllStringSubmatch(f.text(t), -1)
	if len(blocks) != 3 {
		t.Fatalf("found %d blocks of values, want 3", len(blocks))
	}
	for _, values := range blocks {
		joined := strings.Join(values[1:5], "")
		if got := fmt.Sprintf("%x", sha256.Sum256([]byte(joined))); got != values[5] {
			t.Errorf("%q hash to %s", values[1:], got)
		}
	}
}

func TestNamesAreDrawnAndCopyAsText(t *testing.T) {
	names := []string{
		"Łukasz Żółć", "Nguyễn Thị Hằng", "Αλέξανδρος Παπαδόπουλος", "Фёдор Їжакевич",
		"佐藤花子", "髙橋さくら・ケン", "张伟", "陳美玲", "김민준",
		`O'Neil (Jr.) \ >> Tj ET`,
	}
	f := newFixture().sign("Jose\u0301")
	for _, name := range names {
		f.sign(name, typed(name+"!"))
	}

	text := f.text(t)
	wantText(t, text, "1. José")
	for i, name := range names {
		wantText(t, text, fmt.Sprintf("%d. %s", i+2, name), name+"!")
	}
	if strings.Contains(text, "cannot draw") {
		t.Errorf("a name is marked as undrawable:\n%s", text)
	}
}

// countInk counts the dark pixels in an area at the top of the second page, where the one signature is.
func countInk(t *testing.T, signature signatureEdit, area image.Rectangle) int {
	t.Helper()
	path := newFixture().sign("A", signature).save(t)
	rendered := runPoppler(t, "pdftoppm", "-png", "-f", "2", "-l", "2", "-r", "72", "-H", "150", path)
	picture := must(png.Decode(strings.NewReader(rendered)))

	pixels := 0
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if _, green, _, _ := picture.At(x, y).RGBA(); green < 0xC000 {
				pixels++
			}
		}
	}
	return pixels
}

func TestSignaturesLeaveInk(t *testing.T) {
	// Each pair differs in one outline, which an empty or incomplete subset would lose.
	line := image.Rect(valueLeft, 88, 300, 110)
	for _, pair := range [][2]string{{"e", "é"}, {"ι", "Ω"}, {"г", "Ж"}, {"一", "藤"}, {"이", "뷁"}} {
		lighter := countInk(t, typed(pair[0]), line)
		darker := countInk(t, typed(pair[1]), line)
		if lighter == 0 || darker <= lighter {
			t.Errorf("%q leave %d and %d pixels of ink", pair, lighter, darker)
		}
	}

	box := image.Rect(valueLeft+2, 92, valueLeft+180, 150)
	for _, drawing := range []string{
		scribble(600, 200, color.Black),
		scribble(1200, 400, color.Black),
		scribble(600, 200, color.White),
	} {
		if ink := countInk(t, drawn(drawing), box); ink < 200 || ink > box.Dx()*box.Dy()-200 {
			t.Errorf("a drawing has %d dark pixels", ink)
		}
	}
}

func TestNamesAreWrittenInTheirOwnScripts(t *testing.T) {
	names := []string{"علي حسن", "דוד כהן", "प्रिया शर्मा", "สมศักดิ์"}
	f := newFixture()
	for _, name := range names {
		f.sign(name)
	}
	text := f.text(t)
	wantText(t, text, names...)
	if strings.Contains(text, "[U+") {
		t.Errorf("a name is shown as code points:\n%s", text)
	}
}

func TestWhatCannotBeShownIsMarked(t *testing.T) {
	for name, want := range map[string]string{
		"𠮷田":              "[U+20BB7]田",
		"a\u202Eb\nc\x00": "a[U+202E]b[U+000A]c[U+0000]",
		"\u3164\u2800":    "[U+3164][U+2800]",
	} {
		wantText(t, newFixture().sign(name).text(t), "1. "+want, "The fonts cannot draw")
	}

	f := newFixture().sign(" ")
	f.sign("B", drawn("bm90IGEgUE5H"))
	f.sign("C", drawn(scribble(9, 9, color.Transparent)))
	f.sign("D", drawn(scribble(3000, 3000, color.Transparent)))
	f.sign("E", drawn(scribble(60, 20, color.Black)[:80]))
	text := f.text(t)
	wantText(t, text, "1. (no name was recorded)", "all one colour", "3000 by 3000 pixels")
	if count := strings.Count(text, "not a PNG"); count != 2 {
		t.Errorf("%d drawings are marked as damaged, want 2", count)
	}
}

func TestLongTextIsWholeAndWithinTheMargins(t *testing.T) {
	separators := []string{" ", " ", "\t", "\r\n"}
	var consent strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&consent, "w%04dw%s", i, separators[i%7%4])
	}
	agree := func(record *proof.SignatureRecord, _ *Entry) { record.ConsentText = consent.String() }
	f := newFixture().sign(strings.Repeat("Ж", 500), agree).sign("B", agree)
	f.subject.Title = strings.Repeat("議", 500)

	boxes := runPoppler(t, "pdftotext", "-bbox", f.save(t), "-")
	words := len(regexp.MustCompile(`w\d{4}w`).FindAllString(boxes, -1))
	letters := strings.Count(boxes, "Ж")
	if words != 2000 || letters != 500 {
		t.Errorf("%d of 2000 words and %d of 500 letters were printed", words, letters)
	}
	for _, match := range regexp.MustCompile(`xMax="(\d+)`).FindAllStringSubmatch(boxes, -1) {
		if edge := must(strconv.Atoi(match[1])); edge > rightMargin {
			t.Fatalf("a word ends at %d", edge)
		}
	}
	wantText(t, f.text(t), "Signature 1, continued", "(the same wording as signature 1)")
}

func TestFontsAreSubsets(t *testing.T) {
	if file := must(newFixture().sign("佐藤花子").write()); len(file) > 80<<10 {
		t.Errorf("a certificate of one signature has %d bytes", len(file))
	}
}
