package pdf

import (
	"maps"
	"math/bits"
	"slices"
)

// wholeFontChecksum is what the words of a TrueType file must add up to.
const wholeFontChecksum = 0xB1B0AFBA

// The flags of a composite glyph's component.
const (
	hasWordArguments  = 0x01
	hasOffsets        = 0x02
	hasOneScale       = 0x08
	hasMoreComponents = 0x20
	hasTwoScales      = 0x40
	hasMatrix         = 0x80
)

// subset returns a font with only these glyphs. They keep their numbers: the gaps compress to almost nothing.
// The composites are added as new glyphs, numbered from glyphCount.
func (t *trueType) subset(ids []int, composites []drawing) []byte {
	kept := map[int]bool{0: true}
	for _, id := range ids {
		t.keepGlyph(id, kept)
	}
	for _, composite := range composites {
		for _, part := range composite.parts {
			t.keepGlyph(part.id, kept)
		}
	}
	count := slices.Max(slices.Collect(maps.Keys(kept))) + 1
	if len(composites) > 0 {
		count = t.glyphCount() + len(composites)
	}

	var glyf []byte
	loca := make([]byte, 4*(count+1))
	hmtx := make([]byte, 4*count)
	firstComposite := t.glyphCount()
	for id := range count {
		switch {
		case id >= firstComposite:
			composite := composites[id-firstComposite]
			glyf = alignTo4(t.appendComposite(glyf, composite))
			bigEndian.PutUint16(hmtx[4*id:], uint16(composite.advance))
			bigEndian.PutUint16(hmtx[4*id+2:], uint16(t.boundsOf(composite).Min.X))
		case kept[id]:
			glyf = alignTo4(append(glyf, t.outline(id)...))
			advance, bearing := t.metricOffsets(id)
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
	const longOffsets = 1
	bigEndian.PutUint32(tables["head"][headChecksumAdjustment:], 0)
	bigEndian.PutUint16(tables["head"][headIndexToLocFormat:], longOffsets)
	bigEndian.PutUint16(tables["hhea"][hheaNumberOfHMetrics:], uint16(count))
	bigEndian.PutUint16(tables["maxp"][maxpNumGlyphs:], uint16(count))
	t.raiseLimits(tables["maxp"], composites)
	return assembleFont(tables)
}

// keepGlyph adds a glyph to kept, and the glyphs that it is composed of.
func (t *trueType) keepGlyph(id int, kept map[int]bool) {
	kept[id] = true

	// A composite glyph has a negative number of contours.
	outline := t.outline(id)
	isComposite := len(outline) > 0 && outline[0] >= 0x80
	if !isComposite {
		return
	}

	component := outline[outlineHeaderSize:]
	for {
		flags := component[1]
		t.keepGlyph(int(bigEndian.Uint16(component[2:])), kept)
		if flags&hasMoreComponents == 0 {
			return
		}
		component = component[componentSize(flags):]
	}
}

func componentSize(flags byte) int {
	size := 6
	if flags&hasWordArguments != 0 {
		size += 2
	}
	if flags&hasOneScale != 0 {
		size += 2
	}
	if flags&hasTwoScales != 0 {
		size += 4
	}
	if flags&hasMatrix != 0 {
		size += 8
	}
	return size
}

// assembleFont makes a TrueType file of its tables.
func assembleFont(tables map[string][]byte) []byte {
	count := len(tables)
	entrySelector := bits.Len(uint(count)) - 1
	searchRange := directoryEntrySize << entrySelector
	rangeShift := directoryEntrySize*count - searchRange

	file := []byte{0, 1, 0, 0} // version 1.0
	for _, field := range []int{count, searchRange, entrySelector, rangeShift} {
		file = bigEndian.AppendUint16(file, uint16(field))
	}

	directorySize := directoryHeaderSize + directoryEntrySize*count
	var body []byte
	var headOffset int
	for _, name := range slices.Sorted(maps.Keys(tables)) {
		start := len(body)
		body = alignTo4(append(body, tables[name]...))
		if name == "head" {
			headOffset = directorySize + start
		}

		file = append(file, name...)
		file = bigEndian.AppendUint32(file, fontChecksum(body[start:]))
		file = bigEndian.AppendUint32(file, uint32(directorySize+start))
		file = bigEndian.AppendUint32(file, uint32(len(tables[name])))
	}
	file = append(file, body...)

	bigEndian.PutUint32(file[headOffset+headChecksumAdjustment:], wholeFontChecksum-fontChecksum(file))
	return file
}

// alignTo4 pads with zeros to a multiple of four bytes.
func alignTo4(data []byte) []byte {
	padding := (4 - len(data)%4) % 4
	return append(data, make([]byte, padding)...)
}

func fontChecksum(data []byte) uint32 {
	var sum uint32
	for word := range slices.Chunk(data, 4) {
		sum += bigEndian.Uint32(word)
	}
	return sum
}
