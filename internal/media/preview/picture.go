package preview

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"

	"github.com/bep/imagemeta"
	"github.com/gen2brain/heic"
	"golang.org/x/image/tiff"
	"golang.org/x/image/webp"
)

const maxPixels = 120_000_000

var errDamaged = errors.New("it is damaged, or of a variety that cannot be read")

type pictureFormat struct {
	measure func(io.Reader) (image.Config, error)
	decode  func(io.Reader) (image.Image, error)
	// exif is unset if decode turns the picture upright itself.
	exif imagemeta.ImageFormat
}

var pictureFormats = map[string]pictureFormat{
	"image/jpeg": {jpeg.DecodeConfig, jpeg.Decode, imagemeta.JPEG},
	"image/png":  {png.DecodeConfig, png.Decode, imagemeta.PNG},
	"image/webp": {webp.DecodeConfig, decodeWebP, imagemeta.WebP},
	"image/tiff": {tiff.DecodeConfig, tiff.Decode, imagemeta.TIFF},
	typeHEIC:     {measure: heic.DecodeConfig, decode: heic.Decode},
}

// decodeWebP stretches a lossy picture's video range to the full range that
// image.YCbCr assumes. Without that, white paper comes out grey.
func decodeWebP(r io.Reader) (image.Image, error) {
	picture, err := webp.Decode(r)
	planes, isLossy := picture.(*image.YCbCr)
	if withAlpha, ok := picture.(*image.NYCbCrA); ok {
		planes, isLossy = &withAlpha.YCbCr, true
	}
	if err == nil && isLossy {
		stretch(planes.Y, 16, 235)
		stretch(planes.Cb, 16, 240)
		stretch(planes.Cr, 16, 240)
	}
	return picture, err
}

func stretch(plane []byte, low, high int) {
	span := high - low
	for i, value := range plane {
		plane[i] = byte(min(max(((int(value)-low)*255+span/2)/span, 0), 255))
	}
}

func (f pictureFormat) read(data []byte, report func(Result)) error {
	if isHEIC(data) {
		// The decoder looks at the first brand only.
		copy(data[8:], "heic")
	}
	size, err := f.measure(bytes.NewReader(data))
	if err != nil {
		return errDamaged
	}
	if float64(size.Width)*float64(size.Height) > maxPixels {
		return fmt.Errorf("it has more than %d megapixels", maxPixels/1_000_000)
	}
	picture, err := f.decode(bytes.NewReader(data))
	if err != nil {
		return errDamaged
	}
	return reportThumbnail(picture, f.orientation(data), report)
}

// orientation takes a picture with damaged Exif as it is stored.
func (f pictureFormat) orientation(data []byte) orientation {
	found := upright
	if f.exif == imagemeta.ImageFormatAuto {
		return found
	}
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: bytes.NewReader(data), ImageFormat: f.exif, Sources: imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Tag == "Orientation" && tag.Namespace == "IFD0" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			if value, ok := tag.Value.(uint16); ok {
				found = orientations[value]
			}
			return imagemeta.ErrStopWalking
		},
	})
	return found
}
