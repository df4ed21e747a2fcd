package pdf

import (
	"encoding/binary"
	"image"
)

var bigEndian = binary.BigEndian

// The offsets of fields in a TrueType font's tables. Each name starts with that of its table.
const (
	headChecksumAdjustment = 8
	headUnitsPerEm         = 18
	headXMin               = 36
	headYMin               = 38
	headXMax               = 40
	headYMax               = 42
	headIndexToLocFormat   = 50
	hheaAscender           = 4
	hheaDescender          = 6
	hheaNumberOfHMetrics   = 34
	maxpNumGlyphs          = 4
	maxpPoints             = 6
	maxpContours           = 8
	maxpCompositePoints    = 10
	maxpCompositeContours  = 12
	maxpComponentElements  = 28
	maxpComponentDepth     = 30
)

const (
	directoryHeaderSize = 12
	directoryEntrySize  = 16
	// outlineHeaderSize is that of the number of contours and the bounds.
	outlineHeaderSize = 10
)

// trueType is a built-in font. The files are fixed, so their offsets are trusted.
// x/image/font/sfnt hides the tables that a subset needs, and refuses the CJK font, whose tables are unaligned.
type trueType struct {
	tables map[string][]byte
	// glyphID is 0 for a character that the font lacks.
	glyphID func(char rune) int
}

func parseTrueType(file []byte) *trueType {
	tables := readTables(file)
	return &trueType{tables: tables, glyphID: parseCmap(tables["cmap"])}
}

// readTables finds the tables of a font, or of the first font of a collection.
func readTables(file []byte) map[string][]byte {
	directory := file
	if string(file[:4]) == "ttcf" {
		directory = file[bigEndian.Uint32(file[12:]):]
	}

	tables := map[string][]byte{}
	tableCount := int(bigEndian.Uint16(directory[4:]))
	for i := range tableCount {
		entry := directory[directoryHeaderSize+directoryEntrySize*i:]
		name := string(entry[:4])
		offset := bigEndian.Uint32(entry[8:])
		length := bigEndian.Uint32(entry[12:])
		tables[name] = file[offset : offset+length]
	}
	return tables
}

// field reads an unsigned number of two bytes from a table.
func (t *trueType) field(table string, offset int) int {
	return int(bigEndian.Uint16(t.tables[table][offset:]))
}

func (t *trueType) glyphCount() int { return t.field("maxp", maxpNumGlyphs) }

// thousandths converts a length from the font's units to thousandths of the font size.
func (t *trueType) thousandths(length int) int {
	return length * 1000 / t.field("head", headUnitsPerEm)
}

// measure reads a length from a table, in thousandths of the font size.
func (t *trueType) measure(table string, offset int) int {
	return t.thousandths(int(int16(t.field(table, offset))))
}

// advance is how far a glyph moves the pen, in the font's units.
func (t *trueType) advance(id int) int {
	offset, _ := t.metricOffsets(id)
	return t.field("hmtx", offset)
}

// bounds is the rectangle around a glyph's ink, in the font's units with y growing upwards.
func (t *trueType) bounds(id int) image.Rectangle {
	outline := t.outline(id)
	if len(outline) == 0 {
		return image.Rectangle{}
	}
	edge := func(offset int) int { return int(int16(bigEndian.Uint16(outline[offset:]))) }
	return image.Rect(edge(2), edge(4), edge(6), edge(8))
}

// metricOffsets finds a glyph's advance and left bearing in hmtx, where the last glyphs share one advance.
func (t *trueType) metricOffsets(id int) (advance, bearing int) {
	advanceCount := t.field("hhea", hheaNumberOfHMetrics)
	if id < advanceCount {
		return 4 * id, 4*id + 2
	}
	return 4 * (advanceCount - 1), 4*advanceCount + 2*(id-advanceCount)
}

func (t *trueType) outline(id int) []byte {
	return t.tables["glyf"][t.outlineOffset(id):t.outlineOffset(id+1)]
}

func (t *trueType) outlineOffset(id int) int {
	loca := t.tables["loca"]
	hasShortOffsets := t.field("head", headIndexToLocFormat) == 0
	if hasShortOffsets {
		return 2 * int(bigEndian.Uint16(loca[2*id:]))
	}
	return int(bigEndian.Uint32(loca[4*id:]))
}
