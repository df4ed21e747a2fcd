package verification_test

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const currentStatus = `query($organization: ID!, $version: ID!, $records: [HeldRecordInput!]!) {
	currentStatus(organizationId: $organization, versionId: $version, records: $records) {
		signingStatus isSuperseded disputes { signatureId } } }`

func (f *fixture) held(signatureID string) Vars {
	record := querySignature(f.Admin, signatureID, "proof { record }").Get("proof.record").String()
	return Vars{"id": signatureID, "digest": proof.HeldDigest(record)}
}

func (f *fixture) outcomeRecord() string {
	return f.Admin.Version(f.document, "signingRequest { outcome { record } }").Get("signingRequest.outcome.record").Str
}

func (f *fixture) statusVariables(records ...Vars) Vars {
	return Vars{"organization": f.Admin.OrganizationID, "version": f.document.VersionID, "records": records}
}

func (f *fixture) status(records ...Vars) gjson.Result {
	return f.Anonymous().Must(currentStatus, f.statusVariables(records...)).Get("currentStatus")
}

func TestAKeyIsGivenOnlyForItsNameAndID(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ask := func(name, id string) gjson.Result {
		const query = `query($name: String!, $id: String!) { logKey(name: $name, keyId: $id) { verifierKey } }`
		return f.Anonymous().Must(query, Vars{"name": name, "id": id}).Get("logKey")
	}

	parts := strings.SplitN(f.verifierKey, "+", 3)
	Equal(t, ask(parts[0], parts[1]), fmt.Sprintf(`{"verifierKey": %q}`, f.verifierKey))
	Equal(t, ask(parts[0], ""), `null`)
	Equal(t, ask(parts[0], parts[1]+"0"), `null`)
	Equal(t, ask("other/"+f.Admin.OrganizationID, parts[1]), `null`)
	Equal(t, ask("countersign/"+f.ben.ID, parts[1]), `null`)
	Equal(t, ask("", ""), `null`)
}

func TestTheHolderOfARecordLearnsTodaysStatus(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	typed := f.held(f.typedID)
	paper := f.held(f.paperID)
	record := f.outcomeRecord()
	outcome := Vars{"id": gjson.Get(record, "eventId").Str, "digest": proof.HeldDigest(record)}
	Equal(t, f.status(typed, paper), `{"signingStatus": "SIGNED", "isSuperseded": false, "disputes": []}`)

	f.ben.Must(`mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "Not mine") { signature { id } } }`,
		Vars{"id": f.paperID})
	disputed := fmt.Sprintf(`[{"signatureId": %q}]`, f.paperID)
	Equal(t, f.status(typed, paper).Get("disputes"), disputed)
	Equal(t, f.status(outcome).Get("disputes"), disputed)
	// One signer's receipt tells nothing of another's signature.
	Equal(t, f.status(typed).Get("disputes"), `[]`)

	f.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Wrong") { version { id } } }`,
		Vars{"id": f.document.VersionID})
	f.Admin.NewVersion(f.document)
	Equal(t, f.status(typed), `{"signingStatus": "REVOKED", "isSuperseded": true, "disputes": []}`)
}

func TestNobodyLearnsAStatusWithoutTheRecord(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	typed := f.held(f.typedID)
	record := querySignature(f.Admin, f.typedID, "proof { record }").Get("proof.record").String()

	for name, records := range map[string][]Vars{
		"no digest":                {{"id": f.typedID, "digest": ""}},
		"the hash in an event":     {{"id": f.typedID, "digest": fmt.Sprintf("%x", sha256.Sum256([]byte(record)))}},
		"another's signature":      {{"id": f.paperID, "digest": typed["digest"]}},
		"another's beside its own": {typed, {"id": f.paperID, "digest": typed["digest"]}},
		"an outcome's id alone":    {{"id": gjson.Get(f.outcomeRecord(), "eventId").Str, "digest": typed["digest"]}},
	} {
		if status := f.status(records...); status.Type != gjson.Null {
			t.Errorf("%s gave %s", name, status.Raw)
		}
	}

	for name, id := range map[string]string{"version": f.Admin.Publish("Other").VersionID, "organization": f.ben.ID} {
		variables := f.statusVariables(typed)
		variables[name] = id
		Equal(t, f.Anonymous().Must(currentStatus, variables), `{"currentStatus": null}`)
	}

	tooMany := slices.Repeat([]Vars{typed}, domain.MaxHeldRecords+1)
	f.Anonymous().Fails(domain.InvalidInput, currentStatus, f.statusVariables(tooMany...))
}
