package signing_test

import (
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const requestWithWarnings = `mutation($input: RequestSignaturesInput!) { requestSignatures(input: $input) {
	warnings version { signingRequest { blockedSigners { name } } } } }`

func TestAServiceAccountIsNeverAskedToSign(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.NewUser("Ana", "member")
	// Its address is the administrator's, which a person's could not be.
	program := n.Admin.NewUser("CRM", "admin", Vars{"isService": true, "email": "admin@example.com"})
	Equal(t, program.Must(`{ viewer { isService } sharedAddresses { email } }`, nil),
		`{"viewer": {"isService": true}, "sharedAddresses": []}`)

	d := program.Publish("Minutes")
	program.Ask(d, []Vars{{"everyone": true}, {"role": "admin"}})
	later := n.Admin.NewUser("ERP", "member", Vars{"isService": true})
	n.Admin.Must(`mutation($id: ID!) { updateUser(input: {id: $id, role: "admin"}) { __typename } }`, Vars{"id": later.ID})
	Equal(t, program.Version(d, "signingProgress { required }").Get("signingProgress.required"), `2`)

	const sign = `mutation($input: SignDocumentInput!) { signDocument(input: $input) { __typename } }`
	program.Fails(domain.Forbidden, sign, d.Signing())
	n.Admin.Fails(domain.InvalidInput, requestWithWarnings,
		Input(Vars{"versionId": n.Admin.Publish("Other").VersionID, "signers": Vars{"userId": program.ID},
			"consentText": Consent}))
	ids := Vars{"id": program.ID, "unit": n.Admin.NewUnit("1A"), "version": n.Admin.Publish("Paper").VersionID}
	for _, refused := range []string{
		`mutation($id: ID!, $unit: ID!) { setUnitMembership(unitId: $unit, userId: $id, relation: OCCUPANT) { __typename } }`,
		`mutation($id: ID!) { appointProxy(input: {holderId: $id}) { __typename } }`,
		`mutation($id: ID!, $version: ID!) {
			recordPaperSignature(input: {versionId: $version, signerId: $id, signedOn: "2020-01-01"}) { __typename } }`,
	} {
		n.Admin.Fails(domain.InvalidInput, refused, ids)
	}

	// Nobody can sign in as it, so it does not stand in for the last administrator.
	program.Fails(domain.Conflict, `mutation($id: ID!) { updateUser(input: {id: $id, isActive: false}) { __typename } }`,
		Vars{"id": n.Admin.ID})
	clerk := n.Admin.NewUser("Clerk", "member")
	n.Admin.SetLevel(clerk, "people", "EDIT")
	clerk.Fails(domain.Forbidden, `mutation { createUser(input: {name: "Bot", isService: true}) { __typename } }`, nil)
}

func TestTheSenderIsToldOfBlockedSigners(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	ben := n.Admin.NewUser("Ben", "member")
	n.Admin.SetLevel(ben, "signatures", "VIEW")
	request := Vars{"signers": []Vars{{"role": "member"}, Outsider("Eva", "")}, "consentText": Consent}

	d := n.Admin.Publish("Minutes")
	answer := n.Admin.Must(requestWithWarnings, Input(request, Vars{"versionId": d.VersionID})).Get("requestSignatures")
	Equal(t, answer.Get("[warnings.#,version.signingRequest.blockedSigners]"), `[1, [{"name": "Ben"}]]`)
	if warning := answer.Get("warnings.0").Str; !strings.HasPrefix(warning, "Ben is asked, but is blocked") {
		t.Errorf("the warning is %q", warning)
	}
	Equal(t, ana.Version(d, "signingRequest { blockedSigners { name } }").Get("signingRequest"), `{"blockedSigners": null}`)

	const create = `mutation($input: CreateDocumentInput!) { createDocument(input: $input) { warnings } }`
	n.Admin.SetLevel(ana, "documents", "BLOCK")
	input := Input(Vars{"title": "Lease", "uploadId": n.Admin.Upload("a.txt", []byte("Lease")), "request": request})
	Equal(t, n.Admin.Must(create, input).Get("createDocument.warnings.#"), `2`)
}
