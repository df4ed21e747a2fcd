package sheet

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	// sniffLen is how many of a file's first bytes tell its encoding and format.
	sniffLen      = 4096
	byteOrderMark = "\uFEFF"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// decode gives the file as UTF-8 with "\n" line ends. It also says whether
// Windows-1252 was assumed, which nothing in a file confirms.
func decode(data []byte) (text string, isGuessed bool, err error) {
	if wide := wideEncoding(data); wide != nil {
		data, err = wide.NewDecoder().Bytes(data)
		if err != nil {
			return "", false, errOtherFormat
		}
	}
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	data = bytes.TrimRight(data, "\x00\x1A") // Padding, and the end mark of DOS.
	if isOtherFormat(data[:min(len(data), sniffLen)]) {
		return "", false, errOtherFormat
	}

	text = lineEnds.Replace(string(data))
	if utf8.ValidString(text) {
		return text, false, nil
	}
	return decodeWindows1252(text), true, nil
}

// decodeWindows1252 leaves the lines that are UTF-8 alone, since rows get pasted together from files in both encodings.
func decodeWindows1252(text string) string {
	var decoded strings.Builder
	decoded.Grow(len(text))
	for line := range strings.Lines(text) {
		if utf8.ValidString(line) {
			decoded.WriteString(line)
			continue
		}
		for i := range len(line) {
			decoded.WriteRune(charmap.Windows1252.DecodeByte(line[i]))
		}
	}
	return decoded.String()
}

// wideEncoding knows UTF-16 and UTF-32 by their byte-order mark, and unmarked
// UTF-16 by the zero in every second byte of a Latin header. It is nil for other files.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xFF\xFE")), bytes.HasPrefix(data, []byte("\xFE\xFF")):
		return utf.UTF16(utf.LittleEndian, utf.UseBOM)
	}

	head := data[:min(len(data), sniffLen)]
	var evenZeros, oddZeros int
	for i, b := range head {
		if b != 0 {
			continue
		}
		if i%2 == 0 {
			evenZeros++
		} else {
			oddZeros++
		}
	}

	many := len(head) / 4
	few := many / 4
	switch {
	case oddZeros > many && evenZeros < few:
		return utf.UTF16(utf.LittleEndian, utf.IgnoreBOM)
	case evenZeros > many && oddZeros < few:
		return utf.UTF16(utf.BigEndian, utf.IgnoreBOM)
	default:
		return nil
	}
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
