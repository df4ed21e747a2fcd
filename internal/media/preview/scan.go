package preview

import (
	"fmt"
	"image"
	"image/draw"
)

// scanPixels on the long side give an A4 page the 300 to the inch that character recognition works best with.
const scanPixels = 3508

// PageScan is a picture of one page, for character recognition.
type PageScan struct {
	// Page counts from 1.
	Page int
	// PGM is upright, and holds nothing of the file but the page's shades of grey.
	PGM []byte
}

func emitScan(page int, stored storedPicture, emit func(part)) {
	picture := stored.shown(scanPixels)
	bounds := picture.Bounds()
	gray := image.NewGray(bounds)
	draw.Draw(gray, bounds, picture, bounds.Min, draw.Src)

	header := fmt.Appendf(nil, "P5\n%d %d\n255\n", bounds.Dx(), bounds.Dy())
	emit(part{Scan: &PageScan{Page: page, PGM: append(header, gray.Pix...)}})
}

// scanPicture, like scan of a PDF, leaves out a page that cannot be drawn.
func scanPicture(contentType string, file []byte, numbers []int, emit func(part)) error {
	pages, pageErr := picturePages(contentType, file)
	for _, number := range numbers {
		if number < 1 || number > len(pages) {
			continue
		}
		stored, err := pages[number-1].decode()
		if err != nil {
			pageErr = err
			continue
		}
		emitScan(number, stored, emit)
	}
	return pageErr
}

func (d pdfDocument) scan(numbers []int, emit func(part)) error {
	var pageErr error
	for _, number := range numbers {
		err := d.render(number-1, scanPixels, func(page image.Image) {
			emitScan(number, storedPicture{pixels: page, pixelShape: 1}, emit)
		})
		if err != nil {
			pageErr = err
		}
	}
	return pageErr
}
