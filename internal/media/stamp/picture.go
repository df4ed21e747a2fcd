package stamp

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"io"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/media/preview"
)

const (
	// maxPictureSide gives 200 pixels an inch.
	maxPictureSide = 2340
	pictureQuality = 88
)

// pictureSource is one page that a picture fills, so that fractions of the picture are fractions of the page.
type pictureSource struct {
	picture     *image.RGBA
	contentType string
}

func openPicture(contentType string, data []byte) (*pictureSource, error) {
	picture, err := preview.DecodePicture(contentType, data, maxPictureSide)
	if err != nil {
		return nil, err
	}
	return &pictureSource{picture: picture, contentType: contentType}, nil
}

// size has the long side of A4, and the three points that a side must have.
func (p *pictureSource) size() PageSize {
	const minSide = 3
	width := float64(p.picture.Rect.Dx())
	height := float64(p.picture.Rect.Dy())
	long := max(width, height)
	return PageSize{Width: max(minSide, width*a4.Height/long), Height: max(minSide, height*a4.Height/long)}
}

func (p *pictureSource) info() Info { return Info{Pages: []PageSize{p.size()}} }

func (p *pictureSource) print(out io.Writer, marks marksByPage) *draft {
	d := newDraft(out)
	d.origin = "The signed file is a picture, which the first page shows. It is also attached, untouched."
	if p.contentType == "image/tiff" {
		d.origin += " If it has more pages, only the attachment has them."
	}

	size := p.size()
	page := d.newCanvas()
	page.place(p.write(d.file), matrix{size.Width, 0, 0, size.Height, 0, 0})
	page.drawMarks(uprightView(size), marks[1])
	d.addPage(size, page, "")
	return d
}

// write keeps a photo small, and anything else sharp.
func (p *pictureSource) write(file *pdf.Writer) pdf.Ref {
	if p.contentType == "image/png" || p.contentType == "image/tiff" {
		return file.AddImage(p.picture)
	}

	var encoded bytes.Buffer
	// Only a failure to write, or a side of 65,536 pixels, is an error.
	_ = jpeg.Encode(&encoded, p.picture, &jpeg.Options{Quality: pictureQuality})
	id := file.Reserve()
	file.PutRawStream(id, imageEntries(p.picture.Rect.Size(), "DeviceRGB")+"/Filter/DCTDecode", encoded.Bytes())
	return id
}

func imageEntries(size image.Point, colorSpace string) string {
	return fmt.Sprintf("/Subtype/Image/Width %d/Height %d/ColorSpace/%s/BitsPerComponent 8", size.X, size.Y, colorSpace)
}
