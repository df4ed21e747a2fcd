package verification_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/sumdb/tlog"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

const consistencyQuery = `query($from: Int64!, $to: Int64!) { consistencyProof(fromSize: $from, toSize: $to) }`

func TestAProofComesWithTheSignature(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	version := f.Admin.NewVersion(f.document)
	given := f.ben.Must(`mutation($input: SignDocumentInput!) { signDocument(input: $input) { signature {
		id signedAt hash verification { isValid problems } proof { record index hashes checkpoint }
	} } }`, version.Signing()).Get("signDocument.signature")
	Equal(t, given.Get("verification"), `{"isValid": true, "problems": []}`)

	receipt := receiptOf(given.Get("proof"))
	record := must(receipt.Verify(f.verifierKey))
	for _, field := range []struct {
		name string
		got  string
		want string
	}{
		{"signatureId", record.SignatureID, given.Get("id").String()},
		{"signedAt", record.SignedAt, given.Get("signedAt").String()},
		{"hash", record.Hash, given.Get("hash").String()},
		{"signerId", record.SignerID, f.ben.ID},
		{"checksum", record.Checksum, f.document.Checksum},
		{"consentText", record.ConsentText, Consent},
	} {
		if field.got != field.want {
			t.Errorf("the record's %s is %q, want %q", field.name, field.got, field.want)
		}
	}
	if record.VersionNumber != 2 || len(record.Salt) < 22 {
		t.Errorf("the record is %+v", record)
	}

	other := f.NewOrganization("Another")
	foreignKey := other.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	if _, err := receipt.Verify(foreignKey); err == nil {
		t.Error("another organization's key verified it")
	}

	listed := f.Admin.Must(`{ signatures { nodes { proof { record index hashes checkpoint } } } }`, nil)
	for _, p := range listed.Get("signatures.nodes.#.proof").Array() {
		must(receiptOf(p).Verify(f.verifierKey))
	}
}

func TestASignaturesEventHoldsOnlyTheHashOfItsRecord(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	data := func(id string, signer *Client, method string) string {
		record := querySignature(signer, id, `proof { record }`).Get("proof.record").String()
		return fmt.Sprintf(`{"signatureId": %q, "userId": %q, "method": %q, "recordHash": "%x"}`,
			id, signer.ID, method, sha256.Sum256([]byte(record)))
	}

	captured := f.Admin.Must(`{ events(filter: {types: ["signature.captured"]}) { nodes { data } } }`, nil)
	Equal(t, captured.Get("events.nodes.#.data"),
		"["+data(f.typedID, f.hanako, "IN_APP")+","+data(f.paperID, f.ben, "MANUAL_PAPER")+"]")
}

func TestSigningDoesNotWaitForTheLog(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	d := f.Admin.NewVersion(f.document)
	db := f.Superuser()

	must(db.Exec(t.Context(), `begin; select from log_heads for update`))
	id := f.ben.Sign(d)
	must(db.Exec(t.Context(), `rollback`))
	Equal(t, querySignature(f.ben, id, `verification { isValid }`), `{"verification": {"isValid": true}}`)
}

func TestLaterCheckpointsContinueEarlierOnes(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	var all []proof.Checkpoint
	for range 4 {
		all = append(all, must(proof.OpenCheckpoint(queryCheckpoint(f.ben), f.verifierKey)))
		f.Admin.NewVersion(f.document)
	}

	for i, older := range all {
		for _, newer := range all[i:] {
			result := f.ben.Must(consistencyQuery, Vars{"from": older.Size, "to": newer.Size})
			hashes := stringsOf(result.Get("consistencyProof"))
			path := collect.Map(hashes, func(text string) tlog.Hash { return must(tlog.ParseHash(text)) })
			if err := tlog.CheckTree(path, newer.Size, newer.Root, older.Size, older.Root); err != nil {
				t.Error(err)
			}
		}
	}

	Equal(t, f.ben.Must(consistencyQuery, Vars{"from": 0, "to": 3}), `{"consistencyProof": []}`)
	for _, sizes := range []Vars{{"from": 3, "to": 2}, {"from": -1, "to": 2}, {"from": 1, "to": int64(1) << 62}} {
		f.ben.Fails(domain.InvalidInput, consistencyQuery, sizes)
	}
	f.Anonymous().Fails(domain.Unauthenticated, `{ checkpoint }`, nil)
}

func TestTheDatabaseDoesNotRevealTheLogsKey(t *testing.T) {
	t.Parallel()
	var wrapped []byte
	row := Start(t).Superuser().QueryRow(t.Context(), `select wrapped_signer_key from log_heads`)
	if err := row.Scan(&wrapped); err != nil {
		t.Fatal(err)
	}
	if len(wrapped) == 0 || bytes.Contains(wrapped, []byte("PRIVATE+KEY")) {
		t.Errorf("the stored key is %q", wrapped)
	}
}

func TestCertificates(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	whole := download(t, f.Admin.Version(f.document, `certificate { url }`))
	seal, _ := runPoppler(t, whole, "pdfsig", "in.pdf")
	wantContains(t, seal, "ETSI.CAdES.detached", "Total document signed", "Signature is Valid")

	text, _ := runPoppler(t, whole, "pdftotext", "-layout", "in.pdf", "-")
	printed := querySignature(f.Admin, f.typedID, `hash signedAt`)
	wantContains(t, text, "Roof repairs", f.document.Checksum, "1. 佐藤花子", "2. Ben", Consent, f.hanako.ID,
		printed.Get("hash").String(), printed.Get("signedAt").String())

	_, folder := runPoppler(t, whole, "pdfdetach", "-saveall", "in.pdf")
	if !bytes.Equal(must(os.ReadFile(filepath.Join(folder, "minutes.pdf"))), f.pdf) {
		t.Error("the attached file is changed")
	}
	receipt := download(t, querySignature(f.hanako, f.typedID, `receipt { url }`))
	if !bytes.Equal(must(os.ReadFile(filepath.Join(folder, "receipt-1.json"))), receipt) {
		t.Error("the attached receipt is changed")
	}
	if verified := f.verifyCertificate(whole); len(verified.Records) != 2 || !verified.HasOriginal {
		t.Errorf("the version's certificate proves %+v", verified)
	}

	own := download(t, querySignature(f.ben, f.paperID, `certificate { url }`))
	text, _ = runPoppler(t, own, "pdftotext", "in.pdf", "-")
	verified := f.verifyCertificate(own)
	if len(verified.Records) != 1 || !verified.HasOriginal || strings.Contains(text, "佐藤") {
		t.Errorf("a signer's own certificate proves %+v, and says %s", verified, text)
	}
}

// namesTheDocument says whether text has the title or the file name of the fixture's document.
func namesTheDocument(text string) bool {
	return strings.Contains(text, "Roof") || strings.Contains(text, "minutes")
}

func TestLinksShowOnlyWhatTheirViewerMaySeeNow(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	manager := f.Admin.NewUser("Manager", "admin")
	managerLinks := querySignature(manager, f.typedID, `receipt { url } certificate { url }`).Get("@values").Array()
	managerLinks = append(managerLinks, manager.Version(f.document, `certificate { url }`).Get("certificate"))
	own := querySignature(f.hanako, f.typedID, `certificate { url }`)

	f.Admin.SetLevel(manager, "admin", "VIEW")
	f.Admin.SetLevel(f.hanako, "documents", "BLOCK")
	for _, link := range managerLinks {
		if status := Fetch(http.MethodGet, link.Get("url").String(), nil, nil).Status; status != http.StatusNotFound {
			t.Errorf("a link outlived the right to manage: %d", status)
		}
	}

	pdf := download(t, own)
	text, _ := runPoppler(t, pdf, "pdftotext", "in.pdf", "-")
	if f.verifyCertificate(pdf).HasOriginal || namesTheDocument(text) {
		t.Errorf("the certificate shows a hidden document: %s", text)
	}
}

func TestErasingBreaksNoProof(t *testing.T) {
	t.Parallel()
	f := newFixture(t, Vars{"type": "MEDICAL_RECORD"})
	saved := queryCheckpoint(f.Admin)
	f.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": f.document.ID})

	for id, signer := range map[string]*Client{f.typedID: f.hanako, f.paperID: f.ben} {
		Equal(t, querySignature(signer, id, `verification { problems }`), `{"verification": {"problems": []}}`)
		file := download(t, querySignature(signer, id, `receipt { url }`))
		receipt := must(proof.ParseReceipt(file))
		must(receipt.Verify(f.verifierKey))
	}

	whole := download(t, f.Admin.Version(f.document, `certificate { url }`))
	own := download(t, querySignature(f.hanako, f.typedID, `certificate { url }`))
	for _, pdf := range [][]byte{whole, own} {
		text, _ := runPoppler(t, pdf, "pdftotext", "in.pdf", "-")
		verified := f.verifyCertificate(pdf)
		if verified.HasOriginal || verified.Checksum != f.document.Checksum || namesTheDocument(text) {
			t.Errorf("after erasing, a certificate proves %+v and says %s", verified, text)
		}
	}
	if findings := runAudit(f.Node, saved); findings != "" {
		t.Error(findings)
	}
}
