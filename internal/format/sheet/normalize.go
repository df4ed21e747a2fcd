package sheet

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Clean trims a cell, makes each run of spaces one space, drops invisible marks,
// and composes accents, so that text which looks the same is the same.
func Clean(text string) string {
	text = strings.Map(func(r rune) rune {
		switch r {
		case '\u00AD', '\u200B', '\u200E', '\u200F', '\u202A', '\u202B', '\u202C', '\u2060', '\uFEFF',
			'\u061C', '\u202D', '\u202E', '\u2066', '\u2067', '\u2068', '\u2069':
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

// plainLetters are what people type for letters that have no accent to drop.
var plainLetters = strings.NewReplacer("ß", "ss", "ł", "l", "ة", "ه", "ى", "ي", "ـ", "")

// Fold keeps only letters and digits, without case or accents. Headings that fold alike mean the same.
func Fold(text string) string {
	folded := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(text))
	return plainLetters.Replace(folded)
}

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// IsPlaceholder reports what people and spreadsheets write for "none".
func IsPlaceholder(text string) bool {
	switch strings.ToLower(text) {
	case "-", "--", "–", "—", "n/a", "#n/a", "n/d", "#n/d", "null", "none", "ninguno", "ninguna":
		return true
	}
	return false
}

// Quote shows a cell in a message, shortened if it is long.
func Quote(text string) string {
	const maxRunes = 60
	count := 0
	for i := range text {
		count++
		if count > maxRunes {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}
