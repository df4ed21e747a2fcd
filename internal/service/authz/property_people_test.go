package authz_test

import (
	"maps"
	"slices"
	"strings"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// change makes one random change in the product and in the model.
func (w *world) change() {
	u := pick(w, w.users[1:])
	switch n := w.random.IntN(100); {
	case n < 9:
		resources := "documents documents personal_documents personal_documents " + allResources
		w.setLevel(u, pick(w, strings.Fields(resources)), pick(w, []string{"EDIT", "VIEW", "BLOCK"}))
	case n < 17:
		w.join(u, pick(w, []string{"OCCUPANT", "OCCUPANT", "COORDINATOR", ""}))
	case n < 22:
		w.updateUser(u, pick(w, append(w.roleKeys(), "member", "")), true)
	case n < 24:
		w.updateUser(u, u.role, !u.isActive)
	case n < 26:
		w.rerank(pick(w, []string{"board", "board", "member"}))
	case n < 28:
		w.applyDefaults()
	case n < 31:
		w.note("an hour passes")
		w.node.Advance(time.Hour)
		w.setLevel(w.root.user, "dashboard", "EDIT")
	case n < 37:
		w.createDocument()
	default:
		w.changeDocument(pick(w, w.documents))
	}
	w.settle()
}

func (w *world) roleKeys() []string { return slices.Sorted(maps.Keys(w.roles)) }

func (w *world) setLevel(u *user, resource, level string) {
	if u.isActive {
		w.note("%s gets %s on %s", u.name, level, resource)
		w.root.client.SetLevel(&Client{ID: u.id}, resource, level)
		u.levels[resource], u.custom[resource] = level, level
	}
}

func (w *world) join(u *user, relation string) {
	unit := pick(w, w.units)
	w.note("%s is %q in %s", u.name, relation, unit)
	w.root.client.SetMembership(unit, &Client{ID: u.id}, relation)
	u.units[unit] = relation
}

func (w *world) updateUser(u *user, role string, isActive bool) {
	w.note("%s has the role %q, active: %t", u.name, role, isActive)
	w.root.client.Must(`mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`,
		Input(Vars{"id": u.id, "role": orNull(role), "isActive": isActive}))
	if role != u.role {
		clear(u.custom)
	}
	if role != u.role || isActive != u.isActive {
		u.role, u.isActive, u.levels = role, isActive, map[string]string{}
		maps.Copy(u.levels, w.roles[role].defaults)
		maps.Copy(u.levels, u.custom)
	}
}

// rerank gives a role another rank, often that of another role, and a member's defaults.
func (w *world) rerank(key string) {
	changed := role{pick(w, []int{5, 10, 20, 30, 50}), w.roles["member"].defaults}
	var defaults []Vars
	for resource, level := range changed.defaults {
		defaults = append(defaults, Vars{"resource": resource, "level": level})
	}
	w.note("%s has the rank %d", key, changed.rank)
	w.root.client.Must(`mutation($input: SetRoleInput!) { setRole(input: $input) { role { key } } }`,
		Input(Vars{"key": key, "name": key, "rank": changed.rank, "defaults": defaults}))
	w.roles[key] = changed
}

func (w *world) applyDefaults() {
	w.note("everyone gets their role's defaults")
	w.root.client.Must(`mutation { applyRoleDefaults(input: {overwrite: true}) { changed } }`, nil)
	for _, u := range w.users {
		clear(u.custom)
		if u.levels = maps.Clone(w.roles[u.role].defaults); u.role == "" {
			u.levels = levelsOf("", "dashboard")
		}
	}
}

// randomParty is of one of the kinds, which are separated by spaces.
func (w *world) randomParty(kinds string) party {
	kind := pick(w, strings.Fields(kinds))
	return party{kind, map[string]string{"userId": pick(w, w.users[1:]).id, "unitId": pick(w, w.units), "role": pick(w, w.roleKeys())}[kind]}
}

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
