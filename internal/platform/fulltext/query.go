package fulltext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxQueryWords bounds the work of one search. Further words are ignored.
const maxQueryWords = 64

// matchNothing is a tsquery that finds nothing, since no word is a space.
const matchNothing = "' '"

var plainQuotes = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "«", `"`, "»", `"`)

// Query asks for all the words of a text. Quoted words are a phrase, and the last word may be unfinished unless its
// quote is closed. Words outside quotes are also found in their other forms, and as parts of long words.
type Query struct {
	language Language
	terms    []term
}

// term is one word of a query.
type term struct {
	// continuesPhrase is true if the word must directly follow the one before it.
	continuesPhrase bool
	// lexemes each satisfy the term. The first is the word as it was typed.
	lexemes []lexeme
}

type lexeme struct {
	text     string
	isPrefix bool
}

// TSQuery is a query in PostgreSQL's syntax, and the same for a title alone.
type TSQuery struct{ Anywhere, InTitle string }

// ParseQuery takes any text.
func (l Language) ParseQuery(text string) Query {
	q := Query{language: l}
	endsInPrefix := false

	parts := strings.Split(plainQuotes.Replace(text), `"`)
	for i, part := range parts {
		isQuoted := i%2 == 1
		isClosedQuote := isQuoted && i < len(parts)-1
		if q.addTerms(part, isQuoted) {
			endsInPrefix = !isClosedQuote
		}
	}

	if endsInPrefix {
		q.terms[len(q.terms)-1].lexemes[0].isPrefix = true
	}
	return q
}

// addTerms says whether the text has any word.
func (q *Query) addTerms(text string, isQuoted bool) bool {
	hasWords := false
	for chunk := range strings.FieldsFuncSeq(text, unicode.IsSpace) {
		followsUnspaced := false
		for word := range splitWords(chunk) {
			if len(q.terms) == maxQueryWords {
				return true
			}
			first, _ := utf8.DecodeRuneInString(word)
			unspaced := isUnspaced(first)

			t := term{
				continuesPhrase: (isQuoted && hasWords) || (followsUnspaced && unspaced),
				lexemes:         []lexeme{{text: word}},
			}
			if !isQuoted && !unspaced {
				t.lexemes = append(t.lexemes, q.language.formsToFind(word)...)
			}
			q.terms = append(q.terms, t)

			hasWords = true
			followsUnspaced = unspaced
		}
	}
	return hasWords
}

// formsToFind gives what the other forms of a word are indexed under. A word that is its own stem has no second entry.
func (l Language) formsToFind(word string) []lexeme {
	stem := l.stem(word)
	forms := []lexeme{{text: stemMark + stem}}
	if stem != word {
		forms = append(forms, lexeme{text: stem})
	}
	if part := l.partToFind(word); part != "" {
		forms = append(forms, lexeme{text: part, isPrefix: true})
	}
	return forms
}

// AsTyped finds the words themselves.
func (q Query) AsTyped() TSQuery {
	typed := Query{terms: slices.Clone(q.terms)}
	for i, t := range typed.terms {
		typed.terms[i].lexemes = t.lexemes[:1]
	}
	return typed.WithForms()
}

// WithForms finds all that AsTyped does, and the words' other forms.
func (q Query) WithForms() TSQuery { return TSQuery{Anywhere: q.format(""), InTitle: q.format("A")} }

func (q Query) format(weight string) string {
	if len(q.terms) == 0 {
		return matchNothing
	}

	var text strings.Builder
	for i, t := range q.terms {
		switch {
		case t.continuesPhrase:
			text.WriteString(" <-> ")
		case i > 0:
			text.WriteString(" & ")
		}
		text.WriteString(t.format(weight))
	}
	return text.String()
}

func (t term) format(weight string) string {
	var choices []string
	for _, l := range t.lexemes {
		choices = append(choices, l.format(weight))
	}
	if len(choices) == 1 {
		return choices[0]
	}
	return "(" + strings.Join(choices, " | ") + ")"
}

func (l lexeme) format(weight string) string {
	flags := weight
	if l.isPrefix {
		flags = "*" + weight
	}
	if flags == "" {
		return "'" + l.text + "'"
	}
	return "'" + l.text + "':" + flags
}

// isSatisfiedBy takes what a word is indexed under.
func (t term) isSatisfiedBy(indexed string) bool {
	return slices.ContainsFunc(t.lexemes, func(l lexeme) bool {
		return indexed == l.text || (l.isPrefix && strings.HasPrefix(indexed, l.text))
	})
}
