package delivery_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestARostersPreviewCountsTheMailThatItsImportCauses(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	const importRoster = `mutation($id: ID!, $dryRun: Boolean!) { importRoster(uploadId: $id, dryRun: $dryRun) {
		invitations addressNotices completedRequests } }`
	expectImport := func(file, want string) {
		t.Helper()
		id := f.Admin.Upload("roster.csv", []byte(file))
		cursor := f.Admin.Must(`{ eventCursor }`, nil).Raw
		counts := "importRoster.[invitations,addressNotices,completedRequests]"
		Equal(t, f.Admin.Must(importRoster, Vars{"id": id, "dryRun": true}).Get(counts), want)
		f.expectMail()
		Equal(t, f.Admin.Must(`{ eventCursor }`, nil), cursor)
		Equal(t, f.Admin.Must(importRoster, Vars{"id": id, "dryRun": false}).Get(counts), want)
	}

	ana := f.newUser("Ana", "member", Vars{"externalId": "1"})
	f.Admin.SetMembership(f.Admin.NewUnit("A"), ana, "OCCUPANT")
	f.Admin.Ask(f.Admin.Publish("Budget"), []Vars{{"role": "member"}}, Vars{"countBy": "UNIT"})
	f.expectMail("ana: Please sign: Budget")

	// Bo is asked, and Ana again. Cy has no address, Di is a tenant, and Ed a guest.
	expectImport("name,email,external_id,role,unit,relation\nAna,new@example.com,1,,A,\nBo,bo@example.com,,,B,owner\n"+
		"Cy,,,,B,owner\nDi,di@example.com,,,B,tenant\nEd,ed@example.com,,guest,,\n", `[2, 1, 0]`)
	f.expectMail("ana: Your e-mail address at "+f.organizationName()+" was changed",
		"new: Please sign: Budget", "bo: Please sign: Budget")
}
