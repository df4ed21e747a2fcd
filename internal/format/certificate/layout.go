package certificate

import (
	"fmt"
	"math"
	"strings"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

// Lengths are in points, on A4.
const (
	pageWidth      = 595.0
	pageHeight     = 842.0
	leftMargin     = 50.0
	rightMargin    = pageWidth - 50
	footerBaseline = 40.0

	// A row has its label at the left margin, and its value from valueLeft.
	valueLeft  = leftMargin + 104
	valueWidth = rightMargin - valueLeft

	minCodeSize = 5.5
)

const undrawableNote = "The fonts cannot draw some of these characters. Each is shown as its Unicode number, [U+…]."

var pageSize = pdf.PageSize{
	Width:  pageWidth,
	Height: pageHeight,
	Left:   leftMargin,
	Right:  rightMargin,
	Top:    pageHeight - 50,
	Bottom: 64,
}

var (
	black = pdf.Gray(0)
	grey  = pdf.Gray(0.36)
	amber = pdf.RGB(0.6, 0.27, 0)

	titleStyle   = pdf.Style{Face: pdf.Bold, Size: 20, Color: black}
	subjectStyle = pdf.Style{Face: pdf.Sans, Size: 13, Color: black}
	headingStyle = pdf.Style{Face: pdf.Bold, Size: 11, Color: black}
	typedStyle   = pdf.Style{Face: pdf.Sans, Size: 16, Color: black}
	bodyStyle    = pdf.Style{Face: pdf.Sans, Size: 8.5, Color: black}
	labelStyle   = pdf.Style{Face: pdf.Sans, Size: 8.5, Color: grey}
	codeStyle    = pdf.Style{Face: pdf.Mono, Size: 8.5, Color: black}
	noteStyle    = pdf.Style{Face: pdf.Sans, Size: 7.5, Color: amber}
	warningStyle = pdf.Style{Face: pdf.Bold, Size: 8.5, Color: amber}
	footerStyle  = pdf.Style{Face: pdf.Sans, Size: 7, Color: grey}
)

var whitespaceNormalizer = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", "    ")

// layout is a run of pages made of sections, paragraphs and labelled rows.
type layout struct {
	*pdf.Flow

	file     *pdf.Writer
	document *pdf.Document
	// continuedHeading heads a page that starts in the middle of a section.
	continuedHeading string
}

func (w *writer) newLayout() *layout {
	l := &layout{Flow: w.document.NewFlow(), file: w.file, document: w.document}
	l.OnPageBreak = l.writeContinuedHeading
	return l
}

func (l *layout) writeContinuedHeading() {
	if l.continuedHeading == "" {
		return
	}
	l.text(labelStyle, leftMargin, l.continuedHeading)
	l.MoveDown(6)
}

// text sets wrapped text from x to the right margin, with a note below it if some could not be drawn.
func (l *layout) text(style pdf.Style, x float64, paragraphs ...string) {
	needsNote := false
	for _, paragraph := range paragraphs {
		isExact := l.WriteText(style, x, paragraph)
		if !isExact {
			needsNote = true
		}
	}
	if needsNote {
		l.WriteText(noteStyle, x, undrawableNote)
	}
}

func (l *layout) paragraph(text string) {
	l.text(bodyStyle, leftMargin, text)
	l.MoveDown(5)
}

// section starts under a rule, on a new page unless this one has that much room.
func (l *layout) section(title string, room float64) {
	l.continuedHeading = ""
	l.MoveDown(12)
	l.EnsureRoom(room)
	l.DrawRule()
	l.MoveDown(8)
	l.text(headingStyle, leftMargin, title)
	l.MoveDown(4)
}

// label sets a row's label, level with the first line of a value in the given style.
func (l *layout) label(text string, valueStyle pdf.Style) {
	l.EnsureRoom(valueStyle.LineHeight())
	l.DrawLabel(labelStyle, leftMargin, valueStyle.Size, text)
}

// row is left out if it has no value.
func (l *layout) row(label, value string) {
	if value != "" {
		l.styledRow(label, bodyStyle, value)
	}
}

func (l *layout) styledRow(label string, style pdf.Style, paragraphs ...string) {
	l.label(label, style)
	l.text(style, valueLeft, paragraphs...)
	l.MoveDown(1.5)
}

// multilineRow keeps the value's line breaks.
func (l *layout) multilineRow(label, value string) {
	lines := strings.Split(whitespaceNormalizer.Replace(value), "\n")
	l.styledRow(label, bodyStyle, lines...)
}

// codeRow is for a value that people copy. It shrinks to stay on one line, and is left out if it has no value.
func (l *layout) codeRow(label, value string) {
	if value == "" {
		return
	}

	style := codeStyle
	glyphs, _ := l.document.Shape(value, style.Face)
	if width := style.Width(glyphs); width > valueWidth {
		fittingSize := math.Floor(10*style.Size*valueWidth/width) / 10
		style.Size = max(minCodeSize, fittingSize)
	}
	l.styledRow(label, style, value)
	l.MoveDown(codeStyle.LineHeight() - style.LineHeight())
}

// newFooter prints text on the left of every page, and the page's number on the right.
func newFooter(document *pdf.Document, text string) func(page, pageCount int) []byte {
	left, _ := document.Shape(text, footerStyle.Face)
	return func(page, pageCount int) []byte {
		right, _ := document.Shape(fmt.Sprintf("Page %d of %d", page, pageCount), footerStyle.Face)
		content := footerStyle.AppendLine(nil, left, leftMargin, footerBaseline)
		return footerStyle.AppendLine(content, right, rightMargin-footerStyle.Width(right), footerBaseline)
	}
}
