package stamp

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

func TestMarksLandWithinTwoPoints(t *testing.T) {
	mixed := samplefiles.MixedPagesPDF()
	packed := run(t, "qpdf", "--object-streams=generate", "--linearize", saveFile(t, "mixed.pdf", mixed), "-")
	block := image.NewGray(image.Rect(0, 0, 200, 100))
	draw.Draw(block, block.Rect, image.Black, image.Point{}, draw.Src)

	for name, original := range map[string][]byte{
		"after a table":  mixed,
		"after a stream": []byte(packed),
		"in a new file":  append([]byte("A preamble.\n"), mixed...),
	} {
		t.Run(name, func(t *testing.T) {
			text := Mark{Kind: Text, Text: "Żółć"}
			signature := Mark{Kind: Signature, PNG: encodePNG(block)}
			sizes := inspect(t, typePDF, original).Pages
			for i, size := range sizes {
				text.Areas = append(text.Areas, areaAt(i+1, size, 30, 40, 100, 16))
				signature.Areas = append(signature.Areas, areaAt(i+1, size, 20, 70, 40, 20))
			}
			path := signedFixture(typePDF, original, text, signature).save(t)

			if isRevision := bytes.HasPrefix(must(os.ReadFile(path)), original); isRevision == (name == "in a new file") {
				t.Errorf("is a revision: %t", isRevision)
			}

			pages := wordsOf(t, path)
			for i := range sizes {
				index := slices.IndexFunc(pages[i], func(w word) bool { return w.Text == text.Text })
				if index < 0 || len(pages[i]) != 3 {
					t.Fatalf("page %d has %v", i+1, pages[i])
				}
				w := pages[i][index]
				wantNear(t, "the text's left", w.Left, 30, 2)
				wantNear(t, "the text's middle", (w.Top+w.Bottom)/2, 48, 2)

				ink := darkBounds(render(t, path, i+1), image.Rect(0, 60, 80, 100))
				want := image.Rect(20, 70, 60, 90)
				if !ink.In(want.Inset(-1)) || !want.Inset(1).In(ink) {
					t.Errorf("the drawing on page %d is at %v, want %v", i+1, ink, want)
				}
			}
			wantText(t, run(t, "pdfinfo", "-f", "7", "-l", "7", path), "Pages: 7", "595 x 842", "rot: 0")
		})
	}
}

func TestTextStaysInItsArea(t *testing.T) {
	long := strings.Repeat("rent is due ", 20)
	tiny := "Unreadable " + strings.Repeat("there ", 40)
	path := signedFixture("text/plain", []byte("\n"),
		Mark{Text: long, Areas: []Area{areaAt(1, a4, 100, 100, 150, 60)}},
		Mark{Text: tiny, Areas: []Area{areaAt(1, a4, 100, 100, 20, 10)}},
		Mark{Text: "Astray", Areas: []Area{areaAt(9, a4, 100, 100, 150, 60)}},
	).save(t)

	words := wordsOf(t, path)[0]
	if len(words) < 60 {
		t.Errorf("got %v", words)
	}
	for _, w := range words {
		if w.Left < 100 || w.Right > 250 || w.Top < 98 || w.Bottom > 162 {
			t.Errorf("%v is outside its area", w)
		}
	}
	wantText(t, textOf(t, path), "Values without room on the pages Page 1 Unreadable there", "Page 9 Astray")
}

func TestTypedFormValuesStayVisible(t *testing.T) {
	original := samplefiles.LeaseFormPDF()
	fields := inspect(t, typePDF, original).Suggested
	path := signedFixture(typePDF, original,
		Mark{Text: "950 a month", Areas: fields[2].Areas},
		Mark{Kind: Tick, Areas: fields[4].Areas},
	).save(t)

	text := textOfPage(t, path, 1)
	wantText(t, text, "Ana Ruiz", "Elm Street", "950 a month", "✔")
	if strings.Count(text, "Ana") != 1 {
		t.Errorf("a value is drawn twice:\n%s", text)
	}
	page := render(t, path, 1)
	for name, top := range map[string]int{"name": 127, "street": 177, "rent": 227, "pets": 331} {
		if darkBounds(page, image.Rect(120, top, 300, top+20)).Empty() {
			t.Errorf("nothing shows in the field %q", name)
		}
	}
	if form := run(t, "qpdf", "--json", "--json-key=acroform", path); strings.Count(form, `"fullname"`) != 1 {
		t.Errorf("the seal is not the only field:\n%s", form)
	}
}

func TestTagsAreHidden(t *testing.T) {
	original := samplefiles.TaggedPDF("{{Rent;type=text;party=Tenant}} stays", "{{City}}", "{{Quoted}}")
	city := inspect(t, typePDF, original).Suggested[1]
	path := signedFixture(typePDF, original, Mark{Text: ".", Areas: city.Areas}).save(t)

	page := render(t, path, 1)
	if ink := darkBounds(page, image.Rect(0, 120, 595, 160)); ink.Min.X < 230 || ink.Dx() < 25 {
		t.Errorf("the first line has ink at %v, want only the word after the tag", ink)
	}
	if ink := darkBounds(page, image.Rect(0, 170, 595, 210)); ink.Dx() > 3 {
		t.Errorf("the filled tag shows at %v", ink)
	}
	if ink := darkBounds(page, image.Rect(0, 220, 595, 260)); ink.Dx() < 40 {
		t.Errorf("words in braces are hidden, though nothing is printed there: %v", ink)
	}
	paper := page.At(10, 10)
	if covered := page.At(100, 138); covered != paper {
		t.Errorf("the cover is %v on %v", covered, paper)
	}
	wantText(t, textOf(t, path), "Its text tags, which mark the places of fields, are covered")
}

func TestEveryDrawingShowsOrSaysSo(t *testing.T) {
	path := signedFixture("text/plain", []byte("\n"),
		Mark{Kind: Signature, PNG: scribble(color.White), Areas: []Area{areaAt(1, a4, 100, 100, 150, 50)}},
		Mark{Kind: Signature, PNG: []byte("no PNG"), Areas: []Area{areaAt(1, a4, 100, 200, 150, 50)}},
		Mark{Kind: Signature, PNG: []byte("no PNG"), Text: "Ana Ruiz", Areas: []Area{areaAt(1, a4, 100, 300, 150, 50)}},
	).save(t)

	if ink := darkBounds(render(t, path, 1), image.Rect(0, 90, 595, 160)); ink.Dx() < 100 {
		t.Errorf("white ink shows only at %v", ink)
	}
	wantText(t, textOfPage(t, path, 1), "the drawing cannot be shown", "Ana Ruiz")
}

func TestTagsAreReadInEveryDirection(t *testing.T) {
	// Each glyph run is an object of its own, as browsers write them, and the heading must not be taken into the tag.
	const lines = "BT /F 12 Tf 150 400 Td (Heading) Tj ET BT /F 12 Tf 68 380 Td ({{Rent;party=T) Tj (enant;) Tj " +
		"0 -14 Td (type=date}}) Tj 0 -40 Td ({{Cell;party=A) Tj 200 0 Td (Next cell) Tj -200 -14 Td (B}}) Tj ET"
	for _, test := range []struct{ rotation, matrix string }{
		{"90", "1 0 0 1 0 0"},
		{"180", "1 0 0 1 0 0"},
		{"90", "0 1 -1 0 595 0"},
		{"0", "0 -1 1 0 0 842"},
	} {
		content := test.matrix + " cm " + lines
		original := samplefiles.Revise(samplefiles.ScanPDF(), map[int]string{
			3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Rotate " + test.rotation + ">>",
			4: fmt.Sprintf("<</Length %d>> stream\n%s\nendstream", len(content), content),
		})
		info := inspect(t, typePDF, original)
		if got := describeFields(info.Suggested); !slices.Equal(got, []string{"Rent|Rent|DATE|Tenant|true|[]|1"}) {
			t.Fatalf("%v: got %q", test, got)
		}

		size := info.Pages[0]
		area := info.Suggested[0].Areas[0]
		box := image.Rect(int(area.X*size.Width), int(area.Y*size.Height),
			int((area.X+area.Width)*size.Width), int((area.Y+area.Height)*size.Height))
		before := darkBounds(render(t, saveFile(t, "original.pdf", original), 1), box)
		after := darkBounds(render(t, signedFixture(typePDF, original).save(t), 1), box)
		if max(before.Dx(), before.Dy()) < 90 || !after.Empty() {
			t.Errorf("%v: the tag's area has ink at %v, and in the copy at %v", test, before, after)
		}
	}
}
