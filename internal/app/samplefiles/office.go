package samplefiles

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
)

// Zip takes names and contents in turn. An entry of 8 KiB comes before them, so the first bytes do not tell what it holds.
func Zip(entries ...string) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for entry := range slices.Chunk(append([]string{"padding", strings.Repeat(" ", 8<<10)}, entries...), 2) {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: entry[0]})
		must(err)
		_, err = file.Write([]byte(entry[1]))
		must(err)
	}
	must(archive.Close())
	return out.Bytes()
}

// OfficeXML is the package of a .docx, .xlsx or .pptx file, whose main part is empty.
func OfficeXML(mainPart string) []byte { return Zip("[Content_Types].xml", "", mainPart, "") }

// OLE is the container of a .doc, .xls or .ppt file. After its header come one stream of zeros, the table of sectors and the directory.
func OLE(stream string) []byte {
	const sector, streamSectors = 512, 8
	const free, last, table = 0xffffffff, 0xfffffffe, 0xfffffffd
	sectorOf := func(start string, words ...uint32) []byte {
		data, err := binary.Append([]byte(start), binary.LittleEndian, words)
		must(err)
		return append(data, bytes.Repeat([]byte{0xff}, sector-len(data))...)
	}
	entry := func(name string, kind byte, child, firstSector, size uint32) []byte {
		data := make([]byte, 128)
		for i := range len(name) {
			data[2*i] = name[i]
		}
		data[64], data[66], data[67] = byte(2*len(name)+2), kind, 1
		for at, word := range map[int]uint32{68: free, 72: free, 76: child, 116: firstSector, 120: size} {
			binary.LittleEndian.PutUint32(data[at:], word)
		}
		return data
	}
	return slices.Concat(
		sectorOf("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", 0, 0, 0, 0, 0x0003003e, 0x0009fffe, 6, 0, 0, 1, streamSectors+1, 0, 4096, last, 0, last, 0, streamSectors),
		make([]byte, streamSectors*sector),
		sectorOf("", 1, 2, 3, 4, 5, 6, 7, last, table, last),
		entry("Root Entry", 5, 1, last, 0), entry(stream, 2, free, 0, streamSectors*sector), make([]byte, sector/2))
}
