package i18n

import (
	"testing"
	"time"
)

func TestALocaleFindsItsLanguage(t *testing.T) {
	for locale, want := range map[string]string{"es": "es", "ES_ar": "es", "es-419": "es", "est": "en", "": "en"} {
		if got := For(locale).Tag; got != want {
			t.Errorf("%q gives %q, want %q", locale, got, want)
		}
	}
}

func TestWhatIsNotTranslatedStaysEnglish(t *testing.T) {
	for _, language := range All() {
		if got := language.T(""); got != "" {
			t.Errorf("%s: no message became %q", language.Tag, got)
		}
		if got := language.Plural(2, "{count} cat", "{count} cats"); got != "2 cats" {
			t.Errorf("%s: got %q", language.Tag, got)
		}
	}
}

func TestValuesStayText(t *testing.T) {
	got := For("es").T("Token “{label}” of {name}", Values{"label": "{name} %s", "name": "{label}"})
	if got != "Token «{name} %s» de {label}" {
		t.Errorf("got %q", got)
	}
}

func TestDates(t *testing.T) {
	day := time.Date(2030, time.March, 5, 0, 0, 0, 0, time.UTC)
	for tag, want := range map[string]string{"en": "March 5, 2030", "es": "5 de marzo de 2030"} {
		if got := For(tag).Date(day); got != want {
			t.Errorf("%s: got %q, want %q", tag, got, want)
		}
	}
}

func TestPluralForms(t *testing.T) {
	for tag, forms := range map[string]map[int]string{
		"pl": {1: "1 podpis", 2: "2 podpisy", 5: "5 podpisów", 12: "12 podpisów", 22: "22 podpisy", 101: "101 podpisów"},
		"ar": {0: "لا توقيعات", 1: "توقيع واحد", 2: "توقيعان", 3: "3 توقيعات", 11: "11 توقيعًا", 100: "100 توقيع"},
		"fr": {0: "0 signature", 2: "2 signatures"},
	} {
		for count, want := range forms {
			if got := For(tag).Plural(count, "{count} signature", "{count} signatures"); got != want {
				t.Errorf("%s: got %q, want %q", tag, got, want)
			}
		}
	}
}
