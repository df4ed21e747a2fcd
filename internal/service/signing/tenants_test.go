package signing_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func setSignsForUnit(admin *Client, unit string, user *Client, signs bool) {
	admin.T.Helper()
	admin.Must(`mutation($unit: ID!, $user: ID!, $signs: Boolean) {
		setUnitMembership(unitId: $unit, userId: $user, relation: OCCUPANT, signsForUnit: $signs) { unit { id } } }`,
		Vars{"unit": unit, "user": user.ID, "signs": signs})
}

// expectAsked compares the signers' names, and the required, signed and declined counts.
func expectAsked(admin *Client, d Document, want string) {
	admin.T.Helper()
	version := admin.Version(d, `signingRequest { signers { nodes { user { name } } } }
		signingProgress { required signed declined }`)
	Equal(admin.T, version.Get(`[signingRequest.signers.nodes.#.user.name,signingProgress.[required,signed,declined]]`), want)
}

func TestCountingByUnitATenantIsNotAskedAndStillGetsDocuments(t *testing.T) {
	t.Parallel()
	n := Start(t)
	flat := n.Admin.NewUnit("Flat")
	let := n.Admin.NewUnit("Let")
	olga := n.Admin.NewUser("Olga", "member")
	tom := n.Admin.NewUser("Tom", "member")
	una := n.Admin.NewUser("Una", "member")
	n.Admin.SetMembership(flat, olga, "OCCUPANT")
	setSignsForUnit(n.Admin, flat, tom, false)
	setSignsForUnit(n.Admin, let, una, false)
	byUnit := Vars{"countBy": "UNIT"}

	for _, group := range []Vars{{"unitId": flat}, {"role": "member"}} {
		d := n.Admin.Publish("Budget")
		n.Admin.Grant(d, Vars{"unitId": flat})
		n.Admin.Ask(d, []Vars{group}, byUnit)
		expectAsked(n.Admin, d, `[["Olga"], [1, 0, 0]]`)
		Equal(t, tom.Document(d, `title`), `{"title": "Budget"}`)
		tom.Fails(domain.Forbidden, SignDocument, d.Signing())

		// Another change to a tenant does not bring them in.
		n.Admin.SetMembership(let, tom, "COORDINATOR")
		n.Admin.SetMembership(let, tom, "")
		expectAsked(n.Admin, d, `[["Olga"], [1, 0, 0]]`)
	}

	named := n.Admin.Publish("Witnessed")
	n.Admin.Ask(named, []Vars{{"unitId": flat}, {"userId": tom.ID}, {"userId": una.ID}}, byUnit)
	tom.Sign(named)
	expectAsked(n.Admin, named, `[["Olga", "Tom", "Una"], [1, 0, 0]]`)

	rules := n.Admin.Publish("House rules")
	n.Admin.Ask(rules, []Vars{{"unitId": flat}})
	tom.Fails(domain.InvalidInput, SignDocument, rules.Signing(Vars{"unitId": flat}))
	tom.Sign(rules)
	expectAsked(n.Admin, rules, `[["Olga", "Tom"], [2, 1, 0]]`)
}

func TestOpenRequestsFollowWhoSignsForAUnit(t *testing.T) {
	t.Parallel()
	n := Start(t)
	a := n.Admin.NewUnit("A")
	b := n.Admin.NewUnit("B")
	olga := n.Admin.NewUser("Olga", "member")
	tom := n.Admin.NewUser("Tom", "member")
	n.Admin.SetMembership(a, olga, "OCCUPANT")
	n.Admin.SetMembership(b, tom, "OCCUPANT")
	d := n.Admin.Publish("Budget")
	n.Admin.Ask(d, []Vars{{"role": "member"}}, Vars{"countBy": "UNIT"})

	setSignsForUnit(n.Admin, b, tom, false)
	expectAsked(n.Admin, d, `[["Olga"], [1, 0, 0]]`)
	n.Admin.SetMembership(b, tom, "OCCUPANT")
	Equal(t, tom.Must(`{ viewer { memberships { signsForUnit } } }`, nil).Get("viewer.memberships"),
		`[{"signsForUnit": false}]`)
	setSignsForUnit(n.Admin, b, tom, true)
	expectAsked(n.Admin, d, `[["Olga", "Tom"], [2, 0, 0]]`)

	// The owner of one unit signs nothing away for another that he rents.
	setSignsForUnit(n.Admin, a, tom, false)
	tom.Sign(d)
	expectAsked(n.Admin, d, `[["Olga", "Tom"], [2, 1, 0]]`)

	olga.Must(declineToSign, versionVars(d))
	setSignsForUnit(n.Admin, a, olga, false)
	expectAsked(n.Admin, d, `[["Olga", "Tom"], [2, 1, 1]]`)
}
