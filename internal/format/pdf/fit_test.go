package pdf

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/png"
	"math"
	"os/exec"
	"slices"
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

func TestFitAlignsEachParagraphByItsDirection(t *testing.T) {
	words := placedWords(t, writeFitted(t, TextBox{X: 50, Y: 200, Width: 100, Height: 40}, "Ann\nדוד"))
	if len(words) != 2 || words[0].Left != 50 || math.Abs(words[1].Right-150) > 0.1 {
		t.Errorf("the words are %+v", words)
	}
}

func TestFitWrapsJapaneseRatherThanShrinkIt(t *testing.T) {
	words := placedWords(t, writeFitted(t, TextBox{Width: 50, Height: 100}, "山田太郎。「署名」"))
	var lines []string
	for _, word := range words {
		lines = append(lines, word.Text)
	}
	if !slices.Equal(lines, []string{"山田太", "郎。「署", "名」"}) {
		t.Errorf("the lines are %q", lines)
	}
}

func TestFitLeavesRoomForMarks(t *testing.T) {
	file := writeFitted(t, TextBox{X: 50, Y: 200, Width: 200, Height: 10}, "ปั๊ม ที่ عَلِيٍّ ស្ត្រី")
	// A point is four pixels.
	command := exec.CommandContext(t.Context(), "pdftoppm", "-r", "288", "-gray", "-png", "-W", "1200", "-H", "500")
	command.Stdin = bytes.NewReader(file)
	picture := must(png.Decode(bytes.NewReader(must(command.Output()))))

	var ink image.Rectangle
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if red, _, _, _ := picture.At(x, y).RGBA(); red < 0x8000 {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	// Glyphs are placed on whole pixels.
	if box := image.Rect(200, 360, 1000, 400).Inset(-1); !ink.In(box) || ink.Dy() < 36 {
		t.Errorf("the ink is at %v, and the box at %v", ink, box)
	}
}

func TestUnprintable(t *testing.T) {
	for text, want := range map[string]rune{
		"":                                0,
		"Łódź\r\n\t佐藤 김민준":                0,
		"علی\u200Cرضا":                    0,
		"𠮷田":                              '𠮷',
		"a\u202Eb":                        '\u202E',
		"א\u202Eb":                        '\u202E',
		"a\u200Cb":                        '\u200C',
		"a\x01":                           1,
		"q" + strings.Repeat("\u0301", 9): '\u0301',
	} {
		if got, found := Unprintable(text); got != want || found != (want != 0) {
			t.Errorf("Unprintable(%q) = %U, %t", text, got, found)
		}
	}
}
