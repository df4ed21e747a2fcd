package preview

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"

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

// emitThumbnail carries over none of the image's metadata, such as where it was taken.
func emitThumbnail(img image.Image, o orientation, emit func(Result)) error {
	if img.Bounds().Empty() {
		return errDamaged
	}

	thumbnail := o.apply(shrink(img, thumbnailSize))
	var out bytes.Buffer
	if err := jpeg.Encode(&out, thumbnail, &jpeg.Options{Quality: thumbnailQuality}); err != nil {
		return fmt.Errorf("encode thumbnail: %w", err)
	}
	emit(Result{Thumbnail: out.Bytes()})
	return nil
}

// shrink also lays the image on white, as JPEG has no transparency.
func shrink(img image.Image, maxSide int) *image.RGBA {
	w := img.Bounds().Dx()
	h := img.Bounds().Dy()
	if long := max(w, h); long > maxSide {
		w = max(1, (w*maxSide+long/2)/long)
		h = max(1, (h*maxSide+long/2)/long)
	}

	small := image.NewRGBA(image.Rect(0, 0, w, h))
	draw.Draw(small, small.Rect, image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(small, small.Rect, img, img.Bounds(), draw.Over, nil)
	return small
}

func (o orientation) apply(stored *image.RGBA) *image.RGBA {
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
