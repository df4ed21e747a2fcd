package stamp

import (
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

// canvas gathers the operators of one page or form, and the objects that they draw.
type canvas struct {
	draft   *draft
	content []byte
	objects []pdf.Ref
}

func (d *draft) newCanvas() *canvas { return &canvas{draft: d} }

func (c *canvas) printf(format string, args ...any) {
	c.content = fmt.Appendf(c.content, format, args...)
}

func (c *canvas) resources() string {
	var objects []byte
	for _, object := range slices.Compact(slices.Sorted(slices.Values(c.objects))) {
		objects = fmt.Appendf(objects, "/X%d %s", int(object), object)
	}
	return fmt.Sprintf("<</Font %s/XObject<<%s>>>>", c.draft.fonts, objects)
}

// place draws an image or a form.
func (c *canvas) place(object pdf.Ref, m matrix) {
	c.objects = append(c.objects, object)
	c.printf("q %s cm/X%d Do Q\n", m, int(object))
}

// within runs draw with the coordinates of a view as it is shown.
func (c *canvas) within(v view, draw func()) {
	c.printf("q %s cm\n", v.fromShown())
	draw()
	c.printf("Q\n")
}

func (c *canvas) fill(box rect, color pdf.Color) { c.printf("%s %s f\n", color, box.path()) }

// fit wraps and shrinks text into a box.
func (c *canvas) fit(style pdf.Style, box rect, text string) {
	textBox := pdf.TextBox{X: box.left, Y: box.bottom, Width: box.width(), Height: box.height()}
	c.content, _ = pdf.Fit(c.content, c.draft.typesetter, style, textBox, text)
}

// tick is text, so that it can be extracted like any other value.
func (c *canvas) tick(box rect) {
	// inkMiddle is how far the middle of the glyph is above its baseline, as a share of the size.
	const inkMiddle = 0.38
	style := pdf.Style{Face: pdf.Sans, Size: min(box.width(), box.height()), Color: ink}
	glyphs, _ := c.draft.typesetter.Shape("✔", style.Face)
	left := (box.left + box.right - style.Width(glyphs)) / 2
	c.content = style.AppendLine(c.content, glyphs, left, (box.bottom+box.top)/2-inkMiddle*style.Size)
}
