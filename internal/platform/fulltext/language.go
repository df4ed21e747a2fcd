package fulltext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blevesearch/snowballstem"
	"github.com/blevesearch/snowballstem/arabic"
	"github.com/blevesearch/snowballstem/danish"
	"github.com/blevesearch/snowballstem/dutch"
	"github.com/blevesearch/snowballstem/english"
	"github.com/blevesearch/snowballstem/finnish"
	"github.com/blevesearch/snowballstem/french"
	"github.com/blevesearch/snowballstem/german"
	"github.com/blevesearch/snowballstem/hungarian"
	"github.com/blevesearch/snowballstem/italian"
	"github.com/blevesearch/snowballstem/norwegian"
	"github.com/blevesearch/snowballstem/portuguese"
	"github.com/blevesearch/snowballstem/romanian"
	"github.com/blevesearch/snowballstem/russian"
	"github.com/blevesearch/snowballstem/spanish"
	"github.com/blevesearch/snowballstem/swedish"
	"github.com/blevesearch/snowballstem/turkish"
)

// Stems and parts are indexed beside the words, behind a mark that no word can start with.
const (
	stemMark = "~"
	partMark = "-"
)

const (
	minStemLetters = 3
	// maxPartLetters is how much of a part is indexed and searched for.
	maxPartLetters = 16
	// minLettersBeforePart keeps "range" from finding "arrange".
	minLettersBeforePart = 3
	// maxCompoundLetters leaves out what is no word, such as a line without its spaces.
	maxCompoundLetters = 45
)

// Language knows which other forms of a word a search should find.
type Language struct {
	code    string
	stemmer func(*snowballstem.Env) bool
	// endings give a folded word back the accents by which the stemmer knows its ending. The first that fits counts.
	endings []ending
	// inflections are the last letters that the stemmer leaves on a short word, as on "actas" or "atti".
	inflections string
	// hasCompounds is true where short words are joined into long ones, as "Haus" in "Mehrfamilienhaus".
	hasCompounds bool
}

type ending struct{ folded, written string }

var portugueseEndings = []ending{{"cao", "ção"}, {"coes", "ção"}, {"ao", "ão"}, {"oes", "ão"}}

var languages = map[string]Language{
	"ar": {stemmer: arabic.Stem},
	"da": {stemmer: danish.Stem, hasCompounds: true},
	"de": {stemmer: german.Stem, hasCompounds: true},
	"en": {stemmer: english.Stem},
	"es": {stemmer: spanish.Stem, inflections: "s", endings: []ending{{"ion", "ión"}}},
	"fi": {stemmer: finnish.Stem, hasCompounds: true},
	"fr": {stemmer: french.Stem, endings: []ending{{"ee", "ée"}, {"ees", "ées"}}},
	"hu": {stemmer: hungarian.Stem, hasCompounds: true},
	"it": {stemmer: italian.Stem, inflections: "aeio"},
	"nb": {stemmer: norwegian.Stem, hasCompounds: true},
	"nl": {stemmer: dutch.Stem, hasCompounds: true},
	"nn": {stemmer: norwegian.Stem, hasCompounds: true},
	"no": {stemmer: norwegian.Stem, hasCompounds: true},
	"pt": {stemmer: portuguese.Stem, inflections: "s", endings: portugueseEndings},
	"ro": {stemmer: romanian.Stem},
	"ru": {stemmer: russian.Stem, endings: []ending{{"ыи", "ый"}, {"ои", "ой"}, {"еи", "ей"}}},
	"sv": {stemmer: swedish.Stem, hasCompounds: true},
	"tr": {stemmer: turkish.Stem},
}

// LanguageOf takes a BCP 47 tag. A language that has no stemmer still finds the parts of long words.
func LanguageOf(locale string) Language {
	code, _, _ := strings.Cut(strings.ToLower(locale), "-")
	language := languages[code]
	language.code = code
	return language
}

// Code is the tag without its region or script, such as "es".
func (l Language) Code() string { return l.code }

// stem takes a folded word, so that it makes no difference whether the accents were typed. It gives the word itself if
// that has no stem.
func (l Language) stem(word string) string {
	if l.stemmer == nil || !isAllLetters(word) {
		return word
	}

	env := snowballstem.NewEnv(l.withAccents(word))
	l.stemmer(env)
	stem := fold(env.Current())
	length := utf8.RuneCountInString(stem)
	if length < minStemLetters || !isAllLetters(stem) {
		return word
	}
	last, size := utf8.DecodeLastRuneInString(stem)
	if length > minStemLetters && strings.ContainsRune(l.inflections, last) {
		stem = stem[:len(stem)-size]
	}
	return truncate(stem, maxWordBytes)
}

func (l Language) withAccents(word string) string {
	for _, e := range l.endings {
		if start, hasEnding := strings.CutSuffix(word, e.folded); hasEnding {
			return start + e.written
		}
	}
	return word
}

// minPartLetters is higher without compounds, where "rent" must not find "different".
func (l Language) minPartLetters() int {
	if l.hasCompounds {
		return 4
	}
	return 6
}

// parts gives a long word from each letter on at which a part of it may begin. A search finds a part as the start of
// one of them, so no dictionary is needed.
func (l Language) parts(word string) []string {
	letters := []rune(word)
	shortest := l.minPartLetters()
	isLong := len(letters) >= shortest+4 && len(letters) <= maxCompoundLetters
	if !isLong || !isAllLetters(word) {
		return nil
	}

	parts := []string{partOf(letters)}
	for start := minLettersBeforePart; start+shortest <= len(letters); start++ {
		parts = append(parts, partOf(letters[start:]))
	}
	return parts
}

// partToFind is how a part must begin for a search for word to find it, or "" if word is too short to be one.
func (l Language) partToFind(word string) string {
	if utf8.RuneCountInString(word) < l.minPartLetters() || !isAllLetters(word) {
		return ""
	}

	// "Abrechnungen" then finds "Nebenkostenabrechnung". A shorter stem would be in too many words.
	const minStemAsPart = 6
	stem := l.stem(word)
	if strings.HasPrefix(word, stem) && utf8.RuneCountInString(stem) >= minStemAsPart {
		return partOf([]rune(stem))
	}
	return partOf([]rune(word))
}

func partOf(letters []rune) string {
	return partMark + string(letters[:min(len(letters), maxPartLetters)])
}

// formsOf gives all that a word is indexed under, but for itself.
func (l Language) formsOf(word string) []string {
	forms := l.parts(word)
	if stem := l.stem(word); stem != word {
		forms = append(forms, stemMark+stem)
	}
	return forms
}

func isAllLetters(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) })
}
