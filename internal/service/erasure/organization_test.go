package erasure_test

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/erasure"
)

func (f *fixture) deleteOrganization(changes ...func(*erasure.OrganizationDeletion)) error {
	in := erasure.OrganizationDeletion{ID: f.organization(), ConfirmedName: "Test community"}
	for _, change := range changes {
		change(&in)
	}
	return f.App.Erasure.DeleteOrganization(f.T.Context(), in)
}

func expectCode(t *testing.T, err error, want domain.ErrorCode) {
	t.Helper()
	if err == nil || domain.CodeOf(err) != want {
		t.Fatalf("got %v, want %s", err, want)
	}
}

// fillOrganization gives rows to the tables whose triggers refuse a delete or follow one.
func (f *fixture) fillOrganization() {
	f.T.Helper()
	f.leaveTraces()
	admin := f.Admin
	const createWebhook = `mutation($url: String!) { createWebhook(url: $url, eventTypes: ["vote.closed"]) { __typename } }`
	admin.Must(createWebhook, Vars{"url": f.URL + "/healthz"})

	d := admin.Publish("Minutes", Vars{"issue": false, "tags": []string{"assembly"}})
	const addAttachment = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { __typename } }`
	photo := admin.Upload("a.png", samplefiles.PNG(4, 4))
	admin.Must(addAttachment, Input(Vars{"versionId": d.VersionID, "uploadId": photo}))
	admin.Must(`mutation($id: ID!) { issueVersion(versionId: $id) { __typename } }`, Vars{"id": d.VersionID})
	admin.Grant(d, Vars{"unitId": f.room})
	admin.Ask(d, []Vars{{"userId": admin.ID}}, Vars{"fields": []Vars{{"name": "Place", "type": "TEXT"}}})
	signature := admin.Sign(d, Vars{"values": []Vars{{"name": "Place", "value": "Here"}}})
	admin.Must(`mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "Not mine") { __typename } }`, Vars{"id": signature})

	vote := admin.Publish("Vote")
	admin.Ask(vote, []Vars{{"unitId": f.room}},
		Vars{"countBy": "UNIT", "questions": []Vars{Question("Paint?", Majority("HEADS", "ALL", 1, 2))}})
	f.guest.Sign(vote, Votes("FOR"))
	check(f.T, f.App.Files.MakePreviews(f.T.Context(), f.organization()))
	f.sendMail()
}

// rowsOf is a digest of every row, in any table, that has an organization's id. A token's last use is left out, since
// that is written in the background.
func (f *fixture) rowsOf(organizationID string) map[string]string {
	f.T.Helper()
	digests := map[string]string{}
	conn := f.Superuser()
	for _, table := range f.TablesWith(organizationID) {
		var digest string
		query := `select md5(string_agg(whole, '' order by whole))
			from (select (to_jsonb(t) - 'last_used_at')::text as whole from ` + table + ` t) x where strpos(whole, $1) > 0`
		check(f.T, conn.QueryRow(f.T.Context(), query, organizationID).Scan(&digest))
		digests[table] = digest
	}
	return digests
}

func TestDeletingAnOrganizationLeavesNothingOfItAndAllOfAnother(t *testing.T) {
	f := newFixture(t, func(c *Config) { c.WebhookAllow = []string{"127.0.0.1"} })
	f.fillOrganization()
	other := f.NewOrganization("Next door")
	otherGuest := other.NewUser(guestName, "guest", Vars{"email": guestEmail})
	kept := other.Publish("Minutes")
	other.Ask(kept, []Vars{{"userId": otherGuest.ID}})
	otherGuest.Sign(kept)
	// Reading the checkpoint waits for the events, which sending mail both needs and adds.
	other.Must(`{ checkpoint }`, nil)
	f.sendMail()
	other.Must(`{ checkpoint }`, nil)
	before := f.rowsOf(other.OrganizationID)
	objects := f.objects(other.OrganizationID)

	withWrongName := func(in *erasure.OrganizationDeletion) { in.ConfirmedName = "Next door" }
	expectCode(t, f.deleteOrganization(withWrongName), domain.InvalidInput)
	f.Admin.Must(`{ viewer { id } }`, nil)

	check(t, f.deleteOrganization())
	f.expectTablesWith(f.Admin.OrganizationID)
	if left := f.objects(f.Admin.OrganizationID); len(left) > 0 {
		t.Errorf("these files are left: %v", left)
	}
	f.Admin.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
	expectCode(t, f.deleteOrganization(), domain.NotFound)

	if after := f.rowsOf(other.OrganizationID); !maps.Equal(before, after) {
		t.Errorf("the other organization's rows were %v, and are %v", before, after)
	}
	if after := f.objects(other.OrganizationID); len(after) == 0 || !slices.Equal(objects, after) {
		t.Errorf("the other organization's files were %v, and are %v", objects, after)
	}
	f.expectCleanAudit()
}

func TestAHoldOrTheKeepingPeriodStopsTheDeletion(t *testing.T) {
	f := newFixture(t)
	signed := f.Admin.Publish("Minutes")
	f.Admin.Ask(signed, []Vars{{"userId": f.Admin.ID}})
	f.Admin.Sign(signed)
	f.Admin.Must(`mutation { updateOrganization(input: {keepSignedYears: 5}) { __typename } }`, nil)
	ignoreKeeping := func(in *erasure.OrganizationDeletion) { in.IgnoresKeepSigned = true }
	expectCode(t, f.deleteOrganization(), domain.LegalHold)

	f.Admin.Must(setLegalHold, Vars{"id": signed.ID, "held": true})
	expectCode(t, f.deleteOrganization(ignoreKeeping), domain.LegalHold)
	f.Admin.Must(setLegalHold, Vars{"id": signed.ID, "held": false})
	check(t, f.deleteOrganization(ignoreKeeping))
}

func TestADeletionThatBrokeOffIsFinished(t *testing.T) {
	for name, finish := range map[string]func(*fixture) error{
		"by the command": func(f *fixture) error { return f.deleteOrganization() },
		"by the sweep":   func(f *fixture) error { return f.App.Files.Sweep(f.T.Context()) },
	} {
		t.Run(name, func(t *testing.T) {
			blobs := &FailingDeleteStore{}
			f := newFixture(t, blobs.Install)
			f.addPassport(f.guest)

			blobs.IsDown.Store(true)
			expectCode(t, f.deleteOrganization(), domain.Unavailable)
			f.expectTablesWith(f.Admin.OrganizationID, "deleted_objects")

			blobs.IsDown.Store(false)
			check(t, finish(f))
			f.expectTablesWith(f.Admin.OrganizationID)
			if left := f.objects(f.Admin.OrganizationID); len(left) > 0 {
				t.Errorf("these files are left: %v", left)
			}
		})
	}
}

func TestAnOrganizationIsDeletedWhilePeopleSign(t *testing.T) {
	f := newFixture(t)
	var documents []Document
	for range 10 {
		d := f.Admin.Publish("Minutes")
		f.Admin.Ask(d, []Vars{{"userId": f.Admin.ID}})
		documents = append(documents, d)
	}
	var signing sync.WaitGroup
	for _, d := range documents {
		signing.Go(func() { f.Admin.Do(SignDocument, d.Signing()) })
	}
	check(t, f.deleteOrganization())
	signing.Wait()
	f.expectTablesWith(f.Admin.OrganizationID)
}

func TestTheServersOwnRoleCannotDeleteAsTheOperatorDoes(t *testing.T) {
	f := newFixture(t)
	f.Admin.Publish("Minutes")
	_, err := f.Superuser().Exec(t.Context(), `set local role countersign_system;
		set local countersign.deletes_organization = 'true';
		set local countersign.organization = '`+f.Admin.OrganizationID+`'; delete from document_versions`)
	if err == nil || !strings.Contains(err.Error(), "only a draft") {
		t.Errorf("deleting an issued version gave %v", err)
	}
}
