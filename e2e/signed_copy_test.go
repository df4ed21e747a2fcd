package e2e_test

import (
	"bytes"
	"net/http"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestASignedCopyAndItsValuesAreProvedOfflineAndSurviveABackup(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	n := s.serve()
	admin := s.newOrganization(n)
	key := admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").Str
	fetch := func(link gjson.Result) []byte { return Fetch(http.MethodGet, link.Get("url").Str, nil, nil).Body }
	verify := func(content []byte) string { return s.run("verify", saveTemporary(t, content), "--key", key) }

	ana := admin.NewUser("Ana", "member")
	d := admin.Publish("Lease")
	admin.Ask(d, []Vars{{"userId": ana.ID}}, Vars{"fields": []Vars{
		{"name": "Rent", "type": "TEXT", "presetValue": "900 €"},
		{"name": "Flat", "type": "TEXT", "areas": []Vars{{"page": 1, "x": 0.1, "y": 0.5, "width": 0.3, "height": 0.03}}},
	}})
	ana.Sign(d, Vars{"values": []Vars{{"name": "Flat", "value": "3 B"}}})
	values := []string{`Value: "Ana" filled in "3 B" for "Flat".`, `Preset: "Ana" signed with "900 €"…"Rent".`}

	receipt := fetch(ana.Version(d, `viewerSignature { receipt { url } }`).Get("viewerSignature.receipt"))
	wantLines(t, verify(receipt), values...)
	forged := saveTemporary(t, bytes.Replace(receipt, []byte("3 B"), []byte("4 B"), 1))
	s.expectRefusal("the values are not those that were signed", "verify", forged, "--key", key)

	whole := fetch(admin.Version(d, `signedCopy { url }`).Get("signedCopy"))
	report := verify(whole)
	wantLines(t, report, values...)
	wantLines(t, report, "Valid. The file's SHA-256 is "+d.Checksum, "Result: SIGNED", "Checked: its pages are the ones")
	path := saveTemporary(t, whole)
	seal, _ := exec.Command("pdfsig", path).Output()
	wantLines(t, string(seal), "…Signature is Valid.", "…Total document signed")
	if output, err := exec.Command("qpdf", "--check", path).CombinedOutput(); err != nil {
		t.Errorf("qpdf: %v: %s", err, output)
	}

	altered := bytes.Clone(whole)
	altered[len(altered)/3] ^= 1
	for _, content := range [][]byte{altered, slices.Concat(whole, []byte("% more\n")), whole[:len(whole)-100]} {
		s.expectBrokenSeal(saveTemporary(t, content), key)
	}

	admin.NewVersion(d)
	archive := filepath.Join(t.TempDir(), "backup.tar")
	s.run("backup", archive)
	n.stop()
	restored := newInstallation(t)
	restored.run("restore", archive)
	restored.run("audit")
	admin = restored.serve().as(admin)
	report = verify(fetch(admin.Version(d, `signedCopy { url }`).Get("signedCopy")))
	wantLines(t, report, values...)
	wantLines(t, report, "Genuine, but REVOKED.")
}
