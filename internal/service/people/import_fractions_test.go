package people_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const updateShare = `mutation($id: ID!, $share: Float) { updateUnit(input: {id: $id, share: $share}) { unit { share } } }`

func signAs(n *Node, name string, d Document) {
	n.T.Helper()
	found := n.Admin.Must(`query($name: String) { users(search: $name) { nodes { id } } }`, Vars{"name": name})
	n.Admin.NewToken(found.Get("users.nodes.0.id").String()).Sign(d)
}

func askByUnit(n *Node, numerator, denominator int, mustExceed bool) Document {
	n.T.Helper()
	d := n.Admin.Publish("Budget")
	quorum := Vars{"numerator": numerator, "denominator": denominator, "mustExceed": mustExceed}
	n.Admin.Ask(d, []Vars{{"role": "member"}}, Vars{"countBy": "UNIT", "quorum": quorum})
	return d
}

func expectStatus(n *Node, d Document, want string) {
	n.T.Helper()
	Equal(n.T, n.Admin.Version(d, `signingStatus`).Get("signingStatus"), `"`+want+`"`)
}

func TestFractionsAreCountedExactly(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const file = "name,unit,share\nAna,A,1/3\nBob,B,1/6\nCyd,C,0.5\n"
	Equal(t, dryRun(n.Admin, file).Get("shareSum"), `1`)
	expectImport(n.Admin, file, `[true, 3, 0, 0, []]`)

	// Rounded to six decimals, a third falls short of 1/3, and a sixth exceeds 1/6.
	third := askByUnit(n, 1, 3, false)
	signAs(n, "Ana", third)
	expectStatus(n, third, "SIGNED")
	aboveASixth := askByUnit(n, 1, 6, true)
	signAs(n, "Bob", aboveASixth)
	expectStatus(n, aboveASixth, "PENDING_SIGNING")

	// Sevenths join a request that is open: of 1 + 1/7, Bob and Dov then have 13/48.
	reached := askByUnit(n, 13, 48, false)
	notExceeded := askByUnit(n, 13, 48, true)
	signAs(n, "Bob", reached)
	signAs(n, "Bob", notExceeded)
	expectImport(n.Admin, "name,unit,share\nDov,D,1/7\n", `[true, 1, 0, 0, []]`)
	signAs(n, "Dov", reached)
	signAs(n, "Dov", notExceeded)
	expectStatus(n, reached, "SIGNED")
	expectStatus(n, notExceeded, "PENDING_SIGNING")
}

func TestThreeThirdsAreAWhole(t *testing.T) {
	t.Parallel()
	n := Start(t)
	expectImport(n.Admin, "name,unit,share\nAna,A,1/3\nBob,B,1/3\nCyd,C,1/3\n", `[true, 3, 0, 0, []]`)
	d := askByUnit(n, 2, 3, false)
	signAs(n, "Ana", d)
	expectStatus(n, d, "PENDING_SIGNING")
	signAs(n, "Bob", d)
	expectStatus(n, d, "SIGNED")
	signAs(n, "Cyd", d)
	Equal(t, n.Admin.Version(d, `signingProgress { percent }`).Get("signingProgress.percent"), `100`)
}

func TestAFractionLastsUntilTheShareIsChanged(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const file = "name,unit,share\nAna,A,1/3\nBob,B,1/99991\n"
	expectImport(n.Admin, file, `[true, 2, 0, 0, []]`)
	unit := n.Admin.Must(`{ units { nodes { id share } } }`, nil).Get("units.nodes.0")
	id := unit.Get("id").String()

	n.Admin.Must(updateShare, Vars{"id": id, "share": unit.Get("share").Float()})
	Equal(t, dryRun(n.Admin, file).Get("changes"), `[]`)
	n.Admin.Must(updateShare, Vars{"id": id, "share": 0.333333})
	Equal(t, dryRun(n.Admin, file).Get("changes.#.[before,after]"), `[["0.333333", "1/3"]]`)

	n.Admin.Fails(domain.InvalidInput, updateShare, Vars{"id": id, "share": 1e9})
	expectImport(n.Admin, "name,unit,share\nCyd,C,1/99989\n", `[false, 1, 0, 0, [[2, "share"]]]`)
}
