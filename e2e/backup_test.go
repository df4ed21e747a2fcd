package e2e_test

import (
	"bytes"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/localpg"
)

func TestBackupWhileServing(t *testing.T) {
	t.Parallel()
	s, archive := newSite(t), filepath.Join(t.TempDir(), "backup.tar")
	n := s.serve()
	c := newCrowd(s, n)
	photo := c.admin.Publish("Roof", Vars{"uploadId": c.admin.Upload("roof.png", samplefiles.PNG(64, 64), Vars{"encrypt": false})})
	Eventually(t, "the thumbnail is made", func() bool {
		return c.admin.Version(photo, `file { thumbnail { url } }`).Get("file.thumbnail.url").Exists()
	})
	c.erases = true
	before := c.start().rounds()
	checkpoint := filepath.Join(t.TempDir(), "checkpoint")
	saveCheckpoint := func() {
		check(t, os.WriteFile(checkpoint, []byte(c.admin.Must(`{ checkpoint }`, nil).Get("checkpoint").Str), 0o600))
	}
	saveCheckpoint()

	s.run("backup", archive)
	c.awaitProgress()
	c.stop()
	if c.unavailable.Load()+c.unreached.Load() > 0 {
		t.Error("the backup disturbed callers")
	}
	if info, err := os.Stat(archive); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the archive is not private: %v, %v", info, err)
	}
	s.refuses("in use by a running countersign server", "restore", archive)
	s.refuses("is not a backup", "backup", s.path("master.key"))

	restored := newSite(t)
	restored.run("restore", archive)
	restored.run("audit", "--checkpoint", checkpoint)
	restored.refuses("is not empty", "restore", archive)
	second := restored.serve()
	c.checkKept(second, before)
	thumbnail := second.as(c.admin).Version(photo, `file { thumbnail { url } }`).Get("file.thumbnail.url").Str
	if status := Fetch(http.MethodGet, thumbnail, nil, nil).Status; status != http.StatusOK {
		t.Errorf("the thumbnail gave %d", status)
	}
	publishText(second.as(c.admin), "After the restore")

	// What was logged after the backup is gone, and a checkpoint from then shows it.
	saveCheckpoint()
	restored.finds("log", "--checkpoint", checkpoint)

	// This is how a volume that is not mounted looks.
	second.stop()
	good := read(t, archive)
	check(t, os.RemoveAll(restored.path("files")))
	restored.refuses("has none of the database's newest files", "backup", archive)
	if !bytes.Equal(read(t, archive), good) {
		t.Error("the good backup was replaced")
	}
}

func TestRestoreIsAllOrNothing(t *testing.T) {
	t.Parallel()
	key, dir := "MASTER_KEY="+keyring.Generate(), t.TempDir()
	s, archive, damaged := newSite(t, key), filepath.Join(dir, "backup.tar"), filepath.Join(dir, "damaged.tar")
	s.run("org", "create", "--name", "Harbour View", "--admin-email", "ana@example.com")
	if said := s.run("backup", archive); !strings.Contains(said, "does not hold the master key") {
		t.Errorf("the backup must say that the key is elsewhere: %s", said)
	}

	restored, whole := newSite(t), read(t, archive)
	altered := bytes.Clone(whole)
	altered[len(altered)/2]++
	for _, content := range [][]byte{altered, whole[:len(whole)-600], nil} {
		check(t, os.WriteFile(damaged, content, 0o600))
		restored.refuses("damaged", "restore", damaged)
	}
	restored.with("POSTGRES_BIN_DIR="+dir).refuses("nothing was restored", "restore", archive)
	if left, _ := os.ReadDir(restored.dir); len(left) > 0 {
		t.Fatalf("failed restores left %v", left)
	}

	killed := restored.command(t.Context(), "restore", archive)
	check(t, killed.Start())
	Eventually(t, "the restore begins", func() bool {
		_, err := os.Stat(restored.path("postgres.new/PG_VERSION"))
		return err == nil
	})
	check(t, killed.Process.Signal(syscall.SIGKILL))
	_ = killed.Wait()
	restored.refuses("run `countersign restore` again", "serve")
	restored.run("restore", archive)
	restored.refuses("set COUNTERSIGN_MASTER_KEY", "audit")
	if report := restored.with(key).run("audit"); !strings.Contains(report, " 1 organization") {
		t.Errorf("the audit says: %s", report)
	}

	database, err := localpg.Start(t.Context(), localpg.Options{Dir: s.path("postgres")})
	check(t, err)
	defer func() { check(t, database.Stop()) }()
	execute(t, connect(t, database.URL()), migrateToTheFuture)
	s.run("backup", archive)
	newSite(t).refuses("upgrade this binary", "restore", archive)
}
