package pdf

import (
	"math"
	"strings"
)

const (
	// fitLineHeight is tighter than Style.LineHeight, because boxes on a form are small.
	fitLineHeight = 1.25
	// fitAscent is how far a baseline is below the top of its line, as a share of the font size.
	fitAscent = 0.95
	// minWholeWordSize is the size down to which text shrinks rather than have a word broken.
	minWholeWordSize = 5
	// sizeStep is the precision with which a font size is written.
	sizeStep = 0.01
)

// plainSpacing spells every line break as "\n", and a tab as a space.
var plainSpacing = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n", "\t", " ")

// TextBox is a rectangle for Fit. X and Y are its bottom left corner.
type TextBox struct {
	X      float64
	Y      float64
	Width  float64
	Height float64
}

// Fit adds to content the operators that draw all of text in a box, at style.Size or the largest size below it at which
// the wrapped lines fit. The lines are centred between top and bottom. They start at the left edge, or at the right
// edge in a right-to-left paragraph. A line break starts a paragraph. isExact is as for Typesetter.Shape.
func Fit(content []byte, typesetter *Typesetter, style Style, box TextBox, text string) (_ []byte, isExact bool) {
	isExact = true
	var paragraphs [][]Glyph
	for paragraph := range strings.SplitSeq(strings.Trim(plainSpacing.Replace(text), "\n "), "\n") {
		glyphs, isParagraphExact := typesetter.Shape(paragraph, style.Face)
		paragraphs = append(paragraphs, glyphs)
		isExact = isExact && isParagraphExact
	}

	style.Size = box.largestSize(style, paragraphs)
	lines, _ := box.wrap(style, paragraphs)
	lineHeight := style.Size * fitLineHeight
	top := box.Y + (box.Height+lineHeight*float64(len(lines)))/2
	for i, line := range lines {
		baseline := top - lineHeight*float64(i) - style.Size*fitAscent
		content = style.AppendLine(content, line, box.X, baseline)
	}
	return content, isExact
}

// largestSize bisects the sizes up to that of the style. It is never 0, however small the box is.
func (b TextBox) largestSize(style Style, paragraphs [][]Glyph) float64 {
	if _, fits := b.wrap(style, paragraphs); fits {
		return style.Size
	}

	fitting := 1
	tooLarge := int(math.Ceil(style.Size / sizeStep))
	for tooLarge-fitting > 1 {
		middle := (fitting + tooLarge) / 2
		style.Size = float64(middle) * sizeStep
		if _, fits := b.wrap(style, paragraphs); fits {
			fitting = middle
		} else {
			tooLarge = middle
		}
	}
	return float64(fitting) * sizeStep
}

func (b TextBox) wrap(style Style, paragraphs [][]Glyph) (lines [][]Glyph, fits bool) {
	fits = true
	for _, paragraph := range paragraphs {
		if style.Size > minWholeWordSize && style.widestWord(paragraph) > b.Width {
			fits = false
		}
		for line := range style.Wrap(paragraph, b.Width) {
			lines = append(lines, line)
			fits = fits && style.Width(line) <= b.Width
		}
	}
	return lines, fits && float64(len(lines))*style.Size*fitLineHeight <= b.Height
}

func (s Style) widestWord(glyphs []Glyph) float64 {
	var widest float64
	start := 0
	for i, glyph := range glyphs {
		if glyph.char == ' ' {
			widest = max(widest, s.Width(glyphs[start:i]))
			start = i + 1
		}
	}
	return max(widest, s.Width(glyphs[start:]))
}
