package e2e_test

import (
	"errors"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// TestDiskIsFull puts the whole data folder, PostgreSQL too, on a small file system and fills that. Where mounting is
// not allowed, the server's writes to files fail by a limit on their size instead.
func TestDiskIsFull(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	check(t, os.Mkdir(s.dir, 0o700))
	fill := limitFileSize
	if err := unix.Mount("tmpfs", s.dir, "tmpfs", 0, "size=192m,mode=700"); err == nil {
		t.Cleanup(func() { check(t, unix.Unmount(s.dir, unix.MNT_DETACH)) })
		fill = fillFileSystem
	} else {
		t.Log("the disk is made full by RLIMIT_FSIZE, since no tmpfs can be mounted:", err)
	}

	n := s.serve()
	w := newWorkload(s, n).start()
	makeRoom := fill(s, n)
	w.awaitUnavailable()
	n.awaitReadiness(http.StatusServiceUnavailable, "")
	makeRoom()
	w.finish(s, n)

	partial, err := os.ReadDir(s.path("files/.partial"))
	check(t, err)
	if len(partial) > 0 {
		t.Errorf("half-written files were left: %v", partial)
	}
}

// fillFileSystem keeps taking the room that failed uploads give back.
func fillFileSystem(s installation, _ *node) (makeRoom func()) {
	filler, err := os.Create(filepath.Join(s.dir, "filler"))
	check(s.t, err)
	go func() {
		block := make([]byte, 1<<16)
		for s.t.Context().Err() == nil {
			_, err := filler.Write(block)
			if errors.Is(err, fs.ErrClosed) {
				return
			}
			if errors.Is(err, syscall.ENOSPC) {
				time.Sleep(5 * time.Millisecond)
			}
		}
	}()
	return func() { check(s.t, errors.Join(filler.Close(), os.Remove(filler.Name()))) }
}

func limitFileSize(s installation, n *node) (makeRoom func()) {
	var usual unix.Rlimit
	check(s.t, unix.Prlimit(n.cmd.Process.Pid, unix.RLIMIT_FSIZE, nil, &usual))
	check(s.t, unix.Prlimit(n.cmd.Process.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Max: usual.Max}, nil))
	return func() { check(s.t, unix.Prlimit(n.cmd.Process.Pid, unix.RLIMIT_FSIZE, &usual, nil)) }
}
