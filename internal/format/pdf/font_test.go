package pdf

import (
	"bytes"
	"slices"
	"testing"

	"github.com/go-text/typesetting/font"
)

func TestEuropeanTextNeedsOneFontAndNoShaper(t *testing.T) {
	var typesetter Typesetter
	typesetter.Shape("Łódź Αθήνα Київ", Bold)
	if len(typesetter.fonts) != 1 || typesetter.shaper.buffer != nil {
		t.Errorf("European text opened %d fonts, and the shaper %v", len(typesetter.fonts), typesetter.shaper.fonts)
	}
}

// The font code trusts its files, so this goes through every character and glyph of them.
func TestEveryGlyphCanBeFoundAndEmbedded(t *testing.T) {
	for _, face := range slices.Concat([]*Face{Sans, Bold, Mono, cjk}, scriptFaces) {
		source := face.load()
		cmap := face.loadLayout().Cmap
		for char := range rune(0x21000) {
			if want, _ := cmap.Lookup(char); source.glyphID(char) != int(want) {
				t.Fatalf("%s has glyph %d for %U, want %d", face.name, source.glyphID(char), char, want)
			}
		}

		var ids []int
		for id := range source.glyphCount() {
			ids = append(ids, id)
		}
		if sum := fontChecksum(source.subset(ids, nil)); sum != 0xB1B0AFBA {
			t.Errorf("%s has the checksum %x", face.name, sum)
		}
	}
}

func TestACompositeHasTheOutlinesOfItsParts(t *testing.T) {
	var typesetter Typesetter
	glyphs, _ := typesetter.Shape("น้ำ", Sans)
	embedded := glyphs[0].font
	source := embedded.face.load()

	tables := readTables(source.subset(embedded.ids, embedded.composites))
	tables["cmap"] = source.tables["cmap"]
	parsed := must(font.ParseTTF(bytes.NewReader(assembleFont(tables))))
	countSegments := func(id int) int {
		outline, _ := parsed.GlyphData(font.GID(id)).(font.GlyphOutline)
		return len(outline.Segments)
	}

	want := 0
	for _, part := range embedded.composites[0].parts {
		want += countSegments(part.id)
	}
	if got := countSegments(int(glyphs[0].id)); got != want || got == 0 {
		t.Errorf("the composite has %d segments, and its parts %d", got, want)
	}
}

func TestAFullFontIsContinuedInAnother(t *testing.T) {
	var typesetter Typesetter
	var last *symbol
	for advance := range 20_000 {
		last = typesetter.symbolFor(cjk, "a", drawing{parts: []part{{id: 70}}, advance: advance})
	}
	first := typesetter.fonts[0]
	if last.font.resourceName == first.resourceName || first.symbols[len(first.symbols)-1].id != 0xFFFE {
		t.Errorf("the last glyph is number %d of %s", last.id, last.font.resourceName)
	}
}
