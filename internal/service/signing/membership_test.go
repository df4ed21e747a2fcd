package signing_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

var byUnit = Vars{"countBy": "UNIT"}

func TestEveryWayOfLeavingCanReachTheQuorum(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := members(n, 1)[0]
	setRank := func(rank int) {
		n.Admin.Must(`mutation($input: SetRoleInput!) { setRole(input: $input) { role { key } } }`, Input(Vars{"key": "trial", "name": "On trial", "rank": rank}))
	}
	change := func(fields Vars) func(*Client, Document) {
		return func(user *Client, _ Document) { n.Admin.Must(updateUser, Input(Vars{"id": user.ID}, fields)) }
	}
	setRank(30)
	for _, way := range []struct {
		group Vars
		leave func(*Client, Document)
	}{
		{Vars{"role": "trial"}, change(Vars{"isActive": false})},
		{Vars{"role": "trial"}, change(Vars{"role": "guest"})},
		{Vars{"role": "trial"}, func(_ *Client, d Document) {
			n.Admin.Must(updateSigners, versionVars(d, Vars{"remove": []Vars{{"role": "trial"}}}))
		}},
		{Vars{"everyone": true}, func(*Client, Document) { setRank(1) }},
	} {
		leaver := n.Admin.NewUser("Leaver", "trial")
		d := newRequest(n, append(named(ana, n.Admin), way.group))
		ana.Sign(d)
		n.Admin.Sign(d)
		Equal(t, n.Admin.Version(d, `signingStatus`), `{"signingStatus": "PENDING_SIGNING"}`)
		way.leave(leaver, d)
		expectProgress(n, d, "SIGNED", 2, 0, 2)
	}
}

func TestLeavingTakesTheVersionAwayAlsoJustAfterItsExpiry(t *testing.T) {
	t.Parallel()
	n := Start(t)
	leaver := members(n, 1)[0]
	d := n.Admin.Publish("Permit", Vars{"expiresOn": n.Day(1)})
	n.Admin.Ask(d, []Vars{{"role": "member"}, {"userId": n.Admin.ID}})
	n.Admin.Sign(d)
	n.Advance(2 * day)
	n.Admin.Must(updateUser, Input(Vars{"id": leaver.ID, "role": "guest"}))
	Equal(t, leaver.Version(d, "id"), `null`)
	expectProgress(n, d, "PENDING_SIGNING", 1, 0, 2)
}

func TestANewUserIsAskedBeforeAndAfterTheQuorum(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := members(n, 1)[0]
	signed := newRequest(n, []Vars{{"role": "member"}})
	pending := newRequest(n, []Vars{{"role": "member"}, {"role": "guest", "step": 2}})
	ana.Sign(signed)
	ben := n.Admin.NewUser("Ben", "member")
	gus := n.Admin.NewUser("Gus", "guest")
	expectProgress(n, signed, "SIGNED", 1, 0, 2)
	expectProgress(n, pending, "PENDING_SIGNING", 0, 0, 3)
	Equal(t, events(n.Admin, pending, "signing.signers_changed").Get("#.data.count"), `[2, 3]`)

	ana.Sign(pending)
	gus.Fails(domain.InvalidTransition, SignDocument, pending.Signing())
	ben.Sign(pending)
	gus.Sign(pending)
	expectProgress(n, pending, "SIGNED", 3, 0, 3)
}

func expectShare(n *Node, d Document, want string) {
	n.T.Helper()
	Equal(n.T, n.Admin.Version(d, `signingProgress { status signed required percent }`).Get("signingProgress.[status,signed,required,percent]"), want)
}

func TestAUnitKeepsTheShareThatItHadWhenFirstAsked(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	small := n.Admin.NewUnit("Small", Vars{"share": 1})
	large := n.Admin.NewUnit("Large", Vars{"share": 3})
	later := n.Admin.NewUnit("Later")
	n.Admin.SetMembership(small, m[0], "OCCUPANT")
	n.Admin.SetMembership(large, m[1], "OCCUPANT")
	d := newRequest(n, named(m...), byUnit)
	for _, unit := range []string{small, large, later} {
		n.Admin.Must(`mutation($id: ID!) { updateUnit(input: {id: $id, share: 4}) { unit { id } } }`, Vars{"id": unit})
	}
	m[0].Sign(d)
	expectShare(n, d, `["PENDING_SIGNING", 1, 2, 25]`)
	n.Admin.SetMembership(later, m[1], "OCCUPANT")
	expectShare(n, d, `["PENDING_SIGNING", 1, 3, 12.5]`)
	n.Admin.SetMembership(large, m[1], "")
	expectShare(n, d, `["PENDING_SIGNING", 1, 2, 20]`)
	n.Admin.SetMembership(large, m[1], "OCCUPANT")
	expectShare(n, d, `["PENDING_SIGNING", 1, 3, 12.5]`)

	Equal(t, signature(m[1], m[1].Sign(d), `units { name }`).Get("units.#.name"), `["Large", "Later"]`)
	expectShare(n, d, `["SIGNED", 3, 3, 100]`)
}

func TestWhichUnitsCount(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 4)
	guest := n.Admin.NewUser("Guest", "guest")
	empty := n.Admin.NewUnit("Empty")
	home := n.Admin.NewUnit("Home")
	shared := n.Admin.NewUnit("Shared", Vars{"share": 2})
	n.Admin.SetMembership(home, m[0], "OCCUPANT")
	for _, occupant := range []*Client{m[1], m[2], guest} {
		n.Admin.SetMembership(shared, occupant, "OCCUPANT")
	}
	d := newRequest(n, []Vars{{"role": "member"}, {"unitId": empty}}, byUnit)
	m[0].Sign(d)
	Equal(t, signature(m[3], m[3].Sign(d), `units { name }`), `{"units": []}`)
	expectShare(n, d, `["PENDING_SIGNING", 1, 3, 25]`)

	// A unit that is not named counts for as long as one of its occupants is asked.
	n.Admin.SetMembership(shared, m[1], "COORDINATOR")
	expectShare(n, d, `["PENDING_SIGNING", 1, 3, 25]`)
	n.Admin.Must(updateUser, Input(Vars{"id": m[2].ID, "isActive": false}))
	expectShare(n, d, `["PENDING_SIGNING", 1, 2, 50]`)

	n.Admin.SetMembership(empty, m[3], "OCCUPANT")
	expectShare(n, d, `["SIGNED", 2, 2, 100]`)
}
