package certificate

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"

	"golang.org/x/image/draw"
)

const (
	drawingWidth, drawingHeight = 220.0, 64.0
	pixelsPerPoint              = 4
	// maxDrawingPixels bounds memory: a small PNG can describe a vast picture.
	maxDrawingPixels = 8 << 20
)

// drawingRow shows a drawn signature, or says why it cannot.
func (f *flow) drawingRow(label, data string) {
	picture, err := decodeDrawing(data)
	if err != nil {
		f.styledRow(label, noteStyle, "The drawing cannot be shown: "+err.Error()+".")
		return
	}
	size := picture.Rect.Size()
	rgb := picture.Pix[:0]
	for i := 0; i < len(picture.Pix); i += 4 {
		rgb = append(rgb, picture.Pix[i:i+3]...)
	}
	id := f.pdf.addStream(fmt.Sprintf("/Subtype/Image/Width %d/Height %d/ColorSpace/DeviceRGB/BitsPerComponent 8", size.X, size.Y),
		bytes.NewReader(rgb))
	scale := fit(size)
	width, height := float64(size.X)*scale, float64(size.Y)*scale
	row := max(height, bodyStyle.leading()) + 4
	f.need(row)
	f.label(label, bodyStyle)
	f.images = append(f.images, id)
	f.content = fmt.Appendf(f.content, "q %.2f 0 0 %.2f %g %.2f cm/I%d Do Q\n", width, height, valueLeft, f.y-height, int(id))
	f.y -= row
}

// fit is the points for each pixel that make a picture fill the drawing's box.
func fit(size image.Point) float64 {
	return min(drawingWidth/float64(size.X), drawingHeight/float64(size.Y))
}

// decodeDrawing returns an opaque picture no finer than a page needs.
func decodeDrawing(data string) (*image.RGBA, error) {
	errNotPNG := errors.New("it is not a PNG image")
	file, err := base64.StdEncoding.DecodeString(data)
	if err != nil {
		return nil, errNotPNG
	}
	config, err := png.DecodeConfig(bytes.NewReader(file))
	if err != nil {
		return nil, errNotPNG
	}
	if int64(config.Width)*int64(config.Height) > maxDrawingPixels {
		return nil, fmt.Errorf("at %d by %d pixels it is too large", config.Width, config.Height)
	}
	source, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, errNotPNG
	}
	scale := min(1, pixelsPerPoint*fit(source.Bounds().Size()))
	picture := image.NewRGBA(image.Rect(0, 0, max(1, int(float64(config.Width)*scale)), max(1, int(float64(config.Height)*scale))))
	// Light ink on a clear ground, as from a dark theme, shows only on a dark one.
	for _, ground := range []color.Gray{{Y: 0xFF}, {Y: 0x40}} {
		draw.Draw(picture, picture.Rect, image.NewUniform(ground), image.Point{}, draw.Src)
		if scale == 1 {
			draw.Draw(picture, picture.Rect, source, image.Point{}, draw.Over)
		} else {
			draw.BiLinear.Scale(picture, picture.Rect, source, source.Bounds(), draw.Over, nil)
		}
		if isUniform := bytes.Equal(picture.Pix[4:], picture.Pix[:len(picture.Pix)-4]); !isUniform {
			return picture, nil
		}
	}
	return nil, errors.New("it is all one colour")
}
