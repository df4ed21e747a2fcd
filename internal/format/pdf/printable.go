package pdf

import "unicode"

// Unprintable finds the first character that Fit would print as its code point. Line breaks and tabs are printable.
// It is safe for concurrent use.
func Unprintable(text string) (r rune, found bool) {
	for _, char := range compose(plainSpacing.Replace(text)) {
		if char != '\n' && !isPrintable(char) {
			return char, true
		}
	}
	return 0, false
}

func isPrintable(char rune) bool {
	return isDrawable(char) && (Sans.has(char) || cjk.has(char))
}

// has is false if the face lacks the character or would draw nothing for it.
func (f *Face) has(char rune) bool {
	source := f.load()
	id := source.glyphID(char)
	return id != 0 && (len(source.outline(id)) > 0 || unicode.Is(unicode.Zs, char))
}
