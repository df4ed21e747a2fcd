package preview

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"strings"

	"github.com/bep/imagemeta"
	"github.com/gen2brain/heic"
	"golang.org/x/image/webp"
)

const maxPixels = 120_000_000

type imageFormat struct {
	decodeConfig func(io.Reader) (image.Config, error)
	decode       func(io.Reader) (image.Image, error)
	// exif is unset if decode turns the image upright itself.
	exif imagemeta.ImageFormat
}

var imageFormats = map[string]imageFormat{
	"image/jpeg": {decodeConfig: jpeg.DecodeConfig, decode: decodeJPEG, exif: imagemeta.JPEG},
	"image/webp": {decodeConfig: webp.DecodeConfig, decode: decodeWebP, exif: imagemeta.WebP},
	typePNG:      {decodeConfig: png.DecodeConfig, decode: png.Decode, exif: imagemeta.PNG},
	typeHEIC:     {decodeConfig: heic.DecodeConfig, decode: heic.Decode},
}

func isPicture(contentType string) bool {
	_, hasOnePage := imageFormats[contentType]
	return hasOnePage || contentType == typeTIFF
}

// picturePage is a page of a TIFF, or the whole of any other picture.
type picturePage interface {
	decode() (storedPicture, error)
}

// picturePages gives at least one page or an error. With an error, it gives the pages that it did find.
func picturePages(contentType string, file []byte) ([]picturePage, error) {
	if contentType == typeTIFF {
		return tiffPages(file)
	}
	format, isKnown := imageFormats[contentType]
	if !isKnown {
		return nil, errDamaged
	}
	return []picturePage{onlyPage{format: format, file: file}}, nil
}

// previewPicture emits the thumbnail. Any of the pages may have words on it.
func previewPicture(req request, file []byte, emit func(part)) error {
	pages, pagesErr := picturePages(req.ContentType, file)
	if len(pages) == 0 {
		return pagesErr
	}
	first, err := pages[0].decode()
	if err != nil {
		return err
	}
	emitThumbnail(first, emit)

	if req.WantText {
		for i := range pages {
			emit(part{ScannedPage: i + 1})
		}
	}
	return pagesErr
}

type onlyPage struct {
	format imageFormat
	file   []byte
}

func (p onlyPage) decode() (storedPicture, error) {
	if isHEIC(p.file) {
		// The decoder looks at the first brand only.
		copy(p.file[8:], "heic")
	}

	config, err := p.format.decodeConfig(bytes.NewReader(p.file))
	if err != nil {
		return storedPicture{}, errDamaged
	}
	if err := checkPixels(config.Width, config.Height); err != nil {
		return storedPicture{}, err
	}

	pixels, err := p.format.decode(bytes.NewReader(p.file))
	if err != nil || pixels.Bounds().Empty() {
		return storedPicture{}, errDamaged
	}
	return storedPicture{pixels: pixels, orientation: p.format.orientation(p.file), pixelShape: 1}, nil
}

func checkPixels(width, height int) error {
	if width <= 0 || height <= 0 {
		return errDamaged
	}
	if float64(width)*float64(height) > maxPixels {
		return fmt.Errorf("it has more than %d megapixels", maxPixels/1_000_000)
	}
	return nil
}

// decodeJPEG supplies the end mark, which some cameras and scanners leave out and browsers do without. A picture that
// has one never reads as far.
func decodeJPEG(r io.Reader) (image.Image, error) {
	return jpeg.Decode(io.MultiReader(r, strings.NewReader(jpegEnd)))
}

// orientation takes an image with damaged Exif as it is stored.
func (f imageFormat) orientation(data []byte) orientation {
	if f.exif == imagemeta.ImageFormatAuto {
		return upright
	}

	found := upright
	_, _ = imagemeta.Decode(imagemeta.Options{
		R:           bytes.NewReader(data),
		ImageFormat: f.exif,
		Sources:     imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool {
			return tag.Tag == "Orientation" && tag.Namespace == "IFD0"
		},
		HandleTag: func(tag imagemeta.TagInfo) error {
			if value, ok := tag.Value.(uint16); ok {
				found = orientations[value]
			}
			return imagemeta.ErrStopWalking
		},
	})
	return found
}

// decodeWebP stretches a lossy image's video range to the full range that
// image.YCbCr assumes. Without that, white paper comes out grey.
func decodeWebP(r io.Reader) (image.Image, error) {
	img, err := webp.Decode(r)
	if err != nil {
		return nil, fmt.Errorf("decode WebP: %w", err)
	}

	switch lossy := img.(type) {
	case *image.YCbCr:
		stretchToFullRange(lossy)
	case *image.NYCbCrA:
		stretchToFullRange(&lossy.YCbCr)
	}
	return img, nil
}

func stretchToFullRange(img *image.YCbCr) {
	stretchPlane(img.Y, 16, 235)
	stretchPlane(img.Cb, 16, 240)
	stretchPlane(img.Cr, 16, 240)
}

// stretchPlane maps low to 0 and high to 255.
func stretchPlane(plane []byte, low, high int) {
	span := high - low
	for i, value := range plane {
		scaled := ((int(value)-low)*255 + span/2) / span
		plane[i] = byte(min(max(scaled, 0), 255))
	}
}
