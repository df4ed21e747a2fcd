package pdfobject

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
)

const (
	tableEntrySize = 20
	// maxRowsSize is enough for a cross-reference stream of several million objects.
	maxRowsSize = 64 << 20
)

var (
	subsectionPattern = regexp.MustCompile(`^(\d{1,9}) (\d{1,9}) ?(?:\r\n|\n|\r)`)
	tableEntryPattern = regexp.MustCompile(`^(\d{10}) (\d{5}) ([nf])(?: \n| \r|\r\n)$`)

	errEntry  = errors.New("a cross-reference entry is repeated, frees an object, or is not that of a plain object")
	errStream = errors.New("a cross-reference stream is malformed")
)

// Section is a cross-reference table or stream, with its trailer.
type Section struct {
	Offset  int64
	Offsets map[Ref]int64
	// Trailer lacks the entries that say how a stream is stored.
	Trailer Dict
	// Stream is the number of the object that holds the section, and 0 for a table.
	Stream Ref
}

// Revision is what one saving appends to a file.
type Revision struct {
	Section

	// Objects are exactly those of the section, but for its own stream.
	Objects map[Ref]Object
	// End is the size of the file with this revision.
	End int64
}

// Revision reads objects, their section and the end of the file. There is only white space between them.
func (p *Parser) Revision() (Revision, error) {
	revision := Revision{Objects: map[Ref]Object{}}
	offsets := map[Ref]int64{}
	for !p.isAtSection() {
		object, err := p.Indirect()
		if err != nil {
			return Revision{}, err
		}
		if revision.Objects[object.Number] != nil {
			return Revision{}, fmt.Errorf("object %d is there twice", object.Number)
		}
		revision.Objects[object.Number] = object.Value
		offsets[object.Number] = object.Offset
	}

	var err error
	revision.Section, err = p.Section()
	if err != nil {
		return Revision{}, err
	}
	if revision.Objects[revision.Stream] != nil || !maps.Equal(offsets, revision.Offsets) {
		return Revision{}, errors.New("the cross-reference section does not list exactly the objects before it")
	}

	hasOffset := p.takeWords("startxref", strconv.FormatInt(revision.Offset, 10))
	if !hasOffset || !p.takeLineEnd() || !p.take("%%EOF") || !p.takeLineEnd() {
		return Revision{}, p.expected("the end of a revision")
	}
	revision.End = p.Offset()
	return revision, nil
}

func (p *Parser) isAtSection() bool {
	ahead := *p
	if ahead.takeWords("xref") {
		return true
	}
	object, _ := ahead.Indirect() // The caller meets any error again.
	stream, _ := object.Value.(Stream)
	return stream.Dict.Has("Type", "XRef")
}

// Section reads a cross-reference table with its trailer, or a cross-reference stream.
func (p *Parser) Section() (Section, error) {
	p.skipSpace()
	section := Section{Offset: p.Offset(), Offsets: map[Ref]int64{}}
	read := p.readStreamSection
	if p.takeWords("xref") {
		read = p.readTable
	}
	if err := read(&section); err != nil {
		return Section{}, err
	}
	return section, nil
}

// add takes an entry. Only object 0 is free.
func (s *Section) add(number Ref, isInUse bool, offset, generation int64) error {
	if number == 0 && !isInUse {
		return nil
	}
	_, isRepeated := s.Offsets[number]
	if number == 0 || !isInUse || generation != 0 || isRepeated {
		return errEntry
	}
	s.Offsets[number] = offset
	return nil
}

func (p *Parser) readTable(section *Section) error {
	p.skipSpace()
	for !p.takeWords("trailer") {
		header := subsectionPattern.FindSubmatch(p.data[p.at:min(p.at+tableEntrySize+2, len(p.data))])
		if header == nil {
			return p.expected("a cross-reference subsection")
		}
		p.at += len(header[0])

		for i := range decimal(header[2]) {
			entry := tableEntryPattern.FindSubmatch(p.data[p.at:min(p.at+tableEntrySize, len(p.data))])
			if entry == nil {
				return p.expected("a cross-reference entry")
			}
			p.at += tableEntrySize
			number := Ref(decimal(header[1]) + i)
			if err := section.add(number, entry[3][0] == 'n', decimal(entry[1]), decimal(entry[2])); err != nil {
				return err
			}
		}
	}

	p.skipSpace()
	if !p.take("<<") {
		return p.expected("a trailer")
	}
	var err error
	section.Trailer, err = p.dict(0)
	return err
}

// decimal takes digits that a pattern has matched.
func decimal(digits []byte) int64 {
	number, _ := strconv.ParseInt(string(digits), 10, 64)
	return number
}

func (p *Parser) readStreamSection(section *Section) error {
	object, err := p.Indirect()
	if err != nil {
		return err
	}
	stream, _ := object.Value.(Stream)
	widths, areWidths := Integers(stream.Dict["W"])
	index, isIndex := Integers(stream.Dict["Index"])
	if !stream.Dict.Has("Type", "XRef") || !areWidths || !areUsable(widths) || !isIndex || len(index)%2 != 0 {
		return errStream
	}
	rows, err := stream.Decode(maxRowsSize)
	if err != nil {
		return err
	}
	if err := section.addRows(rows, widths, index); err != nil {
		return err
	}

	if own, isListed := section.Offsets[object.Number]; isListed && own != object.Offset {
		return errStream
	}
	delete(section.Offsets, object.Number)
	section.Stream = object.Number
	section.Trailer = stream.Dict.Without("Type", "W", "Index", "Length", "Filter")
	return nil
}

func areUsable(widths []int64) bool {
	return len(widths) == 3 && widths[0] == 1 && 1 <= widths[1] && widths[1] <= 8 && widths[2] <= 2
}

func (s *Section) addRows(rows []byte, widths, index []int64) error {
	const free, inUse = 0, 1
	rowSize := int(widths[0] + widths[1] + widths[2])
	for subsection := range slices.Chunk(index, 2) {
		for i := range subsection[1] {
			if len(rows) < rowSize {
				return errStream
			}
			kind := rows[0]
			offset := bigEndian(rows[1 : 1+widths[1]])
			generation := bigEndian(rows[1+widths[1] : rowSize])
			rows = rows[rowSize:]

			if kind != free && kind != inUse {
				return errEntry
			}
			if err := s.add(Ref(subsection[0]+i), kind == inUse, offset, generation); err != nil {
				return err
			}
		}
	}
	if len(rows) > 0 {
		return errStream
	}
	return nil
}

func bigEndian(field []byte) int64 {
	var number int64
	for _, b := range field {
		number = number<<8 | int64(b)
	}
	return number
}

// Integers reads an array of integers, none of which is negative.
func Integers(object Object) ([]int64, bool) {
	array, isArray := object.(Array)
	numbers := make([]int64, len(array))
	for i, element := range array {
		number, isInteger := element.(Integer)
		if !isInteger || number < 0 {
			return nil, false
		}
		numbers[i] = int64(number)
	}
	return numbers, isArray
}
