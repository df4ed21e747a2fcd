package preview

import (
	"bytes"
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

type imageFormat struct {
	decodeConfig func(io.Reader) (image.Config, error)
	decode       func(io.Reader) (image.Image, error)
	// exif is unset if decode turns the image upright itself.
	exif imagemeta.ImageFormat
}

var imageFormats = map[string]imageFormat{
	"image/jpeg": {decodeConfig: jpeg.DecodeConfig, decode: jpeg.Decode, exif: imagemeta.JPEG},
	"image/png":  {decodeConfig: png.DecodeConfig, decode: png.Decode, exif: imagemeta.PNG},
	"image/webp": {decodeConfig: webp.DecodeConfig, decode: decodeWebP, exif: imagemeta.WebP},
	"image/tiff": {decodeConfig: tiff.DecodeConfig, decode: tiff.Decode, exif: imagemeta.TIFF},
	typeHEIC:     {decodeConfig: heic.DecodeConfig, decode: heic.Decode},
}

// read emits the thumbnail.
func (f imageFormat) read(data []byte, emit func(Result)) error {
	img, err := f.decodeBounded(data)
	if err != nil {
		return err
	}
	return emitThumbnail(img, f.orientation(data), emit)
}

// DecodePicture returns a picture upright, on white, and with no side above maxSide. Call it only in a worker.
func DecodePicture(contentType string, data []byte, maxSide int) (*image.RGBA, error) {
	format, isPicture := imageFormats[contentType]
	if !isPicture {
		return nil, errDamaged
	}
	img, err := format.decodeBounded(data)
	if err != nil {
		return nil, err
	}
	if img.Bounds().Empty() {
		return nil, errDamaged
	}
	return format.orientation(data).apply(shrink(img, maxSide)), nil
}

func (f imageFormat) decodeBounded(data []byte) (image.Image, error) {
	if isHEIC(data) {
		// The decoder looks at the first brand only.
		copy(data[8:], "heic")
	}

	config, err := f.decodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, errDamaged
	}
	if float64(config.Width)*float64(config.Height) > maxPixels {
		return nil, fmt.Errorf("it has more than %d megapixels", maxPixels/1_000_000)
	}

	img, err := f.decode(bytes.NewReader(data))
	if err != nil {
		return nil, errDamaged
	}
	return img, nil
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
