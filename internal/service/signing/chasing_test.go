package signing_test

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

const recordSheet = `mutation($input: RecordPaperSheetInput!) {
	recordPaperSheet(input: $input) { signatures { id scan { id download { url } } verification { isValid } } } }`

func sheetInput(n *Node, d Document, signers []*Client, changes ...Vars) Vars {
	entries := collect.Map(signers, func(signer *Client) Vars { return Vars{"signerId": signer.ID} })
	return Input(Vars{"versionId": d.VersionID, "signedOn": n.Day(0), "entries": entries}, changes...)
}

func TestUnitsAreListedWithTheLargestMissingFirst(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 5)
	small := home(n, "=Small", 1, m[0])
	large := home(n, "Large", 4, m[1], m[2])
	left := home(n, "Left", 1.5, m[3])
	right := home(n, "Right", 1.5, m[4])
	d := newRequest(n, allOwners, Vars{"countBy": "UNIT"})
	m[2].Sign(d)
	m[4].Must(declineToSign, versionVars(d))

	const query = `query($id: ID!, $after: String) { version(id: $id) { signingRequest {
		units(first: 1, after: $after) { totalCount nodes { name } pageInfo { hasNextPage endCursor } } } } }`
	Equal(t, walk(n.Admin, query, "version.signingRequest.units", "name", versionVars(d)), `["Left", "Right", "=Small", "Large"]`)
	url := n.Admin.Version(d, `signingRequest { unitsExport { url } }`).Get("signingRequest.unitsExport.url")
	want := strings.Join([]string{
		"\ufeffUnit,Share,Percent,State,Signers,Unit id",
		"Left,1.5,18.75,PENDING,Member 3," + left,
		"Right,1.5,18.75,DECLINED,Member 4," + right,
		"'=Small,1,12.5,PENDING,Member 0," + small,
		"Large,4,50,SIGNED,Member 2," + large,
		"",
	}, "\r\n")
	if got := string(download(t, url)); got != want {
		t.Errorf("the export is\n%s", got)
	}

	const fields = `signingRequest { unitsExport { expiresIn } units(first: 1) { nodes { share signerNames } } }`
	Equal(t, m[0].Version(d, fields), `{"signingRequest": {"unitsExport": null, "units": null}}`)
	n.Admin.SetLevel(m[0], "publishing", "EDIT")
	n.Admin.Must(`mutation($id: ID!, $to: ID!) { transferDocument(id: $id, userId: $to) { __typename } }`,
		Vars{"id": d.ID, "to": m[0].ID})
	Equal(t, m[0].Version(d, fields).Get("signingRequest.units.nodes"), `[{"share": 1.5, "signerNames": []}]`)
}

func TestACompletedRequestKeepsItsCounts(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	d := newRequest(n, []Vars{{"role": "member"}})
	const fields = `signingRequest { completion { required signed declined percent } }`
	m[0].Sign(d)
	Equal(t, m[0].Version(d, fields), `{"signingRequest": {"completion": null}}`)
	m[1].Sign(d)

	n.Admin.NewUser("Newcomer", "member").Sign(d)
	n.Admin.NewUser("Latecomer", "member")
	expectProgress(n, d, "SIGNED", 3, 0, 4)
	Equal(t, m[0].Version(d, fields).Get("signingRequest.completion"),
		`{"required": 2, "signed": 2, "declined": 0, "percent": 100}`)
}

func TestASheetRecordsAllItsSignersWithOneScanOrNone(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 5)
	d := newRequest(n, append(named(m[:3]...), Vars{"userId": m[3].ID, "step": 2}))
	own := m[0].Sign(d)
	content := samplefiles.PDF("Sheet", "Four signatures")
	scan := Vars{"uploadId": n.Admin.Upload("sheet.pdf", content)}

	tooEarly := n.Admin.Fails(domain.InvalidTransition, recordSheet, sheetInput(n, d, []*Client{m[1], m[3]}, scan))
	if message := tooEarly.Get("message").String(); !strings.HasPrefix(message, "Member 3: ") {
		t.Errorf("the refusal does not name the signer: %s", message)
	}
	n.Admin.Fails(domain.InvalidInput, recordSheet, sheetInput(n, d, []*Client{m[1], m[1]}, scan))
	n.Admin.Fails(domain.InvalidInput, recordSheet, sheetInput(n, d, nil, scan, Vars{"entries": []Vars{}}))
	m[1].Fails(domain.Forbidden, recordSheet, sheetInput(n, d, m[1:2]))
	expectProgress(n, d, "PENDING_SIGNING", 1, 0, 4)

	signatures := n.Admin.Must(recordSheet, sheetInput(n, d, m[:4], scan)).Get("recordPaperSheet.signatures")
	expectProgress(n, d, "SIGNED", 4, 0, 4)
	Equal(t, signatures.Get("0.[id,scan]"), fmt.Sprintf(`[%q, null]`, own))
	Equal(t, signatures.Get("#.scan.id"), fmt.Sprintf(`[%q, %[1]q, %[1]q]`, scan["uploadId"]))
	Equal(t, signatures.Get("#.verification.isValid"), `[true, true, true, true]`)
	if string(download(t, signatures.Get("3.scan.download.url"))) != string(content) {
		t.Error("the last signature's scan is not the sheet")
	}
	again := n.Admin.Must(recordSheet, sheetInput(n, d, m[:4], scan))
	Equal(t, again.Get("recordPaperSheet.signatures.#.id"), signatures.Get("#.id").Raw)

	// The scan shows the others' signatures.
	Equal(t, signature(m[1], signatures.Get("1.id").String(), `scan { id }`), `{"scan": null}`)
	expectNode(m[1], scan["uploadId"].(string), false)
	verifiedCertificate(n, d)
}
