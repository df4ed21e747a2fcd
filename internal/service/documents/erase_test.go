package documents_test

import (
	"fmt"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestDeletingErasesTheBytesAndKeepsTheRecord(t *testing.T) {
	t.Parallel()
	n := Start(t)
	signer := n.Admin.NewUser("Sia", "member")
	editor := n.Admin.NewUser("Eve", "member")
	other := n.Admin.Publish("Other")
	d := n.Admin.Publish("Minutes", asDraft, Vars{"isPublic": true, "metadata": Vars{"a": 1}})
	attach(n.Admin, d)
	n.Admin.Must(issueVersion, byID(d.VersionID))
	n.Admin.Ask(d, []Vars{{"userId": signer.ID}})
	signer.Sign(d)
	n.Admin.Grant(d, Vars{"userId": editor.ID, "canEdit": true})
	draft := editor.NewVersion(d, asDraft, newPDF(editor))
	link := signer.Version(d, `file { download { url } }`).Get("file.download.url").String()

	editor.Fails(domain.Forbidden, deleteDocument, byID(d.ID))
	n.Admin.Must(setLegalHold, Vars{"id": d.ID, "held": true})
	n.Admin.Fails(domain.LegalHold, deleteDocument, byID(d.ID))
	wantObjects(n, 4)
	n.Admin.Must(setLegalHold, Vars{"id": d.ID, "held": false})
	Equal(t, n.Admin.Must(deleteDocument, byID(d.ID)).Get("deleteDocument.deletedId"), fmt.Sprintf("%q", d.ID))
	wantObjects(n, 1)
	wantStatus(t, link, 404)
	wantStatus(t, n.Admin.Version(other, `file { download { url } }`).Get("file.download.url").String(), 200)

	for _, c := range []*Client{n.Admin, signer} {
		Equal(t, c.Version(d, `metadata document { title status } file { name checksum download { url } thumbnail { url } }
			attachments { file { download { url } } }`),
			fmt.Sprintf(`{"metadata": null, "document": {"title": "Minutes", "status": "DELETED"}, "attachments": [{"file": {"download": null}}],
			"file": {"name": "document.pdf", "checksum": %q, "download": null, "thumbnail": null}}`, d.Checksum))
		Equal(t, c.Must(`{ signatures { nodes { signer { name } } } }`, nil).Get("signatures.nodes.#.signer.name"),
			`["Sia"]`)
		wantListed(c, Vars{"status": "DELETED"}, "Minutes")
	}
	Equal(t, editor.Document(d, "id"), `null`)
	editor.Fails(domain.NotFound, deleteDocument, byID(d.ID))
	wantListed(n.Admin, nil, "Other")

	deletedAt := n.Admin.Document(d, "deletedAt").Raw
	n.Admin.Must(deleteDocument, byID(d.ID))
	Equal(t, n.Admin.Document(d, "deletedAt"), deletedAt)
	n.Admin.Fails(domain.Conflict, updateDocument, Input(byID(d.ID), Vars{"title": "Back"}))
	n.Admin.Fails(domain.Conflict, CreateVersion, Input(Vars{"documentId": d.ID}))
	n.Admin.Fails(domain.Conflict, issueVersion, byID(draft.VersionID))
	n.Admin.Fails(domain.Conflict, addAttachment, attachmentInput(n.Admin, draft))
}

func TestErasingAPersonalDocumentLeavesNoWordOfIt(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const secret = "zebrafish"
	subject := n.Admin.NewUser("Gus", "member")
	file := func() Vars { return Vars{"uploadId": subject.Upload(secret+".png", samplefiles.PNG(8, 8))} }
	d := subject.Publish(secret, asDraft, file(),
		Vars{"type": "MEDICAL_RECORD", "description": secret, "tags": []string{secret}, "metadata": Vars{"a": secret}})
	subject.Must(addAttachment,
		Input(file(), Vars{"versionId": d.VersionID, "caption": secret, "moduleRef": secret, "actionRef": secret}))
	subject.Must(issueVersion, byID(d.VersionID))
	second := subject.NewVersion(d, file(), Vars{"changeSummary": secret})
	subject.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "`+secret+`") { version { id } } }`,
		byID(second.VersionID))
	draft := subject.NewVersion(d, asDraft, file(), Vars{"changeSummary": secret})
	subject.Must(updateDraft, Input(Vars{"versionId": draft.VersionID}, file()))
	if len(n.TablesWith(secret)) < 5 {
		t.Fatalf("before erasing, the word is only in %v", n.TablesWith(secret))
	}

	subject.Must(deleteDocument, byID(d.ID))
	wantObjects(n, 0)
	if tables := append(n.TablesWith(secret), n.TablesWith(`"wrapped_key": "`)...); len(tables) > 0 {
		t.Fatalf("the word or a file's key is still in %v", tables)
	}
	Equal(t, n.Admin.Document(d, `title description tags type currentVersion { file { name } }`),
		`{"title": "Erased", "description": null, "tags": [], "type": "MEDICAL_RECORD", "currentVersion": {"file": {"name": "Erased"}}}`)
	Equal(t, subject.Document(d, "id"), `null`)
}

func TestADocumentIsNotDeletedUntilItsBytesAreGone(t *testing.T) {
	t.Parallel()
	blobs := &FailingDeleteStore{}
	n := Start(t, blobs.Install)
	author := n.Admin.NewUser("Cora", "coordinator")
	d := author.Publish("Minutes")
	link := n.Admin.Version(d, `file { download { url } }`).Get("file.download.url").String()

	blobs.IsDown.Store(true)
	author.Must(discardDraft, byID(author.NewVersion(d, asDraft, newPDF(author)).VersionID))
	author.Fails(domain.Unavailable, deleteDocument, byID(d.ID))
	wantObjects(n, 2)
	wantStatus(t, link, 404)
	Equal(t, author.Document(d, "id"), `null`)
	Equal(t, n.Admin.Document(d, "status deletedAt"), `{"status": "ERASING", "deletedAt": null}`)
	n.Admin.Fails(domain.Conflict, setLegalHold, Vars{"id": d.ID, "held": true})

	blobs.IsDown.Store(false)
	author.Must(deleteDocument, byID(d.ID))
	wantObjects(n, 0)
	Equal(t, n.Admin.Document(d, "status"), `{"status": "DELETED"}`)
}
