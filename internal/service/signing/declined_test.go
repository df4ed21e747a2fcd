package signing_test

import (
	"fmt"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

// lostVote asks five people for two thirds. Two sign, and three decline.
func lostVote(n *Node, signers func(m []*Client) []Vars, changes ...Vars) (Document, []*Client) {
	n.T.Helper()
	m := members(n, 5)
	d := newRequest(n, signers(m), append(changes, quorum(2, 3, false))...)
	m[0].Sign(d)
	m[1].Sign(d)
	for _, member := range m[2:] {
		member.Must(declineToSign, versionVars(d))
	}
	return d, m
}

func byName(m []*Client) []Vars { return named(m...) }

func byRole([]*Client) []Vars { return []Vars{{"role": "member"}} }

func TestARefusalKeepsCountingHoweverItsSignerIsRemoved(t *testing.T) {
	t.Parallel()
	each := func(change Vars) func(*Node, Document, []*Client) {
		return func(n *Node, _ Document, m []*Client) {
			for _, member := range m[2:] {
				n.Admin.Must(updateUser, Input(Vars{"id": member.ID}, change))
			}
		}
	}
	routes := map[string]struct {
		signers func([]*Client) []Vars
		remove  func(*Node, Document, []*Client)
	}{
		"updateSigners": {byName, func(n *Node, d Document, m []*Client) {
			n.Admin.Must(updateSigners, versionVars(d, Vars{"remove": named(m[2:]...)}))
		}},
		"a new role":   {byRole, each(Vars{"role": "guest"})},
		"deactivation": {byName, each(Vars{"isActive": false})},
		"a roster": {byRole, func(n *Node, _ Document, _ []*Client) {
			roster := "name,email,role\n"
			for i := 2; i < 5; i++ {
				roster += fmt.Sprintf("Member %d,%s,guest\n", i, address(i))
			}
			answer := n.Admin.Must(`mutation($id: ID!) { importRoster(uploadId: $id) { updated } }`,
				Vars{"id": n.Admin.Upload("roster.csv", []byte(roster))})
			Equal(n.T, answer.Get("importRoster.updated"), "3")
		}},
	}
	for name, route := range routes {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			n := Start(t)
			d, m := lostVote(n, route.signers)
			route.remove(n, d, m)
			expectProgress(n, d, "PENDING_SIGNING", 2, 3, 5)
			Equal(t, n.Admin.Version(d, `signingRequest { changes { kind } outcome { index } }`),
				`{"signingRequest": {"changes": [], "outcome": null}}`)
		})
	}
}

func TestSomeoneWhoDeclinedAndWasRemovedMaySignAfterAll(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d, m := lostVote(n, byName)
	n.Admin.Must(updateSigners, versionVars(d, Vars{"remove": named(m[2:]...)}))
	Equal(t, m[2].Version(d, `number`), `null`)

	n.Admin.Must(updateSigners, versionVars(d, Vars{"add": named(m[2])}))
	Equal(t, m[2].Version(d, `signingRequest { viewerSigner { state } }`), `{"signingRequest": {"viewerSigner": {"state": "DECLINED"}}}`)
	m[2].Sign(d)
	m[3].Sign(d)
	expectProgress(n, d, "SIGNED", 4, 1, 5)
	Equal(t, m[3].Version(d, `number`), `{"number": 1}`)
}

func TestAUnitsRefusalOutlastsItsOccupants(t *testing.T) {
	t.Parallel()
	n := Start(t)
	var units []string
	d, m := lostVote(n, func(m []*Client) []Vars {
		for i, member := range m {
			units = append(units, n.Admin.NewUnit(fmt.Sprint("Flat ", i)))
			n.Admin.SetMembership(units[i], member, "OCCUPANT")
		}
		return byRole(m)
	}, Vars{"countBy": "UNIT"})

	for i := 2; i < 5; i++ {
		n.Admin.SetMembership(units[i], m[i], "")
	}
	expectProgress(n, d, "PENDING_SIGNING", 2, 3, 5)

	// Nor does it help to move in someone who has signed, or to give them a new unit that outweighs the rest.
	for i := 2; i < 5; i++ {
		n.Admin.SetMembership(units[i], m[0], "OCCUPANT")
	}
	expectProgress(n, d, "PENDING_SIGNING", 2, 3, 5)
	tower := n.Admin.NewUnit("Tower", Vars{"share": 100})
	n.Admin.SetMembership(tower, m[0], "OCCUPANT")
	expectProgress(n, d, "PENDING_SIGNING", 2, 3, 6)
	n.Admin.SetMembership(tower, m[0], "")

	buyer := n.Admin.NewUser("Buyer", "member")
	n.Admin.SetMembership(units[2], buyer, "OCCUPANT")
	n.Admin.SetMembership(units[3], buyer, "OCCUPANT")
	expectProgress(n, d, "PENDING_SIGNING", 2, 3, 5)
	buyer.Sign(d)
	expectProgress(n, d, "SIGNED", 4, 1, 5)

	Equal(t, n.Admin.Version(d, `signingRequest { changes { kind user { name } unit { name } } }`).Get("signingRequest.changes"), `[
		{"kind": "ADDED", "user": null, "unit": {"name": "Tower"}},
		{"kind": "REMOVED", "user": null, "unit": {"name": "Tower"}},
		{"kind": "ADDED", "user": {"name": "Buyer"}, "unit": null}]`)
	Equal(t, outcomeOf(n, d).Get(`units.#(name=="Flat 2").{weight,answer,signedBy,declinedBy}`), fmt.Sprintf(
		`{"weight": 1000000, "answer": "SIGNED", "signedBy": [%q], "declinedBy": [%q]}`, buyer.ID, m[2].ID))
}

func TestPaperOverridesARefusalOnlyWithALaterScan(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d, m := lostVote(n, byName)
	scan := func() Vars { return Vars{"uploadId": n.Admin.Upload("scan.png", samplefiles.PNG(8, 8))} }

	n.Admin.Fails(domain.Conflict, recordPaper, paperInput(n, d, m[2]))
	n.Admin.Fails(domain.Conflict, recordPaper, paperInput(n, d, m[2], scan(), Vars{"signedOn": n.Day(-1)}))
	n.Admin.Must(updateUser, Input(Vars{"id": m[3].ID, "isActive": false}))
	n.Admin.Fails(domain.InvalidInput, recordPaper, paperInput(n, d, m[3], scan()))
	expectProgress(n, d, "PENDING_SIGNING", 2, 3, 5)

	id := n.Admin.Must(recordPaper, paperInput(n, d, m[2], scan())).Get("recordPaperSignature.signature.id").String()
	expectProgress(n, d, "PENDING_SIGNING", 3, 2, 5)
	record := gjson.Parse(signature(m[2], id, `proof { record }`).Get("proof.record").String())
	Equal(t, record.Get("{recordedBy,recordedByName}"), fmt.Sprintf(`{"recordedBy": %q, "recordedByName": "Admin"}`, n.Admin.ID))

	strict := newRequest(n, named(m[0]), Vars{"requireVerifiedIdentity": true})
	n.Admin.Fails(domain.Conflict, recordPaper, paperInput(n, strict, m[0]))
	n.Admin.Must(recordPaper, paperInput(n, strict, m[0], scan()))
}
