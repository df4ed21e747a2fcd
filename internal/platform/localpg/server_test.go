package localpg

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestAClusterIsPrivateAndKeepsItsData(t *testing.T) {
	// The path is too long for a socket, and a URL would mangle it.
	dir := filepath.Join(newDir(t), "Łódź, the board's "+strings.Repeat("long ", 25), "postgres")
	t.Setenv("PGDATA", "/nowhere")
	var log strings.Builder
	o := options(dir)
	o.Logger = slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug}))
	server, err := Start(t.Context(), o)
	check(t, err)
	t.Cleanup(func() { _ = server.Stop() })

	wantQuery(t, server.URL(), writeNote, "")
	wantQuery(t, server.URL(), "SHOW listen_addresses", "")
	wantQuery(t, server.URL(), "SELECT lower('ÁNGEL')", "ángel")
	_, err = tryQuery(t.Context(), server.URL(), "SELECT 'confidential'::int")
	wantError(t, err, "confidential")
	if info, err := os.Stat(dir); err != nil || info.Mode().Perm() != 0o700 {
		t.Errorf("the folder is %v, %v", info, err)
	}

	check(t, server.Stop())
	check(t, server.Stop())
	loggedShutdown := strings.Contains(log.String(), "is shut down")
	loggedUserData := strings.Contains(log.String(), "confidential")
	if server.PID() != 0 || !loggedShutdown || loggedUserData {
		t.Errorf("process %d, and the log says %s", server.PID(), &log)
	}

	// A copy belongs to whoever made it, and may be open to others.
	copied := newDir(t)
	check(t, exec.Command("cp", "-R", dir, copied).Run())
	check(t, os.Chmod(copied, 0o755))
	wantQuery(t, start(t, copied).URL(), readNote, "kept")
}

func TestASecondProcessAttachesAndCannotStart(t *testing.T) {
	dir := newDir(t)
	if _, err := Attach(Options{Dir: dir}); !errors.Is(err, ErrNotRunning) {
		t.Errorf("before the start: %v", err)
	}
	owner := startOwner(t, dir, nil)
	wantQuery(t, owner.output, writeNote, "")

	alias := filepath.Join(t.TempDir(), "alias")
	check(t, os.Symlink(dir, alias))
	for _, name := range []string{dir, alias} {
		if _, err := Start(t.Context(), options(name)); !errors.Is(err, ErrRunning) {
			t.Errorf("Start in %s: %v", name, err)
		}
		attached, err := Attach(Options{Dir: name})
		check(t, err)
		check(t, attached.Stop())
		wantQuery(t, attached.URL(), readNote, "kept")
	}

	owner.kill(t)
	if _, err := Attach(Options{Dir: dir}); !errors.Is(err, ErrNotRunning) {
		t.Errorf("after the owner's death: %v", err)
	}
	eventually(t, "PostgreSQL stops with its owner", func() bool {
		pid, _ := readPIDFile(dir)
		return pid == 0
	})
}

func TestStartNamesWhatIsWrong(t *testing.T) {
	dirWithFile := func(name, content string) string {
		dir := t.TempDir()
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
		return dir
	}
	installed, err := FindBinaries(t.Context())
	check(t, err)
	unknownSetting := map[string]string{"fsync": "off", "no_such_setting": "1"}

	for cause, o := range map[string]Options{
		"no database folder":         {},
		"no PostgreSQL database":     {Dir: dirWithFile("notes.txt", "")},
		"needs PostgreSQL 99":        {Dir: dirWithFile("PG_VERSION", "99\n"), BinDir: installed},
		"15 or later is needed: run": {Dir: newDir(t), BinDir: t.TempDir()},
		"cannot write":               {Dir: filepath.Join(dirWithFile("file", ""), "file", "postgres")},
		"no_such_setting":            {Dir: newDir(t), Settings: unknownSetting},
	} {
		_, err := Start(t.Context(), o)
		wantError(t, err, cause)
	}
}

func TestAnInterruptedFirstStartLeavesNothingInTheWay(t *testing.T) {
	dir := newDir(t)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		defer cancel()
		for sleep(ctx, pollInterval) == nil {
			if _, err := os.Stat(dir + ".new/PG_VERSION"); err == nil {
				return
			}
		}
	}()
	if _, err := Start(ctx, options(dir)); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	// A process that is killed cannot even clear its draft away.
	check(t, os.MkdirAll(dir+".new/base", 0o700))
	wantQuery(t, start(t, dir).URL(), "SELECT current_database()", database)
}

func TestProgramsAreDownloadedOnlyIfNoneFit(t *testing.T) {
	installation := func(version string) string {
		dir := t.TempDir()
		script := "#!/bin/sh\necho 'postgres (PostgreSQL) " + version + "'\n"
		for _, name := range []string{"postgres", "initdb"} {
			check(t, os.WriteFile(filepath.Join(dir, name), []byte(script), 0o700))
		}
		return dir
	}
	folders := []string{t.TempDir(), installation("14.9"), installation("17.2"), installation("15.1")}
	f := finder{
		folders:  func(context.Context) []string { return folders },
		download: func(context.Context, int) (string, error) { return "downloaded", nil },
	}
	for major, want := range map[int]string{anyMajor: folders[2], 15: folders[3], 16: "downloaded"} {
		if got, err := f.find(t.Context(), major); err != nil || got != want {
			t.Errorf("version %d: got %s, %v; want %s", major, got, err, want)
		}
	}
}
