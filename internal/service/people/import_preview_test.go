package people_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const importWithColumns = `mutation($id: ID!, $dryRun: Boolean! = false, $columns: [RosterColumnInput!]! = []) {
	importRoster(uploadId: $id, dryRun: $dryRun, columns: $columns) {
		applied unitsCreated unitsUpdated shareSum organizationShareSum changeCount unreadColumns completedRequests
		columns { heading field example } changes { line name field unit before after }
		problems { line column message } warnings { line column message } preview { name unit share } } }`

func dryRun(c *Client, content string, columns ...Vars) gjson.Result {
	c.T.Helper()
	variables := rosterUpload(c, content)
	variables["dryRun"] = true
	variables["columns"] = append([]Vars{}, columns...)
	return c.Must(importWithColumns, variables).Get("importRoster")
}

func TestThePreviewShowsEveryChangeAndTheSumOfShares(t *testing.T) {
	t.Parallel()
	n := Start(t)
	expectImport(n.Admin, "name,email,external_id,unit,share\nAna Ruiz,ana@example.com,1,A-101,14.5\nBo,,2,A-102,5\n",
		`[true, 2, 0, 0, []]`)

	result := dryRun(n.Admin, "name,email,role,unit,share\nAna Ruiz,ana@example.com,member,A-101,99\n")
	Equal(t, result.Get("[unitsUpdated,shareSum,organizationShareSum,changes]"), `[1, 99, 104,
		[{"line": 2, "name": "A-101", "field": "share", "unit": null, "before": "14.5", "after": "99"}]]`)

	result = dryRun(n.Admin, "name,email,external_id,role,unit,relation,ends_on,locale\n"+
		"Ana Gil,gil@example.com,1,guest,A-101,tenant,2031-03-25,es\nBo,,2,,A-102,coordinator,,\nBo,,2,,B,,,\nCy,,,,B,,,\n")
	Equal(t, result.Get("[unitsCreated,changeCount,changes.#.[line,name,field,unit,before,after]]"), `[1, 8, [
		[2, "Ana Ruiz", "name", null, "Ana Ruiz", "Ana Gil"],
		[2, "Ana Ruiz", "email", null, "ana@example.com", "gil@example.com"],
		[2, "Ana Ruiz", "role", null, "member", "guest"],
		[2, "Ana Ruiz", "locale", null, "en", "es"],
		[2, "Ana Ruiz", "signsForUnit", "A-101", "true", "false"],
		[2, "A-101", "endsOn", null, null, "2031-03-25"],
		[3, "Bo", "relation", "A-102", "OCCUPANT", "COORDINATOR"],
		[4, "Bo", "unit", null, null, "B"]]]`)

	result = dryRun(n.Admin, "name,unit,share\nDi,D,1/40\nEd,E,\n")
	Equal(t, result.Get("warnings.#.[line,column]"), `[[3, "share"]]`)
}

func TestOnlyTheFirstThousandChangesAreListed(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.NewUser("Ana", "member")
	var file strings.Builder
	file.WriteString("name,unit\n")
	for i := range 1001 {
		fmt.Fprintf(&file, "Ana,%d\n", i)
	}
	Equal(t, dryRun(n.Admin, file.String()).Get("[changeCount,changes.#]"), `[1001, 1000]`)
}

func TestUnreadColumnsAreNamedAndCanBeAssigned(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const file = "name,Where,Weight,Phone\nAna,A,2,555\n"
	Equal(t, dryRun(n.Admin, file).Get("[problems,unreadColumns,columns.1]"),
		`[[], ["Where", "Weight", "Phone"], {"heading": "Where", "field": null, "example": "A"}]`)

	upload := rosterUpload(n.Admin, file)
	upload["columns"] = []Vars{{"heading": "Elsewhere", "field": "unit"}}
	n.Admin.Fails(domain.InvalidInput, importWithColumns, upload)
	upload["columns"] = []Vars{{"heading": "Where", "field": "unit"}, {"heading": "Weight", "field": "share"}}
	for range 2 { // A retry gives the stored result.
		Equal(t, n.Admin.Must(importWithColumns, upload).Get("importRoster.[applied,unreadColumns]"), `[true, ["Phone"]]`)
	}
	expectUsers(n.Admin, "Ana member | OCCUPANT A 2")
}

func TestAUnitThatWasStoredWithoutItsBuildingIsNotDoubled(t *testing.T) {
	t.Parallel()
	n := Start(t)
	expectImport(n.Admin, "name,unit\nAna,101\nBo,102\nCy,102\n", `[true, 3, 0, 0, []]`)

	expectImport(n.Admin, "name,building,unit\nBo,North,102\nCy,South,102\n", `[false, 0, 1, 1, [[3, "unit"]]]`)
	expectImport(n.Admin, "name,building,unit\nDi,South,101\n", `[false, 1, 0, 0, [[2, "unit"]]]`)
	expectImport(n.Admin, "name,building,unit,share\nDi,South,101,2\nAna,North,101,3\n", `[true, 1, 0, 1, []]`)
	Equal(t, n.Admin.Must(`{ units { nodes { name share } } }`, nil).Get("units.nodes.#.[name,share]"),
		`[["101", 3], ["102", 1], ["South 101", 2]]`)
}

func TestAddressesAreCleanedAndQueried(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const createUser = `mutation($email: String) {
		createUser(input: {name: "Ana", email: $email}) { user { id email } warnings } }`

	result := dryRun(n.Admin, "name,email\nUma,uma@gmail\nBo,bo@gmial.com\nCy,\u2066c\u200Dy@example.com\u2069\n")
	Equal(t, result.Get("[problems.#.[line,column],warnings.#.[line,column]]"), `[[[2, "email"]], [[3, "email"]]]`)

	created := n.Admin.Must(createUser, Vars{"email": "\u200Bana@intranet\u202C "}).Get("createUser")
	Equal(t, created.Get("[user.email,warnings.#]"), `["ana@intranet", 1]`)
	expectImport(n.Admin, "name,email\nDi,d\u200Di@intranet\n", `[true, 1, 0, 0, []]`)
	n.Admin.Must(`mutation($id: ID!, $email: String) { updateUser(input: {id: $id, email: $email}) { warnings } }`,
		Vars{"id": created.Get("user.id").String(), "email": "ana\u00AD@example.com"})
	expectUsers(n.Admin, "Ana ana@example.com", "Di di@intranet member")
}

func TestThePreviewSaysThatARequestWouldBeCompleted(t *testing.T) {
	t.Parallel()
	n := Start(t)
	expectImport(n.Admin, "name,unit\nAna,A\nBob,B\n", `[true, 2, 0, 0, []]`)
	d := askByUnit(n, 1, 1, false)
	signAs(n, "Ana", d)

	const file = "name,unit,relation\nBob,B,tenant\n"
	Equal(t, dryRun(n.Admin, file).Get("completedRequests"), `1`)
	expectStatus(n, d, "PENDING_SIGNING")
	expectImport(n.Admin, file, `[true, 0, 1, 0, []]`)
	expectStatus(n, d, "SIGNED")
}

func TestARowWithAnOutsidersAddressMakesThemAMember(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Lease")
	n.Admin.Ask(d, []Vars{
		Outsider("A. Ruiz", "Ana@example.com"), Outsider("Eva Gil", "gil@example.com"),
		Outsider("Kim", ""), Outsider("Max", "max@example.com"),
	})

	const file = "name,email,unit\nAna Ruiz,ana@example.com,A\nAna Ruiz,ana@example.com,B\n" +
		"Bo Gil,gil@example.com,\nEva Gil,gil@example.com,\nKim,,\n"
	Equal(t, dryRun(n.Admin, file).Get("changes.#.[line,field,before,after]"), `[
		[2, "isOutsider", "true", "false"], [2, "name", "A. Ruiz", "Ana Ruiz"], [2, "role", null, "member"],
		[2, "unit", null, "A"], [3, "unit", null, "B"],
		[5, "isOutsider", "true", "false"], [5, "role", null, "member"]]`)
	expectImport(n.Admin, file, `[true, 2, 2, 0, []]`)
	expectImport(n.Admin, file, `[true, 0, 0, 4, []]`)

	signers := n.Admin.Version(d, `signingRequest { signers { nodes { user { name isOutsider role { key } } } } }`)
	Equal(t, signers.Get("signingRequest.signers.nodes.#.user.[name,isOutsider,role.key]"),
		`[["Ana Ruiz", false, "member"], ["Eva Gil", false, "member"], ["Kim", true], ["Max", true]]`)
}
