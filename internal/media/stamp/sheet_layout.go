package stamp

import (
	"strings"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/platform/i18n"
)

// Lengths are in points, on A4.
const (
	sheetLeft      = 48.0
	sheetRight     = 595 - 48.0
	sheetWidth     = sheetRight - sheetLeft
	sheetTop       = 842 - 48.0
	sheetBottom    = 58.0
	footerBaseline = 34.0

	labelWidth = 104.0
	columnGap  = 8.0
)

var (
	black     = pdf.Gray(0.08)
	grey      = pdf.Gray(0.38)
	ruleColor = pdf.Gray(0.82)
	navy      = pdf.RGB(0.09, 0.17, 0.31)
	green     = pdf.RGB(0.1, 0.45, 0.27)
	amber     = pdf.RGB(0.65, 0.27, 0)

	titleStyle   = pdf.Style{Face: pdf.Bold, Size: 19, Color: navy}
	subjectStyle = pdf.Style{Face: pdf.Sans, Size: 12, Color: black}
	headingStyle = pdf.Style{Face: pdf.Bold, Size: 10, Color: navy}
	nameStyle    = pdf.Style{Face: pdf.Bold, Size: 10, Color: black}
	bodyStyle    = pdf.Style{Face: pdf.Sans, Size: 8.5, Color: black}
	labelStyle   = pdf.Style{Face: pdf.Sans, Size: 8.5, Color: grey}
	warningStyle = pdf.Style{Face: pdf.Bold, Size: 7.5, Color: amber}
	smallStyle   = pdf.Style{Face: pdf.Sans, Size: 7.5, Color: black}
	faintStyle   = pdf.Style{Face: pdf.Sans, Size: 7.5, Color: grey}
	codeStyle    = pdf.Style{Face: pdf.Mono, Size: 7.5, Color: black}
)

// cell is text that wraps within a column.
type cell struct {
	style pdf.Style
	left  float64
	right float64
	text  string
}

// sheets fills pages from the top. y is the top of the free space.
type sheets struct {
	*canvas

	lang *i18n.Language
	y    float64
	// full has the pages before the current one.
	full []*canvas
	// onPageBreak, if set, heads each new page.
	onPageBreak func()
}

// ensureRoom starts a new page unless this one has that much room.
func (s *sheets) ensureRoom(height float64) {
	if s.y-height >= sheetBottom {
		return
	}
	s.full = append(s.full, s.canvas)
	s.canvas = s.draft.newCanvas()
	s.y = sheetTop
	if s.onPageBreak != nil {
		s.onPageBreak()
	}
}

func (s *sheets) wrap(c cell) [][]pdf.Glyph {
	if c.text == "" {
		return nil
	}
	var lines [][]pdf.Glyph
	for paragraph := range strings.SplitSeq(lineBreaks.Replace(c.text), "\n") {
		glyphs, _ := s.draft.typesetter.Shape(strings.ReplaceAll(paragraph, "\t", " "), c.style.Face)
		for line := range c.style.Wrap(glyphs, c.right-c.left) {
			lines = append(lines, line)
		}
	}
	return lines
}

// row sets cells side by side, and moves below the longest. Only a long row is split between pages.
func (s *sheets) row(cells ...cell) {
	const keptLines = 4
	columns := make([][][]pdf.Glyph, len(cells))
	var lineCount int
	var tallest pdf.Style
	for i, c := range cells {
		columns[i] = s.wrap(c)
		lineCount = max(lineCount, len(columns[i]))
		if c.style.Size > tallest.Size {
			tallest = c.style
		}
	}

	s.ensureRoom(float64(min(lineCount, keptLines)) * tallest.LineHeight())
	for line := range lineCount {
		s.ensureRoom(tallest.LineHeight())
		for i, c := range cells {
			if line < len(columns[i]) {
				s.drawLine(s.canvas, c.style, columns[i][line], c.left, s.y-tallest.Size)
			}
		}
		s.y -= tallest.LineHeight()
	}
}

// mirror gives the place of a box on a sheet that may run from right to left. All else is laid out as from the left.
func (s *sheets) mirror(box rect) rect {
	if !s.lang.IsRightToLeft() {
		return box
	}
	return rect{left: a4.Width - box.right, bottom: box.bottom, right: a4.Width - box.left, top: box.top}
}

func (s *sheets) drawLine(page *canvas, style pdf.Style, line []pdf.Glyph, left, baseline float64) {
	box := s.mirror(rect{left: left, right: left + style.Width(line)})
	page.content = style.AppendLine(page.content, line, box.left, baseline)
}

func (s *sheets) paragraph(style pdf.Style, text string) {
	s.row(cell{style, sheetLeft, sheetRight, text})
}

// labelled sets a label from left, and its value beside it.
func (s *sheets) labelled(left float64, label, value cell) {
	label.left = left
	label.right = left + labelWidth - columnGap
	value.left = left + labelWidth
	value.right = sheetRight
	s.row(label, value)
	s.y--
}

func (s *sheets) values(left float64, forLabel, forText pdf.Style, values []Value) {
	for _, value := range values {
		s.labelled(left, cell{style: forLabel, text: value.Label}, cell{style: forText, text: value.Text})
	}
}

func (s *sheets) rule() {
	s.fill(rect{left: sheetLeft, bottom: s.y - 0.25, right: sheetRight, top: s.y + 0.25}, ruleColor)
}

// section starts on a new page unless this one has that much room.
func (s *sheets) section(title string, room float64) {
	s.y -= 16
	s.ensureRoom(room)
	s.paragraph(headingStyle, title)
	s.y -= 2
	s.rule()
	s.y -= 5
}

var lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\f", "\n")
