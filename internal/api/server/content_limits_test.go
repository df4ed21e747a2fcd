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
	for via, send := range transportsOf(n.Admin) {
		org := newSampleOrg(n.Admin)
		for limit, inputs := range map[int][]string{
			500: {
				"createDocument.input.title",
				"updateDocument.input.title",
				"createUpload.input.fileName",
				"createUser.input.name",
				"updateUser.input.name",
				"createUnit.input.name",
				"updateUnit.input.name",
				"setRole.input.name",
				"updateOrganization.input.name",
			},
			10_000: {
				"createDocument.input.description",
				"updateDocument.input.description",
				"addAttachment.input.caption",
				"updateAttachment.input.caption",
				"declineToSign.reason",
				"revokeSigning.reason",
				"setLegalHold.reason",
			},
			20_000: {
				"requestSignatures.input.consentText",
				"updateDocumentTypeRules.input.consentText",
				"signDocument.input.consentText",
				"recordPaperSignature.input.consentText",
			},
		} {
			for _, input := range inputs {
				path := strings.Split(input, ".")
				call := newFieldCall(schema.Mutation, schema.Mutation.Fields.ForName(path[0]))
				valid := org.validArguments(call)
				text := via + org.uniqueName()
				text += strings.Repeat("𝄞", limit-len(text))
				if path[0] == "signDocument" {
					d := org.publish()
					org.Ask(d, []Vars{{"userId": org.ID}}, Vars{"consentText": text})
					valid = d.Signing()
				}

				before := eventCursor(n.Admin)
				failure := send(call.withVariables(replace(valid, path[1:], text+"𝄞")))
				expectError(t, input+" over "+via, failure, domain.LimitExceeded, fmt.Sprint(limit))
				if eventCursor(n.Admin) != before {
					t.Errorf("%s was refused, and logged a change", input)
				}
				expectNoError(t, input+" over "+via, send(call.withVariables(replace(valid, path[1:], text))))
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
	for via, send := range transportsOf(n.Admin) {
		org := sampleOrg{Client: n.Admin}
		d := n.Admin.Publish("Minutes", Vars{"issue": false})
		tagged := func(count int) Vars {
			tags := strings.Fields(repeatNumbered(count, "t# "))
			return Input(Vars{"title": "Tagged", "uploadId": org.newUpload(), "tags": tags})
		}
		expectNoError(t, "50 tags over "+via, send(CreateDocument, tagged(50)))
		expectError(t, "51 tags over "+via, send(CreateDocument, tagged(51)), domain.LimitExceeded, "50")

		execSQL(n, `set session_replication_role = replica;
			insert into document_permissions
				(organization_id, id, document_id, unit_id, can_view, can_download, can_edit, granted_by, granted_at)
			select organization_id, gen_random_uuid(), '`+d.ID+`', id, true, true, false, '`+n.Admin.ID+`', now() from units`)
		grant := func(user *Client) Vars { return Input(Vars{"documentId": d.ID, "userId": user.ID}) }
		expectNoError(t, "grant 1,000 over "+via, send(GrantAccess, grant(users[0])))
		expectError(t, "grant 1,001 over "+via, send(GrantAccess, grant(users[1])), domain.LimitExceeded, "1000 grants")
		expectNoError(t, "replacing a grant over "+via, send(GrantAccess, grant(users[0])))

		execSQL(n, `insert into attachments (organization_id, id, version_id, file_id, uploaded_by, created_at)
			select $1, gen_random_uuid(), $2, $3, $4, now() from generate_series(1, 499)`,
			n.Admin.OrganizationID, d.VersionID, d.FileID, n.Admin.ID)
		evidence := func() Vars { return Input(Vars{"versionId": d.VersionID, "uploadId": org.newUpload()}) }
		expectNoError(t, "attachment 500 over "+via, send(addAttachment, evidence()))
		expectError(t, "attachment 501 over "+via, send(addAttachment, evidence()), domain.LimitExceeded, "500")

		withJSON := func(size int) Vars {
			metadata := Vars{"a": strings.Repeat("<", size-len(`{"a":""}`))}
			return Input(Vars{"title": "JSON", "uploadId": org.newUpload(), "metadata": metadata})
		}
		expectNoError(t, "64 KiB of JSON over "+via, send(CreateDocument, withJSON(64<<10)))
		expectError(t, "more JSON over "+via, send(CreateDocument, withJSON(64<<10+1)), domain.LimitExceeded, "64 KiB")
	}
}

func TestUnusedUploadsAndRostersAreLimited(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const createUpload = `mutation($size: Int64) { createUpload(input: {fileName: "a.pdf", size: $size}) { uploadId } }`
	const importRoster = `mutation($id: ID!) { importRoster(uploadId: $id) { applied } }`
	roster := n.Admin.Upload("roster.csv", []byte("name\n"+strings.Repeat("Ana\n", 100_001)))
	for via, send := range transportsOf(n.Admin) {
		expectError(t, "a roster over "+via, send(importRoster, Vars{"id": roster}), domain.LimitExceeded, "100,000")

		send = transportsOf(n.Admin.NewUser(via, "member"))[via]
		for range 32 {
			expectNoError(t, "an upload over "+via, send(createUpload, Vars{"size": 64 << 20}))
		}
		expectError(t, "one byte more over "+via, send(createUpload, Vars{"size": 1}), domain.LimitExceeded, "2 GiB")
	}
}

func TestJSONIsKeptAsItWasWritten(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	answer := n.Admin.Must(`mutation($id: ID!, $big: JSON) {
		literal: createVersion(input: {documentId: $id, metadata: {a: [], b: [[], {}], c: null, d: 1.5}}) {
			version { metadata } }
		variable: createVersion(input: {documentId: $id, metadata: $big}) { version { metadata } } }`,
		Vars{"id": d.ID, "big": Vars{"n": uint64(1<<64 - 1)}})
	Equal(t, answer.Get("literal.version.metadata"), `{"a": [], "b": [[], {}], "c": null, "d": 1.5}`)
	if got := answer.Get("variable.version.metadata.n").Raw; got != "18446744073709551615" {
		t.Errorf("a long number became %s", got)
	}
}
