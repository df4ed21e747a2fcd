package verification_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/format/proof"
)

var tamperedTables = []string{"signatures", "events", "files", "log_heads", "document_versions"}

// tamper runs SQL as a superuser with the triggers off, and gives what undoes it. $S, $P, $F and $V stand for the ids of
// the typed signature, the paper one, the signed file and its version, and $E for the typed signature's event.
func (s *signed) tamper(sql string) (undo func()) {
	s.T.Helper()
	db := s.Superuser()
	keep, restore := `set session_replication_role = replica;`, ``
	for _, table := range tamperedTables {
		keep += `create temporary table kept_` + table + ` as table ` + table + `;`
		restore += `delete from ` + table + `; insert into ` + table + ` table kept_` + table + `;`
	}
	must(db.Exec(s.T.Context(), keep+s.fill(sql, "'")))
	return func() {
		must(db.Exec(s.T.Context(), restore))
		_ = db.Close(s.T.Context())
	}
}

func (s *signed) fill(text, quote string) string {
	return strings.NewReplacer("$S", quote+s.typed+quote, "$P", quote+s.fromPaper+quote, "$F", quote+s.d.FileID+quote, "$V", quote+s.d.VersionID+quote,
		"$E", "(select event_id from signatures where id = '"+s.typed+"')").Replace(text)
}

func (s *signed) flipBit(fileID string) {
	s.T.Helper()
	var key string
	if err := s.Superuser().QueryRow(s.T.Context(), `select object_key from files where id = $1`, fileID).Scan(&key); err != nil {
		s.T.Fatal(err)
	}
	path := filepath.Join(s.Config.FilesDir(), key)
	content := must(os.ReadFile(path))
	content[len(content)-20] ^= 1
	if err := os.WriteFile(path, content, 0o600); err != nil {
		s.T.Fatal(err)
	}
}

func (s *signed) expectProblems(want string) {
	s.T.Helper()
	Equal(s.T, signature(s.Admin, s.typed, `verification { problems }`).Get("verification.problems"), want)
}

func TestASuperusersChangesAreFoundAndNamed(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	other, erased := s.Admin.Publish("Another"), s.Admin.Publish("Erased")
	s.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": erased.ID})
	checkpoint(s.Admin)
	const (
		reword  = `update signatures set consent_text = 'No.', record = replace(record, 'I agree.', 'No.') where id = $S;`
		rehash  = `encode(sha256((checksum || signer_id || to_char(signed_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') || '192.0.2.1')::bytea), 'hex')`
		differs = "signature $S: its fields differ from the logged record"
		record  = `["RECORD_MISMATCH"]`
		none    = `[]`
	)
	for _, c := range []struct{ name, sql, problems, finding string }{
		{"the wording", `update signatures set consent_text = 'No.' where id = $S`, record, differs},
		{"the typed name", `update signatures set data = 'Other' where id = $S`, record, differs},
		{"the signer's name", `update signatures set signer_name = 'Other' where id = $S`, record, differs},
		{"the place", `update signatures set location = null where id = $S`, record, differs},
		{"the time", `update signatures set signed_at = signed_at - interval '1 day' where id = $S`, `["HASH_MISMATCH", "RECORD_MISMATCH"]`, "signature $S: its hash"},
		{"the address and the hash", `update signatures set ip_address = '192.0.2.1', hash = ` + rehash + ` where id = $S`, record, differs},
		{"a field and the record", reword, `["RECORD_MISMATCH", "NOT_IN_LOG"]`, differs},
		{"a field, the record and its event", reword + `update events set data = jsonb_set(data::jsonb, '{recordHash}',
			(select to_jsonb(encode(sha256(convert_to(record, 'UTF8')), 'hex')) from signatures where id = $S))::json where id = $E`, `["NOT_IN_LOG"]`, "it is altered"},
		{"a deleted signature", `delete from signatures where id = $P`, none, "signature $P: event"},
		{"a signature's event dropped", `delete from events where id = $E`, `["NOT_IN_LOG"]`, "signature $S: it is not in the log"},
		{"a signature's event given another actor", `update events set actor_id = null where id = $E`, none, "it differs from signature $S"},
		{"an event dropped", `delete from events where position = 2`, none, "from position 2 to 2 are missing"},
		{"an event changed", `update events set occurred_at = now() where position = 2`, none, "at position 2 of"},
		{"events reordered", `update events set position = -position where position in (2, 4); update events set position = 6 + position where position < 0`, "", "out of order"},
		{"the last event dropped", `delete from events where position = (select size - 1 from log_heads)`, "", "are missing"},
		{"the head cut short", `update log_heads set size = size - 1`, "", "its head is altered"},
		{"the checkpoint", `update log_heads set checkpoint = 'x'`, `["NOT_IN_LOG"]`, "its checkpoint is not signed by its key"},
		{"the head deleted", `delete from log_heads`, "", "its head is missing"},
		{"another file for the version", `update document_versions set file_id = '` + other.FileID + `' where id = $V`, `["FILE_MISMATCH"]`, "version $V"},
		{"other bytes and their checksum", `update files set (object_key, checksum) = (select object_key, checksum from files where id = '` + other.FileID + `')
			where id = $F`, `["FILE_MISMATCH"]`, "signature $S: version $V no longer has the file"},
		{"a file marked as removed", `update files set state = 'REMOVED', object_key = null where id = $F`, `["FILE_MISMATCH"]`, "file $F"},
		{"a file passed off as erased", `update files set state = 'REMOVED', object_key = null, document_id = '` + erased.ID + `' where id = $F`, `["FILE_MISMATCH"]`, "version $V"},
		{"a file taken from its document", `update files set document_id = null where id = $F`, `["FILE_MISMATCH"]`, "version $V"},
		{"a status put back", `update document_versions set signing_status = 'PENDING_SIGNING' where id = $V`, none, "is PENDING_SIGNING, and the log says SIGNED"},
		{"a status made up", `update document_versions set signing_status = 'SIGNED', signing_method = 'IN_APP', signed_at = now()
			where id = '` + other.VersionID + `'`, none, "is SIGNED, and the log says UNSIGNED"},
		{"a scan taken away", `update signatures set scan_file_id = null where id = $P`, none, "signature $P: its fields differ"},
	} {
		undo := s.tamper(c.sql)
		if findings := audit(s.Node); !strings.Contains(findings, s.fill(c.finding, "")) {
			t.Errorf("%s: the audit must say %q, and said %q", c.name, c.finding, findings)
		}
		if c.problems != "" {
			t.Log(c.name)
			s.expectProblems(c.problems)
		}
		undo()
	}
	if findings := audit(s.Node); findings != "" {
		t.Errorf("with everything put back, the audit says %s", findings)
	}
}

func TestTheOperatorIsToldWhichSignatureIsNotInTheLog(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	s.tamper(`delete from events where id = $E`)
	refusal := s.Admin.Do(`query($id: ID!) { node(id: $id) { ... on Signature { proof { index } } } }`, Vars{"id": s.typed})
	expectAll(t, refusal.Get("errors.0.message").String(), "A signature is not in the log")
	expectAll(t, s.Logs(), s.typed)
}

func TestASwappedFileIsFoundAndGetsNoCertificate(t *testing.T) {
	t.Parallel()
	for _, kind := range []string{"GENERAL", "MEDICAL_RECORD"} {
		s := newSigned(t, Vars{"type": kind})
		s.flipBit(signature(s.Admin, s.fromPaper, `scan { id }`).Get("scan.id").String())
		Equal(t, signature(s.Admin, s.fromPaper, `verification { problems }`).Get("verification.problems"), `["FILE_MISMATCH"]`)
		s.expectProblems(`[]`)

		s.flipBit(s.d.FileID)
		s.expectProblems(`["FILE_MISMATCH"]`)
		expectAll(t, audit(s.Node), "file "+s.d.FileID+" of document "+s.d.ID)
		refusal := Fetch(http.MethodGet, s.Admin.Version(s.d, `certificate { url }`).Get("certificate.url").String(), nil, nil)
		if refusal.Status == http.StatusOK {
			t.Fatal("the altered file was certified")
		}
		expectAll(t, string(refusal.Body), "The stored file is missing or altered")
	}
}

func TestOnlyASavedCheckpointShowsALogPutBackOrRewritten(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	older := checkpoint(s.Admin)
	putBack := s.tamper(`select`)
	s.Admin.NewUnit("First")
	saved := checkpoint(s.Admin)
	putBack()
	if findings := audit(s.Node, older); findings != "" {
		t.Errorf("a log that is whole in itself gave %s", findings)
	}
	expectAll(t, audit(s.Node, older, saved), "it was cut short")

	s.Admin.NewUnit("Second")
	s.Admin.NewUnit("Third")
	expectAll(t, audit(s.Node, saved), "are not those that a saved checkpoint signed")
	expectAll(t, audit(s.Node, checkpoint(Start(t).Admin)), "the database does not have it")
}

func TestALogRewrittenWithAnotherKeyIsFound(t *testing.T) {
	t.Parallel()
	s := newSigned(t)
	signerKey, verifierKey, err := proof.GenerateKey("countersign/" + s.Admin.OrganizationID)
	if err != nil {
		t.Fatal(err)
	}
	forged := must(must(proof.NewSigner(signerKey)).Sign(&proof.Tree{}))
	s.tamper(`delete from events; delete from signatures;
		update log_heads set size = 0, frontier = '', checkpoint = '` + forged + `', verifier_key = '` + verifierKey + `'`)
	expectAll(t, audit(s.Node), "its checkpoint is not signed by its key")
	Equal(t, s.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey"), `"`+s.key+`"`)
}
