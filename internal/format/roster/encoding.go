package roster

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

const sniffBytes = 4096

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// decode gives the file as UTF-8 with "\n" line ends. It also says whether
// Windows-1252 was assumed, which nothing in a file confirms.
func decode(data []byte) (text string, assumed bool, err error) {
	if wide := wideEncoding(data); wide != nil {
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", false, errOtherFormat
		}
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	data = bytes.TrimRight(data, "\x00\x1A") // Padding, and the end mark of DOS.
	if isOtherFormat(data[:min(len(data), sniffBytes)]) {
		return "", false, errOtherFormat
	}
	text = lineEnds.Replace(string(data))
	if utf8.ValidString(text) {
		return text, false, nil
	}
	// Line by line, since rows get pasted together from files in both encodings.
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
	return decoded.String(), true, nil
}

// wideEncoding knows UTF-16 and UTF-32 by their byte-order mark, and unmarked
// UTF-16 by the zero in every second byte of a Latin header.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xFF\xFE")), bytes.HasPrefix(data, []byte("\xFE\xFF")):
		return utf.UTF16(utf.LittleEndian, utf.UseBOM)
	}
	head := data[:min(len(data), sniffBytes)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch often := len(head) / 4; {
	case zeros[1] > often && zeros[0] < often/4:
		return utf.UTF16(utf.LittleEndian, utf.IgnoreBOM)
	case zeros[0] > often && zeros[1] < often/4:
		return utf.UTF16(utf.BigEndian, utf.IgnoreBOM)
	}
	return nil
}

// isOtherFormat knows binary files, and the text formats that get saved under
// a spreadsheet's name. One stray control character is only its cell's problem.
func isOtherFormat(head []byte) bool {
	start := strings.ToLower(strings.TrimSpace(string(head)))
	for _, mark := range []string{"%pdf-", "<?xml", "<html", "<!doctype", "<table", `{\rtf`} {
		if strings.HasPrefix(start, mark) {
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

// looksMisread reports the marks of another code page read as Windows-1252:
// "Mu¤oz" from DOS, "JosŽ" and "Mu–oz" from an old Mac, "Èâàí" from Cyrillic.
func looksMisread(text string) bool {
	runes := []rune(" " + text + " ")
	accentsInRow := 0
	for i := 1; i < len(runes)-1; i++ {
		before, r, after := runes[i-1], runes[i], runes[i+1]
		if r <= unicode.MaxASCII {
			accentsInRow = 0
			continue
		}
		accentsInRow++
		switch {
		case accentsInRow > 3, r == 'ƒ', r == 'ˆ', unicode.IsUpper(r) && unicode.IsLower(before):
			return true
		case unicode.IsLetter(r), strings.ContainsRune("‘’“”«»´°·®™", r):
		case r == '–' || r == '—':
			if unicode.IsLetter(before) && unicode.IsLower(after) {
				return true
			}
		case unicode.IsLetter(before) || unicode.IsLetter(after):
			return true
		}
	}
	return false
}
