package pdf

import (
	"math"
	"strings"
)

const (
	// A line takes at least these thousandths of the font size above and below its baseline. That is tighter than
	// Style.LineHeight, because boxes on a form are small.
	minAscent  = 950
	minDescent = 300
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
	block, isExact := shapeBlock(typesetter, style.Face, text)
	style.Size = block.largestSize(style, box)
	lines, _ := block.wrap(style, box)

	lineHeight := block.lineHeight(style)
	top := box.Y + (box.Height+lineHeight*float64(len(lines)))/2
	firstBaseline := top - style.Size*float64(block.ascent)/1000
	for i, line := range lines {
		content = style.AppendLine(content, line.glyphs, line.x, firstBaseline-lineHeight*float64(i))
	}
	return content, isExact
}

// textBlock is shaped text whose size is not yet chosen.
type textBlock struct {
	paragraphs [][]Glyph
	// ascent and descent leave room for the tallest and deepest glyph, in thousandths of the font size.
	ascent  int
	descent int
}

type placedLine struct {
	glyphs []Glyph
	x      float64
}

func shapeBlock(typesetter *Typesetter, face *Face, text string) (block textBlock, isExact bool) {
	block = textBlock{ascent: minAscent, descent: minDescent}
	isExact = true
	for paragraph := range strings.SplitSeq(strings.Trim(plainSpacing.Replace(text), "\n "), "\n") {
		glyphs, isParagraphExact := typesetter.Shape(paragraph, face)
		block.paragraphs = append(block.paragraphs, glyphs)
		isExact = isExact && isParagraphExact
		for _, glyph := range glyphs {
			block.ascent = max(block.ascent, glyph.ascent)
			block.descent = max(block.descent, glyph.descent)
		}
	}
	return block, isExact
}

func (b textBlock) lineHeight(style Style) float64 {
	return style.Size * float64(b.ascent+b.descent) / 1000
}

// largestSize bisects the sizes up to that of the style. It is never 0, however small the box is.
func (b textBlock) largestSize(style Style, box TextBox) float64 {
	if _, fits := b.wrap(style, box); fits {
		return style.Size
	}

	fitting := 1
	tooLarge := int(math.Ceil(style.Size / sizeStep))
	for tooLarge-fitting > 1 {
		middle := (fitting + tooLarge) / 2
		style.Size = float64(middle) * sizeStep
		if _, fits := b.wrap(style, box); fits {
			fitting = middle
		} else {
			tooLarge = middle
		}
	}
	return float64(fitting) * sizeStep
}

func (b textBlock) wrap(style Style, box TextBox) (lines []placedLine, fits bool) {
	fits = true
	for _, paragraph := range b.paragraphs {
		if style.Size > minWholeWordSize && style.widestWord(paragraph) > box.Width {
			fits = false
		}
		alignsRight := isRightToLeft(paragraph)
		for glyphs := range style.Wrap(paragraph, box.Width) {
			line := placedLine{glyphs: glyphs, x: box.X}
			spare := box.Width - style.Width(glyphs)
			if alignsRight {
				line.x += spare
			}
			lines = append(lines, line)
			fits = fits && spare >= 0
		}
	}
	return lines, fits && float64(len(lines))*b.lineHeight(style) <= box.Height
}

func (s Style) widestWord(glyphs []Glyph) float64 {
	var widest float64
	start := 0
	for i, glyph := range glyphs {
		switch {
		case glyph.char == ' ':
			widest = max(widest, s.Width(glyphs[start:i]))
			start = i + 1
		case startsWordWithoutSpace(glyphs, i):
			widest = max(widest, s.Width(glyphs[start:i]))
			start = i
		}
	}
	return max(widest, s.Width(glyphs[start:]))
}
