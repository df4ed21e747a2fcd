package signing_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

var (
	seed   = flag.Uint64("seed", 1, "the seed of the concurrent property test")
	rounds = flag.Int("rounds", 40, "its rounds for each kind of request")
)

// Each round sends a few actions at once, to two nodes. Their answers, the counts, the status, the signers and the
// events must then be what the model gives for some order of those actions.
func TestConcurrentSigningAgreesWithAModel(t *testing.T) {
	t.Parallel()
	for i, rules := range []terms{{false, 1, 1, false}, {false, 2, 3, false}, {true, 1, 1, false}, {true, 1, 2, true}} {
		t.Run(fmt.Sprintf("%+v", rules), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(*seed, uint64(i)))
			w, first := newWorld(t, rules)
			candidates := []model{first}
			for round := range *rounds {
				actions := chooseActions(random)
				seen := w.play(actions)
				explaining := map[model]bool{}
				for _, m := range candidates {
					explain(m, actions, seen.succeeded, nil, seen, explaining)
				}
				if len(explaining) == 0 {
					t.Fatalf("seed %d, round %d: no order of %+v\nleads from %+v\nto %+v", *seed, round, actions, candidates,
						seen)
				}
				candidates = slices.Collect(maps.Keys(explaining))
			}
		})
	}
}

func chooseActions(random *rand.Rand) (actions []action) {
	kinds := []string{"sign", "sign", "double click", "decline", "decline", "paper", "join", "join", "leave", "leave"}
	for len(actions) < 4 {
		a := action{kind: kinds[random.IntN(len(kinds))], user: random.IntN(modelUsers), unit: random.IntN(modelUnits)}
		switch {
		case a.kind == "double click":
			a.kind = "sign"
			actions = append(actions, a, a)
		case a.user > 0 || (a.kind != "join" && a.kind != "leave"):
			actions = append(actions, a)
		}
	}
	if random.IntN(8) == 0 {
		actions = append(actions, action{kind: "issue"})
	}
	return actions
}

type outcome struct {
	succeeded         []bool
	current, replaced shown
	logged            []string
}

// explain tries every order of the actions, and collects the models that end as was seen.
func explain(m model, actions []action, succeeded []bool, logged []string, seen outcome, explaining map[model]bool) {
	if len(actions) == 0 && m.show(m.current) == seen.current && m.show(m.replaced) == seen.replaced &&
		slices.Equal(slices.Sorted(slices.Values(logged)), seen.logged) {
		m.replaced = modelVersion{}
		explaining[m] = true
	}
	for i, a := range actions {
		next := m
		if succeeds, more := next.apply(a); succeeds == succeeded[i] {
			otherActions := slices.Concat(actions[:i], actions[i+1:])
			otherResults := slices.Concat(succeeded[:i], succeeded[i+1:])
			explain(next, otherActions, otherResults, slices.Concat(logged, more), seen, explaining)
		}
	}
}

// world is the real counterpart of a model.
type world struct {
	nodes  []*Node
	users  []*Client
	units  []string
	d      Document
	cursor string
}

func newWorld(t *testing.T, rules terms) (*world, model) {
	n := Start(t, func(c *Config) { c.RateLimit = 0 })
	w := &world{nodes: []*Node{n, n.StartAnother()}, users: members(n, modelUsers)}
	m := model{terms: rules}
	for unit, share := range modelShares {
		w.units = append(w.units, n.Admin.NewUnit(fmt.Sprint("Unit ", unit), Vars{"share": share}))
	}
	for user, unit := range []int{2, 0, 0, 1} {
		n.Admin.SetMembership(w.units[unit], w.users[user], "OCCUPANT")
		m.occupies[user][unit] = true
	}
	w.d = n.Admin.Publish("Minutes", Vars{"isPublic": true})
	n.Admin.Ask(w.d, []Vars{{"userId": w.users[0].ID}, {"unitId": w.units[0]}, {"unitId": w.units[1], "step": 2}},
		quorum(rules.numerator, rules.denominator, rules.mustExceed),
		Vars{"countBy": map[bool]string{false: "USER", true: "UNIT"}[rules.isByUnit]})
	w.newEvents()
	m.current = modelVersion{status: "PENDING_SIGNING", openStep: 1}
	m.settle()
	return w, m
}

func (w *world) send(n *Node, a action) Response {
	user := w.users[a.user].On(n)
	switch a.kind {
	case "sign":
		return user.Do(SignDocument, w.d.Signing())
	case "decline":
		return user.Do(declineToSign, versionVars(w.d))
	case "paper":
		return n.Admin.Do(recordPaper, paperInput(n, w.d, user))
	case "issue":
		return n.Admin.Do(CreateVersion, Input(Vars{"documentId": w.d.ID}))
	default:
		return n.Admin.Do(`mutation($unit: ID!, $user: ID!, $as: UnitRelation) { setUnitMembership(unitId: $unit, userId: $user, relation: $as) { unit { id } } }`,
			Vars{"unit": w.units[a.unit], "user": user.ID, "as": Vars{"join": "OCCUPANT"}[a.kind]})
	}
}

func (w *world) play(actions []action) (seen outcome) {
	answers := make([]Response, len(actions))
	var sending sync.WaitGroup
	for i, a := range actions {
		sending.Go(func() { answers[i] = w.send(w.nodes[i%2], a) })
	}
	sending.Wait()
	for i, answer := range answers {
		expected := []domain.ErrorCode{"", domain.Forbidden, domain.InvalidTransition, domain.Conflict}
		if !slices.Contains(expected, answer.Code()) || answer.Status != 200 {
			w.nodes[0].T.Fatalf("%+v gave %d %s", actions[i], answer.Status, answer.Body)
		}
		seen.succeeded = append(seen.succeeded, answer.Code() == "")
		if issued := answer.Get("data.createVersion.version.id"); issued.Exists() {
			seen.replaced = w.show()
			w.d.VersionID = issued.String()
		}
	}
	seen.current = w.show()
	seen.logged = w.newEvents()
	return seen
}

func (w *world) userNumber(id string) int {
	return slices.IndexFunc(w.users, func(user *Client) bool { return user.ID == id })
}

func (w *world) show() shown {
	v := w.nodes[0].Admin.Version(w.d, `signingStatus signingProgress { signed declined pending }
		signingRequest { signers { nodes { state user { id } signature { id } } } }`)
	count := func(name string) int { return int(v.Get("signingProgress." + name).Int()) }
	s := shown{status: v.Get("signingStatus").String(), signed: count("signed"), declined: count("declined"),
		pending: count("pending")}
	for _, signer := range v.Get("signingRequest.signers.nodes").Array() {
		state := signer.Get("state").String()
		s.users[w.userNumber(signer.Get("user.id").String())] = state
		if (state == "SIGNED") != signer.Get("signature").IsObject() {
			w.nodes[0].T.Fatalf("a signer's state and signature disagree: %s", signer.Raw)
		}
	}
	return s
}

func (w *world) newEvents() (logged []string) {
	page := w.nodes[0].Admin.Must(`query($after: String) { events(first: 100, after: $after) { nodes { cursor type data } } }`, Vars{"after": optional.NilIfZero(w.cursor)})
	for _, e := range page.Get("events.nodes").Array() {
		w.cursor = e.Get("cursor").String()
		switch kind := e.Get("type").String(); kind {
		case domain.SignatureCaptured, domain.SignatureDeclined:
			logged = append(logged, fmt.Sprint(kind, " ", w.userNumber(e.Get("data.userId").String())))
		case domain.SigningStatusChanged:
			logged = append(logged, e.Get("data.status").String())
		case domain.SigningStepOpened:
			logged = append(logged, kind)
		}
	}
	slices.Sort(logged)
	return logged
}
