package preview

import (
	"bytes"
	"image"
	"image/jpeg"

	"golang.org/x/image/draw"
)

const thumbnailSide = 480

// orientation says how to turn a stored picture upright: first the flips, then
// the exchange of its axes.
type orientation struct {
	flipX, flipY, transpose bool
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

// reportThumbnail carries over none of the picture's metadata, such as where it was taken.
func reportThumbnail(picture image.Image, o orientation, report func(Result)) error {
	if picture.Bounds().Empty() {
		return errDamaged
	}
	var out bytes.Buffer
	if err := jpeg.Encode(&out, o.apply(shrink(picture)), &jpeg.Options{Quality: 82}); err != nil {
		return err
	}
	report(Result{Thumbnail: out.Bytes()})
	return nil
}

// shrink also lays the picture on white, as JPEG has no transparency.
func shrink(picture image.Image) *image.RGBA {
	w, h := picture.Bounds().Dx(), picture.Bounds().Dy()
	if long := max(w, h); long > thumbnailSide {
		w, h = max(1, (w*thumbnailSide+long/2)/long), max(1, (h*thumbnailSide+long/2)/long)
	}
	small := image.NewRGBA(image.Rect(0, 0, w, h))
	draw.Draw(small, small.Rect, image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(small, small.Rect, picture, picture.Bounds(), draw.Over, nil)
	return small
}

func (o orientation) apply(stored *image.RGBA) *image.RGBA {
	w, h := stored.Rect.Dx(), stored.Rect.Dy()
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
