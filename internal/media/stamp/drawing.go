package stamp

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"

	"golang.org/x/image/draw"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

const (
	// maxDrawingPixels bounds memory: a small PNG can describe a vast picture.
	maxDrawingPixels = 8 << 20
	maxDrawingSide   = 1200
	// A pixel whose every part is at least paperLevel is paper, and one with an alpha below faintAlpha is nothing.
	paperLevel = 240
	faintAlpha = 8
)

// drawing is a drawn signature in the file. The zero value is one that cannot be shown.
type drawing struct {
	image pdf.Ref
	size  image.Point
}

// drawing writes each PNG once, however often it is shown.
func (d *draft) drawing(file []byte) (_ drawing, isDrawn bool) {
	known, isKnown := d.drawings[string(file)]
	if !isKnown {
		if picture := inkOf(file); picture != nil {
			known = drawing{image: writeTransparent(d.file, picture), size: picture.Rect.Size()}
		}
		d.drawings[string(file)] = known
	}
	return known, known.image != 0
}

// inkOf returns a drawing without its paper and its margins, so that it hides no line of the page. It returns nil for
// one that is blank or no usable PNG.
func inkOf(file []byte) *image.NRGBA {
	config, err := png.DecodeConfig(bytes.NewReader(file))
	if err != nil || int64(config.Width)*int64(config.Height) > maxDrawingPixels {
		return nil
	}
	source, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return nil
	}

	picture := limitSize(source)
	if inkBounds(picture).Empty() && !picture.Opaque() {
		darken(picture)
	}
	bounds := inkBounds(picture)
	if bounds.Empty() {
		return nil
	}
	cropped, _ := picture.SubImage(bounds).(*image.NRGBA)
	return cropped
}

func limitSize(source image.Image) *image.NRGBA {
	size := source.Bounds().Size()
	long := max(size.X, size.Y)
	if long <= maxDrawingSide {
		if picture, isReady := source.(*image.NRGBA); isReady {
			return picture
		}
		picture := image.NewNRGBA(source.Bounds())
		draw.Draw(picture, picture.Rect, source, image.Point{}, draw.Src)
		return picture
	}

	picture := image.NewNRGBA(image.Rect(0, 0, max(1, size.X*maxDrawingSide/long), max(1, size.Y*maxDrawingSide/long)))
	draw.BiLinear.Scale(picture, picture.Rect, source, source.Bounds(), draw.Src, nil)
	return picture
}

func isInk(pixel color.NRGBA) bool {
	return pixel.A >= faintAlpha && min(pixel.R, pixel.G, pixel.B) < paperLevel
}

func inkBounds(picture *image.NRGBA) image.Rectangle {
	var bounds image.Rectangle
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			if isInk(picture.NRGBAAt(x, y)) {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bounds
}

// darken is for white ink on a transparent background, as from a dark theme.
func darken(picture *image.NRGBA) {
	for i := 0; i < len(picture.Pix); i += 4 {
		clear(picture.Pix[i : i+3])
	}
}

func writeTransparent(file *pdf.Writer, picture *image.NRGBA) pdf.Ref {
	size := picture.Rect.Size()
	colors := make([]byte, 0, 3*size.X*size.Y)
	alphas := make([]byte, 0, size.X*size.Y)
	// Readers blend the colour of invisible pixels into the edges, so those repeat the last ink.
	var last color.NRGBA
	for y := picture.Rect.Min.Y; y < picture.Rect.Max.Y; y++ {
		for x := picture.Rect.Min.X; x < picture.Rect.Max.X; x++ {
			last.A = 0
			if pixel := picture.NRGBAAt(x, y); isInk(pixel) {
				last = pixel
			}
			colors = append(colors, last.R, last.G, last.B)
			alphas = append(alphas, last.A)
		}
	}

	mask := file.AddStream(imageEntries(size, "DeviceGray"), bytes.NewReader(alphas))
	return file.AddStream(fmt.Sprintf("%s/SMask %s", imageEntries(size, "DeviceRGB"), mask), bytes.NewReader(colors))
}

func imageEntries(size image.Point, colorSpace string) string {
	return fmt.Sprintf("/Subtype/Image/Width %d/Height %d/ColorSpace/%s/BitsPerComponent 8", size.X, size.Y, colorSpace)
}
