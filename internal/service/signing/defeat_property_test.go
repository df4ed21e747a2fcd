package signing_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// Enough people decline that the quorum is out of reach. Then an administrator does whatever they can, short of a new
// signature.
func TestWhateverManagersDoADefeatedRequestNeverBecomesSigned(t *testing.T) {
	t.Parallel()
	for i, countBy := range []string{"USER", "UNIT", "UNIT", "UNIT"} {
		t.Run(fmt.Sprint(countBy, i), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(*seed, uint64(i)))
			a := newDefeatedAssembly(t, random, countBy)
			var history []string
			for range 2 * *rounds {
				history = append(history, a.meddle())
				progress := a.n.Admin.Version(a.d, `signingProgress { status declined }`).Get("signingProgress")
				if progress.Get("status").String() != "PENDING_SIGNING" || progress.Get("declined").Int() < 3 {
					t.Fatalf("seed %d: the request is %s after %q", *seed, progress.Raw, history)
				}
			}

			// The running tally is what a count from the rows gives.
			progress := a.n.Admin.Version(a.d, `signingProgress { signed declined pending }`).Get("signingProgress")
			a.n.Admin.Must(revokeSigning, versionVars(a.d))
			counted := outcomeOf(a.n, a.d).Get(map[string]string{"USER": "signers", "UNIT": "units"}[countBy])
			count := func(answer string) int { return len(counted.Get(`#(answer=="` + answer + `")#`).Array()) }
			Equal(t, progress, fmt.Sprintf(`{"signed": %d, "declined": %d, "pending": %d}`,
				count("SIGNED"), count("DECLINED"), count("PENDING")))
		})
	}
}

type assembly struct {
	n      *Node
	random *rand.Rand
	d      Document
	users  []*Client
	units  []string
}

// newDefeatedAssembly has seven owners, who need two thirds. Three sign, three decline, and one has not answered.
func newDefeatedAssembly(t *testing.T, random *rand.Rand, countBy string) *assembly {
	n := Start(t, func(c *Config) { c.RateLimit = 0 })
	a := &assembly{n: n, random: random, users: members(n, 7)}
	for i, user := range a.users {
		a.units = append(a.units, n.Admin.NewUnit(fmt.Sprint("Flat ", i)))
		n.Admin.SetMembership(a.units[i], user, "OCCUPANT")
	}
	a.d = newRequest(n, []Vars{a.anyGroup(), {"role": "member"}}, quorum(2, 3, false), Vars{"countBy": countBy})
	for i, user := range a.users[:6] {
		if i%2 == 0 {
			user.Sign(a.d)
		} else {
			user.Must(declineToSign, versionVars(a.d))
		}
	}
	return a
}

func pick[T any](random *rand.Rand, items ...T) T { return items[random.IntN(len(items))] }

func (a *assembly) anyGroup() Vars {
	return pick(a.random, Vars{"role": "member"}, Vars{"userId": pick(a.random, a.users...).ID},
		Vars{"unitId": pick(a.random, a.units...)})
}

// meddle makes one change, which may be refused, and describes it.
func (a *assembly) meddle() string {
	const setMembership = `mutation($unit: ID!, $user: ID!, $as: UnitRelation) {
		setUnitMembership(unitId: $unit, userId: $user, relation: $as) { unit { id } } }`
	admin := a.n.Admin
	user := pick(a.random, a.users...)
	unit := pick(a.random, a.units...)

	query := updateSigners
	var variables Vars
	switch a.random.IntN(9) {
	case 0:
		variables = versionVars(a.d, Vars{"add": []Vars{a.anyGroup()}})
	case 1, 2:
		variables = versionVars(a.d, Vars{"remove": []Vars{a.anyGroup()}})
	case 3, 4, 5:
		query = setMembership
		variables = Vars{"unit": unit, "user": user.ID, "as": pick[any](a.random, "OCCUPANT", "COORDINATOR", nil)}
	case 6:
		query = updateUser
		variables = Input(Vars{"id": user.ID, "role": pick(a.random, "member", "guest"), "isActive": a.random.IntN(3) > 0})
	case 7:
		query = `mutation($id: ID!, $share: Float) { updateUnit(input: {id: $id, share: $share}) { unit { id } } }`
		variables = Vars{"id": unit, "share": pick(a.random, 0, 50)}
	default:
		a.units = append(a.units, admin.NewUnit(fmt.Sprint("Tower ", len(a.units)), Vars{"share": 100}))
		query = setMembership
		variables = Vars{"unit": a.units[len(a.units)-1], "user": user.ID, "as": "OCCUPANT"}
	}
	if answer := admin.Do(query, variables); answer.Code() != "" && answer.Code() != domain.InvalidInput {
		a.n.T.Fatalf("%v gave %s", variables, answer.Body)
	}
	return fmt.Sprint(variables)
}
