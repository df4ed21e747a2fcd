package i18n

import (
	"strconv"
	"strings"
	"testing"
)

func TestSentences(t *testing.T) {
	for _, tc := range []struct{ tag, english, want string }{
		{"de", "The vote has closed.", "Die Abstimmung ist beendet."},
		{"de", `The field "a \"%s\" b" needs a value.`, `Bitte füllen Sie das Feld "a \"%s\" b" aus.`},
		{"ar", "The version expired on 2031-03-01.", "انتهت صلاحية النسخة في \u20682031-03-01\u2069."},
		{"es", "Is a@b complete? It lacks an ending such as .com. If it is right, add this person by hand first.",
			"¿Está completo a@b? Le falta una terminación como .com. Si es correcto, añada antes a esta persona a mano."},
		{"es", "Nobody wrote this.", "Nobody wrote this."},
		{"es", "", ""},
		{"en", "The vote has closed.", "The vote has closed."},
	} {
		if got := For(tc.tag).Sentence(tc.english); got != tc.want {
			t.Errorf("%s: got %q, want %q", tc.tag, got, tc.want)
		}
	}
}

// No format may take the sentences of another for its own.
func TestEveryFormatIsFoundFromWhatItPrints(t *testing.T) {
	for _, language := range translated {
		for english, entry := range language.sentences().entries {
			if !entry.IsTranslated() {
				continue
			}
			var arguments []string
			printed := verb.ReplaceAllStringFunc(english, func(written string) string {
				number := strconv.Itoa(100 + len(arguments))
				samples := map[string]string{"%s": "x" + number, "%d": number, "%q": `"` + number + `"`, "%U": "U+0" + number}
				arguments = append(arguments, samples[written])
				return samples[written]
			})
			got := language.Sentence(printed)
			if got != language.print(entry.Get(), arguments, 0) || verb.MatchString(got) {
				t.Errorf("%s: %q became %q", language.Tag, printed, got)
			}
		}
	}
}

func FuzzSentence(f *testing.F) {
	f.Add(`The field "a" needs a value.`)
	f.Add("a. The file's content is b. The file's content is c.")
	f.Fuzz(func(t *testing.T, english string) {
		if got := For("es").Sentence(english); strings.TrimSpace(got) == "" && got != english {
			t.Errorf("%q was lost", english)
		}
	})
}
