package preview

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/countersign-io/countersign/internal/format/plaintext"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

const maxTextBytes = 500_000

// Character recognition often takes a hyphen for a dash.
var hyphenAtLineEnd = regexp.MustCompile(`(\pL)[-‐–—] *\n *(\pL)`)

// hasOnlyText is true of the types whose text can be read here, though their pages cannot be drawn.
func hasOnlyText(contentType string) bool {
	return isPlainText(contentType) || textPartsOf(contentType) != nil
}

func isPlainText(contentType string) bool { return contentType == typeText || contentType == typeCSV }

func readText(contentType string, file []byte, emit func(part)) error {
	out := &textEmitter{emit: emit, remaining: maxTextBytes}
	if !isPlainText(contentType) {
		return readOfficeText(file, textPartsOf(contentType), out)
	}

	// No encoding takes more than four bytes for a character.
	text, _ := plaintext.Decode(file[:min(len(file), 4*maxTextBytes)])
	out.add(0, CleanLines(text))
	return nil
}

// textEmitter sends passages until it has sent its share of bytes.
type textEmitter struct {
	emit      func(part)
	remaining int
}

func (e *textEmitter) isFull() bool { return e.remaining <= 0 }

func (e *textEmitter) add(page int, text string) {
	if text == "" || e.isFull() {
		return
	}
	// The marks are not the file's own, and must not cost it its last words.
	e.remaining += strings.Count(text, fulltext.LineEndHyphen) * len(fulltext.LineEndHyphen)

	// The cut may fall inside a character.
	kept := strings.ToValidUTF8(text[:min(len(text), e.remaining)], "")
	e.emit(part{Passage: &fulltext.Passage{Page: page, Text: kept}})
	e.remaining -= len(text)
}

// CleanLines prepares for the index a text in which words may be broken at the ends of lines.
func CleanLines(text string) string {
	return hyphenAtLineEnd.ReplaceAllString(cleanText(text), "${1}"+fulltext.LineEndHyphen+"${2}")
}

// cleanText spells words as someone who searches for them would: without ligatures or joined-up letter forms.
func cleanText(text string) string {
	// pdfium gives one of these for a hyphen at the end of a line, and then no line break.
	const (
		pdfiumHyphen = 0x02
		nonCharacter = 0xfffe
		softHyphen   = 0xad // It is fulltext.LineEndHyphen.
	)
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '\r':
			return -1
		case r == pdfiumHyphen, r == nonCharacter:
			return softHyphen
		case r != '\n' && (unicode.IsControl(r) || r == unicode.ReplacementChar):
			return ' '
		default:
			return r
		}
	}, text)
	return strings.TrimSpace(norm.NFKC.String(text))
}
