// Package office turns Word, Excel, PowerPoint and OpenDocument files into PDFs.
package office

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"time"
)

const (
	// timeout is for one run of the engine.
	timeout = 2 * time.Minute
	// maxFileSize bounds both the file and its PDF.
	maxFileSize = 256 << 20

	// A sheet that is wider than this, in points, would be split between pages of A4 or Letter.
	maxPrintedWidth = 480
	// A page with a side longer than this cannot be drawn sharply on a phone.
	maxPageSide = 4000
)

// ErrUnconvertible means that the file is damaged, has a password or is too large, so trying again is of no use.
var ErrUnconvertible = errors.New("the file cannot be converted")

// format is how LibreOffice knows a type.
type format struct {
	extension string
	// filter is named, because LibreOffice would otherwise print a damaged file's bytes as if they were text.
	filter    string
	hasSheets bool
}

const (
	officeXML    = "application/vnd.openxmlformats-officedocument."
	openDocument = "application/vnd.oasis.opendocument."
)

var formats = map[string]format{
	"application/msword":                      {extension: ".doc", filter: "MS Word 97"},
	"application/vnd.ms-excel":                {extension: ".xls", filter: "MS Excel 97", hasSheets: true},
	"application/vnd.ms-powerpoint":           {extension: ".ppt", filter: "MS PowerPoint 97"},
	officeXML + "wordprocessingml.document":   {extension: ".docx", filter: "MS Word 2007 XML"},
	officeXML + "spreadsheetml.sheet":         {extension: ".xlsx", filter: "Calc MS Excel 2007 XML", hasSheets: true},
	officeXML + "presentationml.presentation": {extension: ".pptx", filter: "Impress MS PowerPoint 2007 XML"},
	openDocument + "text":                     {extension: ".odt", filter: "writer8"},
	openDocument + "spreadsheet":              {extension: ".ods", filter: "calc8", hasSheets: true},
	openDocument + "presentation":             {extension: ".odp", filter: "impress8"},
	openDocument + "graphics":                 {extension: ".odg", filter: "draw8"},
}

// ContentTypes are those that can be converted.
var ContentTypes = slices.Sorted(maps.Keys(formats))

// Engine is LibreOffice, here or in a service.
type Engine interface {
	// WritePDF converts a file whose name would end in extension. With wholeSheets, each sheet of a spreadsheet is one
	// page of its own size. It writes nothing and returns nil if it cannot read the file.
	WritePDF(ctx context.Context, out io.Writer, file io.Reader, extension string, wholeSheets bool) error
}

// Converter works on one file at a time. It is safe for concurrent use.
type Converter struct {
	engine Engine
	// turn is a mutex that can be waited for under a context.
	turn chan struct{}
}

// New starts nothing yet.
func New(engine Engine) *Converter { return &Converter{engine: engine, turn: make(chan struct{}, 1)} }

// Convert gives ErrUnconvertible, or an error that is worth a retry.
func (c *Converter) Convert(ctx context.Context, file io.ReaderAt, size int64, contentType string) ([]byte, error) {
	f, isKnown := formats[contentType]
	if !isKnown || size > maxFileSize {
		return nil, ErrUnconvertible
	}

	select {
	case c.turn <- struct{}{}:
		defer func() { <-c.turn }()
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}

	if f.hasSheets {
		whole, err := c.run(ctx, io.NewSectionReader(file, 0, size), f, true)
		if err != nil {
			return nil, err
		}
		if isBetterWhole(whole) {
			return whole, nil
		}
	}
	return c.run(ctx, io.NewSectionReader(file, 0, size), f, false)
}

func (c *Converter) run(ctx context.Context, file io.Reader, f format, wholeSheets bool) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()

	var out boundedBuffer
	if err := c.engine.WritePDF(ctx, &out, file, f.extension, wholeSheets); err != nil {
		return nil, fmt.Errorf("convert to PDF: %w", err)
	}
	if len(out) == 0 {
		return nil, ErrUnconvertible
	}
	if !isWholePDF(out) {
		return nil, errors.New("the converter gave something other than a whole PDF")
	}
	return out, nil
}

func isWholePDF(data []byte) bool {
	const trailerSize = 64
	return bytes.HasPrefix(data, []byte("%PDF-")) && bytes.Contains(data[max(0, len(data)-trailerSize):], []byte("%%EOF"))
}

// LibreOffice does not compress the dictionaries of pages.
var mediaBox = regexp.MustCompile(`/MediaBox\s*\[\s*0\s+0\s+([\d.]+)\s+([\d.]+)`)

// isBetterWhole takes a PDF with a page for each sheet. That keeps a row together which paper would split, so that a
// name stands beside its amount. Narrow sheets, and very long ones, read better as they are printed.
func isBetterWhole(converted []byte) bool {
	hasWideSheet := false
	for _, box := range mediaBox.FindAllSubmatch(converted, -1) {
		// What is no number counts as 0.
		width, _ := strconv.ParseFloat(string(box[1]), 64)
		height, _ := strconv.ParseFloat(string(box[2]), 64)
		if max(width, height) > maxPageSide {
			return false
		}
		hasWideSheet = hasWideSheet || width > maxPrintedWidth
	}
	return hasWideSheet
}

type boundedBuffer []byte

func (b *boundedBuffer) Write(data []byte) (int, error) {
	if len(*b)+len(data) > maxFileSize {
		return 0, ErrUnconvertible
	}
	*b = append(*b, data...)
	return len(data), nil
}
