package signing_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// meeting is a vote as plain Go. It keeps only who owns what and who voted how, and counts afresh each time.
type meeting struct {
	isByUnit bool
	people   []*Client
	units    []*flat
	ballots  []castBallot
}

type flat struct {
	id     string
	share  int64 // in quarters
	owners []int
	// head names the owners at the opening.
	head       string
	isExcluded bool
}

type castBallot struct {
	voter   int
	units   []*flat
	choices []string
}

var (
	choiceNames = []string{"FOR", "FOR", "AGAINST", "ABSTAIN"}
	measures    = []string{"HEADS", "UNITS", "SHARES"}
	bases       = []string{"ALL", "PRESENT", "VOTING"}
)

// seats is the roll: the units, or one made up for each person.
func (a *meeting) seats() []*flat {
	return slices.DeleteFunc(slices.Clone(a.units), func(f *flat) bool { return f.isExcluded })
}

func (a *meeting) openSeatsOf(voter int) []*flat {
	return slices.DeleteFunc(a.seats(), func(f *flat) bool {
		hasVoted := slices.ContainsFunc(a.ballots, func(b castBallot) bool { return slices.Contains(b.units, f) })
		return hasVoted || !slices.Contains(f.owners, voter)
	})
}

// sum gives heads, units and quarters of the seats whose ballot made one of these choices, or with none of all.
func (a *meeting) sum(question int, choices ...string) (sum [3]int64) {
	ballots := a.ballots
	if len(choices) == 0 {
		ballots = []castBallot{{units: a.seats()}}
	}
	heads := map[string]bool{}
	for _, ballot := range ballots {
		counts := len(choices) == 0 || slices.Contains(choices, ballot.choices[question])
		for _, f := range ballot.units {
			if counts && !heads[f.head] {
				sum[0]++
			}
			heads[f.head] = true
			if counts {
				sum[1]++
				sum[2] += f.share
			}
		}
	}
	return sum
}

func (a *meeting) outcome(question int, majorities []Vars) string {
	present := a.sum(question, "FOR", "AGAINST", "ABSTAIN")
	if present[2]*2 < a.sum(question)[2] {
		return "NO_QUORUM"
	}
	for _, m := range majorities {
		measure := slices.Index(measures, m["of"].(string))
		base := map[string][3]int64{
			"ALL": a.sum(question), "PRESENT": present, "VOTING": a.sum(question, "FOR", "AGAINST"),
		}[m["among"].(string)][measure]
		have := a.sum(question, "FOR")[measure] * int64(m["denominator"].(int))
		need := base * int64(m["numerator"].(int))
		isShort := have < need || (have == need && m["mustExceed"] == true)
		if base == 0 || isShort {
			return "FAILED"
		}
	}
	return "PASSED"
}

func (a *meeting) expect(n *Node, d Document, asked []Vars, isClosed bool) {
	n.T.Helper()
	tally := func(sum [3]int64) string {
		return fmt.Sprintf(`{"heads": %d, "units": %d, "share": %v}`, sum[0], sum[1], float64(sum[2])/4)
	}
	var want []string
	for i, question := range asked {
		outcome := "OPEN"
		if isClosed {
			outcome = a.outcome(i, question["majorities"].([]Vars))
		}
		want = append(want, fmt.Sprintf(`{"outcome": %q, "for": %s, "against": %s, "abstain": %s, "entitled": %s}`, outcome,
			tally(a.sum(i, "FOR")), tally(a.sum(i, "AGAINST")), tally(a.sum(i, "ABSTAIN")), tally(a.sum(i))))
	}
	got := n.Admin.Version(d, `signingProgress { results { `+tallyFields+` } }`).Get("signingProgress.results")
	Equal(n.T, got, "["+strings.Join(want, ",")+"]")
}

func newMeeting(n *Node, random *rand.Rand, isByUnit bool) (a *meeting, excluded []Vars) {
	a = &meeting{isByUnit: isByUnit, people: members(n, 6)}
	if !isByUnit {
		for i := range a.people {
			a.units = append(a.units, &flat{share: 4, owners: []int{i}, head: fmt.Sprint(i)})
		}
		return a, []Vars{}
	}

	excluded = []Vars{}
	for i := range 9 {
		f := &flat{share: []int64{0, 1, 4, 4, 10, 57}[random.IntN(6)], owners: random.Perm(6)[:1+random.IntN(3)/2]}
		f.isExcluded = i > 0 && random.IntN(8) == 0
		if i == 0 {
			f.share = 3
		}
		slices.Sort(f.owners)
		f.head = fmt.Sprint(f.owners)
		f.id = home(n, fmt.Sprint("Flat ", i), float64(f.share)/4,
			collect.Map(f.owners, func(o int) *Client { return a.people[o] })...)
		if f.isExcluded {
			excluded = append(excluded, Vars{"unitId": f.id, "reason": "Arrears"})
		}
		a.units = append(a.units, f)
	}
	return a, excluded
}

// sell also changes the share, which the roll must not follow.
func (a *meeting) sell(n *Node, f *flat, buyer int) {
	for _, seller := range f.owners {
		n.Admin.SetMembership(f.id, a.people[seller], "")
	}
	n.Admin.SetMembership(f.id, a.people[buyer], "OCCUPANT")
	n.Admin.Must(`mutation($id: ID!) { updateUnit(input: {id: $id, share: 99}) { __typename } }`, Vars{"id": f.id})
	f.owners = []int{buyer}
}

// vote casts a ballot in the app, on paper or by proxy. Whether it counts is the model's to say.
func (a *meeting) vote(n *Node, random *rand.Rand, d Document, voter int, choices []string) {
	var response Response
	switch person := a.people[voter]; random.IntN(3) {
	case 0:
		response = person.Do(SignDocument, d.Signing(Votes(choices...)))
	case 1:
		response = n.Admin.Do(recordPaper, paperInput(n, d, person, Votes(choices...)))
	default:
		holder := a.people[(voter+1+random.IntN(5))%6]
		response = holder.Do(SignDocument, d.Signing(Votes(choices...), by(person.Appoint(holder))))
	}

	seats := a.openSeatsOf(voter)
	hasVoted := slices.ContainsFunc(a.ballots, func(b castBallot) bool { return b.voter == voter })
	switch code := response.Code(); {
	case len(seats) > 0 && code == "":
		a.ballots = append(a.ballots, castBallot{voter: voter, units: seats, choices: choices})
	case len(seats) > 0, code == domain.Internal, code == "" && !hasVoted:
		n.T.Fatalf("with %d units to vote for, a ballot gave %s", len(seats), response.Body)
	}
}

func TestTalliesAgreeWithANaiveRecount(t *testing.T) {
	t.Parallel()
	node := Start(t)
	seen := map[string]int{}
	for seed := range 14 {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			n := *node
			n.T = t
			n.Admin = n.NewOrganization("Owners")
			random := rand.New(rand.NewPCG(uint64(seed), 21))
			a, excluded := newMeeting(&n, random, seed%4 > 0)

			var asked []Vars
			for range 4 {
				var majorities []Vars
				for range 1 + random.IntN(2) {
					fraction := [][2]int{{1, 3}, {1, 2}, {1, 2}, {3, 5}, {1, 1}}[random.IntN(5)]
					m := Majority(measures[random.IntN(3)], bases[random.IntN(3)], fraction[0], fraction[1])
					m["mustExceed"] = fraction[1] > 1 && random.IntN(2) == 0
					majorities = append(majorities, m)
				}
				asked = append(asked, Question("Why not?", majorities...))
			}
			countBy := map[bool]string{true: "UNIT", false: "USER"}[a.isByUnit]
			d := newRequest(&n, []Vars{{"role": "member"}}, quorum(1, 2, false), questions(asked...),
				Vars{"countBy": countBy, "excluded": excluded})

			haveAllVoted := func() bool { return a.sum(0, choiceNames...)[1] == a.sum(0)[1] }
			for step := 2 + seed; step > 0 && !haveAllVoted(); step-- {
				if a.isByUnit && random.IntN(3) == 0 {
					a.sell(&n, a.units[random.IntN(len(a.units))], random.IntN(6))
				}
				choices := collect.Map(asked, func(Vars) string { return choiceNames[random.IntN(4)] })
				a.vote(&n, random, d, random.IntN(6), choices)
				a.expect(&n, d, asked, haveAllVoted())
			}

			n.Admin.Must(CloseVote, versionVars(d))
			a.expect(&n, d, asked, true)
			outcome := verifiedCertificate(&n, d).Outcome
			seen[string(outcome.Cause)]++
			for _, question := range outcome.Vote.Questions {
				seen[question.Outcome]++
			}
		})
	}
	for _, kind := range []string{"PASSED", "FAILED", "NO_QUORUM", "CLOSED", "ALL_VOTED"} {
		if seen[kind] == 0 {
			t.Errorf("no seed led to %s: %v", kind, seen)
		}
	}
}
