package i18n

import (
	"slices"
	"testing"

	"github.com/countersign-io/countersign/internal/domain"
)

func TestOnlyBuiltInConsentsAreTranslated(t *testing.T) {
	spanish := For("es").T(builtInConsents[0])
	if got := For("it").Consent(spanish); got != "Ho letto questo documento e accetto di firmarlo elettronicamente." {
		t.Errorf("got %q", got)
	}
	for _, own := range []string{builtInConsents[0] + " And more.", "Yes"} {
		if got := ConsentsFor(own); !slices.Equal(got, []string{own}) {
			t.Errorf("%q became %q", own, got)
		}
	}
}

func TestEachBuiltInConsentHasItsOwnWordsInEveryLanguage(t *testing.T) {
	want := len(builtInConsents) * len(All())
	if got := len(englishConsents()); got != want {
		t.Errorf("there are %d wordings, want %d", got, want)
	}
	for _, rules := range domain.DefaultRules {
		if rules.ConsentText != nil && !slices.Contains(builtInConsents, *rules.ConsentText) {
			t.Errorf("the wording of %s is not built in", rules.Type)
		}
	}
}
