package sheet

import (
	"strings"
	"unicode"

	"github.com/countersign-io/countersign/internal/format/plaintext"
)

// sniffLen is how many of a file's first bytes tell its format.
const sniffLen = 4096

// decode gives the file as UTF-8 with "\n" line ends. It also says whether
// Windows-1252 was assumed, which nothing in a file confirms.
func decode(data []byte) (text string, isGuessed bool, err error) {
	text, isGuessed = plaintext.Decode(data)
	if isOtherFormat([]byte(text[:min(len(text), sniffLen)])) {
		return "", false, errOtherFormat
	}
	return text, isGuessed, nil
}

// isOtherFormat knows binary files, and the text formats that get saved under
// a spreadsheet's name. One stray control character is only its cell's problem.
func isOtherFormat(head []byte) bool {
	start := strings.ToLower(strings.TrimSpace(string(head)))
	for _, prefix := range []string{"%pdf-", "<?xml", "<html", "<!doctype", "<table", `{\rtf`} {
		if strings.HasPrefix(start, prefix) {
			return true
		}
	}

	controls := 0
	for _, b := range head {
		if b < ' ' && !unicode.IsSpace(rune(b)) {
			controls++
		}
	}
	return controls > 2+len(head)/50
}

// isMojibake reports the marks of another code page read as Windows-1252:
// "Mu¤oz" from DOS, "JosŽ" and "Mu–oz" from an old Mac, "Èâàí" from Cyrillic.
func isMojibake(text string) bool {
	const maxNonASCIIRun = 3

	runes := []rune(" " + text + " ")
	run := 0
	for i := 1; i < len(runes)-1; i++ {
		if runes[i] <= unicode.MaxASCII {
			run = 0
			continue
		}
		run++
		if run > maxNonASCIIRun || isOutOfPlace(runes[i-1], runes[i], runes[i+1]) {
			return true
		}
	}
	return false
}

// isOutOfPlace says whether nobody would write r, which is not ASCII, between those neighbours.
func isOutOfPlace(before, r, after rune) bool {
	switch {
	case r == 'ƒ', r == 'ˆ':
		return true
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return true
	case unicode.IsLetter(r), strings.ContainsRune("‘’“”«»´°·®™", r):
		return false
	case r == '–', r == '—':
		return unicode.IsLetter(before) && unicode.IsLower(after)
	default:
		return unicode.IsLetter(before) || unicode.IsLetter(after)
	}
}
