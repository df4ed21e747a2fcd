package pdf

import (
	"fmt"
	"iter"
	"math"
	"strconv"
	"unicode"
)

// Color is the operator that sets a fill colour.
type Color string

// Gray is a grey from 0, which is black, to 1.
func Gray(level float64) Color { return Color(fmt.Sprintf("%g g", level)) }

// RGB is a colour whose parts are from 0 to 1.
func RGB(red, green, blue float64) Color { return Color(fmt.Sprintf("%g %g %g rg", red, green, blue)) }

// Style says how text looks.
type Style struct {
	Face  *Face
	Size  float64
	Color Color
}

// LineHeight is the distance from one baseline to the next.
func (s Style) LineHeight() float64 { return s.Size * 1.4 }

// Width is that of the glyphs on one line.
func (s Style) Width(glyphs []Glyph) float64 {
	var thousandths int
	for _, glyph := range glyphs {
		thousandths += glyph.width
	}
	return float64(thousandths) * s.Size / 1000
}

// Wrap breaks glyphs into lines: at a space or between ideographs where it can, and anywhere where it must.
// No glyphs are one empty line.
func (s Style) Wrap(glyphs []Glyph, width float64) iter.Seq[[]Glyph] {
	return func(yield func([]Glyph) bool) {
		remaining := glyphs
		for {
			line, rest := s.cutLine(remaining, width)
			if !yield(line) {
				return
			}
			if len(rest) == 0 {
				return
			}
			remaining = rest
		}
	}
}

// cutLine takes at least one glyph, however wide. A space at which it breaks is in neither part.
func (s Style) cutLine(glyphs []Glyph, width float64) (line, rest []Glyph) {
	var thousandths int
	for i, glyph := range glyphs {
		thousandths += glyph.width
		if i > 0 && float64(thousandths)*s.Size/1000 > width {
			return cutAtOrBefore(glyphs, i)
		}
	}
	return glyphs, nil
}

func cutAtOrBefore(glyphs []Glyph, limit int) (line, rest []Glyph) {
	for i := limit; i > 0; i-- {
		if glyphs[i].char == ' ' {
			return glyphs[:i], glyphs[i+1:]
		}
		if startsWordWithoutSpace(glyphs, i) {
			return glyphs[:i], glyphs[i:]
		}
	}
	return glyphs[:limit], glyphs[limit:]
}

// startsWordWithoutSpace finds where Chinese and Japanese may break: not before punctuation or after an open bracket.
func startsWordWithoutSpace(glyphs []Glyph, i int) bool {
	if i == 0 || glyphs[i].font.face != cjk {
		return false
	}
	previous := glyphs[i-1].char
	if previous == ' ' || unicode.Is(unicode.Ps, previous) {
		return false
	}
	return unicode.In(glyphs[i].char, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// AppendLine adds to a page's content the operators that draw glyphs with the left end of their baseline at x, y.
func (s Style) AppendLine(content []byte, glyphs []Glyph, x, y float64) []byte {
	content = append(content, "BT "...)
	content = append(content, s.Color...)
	content = appendOperand(content, x)
	content = appendOperand(content, y)
	content = append(content, " Td"...)

	glyphs = visualOrder(glyphs)
	for i, glyph := range glyphs {
		startsRun := i == 0 || glyphs[i-1].font != glyph.font
		endsRun := i == len(glyphs)-1 || glyphs[i+1].font != glyph.font

		if startsRun {
			content = append(content, '/')
			content = append(content, glyph.font.resourceName...)
			content = appendOperand(content, s.Size)
			content = append(content, " Tf<"...)
		}
		content = appendHex(content, glyph.code)
		if endsRun {
			content = append(content, ">Tj"...)
		}
	}
	return append(content, " ET\n"...)
}

// appendOperand is " %.2f" without the cost of exact decimal conversion, since it runs for every line.
func appendOperand(content []byte, number float64) []byte {
	content = append(content, ' ')
	if number < 0 {
		content = append(content, '-')
	}
	hundredths := uint64(math.Round(math.Abs(number) * 100))
	content = strconv.AppendUint(content, hundredths/100, 10)
	return append(content, '.', '0'+byte(hundredths/10%10), '0'+byte(hundredths%10))
}

// appendHex is %04X without the cost of fmt, since it runs for every glyph.
func appendHex(content []byte, code uint16) []byte {
	const digits = "0123456789ABCDEF"
	return append(content, digits[code>>12], digits[code>>8&15], digits[code>>4&15], digits[code&15])
}
