package stamp

import (
	"io"

	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// pictureSource has a page for each of a picture's, the same as its readable copy.
type pictureSource struct {
	pages []preview.PageImage
}

func openPicture(contentType string, data []byte) (*pictureSource, error) {
	pages, err := preview.PageImages(contentType, data)
	if err != nil {
		return nil, err
	}
	return &pictureSource{pages: pages}, nil
}

func sizeOfPicture(page preview.PageImage) PageSize {
	return PageSize{Width: page.Width, Height: page.Height}
}

func (p *pictureSource) info() Info { return Info{Pages: collect.Map(p.pages, sizeOfPicture)} }

func (p *pictureSource) print(out io.Writer, marks marksByPage) *draft {
	d := newDraft(out)
	d.origin = originPicture
	if len(p.pages) > 1 {
		d.origin = originPictures
	}

	for i, picture := range p.pages {
		size := sizeOfPicture(picture)
		page := d.newCanvas()
		page.place(picture.Put(d.file), matrix{size.Width, 0, 0, size.Height, 0, 0})
		page.drawMarks(uprightView(size), marks[i+1])
		d.addPage(size, page, "")
	}
	return d
}
