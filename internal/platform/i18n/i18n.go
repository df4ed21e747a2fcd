// Package i18n puts the server's wording into a reader's language. A message is its own English wording, and the
// gettext catalogues in locales translate it. What a catalogue lacks stays English.
//
// tools/messages finds the messages: the literals given to [Language.T] and [Language.Plural], and those in a
// declaration marked //i18n:messages.
//
// Errors are made in English, and [Language.Sentence] translates them on their way out, by the catalogues in errors.
package i18n

import (
	"cmp"
	"embed"
	"strconv"
	"strings"
	"sync"

	"github.com/leonelquinteros/gotext"
	"github.com/leonelquinteros/gotext/plurals"
)

//go:embed locales/*.po errors/*.po
var files embed.FS

// English is the language of the source.
var English = &Language{Tag: "en", catalogue: func() catalogue { return catalogue{} }}

var translated = listLanguages()

// Language is one that the server can write.
type Language struct {
	// Tag is a primary language subtag, such as "es".
	Tag       string
	catalogue func() catalogue
	sentences func() catalogue
	formats   func() []format
}

type catalogue struct {
	entries    map[string]*gotext.Translation
	pluralForm plurals.Expression
}

// Values fill a message's {placeholders}. They are never searched for placeholders themselves.
type Values map[string]string

func listLanguages() []*Language {
	entries, err := files.ReadDir("locales")
	if err != nil {
		panic(err) // An embedded folder can always be listed.
	}
	var languages []*Language
	for _, entry := range entries {
		languages = append(languages, newLanguage(entry.Name()))
	}
	return languages
}

// newLanguage reads nothing until the language is used.
func newLanguage(fileName string) *Language {
	sentences := sync.OnceValue(func() catalogue { return readCatalogue("errors/" + fileName) })
	return &Language{
		Tag:       strings.TrimSuffix(fileName, ".po"),
		catalogue: sync.OnceValue(func() catalogue { return readCatalogue("locales/" + fileName) }),
		sentences: sentences,
		formats:   sync.OnceValue(func() []format { return formatsOf(sentences()) }),
	}
}

func readCatalogue(name string) catalogue {
	po := gotext.NewPoFS(files)
	po.ParseFile(name)
	_, formula, _ := strings.Cut(po.PluralForms, "plural=")
	pluralForm, err := plurals.Compile(strings.TrimSuffix(formula, ";"))
	if err != nil {
		panic(err) // The catalogues are embedded, and a test reads each.
	}
	entries := po.GetDomain().GetTranslations()
	delete(entries, "") // the file's header
	return catalogue{entries: entries, pluralForm: pluralForm}
}

// All lists the languages, English first.
func All() []*Language { return append([]*Language{English}, translated...) }

// For is the language of a locale such as "es-MX", or English if the server has no such language.
func For(locale string) *Language {
	primary, _, _ := strings.Cut(strings.ReplaceAll(locale, "_", "-"), "-")
	for _, language := range translated {
		if strings.EqualFold(primary, language.Tag) {
			return language
		}
	}
	return English
}

// IsRightToLeft says how the language is written.
func (l *Language) IsRightToLeft() bool { return l.Tag == "ar" }

// Isolate keeps a name or a date in its own order within a sentence that runs from right to left.
func (l *Language) Isolate(text string) string {
	const firstStrongIsolate, popIsolate = "\u2068", "\u2069"
	if !l.IsRightToLeft() || text == "" {
		return text
	}
	return firstStrongIsolate + text + popIsolate
}

// T translates a message, and fills in its placeholders.
func (l *Language) T(message string, values ...Values) string {
	if entry, found := l.catalogue().entries[message]; found {
		message = entry.Get()
	}
	return fill(message, values)
}

// Plural is T for a message with a {count}, in the form that the language has for that number.
func (l *Language) Plural(count int, one, other string, values ...Values) string {
	message := other
	if count == 1 {
		message = one
	}
	c := l.catalogue()
	if entry, found := c.entries[one]; found {
		message = cmp.Or(entry.Trs[c.pluralForm.Eval(uint32(count))], message)
	}
	return fill(message, append([]Values{{"count": strconv.Itoa(count)}}, values...))
}

func fill(message string, values []Values) string {
	var pairs []string
	for _, some := range values {
		for name, value := range some {
			pairs = append(pairs, "{"+name+"}", value)
		}
	}
	if len(pairs) == 0 {
		return message
	}
	return strings.NewReplacer(pairs...).Replace(message)
}
