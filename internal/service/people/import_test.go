package people_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tidwall/gjson"
	"github.com/xuri/excelize/v2"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

const importRoster = `mutation($id: ID!, $dryRun: Boolean! = false) { importRoster(uploadId: $id, dryRun: $dryRun) {
	applied created updated unchanged problems { line column message }
	preview { line name email externalId role unit relation signsForUnit share endsOn } } }`

const cleanRoster = `name,email,role,unit,share,ends_on
Raúl Peña,pena@example.com,member,007,1.25,
Eva Peña,pena@example.com,,007,,
Søren Dahl,dahl@example.com,coordinator,Stay 9,1,2031-03-25
"D'Arcy, Kim",,guest,Stay 9,,
`

func rosterUpload(c *Client, content string) Vars {
	c.T.Helper()
	return Vars{"id": c.Upload("roster.csv", []byte(content))}
}

// expectImport checks applied, created, updated and unchanged, and the line and column of each problem.
func expectImport(c *Client, content, want string) gjson.Result {
	c.T.Helper()
	result := c.Must(importRoster, rosterUpload(c, content)).Get("importRoster")
	Equal(c.T, result.Get("[applied,created,updated,unchanged,problems.#.[line,column]]"), want)
	return result
}

// expectUsers compares the users, but for the first administrator, with one line for each.
func expectUsers(c *Client, want ...string) {
	c.T.Helper()
	var lines []string
	users := c.Must(`{ users { nodes {
		id name email externalId role { key } memberships { relation unit { name share endsOn } } } } }`, nil)
	for _, u := range users.Get("users.nodes").Array() {
		line := fmt.Sprintln(u.Get("name"), u.Get("email"), u.Get("externalId"), u.Get("role.key"))
		for _, m := range u.Get("memberships").Array() {
			line += fmt.Sprintln("|", m.Get("relation"), m.Get("unit.name"), m.Get("unit.share"), m.Get("unit.endsOn"))
		}
		if u.Get("id").String() != c.ID {
			lines = append(lines, strings.Join(strings.Fields(line), " "))
		}
	}
	if got := strings.Join(lines, "\n"); got != strings.Join(want, "\n") {
		c.T.Fatalf("the users are:\n%s", got)
	}
}

func rosterWorkbook(t testing.TB) string {
	workbook := excelize.NewFile()
	for i, row := range [][]any{
		{"Full name", "E-mail", "Role", "Unit", "Share", "End date"},
		{"Raúl Peña", "pena@example.com", "Member", "007", 1.25},
		{"Eva Peña", "pena@example.com", nil, "007"},
		{"Søren Dahl", "dahl@example.com", "Coordinator", "Stay 9", 1, 47932},
		{"D'Arcy, Kim", nil, "Guest", "Stay 9"},
	} {
		if err := workbook.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	saved, err := workbook.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return saved.String()
}

func TestImportGivesTheSamePeopleFromEachFormOfAFile(t *testing.T) {
	t.Parallel()
	n := Start(t)
	spanish := "Padr\xf3n;;;;;\r\n\r\nSalida;Nombre;Correo;Rol;Unidad;Indiviso (%)\r\n" +
		";Ra\xfal Pe\xf1a; Pena@Example.com ;socio;007;1,25%\r\n" +
		";Eva Pe\xf1a;pena@example.com;;007;\r\n" +
		"25/03/2031;S\xf8ren Dahl;dahl@example.com;Coordinadora;Stay 9;1\r\n" +
		";D'Arcy, Kim;-;invitado;Stay 9;\r\n"
	for _, content := range []string{cleanRoster, spanish, rosterWorkbook(t)} {
		admin := n.NewOrganization("Another")
		expectImport(admin, content, `[true, 4, 0, 0, []]`)
		expectImport(admin, cleanRoster, `[true, 0, 0, 4, []]`)
		expectUsers(admin,
			"D'Arcy, Kim guest | OCCUPANT Stay 9 1 2031-03-25",
			"Eva Peña pena@example.com member | OCCUPANT 007 1.25",
			"Raúl Peña pena@example.com member | OCCUPANT 007 1.25",
			"Søren Dahl dahl@example.com coordinator | COORDINATOR Stay 9 1 2031-03-25")
	}
}

func TestImportDryRunChangesNothingAndKeepsTheUpload(t *testing.T) {
	t.Parallel()
	n := Start(t)
	upload := rosterUpload(n.Admin, cleanRoster)
	cursor := n.Admin.Must(`{ eventCursor }`, nil).Raw
	dry := n.Admin.Must(importRoster, Vars{"id": upload["id"], "dryRun": true}).Get("importRoster")
	Equal(t, dry.Get("[applied,created,preview.1,preview.2]"), `[false, 4,
		{"line": 3, "name": "Eva Peña", "email": "pena@example.com", "externalId": null, "role": null,
			"unit": "007", "relation": "OCCUPANT", "signsForUnit": null, "share": null, "endsOn": null},
		{"line": 4, "name": "Søren Dahl", "email": "dahl@example.com", "externalId": null, "role": "coordinator",
			"unit": "Stay 9", "relation": "COORDINATOR", "signsForUnit": null, "share": 1, "endsOn": "2031-03-25"}]`)
	Equal(t, n.Admin.Must(`{ users { totalCount } units { totalCount } }`, nil),
		`{"users": {"totalCount": 1}, "units": {"totalCount": 0}}`)
	Equal(t, n.Admin.Must(`{ eventCursor }`, nil), cursor)

	answers := make(chan Response)
	for range 3 {
		go func() { answers <- n.Admin.Do(importRoster, upload) }()
	}
	for range 3 {
		Equal(t, (<-answers).Get("data.importRoster.[applied,created,preview]"), `[true, 4, `+dry.Get("preview").Raw+`]`)
	}
	Equal(t, n.Admin.Must(`{ users { totalCount } events(filter: {types: ["roster.imported"]}) { nodes { data } } }`, nil).Get("[users.totalCount,events.nodes.#]"),
		`[5, 1]`)
	n.Admin.Fails(domain.Conflict, importRoster, Vars{"id": upload["id"], "dryRun": true})
}

func TestImportMatchesByExternalIDOrByAddressAndName(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.NewUser("Ana Ruiz", "guest", Vars{"email": "Ana.Ruiz@Example.com"})
	n.Admin.NewUser("Ben", "coordinator", Vars{"externalId": "7", "email": "old@example.com"})
	expectImport(n.Admin, "name,email,external_id,unit,role\n"+
		"Ana Ruiz,ana.ruiz@example.com,6,A,\nBenjamin,new@example.com,7,a,\n"+
		"Twin,,8,,\nTwin,,9,,\nCleo,,,A,\nCleo,,,B,coordinator\n", `[true, 3, 2, 0, []]`)
	expectImport(n.Admin, "name,external_id,unit,role\nCleo,,A,\nCleo,,B,coordinator\nBenjamin,7,,\n", `[true, 0, 0, 2, []]`)
	expectImport(n.Admin, "name,external_id,role\nTwin,9,guest\nTwin,8,guest\n", `[true, 0, 2, 0, []]`)
	Equal(t, n.Admin.Must(`{ users(search: "Twin") { nodes { permissions { resource { key } level } } } }`, nil).
		Get(`users.nodes.#.permissions.#(resource.key=="documents").level`), `["VIEW", "VIEW"]`)
	Equal(t, n.Admin.Must(`{ users(first: 4) { nodes { name email externalId role { key } memberships { relation } } } }`, nil).
		Get("users.nodes.#.[name,email,externalId,role.key,memberships.#.relation]"), `[["Admin", "admin@example.com", null, "admin", []],
		["Ana Ruiz", "Ana.Ruiz@Example.com", "6", "guest", ["OCCUPANT"]],
		["Benjamin", "new@example.com", "7", "coordinator", ["COORDINATOR"]],
		["Cleo", null, null, "coordinator", ["COORDINATOR", "COORDINATOR"]]]`)
	expectImport(n.Admin, "name,unit\nKim D'Arcy,C-1\n", `[true, 1, 0, 0, []]`)
	expectImport(n.Admin, "name,unit\nKIM D’ARCY,c–1\n", `[true, 0, 1, 0, []]`)
	Equal(t, n.Admin.Must(`{ units { nodes { name } } }`, nil).Get("units.nodes.#.name"), `["A", "B", "C-1"]`)
	expectImport(n.Admin, "name,unit\nTwin,A\n", `[false, 0, 0, 0, [[2, "name"]]]`)
}

func TestImportNamesAllProblemsAndChangesNothing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const manyProblems = `Name,E-mail,Role,Unit,Share,End date
Fine,,,A,,
Ana,no address,,,,
Ben,,pilot,,,
Cleo,,,B,much,
Dan,,,C,,03/04/2031
,e@example.com,,,,
Fay,,,,2,
`
	for content, want := range map[string]string{
		manyProblems: `[[3, "E-mail"], [4, "Role"], [5, "Share"], [6, "End date"], [7, "Name"], [8, "Unit"]]`,

		"name,unit,share,ends_on\nAna,a-1,1,2031-01-01\nBen,A-1,2,2031-01-02\n": `[[3, "share"], [3, "ends_on"]]`,
		"name,external_id\nAna,1\nBen,1\n":                                      `[[3, "external_id"]]`,
		"name,external_id,email\nAna,1,a@example.com\nAna,1,b@example.com\n":    `[[3, "email"]]`,
		"name,role\nAna,guest\nAna,member\n":                                    `[[3, "role"]]`,
		"name,unit,relation\nAna,A,occupant\nAna,A,coordinator\n":               `[[3, "relation"]]`,
		"name,email,role\nAdmin,admin@example.com,member\n":                     `[[2, "role"]]`,
		"name,email\nPartner,ADMIN@example.com\n":                               `[[2, "email"]]`,
		"phone,town\n555,Lima\n":                                                `[[1, null]]`,
	} {
		result := n.Admin.Must(importRoster, rosterUpload(n.Admin, content)).Get("importRoster")
		Equal(t, result.Get("[applied,problems.#.[line,column]]"), "[false, "+want+"]")
	}
	expectUsers(n.Admin)
	Equal(t, n.Admin.Must(`{ units { totalCount } }`, nil), `{"units": {"totalCount": 0}}`)

	expectImport(n.Admin, "name,email,role\nAdmin,admin@example.com,member\nHeir,heir@example.com,admin\n", `[true, 1, 1, 0, []]`)
	n.Admin.Fails(domain.Forbidden, importRoster, rosterUpload(n.Admin, cleanRoster))
}

func TestImportRefusesWhatIsNoRosterOrTooLarge(t *testing.T) {
	t.Parallel()
	n := Start(t)
	unsent, _ := n.Admin.StartUpload("roster.csv")
	n.Admin.Fails(domain.UploadFailed, importRoster, Vars{"id": unsent})
	n.Admin.Fails(domain.UploadFailed, importRoster, rosterUpload(n.Admin.NewUser("Other", "admin"), cleanRoster))
	for _, content := range [][]byte{samplefiles.PNG(8, 8), samplefiles.PDF("Roster", "name\nAna")} {
		n.Admin.Fails(domain.UnsupportedFileType, importRoster, rosterUpload(n.Admin, string(content)))
	}

	tooLong := rosterUpload(n.Admin, "name\n"+strings.Repeat("Ana\n", 100_001))
	refusal := n.Admin.Fails(domain.LimitExceeded, importRoster, tooLong)
	if !strings.Contains(refusal.Get("message").String(), "100,000") {
		t.Fatalf("the refusal does not name the limit: %s", refusal.Raw)
	}
	Equal(t, expectImport(n.Admin, "name\n"+strings.Repeat("Ana\n", 101), `[true, 1, 0, 0, []]`).Get("preview.#"), `100`)
}

func TestImportReachesRequestsRightsAndRetention(t *testing.T) {
	t.Parallel()
	n := Start(t)
	stay := n.Admin.NewUnit("Stay")
	guest := n.Admin.NewUser("Gus", "guest")
	host := n.Admin.NewUser("Hana", "coordinator")
	n.Admin.SetMembership(stay, guest, "OCCUPANT")
	passport := guest.Publish("Passport", Vars{"type": "PASSPORT", "consentTextHash": "1"})
	record := guest.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	rules := n.Admin.Publish("Rules")
	n.Admin.Ask(rules, []Vars{{"unitId": stay}})

	expectImport(n.Admin, "name,unit,ends_on\nPia,Stay,"+n.Day(1)+"\nGus,Annex,\nHana,Annex,\n", `[true, 1, 2, 0, []]`)
	Equal(t, n.Admin.Version(rules, `signingProgress { required }`), `{"signingProgress": {"required": 2}}`)
	Equal(t, guest.Document(passport, `erasesOn`), fmt.Sprintf(`{"erasesOn": %q}`, n.Day(32)))
	Equal(t, host.Document(record, `title`), `{"title": "Record"}`)
	Equal(t, host.Document(passport, `title`), `null`)
}

func TestImportReadsOwnersAndTenants(t *testing.T) {
	t.Parallel()
	n := Start(t)
	expectSigns := func(want string) {
		t.Helper()
		users := n.Admin.Must(`{ users(role: "member") { nodes { memberships { signsForUnit } } } }`, nil)
		Equal(t, users.Get("users.nodes.#.memberships.0.signsForUnit"), want)
	}

	result := expectImport(n.Admin,
		"name,unit,relation,role\nAna,A,Propietaria,\nBo,A,Mieter,\nCy,B,resident,\nDi,B,,tenant\n",
		`[true, 4, 0, 0, []]`)
	Equal(t, result.Get("preview.#.signsForUnit"), `[true, false, null, false]`)
	expectSigns(`[true, false, true, false]`)

	expectImport(n.Admin, "name,unit,relation\nAna,A,\nAna,A,locataire\nBo,A,occupant\nDi,B,owner\n", `[true, 0, 2, 1, []]`)
	expectSigns(`[false, false, true, true]`)
	expectImport(n.Admin, "name,unit,relation\nAna,A,tenant\nAna,A,owner\n", `[false, 0, 0, 1, [[3, "relation"]]]`)
}
