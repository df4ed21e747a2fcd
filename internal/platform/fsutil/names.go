package fsutil

import (
	"cmp"
	"path"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// SafeName makes text one name that Linux, macOS and Windows all take, of at most maxBytes. It names no other folder,
// is not hidden, and cannot disguise its ending.
func SafeName(text string, maxBytes int) string {
	name := strings.Map(func(r rune) rune {
		isUnsafe := strings.ContainsRune(`/\:*?"<>|`, r) || r == utf8.RuneError
		if isUnsafe || unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			return '_'
		}
		return r
	}, text)

	name = strings.TrimLeft(name, ". ")
	if deviceName.MatchString(name) {
		name = "_" + name
	}
	name = strings.TrimRight(shorten(name, maxBytes), ". ")
	return cmp.Or(name, "_")
}

// Windows takes these for devices, whatever their ending.
var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)`)

// shorten keeps an ending, such as .pdf, and cuts no character in two.
func shorten(name string, maxBytes int) string {
	const maxEndingBytes = 10
	if len(name) <= maxBytes {
		return name
	}
	ending := path.Ext(name)
	if len(ending) > min(maxEndingBytes, maxBytes/2) {
		ending = ""
	}
	return strings.ToValidUTF8(name[:maxBytes-len(ending)], "") + ending
}
