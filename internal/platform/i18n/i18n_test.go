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
