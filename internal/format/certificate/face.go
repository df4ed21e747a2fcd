package certificate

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

	sans = newFace("DejaVuSans", sansFile)
	bold = newFace("DejaVuSans-Bold", boldFile)
	mono = newFace("DejaVuSansMono", monoFile)
	cjk  = newFace("WenQuanYiMicroHei", cjkFile)

	bigEndian = binary.BigEndian
)

// face is one of our TrueType fonts, parsed on first use. The files are fixed, so their offsets are trusted.
// x/image/font/sfnt hides the tables that a subset needs, and refuses the CJK font, whose tables are unaligned.
type face struct {
	name string
	load func() *trueType
}

type trueType struct {
	tables map[string][]byte
	// ranges are cmap's format 12 groups: the first character, the last, and the glyph of the first.
	ranges []byte
}

func newFace(name string, file []byte) *face {
	return &face{name: name, load: sync.OnceValue(func() *trueType {
		directory := file
		if string(file[:4]) == "ttcf" {
			directory = file[bigEndian.Uint32(file[12:]):]
		}
		tables := map[string][]byte{}
		for i := range int(bigEndian.Uint16(directory[4:])) {
			entry := directory[12+16*i:]
			tables[string(entry[:4])] = file[bigEndian.Uint32(entry[8:]):][:bigEndian.Uint32(entry[12:])]
		}
		return &trueType{tables: tables, ranges: characterRanges(tables["cmap"])}
	})}
}

func characterRanges(cmap []byte) []byte {
	for record := cmap[4:]; ; record = record[8:] {
		if table := cmap[bigEndian.Uint32(record[4:]):]; bigEndian.Uint16(table) == 12 {
			return table[16:][:12*bigEndian.Uint32(table[12:])]
		}
	}
}

// glyphID is 0 for a character that the font lacks.
func (t *trueType) glyphID(char rune) int {
	field := func(group, n int) rune { return rune(bigEndian.Uint32(t.ranges[12*group+4*n:])) }
	count := len(t.ranges) / 12
	group := sort.Search(count, func(i int) bool { return field(i, 1) >= char })
	if group == count || field(group, 0) > char {
		return 0
	}
	return int(field(group, 2) + char - field(group, 0))
}

// measure reads a length from a table, in thousandths of the font size.
func (t *trueType) measure(table string, offset int) int {
	return int(int16(bigEndian.Uint16(t.tables[table][offset:]))) * 1000 / int(bigEndian.Uint16(t.tables["head"][18:]))
}

// metricsAt finds a glyph's advance and left bearing in hmtx, where the last glyphs share one advance.
func (t *trueType) metricsAt(id int) (advance, bearing int) {
	full := int(bigEndian.Uint16(t.tables["hhea"][34:]))
	if id < full {
		return 4 * id, 4*id + 2
	}
	return 4 * (full - 1), 4*full + 2*(id-full)
}

func (t *trueType) outline(id int) []byte {
	glyf, loca := t.tables["glyf"], t.tables["loca"]
	if isShort := t.tables["head"][51] == 0; isShort {
		return glyf[2*int(bigEndian.Uint16(loca[2*id:])) : 2*int(bigEndian.Uint16(loca[2*id+2:]))]
	}
	return glyf[bigEndian.Uint32(loca[4*id:]):bigEndian.Uint32(loca[4*id+4:])]
}
