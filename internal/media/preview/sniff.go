package preview

import (
	"bytes"
	"encoding/binary"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/gabriel-vasile/mimetype"
)

// SniffLen is how many of a file's first bytes Sniff wants.
const SniffLen = 4096

const (
	typePDF     = "application/pdf"
	typeHEIC    = "image/heic"
	typeHTML    = "text/html"
	typeText    = "text/plain"
	typeCSV     = "text/csv"
	typeUnknown = "application/octet-stream"

	// pdfWindow is how far into a file PDF readers look for the header.
	pdfWindow = 1024
)

var (
	pdfMark = []byte("%PDF-")
	// pdfHeader ends its line, unlike a mention of it in a sentence.
	pdfHeader = regexp.MustCompile(`%PDF-\d\.\d[ \t]*[\r\n%]`)
)

// commonNames gives the name under which a variety of a format is allowed or refused.
var commonNames = map[string]string{
	"image/apng":                "image/png",
	"image/vnd.mozilla.apng":    "image/png",
	"message/rfc822":            typeText, // Any memo that begins with "From:" and "To:".
	"text/tab-separated-values": typeText,
}

// markedByLetters are binary formats known by first letters that a sentence can have too, such as "MZ".
var markedByLetters = []string{"application/vnd.microsoft.portable-executable", "application/x-shockwave-flash", "image/vnd.dwg"}

// Sniff returns the media type, without parameters, of a file that begins with
// head: its first SniffLen bytes, or all of it. Pass the answer on to Refine.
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
// other format, such as a page or a photo.
func isPDF(head []byte) bool {
	if bytes.HasPrefix(head, pdfMark) {
		return true
	}
	at := pdfHeader.FindIndex(head)
	if at == nil || at[0] >= pdfWindow {
		return false
	}
	return slices.Contains([]string{typeText, typeCSV, typeUnknown}, detect(head[:at[0]]))
}

// isHEIC looks at every brand of the file, since the first may only say "HEIF".
func isHEIC(head []byte) bool {
	if len(head) < 12 || string(head[4:8]) != "ftyp" {
		return false
	}
	end := min(binary.BigEndian.Uint32(head), uint32(len(head)))
	for brand := range slices.Chunk(head[8:max(end, 12)], 4) {
		if string(brand) == "heic" || string(brand) == "heix" {
			return true
		}
	}
	return false
}

func detect(head []byte) string {
	// Whatever a browser would take for a page is one.
	if strings.HasPrefix(http.DetectContentType(bytes.TrimPrefix(head, []byte("\ufeff"))), typeHTML) {
		return typeHTML
	}
	// mimetype calls anything with this mark a PDF, and isPDF has said otherwise.
	found, _, _ := strings.Cut(mimetype.Detect(bytes.ReplaceAll(head, pdfMark, []byte("_PDF-"))).String(), ";")
	if name, ok := commonNames[found]; ok {
		return name
	}
	if slices.Contains(markedByLetters, found) && isLinesOfText(head) {
		return typeText
	}
	return found
}

func isLinesOfText(head []byte) bool {
	isBinary := func(b byte) bool { return b < ' ' && b != '\t' && b != '\r' && b != '\n' }
	return bytes.ContainsAny(head, "\r\n") && !slices.ContainsFunc(head, isBinary)
}
