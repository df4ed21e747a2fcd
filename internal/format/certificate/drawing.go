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
	// A drawing is fitted into a box of this many points.
	drawingWidth  = 220.0
	drawingHeight = 64.0

	pixelsPerPoint = 4
	// maxDrawingPixels bounds memory: a small PNG can describe a vast picture.
	maxDrawingPixels = 8 << 20
)

var errNotPNG = errors.New("it is not a PNG image")

// drawingRow shows a drawn signature, or says why it cannot.
func (l *layout) drawingRow(label, data string) {
	picture, err := renderDrawing(data)
	if err != nil {
		l.styledRow(label, noteStyle, "The drawing cannot be shown: "+err.Error()+".")
		return
	}
	id := l.file.AddImage(picture)

	size := picture.Rect.Size()
	scale := pointsPerPixel(size)
	width := float64(size.X) * scale
	height := float64(size.Y) * scale
	rowHeight := max(height, bodyStyle.LineHeight()) + 4

	l.EnsureRoom(rowHeight)
	l.label(label, bodyStyle)
	l.DrawImage(id, valueLeft, width, height)
	l.MoveDown(rowHeight)
}

// pointsPerPixel is the scale at which a picture fills the drawing's box.
func pointsPerPixel(size image.Point) float64 {
	return min(drawingWidth/float64(size.X), drawingHeight/float64(size.Y))
}

// renderDrawing returns an opaque picture no finer than a page needs. Its errors are printed on the page.
func renderDrawing(data string) (*image.RGBA, error) {
	source, err := decodePNG(data)
	if err != nil {
		return nil, err
	}

	size := source.Bounds().Size()
	scale := min(1, pixelsPerPoint*pointsPerPixel(size))
	width := max(1, int(float64(size.X)*scale))
	height := max(1, int(float64(size.Y)*scale))
	picture := image.NewRGBA(image.Rect(0, 0, width, height))

	// Light ink on a transparent background, as from a dark theme, shows only on a dark one.
	for _, background := range []color.Gray{{Y: 0xFF}, {Y: 0x40}} {
		draw.Draw(picture, picture.Rect, image.NewUniform(background), image.Point{}, draw.Src)
		if scale == 1 {
			draw.Draw(picture, picture.Rect, source, image.Point{}, draw.Over)
		} else {
			draw.BiLinear.Scale(picture, picture.Rect, source, source.Bounds(), draw.Over, nil)
		}
		if !isOneColor(picture) {
			return picture, nil
		}
	}
	return nil, errors.New("it is all one colour")
}

func decodePNG(base64Data string) (image.Image, error) {
	file, err := base64.StdEncoding.DecodeString(base64Data)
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

	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, errNotPNG
	}
	return picture, nil
}

// isOneColor compares each pixel with the one before it.
func isOneColor(picture *image.RGBA) bool {
	const pixelSize = 4
	return bytes.Equal(picture.Pix[pixelSize:], picture.Pix[:len(picture.Pix)-pixelSize])
}
