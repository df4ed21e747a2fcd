package samplefiles

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// The values are those of Microsoft's Compound File Binary format, [MS-CFB].
const (
	oleMagic      = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	oleSectorSize = 512
	oleEntrySize  = 128

	oleNoEntry    = 0xffffffff
	oleEndOfChain = 0xfffffffe
	oleFATSector  = 0xfffffffd

	oleStreamEntry = 2
	oleRootEntry   = 5
)

// OLE is the container of a .doc, .xls or .ppt file. After its header come one stream of zeros, the table of
// sectors (the FAT) and the directory.
func OLE(streamName string) []byte {
	const (
		streamSectors   = 8
		streamSize      = streamSectors * oleSectorSize
		fatSector       = streamSectors
		directorySector = streamSectors + 1
	)
	header := oleSector(oleMagic,
		0, 0, 0, 0, // No class id.
		0x0003003e, // Version 3.
		0x0009fffe, // Little-endian, with sectors of 2^9 bytes.
		6, 0, 0,    // Mini sectors of 2^6 bytes, and unused fields.
		1, // The number of FAT sectors.
		directorySector,
		0,                // No transactions.
		4096,             // Streams smaller than this would be in the mini stream.
		oleEndOfChain, 0, // No mini FAT.
		oleEndOfChain, 0, // No further list of FAT sectors.
		fatSector,
	)
	stream := make([]byte, streamSize)
	// Each word names the next sector: the stream's chain, then the FAT itself, then the directory.
	fat := oleSector("", 1, 2, 3, 4, 5, 6, 7, oleEndOfChain, oleFATSector, oleEndOfChain)
	directory := slices.Concat(
		oleEntry("Root Entry", oleRootEntry, 1, oleEndOfChain, 0),
		oleEntry(streamName, oleStreamEntry, oleNoEntry, 0, streamSize),
		make([]byte, oleSectorSize-2*oleEntrySize),
	)
	return slices.Concat(header, stream, fat, directory)
}

// oleSector marks what follows the words as free.
func oleSector(prefix string, words ...uint32) []byte {
	data, err := binary.Append([]byte(prefix), binary.LittleEndian, words)
	must(err)
	return append(data, bytes.Repeat([]byte{0xff}, oleSectorSize-len(data))...)
}

// oleEntry is a directory entry without siblings. Its name must be ASCII.
func oleEntry(name string, kind byte, child, firstSector, size uint32) []byte {
	data := make([]byte, oleEntrySize)
	for i := range len(name) {
		data[2*i] = name[i] // UTF-16.
	}
	data[64] = byte(2*len(name) + 2) // The name's bytes, with its terminator.
	data[66] = kind
	data[67] = 1 // Black, in the red-black tree.

	binary.LittleEndian.PutUint32(data[68:], oleNoEntry) // The left sibling.
	binary.LittleEndian.PutUint32(data[72:], oleNoEntry) // The right sibling.
	binary.LittleEndian.PutUint32(data[76:], child)
	binary.LittleEndian.PutUint32(data[116:], firstSector)
	binary.LittleEndian.PutUint32(data[120:], size)
	return data
}
