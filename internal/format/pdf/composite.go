package pdf

import (
	"encoding/binary"
	"image"
	"math"
)

// drawing is glyphs of one font that are placed together, such as a letter and its marks. It is embedded as a single
// composite glyph, so that a PDF reader finds one code with the right text on the baseline. With a code for each part,
// readers put marks on lines of their own, and give a vowel that is drawn first before its consonant.
// Lengths are in the font's units.
type drawing struct {
	parts   []part
	advance int
}

type part struct {
	id     int
	offset image.Point
}

// key is the same only for equal drawings.
func (d drawing) key() string {
	key := binary.AppendVarint(make([]byte, 0, 32), int64(d.advance))
	for _, part := range d.parts {
		key = binary.AppendVarint(key, int64(part.id))
		key = binary.AppendVarint(key, int64(part.offset.X))
		key = binary.AppendVarint(key, int64(part.offset.Y))
	}
	return string(key)
}

// isOwnGlyph is true if the drawing is one of the font's glyphs, unchanged.
func (t *trueType) isOwnGlyph(d drawing) bool {
	first := d.parts[0]
	return len(d.parts) == 1 && first.offset == image.Point{} && d.advance == t.advance(first.id)
}

func (t *trueType) boundsOf(d drawing) image.Rectangle {
	var bounds image.Rectangle
	for _, part := range d.parts {
		bounds = bounds.Union(t.bounds(part.id).Add(part.offset))
	}
	return bounds
}

// appendComposite adds a drawing's outline to a glyf table. A blank drawing has none.
func (t *trueType) appendComposite(glyf []byte, d drawing) []byte {
	bounds := t.boundsOf(d)
	if bounds.Empty() {
		return glyf
	}

	const compositeContours = -1
	glyf = appendFields(glyf, compositeContours, bounds.Min.X, bounds.Min.Y, bounds.Max.X, bounds.Max.Y)
	for i, part := range d.parts {
		flags := hasWordArguments | hasOffsets
		if i < len(d.parts)-1 {
			flags |= hasMoreComponents
		}
		glyf = appendFields(glyf, flags, part.id, part.offset.X, part.offset.Y)
	}
	return glyf
}

func appendFields(table []byte, fields ...int) []byte {
	for _, field := range fields {
		table = bigEndian.AppendUint16(table, uint16(field))
	}
	return table
}

// raiseLimits makes room for the composites in a copy of the maxp table, by which some readers size their buffers.
func (t *trueType) raiseLimits(maxp []byte, composites []drawing) {
	if len(composites) == 0 {
		return
	}
	mostParts := 0
	for _, composite := range composites {
		mostParts = max(mostParts, len(composite.parts))
	}

	limit := func(offset int) int { return t.field("maxp", offset) }
	set := func(offset, value int) { bigEndian.PutUint16(maxp[offset:], uint16(min(value, math.MaxInt16))) }
	set(maxpCompositePoints, mostParts*max(limit(maxpPoints), limit(maxpCompositePoints)))
	set(maxpCompositeContours, mostParts*max(limit(maxpContours), limit(maxpCompositeContours)))
	set(maxpComponentElements, max(mostParts, limit(maxpComponentElements)))
	set(maxpComponentDepth, limit(maxpComponentDepth)+1)
}
