package stamp

import (
	"image"

	"github.com/countersign-io/countersign/internal/media/preview"
)

// maxPictureSide gives 200 pixels an inch.
const maxPictureSide = 2340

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
