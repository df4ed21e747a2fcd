package certificate

import (
	"bytes"
	"fmt"
)

// Lengths are in points, on A4.
const (
	pageWidth, pageHeight = 595.0, 842.0
	left, right           = 50.0, pageWidth - 50
	top, bottom           = pageHeight - 50, 64.0
	footerBaseline        = 40.0
	valueLeft             = left + 104
)

// book holds what the pages share.
type book struct {
	pdf *pdfWriter
	typesetter
}

// page is what is kept of a page whose content has been written.
type page struct {
	content ref
	images  []ref
}

func (b *book) newFlow() *flow { return &flow{book: b, y: top} }

// finish numbers the pages and writes the fonts. It returns the page tree and the seal's invisible form field.
func (b *book) finish(pages []page, signature ref, footer string) (tree, field ref) {
	tree, field = b.pdf.reserve(), b.pdf.reserve()
	fonts := b.pdf.reserve()
	name, _ := b.shape(footer, footerStyle.face)
	var kids []byte
	for i, p := range pages {
		number, _ := b.shape(fmt.Sprintf("Page %d of %d", i+1, len(pages)), footerStyle.face)
		line := footerStyle.appendLine(nil, name, left, footerBaseline)
		line = footerStyle.appendLine(line, number, right-footerStyle.width(number), footerBaseline)
		var images []byte
		for _, image := range p.images {
			images = fmt.Appendf(images, "/I%d %s", int(image), image)
		}
		id, annotations := b.pdf.reserve(), ""
		if i == 0 {
			annotations = fmt.Sprintf("/Annots[%s]", field)
			b.pdf.put(field, "<</Type/Annot/Subtype/Widget/FT/Sig/T(Seal)/Rect[0 0 0 0]/F 132/V %s/P %s>>", signature, id)
		}
		b.pdf.put(id, "<</Type/Page/Parent %s/MediaBox[0 0 %g %g]/Resources<</Font %s/XObject<<%s>>>>/Contents[%s %s]%s>>",
			tree, pageWidth, pageHeight, fonts, images, p.content, b.pdf.addStream("", bytes.NewReader(line)), annotations)
		kids = fmt.Appendf(kids, "%s\n", id)
	}
	b.pdf.put(tree, "<</Type/Pages/Count %d/Kids[%s]>>", len(pages), kids)
	var used []byte
	for _, font := range b.fonts {
		if len(font.glyphs) > 0 {
			used = fmt.Appendf(used, "/%s %s", font.face.name, font.write(b.pdf))
		}
	}
	b.pdf.put(fonts, "<<%s>>", used)
	return tree, field
}
