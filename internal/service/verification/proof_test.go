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

const consistency = `query($from: Int64!, $to: Int64!) { consistencyProof(fromSize: $from, toSize: $to) }`

func TestAProofComesWithTheSignature(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	given := s.ben.Must(`mutation($input: SignDocumentInput!) { signDocument(input: $input) { signature {
		id signedAt hash verification { isValid problems } proof { record index hashes checkpoint } } } }`, s.Admin.NewVersion(s.d).Signing()).Get("signDocument.signature")
	Equal(t, given.Get("verification"), `{"isValid": true, "problems": []}`)
	receipt := receiptOf(given.Get("proof"))
	record := must(receipt.Verify(s.key))
	if record.SignatureID != given.Get("id").String() || record.SignedAt != given.Get("signedAt").String() || record.Hash != given.Get("hash").String() ||
		record.SignerID != s.ben.ID || record.Checksum != s.d.Checksum || record.ConsentText != Consent || record.VersionNumber != 2 || len(record.Salt) < 22 {
		t.Errorf("the record is %+v", record)
	}
	foreignKey := s.NewOrganization("Another").Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	if _, err := receipt.Verify(foreignKey); err == nil {
		t.Error("another organization's key verified it")
	}
	for _, p := range s.Admin.Must(`{ signatures { nodes { proof { record index hashes checkpoint } } } }`, nil).Get("signatures.nodes.#.proof").Array() {
		must(receiptOf(p).Verify(s.key))
	}
}

func TestASignaturesEventHoldsOnlyTheHashOfItsRecord(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	data := func(id string, signer *Client, method string) string {
		record := signature(signer, id, `proof { record }`).Get("proof.record").String()
		return fmt.Sprintf(`{"signatureId": %q, "userId": %q, "method": %q, "recordHash": "%x"}`, id, signer.ID, method, sha256.Sum256([]byte(record)))
	}
	Equal(t, s.Admin.Must(`{ events(filter: {types: ["signature.captured"]}) { nodes { data } } }`, nil).Get("events.nodes.#.data"),
		"["+data(s.typed, s.hanako, "IN_APP")+","+data(s.fromPaper, s.ben, "MANUAL_PAPER")+"]")
}

func TestSigningDoesNotWaitForTheLog(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	d, db := s.Admin.NewVersion(s.d), s.Superuser()
	must(db.Exec(t.Context(), `begin; select from log_heads for update`))
	id := s.ben.Sign(d)
	must(db.Exec(t.Context(), `rollback`))
	Equal(t, signature(s.ben, id, `verification { isValid }`), `{"verification": {"isValid": true}}`)
}

func TestLaterCheckpointsContinueEarlierOnes(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	var all []proof.Checkpoint
	for range 4 {
		all = append(all, must(proof.OpenCheckpoint(checkpoint(s.ben), s.key)))
		s.Admin.NewVersion(s.d)
	}
	for i, older := range all {
		for _, newer := range all[i:] {
			hashes := texts(s.ben.Must(consistency, Vars{"from": older.Size, "to": newer.Size}).Get("consistencyProof"))
			path := collect.Map(hashes, func(text string) tlog.Hash { return must(tlog.ParseHash(text)) })
			if err := tlog.CheckTree(path, newer.Size, newer.Root, older.Size, older.Root); err != nil {
				t.Error(err)
			}
		}
	}
	Equal(t, s.ben.Must(consistency, Vars{"from": 0, "to": 3}), `{"consistencyProof": []}`)
	for _, sizes := range []Vars{{"from": 3, "to": 2}, {"from": -1, "to": 2}, {"from": 1, "to": int64(1) << 62}} {
		s.ben.Fails(domain.InvalidInput, consistency, sizes)
	}
	s.Anonymous().Fails(domain.Unauthenticated, `{ checkpoint }`, nil)
}

func TestTheDatabaseDoesNotRevealTheLogsKey(t *testing.T) {
	t.Parallel()
	var wrapped []byte
	if err := Start(t).Superuser().QueryRow(t.Context(), `select wrapped_signer_key from log_heads`).Scan(&wrapped); err != nil {
		t.Fatal(err)
	}
	if len(wrapped) == 0 || bytes.Contains(wrapped, []byte("PRIVATE+KEY")) {
		t.Errorf("the stored key is %q", wrapped)
	}
}

func TestCertificates(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	whole := download(t, s.Admin.Version(s.d, `certificate { url }`))
	seal, _ := poppler(t, whole, "pdfsig", "in.pdf")
	expectAll(t, seal, "ETSI.CAdES.detached", "Total document signed", "Signature is Valid")
	text, _ := poppler(t, whole, "pdftotext", "-layout", "in.pdf", "-")
	printed := signature(s.Admin, s.typed, `hash signedAt`)
	expectAll(t, text, "Roof repairs", s.d.Checksum, "1. 佐藤花子", "2. Ben", Consent, s.hanako.ID, printed.Get("hash").String(), printed.Get("signedAt").String())
	_, folder := poppler(t, whole, "pdfdetach", "-saveall", "in.pdf")
	if !bytes.Equal(must(os.ReadFile(filepath.Join(folder, "minutes.pdf"))), s.pdf) ||
		!bytes.Equal(must(os.ReadFile(filepath.Join(folder, "receipt-1.json"))), download(t, signature(s.hanako, s.typed, `receipt { url }`))) {
		t.Error("an attachment is changed")
	}
	if verified := s.verify(whole); len(verified.Records) != 2 || !verified.HasOriginal {
		t.Errorf("the version's certificate proves %+v", verified)
	}

	own := download(t, signature(s.ben, s.fromPaper, `certificate { url }`))
	text, _ = poppler(t, own, "pdftotext", "in.pdf", "-")
	if verified := s.verify(own); len(verified.Records) != 1 || !verified.HasOriginal || strings.Contains(text, "佐藤") {
		t.Errorf("a signer's own certificate proves %+v, and says %s", verified, text)
	}
}

func TestLinksShowOnlyWhatTheirViewerMaySeeNow(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	manager := s.Admin.NewUser("Manager", "admin")
	managed := append(signature(manager, s.typed, `receipt { url } certificate { url }`).Get("@values").Array(), manager.Version(s.d, `certificate { url }`).Get("certificate"))
	own := signature(s.hanako, s.typed, `certificate { url }`)
	s.Admin.SetLevel(manager, "admin", "VIEW")
	s.Admin.SetLevel(s.hanako, "documents", "BLOCK")
	for _, link := range managed {
		if status := Fetch(http.MethodGet, link.Get("url").String(), nil, nil).Status; status != http.StatusNotFound {
			t.Errorf("a link outlived the right to manage: %d", status)
		}
	}
	pdf := download(t, own)
	if text, _ := poppler(t, pdf, "pdftotext", "in.pdf", "-"); s.verify(pdf).HasOriginal || strings.Contains(text, "Roof") || strings.Contains(text, "minutes") {
		t.Errorf("the certificate shows a hidden document: %s", text)
	}
}

func TestErasingBreaksNoProof(t *testing.T) {
	t.Parallel()
	s := newSigned(t, Vars{"type": "MEDICAL_RECORD"})
	saved := checkpoint(s.Admin)
	s.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": s.d.ID})
	for id, signer := range map[string]*Client{s.typed: s.hanako, s.fromPaper: s.ben} {
		Equal(t, signature(signer, id, `verification { problems }`), `{"verification": {"problems": []}}`)
		must(must(proof.ParseReceipt(download(t, signature(signer, id, `receipt { url }`)))).Verify(s.key))
	}
	for _, pdf := range [][]byte{download(t, s.Admin.Version(s.d, `certificate { url }`)), download(t, signature(s.hanako, s.typed, `certificate { url }`))} {
		text, _ := poppler(t, pdf, "pdftotext", "in.pdf", "-")
		if verified := s.verify(pdf); verified.HasOriginal || verified.Checksum != s.d.Checksum || strings.Contains(text, "Roof") || strings.Contains(text, "minutes") {
			t.Errorf("after erasing, a certificate proves %+v and says %s", verified, text)
		}
	}
	if findings := audit(s.Node, saved); findings != "" {
		t.Error(findings)
	}
}
