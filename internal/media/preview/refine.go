package preview

import (
	"archive/zip"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/gabriel-vasile/mimetype"
	"github.com/richardlehane/mscfb"
)

const (
	typeZip  = "application/zip"
	typeOLE  = "application/x-ole-storage"
	typeDOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

	// The directories of real documents are far smaller than these. They bound
	// the memory and the time that a made-up one can take.
	zipReadLimit = 2 << 20
	oleReadLimit = 256 << 10
)

// zipMainParts gives the type of an Office Open XML package by the name of its main part.
var zipMainParts = map[string]string{
	"word/document.xml":    typeDOCX,
	"word/document2.xml":   typeDOCX, // Word on the web.
	"xl/workbook.xml":      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	"ppt/presentation.xml": "application/vnd.openxmlformats-officedocument.presentationml.presentation",
}

// oleMainStreams gives the type of an older Office file by the name of its main stream.
var oleMainStreams = map[string]string{
	"worddocument":        "application/msword",
	"workbook":            "application/vnd.ms-excel",
	"book":                "application/vnd.ms-excel",
	"powerpoint document": "application/vnd.ms-powerpoint",
}

var openDocumentType = regexp.MustCompile(`^application/vnd\.oasis\.opendocument\.[a-z-]+$`)

// RefineType tells office documents from the zip and OLE containers that they are
// kept in, which takes more than the first bytes. It reads nothing for other
// types, and returns sniffed when it learns nothing or r fails.
func RefineType(r io.ReaderAt, size int64, sniffed string) string {
	if found := officeDocumentType(r, size, sniffed); found != "" {
		return found
	}
	return sniffed
}

// officeDocumentType, like the functions that it calls, returns "" when it learns nothing.
func officeDocumentType(r io.ReaderAt, size int64, sniffed string) string {
	// Damage can make a parser panic, and must cost no more than the answer.
	defer func() { _ = recover() }()

	for kind := mimetype.Lookup(sniffed); kind != nil; kind = kind.Parent() {
		switch kind.String() {
		case typeZip:
			return zipDocumentType(&limitedReaderAt{r: r, remaining: zipReadLimit}, size)
		case typeOLE:
			return oleDocumentType(&limitedReaderAt{r: r, remaining: oleReadLimit})
		}
	}
	return ""
}

func zipDocumentType(r io.ReaderAt, size int64) string {
	archive, err := zip.NewReader(r, size)
	if err != nil {
		return ""
	}

	var mainType string
	var isPackage bool
	for _, file := range archive.File {
		name := partName(file)
		if name == "mimetype" {
			return declaredOpenDocumentType(file)
		}
		if name == "[content_types].xml" {
			isPackage = true
		}
		if found, ok := zipMainParts[name]; ok {
			mainType = found
		}
	}

	if !isPackage {
		return ""
	}
	return mainType
}

// partName is a zip entry's name as the formats spell it.
func partName(file *zip.File) string { return strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/")) }

// declaredOpenDocumentType believes the archive only if it claims to be OpenDocument.
func declaredOpenDocumentType(file *zip.File) string {
	content, err := file.Open()
	if err != nil {
		return ""
	}
	defer func() { _ = content.Close() }()

	text, _ := io.ReadAll(io.LimitReader(content, 100))
	return openDocumentType.FindString(strings.TrimSpace(string(text)))
}

func oleDocumentType(r io.ReaderAt) string {
	container, err := mscfb.New(r)
	if err != nil {
		return ""
	}
	for _, stream := range container.File {
		// Deeper streams belong to embedded documents.
		if len(stream.Path) > 0 {
			continue
		}
		if found, ok := oleMainStreams[strings.ToLower(stream.Name)]; ok {
			return found
		}
	}
	return ""
}

// limitedReaderAt fails once it has been asked for too many bytes in all.
type limitedReaderAt struct {
	r         io.ReaderAt
	remaining int
}

func (l *limitedReaderAt) ReadAt(p []byte, off int64) (int, error) {
	l.remaining -= len(p)
	if l.remaining < 0 {
		return 0, errors.New("the directory is too large")
	}

	n, err := l.r.ReadAt(p, off)
	if n == len(p) {
		// Decrypting gives io.EOF with a file's last bytes, which the OLE parser takes for a failure.
		return n, nil
	}
	return n, err
}
