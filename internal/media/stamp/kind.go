package stamp

import (
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/media/preview"
)

const (
	// maxFileSize bounds what the worker holds in memory.
	maxFileSize = 512 << 20
	// maxTextSize is some 400 pages.
	maxTextSize = 2 << 20
)

// fileKind says how a file becomes pages.
type fileKind int

const (
	otherFile fileKind = iota
	pdfFile
	pictureFile
	textFile
)

func kindOf(contentType string) fileKind {
	mediaType, _, _ := strings.Cut(contentType, ";")
	switch {
	case mediaType == "application/pdf":
		return pdfFile
	case mediaType == "text/plain", mediaType == "text/csv", mediaType == "text/markdown":
		return textFile
	case strings.HasPrefix(contentType, "image/") && preview.CanPreview(contentType):
		return pictureFile
	default:
		return otherFile
	}
}

// checkPrintable returns the problem with a file that is not worth reading, or "".
func checkPrintable(source Source) (problem string) {
	kind := kindOf(source.ContentType)
	switch {
	case kind == otherFile:
		return "it is not a PDF, a picture or plain text"
	case source.Size <= 0:
		return "it is empty"
	case kind == textFile && source.Size > maxTextSize:
		return fmt.Sprintf("it is a text of more than %d MiB", maxTextSize>>20)
	case source.Size > maxFileSize:
		return fmt.Sprintf("it is larger than %d MiB", maxFileSize>>20)
	default:
		return ""
	}
}
