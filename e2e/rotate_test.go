package e2e_test

import (
	"bytes"
	"net/http"
	"os"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/keyring"
)

func TestRotatingTheKeyFile(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	keyFile, nextFile := s.path("master.key"), s.path("master.key.next")
	n := s.serve()
	c := newCrowd(s, n).start()
	c.stop()
	link := c.admin.Version(c.rounds()[0].Document, `file { download { url } }`).Get("file.download.url").Str
	s.refuses("in use by a running countersign server", "key", "rotate")
	n.stop()

	// This is what a crash before the commit leaves. The old key goes on working.
	oldKey, newKey := read(t, keyFile), []byte(keyring.Generate()+"\n")
	check(t, os.WriteFile(nextFile, newKey, 0o600))
	s.run("audit")
	s.with("NEW_MASTER_KEY="+keyring.Generate()).refuses("did not finish", "key", "rotate")
	s.run("key", "rotate")
	if !bytes.Equal(read(t, keyFile), newKey) {
		t.Fatal("the rotation did not go on with the key that it had begun with")
	}
	s.with("MASTER_KEY="+string(oldKey)).refuses("the master key is not the one", "serve")

	// This is what a crash after the commit leaves. The next command finishes the rotation.
	check(t, os.Rename(keyFile, nextFile))
	check(t, os.WriteFile(keyFile, oldKey, 0o600))
	s.run("audit")
	if _, err := os.Stat(nextFile); err == nil || !bytes.Equal(read(t, keyFile), newKey) {
		t.Fatal("the new key did not take the old one's place")
	}

	s.run("key", "rotate")
	if bytes.Equal(read(t, keyFile), newKey) {
		t.Fatal("no key was generated")
	}
	n = s.serve()
	c.checkKept(n, c.rounds())
	publishText(n.as(c.admin), "After the rotation")
	if status := Fetch(http.MethodGet, n.link(link), nil, nil).Status; status != http.StatusOK {
		t.Errorf("a link from before gave %d", status)
	}
}

func TestRotatingUnderARunningNode(t *testing.T) {
	t.Parallel()
	database, newKey := startPostgres(t), keyring.Generate()
	old := newSite(t, "DATABASE_URL="+database.url(), "MASTER_KEY="+keyring.Generate())
	n := old.serve()
	c := newCrowd(old, n).start()
	c.stop()
	// This file's key is wrapped before the rotation, and would be stored after it.
	upload := startSlowUpload(old, c.admin)

	old.refuses("COUNTERSIGN_NEW_MASTER_KEY", "key", "rotate")
	rotating := old.with("NEW_MASTER_KEY=" + newKey)
	rotating.with("MASTER_KEY="+keyring.Generate()).refuses("the master key is not the one", "key", "rotate")
	rotating.run("key", "rotate")
	if status := upload.finish(); status != http.StatusServiceUnavailable {
		t.Errorf("an upload under the old key gave %d", status)
	}
	if n.exitCode() != 1 || !strings.Contains(n.log(), "start this node again with the new one") {
		t.Errorf("the node with the old key exited with %d", n.exitCode())
	}
	if said := rotating.run("key", "rotate"); !strings.Contains(said, "already") {
		t.Errorf("a second run says: %s", said)
	}

	s := old.with("MASTER_KEY=" + newKey)
	c.checkKept(s.serve(), c.rounds())
	s.run("audit")
	forgotten := count(t, connect(t, database.url()), `select count(*) from information_schema.columns c
		where table_schema = 'public' and column_name like 'wrapped%' and not exists (select from information_schema.constraint_column_usage u
			where (u.table_name, u.column_name, u.constraint_name) = (c.table_name, c.column_name, 'wrapped_by_master_key'))`)
	if forgotten > 0 {
		t.Errorf("%d columns hold wrapped values that a rotation leaves out: add them in store/rewrap.go", forgotten)
	}
}
