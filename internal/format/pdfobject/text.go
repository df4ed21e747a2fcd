package pdfobject

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// textKeys are those whose strings are text for people, which programs write again in the shortest encoding.
var textKeys = []string{"Title", "Lang"}

// PDFDocEncoding is Latin-1, but for the codes from 0x18 to 0x1F and from 0x80 to 0xA0.
var (
	lowCodes  = []rune("˘ˇˆ˙˝˛˚˜")
	highCodes = []rune("•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u009f€")
)

// isRecoded says whether a text string in UTF-16 was written again in PDFDocEncoding.
func isRecoded(key string, before, after Object) bool {
	wide, _ := before.(String)
	narrow, isString := after.(String)
	if !isString || !slices.Contains(textKeys, key) {
		return false
	}

	text := []byte{0xFE, 0xFF}
	for _, code := range narrow.Bytes {
		r := rune(code)
		switch {
		case 0x18 <= code && code <= 0x1F:
			r = lowCodes[code-0x18]
		case 0x80 <= code && code <= 0xA0:
			r = highCodes[code-0x80]
		}
		text = binary.BigEndian.AppendUint16(text, uint16(r))
	}
	return bytes.Equal(text, wide.Bytes)
}
