package pdf

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"slices"
	"unicode"
)

// Glyph is one character of an embedded font. Each has a code of its own, so copied text is exact even
// where two characters share an outline.
type Glyph struct {
	font  *embeddedFont
	char  rune
	code  uint16
	id    uint16
	width int32 // in thousandths of the font size
}

// embeddedFont is the part of a face that one file uses.
type embeddedFont struct {
	face   *Face
	byChar map[rune]Glyph
	glyphs []Glyph // by code, from 1
}

func newEmbeddedFont(face *Face) *embeddedFont {
	return &embeddedFont{face: face, byChar: map[rune]Glyph{}}
}

// use adds a character to the font. It fails if the face lacks the character or would draw nothing for it.
func (f *embeddedFont) use(char rune) (Glyph, bool) {
	if glyph, found := f.byChar[char]; found {
		return glyph, true
	}

	source := f.face.load()
	id := source.glyphID(char)
	if id == 0 {
		return Glyph{}, false
	}
	isBlank := len(source.outline(id)) == 0
	if isBlank && !unicode.Is(unicode.Zs, char) {
		return Glyph{}, false
	}

	advance, _ := source.metricOffsets(id)
	glyph := Glyph{
		font:  f,
		char:  char,
		code:  uint16(len(f.glyphs) + 1),
		id:    uint16(id),
		width: int32(source.measure("hmtx", advance)),
	}
	f.byChar[char] = glyph
	f.glyphs = append(f.glyphs, glyph)
	return glyph, true
}

// write embeds the glyphs that were used, as a composite font.
func (f *embeddedFont) write(w *Writer) Ref {
	var ids []int
	var widths []byte
	idByCode := []byte{0, 0}
	for _, glyph := range f.glyphs {
		ids = append(ids, int(glyph.id))
		widths = fmt.Appendf(widths, "%d ", glyph.width)
		idByCode = bigEndian.AppendUint16(idByCode, glyph.id)
	}
	program := f.face.load().subset(ids)
	name := subsetTag(program) + "+" + f.face.name

	descriptor := f.writeDescriptor(w, name, program)
	glyphMap := w.AddStream("", bytes.NewReader(idByCode))
	descendant := w.Add("<</Type/Font/Subtype/CIDFontType2/BaseFont/%s"+
		"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"+
		"/FontDescriptor %s/W[1[%s]]/CIDToGIDMap %s>>",
		name, descriptor, widths, glyphMap)

	toUnicode := w.AddStream("", f.toUnicode())
	return w.Add("<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%s]/ToUnicode %s>>",
		name, descendant, toUnicode)
}

func (f *embeddedFont) writeDescriptor(w *Writer, name string, program []byte) Ref {
	source := f.face.load()
	box := fmt.Sprintf("%d %d %d %d",
		source.measure("head", headXMin), source.measure("head", headYMin),
		source.measure("head", headXMax), source.measure("head", headYMax))
	ascent := source.measure("hhea", hheaAscender)
	descent := source.measure("hhea", hheaDescender)

	file := w.AddStream(fmt.Sprintf("/Length1 %d", len(program)), bytes.NewReader(program))
	return w.Add("<</Type/FontDescriptor/FontName/%s/Flags 4/FontBBox[%s]/ItalicAngle 0"+
		"/Ascent %d/Descent %d/CapHeight 730/StemV 80/FontFile2 %s>>",
		name, box, ascent, descent, file)
}

const (
	toUnicodeStart = `/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000> <FFFF>
endcodespacerange
`
	toUnicodeEnd = `endcmap
CMapName currentdict /CMap defineresource pop
end
end
`
	maxCharsPerBlock = 100
)

// toUnicode is the map from codes to characters, by which a reader copies and searches text.
func (f *embeddedFont) toUnicode() *bytes.Buffer {
	text := bytes.NewBufferString(toUnicodeStart)
	for block := range slices.Chunk(f.glyphs, maxCharsPerBlock) {
		fmt.Fprintf(text, "%d beginbfchar\n", len(block))
		for _, glyph := range block {
			fmt.Fprintf(text, "<%04X> <%s>\n", glyph.code, utf16Hex(string(glyph.char)))
		}
		text.WriteString("endbfchar\n")
	}
	text.WriteString(toUnicodeEnd)
	return text
}

// subsetTag is the six capitals by which PDF tells different subsets of one font apart.
func subsetTag(program []byte) string {
	letters := sha256.Sum256(program)
	for i := range letters {
		letters[i] = 'A' + letters[i]%26
	}
	return string(letters[:6])
}
