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
	s := newInstallation(t)
	keyFile := s.path("master.key")
	nextFile := s.path("master.key.next")
	n := s.serve()
	w := newWorkload(s, n).start()
	w.stop()
	link := w.admin.Version(w.rounds()[0].Document, `file { download { url } }`).Get("file.download.url").Str
	s.expectRefusal("in use by a running countersign server", "key", "rotate")
	n.stop()

	// This is what a crash before the commit leaves. The old key goes on working.
	oldKey := readFile(t, keyFile)
	newKey := []byte(keyring.Generate() + "\n")
	check(t, os.WriteFile(nextFile, newKey, 0o600))
	s.run("audit")
	s.with("NEW_MASTER_KEY="+keyring.Generate()).expectRefusal("did not finish", "key", "rotate")
	s.run("key", "rotate")
	if !bytes.Equal(readFile(t, keyFile), newKey) {
		t.Fatal("the rotation did not go on with the key that it had begun with")
	}
	s.with("MASTER_KEY="+string(oldKey)).expectRefusal("the master key is not the one", "serve")

	// This is what a crash after the commit leaves. The next command finishes the rotation.
	check(t, os.Rename(keyFile, nextFile))
	check(t, os.WriteFile(keyFile, oldKey, 0o600))
	s.run("audit")
	if _, err := os.Stat(nextFile); err == nil || !bytes.Equal(readFile(t, keyFile), newKey) {
		t.Fatal("the new key did not take the old one's place")
	}

	s.run("key", "rotate")
	if bytes.Equal(readFile(t, keyFile), newKey) {
		t.Fatal("no key was generated")
	}
	n = s.serve()
	w.checkNothingLost(n, w.rounds())
	publishText(n.as(w.admin), "After the rotation")
	if status := Fetch(http.MethodGet, n.link(link), nil, nil).Status; status != http.StatusOK {
		t.Errorf("a link from before gave %d", status)
	}
}

func TestRotatingUnderARunningNode(t *testing.T) {
	t.Parallel()
	database := startPostgres(t)
	newKey := keyring.Generate()
	old := newInstallation(t, "DATABASE_URL="+database.url(), "MASTER_KEY="+keyring.Generate())
	n := old.serve()
	w := newWorkload(old, n).start()
	w.stop()
	// This file's key is wrapped before the rotation, and would be stored after it.
	upload := startSlowUpload(old, w.admin)

	old.expectRefusal("COUNTERSIGN_NEW_MASTER_KEY", "key", "rotate")
	rotating := old.with("NEW_MASTER_KEY=" + newKey)
	rotating.with("MASTER_KEY="+keyring.Generate()).expectRefusal("the master key is not the one", "key", "rotate")
	rotating.run("key", "rotate")
	if status := upload.finish(); status != http.StatusServiceUnavailable {
		t.Errorf("an upload under the old key gave %d", status)
	}
	if n.exitCode() != 1 || !strings.Contains(n.log(), "start this node again with the new one") {
		t.Errorf("the node with the old key exited with %d", n.exitCode())
	}
	if output := rotating.run("key", "rotate"); !strings.Contains(output, "already") {
		t.Errorf("a second run says: %s", output)
	}

	s := old.with("MASTER_KEY=" + newKey)
	w.checkNothingLost(s.serve(), w.rounds())
	s.run("audit")

	forgotten := queryInt(t, connect(t, database.url()), `select count(*) from information_schema.columns c
		where table_schema = 'public' and column_name like 'wrapped%' and not exists (
			select from information_schema.constraint_column_usage u
			where (u.table_name, u.column_name, u.constraint_name) = (c.table_name, c.column_name, 'wrapped_by_master_key'))`)
	if forgotten > 0 {
		t.Errorf("%d columns hold wrapped values that a rotation leaves out: add them in store/rewrap.go", forgotten)
	}
}
