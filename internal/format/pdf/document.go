package pdf

import (
	"bytes"
	"fmt"
	"time"
)

// PageSize is the size of a page, and the coordinates of the edges of the area that a Flow fills.
type PageSize struct {
	Width  float64
	Height float64
	Left   float64
	Right  float64
	Top    float64
	Bottom float64
}

// Document is a new PDF. It holds what its pages share. Errors are left in its Writer.
type Document struct {
	Typesetter

	writer *Writer
	size   PageSize
	// attachmentNames are the keys and references of the attachments, as PDF syntax.
	attachmentNames bytes.Buffer
}

// NewDocument starts a document whose pages all have one size.
func NewDocument(w *Writer, size PageSize) *Document { return &Document{writer: w, size: size} }

// Page is what is kept of a page whose content has been written.
type Page struct {
	content Ref
	images  []Ref
}

// Contents is what Finish makes a document of.
type Contents struct {
	Title     string
	CreatedAt time.Time
	// Pages must have at least one page.
	Pages []Page
	// Footer, if set, gives operators to add to a page, as from Style.AppendLine. Pages count from 1.
	Footer func(page, pageCount int) []byte
	// Signature, if set, is a reserved signature dictionary. It gets an invisible form field on the first page.
	Signature Ref
}

// Finish writes the page tree, the fonts and the catalog. What remains is to close the Writer, or to seal the file.
func (d *Document) Finish(contents Contents) Trailer {
	w := d.writer
	shared := sharedObjects{tree: w.Reserve()}
	form := ""
	if contents.Signature != 0 {
		shared.signatureField = w.Reserve()
		form = fmt.Sprintf("/AcroForm<</Fields[%s]/SigFlags 3>>", shared.signatureField)
	}
	shared.fonts = w.Reserve()

	var kids []byte
	for i := range contents.Pages {
		page := d.writePage(contents, i, shared)
		kids = fmt.Appendf(kids, "%s\n", page)
	}
	w.Put(shared.tree, "<</Type/Pages/Count %d/Kids[%s]>>", len(contents.Pages), kids)
	d.PutFonts(w, shared.fonts)

	attachments := w.Add("<</Names[%s]>>", d.attachmentNames.Bytes())
	catalog := w.Add("<</Type/Catalog/Lang(en)/Pages %s/Names<</EmbeddedFiles %s>>%s>>", shared.tree, attachments, form)
	info := w.Add("<</Title%s/Producer(Countersign)/CreationDate%s>>", Text(contents.Title), Date(contents.CreatedAt))
	return Trailer{Catalog: catalog, Info: info}
}

// sharedObjects are reserved before the pages that refer to them.
type sharedObjects struct {
	tree           Ref
	signatureField Ref
	fonts          Ref
}

func (d *Document) writePage(contents Contents, index int, shared sharedObjects) Ref {
	w := d.writer
	page := contents.Pages[index]
	id := w.Reserve()

	annotations := ""
	if index == 0 && contents.Signature != 0 {
		annotations = fmt.Sprintf("/Annots[%s]", shared.signatureField)
		w.Put(shared.signatureField, "<</Type/Annot/Subtype/Widget/FT/Sig/T(Seal)/Rect[0 0 0 0]/F 132/V %s/P %s>>",
			contents.Signature, id)
	}

	var footerContent []byte
	if contents.Footer != nil {
		footerContent = contents.Footer(index+1, len(contents.Pages))
	}
	footer := w.AddStream("", bytes.NewReader(footerContent))

	var images []byte
	for _, image := range page.images {
		images = fmt.Appendf(images, "/I%d %s", int(image), image)
	}
	w.Put(id, "<</Type/Page/Parent %s/MediaBox[0 0 %g %g]/Resources<</Font %s/XObject<<%s>>>>/Contents[%s %s]%s>>",
		shared.tree, d.size.Width, d.size.Height, shared.fonts, images, page.content, footer, annotations)
	return id
}
