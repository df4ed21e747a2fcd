package people_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestOrganizationSettings(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	const update = `mutation($input: UpdateOrganizationInput!) {
		updateOrganization(input: $input) { organization { name timeZone allowSelfSignUp evidenceLimits { maxBytes } } } }`
	expectRefusals(admin, update, Vars{}, []refusal{
		{domain.InvalidInput, "name", Vars{"name": " "}},
		{domain.InvalidInput, "name", Vars{"name": nil}},
		{domain.InvalidInput, "timeZone", Vars{"timeZone": "Mars/Olympus"}},
		{domain.InvalidInput, "timeZone", Vars{"timeZone": "Local"}},
		{domain.InvalidInput, "timeZone", Vars{"timeZone": ""}},
		{domain.InvalidInput, "allowSelfSignUp", Vars{"allowSelfSignUp": nil}},
		{domain.InvalidInput, "locale", Vars{"locale": nil}},
		{domain.InvalidInput, "locale", Vars{"locale": ""}},
		{domain.InvalidInput, "locale", Vars{"locale": "not a language"}},
	})

	limits := Vars{"maxBytes": 1000, "contentTypes": []string{"image/png"}}
	updated := admin.Must(update, Input(Vars{"timeZone": "America/Bogota", "evidenceLimits": limits}))
	Equal(t, updated.Get("updateOrganization.organization"),
		`{"name": "Test community", "timeZone": "America/Bogota", "allowSelfSignUp": false, "evidenceLimits": {"maxBytes": 1000}}`)
	admin.Must(update, Input(Vars{"name": "Las Palmas", "evidenceLimits": nil}))
	Equal(t, admin.Must(`{ organization { name timeZone evidenceLimits { maxBytes } } }`, nil).Get("organization"),
		`{"name": "Las Palmas", "timeZone": "America/Bogota", "evidenceLimits": {"maxBytes": 26214400}}`)
}

func TestThoseWhoHaveChosenNoLanguageFollowTheOrganization(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	setLocale := func(locale string) {
		admin.Must(`mutation($locale: String) { updateOrganization(input: {locale: $locale}) { organization { id } } }`,
			Vars{"locale": locale})
	}
	const locales = `{ organization { locale } users { nodes { locale } } }`
	const path = "[organization.locale,users.nodes.#.locale]"
	admin.NewUser("Bea", "member", Vars{"locale": "en"})
	cleo := admin.NewUser("Cleo", "member")
	dora := admin.NewUser("Dora", "member", Vars{"locale": "fr"})

	setLocale("es_CO")
	admin.NewUser("Eva", "member")
	Equal(t, admin.Must(locales, nil).Get(path), `["es-CO", ["es-CO", "en", "es-CO", "fr", "es-CO"]]`)

	admin.Must(updateUser, Input(Vars{"id": admin.ID, "name": "Ada"}))
	admin.Must(updateUser, Input(Vars{"id": cleo.ID, "locale": "pt"}))
	admin.Must(updateUser, Input(Vars{"id": dora.ID, "locale": nil}))
	setLocale("de")
	Equal(t, admin.Must(locales, nil).Get(path), `["de", ["de", "en", "pt", "de", "de"]]`)
}
