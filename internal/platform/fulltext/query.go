package fulltext

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxQueryWords bounds the work of one search. Further words are ignored.
const maxQueryWords = 64

// The operators of a tsquery.
const (
	operatorAnd        = " & "
	operatorFollowedBy = " <-> "
)

// matchNothing is a tsquery that finds nothing, since no word is a space.
const matchNothing = "' '"

var plainQuotes = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "«", `"`, "»", `"`)

// term is one word of a query.
type term struct {
	// operator joins the word to the one before it. The first term has none.
	operator string
	word     string
}

// Query turns any text into a tsquery for all of its words, and another for the same in a title. Quoted words are a
// phrase, and the last word may be unfinished unless its quote is closed.
func Query(text string) (anywhere, inTitle string) {
	terms, endsInPrefix := parseQuery(text)
	if len(terms) == 0 {
		return matchNothing, matchNothing
	}

	var all, title strings.Builder
	for i, t := range terms {
		quoted := t.operator + "'" + t.word + "'"
		all.WriteString(quoted)
		title.WriteString(quoted)

		if endsInPrefix && i == len(terms)-1 {
			all.WriteString(":*")
			title.WriteString(":*A")
		} else {
			title.WriteString(":A")
		}
	}
	return all.String(), title.String()
}

// parseQuery returns the first maxQueryWords words of text, and whether its last word may be unfinished.
func parseQuery(text string) ([]term, bool) {
	var terms []term
	endsInPrefix := false

	parts := strings.Split(plainQuotes.Replace(text), `"`)
	for i, part := range parts {
		isQuoted := i%2 == 1
		isClosedQuote := isQuoted && i < len(parts)-1
		continuesPhrase := false

		for chunk := range strings.FieldsFuncSeq(part, unicode.IsSpace) {
			followsUnspaced := false
			for word := range splitWords(chunk) {
				first, _ := utf8.DecodeRuneInString(word)
				unspaced := isUnspaced(first)

				operator := operatorAnd
				if continuesPhrase || (followsUnspaced && unspaced) {
					operator = operatorFollowedBy
				}
				if len(terms) < maxQueryWords {
					terms = append(terms, term{operator: operator, word: word})
				}

				continuesPhrase = isQuoted
				followsUnspaced = unspaced
				endsInPrefix = !isClosedQuote
			}
		}
	}

	if len(terms) > 0 {
		terms[0].operator = ""
	}
	return terms, endsInPrefix
}
