package preview

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"slices"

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
	tagJPEGTables   = 347
)

// Values of those tags.
const (
	subfileThumbnailOrMask = 0b101
	compressionGroup3      = 3
	compressionJPEG        = 7
	photometricBlackIsZero = 1
	photometricCMYK        = 5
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

// The types of a tag's values.
const (
	typeShort    = 3
	typeLong     = 4
	typeFraction = 5
	typeBytes    = 7
)

var typeSizes = map[uint16]int{typeShort: 2, typeLong: 4, typeFraction: 8, typeBytes: 1}

// values is empty for a tag that is missing or damaged.
func (p tiffPage) values(tag uint16) (kind uint16, data []byte) {
	for entry := range slices.Chunk(p.entries, tiffEntrySize) {
		if p.order.Uint16(entry) != tag {
			continue
		}
		kind = p.order.Uint16(entry[2:])
		size := typeSizes[kind] * int(p.order.Uint32(entry[4:]))
		// An entry ends with the values if they fit, and otherwise with their offset.
		data = entry[8:]
		if size > len(data) {
			data = p.file[min(int(p.order.Uint32(data)), len(p.file)):]
		}
		if size <= len(data) {
			return kind, data[:size]
		}
	}
	return 0, nil
}

// numbers gives a fraction as two of them.
func (p tiffPage) numbers(tag uint16) []int {
	var numbers []int
	kind, data := p.values(tag)
	switch kind {
	case typeShort:
		for value := range slices.Chunk(data, 2) {
			numbers = append(numbers, int(p.order.Uint16(value)))
		}
	case typeLong, typeFraction:
		for value := range slices.Chunk(data, 4) {
			numbers = append(numbers, int(p.order.Uint32(value)))
		}
	}
	return numbers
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
	case p.number(tagCompression) == compressionJPEG && p.number(tagPhotometric) == photometricCMYK:
		return p.decodeCMYKJPEG()
	default:
		return tiff.DecodeAt(bytes.NewReader(p.file), int64(p.offset))
	}
}
