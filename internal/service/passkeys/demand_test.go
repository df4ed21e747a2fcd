package passkeys_test

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
)

const (
	lacking      = `signingRequest { signersWithoutPasskey { totalCount users { name } } }`
	lackingNames = `signingRequest.signersWithoutPasskey.users.#.name`
)

func TestADemandHasNoWayRound(t *testing.T) {
	f := newFixture(t)
	early := f.Enrol(f.ana)
	proxyID := f.ben.Appoint(f.ana)
	d := f.ask(demanding)
	Equal(t, f.ana.Version(d, `signingRequest { requirePasskey allowsProxies signersWithoutPasskey { totalCount } }`),
		`{"signingRequest": {"requirePasskey": true, "allowsProxies": false, "signersWithoutPasskey": null}}`)

	link := f.Admin.OpenLink(f.Admin.NewLink(d, f.ana.ID).Code)
	link.Fails(domain.Forbidden, SignDocument, d.Signing())
	f.signIn(early).Fails(domain.Forbidden, SignDocument, d.Signing())
	f.ana.Fails(domain.Forbidden, BeginSignature, d.Signing(Vars{"proxyId": proxyID}))
	f.ana.Fails(domain.Forbidden, SignDocument, d.Signing(Vars{"proxyId": proxyID}))
	f.Admin.Fails(domain.Forbidden, recordPaper, Input(Vars{
		"versionId": d.VersionID,
		"signerId":  f.ben.ID,
		"signedOn":  f.Day(0),
		"uploadId":  f.Admin.Upload("scan.png", samplefiles.PNG(30, 40)),
	}))

	f.Enrol(f.ben)
	f.ben.Fails(domain.Forbidden, BeginSignature, d.Signing())
	Equal(t, f.ben.Version(d, `viewerHasPasskey`), `{"viewerHasPasskey": false}`)
	f.ana.Fails(domain.Forbidden, SignDocument, d.Signing(f.ana.Touch(f.Enrol(f.ana), d)))
	Equal(t, link.Must(BeginSignature, d.Signing()).Get("result.options.allowCredentials.#"), `1`)

	// The sender's link works with the signer's passkey, in a frame too, and the signature is then the signer's own.
	early.IsFramed = true
	Equal(t, link.Version(d, `viewerHasPasskey`), `{"viewerHasPasskey": true}`)
	record := f.verifyReceipt(link.Sign(d, link.Touch(early, d)))
	if record.PasskeysBefore <= record.Passkey.Enrolment.Index {
		t.Errorf("the record is %+v", record)
	}
	Equal(t, f.ana.Version(d, `viewerSignature { viewerCanDispute }`), `{"viewerSignature": {"viewerCanDispute": false}}`)

	// A new version repeats the demand, from its own day.
	next := f.Admin.NewVersion(d)
	f.ben.Fails(domain.Forbidden, SignDocument, next.Signing())
	Equal(t, f.ben.Version(next, `viewerHasPasskey`), `{"viewerHasPasskey": true}`)
	f.wantCleanAudit()
}

func TestOnlyARequestInTheAppCanDemandPasskeys(t *testing.T) {
	provider := documensotest.Start(t)
	f := newFixture(t, func(c *Config) {
		c.DocumensoURL = provider.URL
		c.DocumensoToken = provider.Token
	})
	d := f.Admin.Publish("Roof", Vars{"uploadId": f.Admin.Upload("roof.pdf", samplefiles.PDF("Roof", "Mend it."))})
	request := Vars{"versionId": d.VersionID, "signers": []Vars{{"userId": f.ana.ID}}, "consentText": Consent}
	for _, method := range []string{"EXTERNAL_PROVIDER", "MANUAL_PAPER"} {
		refusal := f.Admin.Fails(domain.InvalidInput, RequestSignatures, Input(request, demanding, Vars{"method": method}))
		wantContains(t, refusal.Raw, "must be IN_APP")
	}
}

func TestTheSenderLearnsWhoHasNoPasskey(t *testing.T) {
	f := newFixture(t)
	f.Enrol(f.ana)
	f.Admin.NewUser("Billing", "member", Vars{"isService": true})
	unit := f.Admin.NewUnit("1A")
	f.Admin.SetMembership(unit, f.ben, "OCCUPANT")
	const before = `query($signers: [SignersInput!]!) {
		usersWithoutPasskey(signers: $signers) { totalCount users { name } } }`
	expect := func(want string, signers ...Vars) {
		t.Helper()
		Equal(t, f.Admin.Must(before, Vars{"signers": signers}).Get("usersWithoutPasskey.[totalCount,users.#.name]"), want)
	}
	expect(`[0, []]`, Vars{"userId": f.ana.ID}, Outsider("Eva", ""))
	expect(`[1, ["Ben"]]`, Vars{"unitId": unit})
	expect(`[1, ["Ben"]]`, Vars{"role": "member"}, Vars{"userId": f.ben.ID})
	expect(`[2, ["Admin", "Ben"]]`, Vars{"everyone": true})

	d := f.ask(demanding)
	f.Enrol(f.ben)
	Equal(t, f.Admin.Version(d, lacking).Get("signingRequest.signersWithoutPasskey"),
		`{"totalCount": 1, "users": [{"name": "Ben"}]}`)
	Equal(t, f.Admin.Version(f.ask(demanding), lacking).Get(lackingNames), `[]`)
	Equal(t, f.Admin.Version(f.ask(), lacking), `{"signingRequest": {"signersWithoutPasskey": null}}`)
}

func TestCertificatesAndSignedCopiesProveAndStateTheDemand(t *testing.T) {
	f := newFixture(t)
	devices := map[*Client]*Passkey{f.ana: f.Enrol(f.ana), f.ben: f.Enrol(f.ben)}
	d := f.ask(demanding, withQuestion)
	for client, passkey := range devices {
		client.Sign(d, Votes("FOR"), client.Touch(passkey, d, Votes("FOR")))
	}

	file := f.download(f.Admin.Version(d, `certificate { url }`))
	verified, err := certificate.Verify(bytes.NewReader(file), int64(len(file)), f.verifierKey())
	if err != nil || verified.Outcome.Rule.PasskeysBefore == 0 {
		t.Fatalf("got %+v, %v", verified.Outcome, err)
	}
	wantContains(t, textOf(t, file), "each with a passkey enrolled before the request", "Enrolled for localhost at")

	file = f.download(f.Admin.Version(d, `signedCopy { url }`))
	if _, err := signedcopy.Verify(bytes.NewReader(file), int64(len(file)), f.verifierKey()); err != nil {
		t.Fatal(err)
	}
	wantContains(t, textOf(t, file), "Clicked to agree, and signed with a passkey")
	f.wantCleanAudit()
}

func textOf(t *testing.T, pdf []byte) string {
	command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	command.Stdin = bytes.NewReader(pdf)
	text, err := command.Output()
	if err != nil {
		t.Fatalf("pdftotext (from poppler-utils): %v", err)
	}
	return strings.Join(strings.Fields(string(text)), " ")
}
