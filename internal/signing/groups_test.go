package signing_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestQuorumsByHead(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 6)
	for _, c := range []struct {
		quorum Vars
		needed int
	}{{quorum(2, 3, false), 4}, {quorum(2, 3, true), 5}, {quorum(1, 2, false), 3}, {quorum(1, 2, true), 4}, {nil, 6}} {
		d := asked(n, []Vars{{"role": "member"}}, c.quorum)
		for i, member := range m {
			member.Sign(d)
			expectProgress(n, d, map[bool]string{false: "PENDING_SIGNING", true: "SIGNED"}[i+1 >= c.needed], i+1, 0, 6)
		}
	}
}

func TestWhomGroupsName(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m, guest, coordinator, unit := members(n, 2), n.Admin.NewUser("Guest", "guest"), n.Admin.NewUser("Coordinator", "coordinator"), n.Admin.NewUnit("1A")
	n.Admin.SetMembership(unit, guest, "OCCUPANT")
	n.Admin.SetMembership(unit, coordinator, "COORDINATOR")
	n.Admin.Must(updateUser, Input(Vars{"id": m[1].ID, "isActive": false}))
	for want, signers := range map[string][]Vars{
		`[["Admin", 1], ["Coordinator", 1], ["Member 0", 1]]`: {{"everyone": true}},
		`[["Member 0", 1]]`: {{"role": "member"}},
		`[["Guest", 1]]`:    {{"unitId": unit}},
		`[["Member 0", 2]]`: {{"role": "member", "step": 3}, {"userId": m[0].ID, "step": 2}},
	} {
		listed := n.Admin.Version(asked(n, signers), `signingRequest { signers { nodes { step user { name } } } }`)
		Equal(t, listed.Get("signingRequest.signers.nodes.#.[user.name,step]"), want)
	}
}

func TestSignersFollowMembership(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	d := asked(n, []Vars{{"role": "member"}})
	m[0].Sign(d)
	n.Admin.Must(updateUser, Input(Vars{"id": m[0].ID, "role": "guest"}))
	expectProgress(n, d, "PENDING_SIGNING", 1, 0, 3)
	n.Admin.Must(updateUser, Input(Vars{"id": m[1].ID, "role": "guest"}))
	expectProgress(n, d, "PENDING_SIGNING", 1, 0, 2)
	Equal(t, m[1].Version(d, `id`), `null`)

	// The administrator who reaches the quorum this way cannot see the document.
	blind := n.Admin.NewUser("Blind", "admin")
	n.Admin.SetLevel(blind, "documents", "BLOCK")
	blind.Must(updateUser, Input(Vars{"id": m[2].ID, "isActive": false}))
	expectProgress(n, d, "SIGNED", 1, 0, 1)

	newcomer := n.Admin.NewUser("Newcomer", "member")
	expectProgress(n, d, "SIGNED", 1, 0, 2)
	blind.Must(`mutation($id: ID!) { importRoster(uploadId: $id) { applied } }`, Vars{"id": blind.Upload("roster.csv", []byte("name,email\nZoe,zoe@example.com\n"))})
	newcomer.Sign(d)
	expectProgress(n, d, "SIGNED", 2, 0, 3)

	abandoned := asked(n, named(newcomer))
	n.Admin.Must(updateUser, Input(Vars{"id": newcomer.ID, "isActive": false}))
	expectProgress(n, abandoned, "PENDING_SIGNING", 0, 0, 0)
}

func TestUpdatingSigners(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	d := asked(n, named(m[0], m[1]))
	m[0].Sign(d)
	n.Admin.Must(updateSigners, on(d, Vars{"add": named(m[2]), "remove": named(m[0], m[1])}))
	expectProgress(n, d, "PENDING_SIGNING", 1, 0, 2)
	n.Admin.Must(updateSigners, on(d, Vars{"remove": named(m[2])}))
	expectProgress(n, d, "SIGNED", 1, 0, 1)
	n.Admin.Must(updateSigners, on(d, Vars{"add": named(m[1])}))
	expectProgress(n, d, "SIGNED", 1, 0, 2)
}

func TestStepsAndDeclining(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 4)
	steps := []Vars{{"userId": m[0].ID}, {"userId": m[1].ID}, {"userId": m[2].ID, "step": 5}}

	all := asked(n, steps)
	m[0].Sign(all)
	m[1].Must(declineToSign, on(all, Vars{"reason": "Too dear"}))
	m[1].Must(declineToSign, on(all, Vars{"reason": "Too dear"}))
	Equal(t, states(n.Admin, all), `["SIGNED", "DECLINED", "WAITING"]`)
	Equal(t, events(n.Admin, all, "signature.declined").Get("#.data"), `[{"userId": "`+m[1].ID+`"}]`)
	expectProgress(n, all, "PENDING_SIGNING", 1, 1, 3)
	m[1].Sign(all)
	n.Admin.Must(updateSigners, on(all, Vars{"add": named(m[3])}))
	Equal(t, states(n.Admin, all), `["SIGNED", "SIGNED", "PENDING", "PENDING"]`)
	m[2].Sign(all)

	most := asked(n, steps, quorum(2, 3, false))
	m[1].Must(declineToSign, on(most))
	Equal(t, states(n.Admin, most), `["PENDING", "DECLINED", "WAITING"]`)
	m[0].Sign(most)
	m[2].Sign(most)
	expectProgress(n, most, "SIGNED", 2, 1, 3)
	Equal(t, events(n.Admin, most, "signing.step_opened").Get("#.data.step"), `[5]`)
}

func TestCountingByUnit(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 4)
	owner, partner, neighbour, homeless := m[0], m[1], m[2], m[3]
	// In floating point, 0.1 + 0.2 is more than half of 0.6.
	flat, garage := n.Admin.NewUnit("Flat", Vars{"share": 0.1}), n.Admin.NewUnit("Garage", Vars{"share": 0.2})
	next, vacant := n.Admin.NewUnit("Next door", Vars{"share": 0.000001}), n.Admin.NewUnit("Vacant", Vars{"share": 0.299999})
	n.Admin.SetMembership(flat, owner, "OCCUPANT")
	n.Admin.SetMembership(garage, owner, "OCCUPANT")
	n.Admin.SetMembership(flat, partner, "OCCUPANT")
	n.Admin.SetMembership(next, neighbour, "OCCUPANT")
	d := asked(n, []Vars{{"role": "member"}, {"unitId": vacant}}, quorum(1, 2, true), Vars{"countBy": "UNIT"})
	n.Admin.Must(`mutation($id: ID!) { updateUnit(input: {id: $id, share: 50}) { unit { id } } }`, Vars{"id": flat})

	homeless.Sign(d)
	partner.Must(declineToSign, on(d))
	neighbour.Must(declineToSign, on(d))
	expectProgress(n, d, "PENDING_SIGNING", 0, 1, 4)
	Equal(t, signature(owner, owner.Sign(d, Vars{"unitId": flat}), `units { name }`).Get("units.#.name"), `["Flat", "Garage"]`)
	partner.Sign(d)
	n.Admin.SetMembership(garage, owner, "")
	expectProgress(n, d, "PENDING_SIGNING", 2, 1, 4)
	Equal(t, n.Admin.Version(d, `signingProgress { percent }`).Get("signingProgress.percent"), `50`)

	n.Admin.SetMembership(next, homeless, "OCCUPANT")
	expectProgress(n, d, "SIGNED", 3, 0, 4)
}
