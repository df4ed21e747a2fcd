package roster

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// clean trims a cell, makes each run of spaces one space, drops invisible marks,
// and composes accents, so that text which looks the same is the same.
func clean(text string) string {
	text = strings.Map(func(r rune) rune {
		switch r {
		case '\u00AD', '\u200B', '\u200E', '\u200F', '\u202A', '\u202B', '\u202C', '\u2060', '\uFEFF':
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

// fold keeps only letters and digits, without case or accents.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(text))
}

// vocabulary maps folded spellings to their meaning.
type vocabulary map[string]string

// newVocabulary takes each meaning's spellings, separated by commas.
func newVocabulary(spellings map[string]string) vocabulary {
	v := vocabulary{}
	for meaning, list := range spellings {
		for spelling := range strings.SplitSeq(list, ",") {
			v[fold(spelling)] = meaning
		}
	}
	return v
}

const coordinatorNames = "coordinator, coordinador, coordinadora, coordinador/a"

var builtInRoles = newVocabulary(map[string]string{
	"admin":       "admin, administrator, administrador, administradora, administrador/a",
	"coordinator": coordinatorNames,
	"member":      "member, miembro, socio, socia, socio/a",
	"guest":       "guest, invitado, invitada, invitado/a, huésped",
})

// BuiltInRole gives the key of the built-in role that text names, in English or
// Spanish. An organization's own roles should be tried first.
func BuiltInRole(text string) (key string, ok bool) {
	key, ok = builtInRoles[fold(text)]
	return key, ok
}

// isPlaceholder reports what people and spreadsheets write for "none".
func isPlaceholder(text string) bool {
	switch strings.ToLower(text) {
	case "-", "--", "–", "—", "n/a", "#n/a", "n/d", "#n/d", "null", "none", "ninguno", "ninguna":
		return true
	}
	return false
}

// quote shows a cell in a message, shortened if it is long.
func quote(text string) string {
	const longest = 60
	count := 0
	for i := range text {
		if count++; count > longest {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}
