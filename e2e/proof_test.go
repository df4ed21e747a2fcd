package e2e_test

import (
	"bytes"
	"crypto/sha256"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/proof"
)

func TestVerifyAndAudit(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	folder := t.TempDir()
	pdf := samplefiles.PDF("Minutes", "The roof is to be repaired.")
	save := func(name string, content []byte) string {
		check(t, os.WriteFile(filepath.Join(folder, name), content, 0o600))
		return filepath.Join(folder, name)
	}

	n := s.serve()
	admin := s.newOrganization(n)
	d := admin.Publish("Minutes", Vars{"uploadId": admin.Upload("minutes.pdf", pdf)})
	admin.Ask(d, []Vars{{"userId": admin.ID}})
	id := admin.Sign(d)

	evidence := admin.Must(`{ checkpoint organization { verifierKey }
		signatures { nodes { receipt { url } certificate { url } } } }`, nil)
	key := evidence.Get("organization.verifierKey").Str
	original := save("minutes.pdf", pdf)
	outsider := s.newOrganization(n)
	foreignKey := outsider.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").Str
	proofs := map[string][]byte{}
	for _, kind := range []string{"receipt", "certificate"} {
		proofs[kind] = Fetch(http.MethodGet, evidence.Get("signatures.nodes.0."+kind+".url").Str, nil, nil).Body
	}

	s.run("audit", "--checkpoint", save("checkpoint.txt", []byte(evidence.Get("checkpoint").Str+"\n")))
	s.expectRefusal("a saved checkpoint cannot be read", "audit", "--checkpoint", original)
	check(t, filepath.WalkDir(s.path("files"), func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() {
			return nil
		}
		return os.WriteFile(path, samplefiles.PDF("Minutes", "The roof is fine."), 0o600)
	}))
	s.expectAuditFinding("file " + d.FileID)
	n.stop()

	offline := newInstallation(t)
	for kind, content := range proofs {
		file := save(kind, content)
		altered := bytes.Clone(content)
		report := offline.run("verify", file, "--key", save("key.txt", []byte(key+"\n")), "--file", original)
		if !strings.Contains(report, id) {
			t.Errorf("the %s gave %s", kind, report)
		}
		altered[len(altered)/3] ^= 1
		offline.expectRefusal("is not the document that was signed", "verify", file, "--key", key, "--file", file)
		offline.expectRefusal("not signed with this key", "verify", file, "--key", foreignKey)
		offline.expectRefusal("key is malformed", "verify", file, "--key", "nonsense")
		for _, spoiled := range [][]byte{altered, content[:len(content)/2]} {
			// Before its last line, it may name a receipt that is left in a certificate.
			report, problems, err := offline.try("verify", save("spoiled", spoiled), "--key", key)
			if !exitedWith(err, 1) || report != "" || !strings.Contains(problems, "is not valid") {
				t.Errorf("a spoiled %s gave %v:\n%s%s", kind, err, report, problems)
			}
		}
	}
	offline.expectRefusal("not a Countersign certificate", "verify", original, "--key", key)
	offline.expectRefusal("countersign: the verifier key is malformed", "verify", original, "--key", "kye.txt")
	offline.expectRefusal("countersign: open missing.json", "verify", "missing.json", "--key", key)
	offline.expectRefusal("--key", "verify", original)
	offline.expectRefusal("not a receipt", "verify", save("empty", nil), "--key", key)
}

// wantLines requires a line that starts with each pattern, in which … stands for any text.
func wantLines(t *testing.T, report string, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		expression := "(?m)^" + strings.ReplaceAll(regexp.QuoteMeta(pattern), "…", ".*")
		if !regexp.MustCompile(expression).MatchString(report) {
			t.Errorf("no line is like %q in:\n%s", pattern, report)
		}
	}
}

func saveTemporary(t *testing.T, content []byte) string {
	path := filepath.Join(t.TempDir(), "proof")
	check(t, os.WriteFile(path, content, 0o600))
	return path
}

func TestVerifyRecountsAndSaysWhatItChecked(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	admin := s.newOrganization(s.serve())
	key := admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").Str
	verifyLink := func(url gjson.Result) string {
		return s.run("verify", saveTemporary(t, Fetch(http.MethodGet, url.Str, nil, nil).Body), "--key", key)
	}
	ana := admin.NewUser("Ana", "member", Vars{"email": "ana.ruiz@example.com"})
	ben := admin.NewUser("Ben", "member")
	cleo := admin.NewUser("Cleo", "member")
	dan := admin.NewUser("Dan\nValid.", "member")
	d := admin.Publish("Minutes")
	version := Vars{"id": d.VersionID}
	verifyVersion := func() string { return verifyLink(admin.Version(d, `certificate { url }`).Get("certificate.url")) }

	admin.Ask(d, []Vars{{"role": "member"}}, Vars{"quorum": Vars{"numerator": 2, "denominator": 3}})
	cleo.Must(`mutation($id: ID!) { declineToSign(versionId: $id) { __typename } }`, version)
	const updateUser = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { __typename } }`
	admin.Must(updateUser, Input(Vars{"id": dan.ID, "isActive": false}))
	admin.Must(updateUser, Input(Vars{"id": ana.ID, "email": "other@example.com"}))
	admin.NewToken(ana.ID).Sign(d)
	wantLines(t, verifyVersion(), "Valid. The file's SHA-256 is "+d.Checksum, "Result: not decided yet.",
		"Count so far: 1 signed, 1 declined and 1 had not answered, of 3.", "Status: PENDING_SIGNING as of 2")

	paper := admin.Must(`mutation($input: RecordPaperSignatureInput!) {
		recordPaperSignature(input: $input) { signature { id receipt { url } } } }`,
		Input(Vars{"versionId": d.VersionID, "signerId": ben.ID, "signedOn": "1999-01-01"}),
	).Get("recordPaperSignature.signature")
	byAdmin := `"…" (user ` + admin.ID + `)`
	paperLine := `Paper: for "Ben", dated 1999-01-01, entered by ` + byAdmin + ` at 2…, with no scan.`
	wantLines(t, verifyLink(paper.Get("receipt.url")), "Valid. ", `"Ben" signed at 2`, paperLine,
		"Not checked: a receipt cannot tell today's status")
	counted := []string{
		"Rule: at least 2/3 of the people asked must sign.",
		"Count: 2 signed, 1 declined and 0 had not answered, of 3.",
		`Declined: "Cleo" at 2…, with a token handed out by ` + byAdmin,
		`Change: "Dan\nValid." REMOVED at 2… by ` + byAdmin,
		"Result: SIGNED at 2…: the quorum was reached.",
	}
	report := verifyVersion()
	wantLines(t, report, counted...)
	wantLines(t, report, "Valid. ", paperLine, "Status: SIGNED as of 2",
		`Address: that of "Ana" was last changed at 2… by `+byAdmin+", and the previous one did not confirm it.")

	outcome := admin.Version(d, `signingRequest { outcome { record index hashes checkpoint } }`)
	file := `{"format": "countersign.outcome-proof.v1", ` + outcome.Get("signingRequest.outcome").Raw[1:]
	wantLines(t, s.run("verify", saveTemporary(t, []byte(file)), "--key", key), counted...)
	falseFile, falseKey := signAlone(t, strings.Replace(gjson.Get(file, "record").Str, `"numerator":2`, `"numerator":3`, 1))
	s.expectRefusal("the count does not give the status SIGNED", "verify", falseFile, "--key", falseKey)

	ben.Must(`mutation($id: ID!) { disputeSignature(signatureId: $id, reason: "Not mine") { __typename } }`,
		Vars{"id": paper.Get("id").Str})
	wantLines(t, verifyVersion(), "Genuine, but DISPUTED. ", `"Ben" DISPUTED at 2`, "Status: SIGNED")
	admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Withdrawn") { __typename } }`, version)
	report = verifyVersion()
	wantLines(t, report, "Genuine, but REVOKED. ", "Status: REVOKED as of 2", "Result: SIGNED")
	if strings.Contains("\n"+report, "\nValid") {
		t.Errorf("a revoked version is called valid:\n%s", report)
	}
	wantLines(t, s.run("audit"), "Nothing is altered in 1 organization", "Recounted 1 outcome.")
}

// signAlone makes an outcome the only entry of a new log, and gives the file of its proof and the log's key.
func signAlone(t *testing.T, record string) (path, verifierKey string) {
	signerKey, verifierKey, err := proof.GenerateKey("example.org/log")
	check(t, err)
	signer, err := proof.NewSigner(signerKey)
	check(t, err)
	var tree proof.Tree
	tree.Append(sha256.Sum256([]byte(record)))
	checkpoint, err := signer.Sign(&tree)
	check(t, err)
	return saveTemporary(t, proof.OutcomeProof{Record: record, Checkpoint: checkpoint}.Marshal()), verifierKey
}

func TestWhatRelease1DecidedSaysThatItHasNoRecord(t *testing.T) {
	t.Parallel()
	saved, err := filepath.Abs(filepath.Join(releases, "1"))
	check(t, err)
	answers := gjson.ParseBytes(readFile(t, filepath.Join(saved, "answers.json")))
	key := answers.Get("records.organization.verifierKey").Str
	s := newInstallation(t, "LIFECYCLE_INTERVAL=0")
	wantLines(t, s.run("verify", filepath.Join(saved, "certificate.pdf"), "--key", key),
		"Valid. ", "Not checked: the status. Release 1 made this certificate")

	s.run("restore", filepath.Join(saved, "backup.tar"))
	wantLines(t, s.run("audit"), "Nothing is altered", "Not recounted: 1 decided request with no record")

	admin := s.serve().client(answers.Get("credentials").Raw)
	versions := admin.Must(`{ documents { nodes { versions { nodes { certificate { url } } } } } }`, nil)
	var reports string
	for _, url := range versions.Get("documents.nodes.#.versions.nodes|@flatten|#.certificate.url").Array() {
		reports += s.run("verify", saveTemporary(t, Fetch(http.MethodGet, url.Str, nil, nil).Body), "--key", key)
	}
	wantLines(t, reports, "Result: no record.", "Count so far: 1 signed, 0 declined and 1 had not answered, of 2.")
}
