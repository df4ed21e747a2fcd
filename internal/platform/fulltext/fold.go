// Package fulltext folds text for sorting and searching, and writes PostgreSQL's tsvector and tsquery values. Doing it
// here makes search the same in every language and under every database locale, with no extension.
package fulltext

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plainLetters covers the letters whose accent Unicode does not split off.
var plainLetters = strings.NewReplacer("ł", "l", "ø", "o", "đ", "d", "ð", "d", "ħ", "h", "ı", "i", "ß", "ss", "æ", "ae", "œ", "oe", "þ", "th", "ς", "σ")

// longestFold keeps folded names within what an index entry can hold.
const longestFold = 1000

// Fold drops case and accents from a name.
func Fold(name string) string { return cut(fold(name), longestFold) }

func fold(text string) string {
	return plainLetters.Replace(norm.NFC.String(strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf && unicode.In(r, unicode.Mn, unicode.Cf) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text))))
}

func cut(text string, bytes int) string {
	if len(text) <= bytes {
		return text
	}
	return strings.ToValidUTF8(text[:bytes], "")
}

// isUnspaced is true of scripts that do not set words apart. Each of their characters counts as a word.
func isUnspaced(r rune) bool {
	return r >= 0x0e00 && (r == 'ー' ||
		unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar))
}

// split gives the folded words of a text. They hold no quote or backslash.
func split(text string) iter.Seq[string] {
	const longestWord = 100
	return func(yield func(string) bool) {
		isSeparator := func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mc) }
		for run := range strings.FieldsFuncSeq(fold(text), isSeparator) {
			for run != "" {
				end := strings.IndexFunc(run, isUnspaced)
				if end == 0 {
					_, end = utf8.DecodeRuneInString(run)
				} else if end < 0 {
					end = len(run)
				}
				if !yield(cut(run[:end], longestWord)) {
					return
				}
				run = run[end:]
			}
		}
	}
}
