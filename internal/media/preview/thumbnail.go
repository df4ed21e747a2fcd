package preview

import (
	"bytes"
	"image"
	"image/jpeg"
	"math"

	"golang.org/x/image/draw"
)

const (
	// thumbnailSize is the long side, in pixels.
	thumbnailSize    = 480
	thumbnailQuality = 82
)

// orientation says how to turn a stored image upright: first the flips, then
// the exchange of its axes.
type orientation struct {
	flipX     bool
	flipY     bool
	transpose bool
}

var upright orientation

// orientations is indexed by the Exif value.
var orientations = map[uint16]orientation{
	2: {flipX: true},
	3: {flipX: true, flipY: true},
	4: {flipY: true},
	5: {transpose: true},
	6: {flipY: true, transpose: true},
	7: {flipX: true, flipY: true, transpose: true},
	8: {flipX: true, transpose: true},
}

// storedPicture is a page as its file has it.
type storedPicture struct {
	pixels      image.Image
	orientation orientation
	// pixelShape is a pixel's height over its width.
	pixelShape float64
}

// emitThumbnail carries over none of the image's metadata, such as where it was taken.
func emitThumbnail(picture storedPicture, emit func(part)) {
	var out bytes.Buffer
	// Only a failure to write, or a side of 65,536 pixels, is an error.
	_ = jpeg.Encode(&out, picture.shown(thumbnailSize), &jpeg.Options{Quality: thumbnailQuality})
	emit(part{Thumbnail: out.Bytes()})
}

// shape is the size in square pixels, before the picture is turned.
func (s storedPicture) shape() (width, height float64) {
	size := s.pixels.Bounds().Size()
	return float64(size.X), float64(size.Y) * s.pixelShape
}

// shown is upright, has no side above maxSide, and lies on white, as JPEG has no transparency.
func (s storedPicture) shown(maxSide int) *image.RGBA {
	width, height := s.shape()
	scale := min(1, float64(maxSide)/max(width, height))
	scaled := func(side float64) int { return max(1, int(math.Round(side*scale))) }

	canvas := image.NewRGBA(image.Rect(0, 0, scaled(width), scaled(height)))
	draw.Draw(canvas, canvas.Rect, image.White, image.Point{}, draw.Src)
	bounds := s.pixels.Bounds()
	if canvas.Rect.Size() == bounds.Size() {
		draw.Draw(canvas, canvas.Rect, s.pixels, bounds.Min, draw.Over)
	} else {
		draw.BiLinear.Scale(canvas, canvas.Rect, s.pixels, bounds, draw.Over, nil)
	}
	return s.orientation.apply(canvas)
}

func (o orientation) apply(stored *image.RGBA) *image.RGBA {
	if o == upright {
		return stored
	}

	w := stored.Rect.Dx()
	h := stored.Rect.Dy()
	bounds := stored.Rect
	if o.transpose {
		bounds = image.Rect(0, 0, h, w)
	}

	turned := image.NewRGBA(bounds)
	for y := range h {
		for x := range w {
			to := image.Pt(x, y)
			if o.flipX {
				to.X = w - 1 - x
			}
			if o.flipY {
				to.Y = h - 1 - y
			}
			if o.transpose {
				to.X, to.Y = to.Y, to.X
			}
			turned.SetRGBA(to.X, to.Y, stored.RGBAAt(x, y))
		}
	}
	return turned
}
