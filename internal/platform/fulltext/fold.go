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
var plainLetters = strings.NewReplacer(
	"ł", "l", "ø", "o", "đ", "d", "ð", "d", "ħ", "h", "ı", "i",
	"ß", "ss", "æ", "ae", "œ", "oe", "þ", "th", "ς", "σ",
)

const (
	// maxFoldedBytes keeps folded names within what an index entry can hold.
	maxFoldedBytes = 1000
	// maxWordBytes is how much of a word is indexed and searched for.
	maxWordBytes = 100
)

// Fold drops case and accents from a name.
func Fold(name string) string { return truncate(fold(name), maxFoldedBytes) }

func fold(text string) string {
	decomposed := norm.NFKD.String(text)
	unaccented := strings.Map(foldRune, decomposed)
	return plainLetters.Replace(norm.NFC.String(unaccented))
}

// foldRune drops accents and invisible formatting characters, and gives the rest in lower case.
func foldRune(r rune) rune {
	if r >= utf8.RuneSelf && unicode.In(r, unicode.Mn, unicode.Cf) {
		return -1
	}
	return unicode.ToLower(r)
}

// truncate shortens text to maxBytes at most, without splitting a character.
func truncate(text string, maxBytes int) string {
	if len(text) <= maxBytes {
		return text
	}
	return strings.ToValidUTF8(text[:maxBytes], "")
}

var unspacedScripts = []*unicode.RangeTable{
	unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul,
	unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar,
}

// isUnspaced is true of scripts that do not set words apart. Each of their characters counts as a word.
func isUnspaced(r rune) bool {
	const (
		firstUnspaced      = 0x0e00 // The start of the Thai block.
		prolongedSoundMark = 'ー'    // Japanese, but of no one script.
	)
	if r < firstUnspaced {
		return false
	}
	return r == prolongedSoundMark || unicode.In(r, unspacedScripts...)
}

func isSeparator(r rune) bool {
	return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mc)
}

// splitWords gives the folded words of a text. They hold no quote or backslash.
func splitWords(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for run := range strings.FieldsFuncSeq(fold(text), isSeparator) {
			for run != "" {
				end := firstWordLen(run)
				if !yield(truncate(run[:end], maxWordBytes)) {
					return
				}
				run = run[end:]
			}
		}
	}
}

// firstWordLen is the length in bytes of the first word in a run of text that has no separator.
func firstWordLen(run string) int {
	unspacedAt := strings.IndexFunc(run, isUnspaced)
	switch {
	case unspacedAt < 0:
		return len(run)
	case unspacedAt == 0:
		_, size := utf8.DecodeRuneInString(run)
		return size
	default:
		return unspacedAt
	}
}
