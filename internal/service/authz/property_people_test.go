package authz_test

import (
	"maps"
	"slices"
	"strings"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// change makes one random change in the product and in the model.
func (sim *simulation) change() {
	u := pick(sim, sim.users[1:])
	switch n := sim.random.IntN(100); {
	case n < 9:
		resources := "documents documents personal_documents personal_documents publishing " + allResources
		sim.setLevel(u, pick(sim, strings.Fields(resources)), pick(sim, []string{"EDIT", "VIEW", "BLOCK"}))
	case n < 17:
		sim.join(u, pick(sim, []string{"OCCUPANT", "OCCUPANT", "COORDINATOR", ""}))
	case n < 22:
		sim.updateUser(u, pick(sim, append(sim.roleKeys(), "member", "")), true)
	case n < 24:
		sim.updateUser(u, u.role, !u.isActive)
	case n < 26:
		sim.rerank(pick(sim, []string{"board", "board", "member"}))
	case n < 28:
		sim.applyDefaults()
	case n < 31:
		sim.logStep("an hour passes")
		sim.node.Advance(time.Hour)
		sim.setLevel(sim.root.user, "dashboard", "EDIT")
	case n < 37:
		sim.createDocument()
	case n < 40:
		sim.transfer(pick(sim, sim.documents), u)
	default:
		sim.changeDocument(pick(sim, sim.documents))
	}
	sim.syncStreams()
}

func (sim *simulation) roleKeys() []string { return slices.Sorted(maps.Keys(sim.roles)) }

func (sim *simulation) setLevel(u *user, resource, level string) {
	if u.isActive {
		sim.logStep("%s gets %s on %s", u.name, level, resource)
		sim.root.client.SetLevel(&Client{ID: u.id}, resource, level)
		u.levels[resource] = level
		u.custom[resource] = level
	}
}

func (sim *simulation) join(u *user, relation string) {
	unit := pick(sim, sim.units)
	sim.logStep("%s is %q in %s", u.name, relation, unit)
	sim.root.client.SetMembership(unit, &Client{ID: u.id}, relation)
	u.units[unit] = relation
}

func (sim *simulation) updateUser(u *user, role string, isActive bool) {
	sim.logStep("%s has the role %q, active: %t", u.name, role, isActive)
	sim.root.client.Must(`mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`,
		Input(Vars{"id": u.id, "role": orNull(role), "isActive": isActive}))
	if isActive && !u.isActive {
		sim.signInAgain(u)
	}
	if role != u.role {
		clear(u.custom)
	}
	if role != u.role || isActive != u.isActive {
		u.role = role
		u.isActive = isActive
		u.levels = map[string]string{}
		maps.Copy(u.levels, sim.roles[role].defaults)
		maps.Copy(u.levels, u.custom)
	}
}

// signInAgain replaces the tokens that ended with a user's deactivation.
func (sim *simulation) signInAgain(u *user) {
	for _, s := range sim.sessions {
		if s.user != u {
			continue
		}
		s.client.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
		s.client = sim.root.client.NewToken(u.id)
		if s.sharesMailbox {
			s.client = signInBySharedMailbox(sim.t, sim.node, s.client, u.name+"@example.com")
		}
	}
}

// transfer hands a GENERAL document to an active user.
func (sim *simulation) transfer(d *document, to *user) {
	if d.subject != nil || d.isErased() || !to.isActive {
		return
	}
	sim.attempt(d, nil, "MANAGE", "", `transferDocument(id: "`+d.id+`", userId: "`+to.id+`") { __typename }`)
	d.creator = to
}

// rerank gives a role another rank, often that of another role, and a member's defaults.
func (sim *simulation) rerank(key string) {
	changed := role{pick(sim, []int{5, 10, 20, 30, 50}), sim.roles["member"].defaults}
	var defaults []Vars
	for resource, level := range changed.defaults {
		defaults = append(defaults, Vars{"resource": resource, "level": level})
	}
	sim.logStep("%s has the rank %d", key, changed.rank)
	sim.root.client.Must(`mutation($input: SetRoleInput!) { setRole(input: $input) { role { key } } }`,
		Input(Vars{"key": key, "name": key, "rank": changed.rank, "defaults": defaults}))
	sim.roles[key] = changed
}

func (sim *simulation) applyDefaults() {
	sim.logStep("everyone gets their role's defaults")
	sim.root.client.Must(`mutation { applyRoleDefaults(input: {overwrite: true}) { changed } }`, nil)
	for _, u := range sim.users {
		clear(u.custom)
		u.levels = maps.Clone(sim.roles[u.role].defaults)
		if u.role == "" {
			u.levels = levelsOf("", "dashboard")
		}
	}
}

// randomParty is of one of the kinds, which are separated by spaces.
func (sim *simulation) randomParty(kinds string) party {
	kind := pick(sim, strings.Fields(kinds))
	keys := map[string]string{
		"userId": pick(sim, sim.users[1:]).id,
		"unitId": pick(sim, sim.units),
		"role":   pick(sim, sim.roleKeys()),
	}
	return party{kind: kind, key: keys[kind]}
}

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
