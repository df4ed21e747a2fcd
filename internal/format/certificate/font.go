package certificate

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"slices"
	"unicode"
)

// glyph is one character of an embedded font. Each has a code of its own, so copied text is exact even
// where two characters share an outline.
type glyph struct {
	font  *embeddedFont
	char  rune
	code  uint16
	id    uint16
	width int32 // in thousandths of the font size
}

// embeddedFont is the part of a face that one certificate uses.
type embeddedFont struct {
	face   *face
	byChar map[rune]glyph
	glyphs []glyph // by code, from 1
}

// glyph fails if the face lacks the character or would draw nothing for it.
func (f *embeddedFont) glyph(char rune) (glyph, bool) {
	if g, found := f.byChar[char]; found {
		return g, true
	}
	t := f.face.load()
	id := t.glyphID(char)
	if id == 0 || len(t.outline(id)) == 0 && !unicode.Is(unicode.Zs, char) {
		return glyph{}, false
	}
	advance, _ := t.metricsAt(id)
	g := glyph{font: f, char: char, code: uint16(len(f.glyphs) + 1), id: uint16(id), width: int32(t.measure("hmtx", advance))}
	f.byChar[char] = g
	f.glyphs = append(f.glyphs, g)
	return g, true
}

func (f *embeddedFont) write(pdf *pdfWriter) ref {
	t := f.face.load()
	var ids []int
	var widths []byte
	idByCode := []byte{0, 0}
	for _, g := range f.glyphs {
		ids = append(ids, int(g.id))
		widths = fmt.Appendf(widths, "%d ", g.width)
		idByCode = bigEndian.AppendUint16(idByCode, g.id)
	}
	program := t.subset(ids)
	name := subsetTag(program) + "+" + f.face.name
	descriptor := pdf.add("<</Type/FontDescriptor/FontName/%s/Flags 4/FontBBox[%d %d %d %d]/ItalicAngle 0"+
		"/Ascent %d/Descent %d/CapHeight 730/StemV 80/FontFile2 %s>>",
		name, t.measure("head", 36), t.measure("head", 38), t.measure("head", 40), t.measure("head", 42),
		t.measure("hhea", 4), t.measure("hhea", 6), pdf.addStream(fmt.Sprintf("/Length1 %d", len(program)), bytes.NewReader(program)))
	descendant := pdf.add("<</Type/Font/Subtype/CIDFontType2/BaseFont/%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"+
		"/FontDescriptor %s/W[1[%s]]/CIDToGIDMap %s>>", name, descriptor, widths, pdf.addStream("", bytes.NewReader(idByCode)))
	return pdf.add("<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%s]/ToUnicode %s>>",
		name, descendant, pdf.addStream("", f.toUnicode()))
}

func (f *embeddedFont) toUnicode() *bytes.Buffer {
	text := bytes.NewBufferString("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n/CMapName /Adobe-Identity-UCS def\n" +
		"/CMapType 2 def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	for chunk := range slices.Chunk(f.glyphs, 100) {
		fmt.Fprintf(text, "%d beginbfchar\n", len(chunk))
		for _, g := range chunk {
			fmt.Fprintf(text, "<%04X> <%s>\n", g.code, utf16Hex(string(g.char)))
		}
		text.WriteString("endbfchar\n")
	}
	text.WriteString("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n")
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
