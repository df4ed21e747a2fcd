package documents_test

import (
	"fmt"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

func newGuest(n *Node, name string, stays ...string) *Client {
	n.T.Helper()
	guest := n.Admin.NewUser(name, "guest")
	for _, stay := range stays {
		n.Admin.SetMembership(stay, guest, "OCCUPANT")
	}
	return guest
}

func TestWhoMayAddAPersonalDocument(t *testing.T) {
	t.Parallel()
	n := Start(t)
	stay := n.Admin.NewUnit("Stay")
	elsewhere := n.Admin.NewUnit("Elsewhere")
	guest := newGuest(n, "Gus", stay)
	traveller := newGuest(n, "Tom", stay, elsewhere)
	stranger := newGuest(n, "Sam", elsewhere)
	host := n.Admin.NewUser("Hana", "coordinator")
	n.Admin.SetMembership(stay, host, "COORDINATOR")

	const fields = `subject { name } unit { name } createdBy { name } consent { textHash } isPublic`
	Equal(t, guest.Document(guest.Publish("Record", Vars{"type": "MEDICAL_RECORD"}), fields),
		`{"subject": {"name": "Gus"}, "unit": null, "createdBy": {"name": "Gus"}, "consent": null, "isPublic": false}`)
	passport := host.Publish("Passport", passportOrVisa(n, "PASSPORT"), Vars{"subjectId": guest.ID})
	Equal(t, guest.Document(passport, fields),
		`{"subject": {"name": "Gus"}, "unit": {"name": "Stay"}, "createdBy": {"name": "Hana"}, "consent": {"textHash": "wording-1"}, "isPublic": false}`)
	Equal(t, traveller.Document(passport, "id"), `null`)
	n.Admin.Publish("Authority", Vars{"type": "POWER_OF_ATTORNEY", "subjectId": stranger.ID})

	valid := Input(Vars{"title": "Visa", "subjectId": guest.ID}, passportOrVisa(n, "VISA"), newPDF(host))["input"].(Vars)
	checkRefusals(host, CreateDocument, valid, []refusal{
		{Vars{"subjectId": stranger.ID}, domain.Forbidden, ""},
		{Vars{"subjectId": stranger.ID, "unitId": stay}, domain.Forbidden, ""},
		{Vars{"subjectId": stay}, domain.Forbidden, ""},
		{Vars{"subjectId": traveller.ID, "unitId": elsewhere}, domain.Forbidden, ""},
		{Vars{"subjectId": traveller.ID}, domain.InvalidInput, "unitId"},
		{Vars{"subjectId": nil}, domain.InvalidInput, "unitId"},
		{Vars{"unitId": elsewhere}, domain.InvalidInput, "unitId"},
		{Vars{"isPublic": true}, domain.InvalidInput, "isPublic"},
		{Vars{"requiredRole": "admin"}, domain.InvalidInput, "requiredRole"},
		{Vars{"consentTextHash": nil}, domain.ConsentMissing, "consentTextHash"},
		{Vars{"consentTextHash": " ", "type": "PASSPORT"}, domain.ConsentMissing, "consentTextHash"},
		{Vars{"expiresOn": nil}, domain.InvalidInput, "expiresOn"},
		{Vars{"uploadId": host.Upload("visa.txt", []byte("Plain words."))}, domain.UnsupportedFileType, "uploadId"},
	})
	traveller.Fails(domain.Forbidden, CreateDocument, Input(valid, newPDF(traveller)))
	n.Admin.Fails(domain.NotFound, CreateDocument,
		Input(valid, newPDF(n.Admin), Vars{"subjectId": n.NewOrganization("Other").ID}))
	guest.Fails(domain.InvalidInput, updateDocument, Input(byID(passport.ID), Vars{"isPublic": true}))
	guest.Fails(domain.InvalidInput, updateDocument, Input(byID(passport.ID), Vars{"requiredRole": "member"}))

	n.Admin.Must(`mutation($input: UpdateUnitInput!) { updateUnit(input: $input) { unit { id } } }`,
		Input(byID(stay), Vars{"endsOn": n.Day(-31)}))
	host.Fails(domain.InvalidInput, CreateDocument, Input(valid))
	n.Admin.Must(`mutation($input: UpdateUnitInput!) { updateUnit(input: $input) { unit { id } } }`,
		Input(byID(stay), Vars{"endsOn": n.Day(-30)}))
	host.Must(CreateDocument, Input(valid))
	n.Admin.SetLevel(host, "personal_documents", "VIEW")
	host.Fails(domain.Forbidden, CreateDocument, Input(valid, newPDF(host)))
}

func TestAPersonalDocumentTakesOnlyEncryptedFiles(t *testing.T) {
	t.Parallel()
	n := Start(t)
	plain := Vars{"uploadId": n.Admin.Upload("scan.png", samplefiles.PNG(8, 8), Vars{"encrypt": false})}
	d := n.Admin.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	n.Admin.Fails(domain.InvalidInput, CreateDocument, Input(Vars{"title": "Record", "type": "MEDICAL_RECORD"}, plain))
	n.Admin.Fails(domain.InvalidInput, CreateVersion, Input(Vars{"documentId": d.ID}, plain))
	draft := n.Admin.NewVersion(d, asDraft)
	n.Admin.Fails(domain.InvalidInput, updateDraft, Input(Vars{"versionId": draft.VersionID}, plain))
	n.Admin.Fails(domain.InvalidInput, addAttachment, Input(Vars{"versionId": draft.VersionID}, plain))
	Equal(t, n.Admin.Version(n.Admin.Publish("Notice", plain), `file { isEncrypted }`),
		`{"file": {"isEncrypted": false}}`)
}

func TestAVisaSupersedesTheOneBefore(t *testing.T) {
	t.Parallel()
	n := Start(t)
	stay := n.Admin.NewUnit("Stay")
	elsewhere := n.Admin.NewUnit("Elsewhere")
	guest := newGuest(n, "Gus", stay, elsewhere)
	partner := newGuest(n, "Pia", stay)
	visa := Input(passportOrVisa(n, "VISA"), Vars{"unitId": stay})["input"].(Vars)
	wantSuccessor := func(d Document, want string) {
		t.Helper()
		if got := n.Admin.Document(d, "supersededBy { id }").Get("supersededBy.id").String(); got != want {
			t.Fatalf("the document is superseded by %q, not %q", got, want)
		}
	}
	first := guest.Publish("First", visa)
	unrelated := []Document{
		partner.Publish("Hers", visa),
		guest.Publish("There", visa, Vars{"unitId": elsewhere}),
		guest.Publish("Passport", visa, Vars{"type": "PASSPORT"}),
	}
	unsent, _ := guest.StartUpload("visa.pdf")
	guest.Fails(domain.UploadFailed, CreateDocument, Input(visa, Vars{"title": "Unsent", "uploadId": unsent}))
	draft := guest.Publish("Draft", visa, asDraft)
	wantSuccessor(first, "")

	second := guest.Publish("Second", visa)
	guest.Fails(domain.InvalidInput, CreateVersion, Input(Vars{"documentId": second.ID, "expiresOn": nil}))
	guest.Must(issueVersion, byID(draft.VersionID))
	wantSuccessor(first, second.ID)
	wantSuccessor(draft, second.ID)
	for _, d := range append(unrelated, second) {
		wantSuccessor(d, "")
	}

	drafts := []Document{guest.Publish("A", visa, asDraft), guest.Publish("B", visa, asDraft)}
	uploads := []Vars{newPDF(guest), newPDF(guest)}
	for _, r := range concurrently(4, func(i int) Response {
		if i < 2 {
			return guest.Do(issueVersion, byID(drafts[i].VersionID))
		}
		return guest.Do(CreateDocument, Input(visa, uploads[i-2], Vars{"title": fmt.Sprint(i)}))
	}) {
		if r.Code() != "" {
			t.Fatalf("%s", r.Body)
		}
	}
	all := guest.Must(`query($id: ID!) { documents(filter: {type: VISA, unitId: $id}) { nodes { supersededBy { id } } } }`, byID(stay))
	Equal(t, all.Get("documents.nodes.[#,#.supersededBy.id|#,0.supersededBy]"), `[7, 6, null]`)
}
