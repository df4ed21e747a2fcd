package pdf

import (
	_ "embed"
	"encoding/binary"
	"sort"
	"sync"
)

// The system pages these in from the executable only when they are read.
var (
	//go:embed fonts/DejaVuSans.ttf
	sansFile []byte
	//go:embed fonts/DejaVuSans-Bold.ttf
	boldFile []byte
	//go:embed fonts/DejaVuSansMono.ttf
	monoFile []byte
	//go:embed fonts/wqy-microhei.ttc
	cjkFile []byte
)

// The faces that a Style can ask for. A character that its face lacks is taken from Sans, or else from a CJK font.
var (
	Sans = newFace("DejaVuSans", sansFile)
	Bold = newFace("DejaVuSans-Bold", boldFile)
	Mono = newFace("DejaVuSansMono", monoFile)

	cjk = newFace("WenQuanYiMicroHei", cjkFile)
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
)

const (
	directoryHeaderSize = 12
	directoryEntrySize  = 16
	// cmapGroupSize is that of three numbers: a range's first character, its last, and the glyph of the first.
	cmapGroupSize = 12
)

// Face is one of the built-in TrueType fonts, parsed on first use. The files are fixed, so their offsets are trusted.
// x/image/font/sfnt hides the tables that a subset needs, and refuses the CJK font, whose tables are unaligned.
type Face struct {
	name string
	load func() *trueType
}

func newFace(name string, file []byte) *Face {
	load := sync.OnceValue(func() *trueType { return parseTrueType(file) })
	return &Face{name: name, load: load}
}

type trueType struct {
	tables map[string][]byte
	// cmapGroups map ranges of characters to glyphs, in ascending order.
	cmapGroups []byte
}

// parseTrueType reads a font, or the first font of a collection.
func parseTrueType(file []byte) *trueType {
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
	return &trueType{tables: tables, cmapGroups: findCmapGroups(tables["cmap"])}
}

// findCmapGroups finds the subtable of format 12, which each of our fonts has.
func findCmapGroups(cmap []byte) []byte {
	for record := cmap[4:]; ; record = record[8:] {
		subtable := cmap[bigEndian.Uint32(record[4:]):]
		format := bigEndian.Uint16(subtable)
		if format == 12 {
			groupCount := bigEndian.Uint32(subtable[12:])
			return subtable[16:][:cmapGroupSize*groupCount]
		}
	}
}

// glyphID is 0 for a character that the font lacks.
func (t *trueType) glyphID(char rune) int {
	const firstChar, lastChar, firstGlyph = 0, 4, 8
	field := func(group, offset int) rune {
		return rune(bigEndian.Uint32(t.cmapGroups[cmapGroupSize*group+offset:]))
	}

	count := len(t.cmapGroups) / cmapGroupSize
	group := sort.Search(count, func(i int) bool { return field(i, lastChar) >= char })
	if group == count || field(group, firstChar) > char {
		return 0
	}
	return int(field(group, firstGlyph) + char - field(group, firstChar))
}

// measure reads a length from a table, in thousandths of the font size.
func (t *trueType) measure(table string, offset int) int {
	length := int16(bigEndian.Uint16(t.tables[table][offset:]))
	unitsPerEm := bigEndian.Uint16(t.tables["head"][headUnitsPerEm:])
	return int(length) * 1000 / int(unitsPerEm)
}

// metricOffsets finds a glyph's advance and left bearing in hmtx, where the last glyphs share one advance.
func (t *trueType) metricOffsets(id int) (advance, bearing int) {
	advanceCount := int(bigEndian.Uint16(t.tables["hhea"][hheaNumberOfHMetrics:]))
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
	hasShortOffsets := bigEndian.Uint16(t.tables["head"][headIndexToLocFormat:]) == 0
	if hasShortOffsets {
		return 2 * int(bigEndian.Uint16(loca[2*id:]))
	}
	return int(bigEndian.Uint32(loca[4*id:]))
}
