package pdf

import (
	"fmt"
	"strings"
	"time"
	"unicode/utf16"
)

// Text spells a text string in hex, so that no character of it can be syntax.
func Text(text string) string { return "<FEFF" + utf16Hex(text) + ">" }

func utf16Hex(text string) string {
	var digits []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		digits = fmt.Appendf(digits, "%04X", unit)
	}
	return string(digits)
}

// Name spells a name object, with its slash. It escapes all but letters and digits.
func Name(text string) string {
	var name strings.Builder
	name.WriteByte('/')
	for _, b := range []byte(text) {
		if isAlphanumeric(b) {
			name.WriteByte(b)
		} else {
			fmt.Fprintf(&name, "#%02X", b)
		}
	}
	return name.String()
}

func isAlphanumeric(b byte) bool {
	return ('a' <= b && b <= 'z') || ('A' <= b && b <= 'Z') || ('0' <= b && b <= '9')
}

// Date spells a date string, in UTC.
func Date(t time.Time) string { return "(D:" + t.UTC().Format("20060102150405") + "+00'00')" }
