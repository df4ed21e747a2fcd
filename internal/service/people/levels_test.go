package people_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	setResource = `mutation($key: String!, $label: String!) {
		setResource(key: $key, label: $label) { resource { label isBuiltIn } } }`
	setRole        = `mutation($input: SetRoleInput!) { setRole(input: $input) { role { key } } }`
	setPermissions = `mutation($id: ID!, $permissions: [PermissionInput!]!) {
		setPermissions(userId: $id, permissions: $permissions) { user { id } } }`
	applyDefaults = `mutation($input: ApplyRoleDefaultsInput!) { applyRoleDefaults(input: $input) { users changed } }`

	guestLevels = `{"documents": "VIEW", "personal_documents": "EDIT", "signatures": "EDIT", "evidence": "VIEW"}`
)

// permissionVars is the variables of setPermissions, from resources each followed by its level.
func permissionVars(user *Client, pairs ...string) Vars {
	var permissions []Vars
	for i := 0; i < len(pairs); i += 2 {
		permissions = append(permissions, Vars{"resource": pairs[i], "level": pairs[i+1]})
	}
	return Vars{"id": user.ID, "permissions": permissions}
}

// levelsOf gives a user's levels other than BLOCK, once it has checked that there is an entry for each resource.
func levelsOf(admin *Client, userID string) gjson.Result {
	admin.T.Helper()
	got := admin.Must(`query($id: ID!) { resources { key } node(id: $id) { ... on User { permissions { resource { key } level } } } }`, Vars{"id": userID})
	Equal(admin.T, got.Get("node.permissions.#.resource"), got.Get("resources").Raw)
	levels := map[string]string{}
	for _, p := range got.Get(`node.permissions.#(level!="BLOCK")#`).Array() {
		levels[p.Get("resource.key").String()] = p.Get("level").String()
	}
	text, _ := json.Marshal(levels)
	return gjson.ParseBytes(text)
}

// expectMatrix checks a table whose rows are a resource and its level for each of the users.
func expectMatrix(t *testing.T, table string, users ...*Client) {
	t.Helper()
	for row := range strings.Lines(table) {
		cells := strings.Fields(row)
		for i, user := range users {
			level := cells[i+1]
			got := user.Must(`query($key: String!) { viewer { permissions { resource { key } level } } edit: hasPermission(resource: $key, level: EDIT)
				view: hasPermission(resource: $key, level: VIEW) block: hasPermission(resource: $key, level: BLOCK) }`, Vars{"key": cells[0]})
			Equal(t, got.Get(`[viewer.permissions.#(resource.key=="`+cells[0]+`").level,edit,view,block]`),
				fmt.Sprintf(`[%q, %t, %t, %t]`, level, level == "EDIT", level != "BLOCK", level == "BLOCK"))
		}
	}
}

func TestBuiltInMatrix(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	expectMatrix(t, `dashboard EDIT VIEW BLOCK BLOCK BLOCK
		documents          EDIT EDIT  EDIT  VIEW  BLOCK
		publishing         EDIT EDIT  BLOCK BLOCK BLOCK
		personal_documents EDIT EDIT  EDIT  EDIT  BLOCK
		signatures         EDIT EDIT  EDIT  EDIT  BLOCK
		evidence           EDIT EDIT  EDIT  VIEW  BLOCK
		people             EDIT VIEW  BLOCK BLOCK BLOCK
		audit              EDIT BLOCK BLOCK BLOCK BLOCK
		admin              EDIT BLOCK BLOCK BLOCK BLOCK`,
		admin,
		admin.NewUser("Cai", "coordinator"),
		admin.NewUser("Ana", "member"),
		admin.NewUser("Gus", "guest"),
		admin.NewUser("Nobody", ""),
	)
	Equal(t, admin.Must(`{ roles { key rank defaults { level } } }`, nil).Get("roles.#.[key,rank,defaults.#]"),
		`[["admin", 100, 9], ["coordinator", 50, 9], ["member", 20, 9], ["guest", 10, 9]]`)
	Equal(t, admin.Must(`{ view: hasPermission(resource: "unknown", level: VIEW) block: hasPermission(resource: "unknown", level: BLOCK) }`, nil),
		`{"view": false, "block": true}`)
}

func TestAnOrganizationsOwnMatrix(t *testing.T) {
	t.Parallel()
	const table = `bookings EDIT EDIT VIEW
		rates        EDIT VIEW  BLOCK
		rooms        EDIT VIEW  EDIT
		rooms.repair EDIT BLOCK EDIT
		linen        EDIT BLOCK EDIT
		keys         EDIT EDIT  VIEW
		guests       EDIT EDIT  BLOCK
		till         EDIT EDIT  BLOCK
		refunds      EDIT VIEW  BLOCK
		payroll      VIEW BLOCK BLOCK
		shifts       EDIT VIEW  VIEW
		lost_found   VIEW EDIT  EDIT
		minibar      EDIT VIEW  EDIT
		reviews      EDIT VIEW  BLOCK
		whistleblowing BLOCK EDIT EDIT
		admin        EDIT BLOCK BLOCK`
	admin := Start(t).Admin
	roles := []string{"admin", "reception", "housekeeping"}
	defaults := make([][]Vars, 3)
	users := []*Client{admin}
	for _, key := range roles[1:] {
		admin.Must(setRole, Input(Vars{"key": key, "name": key, "rank": 30}))
		users = append(users, admin.NewUser(key, key))
	}
	for row := range strings.Lines(table) {
		cells := strings.Fields(row)
		Equal(t, admin.Must(setResource, Vars{"key": cells[0], "label": "Ours"}).Get("setResource.resource"),
			fmt.Sprintf(`{"label": "Ours", "isBuiltIn": %t}`, cells[0] == "admin"))
		for i := range roles {
			defaults[i] = append(defaults[i], Vars{"resource": cells[0], "level": cells[i+1]})
		}
	}
	for i, key := range roles {
		admin.Must(setRole, Input(Vars{"key": key, "name": key, "rank": 100 - i, "defaults": defaults[i]}))
	}
	expectMatrix(t, "bookings BLOCK BLOCK BLOCK", users...)
	Equal(t, admin.Must(applyDefaults, Input(Vars{})).Get("applyRoleDefaults"), `{"users": 3, "changed": 3}`)
	Equal(t, admin.Must(applyDefaults, Input(Vars{})).Get("applyRoleDefaults"), `{"users": 3, "changed": 0}`)
	expectMatrix(t, table+"\ndocuments EDIT BLOCK BLOCK", users...)

	admin.Fails(domain.InvalidInput, setResource, Vars{"key": "a,admin", "label": "A"})
	admin.Fails(domain.InvalidInput, setResource, Vars{"key": "a", "label": " "})
	expectRefusals(admin, setRole, Vars{"key": "night", "name": "Night", "rank": 1}, []refusal{
		{domain.InvalidInput, "key", Vars{"key": ""}},
		{domain.InvalidInput, "name", Vars{"name": ""}},
		{domain.InvalidInput, "defaults", Vars{"defaults": []Vars{{"resource": "unknown", "level": "EDIT"}}}},
	})
}

func TestLevelsChangeTogetherOrNotAtAll(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	gus := admin.NewUser("Gus", "guest")
	admin.Fails(domain.InvalidInput, setPermissions, permissionVars(gus, "audit", "VIEW", "unknown", "VIEW"))
	admin.Fails(domain.InvalidInput, setPermissions, permissionVars(gus, "audit", "VIEW", "audit", "EDIT"))
	Equal(t, levelsOf(admin, gus.ID), guestLevels)

	const custom = `{"audit": "VIEW", "personal_documents": "EDIT", "signatures": "EDIT", "evidence": "VIEW"}`
	admin.Must(setPermissions, permissionVars(gus, "audit", "VIEW", "documents", "BLOCK"))
	admin.Must(updateUser, Input(Vars{"id": gus.ID, "role": "guest", "name": "Gustavo"}))
	Equal(t, levelsOf(admin, gus.ID), custom)
	admin.Must(updateUser, Input(Vars{"id": gus.ID, "role": "member"}))
	Equal(t, levelsOf(admin, gus.ID),
		`{"documents": "EDIT", "personal_documents": "EDIT", "signatures": "EDIT", "evidence": "EDIT"}`)

	admin.Must(updateUser, Input(Vars{"id": gus.ID, "role": "guest", "isActive": false}))
	Equal(t, levelsOf(admin, gus.ID), `{}`)
	admin.Fails(domain.InvalidInput, setPermissions, permissionVars(gus, "audit", "VIEW"))
	admin.Must(updateUser, Input(Vars{"id": gus.ID, "isActive": true}))
	Equal(t, levelsOf(admin, gus.ID), guestLevels)
}

func TestLevelsSetForAUserOutlastBeingInactive(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	gus := admin.NewUser("Gus", "guest")
	admin.Must(setPermissions, permissionVars(gus, "audit", "VIEW", "documents", "BLOCK"))

	// The mutation runs while Gus is inactive.
	levelsAfterReactivation := func(mutation string, variables Vars) gjson.Result {
		t.Helper()
		admin.Must(updateUser, Input(Vars{"id": gus.ID, "isActive": false}))
		admin.Must(mutation, variables)
		Equal(t, levelsOf(admin, gus.ID), `{}`)
		admin.Must(updateUser, Input(Vars{"id": gus.ID, "isActive": true}))
		return levelsOf(admin, gus.ID)
	}
	Equal(t, levelsAfterReactivation(applyDefaults, Input(Vars{})),
		`{"audit": "VIEW", "personal_documents": "EDIT", "signatures": "EDIT", "evidence": "VIEW"}`)
	Equal(t, levelsAfterReactivation(setPermissions, permissionVars(gus, "evidence", "BLOCK")),
		`{"audit": "VIEW", "personal_documents": "EDIT", "signatures": "EDIT"}`)
	Equal(t, levelsAfterReactivation(applyDefaults, Input(Vars{"overwrite": true})), guestLevels)
}

func TestApplyRoleDefaults(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	gus := admin.NewUser("Gus", "guest")
	nobody := admin.NewUser("Nobody", "")
	left := admin.NewUser("Left", "member")
	admin.Must(updateUser, Input(Vars{"id": left.ID, "isActive": false}))
	admin.Must(setPermissions, permissionVars(gus, "audit", "VIEW", "documents", "BLOCK"))
	changeDefault := func(role, resource, level string) {
		defaults := []Vars{{"resource": resource, "level": level}}
		admin.Must(setRole, Input(Vars{"key": role, "name": role, "rank": 10, "defaults": defaults}))
	}
	apply := func(input Vars, want string) {
		t.Helper()
		Equal(t, admin.Must(applyDefaults, Input(input)).Get("applyRoleDefaults.[users,changed]"), want)
	}

	changeDefault("guest", "evidence", "BLOCK")
	changeDefault("admin", "admin", "VIEW")
	admin.Fails(domain.Conflict, applyDefaults, Input(Vars{}))
	admin.Fails(domain.NotFound, applyDefaults, Input(Vars{"userIds": []string{nobody.ID, admin.OrganizationID}}))
	Equal(t, levelsOf(admin, nobody.ID), `{}`)
	changeDefault("admin", "admin", "EDIT")

	apply(Vars{"userIds": []string{}}, `[0, 0]`)
	apply(Vars{"userIds": []string{gus.ID, gus.ID}}, `[1, 1]`)
	Equal(t, levelsOf(admin, gus.ID), `{"audit": "VIEW", "personal_documents": "EDIT", "signatures": "EDIT"}`)
	apply(Vars{}, `[4, 1]`)
	Equal(t, levelsOf(admin, nobody.ID), `{"dashboard": "VIEW"}`)
	Equal(t, levelsOf(admin, left.ID), `{}`)
	apply(Vars{"overwrite": true}, `[4, 1]`)
	apply(Vars{"overwrite": true}, `[4, 0]`)
	Equal(t, levelsOf(admin, gus.ID), `{"documents": "VIEW", "personal_documents": "EDIT", "signatures": "EDIT"}`)
	Equal(t, admin.Must(`{ events(filter: {types: ["permissions.defaults_applied"]}) { nodes { data } } }`, nil).Get("events.nodes.#.data.count"),
		`[0, 1, 1, 1, 0]`)
}

func TestDefaultsReachEveryUserOrNone(t *testing.T) {
	t.Parallel()
	n := Start(t)
	nobody := n.Admin.NewUser("Nobody", "")
	damaged := n.Admin.NewUser("Damaged", "member")
	if _, err := n.Superuser().Exec(t.Context(), `delete from user_levels where user_id = $1`, damaged.ID); err != nil {
		t.Fatal(err)
	}
	n.Admin.Fails(domain.Internal, applyDefaults, Input(Vars{}))
	Equal(t, levelsOf(n.Admin, nobody.ID), `{}`)
	Equal(t, n.Admin.Must(`{ events(filter: {types: ["permissions.defaults_applied"]}) { nodes { id } } }`, nil).Get("events.nodes"),
		`[]`)
}

func TestNoWayLeadsToAnAdministratorWithASharedAddress(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	family := Vars{"email": "family@example.com"}
	left := admin.NewUser("Left", "admin", family)
	admin.Must(updateUser, Input(Vars{"id": left.ID, "isActive": false}))
	gus := admin.NewUser("Gus", "guest", family)
	admin.Fails(domain.Conflict, updateUser, Input(Vars{"id": left.ID, "isActive": true}))
	Equal(t, levelsOf(admin, left.ID), `{}`)

	defaults := []Vars{{"resource": "admin", "level": "EDIT"}}
	admin.Must(setRole, Input(Vars{"key": "guest", "name": "Guest", "rank": 10, "defaults": defaults}))
	admin.Fails(domain.Conflict, applyDefaults, Input(Vars{}))
	Equal(t, levelsOf(admin, gus.ID), guestLevels)
}
