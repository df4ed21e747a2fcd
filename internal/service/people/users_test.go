package people_test

import (
	"strings"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	createUser = `mutation($input: CreateUserInput!) {
		createUser(input: $input) { user { id name email externalId locale role { key } } } }`
	updateUser = `mutation($input: UpdateUserInput!) {
		updateUser(input: $input) { user { name email externalId locale isActive role { key } } } }`
)

func TestUsersAreCleanedAndChecked(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	ana := admin.Must(createUser, Input(Vars{
		"name":       " Ana ",
		"email":      " Ana@Example.com ",
		"externalId": "A-1",
		"role":       "guest",
		"locale":     "es-CO",
	})).Get("createUser.user")
	Equal(t, ana.Get("[name,email,externalId,locale,role.key]"), `["Ana", "Ana@Example.com", "A-1", "es-CO", "guest"]`)
	ben := admin.NewUser("Ben", "member", Vars{"email": "ana@example.com", "externalId": "B-1", "locale": "es"})
	refusals := []refusal{
		{domain.InvalidInput, "name", Vars{"name": " \u200b"}},
		{domain.InvalidInput, "name", Vars{"name": "A\x00"}},
		{domain.LimitExceeded, "name", Vars{"name": strings.Repeat("n", 501)}},
		{domain.InvalidInput, "email", Vars{"email": "Ana <ana@example.com>"}},
		{domain.InvalidInput, "email", Vars{"email": "ana@example.com\r\nBcc: eva@example.com"}},
		{domain.InvalidInput, "locale", Vars{"locale": "not a language"}},
		{domain.InvalidInput, "role", Vars{"role": "nobody"}},
		{domain.Conflict, "externalId", Vars{"externalId": "A-1"}},
		{domain.Conflict, "email", Vars{"email": "ADMIN@example.com "}},
	}
	expectRefusals(admin, createUser, Vars{"name": "Eva"}, refusals)
	expectRefusals(admin, updateUser, Vars{"id": ben.ID}, append(refusals,
		refusal{domain.InvalidInput, "name", Vars{"name": nil}},
		refusal{domain.InvalidInput, "isActive", Vars{"isActive": nil}},
		refusal{domain.Conflict, "email", Vars{"role": "admin"}},
		refusal{domain.NotFound, "id", Vars{"id": admin.OrganizationID}}))
	admin.Fails(domain.Conflict, setPermissions, permissionVars(ben, "admin", "EDIT"))
	Equal(t, admin.Must(`{ users { totalCount } }`, nil), `{"users": {"totalCount": 3}}`)

	cleared := Vars{"id": ben.ID, "email": nil, "externalId": nil, "role": nil, "locale": nil}
	Equal(t, admin.Must(updateUser, Input(cleared)).Get("updateUser.user"),
		`{"name": "Ben", "email": null, "externalId": null, "locale": "en", "isActive": true, "role": null}`)

	var widest strings.Builder
	for i := range 500 {
		widest.WriteRune(rune(0x20000 + i*79))
	}
	admin.NewUser(widest.String(), "", Vars{"externalId": widest.String()})
	admin.NewUnit(widest.String())
}

func TestOnlyAnAdministratorGivesRights(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	clerk := admin.NewUser("Clerk", "coordinator")
	unit := admin.NewUnit("Flat 1")
	clerk.Fails(domain.Forbidden, createUser, Input(Vars{"name": "Eva"}))
	admin.SetLevel(clerk, "people", "EDIT")
	admin.SetLevel(clerk, "admin", "VIEW")

	created := clerk.Must(createUser, Input(Vars{"name": "Eva", "email": "eva@example.com"}))
	eva := created.Get("createUser.user.id").String()
	Equal(t, levelsOf(admin, eva), `{}`)
	clerk.Must(updateUser, Input(Vars{"id": eva, "name": "Eva Ruiz", "locale": "es"}))
	clerk.Must(updateUnit, Input(Vars{"id": clerk.NewUnit("Flat 2"), "name": "Flat 3"}))
	for mutation, inputs := range map[string][]Vars{
		createUser: {{"name": "Ben", "role": "guest"}, {"name": "Ben", "externalId": "B"}},
		updateUser: {
			{"id": clerk.ID, "role": "admin"},
			{"id": admin.ID, "email": "clerk@example.com"},
			{"id": eva, "externalId": "E"},
			{"id": eva, "isActive": false},
		},
		updateUnit:    {{"id": unit, "share": 5}, {"id": unit, "endsOn": "2020-01-01"}},
		setRole:       {{"key": "coordinator", "name": "Coordinator", "rank": 200}},
		applyDefaults: {{}},
		`mutation($input: CreateAccessTokenInput!) { createAccessToken(input: $input) { secret } }`: {{"userId": admin.ID}},
	} {
		for _, input := range inputs {
			clerk.Fails(domain.Forbidden, mutation, Input(input))
		}
	}
	clerk.Fails(domain.Forbidden, setPermissions, permissionVars(clerk, "admin", "EDIT"))
	clerk.Fails(domain.Forbidden, `mutation($unit: ID!, $user: ID!) { setUnitMembership(unitId: $unit, userId: $user, relation: COORDINATOR) { __typename } }`,
		Vars{"unit": unit, "user": clerk.ID})
}

func TestTheLastAdministratorStays(t *testing.T) {
	t.Parallel()
	n := Start(t)
	admin := n.Admin
	admin.Must(updateUser, Input(Vars{"id": admin.NewUser("Left", "admin").ID, "isActive": false}))
	expectRefusals(admin, updateUser, Vars{"id": admin.ID}, []refusal{
		{domain.Conflict, "", Vars{"isActive": false}},
		{domain.Conflict, "", Vars{"role": "member"}},
		{domain.Conflict, "", Vars{"role": nil}},
	})
	admin.Fails(domain.Conflict, setPermissions, permissionVars(admin, "admin", "VIEW"))

	for range 5 {
		// A token that the other had issued would end with their resigning.
		pair := []*Client{admin, n.OperatorToken(admin.NewUser("Next", "admin"))}
		var resigning sync.WaitGroup
		var codes [2]domain.ErrorCode
		for i, c := range pair {
			resigning.Go(func() { codes[i] = c.Do(setPermissions, permissionVars(c, "admin", "BLOCK")).Code() })
		}
		resigning.Wait()
		// One succeeds, and so has no code.
		if codes[0]+codes[1] != domain.Conflict {
			t.Fatalf("two administrators who resign together got %q", codes)
		}
		if codes[0] == "" {
			admin = pair[1]
		}
	}

	next := admin.NewUser("Next", "admin")
	both := next.Do(`mutation($id: ID!) { updateUser(input: {id: $id, role: "member"}) { __typename } setResource(key: "a", label: "A") { __typename } }`, Vars{"id": next.ID})
	Equal(t, both.Get("[data,errors.#.extensions.code]"),
		`[{"updateUser": {"__typename": "UserPayload"}, "setResource": null}, ["FORBIDDEN"]]`)
}

func TestWhoSeesWhatOfAUser(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	author := admin.NewUser("Author", "coordinator", Vars{"email": "author@example.com", "externalId": "A"})
	unit := admin.NewUnit("Flat 1")
	ana := admin.NewUser("Ana", "member", Vars{"email": "ana@example.com"})
	admin.SetMembership(unit, author, "OCCUPANT")
	const lookUp = `query($id: ID!) {
		node(id: $id) { ... on User { name email externalId memberships { relation } permissions { level } } ... on Unit { name members { totalCount } } } }`
	Equal(t, ana.Must(lookUp, Vars{"id": author.ID}), `{"node": null}`)
	Equal(t, ana.Must(lookUp, Vars{"id": unit}), `{"node": null}`)

	author.Publish("Minutes", Vars{"isPublic": true})
	admin.SetMembership(unit, ana, "OCCUPANT")
	Equal(t, ana.Must(lookUp, Vars{"id": author.ID}).Get("node"),
		`{"name": "Author", "email": null, "externalId": null, "memberships": null, "permissions": null}`)
	Equal(t, ana.Must(lookUp, Vars{"id": unit}).Get("node"), `{"name": "Flat 1", "members": null}`)
	Equal(t, ana.Must(lookUp, Vars{"id": ana.ID}).Get("node.[email,memberships.#,permissions.#]"),
		`["ana@example.com", 1, 9]`)
	Equal(t, author.Must(lookUp, Vars{"id": ana.ID}).Get("node.[email,memberships.#,permissions]"),
		`["ana@example.com", 1, null]`)
	Equal(t, admin.Must(lookUp, Vars{"id": author.ID}).Get("node.[externalId,permissions.#]"), `["A", 9]`)
}

func TestUsersAreListedByName(t *testing.T) {
	t.Parallel()
	admin := Start(t).Admin
	unit := admin.NewUnit("Flat 1")
	admin.NewUser("zoe", "guest", Vars{"externalId": "Z-9"})
	admin.NewUser("Ben", "member", Vars{"email": "100%@example.com"})
	admin.SetMembership(unit, admin.NewUser("Ben", "member"), "COORDINATOR")
	admin.SetMembership(unit, admin.NewUser("Álvaro", "member"), "OCCUPANT")
	for arguments, want := range map[string]string{
		``:                       "Admin Álvaro Ben Ben zoe",
		`search: " ALV"`:         "Álvaro",
		`search: "%"`:            "Ben",
		`search: "z-9"`:          "zoe",
		`role: "member"`:         "Álvaro Ben Ben",
		`role: "nobody"`:         "",
		`unitId: "` + unit + `"`: "Álvaro Ben",
	} {
		var names []string
		after := Vars{}
		for {
			page := admin.Must(`query($after: String) { users(first: 1, after: $after, `+arguments+`) { totalCount nodes { name } pageInfo { hasNextPage endCursor } } }`, after).Get("users")
			names = append(names, page.Get("nodes.0.name").String())
			if int(page.Get("totalCount").Int()) != len(strings.Fields(want)) {
				t.Errorf("users(%s) counts %s", arguments, page.Get("totalCount"))
			}
			if !page.Get("pageInfo.hasNextPage").Bool() {
				break
			}
			after = Vars{"after": page.Get("pageInfo.endCursor").String()}
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("users(%s) gave %q, want %q", arguments, got, want)
		}
	}
	Equal(t, admin.Must(`{ units { nodes { all: members(first: 1) { totalCount nodes { name } } members(relation: COORDINATOR) { totalCount nodes { name } } } } }`, nil).Get("units.nodes.0"),
		`{"all": {"totalCount": 2, "nodes": [{"name": "Álvaro"}]}, "members": {"totalCount": 1, "nodes": [{"name": "Ben"}]}}`)
	admin.Fails(domain.InvalidInput, `{ users(after: "nonsense") { totalCount } }`, nil)
	admin.Fails(domain.InvalidInput, `{ users(first: 101) { totalCount } }`, nil)
}
