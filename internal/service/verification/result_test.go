package verification_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	declineToSign    = `mutation($id: ID!) { declineToSign(versionId: $id, reason: "A secret") { __typename } }`
	revokeSigning    = `mutation($id: ID!) { revokeSigning(versionId: $id, reason: "A mistake") { __typename } }`
	disputeSignature = `mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "A secret") { __typename } }`
	updateUser       = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { __typename } }`
	recordPaper      = `mutation($input: RecordPaperSignatureInput!) {
		recordPaperSignature(input: $input) { signature { id } } }`
)

// readCertificate verifies a certificate, and gives its text with single spaces.
func (f *fixture) readCertificate(pdf []byte) (certificate.Verified, string) {
	f.T.Helper()
	text, _ := runPoppler(f.T, pdf, "pdftotext", "-layout", "in.pdf", "-")
	if strings.Contains(text, "secret") {
		f.T.Errorf("the certificate gives a reason: %s", text)
	}
	return f.verifyCertificate(pdf), strings.Join(strings.Fields(text), " ")
}

func (f *fixture) certify(d Document) (certificate.Verified, string) {
	f.T.Helper()
	return f.readCertificate(download(f.T, f.Admin.Version(d, `certificate { url }`)))
}

func (f *fixture) wantNoCertificate(d Document) {
	f.T.Helper()
	link := f.Admin.Version(d, `certificate { url }`).Get("certificate.url").String()
	if response := Fetch(http.MethodGet, link, nil, nil); response.Status != http.StatusInternalServerError {
		f.T.Errorf("the certificate gave %d", response.Status)
	}
}

func (f *fixture) wantCleanAudit(outcomes int) {
	f.T.Helper()
	if audit, findings := runCountedAudit(f.Node); findings != "" || audit.Outcomes != outcomes || audit.Unrecorded != 0 {
		f.T.Errorf("the audit counted %+v, and found %q", audit, findings)
	}
}

func TestACertificateTellsHowAVoteWent(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	cleo := f.Admin.NewUser("Cleo", "member")
	dan := f.Admin.NewUser("Dan", "member")
	eva := f.Admin.NewUser("Eva", "member", Vars{"email": "eva@example.com"})
	d := f.Admin.Publish("Budget")
	f.Admin.Ask(d, []Vars{{"role": "member"}}, Vars{"quorum": Vars{"numerator": 1, "denominator": 2, "mustExceed": true}})

	cleo.Must(declineToSign, Vars{"id": d.VersionID})
	f.Admin.Must(updateUser, Input(Vars{"id": dan.ID, "isActive": false}))
	paper := Input(Vars{"versionId": d.VersionID, "signerId": f.ben.ID, "signedOn": f.Day(0)})
	forged := f.Admin.Must(recordPaper, paper).Get("recordPaperSignature.signature.id").String()
	f.ben.Must(disputeSignature, Vars{"id": forged})
	f.hanako.Sign(d)

	verified, text := f.certify(d)
	wantContains(t, text, "Not decided. This is the count so far", "More than 1/2 of the people asked must sign",
		"Count so far 1 signed, 2 declined and 1 had not answered, of 4", "No answer “Eva”, weight 1",
		"so it counts as a refusal", "Scan None", "Entered by Admin", "Disputed The signer declared at 2")
	if verified.Summary.Request != proof.RequestOpen || verified.Outcome != nil || len(verified.Summary.Disputes) != 1 {
		t.Errorf("the open request's certificate says %+v", verified.Summary)
	}

	f.Advance(time.Minute)
	f.Admin.Must(`mutation($input: UpdateDocumentInput!) { updateDocument(input: $input) { __typename } }`,
		Input(Vars{"id": d.ID, "title": "A larger budget"}))
	f.Admin.Must(updateUser, Input(Vars{"id": eva.ID, "email": "other@example.com"}))
	evasSignature := f.Admin.NewToken(eva.ID).Sign(d)
	f.ben.Sign(d)
	cleo.Sign(d)
	f.Admin.Must(revokeSigning, Vars{"id": d.VersionID})

	pdf := download(t, f.Admin.Version(d, `certificate { url }`))
	verified, text = f.readCertificate(pdf)
	wantContains(t, text, "A larger budget", "Title at first signature Budget", "Result The quorum was reached",
		"Count 3 signed, 1 declined and 0 had not answered, of 4", "Signed afterwards 1", "Declined “Cleo”, weight 1",
		"token handed out by “Admin”", "Removed “Dan”, at 2", "by “Admin” (ID "+f.Admin.ID, "Changed by Admin",
		"The previous address did not confirm it", "A signature in this certificate is disputed",
		"no longer stands: its status is REVOKED")
	if verified.Summary.SigningStatus != "REVOKED" || verified.Outcome.Status != "SIGNED" || len(verified.Records) != 5 {
		t.Errorf("the decided request's certificate says %+v", verified.Result)
	}
	_, folder := runPoppler(t, pdf, "pdfdetach", "-saveall", "in.pdf")
	must(must(proof.ParseOutcomeProof(must(os.ReadFile(filepath.Join(folder, "outcome.json"))))).Verify(f.verifierKey))

	for id, want := range map[string]string{forged: "Disputed The signer", evasSignature: "E-mail last changed At 2"} {
		own, text := f.readCertificate(download(t, querySignature(f.Admin, id, `certificate { url }`)))
		wantContains(t, text, want)
		hasOthers := strings.Contains(text, "Cleo") || strings.Contains(text, "Dan") || strings.Contains(text, "佐藤")
		if hasOthers || own.Standing != nil || (len(own.Summary.Disputes) == 1) != (id == forged) {
			t.Errorf("a certificate of one signature says %+v and %s", own.Summary, text)
		}
	}
	f.wantCleanAudit(2)
}

func TestACertificateWeighsUnitsAndSaysWhoMovedIn(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	large := f.Admin.NewUnit("Large", Vars{"share": 2.5})
	small := f.Admin.NewUnit("Small")
	empty := f.Admin.NewUnit("Empty", Vars{"share": 0.25})
	f.Admin.SetMembership(large, f.ben, "OCCUPANT")
	f.Admin.SetMembership(small, f.hanako, "OCCUPANT")
	d := f.Admin.Publish("Budget")
	f.Admin.Ask(d, []Vars{{"unitId": large}, {"unitId": small}, {"unitId": empty}}, Vars{"countBy": "UNIT"})
	f.hanako.Sign(d)
	f.Admin.SetMembership(empty, f.hanako, "OCCUPANT")
	f.ben.Must(declineToSign, Vars{"id": d.VersionID})
	f.Admin.NewVersion(d)

	_, text := f.certify(d)
	wantContains(t, text, "A new version ended the request before it reached its quorum",
		"of 3 units; by share, 1.25 signed and 2.5 declined, of 3.75", "Declined “Large”, share 2.5. Declined by “Ben”",
		"“Small”, share 1. Signed by “佐藤花子”", "“Empty”, share 0.25. Counted as signed by “佐藤花子”, who moved in")
	f.wantCleanAudit(2)
}

func TestACertificateSaysWhenNobodyWasAsked(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	d := f.hanako.Publish("Power of attorney", Vars{"type": "POWER_OF_ATTORNEY"})
	f.hanako.Sign(d)
	verified, text := f.readCertificate(download(t, f.hanako.Version(d, `certificate { url }`)))
	wantContains(t, text, "No signatures were requested for this version")
	if verified.Summary.Request != proof.RequestNone || strings.Contains(text, "Title at first") {
		t.Errorf("it says %+v and %s", verified.Summary, text)
	}
}
