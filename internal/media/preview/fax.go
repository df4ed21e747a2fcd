package preview

import (
	"image"
	"math/bits"
	"sort"
)

const (
	// endOfLineZeros come before the 1 that ends a row, after any padding. No other code has as many.
	endOfLineZeros = 11
	// Lines with noise lose some rows, and the page is still legible. One that loses more than this is not.
	maxDamagedRowsPercent = 10
)

// faxStrip is some rows in CCITT Group 3, which the TIFF library reads only in its simplest variety.
type faxStrip struct {
	data  []byte
	width int
	// is2D says that a bit before each row tells whether it is coded against the one above.
	is2D       bool
	isLSBFirst bool
	// at is the next bit.
	at int
}

func (p tiffPage) decodeFax() (image.Image, error) {
	strips, err := p.strips()
	if err != nil {
		return nil, err
	}
	var paper byte = 0xff
	if p.number(tagPhotometric) == photometricBlackIsZero {
		paper = 0
	}

	page := image.NewGray(p.bounds())
	damaged := 0
	for _, strip := range strips {
		fax := faxStrip{
			data:       strip.data,
			width:      page.Rect.Dx(),
			is2D:       p.number(tagT4Options)&t4Option2D != 0,
			isLSBFirst: p.number(tagFillOrder) == fillOrderLSBFirst,
		}
		damaged += fax.decodeInto(page, strip.bounds.Min.Y, strip.bounds.Max.Y, paper, ^paper)
	}

	if damaged*100 > page.Rect.Dy()*maxDamagedRowsPercent {
		return nil, errDamaged
	}
	return page, nil
}

// edges are where the colour changes in a row that begins white.
type edges []int

// with drops an edge that the next one undoes.
func (e edges) with(x int) edges {
	if len(e) > 0 && e[len(e)-1] == x {
		return e[:len(e)-1]
	}
	return append(e, x)
}

// next gives the first two edges right of x, of which the first is to the colour that follows count edges.
func (e edges) next(x, count, width int) (first, second int) {
	i := sort.SearchInts(e, x+1)
	if i%2 != count%2 {
		i++
	}
	edgeAt := func(i int) int {
		if i < len(e) {
			return e[i]
		}
		return width
	}
	return edgeAt(i), edgeAt(i + 1)
}

// decodeInto draws the rows from top to before bottom. As fax machines do, it repeats the row above for one that is
// damaged. It returns how many were.
func (s *faxStrip) decodeInto(page *image.Gray, top, bottom int, paper, ink byte) (damaged int) {
	var above edges
	marksRows := s.isAtEndOfLine()
	for y := top; y < bottom; y++ {
		if s.isAtEndOfLine() {
			s.at += s.countZeros() + 1
		}
		start := s.at
		row, isWhole := s.readRow(above)
		hasLeftovers := marksRows && !s.isAtEndOfLine()
		if !isWhole || hasLeftovers {
			damaged++
			row = above
			// A misread code may have taken a part of the row's end.
			s.at = start
			s.seekEndOfLine()
		}
		paintRow(page.Pix[y*page.Stride:][:s.width], row, paper, ink)
		above = row
	}
	return damaged
}

func paintRow(pixels []byte, row edges, paper, ink byte) {
	passed := 0
	for x := range pixels {
		for passed < len(row) && row[passed] <= x {
			passed++
		}
		pixels[x] = paper
		if passed%2 == 1 {
			pixels[x] = ink
		}
	}
}

func (s *faxStrip) readRow(above edges) (_ edges, isWhole bool) {
	if s.is2D && s.readBit() == 0 {
		return s.readRowAgainst(above)
	}

	var row edges
	for x := 0; x < s.width; {
		run, isCode := s.readRun(len(row))
		x += run
		if !isCode || x > s.width {
			return nil, false
		}
		row = row.with(x)
	}
	return row, true
}

func (s *faxStrip) readRowAgainst(above edges) (_ edges, isWhole bool) {
	var row edges
	for x := -1; x < s.width; {
		mode, isCode := s.readCode(faxModes)
		if !isCode {
			return nil, false
		}
		first, second := above.next(x, len(row), s.width)
		start := max(x, 0)

		switch mode {
		case passMode:
			x = second
		case horizontalMode:
			run, isFirstCode := s.readRun(len(row))
			otherRun, isSecondCode := s.readRun(len(row) + 1)
			if !isFirstCode || !isSecondCode {
				return nil, false
			}
			x = start + run + otherRun
			row = row.with(start + run).with(x)
		default:
			x = first + mode
			row = row.with(x)
		}
		if x < start || x > s.width {
			return nil, false
		}
	}
	return row, true
}

// readRun reads a run of the colour that follows count edges.
func (s *faxStrip) readRun(count int) (run int, isCode bool) {
	table := whiteRuns
	if count%2 == 1 {
		table = blackRuns
	}
	for {
		part, isCode := s.readCode(table)
		run += part
		if !isCode || part < makeUpRun {
			return run, isCode
		}
	}
}

func (s *faxStrip) readCode(table faxCodes) (value int, isCode bool) {
	code := uint32(1)
	for range maxFaxCodeBits {
		code = code<<1 | s.readBit()
		if value, isCode := table[code]; isCode {
			return value, true
		}
	}
	return 0, false
}

// isAtEndOfLine is also true after the last row, which needs no mark.
func (s *faxStrip) isAtEndOfLine() bool {
	zeros := s.countZeros()
	return zeros >= endOfLineZeros || s.at+zeros >= len(s.data)*8
}

func (s *faxStrip) seekEndOfLine() {
	for !s.isAtEndOfLine() {
		s.at += s.countZeros() + 1
	}
}

func (s *faxStrip) countZeros() int {
	count := 0
	for s.at+count < len(s.data)*8 && s.bitAt(s.at+count) == 0 {
		count++
	}
	return count
}

func (s *faxStrip) readBit() uint32 {
	s.at++
	return s.bitAt(s.at - 1)
}

// bitAt is 0 past the end.
func (s *faxStrip) bitAt(position int) uint32 {
	if position/8 >= len(s.data) {
		return 0
	}
	b := s.data[position/8]
	if s.isLSBFirst {
		b = bits.Reverse8(b)
	}
	return uint32(b>>(7-position%8)) & 1
}
