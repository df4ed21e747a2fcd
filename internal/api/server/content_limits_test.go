package server_test

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestTextIsLimitedInCharacters(t *testing.T) {
	t.Parallel()
	n := Start(t)
	for way, send := range transportsOf(n.Admin) {
		w := newWorld(n.Admin)
		for limit, places := range map[int][]string{
			500: {
				"createDocument.input.title", "updateDocument.input.title", "createUpload.input.fileName", "createUser.input.name", "updateUser.input.name",
				"createUnit.input.name", "updateUnit.input.name", "setRole.input.name", "updateOrganization.input.name",
			},
			10_000: {
				"createDocument.input.description", "updateDocument.input.description", "addAttachment.input.caption", "updateAttachment.input.caption",
				"declineToSign.reason", "revokeSigning.reason", "setLegalHold.reason",
			},
			20_000: {
				"requestSignatures.input.consentText", "updateDocumentTypeRules.input.consentText", "signDocument.input.consentText",
				"recordPaperSignature.input.consentText",
			},
		} {
			for _, place := range places {
				path := strings.Split(place, ".")
				call := callOf(schema.Mutation, schema.Mutation.Fields.ForName(path[0]))
				valid := w.valid(call)
				text := way + w.unique()
				text += strings.Repeat("𝄞", limit-len(text))
				if path[0] == "signDocument" {
					d := w.publish()
					w.Ask(d, []Vars{{"userId": w.ID}}, Vars{"consentText": text})
					valid = d.Signing()
				}
				before := eventCursor(n.Admin)
				failure := send(call.withVariables(replace(valid, path[1:], text+"𝄞")))
				if mustName(t, place+" over "+way, failure, domain.LimitExceeded, fmt.Sprint(limit)); eventCursor(n.Admin) != before {
					t.Errorf("%s was refused, and logged a change", place)
				}
				mustPass(t, place+" over "+way, send(call.withVariables(replace(valid, path[1:], text))))
			}
		}
	}
}

func eventCursor(c *Client) string { return c.Must(`{ eventCursor }`, nil).Get("eventCursor").String() }

func TestListsOnADocumentAreLimited(t *testing.T) {
	t.Parallel()
	n := Start(t)
	execSQL(n, `insert into units (organization_id, id, name, sort_name, share_millionths, coordinators_id)
		select $1, gen_random_uuid(), i, i, 1, gen_random_uuid() from generate_series(1, 999) i`, n.Admin.OrganizationID)
	const addAttachment = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { id } } }`
	users := []*Client{n.Admin.NewUser("Ana", "member"), n.Admin.NewUser("Ben", "member")}
	for way, send := range transportsOf(n.Admin) {
		w, d := world{Client: n.Admin}, n.Admin.Publish("Minutes", Vars{"issue": false})
		tagged := func(count int) Vars {
			return Input(Vars{"title": "Tagged", "uploadId": w.upload(), "tags": strings.Fields(repeat(count, "t# "))})
		}
		mustPass(t, "50 tags over "+way, send(CreateDocument, tagged(50)))
		mustName(t, "51 tags over "+way, send(CreateDocument, tagged(51)), domain.LimitExceeded, "50")

		execSQL(n, `set session_replication_role = replica;
			insert into document_permissions (organization_id, id, document_id, unit_id, can_view, can_download, can_edit, granted_by, granted_at)
			select organization_id, gen_random_uuid(), '`+d.ID+`', id, true, true, false, '`+n.Admin.ID+`', now() from units`)
		grant := func(user *Client) Vars { return Input(Vars{"documentId": d.ID, "userId": user.ID}) }
		mustPass(t, "grant 1,000 over "+way, send(GrantAccess, grant(users[0])))
		mustName(t, "grant 1,001 over "+way, send(GrantAccess, grant(users[1])), domain.LimitExceeded, "1000 grants")
		mustPass(t, "replacing a grant over "+way, send(GrantAccess, grant(users[0])))

		execSQL(n, `insert into attachments (organization_id, id, version_id, file_id, uploaded_by, created_at)
			select $1, gen_random_uuid(), $2, $3, $4, now() from generate_series(1, 499)`, n.Admin.OrganizationID, d.VersionID, d.FileID, n.Admin.ID)
		evidence := func() Vars { return Input(Vars{"versionId": d.VersionID, "uploadId": w.upload()}) }
		mustPass(t, "attachment 500 over "+way, send(addAttachment, evidence()))
		mustName(t, "attachment 501 over "+way, send(addAttachment, evidence()), domain.LimitExceeded, "500")

		withJSON := func(size int) Vars {
			return Input(Vars{"title": "JSON", "uploadId": w.upload(), "metadata": Vars{"a": strings.Repeat("<", size-len(`{"a":""}`))}})
		}
		mustPass(t, "64 KiB of JSON over "+way, send(CreateDocument, withJSON(64<<10)))
		mustName(t, "more JSON over "+way, send(CreateDocument, withJSON(64<<10+1)), domain.LimitExceeded, "64 KiB")
	}
}

func TestUnusedUploadsAndRostersAreLimited(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const createUpload = `mutation($size: Int64) { createUpload(input: {fileName: "a.pdf", size: $size}) { uploadId } }`
	roster := n.Admin.Upload("roster.csv", []byte("name\n"+strings.Repeat("Ana\n", 100_001)))
	for way, send := range transportsOf(n.Admin) {
		mustName(t, "a roster over "+way, send(`mutation($id: ID!) { importRoster(uploadId: $id) { applied } }`, Vars{"id": roster}), domain.LimitExceeded, "100,000")
		send = transportsOf(n.Admin.NewUser(way, "member"))[way]
		for range 32 {
			mustPass(t, "an upload over "+way, send(createUpload, Vars{"size": 64 << 20}))
		}
		mustName(t, "one byte more over "+way, send(createUpload, Vars{"size": 1}), domain.LimitExceeded, "2 GiB")
	}
}

func TestJSONIsKeptAsItWasWritten(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	answer := n.Admin.Must(`mutation($id: ID!, $big: JSON) {
		literal: createVersion(input: {documentId: $id, metadata: {a: [], b: [[], {}], c: null, d: 1.5}}) { version { metadata } }
		variable: createVersion(input: {documentId: $id, metadata: $big}) { version { metadata } } }`, Vars{"id": d.ID, "big": Vars{"n": uint64(1<<64 - 1)}})
	Equal(t, answer.Get("literal.version.metadata"), `{"a": [], "b": [[], {}], "c": null, "d": 1.5}`)
	if got := answer.Get("variable.version.metadata.n").Raw; got != "18446744073709551615" {
		t.Errorf("a long number became %s", got)
	}
}
