package pdf

import (
	"bytes"
	"encoding/xml"
	"os/exec"
	"strings"
	"testing"
)

const testPageSide = 300

// writeFitted returns a PDF whose page shows the text in the box.
func writeFitted(tb testing.TB, box TextBox, text string) []byte {
	tb.Helper()
	var out bytes.Buffer
	w := NewWriter(&out, "test")
	document := NewDocument(w, PageSize{Width: testPageSide, Height: testPageSide})
	content, _ := Fit(nil, &document.Typesetter, Style{Face: Sans, Size: 12, Color: Gray(0)}, box, text)
	page := Page{content: w.AddStream("", bytes.NewReader(content))}
	if err := w.Close(document.Finish(Contents{Pages: []Page{page}})); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

func pdfToText(t *testing.T, file []byte, options ...string) []byte {
	t.Helper()
	command := exec.CommandContext(t.Context(), "pdftotext", append(options, "-enc", "UTF-8", "-", "-")...)
	command.Stdin = bytes.NewReader(file)
	printed, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("pdftotext (from poppler-utils): %v\n%s", err, printed)
	}
	return printed
}

// placedWord is a word as pdftotext finds it. Its y grows from the top of the page.
type placedWord struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Top    float64 `xml:"yMin,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

func placedWords(t *testing.T, file []byte) []placedWord {
	t.Helper()
	var page struct {
		Words []placedWord `xml:"body>doc>page>word"`
	}
	if err := xml.Unmarshal(pdfToText(t, file, "-bbox"), &page); err != nil {
		t.Fatal(err)
	}
	return page.Words
}

func TestFitKeepsAllTextInsideItsBox(t *testing.T) {
	box := TextBox{X: 50, Y: 200, Width: 100, Height: 40}
	for text, wordCount := range map[string]int{
		"Ann":                             1,
		"Wolfeschlegelsteinhausen":        1,
		"one\r\ntwo\n\nthree\tfour\nfive": 5,
		strings.Repeat("many words ", 40): 80,
	} {
		words := placedWords(t, writeFitted(t, box, text))
		if len(words) != wordCount {
			t.Errorf("%q came out as %v", text, words)
		}
		for _, word := range words {
			if word.Left < 49.9 || word.Right > 150.1 || word.Top < 59.9 || word.Bottom > 100.1 {
				t.Errorf("%+v is outside the box", word)
			}
		}
	}
}

func TestUnprintable(t *testing.T) {
	for text, want := range map[string]rune{
		"":                 0,
		"Łódź\r\n\t佐藤 김민준": 0,
		"𠮷田":               '𠮷',
		"a\u202Eb":         '\u202E',
		"a\x01":            1,
	} {
		if got, found := Unprintable(text); got != want || found != (want != 0) {
			t.Errorf("Unprintable(%q) = %U, %t", text, got, found)
		}
	}
}
