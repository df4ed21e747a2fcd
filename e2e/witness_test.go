package e2e_test

import (
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/integration/revocation/pkitest"
	"github.com/countersign-io/countersign/internal/integration/witness/witnesstest"
)

func signedDocument(admin *Client) Document {
	d := admin.Publish("Minutes")
	admin.Ask(d, []Vars{{"userId": admin.ID}})
	admin.Sign(d)
	return d
}

// saveProofs gives the paths of a receipt, a certificate and a signed copy.
func saveProofs(t *testing.T, admin *Client, d Document) []string {
	links := admin.Version(d, `viewerSignature { receipt { url } } certificate { url } signedCopy { url }`)
	var paths []string
	for _, link := range []string{"viewerSignature.receipt", "certificate", "signedCopy"} {
		paths = append(paths, saveTemporary(t, Fetch(http.MethodGet, links.Get(link+".url").Str, nil, nil).Body))
	}
	return paths
}

func TestWitnessesCosignAndThereIsAWayOnAfterARestore(t *testing.T) {
	t.Parallel()
	w := witnesstest.Start(t, "witness.example")
	s := newInstallation(t, "WITNESSES="+w.Setting(), "METRICS_LISTEN=127.0.0.1:0")
	n := s.serve()
	admin := s.newOrganization(n)
	s.expectFindings("FAIL|witnesses|countersign witness logs")

	key := gjson.Get(s.run("witness", "logs"), "verifierKey").Str
	w.Register(key)
	kept := signedDocument(admin)
	admin.Must(`{ checkpoint }`, nil)
	wantLines(t, s.run("witness", "ask"), `witness.example cosigned the log of "Harbour View"`)
	s.expectFindings("ok|witnesses|")
	successor := witnesstest.Start(t, "witness.example/2")
	for _, path := range saveProofs(t, admin, kept) {
		wantLines(t, s.run("verify", path, "--key", key, "--witness", w.Key),
			"Valid.", `Witnessed: the signature of … existed by …, when "witness.example" cosigned it.`)
		wantLines(t, s.run("verify", path, "--key", key), `Not checked: a cosignature in the name of "witness.example"`)
		s.expectRefusal("NOT WITNESSED", "verify", path, "--key", key, "--witness", w.Key, "--witness", successor.Key)
	}
	s.expectRefusal("witness's key is malformed", "verify", "any", "--key", key, "--witness", "nonsense")

	archive := filepath.Join(t.TempDir(), "backup.tar")
	s.run("backup", archive)
	signedDocument(admin)
	admin.Must(`{ checkpoint }`, nil)
	s.run("witness", "ask")
	n.stop()

	restored := newInstallation(t, "WITNESSES="+w.Setting(), "METRICS_LISTEN=127.0.0.1:0")
	restored.run("restore", archive)
	n = restored.serve()
	n.awaitLine(`A WITNESS REFUSES.*kind=(LOG_SHORTER)`)
	metrics := Fetch(http.MethodGet, "http://"+n.awaitLine(`"metrics are on" address=(\S+)`)+"/metrics", nil, nil)
	wantLines(t, string(metrics.Body), `countersign_witness_refused_logs{witness="witness.example"} 1`)
	restored.expectFindings("FAIL|witnesses|After a restore")
	fresh := signedDocument(n.as(admin))
	signedDocument(n.as(admin))
	n.as(admin).Must(`{ checkpoint }`, nil)
	report, _, err := restored.try("witness", "ask")
	if !exitedWith(err, 1) || !strings.Contains(report, "LOG_FORKED") {
		t.Errorf("got %v: %s", err, report)
	}
	n.stop()

	// The way on is a new key. What the old one cosigned before the backup stays.
	successor.Register(key)
	restored = restored.with("WITNESSES=" + successor.Setting())
	restored.run("witness", "ask")
	admin = restored.serve().as(admin)
	restored.run("verify", saveProofs(t, admin, kept)[0], "--key", key, "--witness", w.Key, "--witness", successor.Key)
	receipt := saveProofs(t, admin, fresh)[0]
	restored.run("verify", receipt, "--key", key, "--witness", successor.Key)
	restored.expectRefusal("NOT WITNESSED", "verify", receipt, "--key", key, "--witness", w.Key)
	restored.run("audit")
}

func TestSealsLast(t *testing.T) {
	t.Parallel()
	authority := pkitest.Start(t, pkitest.CRL)
	s := newInstallation(t,
		"SEAL_FILE="+authority.SealFile, "SEAL_PASSWORD="+padestest.Password, "TIMESTAMP_URL="+authority.TimestampURL)
	admin := s.newOrganization(s.serve())
	key := admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").Str
	s.expectFindings("ok|archive|B-LTA")
	d := signedDocument(admin)
	paths := saveProofs(t, admin, d)[1:]

	wantLines(t, s.run(append([]string{"timestamp", "--key", key}, paths...)...), `…: time-stamped at … by "Clock"`)
	for _, path := range paths {
		if report := s.run("verify", path, "--key", key); strings.Count(report, "Appended: an archive time-stamp") != 2 {
			t.Errorf("got %s", report)
		}
		if verdict, err := authority.ValidateLTA(t, path); err != nil {
			t.Errorf("pyHanko says: %s", verdict)
		}

		saved, err := exec.Command("qpdf", "--object-streams=generate", path, "-").Output()
		check(t, err)
		resaved := saveTemporary(t, saved)
		wantLines(t, s.expectBrokenSeal(resaved, key), "Receipt 1 still holds: … the SHA-256 "+d.Checksum)
		if _, _, err := s.try("timestamp", resaved, "--key", key); !exitedWith(err, 1) {
			t.Errorf("a broken seal was time-stamped: %v", err)
		}
	}

	authority.IsDown.Store(true)
	s.expectFindings("warn|archive|Seals stay B-T")
	before := readFile(t, paths[0])
	_, problems, err := s.try("timestamp", paths[0], "--key", key)
	if !exitedWith(err, 1) || !strings.Contains(problems, "status 503") || len(readFile(t, paths[0])) != len(before) {
		t.Errorf("without a CRL, got %v: %s", err, problems)
	}
}

func TestACertificateOfRelease1CanBeTimestamped(t *testing.T) {
	t.Parallel()
	const release = "testdata/releases/1/"
	key := gjson.GetBytes(readFile(t, release+"answers.json"), "records.organization.verifierKey").Str
	s := newInstallation(t, "TIMESTAMP_URL="+pkitest.Start(t, pkitest.CRL).TimestampURL)
	path := filepath.Join(t.TempDir(), "stamped.pdf")
	old := saveTemporary(t, readFile(t, release+"certificate.pdf"))
	s.run("timestamp", old, "--key", key, "--output", path)
	wantLines(t, s.run("verify", path, "--key", key), "Valid.", "Appended: an archive time-stamp")
	if left, _ := os.ReadDir(filepath.Dir(path)); len(left) != 1 {
		t.Errorf("it left %v", left)
	}
}
