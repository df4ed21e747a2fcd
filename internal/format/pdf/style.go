package pdf

import (
	"fmt"
	"iter"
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
		thousandths += int(glyph.width)
	}
	return float64(thousandths) * s.Size / 1000
}

// Wrap breaks glyphs into lines: at a space where it can, and anywhere where it must. No glyphs are one empty line.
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
	var used float64
	var lastSpace int
	for i, glyph := range glyphs {
		if glyph.char == ' ' {
			lastSpace = i
		}
		used += s.Width(glyphs[i : i+1])
		if used <= width || i == 0 {
			continue
		}
		if lastSpace > 0 {
			return glyphs[:lastSpace], glyphs[lastSpace+1:]
		}
		return glyphs[:i], glyphs[i:]
	}
	return glyphs, nil
}

// AppendLine adds to a page's content the operators that draw glyphs with their baseline starting at x, y.
func (s Style) AppendLine(content []byte, glyphs []Glyph, x, y float64) []byte {
	content = fmt.Appendf(content, "BT %s %.2f %.2f Td", s.Color, x, y)
	for i, glyph := range glyphs {
		startsRun := i == 0 || glyphs[i-1].font != glyph.font
		endsRun := i == len(glyphs)-1 || glyphs[i+1].font != glyph.font

		if startsRun {
			content = fmt.Appendf(content, "/%s %.2f Tf<", glyph.font.face.name, s.Size)
		}
		content = appendHex(content, glyph.code)
		if endsRun {
			content = append(content, ">Tj"...)
		}
	}
	return append(content, " ET\n"...)
}

// appendHex is %04X without the cost of fmt, since it runs for every glyph.
func appendHex(content []byte, code uint16) []byte {
	const digits = "0123456789ABCDEF"
	return append(content, digits[code>>12], digits[code>>8&15], digits[code>>4&15], digits[code&15])
}
