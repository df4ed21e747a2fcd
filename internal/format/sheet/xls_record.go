package sheet

import (
	"encoding/binary"
	"unicode/utf16"
)

// biffRecord reads the fields of one record and of those that continue it. Past their end it gives zeros, and sets
// isCutOff.
type biffRecord struct {
	kind int
	// end is where the next record begins in the stream.
	end int

	data          []byte
	continuations [][]byte
	isCutOff      bool
}

func nextRecord(stream []byte, at int) *biffRecord {
	kind, data, ok := splitRecord(stream[at:])
	if !ok {
		return &biffRecord{isCutOff: true}
	}

	r := &biffRecord{kind: kind, data: data, end: at + recordHeaderSize + len(data)}
	for {
		kind, data, ok := splitRecord(stream[r.end:])
		if !ok || kind != recordContinue {
			return r
		}
		r.continuations = append(r.continuations, data)
		r.end += recordHeaderSize + len(data)
	}
}

const recordHeaderSize = 4

func splitRecord(stream []byte) (kind int, data []byte, ok bool) {
	if len(stream) < recordHeaderSize {
		return 0, nil, false
	}
	end := recordHeaderSize + int(binary.LittleEndian.Uint16(stream[2:]))
	if end > len(stream) {
		return 0, nil, false
	}
	return int(binary.LittleEndian.Uint16(stream)), stream[recordHeaderSize:end], true
}

func (r *biffRecord) isAtEnd() bool { return len(r.data) == 0 && len(r.continuations) == 0 }

func (r *biffRecord) uint8() int {
	for len(r.data) == 0 {
		if r.isAtEnd() {
			r.isCutOff = true
			return 0
		}
		r.data = r.continuations[0]
		r.continuations = r.continuations[1:]
	}
	value := r.data[0]
	r.data = r.data[1:]
	return int(value)
}

// littleEndian reads a number of so many bytes.
func (r *biffRecord) littleEndian(size int) uint64 {
	var value uint64
	for i := range size {
		value |= uint64(r.uint8()) << (8 * i)
	}
	return value
}

func (r *biffRecord) uint16() int    { return int(r.littleEndian(2)) }
func (r *biffRecord) uint32() int    { return int(r.littleEndian(4)) }
func (r *biffRecord) uint64() uint64 { return r.littleEndian(8) }

func (r *biffRecord) skip(size int) {
	for ; size > 0 && !r.isCutOff; size-- {
		r.uint8()
	}
}

func (r *biffRecord) position() position {
	line := r.uint16() + 1
	return position{line: line, column: r.uint16()}
}

// text reads a string whose length has been read. Where its characters go on in another record, that begins by saying
// anew how wide they are.
func (r *biffRecord) text(length int) string {
	const isWide, hasPhonetics, hasRuns = 0x01, 0x04, 0x08
	flags := r.uint8()
	trailerSize := 0
	if flags&hasRuns != 0 {
		trailerSize += 4 * r.uint16()
	}
	if flags&hasPhonetics != 0 {
		trailerSize += r.uint32()
	}

	var units []uint16
	for len(units) < length && !r.isCutOff {
		if len(r.data) == 0 {
			flags = r.uint8()
		}
		units = append(units, uint16(r.littleEndian(1+flags&isWide)))
	}
	r.skip(trailerSize)
	return string(utf16.Decode(units))
}
