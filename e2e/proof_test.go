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
	s, folder, pdf := newSite(t), t.TempDir(), samplefiles.PDF("Minutes", "The roof is to be repaired.")
	save := func(name string, content []byte) string {
		check(t, os.WriteFile(filepath.Join(folder, name), content, 0o600))
		return filepath.Join(folder, name)
	}
	n := s.serve()
	admin := s.newOrganization(n)
	d := admin.Publish("Minutes", Vars{"uploadId": admin.Upload("minutes.pdf", pdf)})
	admin.Ask(d, []Vars{{"userId": admin.ID}})
	id := admin.Sign(d)
	kept := admin.Must(`{ checkpoint organization { verifierKey } signatures { nodes { receipt { url } certificate { url } } } }`, nil)
	key, original := kept.Get("organization.verifierKey").Str, save("minutes.pdf", pdf)
	foreignKey := s.newOrganization(n).Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").Str
	proofs := map[string][]byte{}
	for _, kind := range []string{"receipt", "certificate"} {
		proofs[kind] = Fetch(http.MethodGet, kept.Get("signatures.nodes.0."+kind+".url").Str, nil, nil).Body
	}

	s.run("audit", "--checkpoint", save("checkpoint.txt", []byte(kept.Get("checkpoint").Str+"\n")))
	s.refuses("a saved checkpoint cannot be read", "audit", "--checkpoint", original)
	check(t, filepath.WalkDir(s.path("files"), func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			err = os.WriteFile(path, samplefiles.PDF("Minutes", "The roof is fine."), 0o600)
		}
		return err
	}))
	s.finds("file " + d.FileID)
	n.stop()

	offline := newSite(t)
	for kind, content := range proofs {
		file, altered := save(kind, content), bytes.Clone(content)
		if report := offline.run("verify", file, "--key", save("key.txt", []byte(key+"\n")), "--file", original); !strings.Contains(report, id) {
			t.Errorf("the %s gave %s", kind, report)
		}
		altered[len(altered)/3] ^= 1
		offline.refuses("is not the document that was signed", "verify", file, "--key", key, "--file", file)
		offline.refuses("not signed with this key", "verify", file, "--key", foreignKey)
		offline.refuses("key is malformed", "verify", file, "--key", "nonsense")
		offline.refuses("is not valid", "verify", save("altered", altered), "--key", key)
		offline.refuses("is not valid", "verify", save("truncated", content[:len(content)/2]), "--key", key)
	}
	offline.refuses("not a Countersign certificate", "verify", original, "--key", key)
	offline.refuses("countersign: the verifier key is malformed", "verify", original, "--key", "kye.txt")
	offline.refuses("countersign: open missing.json", "verify", "missing.json", "--key", key)
	offline.refuses("--key", "verify", original)
	offline.refuses("not a receipt", "verify", save("empty", nil), "--key", key)
}
