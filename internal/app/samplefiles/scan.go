package samplefiles

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// Lettering returns a picture of some short lines, black on white.
func Lettering(text string) *image.Gray {
	const lineHeight = 60
	parsed, err := opentype.Parse(goregular.TTF)
	must(err)
	face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: 36, DPI: 72})
	must(err)

	lines := strings.Split(text, "\n")
	picture := image.NewGray(image.Rect(0, 0, 1200, lineHeight*(len(lines)+2)))
	draw.Draw(picture, picture.Rect, image.White, image.Point{}, draw.Src)
	for i, line := range lines {
		pen := font.Drawer{Dst: picture, Src: image.Black, Face: face, Dot: fixed.P(60, lineHeight*(i+2))}
		pen.DrawString(line)
	}
	return picture
}

// LetteringPDF returns one page that has the text only as a picture, under a line that a scanner has added.
func LetteringPDF(text string) []byte {
	picture := Lettering(text)
	var encoded bytes.Buffer
	must(jpeg.Encode(&encoded, picture, nil))

	size := picture.Rect.Size()
	content := fmt.Sprintf("BT /F 9 Tf 68 800 Td (Office copier) Tj ET %d 0 0 %d 68 500 cm /I Do", size.X/3, size.Y/3)
	entries := fmt.Sprintf("/Subtype/Image /Width %d /Height %d /ColorSpace/DeviceGray", size.X, size.Y)
	resources := strings.Replace(helvetica, "<<", "<</XObject<</I 5 0 R>>", 1)
	return Revise(onePage(content), map[int]string{
		3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Resources " + resources + ">>",
		5: stream(entries+" /BitsPerComponent 8 /Filter/DCTDecode", encoded.String()),
	})
}
