package documents_test

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestCreateDocument(t *testing.T) {
	t.Parallel()
	n := Start(t)
	author := n.Admin.NewUser("Cora", "coordinator")
	d := author.Publish(" Bylaws ", Vars{
		"description": "As amended", "category": "ASSEMBLY", "tags": []string{"roof", " roof ", `a\b,"c"`}, "requiredRole": "member",
		"expiresOn": n.Day(0), "metadata": Vars{"scope": []int{1, 2}},
	})
	Equal(t, author.Document(d,
		`title description category type tags status isPublic requiredRole { key } subject { id } unit { id }
		draft { id } createdBy { name } deletedAt
		currentVersion { number status isLocked previousVersion { id } metadata signingStatus
		uploadedBy { name } file { name contentType isEncrypted } }`),
		`{"title": "Bylaws", "description": "As amended", "category": "ASSEMBLY", "type": "GENERAL", "tags": ["roof", "a\\b,\"c\""],
		"status": "ACTIVE", "isPublic": false, "requiredRole": {"key": "member"}, "subject": null, "unit": null,
		"draft": null, "createdBy": {"name": "Cora"}, "deletedAt": null,
		"currentVersion": {"number": 1, "status": "ISSUED", "isLocked": true,
		"previousVersion": null, "metadata": {"scope": [1, 2]}, "signingStatus": "UNSIGNED", "uploadedBy": {"name": "Cora"},
		"file": {"name": "document.pdf", "contentType": "application/pdf", "isEncrypted": true}}}`)

	member := n.Admin.NewUser("Mia", "member")
	member.Fails(domain.Forbidden, CreateDocument, Input(Vars{"title": "Mine"}, newPDF(member)))

	tags := make([]string, domain.MaxTags+1)
	for i := range tags {
		tags[i] = fmt.Sprint("tag", i)
	}
	valid := Input(Vars{"title": "Minutes"}, newPDF(author))["input"].(Vars)
	checkRefusals(author, CreateDocument, valid, []refusal{
		{Vars{"title": " \t\u200b"}, domain.InvalidInput, "title"},
		{Vars{"title": "a\x00b"}, domain.InvalidInput, ""},
		{Vars{"title": strings.Repeat("é", 501)}, domain.LimitExceeded, "title"},
		{Vars{"description": strings.Repeat("a", 10_001)}, domain.LimitExceeded, "description"},
		{Vars{"tags": tags}, domain.LimitExceeded, "tags"},
		{Vars{"tags": []string{" "}}, domain.InvalidInput, "tags"},
		{Vars{"tags": []string{"a\x00"}}, domain.InvalidInput, ""},
		{Vars{"requiredRole": "pilot"}, domain.InvalidInput, "requiredRole"},
		{Vars{"subjectId": member.ID}, domain.InvalidInput, "subjectId"},
		{Vars{"unitId": n.Admin.NewUnit("A")}, domain.InvalidInput, "unitId"},
		{Vars{"expiresOn": n.Day(-1)}, domain.InvalidInput, "expiresOn"},
		{Vars{"metadata": []int{1}}, domain.InvalidInput, ""},
		{Vars{"metadata": Vars{"a": "\x00"}}, domain.InvalidInput, ""},
		{Vars{"metadata": Vars{"a": strings.Repeat("a", 64<<10)}}, domain.LimitExceeded, ""},
		{newPDF(member), domain.UploadFailed, "uploadId"},
	})
	wantListed(n.Admin, nil, "Bylaws")
	author.Must(CreateDocument, Input(valid, Vars{"title": strings.Repeat("é", 500), "tags": tags[1:]}))
}

func TestAnUploadIsUsedOnce(t *testing.T) {
	t.Parallel()
	n := Start(t)
	repeat := func(mutation string, variables Vars) Response {
		t.Helper()
		responses := concurrently(4, func(int) Response { return n.Admin.Do(mutation, variables) })
		for _, r := range responses {
			if r.Code() != "" || r.Raw != responses[0].Raw {
				t.Fatalf("one call gave %s, and another %s", r.Body, responses[0].Body)
			}
		}
		return responses[0]
	}
	first := newPDF(n.Admin)
	created := repeat(CreateDocument, Input(Vars{"title": "Once"}, first))
	d := Document{ID: created.Get("data.createDocument.document.id").String()}
	n.Admin.Fails(domain.Conflict, CreateVersion, Input(Vars{"documentId": d.ID}, first))

	drafted := repeat(CreateVersion, Input(Vars{"documentId": d.ID}, newPDF(n.Admin), asDraft))
	d.VersionID = drafted.Get("data.createVersion.version.id").String()
	repeat(updateDraft, Input(Vars{"versionId": d.VersionID}, newPDF(n.Admin)))
	evidence := attachmentInput(n.Admin, d)
	added := repeat(addAttachment, evidence)
	n.Admin.Must(issueVersion, byID(d.VersionID))
	Equal(t, n.Admin.Must(addAttachment, evidence), added.Get("data").Raw)

	wantListed(n.Admin, nil, "Once")
	Equal(t, n.Admin.Document(d, `versions { nodes { attachments { id } } }`).Get("versions.nodes.#.attachments.#"),
		`[1, 0]`)
	Equal(t, n.Admin.Must(`{ events(filter: {types: ["document.created", "version.updated", "attachment.added"]}) { nodes { type } } }`, nil).Get("events.nodes.#"), `3`)
}

func TestUpdateDocument(t *testing.T) {
	t.Parallel()
	n := Start(t)
	editor := n.Admin.NewUser("Eve", "member")
	stranger := n.Admin.NewUser("Sam", "guest")
	d := n.Admin.Publish("Budget",
		Vars{"description": "For the year", "tags": []string{"money"}, "requiredRole": "coordinator"})
	n.Admin.Grant(d, Vars{"userId": editor.ID, "canEdit": true})
	update := func(change Vars, want string) {
		t.Helper()
		Equal(t, n.Admin.Must(updateDocument, Input(byID(d.ID), change)).Get("updateDocument.document"), want)
	}
	readAt := n.Admin.Document(d, "updatedAt").Get("updatedAt").String()
	update(Vars{"title": "Accounts", "category": "FINANCIAL", "isPublic": true, "expectedUpdatedAt": readAt},
		`{"title": "Accounts", "description": "For the year", "category": "FINANCIAL", "tags": ["money"], "isPublic": true,
		"requiredRole": {"key": "coordinator"}, "status": "ACTIVE"}`)
	checkRefusals(n.Admin, updateDocument, byID(d.ID), []refusal{
		{Vars{"title": "Late", "expectedUpdatedAt": readAt}, domain.Conflict, "expectedUpdatedAt"},
		{Vars{"title": nil}, domain.InvalidInput, "title"},
		{Vars{"title": " "}, domain.InvalidInput, "title"},
		{Vars{"category": nil}, domain.InvalidInput, "category"},
		{Vars{"requiredRole": "pilot"}, domain.InvalidInput, "requiredRole"},
	})
	editor.Fails(domain.Forbidden, updateDocument, Input(byID(d.ID), Vars{"title": "Mine"}))
	stranger.Fails(domain.NotFound, updateDocument, Input(byID(d.ID), Vars{"title": "Mine"}))

	update(Vars{"description": nil, "tags": nil, "requiredRole": nil, "isArchived": true},
		`{"title": "Accounts", "description": null, "category": "FINANCIAL", "tags": [], "isPublic": true, "requiredRole": null, "status": "ARCHIVED"}`)
	wantListed(editor, nil, "")
	wantListed(editor, Vars{"status": "ARCHIVED"}, "Accounts")
	wantStatus(t, editor.Version(d, "file { download { url } }").Get("file.download.url").String(), 200)
	n.Admin.Must(updateDocument, Input(byID(d.ID), Vars{"isArchived": false}))
	wantListed(editor, nil, "Accounts")
	wantListed(editor, Vars{"tags": []string{"money"}}, "")

	readAt = n.Admin.Document(d, "updatedAt").Get("updatedAt").String()
	winners := 0
	for _, r := range concurrently(5, func(i int) Response {
		return n.Admin.Do(updateDocument,
			Input(byID(d.ID), Vars{"title": fmt.Sprint("Title ", i), "expectedUpdatedAt": readAt}))
	}) {
		if r.Code() != domain.Conflict {
			winners++
		}
	}
	if winners != 1 {
		t.Fatalf("%d updates passed the same guard", winners)
	}
}
