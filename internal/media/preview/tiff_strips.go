package preview

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"slices"
)

const (
	jpegStart = "\xff\xd8"
	jpegEnd   = "\xff\xd9"
	// adobeCMYK says that four channels are inks. The JPEG decoder refuses them without it, and inverts them with it.
	adobeCMYK = "\xff\xee\x00\x0eAdobe\x00\x64\x00\x00\x00\x00\x00"
)

// tiffStrip is some rows of a page, still compressed.
type tiffStrip struct {
	bounds image.Rectangle
	data   []byte
}

func (p tiffPage) bounds() image.Rectangle {
	return image.Rect(0, 0, p.number(tagWidth), p.number(tagHeight))
}

// strips cover the whole page.
func (p tiffPage) strips() ([]tiffStrip, error) {
	page := p.bounds()
	rows := p.number(tagRowsPerStrip)
	if rows == 0 {
		rows = page.Dy()
	}
	offsets := p.numbers(tagStripOffsets)
	sizes := p.numbers(tagStripSizes)

	var strips []tiffStrip
	for i := 0; i*rows < page.Dy(); i++ {
		if i >= min(len(offsets), len(sizes)) || offsets[i]+sizes[i] > len(p.file) {
			return nil, errDamaged
		}
		bounds := image.Rect(0, i*rows, page.Dx(), (i+1)*rows).Intersect(page)
		strips = append(strips, tiffStrip{bounds: bounds, data: p.file[offsets[i]:][:sizes[i]]})
	}
	return strips, nil
}

// decodeCMYKJPEG reads what the TIFF library reads only as one or the other.
func (p tiffPage) decodeCMYKJPEG() (image.Image, error) {
	strips, err := p.strips()
	if err != nil {
		return nil, err
	}
	_, tables := p.values(tagJPEGTables)
	tables = bytes.TrimSuffix(bytes.TrimPrefix(tables, []byte(jpegStart)), []byte(jpegEnd))

	page := image.NewRGBA(p.bounds())
	for _, strip := range strips {
		whole := slices.Concat([]byte(jpegStart+adobeCMYK), tables, bytes.TrimPrefix(strip.data, []byte(jpegStart)))
		decoded, err := jpeg.Decode(bytes.NewReader(whole))
		inks, isCMYK := decoded.(*image.CMYK)
		if err != nil || !isCMYK || !strip.bounds.Sub(strip.bounds.Min).In(inks.Rect) {
			return nil, errDamaged
		}
		for i := range inks.Pix {
			inks.Pix[i] = ^inks.Pix[i]
		}
		draw.Draw(page, strip.bounds, inks, image.Point{}, draw.Src)
	}
	return page, nil
}
