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
	typeZip = "application/zip"
	typeOLE = "application/x-ole-storage"

	// The directories of real documents are far smaller than these. They bound
	// the memory and the time that a made-up one can take.
	zipBudget = 2 << 20
	oleBudget = 256 << 10
)

var zipMainParts = map[string]string{
	"word/document.xml":    "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	"word/document2.xml":   "application/vnd.openxmlformats-officedocument.wordprocessingml.document", // Word on the web.
	"xl/workbook.xml":      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	"ppt/presentation.xml": "application/vnd.openxmlformats-officedocument.presentationml.presentation",
}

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
func RefineType(r io.ReaderAt, size int64, sniffed string) (contentType string) {
	defer func() {
		// Damage can make a parser panic, and must cost no more than the answer.
		if recover() != nil || contentType == "" {
			contentType = sniffed
		}
	}()
	for kind := mimetype.Lookup(sniffed); kind != nil; kind = kind.Parent() {
		switch kind.String() {
		case typeZip:
			return zipDocumentType(&budgetReader{r, zipBudget}, size)
		case typeOLE:
			return oleDocumentType(&budgetReader{r, oleBudget})
		}
	}
	return sniffed
}

func zipDocumentType(r io.ReaderAt, size int64) string {
	archive, err := zip.NewReader(r, size)
	if err != nil {
		return ""
	}
	var mainType string
	var isPackage bool
	for _, file := range archive.File {
		name := strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))
		if name == "mimetype" {
			return declaredType(file)
		}
		isPackage = isPackage || name == "[content_types].xml"
		if found, ok := zipMainParts[name]; ok {
			mainType = found
		}
	}
	if !isPackage {
		return ""
	}
	return mainType
}

// declaredType believes the archive only if it claims to be OpenDocument.
func declaredType(file *zip.File) string {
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
		if found, ok := oleMainStreams[strings.ToLower(stream.Name)]; ok && len(stream.Path) == 0 {
			return found
		}
	}
	return ""
}

// budgetReader fails once it has been asked for too many bytes in all.
type budgetReader struct {
	r    io.ReaderAt
	left int
}

func (b *budgetReader) ReadAt(p []byte, off int64) (int, error) {
	if b.left -= len(p); b.left < 0 {
		return 0, errors.New("the directory is too large")
	}
	n, err := b.r.ReadAt(p, off)
	if n == len(p) {
		// Decrypting gives io.EOF with a file's last bytes, which the OLE parser takes for a failure.
		err = nil
	}
	return n, err
}
