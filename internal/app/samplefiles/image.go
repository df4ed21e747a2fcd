package samplefiles

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"slices"

	"golang.org/x/image/tiff"
)

// PNG returns a blue picture whose top left quarter is red.
func PNG(w, h int) []byte {
	var out bytes.Buffer
	must(png.Encode(&out, sampleImage(w, h)))
	return out.Bytes()
}

// JPEG stores the same picture as PNG, with an Exif orientation from 1 to 8 that
// tells viewers how to turn it. Orientation 0 leaves Exif out.
func JPEG(w, h, orientation int) []byte {
	var out bytes.Buffer
	must(jpeg.Encode(&out, sampleImage(w, h), nil))
	if orientation == 0 {
		return out.Bytes()
	}

	exif := []byte{
		0xff, 0xe1, 0, 34, 'E', 'x', 'i', 'f', 0, 0, // An APP1 segment.
		'M', 'M', 0, 42, 0, 0, 0, 8, 0, 1, // A big-endian TIFF directory of one entry.
		0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, byte(orientation), 0, 0,
		0, 0, 0, 0, // No further directory.
	}
	return slices.Insert(out.Bytes(), 2, exif...)
}

// TIFF stores the same picture as PNG.
func TIFF(w, h int) []byte {
	var out bytes.Buffer
	must(tiff.Encode(&out, sampleImage(w, h), nil))
	return out.Bytes()
}

// WebP returns a lossy white square of 16 pixels.
func WebP() []byte {
	return fromBase64("UklGRiYAAABXRUJQVlA4IBoAAAAwAQCdASoQABAAAMASJaQAA3AA/v7deAAAAA==")
}

// HEIC returns PNG(64, 32) as `heif-enc -q 40` encodes it, with mif1 for its first brand.
func HEIC() []byte {
	return fromBase64(`
AAAAHGZ0eXBtaWYxAAAAAG1pZjFoZWljbWlhZgAAAa1tZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAAA5waXRtAAAAAAAC
AAAAEGlkYXQAAAAAAEAAIAAAADhpbG9jAQAAAERAAAIAAQAAAAAAAAHRAAEAAAAAAAAAMgACAAEAAAAAAAAAAQAAAAAAAAAIAAAAOGlpbmYAAAAAAAIA
AAAVaW5mZQIAAAEAAQAAaHZjMQAAAAAVaW5mZQIAAAAAAgAAZ3JpZAAAAADYaXBycAAAALZpcGNvAAAAdmh2Y0MBA3AAAAAAAAAAAAAe8AD8/fj4AAAP
AyAAAQAYQAEMAf//A3AAAAMAkAAAAwAAAwAeugJAIQABACpCAQEDcAAAAwCQAAADAAADAB6gIIEFlurkprm4EBAwIAAAAwAgAAADACEiAAEABkQBwXPA
iQAAABRpc3BlAAAAAAAAAEAAAABAAAAAFGlzcGUAAAAAAAAAQAAAACAAAAAQcGl4aQAAAAADCAgIAAAAGmlwbWEAAAAAAAAAAgABAoECAAICA4QAAAAa
aXJlZgAAAAAAAAAOZGltZwACAAEAAQAAADptZGF0AAAALigBr1j5E5Jf/7K7/9TTIeW3TnPf7kP57xCb+0FaKtzf8ncv7e+H+UIcusJDMrA=`)
}

func fromBase64(text string) []byte {
	data, err := base64.StdEncoding.DecodeString(text)
	must(err)
	return data
}

func sampleImage(w, h int) image.Image {
	blue := image.NewUniform(color.RGBA{R: 40, G: 80, B: 200, A: 255})
	red := image.NewUniform(color.RGBA{R: 220, G: 40, B: 40, A: 255})

	canvas := image.NewRGBA(image.Rect(0, 0, w, h))
	draw.Draw(canvas, canvas.Rect, blue, image.Point{}, draw.Src)
	draw.Draw(canvas, image.Rect(0, 0, w/2, h/2), red, image.Point{}, draw.Src)
	return canvas
}
