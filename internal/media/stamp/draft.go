package stamp

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

// draft is a copy that the worker is writing. Errors are left in its file.
type draft struct {
	file       *pdf.Writer
	typesetter *pdf.Typesetter
	// These are reserved for finish to write.
	fonts    pdf.Ref
	pageTree pdf.Ref

	pages    []pdf.Ref
	drawings map[string]drawing // by their PNG

	// origin is one of the sentences of origin.go.
	origin string
	// These are carried over from a PDF. The entries are PDF syntax.
	catalogEntries string
	nameEntries    string
	ownAttachments []signedcopy.TreeEntry
}

// newDraft starts a new file.
func newDraft(out io.Writer) *draft { return draftIn(pdf.NewWriter(out, signedcopy.FormatName)) }

func draftIn(file *pdf.Writer) *draft {
	return &draft{
		file:       file,
		typesetter: &pdf.Typesetter{},
		fonts:      file.Reserve(),
		pageTree:   file.Reserve(),
		drawings:   map[string]drawing{},
	}
}

// writeDraft writes the source's pages with their marks, then the sheets.
func writeDraft(out io.Writer, source printable, o *order) (signedcopy.Draft, error) {
	marks, unplaced := placeMarks(o.language(), o.Marks, source.info().Pages)
	d := source.print(out, marks)

	sealField := d.file.Reserve()
	firstSheet := len(d.pages)
	writeSheets(d, o, unplaced, sealField)

	signature := d.file.Reserve()
	d.file.Put(sealField, "<</Type/Annot/Subtype/Widget/FT/Sig/T(Seal)/Rect[0 0 0 0]/F 132/V %s/P %s>>",
		signature, d.pages[firstSheet])
	attachments := d.file.Reserve()
	trailer := d.finish(o, sealField, attachments)
	if err := d.file.Flush(); err != nil {
		return signedcopy.Draft{}, errors.New("its copy cannot be written")
	}

	return signedcopy.Draft{
		Progress:       d.file.Progress(),
		Trailer:        trailer,
		Signature:      signature,
		AttachmentTree: attachments,
		OwnAttachments: d.ownAttachments,
	}, nil
}

func (d *draft) finish(o *order, sealField, attachments pdf.Ref) pdf.Trailer {
	var kids []byte
	for _, page := range d.pages {
		kids = fmt.Appendf(kids, "%s\n", page)
	}
	d.file.Put(d.pageTree, "<</Type/Pages/Count %d/Kids[%s]>>", len(d.pages), kids)
	d.typesetter.PutFonts(d.file, d.fonts)

	return pdf.Trailer{
		Catalog: d.file.Add("<</Type/Catalog/Pages %s/Names<</EmbeddedFiles %s%s>>/AcroForm<</Fields[%s]/SigFlags 3>>%s>>",
			d.pageTree, attachments, d.nameEntries, sealField, d.catalogEntries),
		Info: d.file.Add("<</Title%s/Producer(Countersign)/CreationDate%s>>", pdf.Text(o.Title), pdf.Date(o.Now)),
	}
}

// addPage writes a page of our own, with any further dictionary entries.
func (d *draft) addPage(size PageSize, c *canvas, entries string) {
	content := d.file.AddStream("", bytes.NewReader(c.content))
	page := d.file.Add("<</Type/Page/Parent %s/MediaBox[0 0 %.2f %.2f]/Resources%s/Contents %s%s>>",
		d.pageTree, size.Width, size.Height, c.resources(), content, entries)
	d.pages = append(d.pages, page)
}
