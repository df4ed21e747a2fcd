package documents_test

import (
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestEvidenceChangesUntilItsVersionIsIssued(t *testing.T) {
	t.Parallel()
	n := Start(t)
	reader := n.Admin.NewUser("Rae", "member")
	d := n.Admin.Publish("Inspection", asDraft, Vars{"isPublic": true})
	kept := attach(n.Admin, d,
		Vars{"caption": "Roof", "takenAt": "2030-01-02T03:04:05-05:00", "moduleRef": "m", "actionRef": "a"})
	dropped := attach(n.Admin, d, Vars{"caption": "Blurred"})
	Equal(t, n.Admin.Must(updateAttachment,
		Input(byID(kept), Vars{"caption": "North roof"})).Get("updateAttachment.attachment"),
		`{"caption": "North roof", "takenAt": "2030-01-02T08:04:05.000000Z"}`)
	deleted := n.Admin.Must(deleteAttachment, byID(dropped))
	Equal(t, n.Admin.Must(deleteAttachment, byID(dropped)), deleted.Raw)
	Equal(t, n.Admin.Version(d, `attachments { caption }`), `{"attachments": [{"caption": "North roof"}]}`)
	Equal(t, n.Admin.Must(restoreAttachment, byID(dropped)), `{"restoreAttachment": {"attachment": {"deletedAt": null}}}`)
	n.Admin.Must(deleteAttachment, byID(dropped))
	reader.Fails(domain.NotFound, deleteAttachment, byID(kept))

	late := attachmentInput(n.Admin, d)
	checkRefusals(n.Admin, addAttachment, late["input"].(Vars), []refusal{
		{Vars{"caption": strings.Repeat("a", 10_001)}, domain.LimitExceeded, "caption"},
		{Vars{"moduleRef": strings.Repeat("a", 501)}, domain.LimitExceeded, "moduleRef"},
		{Vars{"uploadId": n.Admin.Upload("notes.png", []byte("Plain words."))}, domain.UnsupportedFileType, "uploadId"},
	})
	n.Admin.Must(issueVersion, byID(d.VersionID))
	n.Admin.Fails(domain.Locked, addAttachment, late)
	n.Admin.Fails(domain.Locked, updateAttachment, Input(byID(kept), Vars{"caption": nil}))
	n.Admin.Fails(domain.Locked, deleteAttachment, byID(kept))
	n.Admin.Fails(domain.Locked, restoreAttachment, byID(dropped))
	reader.Fails(domain.Forbidden, deleteAttachment, byID(kept))

	const all = `attachments(includeDeleted: true) { caption moduleRef actionRef file { id download { url } } }`
	both := n.Admin.Version(d, all).Get("attachments")
	shown := reader.Version(d, all).Get("attachments")
	Equal(t, both.Get("#.caption"), `["North roof", "Blurred"]`)
	Equal(t, shown.Get("#.[caption,moduleRef,actionRef]"), `[["North roof", "m", "a"]]`)
	wantStatus(t, shown.Get("0.file.download.url").String(), 200)
	for _, hidden := range []string{dropped, both.Get("1.file.id").String()} {
		Equal(t, reader.Must(`query($id: ID!) { node(id: $id) { id } }`, byID(hidden)), `{"node": null}`)
	}
	n.Admin.SetLevel(reader, "evidence", "BLOCK")
	Equal(t, reader.Version(d, all), `{"attachments": []}`)
	wantStatus(t, shown.Get("0.file.download.url").String(), 404)
}

func TestEvidenceIsCarriedForwardWithoutItsBytes(t *testing.T) {
	t.Parallel()
	n := Start(t)
	editor := n.Admin.NewUser("Eve", "member")
	first := n.Admin.Publish("Inspection", asDraft)
	n.Admin.Grant(first, Vars{"userId": editor.ID, "canEdit": true})
	attach(n.Admin, first, Vars{"caption": "Roof"})
	n.Admin.Must(deleteAttachment, byID(attach(n.Admin, first, Vars{"caption": "Blurred"})))
	attach(n.Admin, first, Vars{"caption": "Cellar"})
	n.Admin.Must(issueVersion, byID(first.VersionID))

	const fields = `attachments(includeDeleted: true) { id caption uploadedBy { name } file { id download { url } } }`
	second := editor.NewVersion(first, asDraft)
	before := n.Admin.Version(first, fields).Get("attachments")
	carried := editor.Version(second, fields).Get("attachments")
	Equal(t, carried.Get("#.[caption,uploadedBy.name]"), `[["Roof", "Eve"], ["Cellar", "Eve"]]`)
	Equal(t, carried.Get("#.file.id"), before.Get("[0.file.id,2.file.id]").Raw)
	wantObjects(n, 4)

	editor.Must(updateAttachment, Input(byID(carried.Get("0.id").String()), Vars{"caption": "Mended"}))
	editor.Must(deleteAttachment, byID(carried.Get("1.id").String()))
	attach(editor, second)
	Equal(t, n.Admin.Version(first, `attachments { caption }`).Get("attachments.#.caption"), `["Roof", "Cellar"]`)

	n.Admin.SetLevel(editor, "evidence", "VIEW")
	editor.Fails(domain.Forbidden, restoreAttachment, byID(carried.Get("1.id").String()))
	editor.Fails(domain.Forbidden, addAttachment, Input(Vars{"versionId": second.VersionID, "uploadId": second.FileID}))

	editor.Must(discardDraft, byID(second.VersionID))
	wantObjects(n, 4)
	wantStatus(t, before.Get("2.file.download.url").String(), 200)
	Equal(t, editor.Version(editor.NewVersion(first, Vars{"carryForwardEvidence": false}), `attachments { id }`),
		`{"attachments": []}`)
}

func TestAVersionThatFailsAtIssueLeavesNoDraftOrEvidence(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Permit", asDraft, Vars{"expiresOn": n.Day(1)})
	attach(n.Admin, d, Vars{"caption": "Roof"})
	n.Admin.Must(issueVersion, byID(d.VersionID))
	n.Advance(48 * time.Hour)

	// An inherited date is checked only at issue, when the draft and its evidence have been written.
	upload := newPDF(n.Admin)
	checkRefusals(n.Admin, CreateVersion, Vars{"documentId": d.ID}, []refusal{
		{nil, domain.InvalidInput, "expiresOn"},
		{upload, domain.InvalidInput, "expiresOn"},
	})
	Equal(t, n.Admin.Document(d, `draft { id } currentVersion { number status }`),
		`{"draft": null, "currentVersion": {"number": 1, "status": "ISSUED"}}`)
	var versions, attachments int
	err := n.Superuser().QueryRow(t.Context(),
		`select (select count(*) from document_versions), (select count(*) from attachments)`).Scan(&versions, &attachments)
	if err != nil || versions != 1 || attachments != 1 {
		t.Fatalf("%d versions and %d attachments are stored (%v)", versions, attachments, err)
	}

	renewed := n.Admin.NewVersion(d, upload, Vars{"expiresOn": n.Day(30)})
	Equal(t, n.Admin.Version(renewed, `number attachments { caption }`),
		`{"number": 2, "attachments": [{"caption": "Roof"}]}`)
}

func TestAVersionHasAtMost500Attachments(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Survey", asDraft)
	first := attach(n.Admin, d)
	_, err := n.Superuser().Exec(t.Context(),
		`insert into attachments (organization_id, id, version_id, file_id, uploaded_by, created_at)
		select organization_id, gen_random_uuid(), version_id, file_id, uploaded_by, created_at from attachments, generate_series(2, 500)`)
	if err != nil {
		t.Fatal(err)
	}
	another := attachmentInput(n.Admin, d)
	n.Admin.Fails(domain.LimitExceeded, addAttachment, another)
	n.Admin.Must(deleteAttachment, byID(first))
	n.Admin.Must(addAttachment, another)
	n.Admin.Fails(domain.LimitExceeded, restoreAttachment, byID(first))
	Equal(t, n.Admin.Version(d, `attachments(includeDeleted: true) { id }`).Get("attachments.#"), `500`)
}

func TestAnAttachmentThatRacesAnIssueIsInOrRefused(t *testing.T) {
	t.Parallel()
	n := Start(t)
	for range 4 {
		d := n.Admin.Publish("Inspection", asDraft)
		inputs := []Vars{attachmentInput(n.Admin, d), attachmentInput(n.Admin, d), attachmentInput(n.Admin, d)}
		responses := concurrently(len(inputs)+1, func(i int) Response {
			if i == len(inputs) {
				return n.Admin.Do(`mutation($id: ID!) { issueVersion(versionId: $id) { version { attachments { id } } } }`,
					byID(d.VersionID))
			}
			return n.Admin.Do(addAttachment, inputs[i])
		})
		atIssue := responses[len(inputs)].Get("data.issueVersion.version")
		Equal(t, n.Admin.Version(d, `attachments { id }`), atIssue.Raw)
		for _, r := range responses[:len(inputs)] {
			id := r.Get("data.addAttachment.attachment.id").String()
			if r.Code() != domain.Locked && (id == "" || !strings.Contains(atIssue.Raw, id)) {
				t.Fatalf("adding gave %s, and the version was issued with %s", r.Body, atIssue.Raw)
			}
		}
	}
}
