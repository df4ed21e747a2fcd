package e2e_test

import (
	"bytes"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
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
		offline.expectRefusal("is not valid", "verify", save("altered", altered), "--key", key)
		offline.expectRefusal("is not valid", "verify", save("truncated", content[:len(content)/2]), "--key", key)
	}
	offline.expectRefusal("not a Countersign certificate", "verify", original, "--key", key)
	offline.expectRefusal("countersign: the verifier key is malformed", "verify", original, "--key", "kye.txt")
	offline.expectRefusal("countersign: open missing.json", "verify", "missing.json", "--key", key)
	offline.expectRefusal("--key", "verify", original)
	offline.expectRefusal("not a receipt", "verify", save("empty", nil), "--key", key)
}
