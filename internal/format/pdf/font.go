package pdf

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"unicode/utf8"
)

// symbol is a code of an embedded font: a drawing, and the text that it stands for. Each pair has a code of its own,
// so copied text is exact even where two characters share an outline, or one character has several.
type symbol struct {
	font *embeddedFont
	text string
	char rune // the first of text
	code uint16
	id   uint16

	// These are in thousandths of the font size. The last two are the ink's reach above and below the baseline.
	width   int
	ascent  int
	descent int
}

// embeddedFont is the part of a face that one file uses.
type embeddedFont struct {
	face *Face
	// resourceName is what content streams call the font.
	resourceName string
	symbols      []*symbol // by code, from 1
	// ids are the face's own glyphs that symbols use, and composites the glyphs that were made for the others.
	ids        []int
	composites []drawing
}

// isFull is true when codes or glyph numbers, which have two bytes, have run out.
func (f *embeddedFont) isFull() bool {
	return max(len(f.symbols)+1, f.face.load().glyphCount()+len(f.composites)) >= math.MaxUint16
}

// add gives the next code to a drawing of text.
func (f *embeddedFont) add(text string, drawn drawing) *symbol {
	source := f.face.load()
	id := drawn.parts[0].id
	if source.isOwnGlyph(drawn) {
		f.ids = append(f.ids, id)
	} else {
		id = source.glyphCount() + len(f.composites)
		f.composites = append(f.composites, drawn)
	}

	char, _ := utf8.DecodeRuneInString(text)
	bounds := source.boundsOf(drawn)
	added := &symbol{
		font:    f,
		text:    text,
		char:    char,
		code:    uint16(len(f.symbols) + 1),
		id:      uint16(id),
		width:   source.thousandths(drawn.advance),
		ascent:  source.thousandths(bounds.Max.Y),
		descent: source.thousandths(-bounds.Min.Y),
	}
	f.symbols = append(f.symbols, added)
	return added
}

// write embeds the glyphs that were used, as a composite font.
func (f *embeddedFont) write(w *Writer) Ref {
	var widths []byte
	idByCode := []byte{0, 0}
	for _, symbol := range f.symbols {
		widths = fmt.Appendf(widths, "%d ", symbol.width)
		idByCode = bigEndian.AppendUint16(idByCode, symbol.id)
	}
	program := f.face.load().subset(f.ids, f.composites)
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
	for block := range slices.Chunk(f.symbols, maxCharsPerBlock) {
		fmt.Fprintf(text, "%d beginbfchar\n", len(block))
		for _, symbol := range block {
			fmt.Fprintf(text, "<%04X> <%s>\n", symbol.code, utf16Hex(symbol.text))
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
