// Package sheet reads a table from a spreadsheet or a text file as it was saved: in any usual encoding, with any
// delimiter, below a title, with merged cells. What can be read in two ways is a problem and is never guessed.
package sheet

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"slices"
)

// The limits on a file.
const (
	// MaxBytes bounds a file, and also what a workbook unpacks to.
	MaxBytes   = 128 << 20
	MaxColumns = 1_000
)

// The first bytes of an XLSX or ODS file, and of an XLS file or an XLSX file with a password.
const (
	zipMagic = "PK\x03\x04"
	oleMagic = "\xD0\xCF\x11\xE0"
)

// Options say what table to look for.
type Options struct {
	// MaxRows is how many rows may follow the headings.
	MaxRows int
	// Score says how much a row looks like the headings, such as how many expected ones it has (see Fold). The best
	// score chooses the sheet, the delimiter and the line.
	Score func(headings []string) int
}

// Open tells the format from the content, and finds the headings. An error, here or from Table.Rows, wraps
// ErrTooLarge or ErrUnsupported, or comes from r.
func Open(r io.ReaderAt, size int64, options Options) (*Table, error) {
	if size > MaxBytes {
		return nil, errFileTooLarge
	}

	// Read once and in order: r may decrypt, or fetch over a network.
	data := make([]byte, max(size, 0))
	if _, err := io.ReadFull(io.NewSectionReader(r, 0, size), data); err != nil {
		return nil, fmt.Errorf("read spreadsheet: %w", err)
	}

	switch {
	case bytes.HasPrefix(data, []byte(zipMagic)):
		return openArchive(data, options)
	case bytes.HasPrefix(data, []byte(oleMagic)):
		return openXLS(data, options)
	default:
		return openCSV(data, options)
	}
}

func openArchive(data []byte, options Options) (*Table, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamagedWorkbook
	}

	// This unpacks nothing. archive/zip later holds each part to the size that it declares.
	remaining := uint64(MaxBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > remaining {
			return nil, errWorkbookTooLarge
		}
		remaining -= part.UncompressedSize64
	}

	switch {
	case slices.ContainsFunc(archive.File, func(part *zip.File) bool { return part.Name == workbookPart }):
		return openWorkbook(data, options)
	case isODS(archive):
		return openODS(archive, options)
	default:
		return nil, errOtherFormat
	}
}
