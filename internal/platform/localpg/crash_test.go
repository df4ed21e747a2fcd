package localpg

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"
)

func TestCommittedRowsSurviveKill9(t *testing.T) {
	for name, account := range map[string]*syscall.Credential{"this user": nil, "an ordinary user": ordinaryUser(t)} {
		t.Run(name, func(t *testing.T) {
			dir := filepath.Join(folderOwnedBy(t, account), "data", "postgres")
			owner := startOwner(t, dir, account)
			wantQuery(t, owner.output, writeNote, "")

			// Only the owner dies, and the next starts while PostgreSQL is still stopping.
			owner.kill(t)
			owner = startOwner(t, dir, account)
			wantQuery(t, owner.output, "INSERT INTO note VALUES ('too')", "")

			// Everything dies, in the middle of a transaction.
			conn, err := pgx.Connect(t.Context(), owner.output)
			check(t, err)
			defer func() { _ = conn.Close(t.Context()) }()
			_, err = conn.Exec(t.Context(), "BEGIN; INSERT INTO note VALUES ('lost')")
			check(t, err)
			postmaster, _ := readPIDFile(dir)
			if postmaster <= 0 {
				t.Fatal("no postmaster is on record")
			}
			check(t, owner.cmd.Process.Signal(syscall.SIGSTOP))
			check(t, syscall.Kill(postmaster, syscall.SIGKILL))
			owner.kill(t)
			owner = startOwner(t, dir, account)
			wantQuery(t, owner.output, readNote, "kept,too")
		})
	}
}

func TestAKilledPostmasterIsRestartedAtTheSameURL(t *testing.T) {
	server := start(t, newDir(t))
	wantQuery(t, server.URL(), writeNote, "")
	killed := server.PID()
	if killed <= 0 {
		t.Fatal("no postmaster is on record")
	}
	check(t, syscall.Kill(killed, syscall.SIGKILL))
	eventually(t, "the note can be read again", func() bool {
		note, _ := tryQuery(t.Context(), server.URL(), readNote)
		return note == "kept" && server.PID() != killed
	})
}

func TestPIDFilesFromBeforeAPowerCutAreNoObstacle(t *testing.T) {
	dir := newDir(t)
	server := start(t, dir)
	recorded, err := os.ReadFile(filepath.Join(dir, pidFile))
	check(t, err)
	check(t, server.Stop())

	// After a reboot a live process of PostgreSQL's account can have the old id.
	account := ordinaryUser(t)
	other := startOwner(t, filepath.Join(folderOwnedBy(t, account), "postgres"), account)
	otherPID := other.cmd.Process.Pid
	_, rest, _ := strings.Cut(string(recorded), "\n")
	for _, content := range []string{fmt.Sprintf("%d\n%s", otherPID, rest), ""} {
		check(t, os.WriteFile(dir+".lock", fmt.Appendf(nil, "%*d\n", recordWidth, otherPID), 0o600))
		for _, name := range []string{pidFile, socketFile + ".lock"} {
			check(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o644))
		}
		server = start(t, dir)
		wantQuery(t, server.URL(), "SELECT 1", "1")
		check(t, server.Stop())
	}
}

func TestAnOrdinaryUserIsToldOfAFolderThatIsNotTheirs(t *testing.T) {
	account := ordinaryUser(t)
	parent := folderOwnedBy(t, account)
	check(t, os.Chmod(parent, 0o500))
	output := startOwner(t, filepath.Join(parent, "postgres"), account).output
	if !strings.Contains(output, "make it writable") {
		t.Errorf("it said %q", output)
	}
}
