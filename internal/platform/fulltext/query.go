package fulltext

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// mostQueryWords bounds the work of one search. Further words are ignored.
const mostQueryWords = 64

var quotes = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "«", `"`, "»", `"`)

// Query turns any text into a tsquery for all of its words, and another for the same in a title. Quoted words are a
// phrase, and the last word may be unfinished unless its quote is closed.
func Query(text string) (anywhere, inTitle string) {
	var all, title strings.Builder
	type term struct{ operator, word string }
	var terms []term
	isOpen := false
	parts := strings.Split(quotes.Replace(text), `"`)
	for i, part := range parts {
		isPhrase, hasWord := i%2 == 1, false
		for chunk := range strings.FieldsFuncSeq(part, unicode.IsSpace) {
			followsUnspaced := false
			for word := range split(chunk) {
				first, _ := utf8.DecodeRuneInString(word)
				operator := " & "
				if isPhrase && hasWord || followsUnspaced && isUnspaced(first) {
					operator = " <-> "
				}
				if len(terms) < mostQueryWords {
					terms = append(terms, term{operator, word})
				}
				hasWord, followsUnspaced, isOpen = true, isUnspaced(first), !isPhrase || i == len(parts)-1
			}
		}
	}
	if len(terms) == 0 {
		// No word is a space, so this finds nothing.
		return "' '", "' '"
	}
	terms[0].operator = ""
	for i, t := range terms {
		if all.WriteString(t.operator + "'" + t.word + "'"); isOpen && i == len(terms)-1 {
			all.WriteString(":*")
			title.WriteString(t.operator + "'" + t.word + "':*A")
		} else {
			title.WriteString(t.operator + "'" + t.word + "':A")
		}
	}
	return all.String(), title.String()
}
