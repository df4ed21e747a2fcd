package fulltext

import (
	"strings"
	"testing"
)

func show(e Excerpt) string {
	var text strings.Builder
	for _, span := range e.Spans {
		if span.IsMatch {
			text.WriteString("[" + span.Text + "]")
		} else {
			text.WriteString(span.Text)
		}
	}
	return text.String()
}

func TestAnExcerptMarksWhatSearchFinds(t *testing.T) {
	for _, c := range []struct{ locale, search, text, want string }{
		{"en", "cafe rep", "The Café\n was  repaired.", "The [Café] was [repaired]."},
		{"en", "reunion", "¿Reunio\u0301n?", "¿[Reunio\u0301n]?"},
		{"es", "actas", "Acta de la junta", "[Acta] de la junta"},
		{"de", "abrechnung", "Die Nebenkostenabrechnung", "Die [Nebenkostenabrechnung]"},
		{"en", `"the lift"`, "the roof and the lift", "the roof and [the] [lift]"},
		{"en", `"short-term letting"`, "on short\u00adterm letting", "on [short-term] [letting]"},
		{"en", "refurbishment", "refur\u00adbishment", "[refur-bishment]"},
		{"ja", "管理", "理事と管理費", "理事と[管理]費"},
		{"en", "b", "<b>&amp;", "<[b]>&amp;"},
		{"en", "cellar", "The roof", ""},
	} {
		finder := NewFinder(LanguageOf(c.locale).ParseQuery(c.search))
		excerpt, isFound := finder.Find(Passage{Text: c.text})
		if got := show(excerpt); got != c.want || isFound != finder.HasFoundAll() {
			t.Errorf("%q in %q gives %q, want %q", c.search, c.text, got, c.want)
		}
	}
}

func TestAnExcerptIsShortAndShowsTheWordsThatAreMissing(t *testing.T) {
	filler := strings.Repeat("lorem ipsum ", 50)
	finder := NewFinder(LanguageOf("en").ParseQuery("minutes boiler cellar"))
	finder.Find(Passage{Text: "Minutes"})

	excerpt, _ := finder.Find(
		Passage{Page: 1, Text: "Minutes about the boiler." + filler + "The cellar."},
		Passage{Page: 7, Text: filler + "a boiler in the cellar " + filler},
	)
	got := show(excerpt)
	isCut := strings.HasPrefix(got, "…") && strings.HasSuffix(got, "…") && len(got) < excerptLength+20
	if excerpt.Page != 7 || !strings.Contains(got, "a [boiler] in the [cellar] lorem") || !isCut {
		t.Errorf("page %d: %q", excerpt.Page, got)
	}
}
