package preview

import (
	"bytes"
	"encoding/binary"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/gabriel-vasile/mimetype"

	"github.com/countersign-io/countersign/internal/format/plaintext"
)

// SniffLen is how many of a file's first bytes Sniff wants.
const SniffLen = 4096

const (
	typePDF     = "application/pdf"
	typeHEIC    = "image/heic"
	typePNG     = "image/png"
	typeTIFF    = "image/tiff"
	typeHTML    = "text/html"
	typeText    = "text/plain"
	typeCSV     = "text/csv"
	typeUnknown = "application/octet-stream"

	// maxPDFHeaderOffset is how far into a file PDF readers look for the header.
	maxPDFHeaderOffset = 1024
)

var (
	pdfMagic = []byte("%PDF-")
	// pdfHeader ends its line, unlike a mention of it in a sentence.
	pdfHeader = regexp.MustCompile(`%PDF-\d\.\d[ \t]*[\r\n%]`)
)

// canonicalTypes gives the name under which a variety of a format is allowed or refused.
var canonicalTypes = map[string]string{
	"image/apng":                "image/png",
	"image/vnd.mozilla.apng":    "image/png",
	"message/rfc822":            typeText, // Any memo that begins with "From:" and "To:".
	"text/tab-separated-values": typeText,
}

// typesWithTextMagic are binary formats whose magic number could also start a sentence, such as "MZ".
var typesWithTextMagic = []string{
	"application/vnd.microsoft.portable-executable",
	"application/x-shockwave-flash",
	"image/vnd.dwg",
}

// Sniff returns the media type, without parameters, of a file that begins with
// head: its first SniffLen bytes, or all of it. Pass the answer on to RefineType.
func Sniff(head []byte) string {
	head = head[:min(len(head), SniffLen)]
	switch {
	case isPDF(head):
		return typePDF
	case isHEIC(head):
		return typeHEIC
	default:
		return detect(head)
	}
}

// isPDF allows a preamble before the header, unless that is the start of some
// other format, such as a web page or a photo.
func isPDF(head []byte) bool {
	if bytes.HasPrefix(head, pdfMagic) {
		return true
	}

	match := pdfHeader.FindIndex(head)
	if match == nil || match[0] >= maxPDFHeaderOffset {
		return false
	}
	preambleType := detect(head[:match[0]])
	return preambleType == typeText || preambleType == typeCSV || preambleType == typeUnknown
}

// isHEIC looks at every brand of the file, since the first may only say "HEIF".
func isHEIC(head []byte) bool {
	if len(head) < 12 || string(head[4:8]) != "ftyp" {
		return false
	}

	boxEnd := min(binary.BigEndian.Uint32(head), uint32(len(head)))
	brands := head[8:max(boxEnd, 12)]
	for brand := range slices.Chunk(brands, 4) {
		if string(brand) == "heic" || string(brand) == "heix" {
			return true
		}
	}
	return false
}

func detect(head []byte) string {
	// Whatever a browser would take for a web page is one.
	browserType := http.DetectContentType(bytes.TrimPrefix(head, []byte("\ufeff")))
	if strings.HasPrefix(browserType, typeHTML) {
		return typeHTML
	}

	// mimetype calls anything with this magic number a PDF, and isPDF has said otherwise.
	masked := bytes.ReplaceAll(head, pdfMagic, []byte("_PDF-"))
	found, _, _ := strings.Cut(mimetype.Detect(masked).String(), ";")

	if name, ok := canonicalTypes[found]; ok {
		return name
	}
	if slices.Contains(typesWithTextMagic, found) && isLinesOfText(head) {
		return typeText
	}
	if found == typeUnknown && isUnmarkedUTF16(head) {
		return typeText
	}
	return found
}

func isUnmarkedUTF16(head []byte) bool {
	if !plaintext.IsWide(head) {
		return false
	}
	text, _ := plaintext.Decode(head)
	return isLinesOfText([]byte(text+"\n")) && detect([]byte(text)) != typeHTML
}

func isLinesOfText(head []byte) bool {
	isBinary := func(b byte) bool { return b < ' ' && b != '\t' && b != '\r' && b != '\n' }
	return bytes.ContainsAny(head, "\r\n") && !slices.ContainsFunc(head, isBinary)
}
