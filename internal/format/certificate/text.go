package certificate

import (
	"fmt"
	"iter"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
)

type style struct {
	face  *face
	size  float64
	color string
}

const (
	black = "0 g"
	grey  = "0.36 g"
	amber = "0.6 0.27 0 rg"
)

var (
	titleStyle   = style{bold, 20, black}
	subjectStyle = style{sans, 13, black}
	headingStyle = style{bold, 11, black}
	typedStyle   = style{sans, 16, black}
	bodyStyle    = style{sans, 8.5, black}
	labelStyle   = style{sans, 8.5, grey}
	codeStyle    = style{mono, 8.5, black}
	noteStyle    = style{sans, 7.5, amber}
	footerStyle  = style{sans, 7, grey}
)

func (s style) leading() float64 { return s.size * 1.4 }

func (s style) width(glyphs []glyph) float64 {
	var sum int
	for _, g := range glyphs {
		sum += int(g.width)
	}
	return float64(sum) * s.size / 1000
}

// typesetter turns text into glyphs, and remembers which were used.
type typesetter struct{ fonts []*embeddedFont }

// shape never drops a character: one that cannot be drawn becomes [U+1234], and isExact is false.
func (t *typesetter) shape(text string, preferred *face) (glyphs []glyph, isExact bool) {
	glyphs, isExact = make([]glyph, 0, len(text)), true
	for _, char := range compose(text) {
		if g, ok := t.find(char, preferred); ok {
			glyphs = append(glyphs, g)
			continue
		}
		codePoint, _ := t.shape(fmt.Sprintf("[%U]", char), preferred)
		glyphs, isExact = append(glyphs, codePoint...), false
	}
	return glyphs, isExact
}

func (t *typesetter) find(char rune, preferred *face) (glyph, bool) {
	if !isDrawnAlone(char) {
		return glyph{}, false
	}
	for _, face := range []*face{preferred, sans, cjk} {
		i := slices.IndexFunc(t.fonts, func(f *embeddedFont) bool { return f.face == face })
		if i < 0 {
			i, t.fonts = len(t.fonts), append(t.fonts, &embeddedFont{face: face, byChar: map[rune]glyph{}})
		}
		if g, ok := t.fonts[i].glyph(char); ok {
			return g, true
		}
	}
	return glyph{}, false
}

// isDrawnAlone excludes what is invisible, and right-to-left scripts, which would come out backwards and unjoined.
func isDrawnAlone(char rune) bool {
	if char < utf8.RuneSelf {
		return unicode.IsPrint(char)
	}
	properties, _ := bidi.LookupRune(char)
	return unicode.IsGraphic(char) && properties.Class() != bidi.R && properties.Class() != bidi.AL &&
		!unicode.In(char, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// compose joins letters with their accents. Unlike NFC it keeps a lone character, because some Japanese
// names are written with the compatibility ideographs that NFC replaces.
func compose(text string) string {
	if norm.NFC.IsNormalString(text) {
		return text
	}
	var composed []byte
	for text != "" {
		end := norm.NFC.NextBoundaryInString(text, true)
		segment := text[:end]
		if utf8.RuneCountInString(segment) > 1 {
			segment = norm.NFC.String(segment)
		}
		composed, text = append(composed, segment...), text[end:]
	}
	return string(composed)
}

// wrap breaks at a space where it can, and anywhere where it must. No glyphs are one empty line.
func (s style) wrap(glyphs []glyph, width float64) iter.Seq[[]glyph] {
	return func(yield func([]glyph) bool) {
		for {
			end, space := 0, 0
			for used := 0.0; end < len(glyphs); end++ {
				if glyphs[end].char == ' ' {
					space = end
				}
				if used += s.width(glyphs[end : end+1]); used > width && end > 0 {
					break
				}
			}
			next := end
			if end < len(glyphs) && space > 0 {
				end, next = space, space+1
			}
			if !yield(glyphs[:end]) || next == len(glyphs) {
				return
			}
			glyphs = glyphs[next:]
		}
	}
}

// appendLine adds the operators that draw glyphs with their baseline starting at x, y.
func (s style) appendLine(content []byte, glyphs []glyph, x, y float64) []byte {
	const digits = "0123456789ABCDEF"
	content = fmt.Appendf(content, "BT %s %.2f %.2f Td", s.color, x, y)
	for i, g := range glyphs {
		if i == 0 || glyphs[i-1].font != g.font {
			content = fmt.Appendf(content, "/%s %.2f Tf<", g.font.face.name, s.size)
		}
		content = append(content, digits[g.code>>12], digits[g.code>>8&15], digits[g.code>>4&15], digits[g.code&15])
		if i == len(glyphs)-1 || glyphs[i+1].font != g.font {
			content = append(content, ">Tj"...)
		}
	}
	return append(content, " ET\n"...)
}
