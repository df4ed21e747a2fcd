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
	s := newInstallation(t)
	archive := filepath.Join(t.TempDir(), "backup.tar")
	n := s.serve()
	w := newWorkload(s, n)
	uploadID := w.admin.Upload("roof.png", samplefiles.PNG(64, 64), Vars{"encrypt": false})
	photo := w.admin.Publish("Roof", Vars{"uploadId": uploadID})
	Eventually(t, "the thumbnail is made", func() bool {
		return w.admin.Version(photo, `file { thumbnail { url } }`).Get("file.thumbnail.url").Exists()
	})
	w.erases = true
	before := w.start().rounds()
	checkpoint := filepath.Join(t.TempDir(), "checkpoint")
	saveCheckpoint := func() {
		check(t, os.WriteFile(checkpoint, []byte(w.admin.Must(`{ checkpoint }`, nil).Get("checkpoint").Str), 0o600))
	}
	saveCheckpoint()

	s.run("backup", archive)
	w.awaitProgress()
	w.stop()
	if w.unavailable.Load()+w.unanswered.Load() > 0 {
		t.Error("the backup disturbed callers")
	}
	if info, err := os.Stat(archive); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the archive is not private: %v, %v", info, err)
	}
	s.expectRefusal("in use by a running countersign server", "restore", archive)
	s.expectRefusal("is not a backup", "backup", s.path("master.key"))

	restored := newInstallation(t)
	restored.run("restore", archive)
	restored.run("audit", "--checkpoint", checkpoint)
	restored.expectRefusal("is not empty", "restore", archive)
	second := restored.serve()
	w.checkNothingLost(second, before)
	thumbnail := second.as(w.admin).Version(photo, `file { thumbnail { url } }`).Get("file.thumbnail.url").Str
	if status := Fetch(http.MethodGet, thumbnail, nil, nil).Status; status != http.StatusOK {
		t.Errorf("the thumbnail gave %d", status)
	}
	publishText(second.as(w.admin), "After the restore")

	// What was logged after the backup is gone, and a checkpoint from then shows it.
	saveCheckpoint()
	restored.expectAuditFinding("log", "--checkpoint", checkpoint)

	// This is how a volume that is not mounted looks.
	second.stop()
	good := readFile(t, archive)
	check(t, os.RemoveAll(restored.path("files")))
	restored.expectRefusal("has none of the database's newest files", "backup", archive)
	if !bytes.Equal(readFile(t, archive), good) {
		t.Error("the good backup was replaced")
	}
}

func TestRestoreIsAllOrNothing(t *testing.T) {
	t.Parallel()
	key := "MASTER_KEY=" + keyring.Generate()
	dir := t.TempDir()
	s := newInstallation(t, key)
	archive := filepath.Join(dir, "backup.tar")
	damaged := filepath.Join(dir, "damaged.tar")
	s.run("org", "create", "--name", "Harbour View", "--admin-email", "ana@example.com")
	if output := s.run("backup", archive); !strings.Contains(output, "does not hold the master key") {
		t.Errorf("the backup must say that the key is elsewhere: %s", output)
	}

	restored := newInstallation(t)
	whole := readFile(t, archive)
	altered := bytes.Clone(whole)
	altered[len(altered)/2]++
	for _, content := range [][]byte{altered, whole[:len(whole)-600], nil} {
		check(t, os.WriteFile(damaged, content, 0o600))
		restored.expectRefusal("damaged", "restore", damaged)
	}
	restored.with("POSTGRES_BIN_DIR="+dir).expectRefusal("nothing was restored", "restore", archive)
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
	restored.expectRefusal("run `countersign restore` again", "serve")
	restored.run("restore", archive)
	restored.expectRefusal("set COUNTERSIGN_MASTER_KEY", "audit")
	if report := restored.with(key).run("audit"); !strings.Contains(report, " 1 organization") {
		t.Errorf("the audit says: %s", report)
	}

	database, err := localpg.Start(t.Context(), localpg.Options{Dir: s.path("postgres")})
	check(t, err)
	defer func() { check(t, database.Stop()) }()
	execute(t, connect(t, database.URL()), addFutureMigration)
	s.run("backup", archive)
	newInstallation(t).expectRefusal("upgrade this binary", "restore", archive)
}
