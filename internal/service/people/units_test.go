package people_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	createUnit = `mutation($input: CreateUnitInput!) { createUnit(input: $input) { unit { name share endsOn } } }`
	updateUnit = `mutation($input: UpdateUnitInput!) { updateUnit(input: $input) { unit { name share endsOn } } }`
)

func TestUnits(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	Equal(t, admin.Must(createUnit, Input(Vars{"name": " Ático "})).Get("createUnit.unit"),
		`{"name": "Ático", "share": 1, "endsOn": null}`)
	stay := admin.NewUnit("Stay", Vars{"share": 0.123456, "endsOn": "2031-03-25"})
	refusals := []refusal{
		{domain.Conflict, "name", Vars{"name": "Ático"}},
		{domain.InvalidInput, "name", Vars{"name": ""}},
		{domain.InvalidInput, "share", Vars{"share": -1}},
		{domain.InvalidInput, "share", Vars{"share": 1e300}},
		{domain.InvalidInput, "endsOn", Vars{"endsOn": "2031-02-30"}},
	}
	expectRefusals(admin, createUnit, Vars{"name": "Flat"}, refusals)
	refusals = append(refusals, refusal{domain.InvalidInput, "share", Vars{"share": nil}})
	expectRefusals(admin, updateUnit, Vars{"id": stay}, refusals)

	Equal(t, admin.Must(`{ units { totalCount nodes { name share endsOn } } found: units(search: "ATI") { totalCount nodes { name } } }`, nil), `{
		"units": {"totalCount": 2, "nodes": [{"name": "Ático", "share": 1, "endsOn": null},
			{"name": "Stay", "share": 0.123456, "endsOn": "2031-03-25"}]},
		"found": {"totalCount": 1, "nodes": [{"name": "Ático"}]}}`)
	Equal(t, admin.Must(updateUnit, Input(Vars{"id": stay, "share": 0, "endsOn": nil})).Get("updateUnit.unit"),
		`{"name": "Stay", "share": 0, "endsOn": null}`)

	for _, step := range []struct {
		relation string
		want     string
	}{
		{"OCCUPANT", `["OCCUPANT"]`},
		{"OCCUPANT", `["OCCUPANT"]`},
		{"COORDINATOR", `["COORDINATOR"]`},
		{"", `[]`},
		{"", `[]`},
	} {
		admin.SetMembership(stay, admin, step.relation)
		Equal(t, admin.Must(`{ viewer { memberships { relation } } }`, nil).Get("viewer.memberships.#.relation"), step.want)
	}
	Equal(t, admin.Must(`{ events(filter: {types: ["membership.changed"]}) { nodes { id } } }`, nil).Get("events.nodes.#"),
		`3`)
}
