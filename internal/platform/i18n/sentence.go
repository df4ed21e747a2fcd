package i18n

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// verb is one of fmt's, with the place of its argument if it names one.
var verb = regexp.MustCompile(`%(?:\[(\d)\])?([sdqU])`)

var verbPatterns = map[string]string{
	"s": `(.*?)`,
	"d": `(-?\d[\d,]*)`,
	"q": `("(?:[^"\\]|\\.)*")`,
	"U": `(U\+[0-9A-F]+)`,
}

// format is a sentence with verbs, and its translation.
type format struct {
	// longestText is in every sentence of this format, and is far quicker to look for than the pattern.
	longestText string
	textLength  int
	pattern     *regexp.Regexp
	translation string
}

// formatsOf puts the most specific first.
func formatsOf(c catalogue) []format {
	var formats []format
	for english, entry := range c.entries {
		if verb.MatchString(english) && entry.IsTranslated() {
			formats = append(formats, newFormat(english, entry.Get()))
		}
	}
	slices.SortFunc(formats, func(a, b format) int {
		return cmp.Or(b.textLength-a.textLength, strings.Compare(a.translation, b.translation))
	})
	return formats
}

func newFormat(english, translation string) format {
	f := format{translation: translation}
	verbs := verb.FindAllStringSubmatch(english, -1)
	var pattern strings.Builder
	for i, text := range verb.Split(english, -1) {
		f.textLength += len(text)
		if len(text) > len(f.longestText) {
			f.longestText = text
		}
		pattern.WriteString(regexp.QuoteMeta(text))
		if i < len(verbs) {
			pattern.WriteString(verbPatterns[verbs[i][2]])
		}
	}
	f.pattern = regexp.MustCompile(`(?s)^` + pattern.String() + `$`)
	return f
}

// Sentence translates a finished English sentence, such as an error's message, by finding the format that it was
// printed from. So it serves as well for one that was stored, or came from a worker. Any other text stays as it is.
func (l *Language) Sentence(english string) string {
	const maxNesting = 2
	return l.sentence(english, maxNesting)
}

func (l *Language) sentence(english string, nesting int) string {
	if l == English || nesting < 0 {
		return english
	}
	if entry, found := l.sentences().entries[english]; found {
		return entry.Get()
	}
	for _, f := range l.formats() {
		if !strings.Contains(english, f.longestText) {
			continue
		}
		if match := f.pattern.FindStringSubmatch(english); match != nil {
			return l.print(f.translation, match[1:], nesting)
		}
	}
	return english
}

// print fills a translation's verbs with text. An argument that is itself a sentence is translated too.
func (l *Language) print(translation string, arguments []string, nesting int) string {
	place := 0
	return verb.ReplaceAllStringFunc(translation, func(written string) string {
		place++
		if named, err := strconv.Atoi(verb.FindStringSubmatch(written)[1]); err == nil {
			place = named
		}
		if place < 1 || place > len(arguments) {
			return written
		}
		argument := arguments[place-1]
		if strings.HasSuffix(argument, ".") {
			argument = l.sentence(argument, nesting-1)
		}
		return l.Isolate(argument)
	})
}
