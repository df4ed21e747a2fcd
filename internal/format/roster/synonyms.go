package roster

import (
	"strings"
)

// synonyms maps folded spellings to their meaning.
type synonyms map[string]string

// newSynonyms takes each meaning's spellings, separated by commas.
func newSynonyms[Meaning ~string](spellings map[Meaning]string) synonyms {
	s := synonyms{}
	for meaning, list := range spellings {
		for spelling := range newWordSet(list) {
			s[spelling] = string(meaning)
		}
	}
	return s
}

// newWordSet folds spellings that are separated by commas.
func newWordSet(list string) map[string]bool {
	set := map[string]bool{}
	for spelling := range strings.SplitSeq(list, ",") {
		set[fold(spelling)] = true
	}
	return set
}

const coordinatorNames = "coordinator, coordinador, coordinadora, coordinador/a"

var builtInRoles = newSynonyms(map[string]string{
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
