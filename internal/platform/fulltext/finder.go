package fulltext

import (
	"math/bits"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// termSet has a bit for each term of a query.
type termSet uint64

func (s termSet) has(term int) bool { return s&(1<<term) != 0 }

func (s termSet) count() int { return bits.OnesCount64(uint64(s)) }

// Finder shows where the words of a query stand in one document after another. It is not safe for concurrent use.
type Finder struct {
	query Query
	// termsByToken saves folding and stemming a word each time that it occurs.
	termsByToken map[string]termSet
	// missing are the terms that no excerpt of the present document has shown.
	missing termSet
}

// NewFinder is ready for the first document.
func NewFinder(q Query) *Finder {
	f := &Finder{query: q, termsByToken: map[string]termSet{}}
	f.Reset()
	return f
}

// Reset begins the next document.
func (f *Finder) Reset() { f.missing = 1<<len(f.query.terms) - 1 }

// HasFoundAll says whether the document's excerpts so far show every word.
func (f *Finder) HasFoundAll() bool { return f.missing == 0 }

// token is one word as it is written, by its offsets.
type token struct {
	start, end int
	// candidates are the terms that it could satisfy, and terms those that it does: a phrase counts only if whole.
	candidates termSet
	terms      termSet
}

// markedTokens splits a text as the index does, and finds the query in it.
func (f *Finder) markedTokens(text string) []token {
	tokens := tokenize(text)
	for i, t := range tokens {
		tokens[i].candidates = f.candidatesOf(text[t.start:t.end])
	}

	for i, t := range tokens {
		if t.candidates == 0 {
			continue
		}
		for first, term := range f.query.terms {
			if !term.continuesPhrase && t.candidates.has(first) {
				f.markPhrase(text, tokens[i:], first)
			}
		}
	}
	return tokens
}

// markPhrase marks the first of the tokens, if they go on as the phrase that starts with that term does.
func (f *Finder) markPhrase(text string, tokens []token, first int) {
	terms := f.query.terms
	phrase := termSet(1) << first
	at := 0
	for next := first + 1; next < len(terms) && terms[next].continuesPhrase; next++ {
		current := tokens[at]
		isSecondHalf := current.candidates.has(next) && strings.Contains(text[current.start:current.end], LineEndHyphen)
		if !isSecondHalf {
			at++
		}
		if at == len(tokens) || !tokens[at].candidates.has(next) {
			return
		}
		phrase |= 1 << next
	}

	for i := range at + 1 {
		tokens[i].terms |= phrase
	}
}

func (f *Finder) candidatesOf(written string) termSet {
	if known, isKnown := f.termsByToken[written]; isKnown {
		return known
	}

	var indexed []string
	bothReadings := written + " " + strings.ReplaceAll(written, LineEndHyphen, "-")
	for _, word := range slices.Compact(slices.Collect(splitWords(bothReadings))) {
		indexed = append(indexed, word)
		indexed = append(indexed, f.query.language.formsOf(word)...)
	}

	var candidates termSet
	for i, t := range f.query.terms {
		if slices.ContainsFunc(indexed, t.isSatisfiedBy) {
			candidates |= 1 << i
		}
	}
	f.termsByToken[written] = candidates
	return candidates
}

// tokenize keeps accents and invisible characters with their letter, since folding drops them.
func tokenize(text string) []token {
	var tokens []token
	isInWord := false
	for start := 0; start < len(text); {
		r, size := utf8.DecodeRuneInString(text[start:])
		end := start + size
		last := len(tokens) - 1
		touchesLast := last >= 0 && tokens[last].end == start

		switch {
		case foldRune(r) < 0 || unicode.Is(unicode.Mc, r):
			if touchesLast {
				tokens[last].end = end
			}
		case isSeparator(r):
			isInWord = false
		case isInWord && !isUnspaced(r):
			tokens[last].end = end
		default:
			tokens = append(tokens, token{start: start, end: end})
			isInWord = !isUnspaced(r)
		}
		start = end
	}
	return tokens
}
