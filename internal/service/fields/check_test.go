package fields_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestBadFieldsAreRefusedWhenTheRequestIsMade(t *testing.T) {
	t.Parallel()
	l := newLease(t)
	choices := Vars{"choices": []string{"Red", "Blue"}}
	for name, fields := range map[string][]Vars{
		"twice":          {field("twice", "TEXT"), field("twice", "DATE")},
		"no such party":  {field("no such party", "TEXT", Vars{"party": "Guarantor"})},
		"no choices":     {field("no choices", "CHOICE")},
		"odd choices":    {field("odd choices", "TEXT", choices)},
		"bad preset":     {field("bad preset", "CHOICE", choices, Vars{"presetValue": "Green"})},
		"bad date":       {field("bad date", "DATE", Vars{"presetValue": "2031-02-30"})},
		"preset name":    {field("preset name", "SIGNER_NAME", Vars{"presetValue": "Lena"})},
		"unprintable":    {field("unprintable", "TEXT", Vars{"presetValue": "\U000E0FFF\uE123a\u202E"})},
		"off the page":   {field("off the page", "TEXT", area(1, 0.8, 0.1))},
		"above the page": {field("above the page", "TEXT", area(1, 0.1, -0.1))},
		"no such page":   {field("no such page", "TEXT", area(9, 0.1, 0.1))},
		"no checkbox":    {field("text", "TEXT"), field("no checkbox", "TEXT", Vars{"onlyIf": "text"})},
		"another's": {
			field("pets", "CHECKBOX", ofTenant),
			field("another's", "TEXT", ofLandlord, Vars{"onlyIf": "pets"}),
		},
		"its own premise": {field("its own premise", "CHECKBOX", Vars{"onlyIf": "its own premise"})},
	} {
		expectNamed(l.Admin, domain.InvalidInput, name, RequestSignatures, l.request(fields...))
	}

	var many []Vars
	for i := range domain.MaxFields + 1 {
		many = append(many, field(fmt.Sprint(i), "TEXT"))
	}
	l.Admin.Fails(domain.LimitExceeded, RequestSignatures, l.request(many...))
	everywhere := Vars{"areas": slices.Repeat(area(1, 0, 0)["areas"].([]Vars), domain.MaxAreas+1)}
	l.Admin.Fails(domain.LimitExceeded, RequestSignatures, l.request(field("initials", "INITIALS", everywhere)))
	l.tenant.Fails(domain.NotFound, RequestSignatures, l.request(field("probe", "TEXT", area(9, 0, 0))))
	Equal(t, l.Admin.Version(l.d, `signingStatus`), `{"signingStatus": "UNSIGNED"}`)

	l.d = l.Admin.Publish("Locked", Vars{"uploadId": l.Admin.Upload("locked.pdf", samplefiles.PasswordPDF())})
	expectNamed(l.Admin, domain.InvalidInput, "rent", RequestSignatures, l.request(field("rent", "TEXT", area(1, 0, 0))))
	l.Admin.Must(RequestSignatures, l.request(many[:domain.MaxFields]...))
}

func TestOneValidatorJudgesValuesInTheAppAndOnPaper(t *testing.T) {
	t.Parallel()
	l := newLease(t,
		field("signature", "SIGNATURE"),
		field("rent", "TEXT", Vars{"presetValue": "900 €"}),
		field("account", "TEXT", ofLandlord),
		field("start", "DATE", ofLandlord, notNeeded),
		field("colour", "CHOICE", ofLandlord, notNeeded, Vars{"choices": []string{"Red", "Blue"}}),
		field("deposit", "CHECKBOX", ofLandlord, notNeeded),
		field("amount", "TEXT", ofLandlord, Vars{"onlyIf": "deposit"}),
		field("phone", "TEXT", ofTenant),
	)
	const recordPaper = `mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { signature { values { name } } } }`
	paper := func(signer *Client, changes ...Vars) Vars {
		return Input(Vars{"versionId": l.d.VersionID, "signerId": signer.ID, "signedOn": l.Day(0)}, changes...)
	}

	for name, value := range map[string]string{
		"unknown": "x", "phone": "1", "rent": "1 €", "signature": "Lena", "start": "1/2/2031", "colour": "Green",
		"deposit": "yes", "amount": "5", "account": "again",
	} {
		given := values("account", "ES12", name, value)
		expectNamed(l.landlord, domain.InvalidInput, name, SignDocument, l.d.Signing(given))
		expectNamed(l.Admin, domain.InvalidInput, name, recordPaper, paper(l.landlord, given))
	}
	for name, given := range map[string]Vars{
		"account": values("account", " "),
		"amount":  values("account", "ES12", "deposit", "true"),
	} {
		expectNamed(l.landlord, domain.InvalidInput, name, SignDocument, l.d.Signing(given))
	}
	expectNamed(l.landlord, domain.InvalidInput, "account", SignDocument, l.d.Signing(values("account", "a\u202Eb")))
	tooLong := values("account", strings.Repeat("é", 5001))
	expectNamed(l.landlord, domain.LimitExceeded, "account", SignDocument, l.d.Signing(tooLong))
	Equal(t, l.Admin.Version(l.d, `signingProgress { signed }`), `{"signingProgress": {"signed": 0}}`)

	id := l.landlord.Sign(l.d, values("amount", "محمد 5", "deposit", "true", "start", "", "account", "ES12"))
	Equal(t, signature(l.landlord, id, `values { name value }`).Get("values"), `[
		{"name": "account", "value": "ES12"}, {"name": "deposit", "value": "true"}, {"name": "amount", "value": "محمد 5"}]`)
	Equal(t, l.Admin.Must(recordPaper, paper(l.tenant)).Get("recordPaperSignature.signature.values"), `[]`)

	plain := l.Admin.Publish("Without fields")
	l.Admin.Ask(plain, []Vars{{"userId": l.tenant.ID}})
	expectNamed(l.tenant, domain.InvalidInput, "phone", SignDocument, plain.Signing(values("phone", "1")))
}

func TestAPartyFollowsMembership(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Rules")
	n.Admin.Ask(d, []Vars{{"role": "member", "party": "Owner"}, {"role": "guest", "party": "Guest"}},
		Vars{"fields": []Vars{
			field("flat", "TEXT", Vars{"party": "Owner"}),
			field("room", "TEXT", Vars{"party": "Guest"}),
		}})
	const party = `signingRequest { sharesSignedCopy viewerSigner { party } }`
	Equal(t, ana.Version(d, party), `{"signingRequest": {"sharesSignedCopy": false, "viewerSigner": {"party": "Owner"}}}`)

	n.Admin.Must(`mutation($id: ID!) { updateUser(input: {id: $id, role: "guest"}) { user { id } } }`, Vars{"id": ana.ID})
	expectNamed(ana, domain.InvalidInput, "flat", SignDocument, d.Signing(values("flat", "1")))
	n.Admin.NewUser("Ben", "member").Sign(d, values("flat", "2"))
	ana.Sign(d, values("room", "7"))
}
