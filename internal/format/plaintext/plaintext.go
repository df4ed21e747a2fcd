// Package plaintext reads a text file in whichever encoding people's programs save one.
package plaintext

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// sniffLen is how many of a file's first bytes tell its encoding.
const sniffLen = 4096

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode gives a file as UTF-8 with "\n" line ends. It also says whether Windows-1252 was assumed, which nothing in a
// file confirms.
func Decode(data []byte) (text string, isGuessed bool) {
	if wide := wideEncoding(data); wide != nil {
		data, _ = wide.NewDecoder().Bytes(data) // These decoders replace what they cannot read.
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	data = bytes.TrimRight(data, "\x00\x1A") // Padding, and the end mark of DOS.

	text = lineEnds.Replace(string(data))
	if utf8.ValidString(text) {
		return text, false
	}
	return decodeWindows1252(text), true
}

// IsWide says whether a file that starts with head would be read as UTF-16 or UTF-32.
func IsWide(head []byte) bool { return wideEncoding(head) != nil }

// decodeWindows1252 leaves the lines that are UTF-8 alone, since lines get pasted together from files in both.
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

// wideEncoding knows UTF-16 and UTF-32 by their byte-order mark, and unmarked UTF-16 by the zero in every second byte
// of Latin text. It is nil for other files.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xFF\xFE")), bytes.HasPrefix(data, []byte("\xFE\xFF")):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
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
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case evenZeros > many && oddZeros < few:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	default:
		return nil
	}
}
