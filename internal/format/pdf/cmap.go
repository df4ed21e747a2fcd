package pdf

import "sort"

// parseCmap returns a search of the font's map from characters to glyphs. It copies nothing. Each of our fonts has a
// subtable of format 12, or of format 4 if it has no character above U+FFFF.
func parseCmap(cmap []byte) func(char rune) int {
	const headerSize, recordSize = 4, 8
	var segments segmentMap
	for i := range int(bigEndian.Uint16(cmap[2:])) {
		record := cmap[headerSize+recordSize*i:]
		subtable := cmap[bigEndian.Uint32(record[4:]):]
		switch bigEndian.Uint16(subtable) {
		case 12:
			return groupMap(subtable).glyphID
		case 4:
			segments = subtable
		}
	}
	return segments.glyphID
}

// groupMap is a subtable of format 12: ranges of characters in ascending order, each with the glyph of its first.
type groupMap []byte

func (m groupMap) glyphID(char rune) int {
	const headerSize, groupSize = 16, 12
	const firstChar, lastChar, firstGlyph = 0, 4, 8
	field := func(group, offset int) rune {
		return rune(bigEndian.Uint32(m[headerSize+groupSize*group+offset:]))
	}

	count := int(bigEndian.Uint32(m[12:]))
	group := sort.Search(count, func(i int) bool { return field(i, lastChar) >= char })
	if group == count || field(group, firstChar) > char {
		return 0
	}
	return int(field(group, firstGlyph) + char - field(group, firstChar))
}

// segmentMap is a subtable of format 4: four arrays, each with a number for every range of characters.
type segmentMap []byte

func (m segmentMap) glyphID(char rune) int {
	field := func(offset int) int { return int(bigEndian.Uint16(m[offset:])) }
	const lastChars, padding = 14, 2
	arraySize := field(6)
	firstChars := lastChars + arraySize + padding
	deltas := firstChars + arraySize
	listOffsets := deltas + arraySize

	id := int(char)
	segment := 2 * sort.Search(arraySize/2, func(i int) bool { return field(lastChars+2*i) >= id })
	if segment == arraySize || field(firstChars+segment) > id {
		return 0
	}

	// A range may list its glyphs one by one. The list's offset counts from the place where that offset is stored.
	if offset := field(listOffsets + segment); offset != 0 {
		id = field(listOffsets + segment + offset + 2*(id-field(firstChars+segment)))
		if id == 0 {
			return 0
		}
	}
	return int(uint16(id + field(deltas+segment)))
}
