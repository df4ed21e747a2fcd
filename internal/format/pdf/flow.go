package pdf

import (
	"bytes"
	"fmt"
	"strings"
)

// Flow fills pages from the top, and writes each as soon as it is full. Its position is the top of the free space.
type Flow struct {
	// OnPageBreak, if set, is called at the top of each page but the first.
	OnPageBreak func()

	document *Document
	pages    []Page

	// These are of the current page.
	content []byte
	images  []Ref
	y       float64
}

// NewFlow starts a run of pages. A document can have several, which Finish puts in any order.
func (d *Document) NewFlow() *Flow { return &Flow{document: d, y: d.size.Top} }

// Close writes the last page, and returns all of them.
func (f *Flow) Close() []Page {
	f.endPage()
	return f.pages
}

func (f *Flow) endPage() {
	content := f.document.writer.AddStream("", bytes.NewReader(f.content))
	f.pages = append(f.pages, Page{content: content, images: f.images})

	f.content = f.content[:0]
	f.images = nil
	f.y = f.document.size.Top
}

// EnsureRoom starts a new page unless this one has that much room.
func (f *Flow) EnsureRoom(height float64) {
	if f.y-height >= f.document.size.Bottom {
		return
	}
	f.endPage()
	if f.OnPageBreak != nil {
		f.OnPageBreak()
	}
}

// MoveDown leaves space. It never starts a new page.
func (f *Flow) MoveDown(height float64) { f.y -= height }

// WriteText draws text wrapped from x to the right margin, over as many pages as it takes, and moves below it.
// isExact is as for Typesetter.Shape.
func (f *Flow) WriteText(style Style, x float64, text string) (isExact bool) {
	glyphs, isExact := f.shapeParagraph(text, style.Face)
	for line := range style.Wrap(glyphs, f.document.size.Right-x) {
		f.EnsureRoom(style.LineHeight())
		f.content = style.AppendLine(f.content, line, x, f.y-style.Size)
		f.MoveDown(style.LineHeight())
	}
	return isExact
}

// shapeParagraph keeps the number of a list item, such as "12. ", on the left, whichever way the rest is read.
func (f *Flow) shapeParagraph(text string, face *Face) (glyphs []Glyph, isExact bool) {
	item, isListItem := strings.CutPrefix(strings.TrimLeft(text, "0123456789"), ". ")
	if !isListItem {
		return f.document.Shape(text, face)
	}
	number, _ := f.document.Shape(strings.TrimSuffix(text, item), face)
	glyphs, isExact = f.document.Shape(item, face)
	return append(number, glyphs...), isExact
}

// DrawLabel draws one line at x, whose baseline is drop below the position. It does not move.
func (f *Flow) DrawLabel(style Style, x, drop float64, text string) {
	glyphs, _ := f.document.Shape(text, style.Face)
	f.content = style.AppendLine(f.content, glyphs, x, f.y-drop)
}

// DrawRule draws a thin grey line from margin to margin. It does not move.
func (f *Flow) DrawRule() {
	size := f.document.size
	f.content = fmt.Appendf(f.content, "0.7 G 0.5 w %g %.2f m %g %.2f l S\n", size.Left, f.y, size.Right, f.y)
}

// DrawImage draws an image from Writer.AddImage with its top at the position. It does not move.
func (f *Flow) DrawImage(image Ref, x, width, height float64) {
	f.images = append(f.images, image)
	f.content = fmt.Appendf(f.content, "q %.2f 0 0 %.2f %g %.2f cm/I%d Do Q\n", width, height, x, f.y-height, int(image))
}
