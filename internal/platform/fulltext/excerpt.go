package fulltext

import (
	"regexp"
	"strings"
)

// These are in bytes, so an excerpt in a script of wide characters has fewer of them.
const (
	excerptLead   = 60
	excerptLength = 200
)

var whitespace = regexp.MustCompile(`\s+`)

// Excerpt is a short stretch of a passage, on one line. It starts or ends with "…" where the passage goes on.
type Excerpt struct {
	Page  int
	Spans []Span
}

// Span is a part of an excerpt.
type Span struct {
	Text    string
	IsMatch bool
}

// window is the tokens of a passage from a match on that fit into an excerpt.
type window struct {
	passage Passage
	tokens  []token
	first   int
	terms   termSet
}

// Find gives the first of the stretches that show the most words, above all those that are still missing. It is false
// if the passages have none.
func (f *Finder) Find(passages ...Passage) (Excerpt, bool) {
	var best window
	for _, passage := range passages {
		tokens := f.markedTokens(passage.Text)
		for i, t := range tokens {
			if t.terms == 0 {
				continue
			}
			w := window{passage: passage, tokens: tokens, first: i, terms: termsNear(tokens[i:])}
			if f.score(w.terms) > f.score(best.terms) {
				best = w
			}
		}
		if best.terms != 0 && f.missing&^best.terms == 0 {
			break
		}
	}

	if best.terms == 0 {
		return Excerpt{}, false
	}
	f.missing &^= best.terms
	return best.excerpt(), true
}

func (f *Finder) score(terms termSet) int {
	return (terms&f.missing).count()*(maxQueryWords+1) + terms.count()
}

func termsNear(tokens []token) termSet {
	terms := tokens[0].terms
	for _, t := range tokens {
		if t.end-tokens[0].start > excerptLength-excerptLead {
			break
		}
		terms |= t.terms
	}
	return terms
}

func (w window) excerpt() Excerpt {
	first := w.first
	for first > 0 && w.tokens[w.first].start-w.tokens[first-1].start <= excerptLead {
		first--
	}
	last := w.first
	for last+1 < len(w.tokens) && w.tokens[last+1].end-w.tokens[first].start <= excerptLength {
		last++
	}

	text := w.passage.Text
	e := Excerpt{Page: w.passage.Page}
	at := w.tokens[first].start
	if first == 0 && at <= excerptLead {
		e.add(strings.TrimLeft(text[:at], " \t\r\n"), false)
	} else {
		e.add("…", false)
	}

	for _, t := range w.tokens[first : last+1] {
		e.add(text[at:t.start], false)
		e.add(text[t.start:t.end], t.terms != 0)
		at = t.end
	}

	if last == len(w.tokens)-1 && len(text)-at <= excerptLead {
		e.add(strings.TrimRight(text[at:], " \t\r\n"), false)
	} else {
		e.add("…", false)
	}
	return e
}

// add joins text to the last span if that is of its kind.
func (e *Excerpt) add(text string, isMatch bool) {
	// One word can be as long as its file.
	text = truncate(text, excerptLength)
	text = strings.ReplaceAll(whitespace.ReplaceAllString(text, " "), LineEndHyphen, "-")
	last := len(e.Spans) - 1
	switch {
	case text == "":
	case last >= 0 && e.Spans[last].IsMatch == isMatch:
		e.Spans[last].Text += text
	default:
		e.Spans = append(e.Spans, Span{Text: text, IsMatch: isMatch})
	}
}
