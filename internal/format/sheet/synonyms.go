package sheet

import "strings"

// Synonyms maps folded spellings to their meaning.
type Synonyms[Meaning ~string] map[string]Meaning

// NewSynonyms takes each meaning's spellings, separated by commas.
func NewSynonyms[Meaning ~string](spellings map[Meaning]string) Synonyms[Meaning] {
	s := Synonyms[Meaning]{}
	for meaning, list := range spellings {
		for spelling := range NewWordSet(list) {
			s[spelling] = meaning
		}
	}
	return s
}

// NewWordSet folds spellings that are separated by commas.
func NewWordSet(list string) map[string]bool {
	set := map[string]bool{}
	for spelling := range strings.SplitSeq(list, ",") {
		set[Fold(spelling)] = true
	}
	return set
}
