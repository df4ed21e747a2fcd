package certificate

import (
	_ "embed"
	"encoding/binary"
	"sync"

	"golang.org/x/image/font/sfnt"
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
type face struct {
	name string
	load func() *trueType
}

type trueType struct {
	font   *sfnt.Font
	tables map[string][]byte
}

func newFace(name string, file []byte) *face {
	return &face{name: name, load: sync.OnceValue(func() *trueType {
		collection, err := sfnt.ParseCollection(file)
		if err != nil {
			panic(err)
		}
		font, err := collection.Font(0)
		if err != nil {
			panic(err)
		}
		directory := file
		if string(file[:4]) == "ttcf" {
			directory = file[bigEndian.Uint32(file[12:]):]
		}
		tables := map[string][]byte{}
		for i := range int(bigEndian.Uint16(directory[4:])) {
			entry := directory[12+16*i:]
			tables[string(entry[:4])] = file[bigEndian.Uint32(entry[8:]):][:bigEndian.Uint32(entry[12:])]
		}
		return &trueType{font: font, tables: tables}
	})}
}

// measure reads a length from a table, in thousandths of the font size.
func (t *trueType) measure(table string, offset int) int {
	return int(int16(bigEndian.Uint16(t.tables[table][offset:]))) * 1000 / int(t.font.UnitsPerEm())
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
