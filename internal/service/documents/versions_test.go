package documents_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestIssuingSupersedesAndRevokes(t *testing.T) {
	t.Parallel()
	n := Start(t)
	signer := n.Admin.NewUser("Sia", "member")
	editor := n.Admin.NewUser("Eve", "member")
	first := n.Admin.Publish("Bylaws", Vars{"metadata": Vars{"a": 1}, "expiresOn": n.Day(9)})
	n.Admin.Grant(first, Vars{"userId": editor.ID, "canEdit": true})
	n.Admin.Ask(first, []Vars{{"userId": signer.ID}})
	signer.Sign(first)

	// The editor can see neither the signers nor the signature.
	second := editor.NewVersion(first, Vars{"changeSummary": "Typo", "expectedVersionId": first.VersionID})
	Equal(t, n.Admin.Version(first, `status signingStatus signingProgress { signed }`),
		`{"status": "SUPERSEDED", "signingStatus": "REVOKED", "signingProgress": {"signed": 1}}`)
	Equal(t, n.Admin.Version(second, `number status signingStatus changeSummary metadata expiresOn previousVersion { id } file { id } uploadedBy { name }`),
		fmt.Sprintf(`{"number": 2, "status": "ISSUED", "signingStatus": "PENDING_SIGNING", "changeSummary": "Typo", "metadata": {"a": 1},
		"expiresOn": %q, "previousVersion": {"id": %q}, "file": {"id": %q}, "uploadedBy": {"name": "Eve"}}`, n.Day(9), first.VersionID, first.FileID))

	third := editor.NewVersion(first, newPDF(editor),
		Vars{"metadata": nil, "expiresOn": nil, "repeatSigningRequest": false})
	Equal(t, n.Admin.Version(third, `signingStatus changeSummary metadata expiresOn file { name }`),
		`{"signingStatus": "UNSIGNED", "changeSummary": null, "metadata": null, "expiresOn": null, "file": {"name": "new.pdf"}}`)
	wantStatus(t, n.Admin.Version(first, `file { download { url } }`).Get("file.download.url").String(), 200)
	Equal(t, signer.Document(first, `currentVersion { id } versions { totalCount nodes { number } }`),
		`{"currentVersion": null, "versions": {"totalCount": 1, "nodes": [{"number": 1}]}}`)

	checkRefusals(editor, CreateVersion, Vars{"documentId": first.ID}, []refusal{
		{Vars{"expectedVersionId": second.VersionID}, domain.Conflict, "expectedVersionId"},
		{Vars{"expiresOn": n.Day(-1)}, domain.InvalidInput, "expiresOn"},
		{Vars{"changeSummary": strings.Repeat("a", 10_001)}, domain.LimitExceeded, "changeSummary"},
		{Vars{"documentId": first.VersionID}, domain.NotFound, ""},
	})
	signer.Fails(domain.Forbidden, CreateVersion, Input(Vars{"documentId": first.ID}))
	n.NewOrganization("Elsewhere").Fails(domain.NotFound, CreateVersion, Input(Vars{"documentId": first.ID}))
}

func TestTheChainHasNoGapsUnderConcurrentUploads(t *testing.T) {
	t.Parallel()
	n := Start(t)
	admins := []*Client{n.Admin, n.StartAnother().Admin}
	d := n.Admin.Publish("Minutes")
	uploads := make([]Vars, 12)
	for i := range uploads {
		uploads[i] = newPDF(n.Admin)
	}
	for _, r := range concurrently(len(uploads), func(i int) Response {
		return admins[i%2].Do(CreateVersion, Input(Vars{"documentId": d.ID}, uploads[i]))
	}) {
		if r.Code() != "" || r.Status != 200 {
			t.Fatalf("%s", r.Body)
		}
	}
	number := 13
	after := ""
	for number > 0 {
		page := n.Admin.Document(d, `versions(first: 5`+after+`) { totalCount pageInfo { endCursor } nodes { number status previousVersion { number } } }`).Get("versions")
		if page.Get("totalCount").Int() != 13 || len(page.Get("nodes").Array()) != min(5, number) {
			t.Fatalf("the page from version %d is %s", number, page.Raw)
		}
		for _, v := range page.Get("nodes").Array() {
			isInPlace := int(v.Get("number").Int()) == number && int(v.Get("previousVersion.number").Int()) == number-1
			isIssued := v.Get("status").Str == "ISSUED"
			isLast := number == 13
			if !isInPlace || isIssued != isLast {
				t.Fatalf("in the place of version %d is %s", number, v.Raw)
			}
			number--
		}
		after = ", after: " + page.Get("pageInfo.endCursor").Raw
	}

	current := n.Admin.Document(d, "currentVersion { id }").Get("currentVersion.id").String()
	for _, guard := range []Vars{{"expectedVersionId": current}, asDraft} {
		conflicts := 0
		responses := concurrently(6, func(i int) Response {
			return admins[i%2].Do(CreateVersion, Input(Vars{"documentId": d.ID}, guard))
		})
		for _, r := range responses {
			if r.Code() == domain.Conflict {
				conflicts++
			}
		}
		if conflicts != 5 {
			t.Fatalf("with %v, %d of 6 were refused", guard, conflicts)
		}
	}
}

func TestDrafts(t *testing.T) {
	t.Parallel()
	n := Start(t)
	reader := n.Admin.NewUser("Rae", "member")
	first := n.Admin.Publish("Rules", asDraft, Vars{"isPublic": true})
	Equal(t, reader.Document(first, "id"), `null`)
	Equal(t, n.Admin.Document(first, `currentVersion { id } draft { number status isLocked issuedAt }`),
		`{"currentVersion": null, "draft": {"number": 1, "status": "DRAFT", "isLocked": false, "issuedAt": null}}`)
	n.Admin.Fails(domain.Conflict, discardDraft, byID(first.VersionID))
	n.Admin.Fails(domain.Conflict, CreateVersion, Input(Vars{"documentId": first.ID}))
	n.Admin.Must(issueVersion, byID(first.VersionID))
	n.Admin.Fails(domain.Locked, issueVersion, byID(first.VersionID))
	n.Admin.Fails(domain.Locked, discardDraft, byID(first.VersionID))
	n.Admin.Fails(domain.Locked, updateDraft, Input(Vars{"versionId": first.VersionID, "metadata": Vars{"a": 1}}))

	draft := n.Admin.NewVersion(first, asDraft, Vars{"changeSummary": "Pets"})
	Equal(t, reader.Document(first, `draft { id } currentVersion { number } versions { totalCount }`),
		`{"draft": null, "currentVersion": {"number": 1}, "versions": {"totalCount": 1}}`)
	reader.Fails(domain.NotFound, issueVersion, byID(draft.VersionID))
	change := func(change Vars, want string) {
		t.Helper()
		input := Input(Vars{"versionId": draft.VersionID, "metadata": Vars{"a": 1}}, change)
		Equal(t, n.Admin.Must(updateDraft, input).Get("updateDraft.version"), want)
	}
	change(newPDF(n.Admin),
		`{"changeSummary": "Pets", "metadata": {"a": 1}, "expiresOn": null, "file": {"name": "new.pdf"}}`)
	wantObjects(n, 2)
	replaced := n.Admin.Version(draft, `file { download { url } }`).Get("file.download.url").String()
	change(newPDF(n.Admin),
		`{"changeSummary": "Pets", "metadata": {"a": 1}, "expiresOn": null, "file": {"name": "new.pdf"}}`)
	wantObjects(n, 2)
	wantStatus(t, replaced, 404)
	change(Vars{"changeSummary": nil, "metadata": nil},
		`{"changeSummary": null, "metadata": null, "expiresOn": null, "file": {"name": "new.pdf"}}`)

	n.Admin.Must(setLegalHold, Vars{"id": first.ID, "held": true})
	n.Admin.Fails(domain.LegalHold, discardDraft, byID(draft.VersionID))
	n.Admin.Fails(domain.LegalHold, updateDraft, Input(Vars{"versionId": draft.VersionID}, newPDF(n.Admin)))
	n.Admin.Must(setLegalHold, Vars{"id": first.ID, "held": false})
	wantObjects(n, 3)
	n.Admin.Must(discardDraft, byID(draft.VersionID))
	wantObjects(n, 2)
	Equal(t, n.Admin.Version(draft, "id"), `null`)

	draft = n.Admin.NewVersion(first, asDraft, Vars{"expiresOn": n.Day(1)})
	n.Advance(48 * time.Hour)
	n.Admin.Fails(domain.InvalidInput, issueVersion, byID(draft.VersionID))
	n.Admin.Fails(domain.InvalidInput, updateDraft, Input(Vars{"versionId": draft.VersionID, "expiresOn": n.Day(-1)}))
	Equal(t, n.Admin.Version(first, "status"), `{"status": "ISSUED"}`)
	n.Admin.Must(updateDraft, Input(Vars{"versionId": draft.VersionID, "expiresOn": n.Day(0)}))
	n.Admin.Must(issueVersion, byID(draft.VersionID))
	Equal(t, reader.Document(first, `versions { nodes { number status } }`).Get("versions.nodes"),
		`[{"number": 2, "status": "ISSUED"}, {"number": 1, "status": "SUPERSEDED"}]`)
}
