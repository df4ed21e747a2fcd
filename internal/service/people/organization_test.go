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
	})

	limits := Vars{"maxBytes": 1000, "contentTypes": []string{"image/png"}}
	updated := admin.Must(update, Input(Vars{"timeZone": "America/Bogota", "evidenceLimits": limits}))
	Equal(t, updated.Get("updateOrganization.organization"),
		`{"name": "Test community", "timeZone": "America/Bogota", "allowSelfSignUp": false, "evidenceLimits": {"maxBytes": 1000}}`)
	admin.Must(update, Input(Vars{"name": "Las Palmas", "evidenceLimits": nil}))
	Equal(t, admin.Must(`{ organization { name timeZone evidenceLimits { maxBytes } } }`, nil).Get("organization"),
		`{"name": "Las Palmas", "timeZone": "America/Bogota", "evidenceLimits": {"maxBytes": 26214400}}`)
}
