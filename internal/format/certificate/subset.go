package certificate

import (
	"maps"
	"math/bits"
	"slices"
)

// keep adds a glyph, and the glyphs that it is composed of.
func (t *trueType) keep(id int, kept map[int]bool) {
	const wordArguments, oneScale, more, twoScales, matrix = 0x01, 0x08, 0x20, 0x40, 0x80
	kept[id] = true
	outline := t.outline(id)
	if isComposite := len(outline) > 0 && outline[0] >= 0x80; !isComposite {
		return
	}
	for part, flags := outline[10:], byte(more); flags&more != 0; {
		flags = part[1]
		t.keep(int(bigEndian.Uint16(part[2:])), kept)
		size := 6
		for flag, extra := range map[byte]int{wordArguments: 2, oneScale: 2, twoScales: 4, matrix: 8} {
			if flags&flag != 0 {
				size += extra
			}
		}
		part = part[size:]
	}
}

// subset returns a font with only these glyphs. They keep their numbers: the gaps compress to almost nothing.
func (t *trueType) subset(ids []int) []byte {
	kept := map[int]bool{0: true}
	for _, id := range ids {
		t.keep(id, kept)
	}
	count := slices.Max(slices.Collect(maps.Keys(kept))) + 1
	var glyf []byte
	loca, hmtx := make([]byte, 4*(count+1)), make([]byte, 4*count)
	for id := range count {
		if kept[id] {
			glyf = alignTo4(append(glyf, t.outline(id)...))
			advance, bearing := t.metricsAt(id)
			copy(hmtx[4*id:], t.tables["hmtx"][advance:][:2])
			copy(hmtx[4*id+2:], t.tables["hmtx"][bearing:][:2])
		}
		bigEndian.PutUint32(loca[4*id+4:], uint32(len(glyf)))
	}
	tables := map[string][]byte{"glyf": glyf, "loca": loca, "hmtx": hmtx}
	for _, name := range []string{"head", "hhea", "maxp", "cvt ", "fpgm", "prep"} {
		if table, found := t.tables[name]; found {
			tables[name] = slices.Clone(table)
		}
	}
	bigEndian.PutUint32(tables["head"][8:], 0)  // checkSumAdjustment
	bigEndian.PutUint16(tables["head"][50:], 1) // long offsets in loca
	bigEndian.PutUint16(tables["hhea"][34:], uint16(count))
	bigEndian.PutUint16(tables["maxp"][4:], uint16(count))
	return assembleFont(tables)
}

func assembleFont(tables map[string][]byte) []byte {
	count := len(tables)
	log := bits.Len(uint(count)) - 1
	file := []byte{0, 1, 0, 0}
	for _, field := range []int{count, 16 << log, log, 16*count - 16<<log} {
		file = bigEndian.AppendUint16(file, uint16(field))
	}
	var body []byte
	var head int
	for _, name := range slices.Sorted(maps.Keys(tables)) {
		start, offset := len(body), 12+16*count+len(body)
		if name == "head" {
			head = offset
		}
		body = alignTo4(append(body, tables[name]...))
		file = append(file, name...)
		for _, field := range []uint32{fontChecksum(body[start:]), uint32(offset), uint32(len(tables[name]))} {
			file = bigEndian.AppendUint32(file, field)
		}
	}
	file = append(file, body...)
	bigEndian.PutUint32(file[head+8:], 0xB1B0AFBA-fontChecksum(file))
	return file
}

func alignTo4(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }

func fontChecksum(data []byte) (sum uint32) {
	for word := range slices.Chunk(data, 4) {
		sum += bigEndian.Uint32(word)
	}
	return sum
}
