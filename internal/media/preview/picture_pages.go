package preview

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"io"

	"github.com/klauspost/compress/zlib"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

const (
	// pageLongSide is that of A4, in points.
	pageLongSide = 842
	// minPageSide is the least that PDF allows.
	minPageSide = 3
	// maxPagePixels on the long side give 200 to the inch.
	maxPagePixels = 2340
	pageQuality   = 88
	// maxBilevelPixels allow for A4 at 600 to the inch. A phone could not draw many more.
	maxBilevelPixels = 40_000_000
)

// PageImage is one page of a picture, upright and compressed for a PDF. It fills a page of its size, so that fractions
// of the picture are fractions of the page.
type PageImage struct {
	// Width and Height are in points.
	Width, Height float64

	entries string
	data    []byte
}

// Put writes the image.
func (p PageImage) Put(file *pdf.Writer) pdf.Ref {
	id := file.Reserve()
	file.PutRawStream(id, p.entries, p.data)
	return id
}

// PageImages gives all the pages of a picture, or an error: nobody may take some of them for the whole. Call it only
// in a worker.
func PageImages(contentType string, file []byte) ([]PageImage, error) {
	pages, err := picturePages(contentType, file)
	if err != nil {
		return nil, err
	}

	// Without loss, many pages in colour would take some megabytes each.
	isLossless := contentType == typePNG || (contentType == typeTIFF && len(pages) == 1)
	images := make([]PageImage, len(pages))
	for i, page := range pages {
		stored, err := page.decode()
		if err != nil {
			return nil, err
		}
		images[i] = newPageImage(stored, isLossless)
	}
	return images, nil
}

func newPageImage(stored storedPicture, isLossless bool) PageImage {
	width, height := stored.shape()
	if stored.orientation.transpose {
		width, height = height, width
	}
	scale := pageLongSide / max(width, height)
	page := PageImage{Width: max(minPageSide, width*scale), Height: max(minPageSide, height*scale)}

	if rows, isBilevel := stored.bilevelRows(); isBilevel {
		page.entries = imageEntries(stored.pixels.Bounds(), "DeviceGray", 1, "FlateDecode")
		page.data = deflate(rows)
		return page
	}

	shown := stored.shown(maxPagePixels)
	if isLossless {
		colorSpace, samples := pdf.ImageSamples(shown)
		page.entries = imageEntries(shown.Rect, colorSpace, 8, "FlateDecode")
		page.data = deflate(samples)
		return page
	}

	var encoded bytes.Buffer
	// Only a failure to write, or a side of 65,536 pixels, is an error.
	_ = jpeg.Encode(&encoded, shown, &jpeg.Options{Quality: pageQuality})
	page.entries = imageEntries(shown.Rect, "DeviceRGB", 8, "DCTDecode")
	page.data = encoded.Bytes()
	return page
}

// bilevelRows packs an upright page of only black and white, as scanners and faxes make them. It then keeps every
// pixel, and takes a fraction of the time and the room.
func (s storedPicture) bilevelRows() (rows []byte, isBilevel bool) {
	gray, isGray := s.pixels.(*image.Gray)
	if !isGray || s.orientation != upright || len(gray.Pix) > maxBilevelPixels {
		return nil, false
	}

	size := gray.Rect.Size()
	rowBytes := (size.X + 7) / 8
	rows = make([]byte, rowBytes*size.Y)
	for y := range size.Y {
		for x, shade := range gray.Pix[y*gray.Stride:][:size.X] {
			if shade != 0 && shade != 0xff {
				return nil, false
			}
			rows[y*rowBytes+x/8] |= shade & (0x80 >> (x % 8))
		}
	}
	return rows, true
}

func deflate(samples []byte) []byte {
	var out bytes.Buffer
	compressor := zlib.NewWriter(&out)
	// Writing to memory cannot fail.
	_, _ = compressor.Write(samples)
	_ = compressor.Close()
	return out.Bytes()
}

func imageEntries(bounds image.Rectangle, colorSpace string, bits int, filter string) string {
	return fmt.Sprintf("/Subtype/Image/Width %d/Height %d/ColorSpace/%s/BitsPerComponent %d/Filter/%s",
		bounds.Dx(), bounds.Dy(), colorSpace, bits, filter)
}

// writePicturePDF writes nothing but the pages, so none of a photo's metadata, such as where it was taken.
func writePicturePDF(out io.Writer, contentType string, picture []byte) error {
	images, err := PageImages(contentType, picture)
	if err != nil {
		return err
	}

	file := pdf.NewWriter(out, "Readable copy")
	tree := file.Reserve()
	var kids []byte
	for _, page := range images {
		content := fmt.Appendf(nil, "%.2f 0 0 %.2f 0 0 cm /Picture Do", page.Width, page.Height)
		id := file.Add("<</Type/Page/Parent %s/MediaBox[0 0 %.2f %.2f]/Resources<</XObject<</Picture %s>>>>/Contents %s>>",
			tree, page.Width, page.Height, page.Put(file), file.AddStream("", bytes.NewReader(content)))
		kids = fmt.Appendf(kids, "%s\n", id)
	}
	file.Put(tree, "<</Type/Pages/Count %d/Kids[%s]>>", len(images), kids)
	return file.Close(pdf.Trailer{
		Catalog: file.Add("<</Type/Catalog/Pages %s>>", tree),
		Info:    file.Add("<</Producer(Countersign)>>"),
	})
}
