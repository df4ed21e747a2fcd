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

var tamperedTables = []string{
	"signatures", "events", "files", "log_heads", "document_versions", "signing_outcomes", "disputes",
}

// tamper runs SQL as a superuser with the triggers off, and gives what undoes it. The SQL may use expand's variables.
func (f *fixture) tamper(sql string) (undo func()) {
	f.T.Helper()
	backUp := `set session_replication_role = replica;`
	restore := ``
	for _, table := range tamperedTables {
		backUp += `create temporary table saved_` + table + ` as table ` + table + `;`
		restore += `delete from ` + table + `; insert into ` + table + ` table saved_` + table + `;`
	}

	db := f.Superuser()
	must(db.Exec(f.T.Context(), backUp+f.expand(sql, "'")))
	return func() {
		must(db.Exec(f.T.Context(), restore))
		_ = db.Close(f.T.Context())
	}
}

// expand puts ids, between quotes, for $S (the typed signature), $P (the paper one), $F (the signed file) and $V (its
// version). $E becomes SQL for the id of the typed signature's event.
func (f *fixture) expand(text, quote string) string {
	return strings.NewReplacer(
		"$S", quote+f.typedID+quote,
		"$P", quote+f.paperID+quote,
		"$F", quote+f.document.FileID+quote,
		"$V", quote+f.document.VersionID+quote,
		"$E", "(select event_id from signatures where id = '"+f.typedID+"')",
	).Replace(text)
}

func (f *fixture) flipBit(fileID string) {
	f.T.Helper()
	var key string
	row := f.Superuser().QueryRow(f.T.Context(), `select object_key from files where id = $1`, fileID)
	if err := row.Scan(&key); err != nil {
		f.T.Fatal(err)
	}

	path := filepath.Join(f.Config.FilesDir(), key)
	content := must(os.ReadFile(path))
	content[len(content)-20] ^= 1
	if err := os.WriteFile(path, content, 0o600); err != nil {
		f.T.Fatal(err)
	}
}

func (f *fixture) wantProblems(want string) {
	f.T.Helper()
	Equal(f.T, querySignature(f.Admin, f.typedID, `verification { problems }`).Get("verification.problems"), want)
}

// tampering is a change to the database, and how it must show.
type tampering struct {
	name string
	sql  string
	// problems are those of the typed signature's verification, as JSON. They are not checked if left out.
	problems string
	// finding is part of what the audit must say.
	finding string
}

// tamperings need two documents besides the fixture's: one that is published, and one that was erased.
func tamperings(other, erased Document) []tampering {
	const (
		reword = `update signatures set consent_text = 'No.', record = replace(record, 'I agree.', 'No.') where id = $S;`
		rehash = `encode(sha256((checksum || signer_id ||
			to_char(signed_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') || '192.0.2.1')::bytea), 'hex')`

		fieldsDiffer   = "signature $S: its fields differ from the logged record"
		recordMismatch = `["RECORD_MISMATCH"]`
		noProblems     = `[]`
	)
	return []tampering{
		{
			name:     "the wording",
			sql:      `update signatures set consent_text = 'No.' where id = $S`,
			problems: recordMismatch,
			finding:  fieldsDiffer,
		},
		{
			name:     "the typed name",
			sql:      `update signatures set data = 'Other' where id = $S`,
			problems: recordMismatch,
			finding:  fieldsDiffer,
		},
		{
			name:     "the signer's name",
			sql:      `update signatures set signer_name = 'Other' where id = $S`,
			problems: recordMismatch,
			finding:  fieldsDiffer,
		},
		{
			name:     "the place",
			sql:      `update signatures set location = null where id = $S`,
			problems: recordMismatch,
			finding:  fieldsDiffer,
		},
		{
			name:     "the time",
			sql:      `update signatures set signed_at = signed_at - interval '1 day' where id = $S`,
			problems: `["HASH_MISMATCH", "RECORD_MISMATCH"]`,
			finding:  "signature $S: its hash",
		},
		{
			name:     "the address and the hash",
			sql:      `update signatures set ip_address = '192.0.2.1', hash = ` + rehash + ` where id = $S`,
			problems: recordMismatch,
			finding:  fieldsDiffer,
		},
		{
			name:     "a field and the record",
			sql:      reword,
			problems: `["RECORD_MISMATCH", "NOT_IN_LOG"]`,
			finding:  fieldsDiffer,
		},
		{
			name: "a field, the record and its event",
			sql: reword + `update events set data = jsonb_set(data::jsonb, '{recordHash}',
				(select to_jsonb(encode(sha256(convert_to(record, 'UTF8')), 'hex')) from signatures where id = $S))::json
				where id = $E`,
			problems: `["NOT_IN_LOG"]`,
			finding:  "it is altered",
		},
		{
			name:     "a deleted signature",
			sql:      `delete from signatures where id = $P`,
			problems: noProblems,
			finding:  "signature $P: event",
		},
		{
			name:     "a signature's event dropped",
			sql:      `delete from events where id = $E`,
			problems: `["NOT_IN_LOG"]`,
			finding:  "signature $S: it is not in the log",
		},
		{
			name:     "a signature's event given another actor",
			sql:      `update events set actor_id = null where id = $E`,
			problems: noProblems,
			finding:  "it differs from signature $S",
		},
		{
			name:     "an event dropped",
			sql:      `delete from events where position = 2`,
			problems: noProblems,
			finding:  "from position 2 to 2 are missing",
		},
		{
			name:     "an event changed",
			sql:      `update events set occurred_at = now() where position = 2`,
			problems: noProblems,
			finding:  "at position 2 of",
		},
		{
			name: "events reordered",
			sql: `update events set position = -position where position in (2, 4);
				update events set position = 6 + position where position < 0`,
			finding: "out of order",
		},
		{
			name:    "the last event dropped",
			sql:     `delete from events where position = (select size - 1 from log_heads)`,
			finding: "are missing",
		},
		{
			name:    "the head cut short",
			sql:     `update log_heads set size = size - 1`,
			finding: "its head is altered",
		},
		{
			name:     "the checkpoint",
			sql:      `update log_heads set checkpoint = 'x'`,
			problems: `["NOT_IN_LOG"]`,
			finding:  "its checkpoint is not signed by its key",
		},
		{
			name:    "the head deleted",
			sql:     `delete from log_heads`,
			finding: "its head is missing",
		},
		{
			name:     "another file for the version",
			sql:      `update document_versions set file_id = '` + other.FileID + `' where id = $V`,
			problems: `["FILE_MISMATCH"]`,
			finding:  "version $V",
		},
		{
			name: "other bytes and their checksum",
			sql: `update files set (object_key, checksum) =
				(select object_key, checksum from files where id = '` + other.FileID + `') where id = $F`,
			problems: `["FILE_MISMATCH"]`,
			finding:  "signature $S: version $V no longer has the file",
		},
		{
			name:     "a file marked as removed",
			sql:      `update files set state = 'REMOVED', object_key = null where id = $F`,
			problems: `["FILE_MISMATCH"]`,
			finding:  "file $F",
		},
		{
			name: "a file passed off as erased",
			sql: `update files set state = 'REMOVED', object_key = null, document_id = '` + erased.ID + `'
				where id = $F`,
			problems: `["FILE_MISMATCH"]`,
			finding:  "version $V",
		},
		{
			name:     "a file taken from its document",
			sql:      `update files set document_id = null where id = $F`,
			problems: `["FILE_MISMATCH"]`,
			finding:  "version $V",
		},
		{
			name:     "a status put back",
			sql:      `update document_versions set signing_status = 'PENDING_SIGNING' where id = $V`,
			problems: noProblems,
			finding:  "is PENDING_SIGNING, and the log says SIGNED",
		},
		{
			name: "a status made up",
			sql: `update document_versions set signing_status = 'SIGNED', signing_method = 'IN_APP', signed_at = now()
				where id = '` + other.VersionID + `'`,
			problems: noProblems,
			finding:  "is SIGNED, and the log says UNSIGNED",
		},
		{
			name:     "a scan taken away",
			sql:      `update signatures set scan_file_id = null where id = $P`,
			problems: noProblems,
			finding:  "signature $P: its fields differ",
		},
	}
}

func TestASuperusersChangesAreFoundAndNamed(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	other := f.Admin.Publish("Another")
	erased := f.Admin.Publish("Erased")
	f.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": erased.ID})
	queryCheckpoint(f.Admin)

	for _, change := range tamperings(other, erased) {
		undo := f.tamper(change.sql)
		if findings := runAudit(f.Node); !strings.Contains(findings, f.expand(change.finding, "")) {
			t.Errorf("%s: the audit must say %q, and said %q", change.name, change.finding, findings)
		}
		if change.problems != "" {
			t.Log(change.name)
			f.wantProblems(change.problems)
		}
		undo()
	}

	if findings := runAudit(f.Node); findings != "" {
		t.Errorf("with everything put back, the audit says %s", findings)
	}
}

func TestTheOperatorIsToldWhichSignatureIsNotInTheLog(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	f.tamper(`delete from events where id = $E`)
	refusal := f.Admin.Do(`query($id: ID!) { node(id: $id) { ... on Signature { proof { index } } } }`,
		Vars{"id": f.typedID})
	wantContains(t, refusal.Get("errors.0.message").String(), "A signature is not in the log")
	wantContains(t, f.Logs(), f.typedID)
}

func TestASwappedFileIsFoundAndGetsNoCertificate(t *testing.T) {
	t.Parallel()
	for _, kind := range []string{"GENERAL", "MEDICAL_RECORD"} {
		f := newFixture(t, Vars{"type": kind})
		scanID := querySignature(f.Admin, f.paperID, `scan { id }`).Get("scan.id").String()
		f.flipBit(scanID)
		paper := querySignature(f.Admin, f.paperID, `verification { problems }`)
		Equal(t, paper.Get("verification.problems"), `["FILE_MISMATCH"]`)
		f.wantProblems(`[]`)

		f.flipBit(f.document.FileID)
		f.wantProblems(`["FILE_MISMATCH"]`)
		wantContains(t, runAudit(f.Node), "file "+f.document.FileID+" of document "+f.document.ID)

		link := f.Admin.Version(f.document, `certificate { url }`).Get("certificate.url").String()
		refusal := Fetch(http.MethodGet, link, nil, nil)
		if refusal.Status == http.StatusOK {
			t.Fatal("the altered file was certified")
		}
		wantContains(t, string(refusal.Body), "The stored file is missing or altered")
	}
}

func TestOnlyASavedCheckpointShowsALogPutBackOrRewritten(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	older := queryCheckpoint(f.Admin)
	putBack := f.tamper(`select`)
	f.Admin.NewUnit("First")
	saved := queryCheckpoint(f.Admin)
	putBack()
	if findings := runAudit(f.Node, older); findings != "" {
		t.Errorf("a log that is whole in itself gave %s", findings)
	}
	wantContains(t, runAudit(f.Node, older, saved), "it was cut short")

	f.Admin.NewUnit("Second")
	f.Admin.NewUnit("Third")
	wantContains(t, runAudit(f.Node, saved), "are not those that a saved checkpoint signed")

	ofAnotherLog := queryCheckpoint(Start(t).Admin)
	wantContains(t, runAudit(f.Node, ofAnotherLog), "the database does not have it")
}

func TestALogRewrittenWithAnotherKeyIsFound(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	signerKey, verifierKey, err := proof.GenerateKey("countersign/" + f.Admin.OrganizationID)
	if err != nil {
		t.Fatal(err)
	}
	forger := must(proof.NewSigner(signerKey))
	forged := must(forger.Sign(&proof.Tree{}))
	f.tamper(`delete from events; delete from signatures;
		update log_heads set size = 0, frontier = '', checkpoint = '` + forged + `', verifier_key = '` + verifierKey + `'`)
	wantContains(t, runAudit(f.Node), "its checkpoint is not signed by its key")
	shown := f.Admin.Must(`{ organization { verifierKey } }`, nil)
	Equal(t, shown.Get("organization.verifierKey"), `"`+f.verifierKey+`"`)
}
