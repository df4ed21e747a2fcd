package signing_test

import (
	"slices"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

const updateUnit = `mutation($input: UpdateUnitInput!) { updateUnit(input: $input) { unit { id } } }`

var allOwners = []Vars{{"everyone": true, "ownersOnly": true}}

// building has two owners of A, one of B, a tenant of B, someone with a shed that has no share, someone in a stay,
// someone with no unit, a guest who signs for C, and an empty D.
type building struct {
	m             []*Client
	a, b, d, shed string
}

func newBuilding(n *Node) building {
	m := members(n, 7)
	made := building{m: m}
	made.a = home(n, "A", 30, m[0], m[1])
	made.b = home(n, "B", 50, m[2])
	setSignsForUnit(n.Admin, made.b, m[3], false)
	made.shed = home(n, "Shed", 0, m[4])
	n.Admin.SetMembership(n.Admin.NewUnit("Stay", Vars{"endsOn": n.Day(9), "share": 0}), m[5], "OCCUPANT")
	home(n, "C", 15, n.Admin.NewUser("Guest", "guest"))
	made.d = home(n, "D", 5)
	return made
}

func preview(c *Client, input Vars, fields string) gjson.Result {
	c.T.Helper()
	query := `query($input: RequestPreviewInput!) { requestPreview(input: $input) { ` + fields + ` } }`
	return c.Must(query, Input(input)).Get("requestPreview")
}

func TestARequestToOwnersFollowsWhoOwns(t *testing.T) {
	t.Parallel()
	n := Start(t)
	b := newBuilding(n)
	byUser := newRequest(n, allOwners)
	byUnit := newRequest(n, allOwners, Vars{"countBy": "UNIT"})
	expectAsked(n.Admin, byUser, `[["Member 0", "Member 1", "Member 2"], [3, 0, 0]]`)
	expectAsked(n.Admin, byUnit, `[["Member 0", "Member 1", "Member 2"], [2, 0, 0]]`)

	n.Admin.NewUser("Newcomer", "member")
	n.Admin.SetMembership(b.d, b.m[6], "OCCUPANT")
	setSignsForUnit(n.Admin, b.a, b.m[1], false)
	expectAsked(n.Admin, byUser, `[["Member 0", "Member 2", "Member 6"], [3, 0, 0]]`)
	expectAsked(n.Admin, byUnit, `[["Member 0", "Member 2", "Member 6"], [3, 0, 0]]`)

	// A unit keeps the share that it was asked with, and so its owners.
	n.Admin.Must(updateUnit, Input(Vars{"id": b.shed, "share": 2}))
	n.Admin.Must(updateUnit, Input(Vars{"id": b.b, "share": 0}))
	expectAsked(n.Admin, byUser, `[["Member 0", "Member 4", "Member 6"], [3, 0, 0]]`)
	expectAsked(n.Admin, byUnit, `[["Member 0", "Member 2", "Member 4", "Member 6"], [4, 0, 0]]`)

	repeated := n.Admin.NewVersion(byUser)
	expectAsked(n.Admin, repeated, `[["Member 0", "Member 4", "Member 6"], [3, 0, 0]]`)
	Equal(t, n.Admin.Version(repeated, `signingRequest { groups { everyone ownersOnly } }`).Get("signingRequest.groups"),
		`[{"everyone": true, "ownersOnly": true}]`)
	n.Admin.Fails(domain.InvalidInput, updateSigners,
		versionVars(repeated, Vars{"add": []Vars{{"unitId": b.a, "ownersOnly": true}}}))
}

func TestAPreviewNamesExactlyThoseWhomTheRequestAsks(t *testing.T) {
	t.Parallel()
	n := Start(t)
	b := newBuilding(n)
	n.Admin.NewUser("Program", "member", Vars{"isService": true})
	circles := [][]Vars{
		allOwners,
		{{"everyone": true}},
		{{"role": "guest", "ownersOnly": true}, {"role": "member"}},
		{{"unitId": b.b}, {"unitId": b.d}, {"userId": b.m[0].ID}, {"userId": b.m[6].ID}},
		{{"userId": b.m[3].ID}, Outsider("Olga", "olga@example.com"), Outsider("Someone", address(2))},
	}
	question := []Vars{Question("Paint?", Majority("HEADS", "ALL", 1, 2))}
	kinds := []struct{ previewed, asked Vars }{
		{},
		{Vars{"isVote": true}, Vars{"questions": question}},
		{
			Vars{"isVote": true, "excludedUnitIds": []string{b.a}},
			Vars{"questions": question, "excluded": []Vars{{"unitId": b.a, "reason": "Arrears"}}},
		},
	}

	for _, signers := range circles {
		for _, countBy := range []string{"USER", "UNIT"} {
			for _, kind := range kinds {
				input := Input(Vars{"signers": signers, "countBy": countBy}, kind.previewed)["input"].(Vars)
				previewed := sortedTexts(preview(n.Admin, input, `people { name }`).Get("people.#.name"))
				d := newRequest(n, signers, Vars{"countBy": countBy}, kind.asked)
				stored := n.Admin.Version(d, `signingRequest { signers { nodes { user { name } } } }`)
				asked := sortedTexts(stored.Get("signingRequest.signers.nodes.#.user.name"))
				if !slices.Equal(previewed, asked) {
					t.Errorf("%v: the preview has %v, and the request %v", input, previewed, asked)
				}
			}
		}
	}
}

func sortedTexts(list gjson.Result) []string {
	return slices.Sorted(slices.Values(collect.Map(list.Array(), gjson.Result.String)))
}

func TestAPreviewGivesWeightsAndPutsProblemsFirst(t *testing.T) {
	t.Parallel()
	n := Start(t)
	b := newBuilding(n)
	n.Admin.SetLevel(b.m[2], "signatures", "VIEW")
	signers := append(named(b.m[0], b.m[2], b.m[6]), Vars{"outsider": Vars{"name": "Olga"}})
	input := Vars{"signers": signers, "countBy": "UNIT"}
	const fields = `asked reachable weightless blocked unitsLeftOut people { name unitNames percent isBlocked }`
	Equal(t, preview(n.Admin, input, fields),
		`{"asked": 4, "reachable": 3, "weightless": 2, "blocked": 1, "unitsLeftOut": ["C", "D"], "people": [
			{"name": "Olga", "unitNames": [], "percent": 0, "isBlocked": false},
			{"name": "Member 2", "unitNames": ["B"], "percent": 62.5, "isBlocked": true},
			{"name": "Member 6", "unitNames": [], "percent": 0, "isBlocked": false},
			{"name": "Member 0", "unitNames": ["A"], "percent": 37.5, "isBlocked": false}]}`)
	Equal(t, n.Admin.Must(`{ users(search: "Olga", includeOutsiders: true) { totalCount } }`, nil),
		`{"users": {"totalCount": 0}}`)

	n.Admin.SetLevel(b.m[0], "publishing", "EDIT")
	b.m[0].Fails(domain.Forbidden, `{ requestPreview(input: {signers: [{everyone: true}]}) { asked } }`, nil)
}
