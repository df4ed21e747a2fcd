package preview

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"

	"github.com/hhrutter/tiff"
)

const maxTIFFPages = 2000

// The tags that are read here. The library reads the others.
const (
	tagSubfileType  = 254
	tagWidth        = 256
	tagHeight       = 257
	tagCompression  = 259
	tagPhotometric  = 262
	tagFillOrder    = 266
	tagStripOffsets = 273
	tagOrientation  = 274
	tagSamples      = 277
	tagRowsPerStrip = 278
	tagStripSizes   = 279
	tagXResolution  = 282
	tagYResolution  = 283
	tagPlanar       = 284
	tagT4Options    = 292
)

// Values of those tags.
const (
	subfileThumbnailOrMask = 0b101
	compressionGroup3      = 3
	photometricBlackIsZero = 1
	fillOrderLSBFirst      = 2
	planarSeparate         = 2
	t4Option2D             = 1
)

const (
	tiffHeaderSize = 8
	tiffEntrySize  = 12
)

// tiffPage is one image file directory.
type tiffPage struct {
	file    []byte
	order   binary.ByteOrder
	offset  int
	entries []byte
}

// tiffPages follows the chain of directories. With an error, it gives the pages before the break.
func tiffPages(file []byte) ([]picturePage, error) {
	if len(file) < tiffHeaderSize {
		return nil, errDamaged
	}
	var order binary.ByteOrder = binary.LittleEndian
	if file[0] == 'M' {
		order = binary.BigEndian
	}

	var pages []picturePage
	seen := map[int]bool{}
	for offset := int(order.Uint32(file[4:])); offset != 0 && !seen[offset]; {
		seen[offset] = true
		if len(pages) == maxTIFFPages {
			return pages, fmt.Errorf("it has more than %d pages", maxTIFFPages)
		}
		if offset+2 > len(file) {
			return pages, errDamaged
		}
		end := offset + 2 + tiffEntrySize*int(order.Uint16(file[offset:]))
		if end > len(file) {
			return pages, errDamaged
		}

		page := tiffPage{file: file, order: order, offset: offset, entries: file[offset+2 : end]}
		if page.number(tagSubfileType)&subfileThumbnailOrMask == 0 {
			pages = append(pages, page)
		}
		if end+4 > len(file) {
			break
		}
		offset = int(order.Uint32(file[end:]))
	}

	if len(pages) == 0 {
		return nil, errDamaged
	}
	return pages, nil
}

// numbers gives a tag's values, a fraction as two of them. It is empty for a tag that is missing or damaged.
func (p tiffPage) numbers(tag uint16) []int {
	const typeShort, typeLong, typeFraction = 3, 4, 5
	for at := 0; at < len(p.entries); at += tiffEntrySize {
		entry := p.entries[at:][:tiffEntrySize]
		if p.order.Uint16(entry) != tag {
			continue
		}
		count := int(p.order.Uint32(entry[4:]))
		switch p.order.Uint16(entry[2:]) {
		case typeShort:
			return p.readValues(entry[8:], count, 2)
		case typeLong:
			return p.readValues(entry[8:], count, 4)
		case typeFraction:
			return p.readValues(entry[8:], 2*count, 4)
		}
	}
	return nil
}

// readValues takes the last four bytes of an entry, which hold the values if they fit, and otherwise their offset.
func (p tiffPage) readValues(field []byte, count, size int) []int {
	data := field
	if count*size > len(field) {
		data = p.file[min(int(p.order.Uint32(field)), len(p.file)):]
	}
	if count*size > len(data) {
		return nil
	}

	values := make([]int, count)
	for i := range values {
		if size == 2 {
			values[i] = int(p.order.Uint16(data[2*i:]))
		} else {
			values[i] = int(p.order.Uint32(data[4*i:]))
		}
	}
	return values
}

// number is 0 for a tag that is missing.
func (p tiffPage) number(tag uint16) int {
	values := p.numbers(tag)
	if len(values) == 0 {
		return 0
	}
	return values[0]
}

// pixelShape is not 1 in a fax, which has half as many rows to the inch as columns.
func (p tiffPage) pixelShape() float64 {
	const maxStretch = 4
	across := p.numbers(tagXResolution)
	down := p.numbers(tagYResolution)
	if len(across) < 2 || len(down) < 2 {
		return 1
	}
	shape := (float64(across[0]) / float64(across[1])) / (float64(down[0]) / float64(down[1]))
	if shape >= 1.0/maxStretch && shape <= maxStretch {
		return shape
	}
	return 1
}

func (p tiffPage) decode() (storedPicture, error) {
	if err := checkPixels(p.number(tagWidth), p.number(tagHeight)); err != nil {
		return storedPicture{}, err
	}
	pixels, err := p.decodePixels()
	if err != nil {
		return storedPicture{}, errDamaged
	}
	return storedPicture{
		pixels:      pixels,
		orientation: orientations[uint16(p.number(tagOrientation))],
		pixelShape:  p.pixelShape(),
	}, nil
}

func (p tiffPage) decodePixels() (image.Image, error) {
	switch {
	case p.number(tagCompression) == compressionGroup3:
		return p.decodeFax()
	case p.number(tagPlanar) == planarSeparate && p.number(tagSamples) > 1:
		// The library would take the red plane for all three.
		return nil, errDamaged
	default:
		return tiff.DecodeAt(bytes.NewReader(p.file), int64(p.offset))
	}
}

func (p tiffPage) decodeFax() (image.Image, error) {
	width := p.number(tagWidth)
	height := p.number(tagHeight)
	rowsPerStrip := p.number(tagRowsPerStrip)
	if rowsPerStrip == 0 {
		rowsPerStrip = height
	}
	offsets := p.numbers(tagStripOffsets)
	sizes := p.numbers(tagStripSizes)
	if min(len(offsets), len(sizes)) <= (height-1)/rowsPerStrip {
		return nil, errDamaged
	}

	var paper byte = 0xff
	if p.number(tagPhotometric) == photometricBlackIsZero {
		paper = 0
	}
	page := image.NewGray(image.Rect(0, 0, width, height))
	damaged := 0
	for i := 0; i*rowsPerStrip < height; i++ {
		if offsets[i]+sizes[i] > len(p.file) {
			return nil, errDamaged
		}
		strip := faxStrip{
			data:       p.file[offsets[i]:][:sizes[i]],
			width:      width,
			is2D:       p.number(tagT4Options)&t4Option2D != 0,
			isLSBFirst: p.number(tagFillOrder) == fillOrderLSBFirst,
		}
		top := i * rowsPerStrip
		damaged += strip.decodeInto(page, top, min(top+rowsPerStrip, height), paper, ^paper)
	}

	if damaged*100 > height*maxDamagedRowsPercent {
		return nil, errDamaged
	}
	return page, nil
}
