package certificate

import (
	"bytes"
	"fmt"
	"math"
	"strings"
)

const (
	undrawnNote = "The fonts cannot draw some of these characters. Each is shown as its Unicode number, [U+…]."
	minCodeSize = 5.5
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", "    ")

// flow fills pages from the top, and writes each as soon as it is full.
type flow struct {
	*book
	pages   []page
	content []byte
	images  []ref
	y       float64
	// continued heads a page that starts in the middle of a section.
	continued string
}

func (f *flow) endPage() {
	f.pages = append(f.pages, page{f.pdf.addStream("", bytes.NewReader(f.content)), f.images})
	f.content, f.images, f.y = f.content[:0], nil, top
}

func (f *flow) close() []page {
	f.endPage()
	return f.pages
}

// need starts a new page unless this one has that much room.
func (f *flow) need(height float64) {
	if f.y-height >= bottom {
		return
	}
	f.endPage()
	if f.continued != "" {
		f.text(labelStyle, left, f.continued)
		f.y -= 6
	}
}

// text sets wrapped text from x to the right margin, with a note below it if some could not be drawn.
func (f *flow) text(s style, x float64, paragraphs ...string) {
	isExact := true
	for _, paragraph := range paragraphs {
		glyphs, exact := f.shape(paragraph, s.face)
		isExact = isExact && exact
		for line := range s.wrap(glyphs, right-x) {
			f.need(s.leading())
			f.content = s.appendLine(f.content, line, x, f.y-s.size)
			f.y -= s.leading()
		}
	}
	if !isExact {
		f.text(noteStyle, x, undrawnNote)
	}
}

func (f *flow) paragraph(text string) {
	f.text(bodyStyle, left, text)
	f.y -= 5
}

// section starts under a rule, on a new page unless this one has that much room.
func (f *flow) section(title string, room float64) {
	f.continued = ""
	f.y -= 12
	f.need(room)
	f.content = fmt.Appendf(f.content, "0.7 G 0.5 w %g %.2f m %g %.2[2]f l S\n", left, f.y, right)
	f.y -= 8
	f.text(headingStyle, left, title)
	f.y -= 4
}

// label sets a row's label, level with a first line in the given style.
func (f *flow) label(text string, beside style) {
	f.need(beside.leading())
	glyphs, _ := f.shape(text, labelStyle.face)
	f.content = labelStyle.appendLine(f.content, glyphs, left, f.y-beside.size)
}

// row is left out if it has no value.
func (f *flow) row(label, value string) {
	if value != "" {
		f.styledRow(label, bodyStyle, value)
	}
}

func (f *flow) styledRow(label string, s style, paragraphs ...string) {
	f.label(label, s)
	f.text(s, valueLeft, paragraphs...)
	f.y -= 1.5
}

// proseRow keeps the value's line breaks.
func (f *flow) proseRow(label, value string) {
	f.styledRow(label, bodyStyle, strings.Split(lineEnds.Replace(value), "\n")...)
}

// codeRow is for a value that people copy. It shrinks to stay on one line.
func (f *flow) codeRow(label, value string) {
	if value == "" {
		return
	}
	s := codeStyle
	glyphs, _ := f.shape(value, s.face)
	if width := s.width(glyphs); width > right-valueLeft {
		s.size = max(minCodeSize, math.Floor(10*s.size*(right-valueLeft)/width)/10)
	}
	f.styledRow(label, s, value)
	f.y -= codeStyle.leading() - s.leading()
}
