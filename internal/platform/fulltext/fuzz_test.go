package fulltext

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

// These patterns are the part of PostgreSQL's syntax that this package may write. A quote or a backslash in a word
// would end it early, and PostgreSQL takes no NUL.
const wordPattern = `'([^'\\\x00\s]+)'`

var (
	quotedWord  = regexp.MustCompile(wordPattern)
	tsquery     = regexp.MustCompile(`^` + wordPattern + `(?: (?:&|<->) ` + wordPattern + `)*(?::\*)?$`)
	vectorEntry = regexp.MustCompile(`^` + wordPattern + `:(\d+)([ABC]?)$`)
)

var seeds = []string{
	"",
	" \t\n",
	"roof repair",
	`"annual meeting" minu`,
	`budget "left open`,
	`„Łódź“ «Straße» ÁNGEL`,
	`""" "" "`,
	`it's a \ back\'slash`,
	"a & b | !c <-> (d):*A",
	"＇ ＼ ＂ ŉ",
	"管理組合の総会 2024年 サーバー",
	"회의록 ประชุม हिन्दी",
	"zero\u200bwidth e\u0301 \x00 ﷺ ½",
	"\xff\xfe cut\xe2\x80",
	strings.Repeat("é", 300),
	strings.Repeat("я", 49) + "aя",
	strings.Repeat("word ", maxQueryWords+5),
}

// withForms is the syntax of a query in which a term may be a choice.
var withForms = regexp.MustCompile(`\(('[^']+'(?::\*)?)(?: \| ` + wordPattern + `(?::\*)?)+\)`)

// parseVector fails the test unless PostgreSQL would accept text as a tsvector. It leaves out stems and parts.
func parseVector(t *testing.T, text string) []entry {
	t.Helper()
	const postgresMaxPosition = 16_383

	var entries []entry
	for field := range strings.FieldsSeq(text) {
		match := vectorEntry.FindStringSubmatch(field)
		if match == nil {
			t.Fatalf("%q is not an entry of a tsvector", field)
		}
		word := match[1]
		if len(word) > maxWordBytes+len(stemMark) || !utf8.ValidString(word) {
			t.Fatalf("the word %q is too long, or is not UTF-8", word)
		}
		position, err := strconv.Atoi(match[2])
		if err != nil || position < 1 || position > postgresMaxPosition {
			t.Fatalf("the position of %q is out of range", field)
		}
		if !strings.HasPrefix(word, stemMark) && !strings.HasPrefix(word, partMark) {
			entries = append(entries, entry{word: word, position: position, weight: match[3]})
		}
	}
	return entries
}

// FuzzQuery checks that any text gives a well-formed, bounded tsquery, which asks for the words that the same text is
// indexed under.
func FuzzQuery(f *testing.F) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		language := languageFor(text)
		query := language.ParseQuery(text)
		anywhere := query.AsTyped().Anywhere
		inTitle := query.AsTyped().InTitle
		if first := withForms.ReplaceAllString(query.WithForms().Anywhere, "$1"); first != anywhere {
			t.Fatalf("the query with forms is %q, and has more than choices beside %q", query.WithForms(), anywhere)
		}
		if excerpt, _ := NewFinder(query).Find(Passage{Text: text}); len(show(excerpt)) > 10*excerptLength {
			t.Fatalf("the excerpt has %d bytes", len(show(excerpt)))
		}
		if anywhere != matchNothing && !tsquery.MatchString(anywhere) {
			t.Fatalf("%q is not a tsquery", anywhere)
		}
		if !utf8.ValidString(anywhere) {
			t.Fatalf("%q is not UTF-8", anywhere)
		}

		var asked []string
		for _, match := range quotedWord.FindAllStringSubmatch(anywhere, -1) {
			asked = append(asked, match[1])
		}
		if len(asked) > maxQueryWords {
			t.Fatalf("the query has %d words", len(asked))
		}

		wantInTitle := strings.Replace(quotedWord.ReplaceAllString(anywhere, "$0:A"), ":A:*", ":*A", 1)
		if inTitle != wantInTitle {
			t.Fatalf("the query for titles is %q, want %q", inTitle, wantInTitle)
		}

		// Next to a broken byte, normalization depends on where the text was split.
		// A hyphen at a line's end gives the text more words than the query.
		if !utf8.ValidString(text) || strings.Contains(text, LineEndHyphen) {
			return
		}
		entries := parseVector(t, language.BodyVector([]Passage{{Text: text}}))
		var indexed []string
		for _, e := range entries[:min(len(entries), maxQueryWords)] {
			indexed = append(indexed, e.word)
		}
		if !slices.Equal(asked, indexed) {
			t.Fatalf("the query asks for %q, and the text is indexed under %q", asked, indexed)
		}
	})
}

// FuzzVector checks that any text gives a well-formed tsvector, in which no phrase runs from one part into the next.
func FuzzVector(f *testing.F) {
	for i, seed := range seeds {
		f.Add(seed, seeds[(i+1)%len(seeds)], seeds[(i+2)%len(seeds)])
	}
	f.Fuzz(func(t *testing.T, title, tags, description string) {
		var previous entry
		for i, e := range parseVector(t, languageFor(title).HeadVector(title, tags, description)) {
			isSamePart := e.weight == previous.weight
			switch {
			case e.weight == "" || e.weight < previous.weight:
				t.Fatalf("%+v has the wrong weight after %+v", e, previous)
			case i == 0 || e.position > maxPosition:
				// Neither has a position to compare.
			case isSamePart && e.position != previous.position+1:
				t.Fatalf("%+v does not follow %+v", e, previous)
			case !isSamePart && e.position <= previous.position+1:
				t.Fatalf("there is no gap between %+v and %+v", previous, e)
			}
			previous = e
		}

		body := parseVector(t, languageFor(tags).BodyVector([]Passage{{Text: description}}))
		if len(body) > 0 && body[0].position == 1 {
			t.Fatal("the body does not begin with a gap")
		}

		folded := Fold(title)
		if len(folded) > maxFoldedBytes || !utf8.ValidString(folded) {
			t.Fatalf("the folded title %q is too long, or is not UTF-8", folded)
		}
	})
}

// languageFor spreads the inputs over all stemmers.
func languageFor(text string) Language {
	codes := slices.Sorted(maps.Keys(languages))
	return LanguageOf(codes[len(text)%len(codes)])
}
