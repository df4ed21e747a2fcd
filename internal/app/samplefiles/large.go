package samplefiles

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
)

// NoisePDF returns pages that each have a line of text, and a square grey picture of side by side bytes of noise.
// Like a scan's, the pictures are already compressed.
func NoisePDF(pageCount, side int, noise io.Reader) []byte {
	objects := map[int]string{1: "<</Type/Catalog /Pages 2 0 R>>"}
	var kids []byte
	for i := range pageCount {
		number := 3 + 3*i
		kids = fmt.Appendf(kids, "%d 0 R ", number)
		objects[number] = fmt.Sprintf("<</Type/Page /Parent 2 0 R /Contents %d 0 R /Resources<</XObject<</I %d 0 R>> %s>>",
			number+1, number+2, helvetica[len("<<"):])
		content := fmt.Sprintf("BT /F 12 Tf 68 780 Td (Scan %d) Tj ET 400 0 0 400 68 300 cm /I Do", i+1)
		objects[number+1] = stream("", content)
		entries := fmt.Sprintf("/Subtype/Image /Width %d /Height %[1]d /ColorSpace/DeviceGray /BitsPerComponent 8", side)
		objects[number+2] = stream(entries+" /Filter/FlateDecode", string(deflate(io.LimitReader(noise, int64(side*side)))))
	}
	objects[2] = fmt.Sprintf("<</Type/Pages /Count %d /Kids[%s] /MediaBox[0 0 595 842]>>", pageCount, kids)
	return Revise([]byte("%PDF-1.7\n"), objects)
}

// VastPNG returns a small file with a black square, whose side is a multiple of 8 pixels.
func VastPNG(side int) []byte {
	const oneBitGrey = "\x01\x00\x00\x00\x00"
	size := binary.BigEndian.AppendUint32(nil, uint32(side))
	rows := make([]byte, side*(1+side/8))

	file := []byte("\x89PNG\r\n\x1a\n")
	file = appendChunk(file, "IHDR", fmt.Appendf(nil, "%s%s%s", size, size, oneBitGrey))
	file = appendChunk(file, "IDAT", deflate(bytes.NewReader(rows)))
	return appendChunk(file, "IEND", nil)
}

func appendChunk(file []byte, kind string, data []byte) []byte {
	body := append([]byte(kind), data...)
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	return binary.BigEndian.AppendUint32(append(file, body...), crc32.ChecksumIEEE(body))
}

func deflate(data io.Reader) []byte {
	var out bytes.Buffer
	compressor, err := zlib.NewWriterLevel(&out, zlib.BestSpeed)
	must(err)
	_, err = io.Copy(compressor, data)
	must(err)
	must(compressor.Close())
	return out.Bytes()
}
