package localpg

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

const (
	// ownerLockTimeout outlasts a probe by Attach and an owner that was just killed.
	ownerLockTimeout = 500 * time.Millisecond
	// folderLockTimeout outlasts the final checkpoint of an orphaned postmaster.
	folderLockTimeout = 2 * time.Minute
)

// ownerLock is DIR.lock. It is never deleted, or two processes could each lock a different file.
type ownerLock struct {
	file *os.File
	// postmaster is the last one that was started under this lock, by us or an earlier owner.
	postmaster int
}

func acquireOwnerLock(ctx context.Context, dir string) (*ownerLock, error) {
	if err := os.MkdirAll(filepath.Dir(dir), 0o700); err != nil {
		return nil, fsutil.Unwritable(err)
	}
	file, err := os.OpenFile(dir+lockSuffix, os.O_RDWR|os.O_CREATE|syscall.O_NOFOLLOW, 0o600)
	if err != nil {
		return nil, fsutil.Unwritable(err)
	}
	if err := lockWithin(ctx, file, ownerLockTimeout); err != nil {
		_ = file.Close()
		if errors.Is(err, syscall.EWOULDBLOCK) {
			return nil, fmt.Errorf("%w: %s", ErrRunning, dir)
		}
		return nil, fmt.Errorf("lock %s: %w", file.Name(), err)
	}
	return &ownerLock{file: file, postmaster: recordedPostmaster(file)}, nil
}

const recordWidth = 10

// record durably writes the postmaster's process id into the lock file.
func (l *ownerLock) record(pid int) error {
	l.postmaster = pid
	if _, err := l.file.WriteAt(fmt.Appendf(nil, "%*d\n", recordWidth, pid), 0); err != nil {
		return fmt.Errorf("record the postmaster: %w", err)
	}
	return l.file.Sync()
}

func recordedPostmaster(file *os.File) int {
	text := make([]byte, recordWidth)
	n, _ := file.ReadAt(text, 0)
	pid, _ := strconv.Atoi(strings.TrimSpace(string(text[:n])))
	return pid
}

func (l *ownerLock) release() { unlockAndClose(l.file) }

// unlockAndClose unlocks explicitly, since a child between fork and exec shares the descriptor.
func unlockAndClose(file *os.File) {
	_ = syscall.Flock(int(file.Fd()), syscall.LOCK_UN)
	_ = file.Close()
}

// currentPostmaster returns the postmaster that dir's live owner has on record, or ErrNotRunning.
func currentPostmaster(dir string) (int, error) {
	file, err := os.Open(dir + lockSuffix)
	if errors.Is(err, fs.ErrNotExist) {
		return 0, ErrNotRunning
	}
	if err != nil {
		return 0, fmt.Errorf("cannot reach the database (run as the user who runs the server): %w", err)
	}
	defer unlockAndClose(file)

	// Whoever can take the lock has shown that it has no owner.
	err = syscall.Flock(int(file.Fd()), syscall.LOCK_SH|syscall.LOCK_NB)
	switch {
	case err == nil:
		return 0, ErrNotRunning
	case errors.Is(err, syscall.EWOULDBLOCK):
		return recordedPostmaster(file), nil
	default:
		return 0, fmt.Errorf("lock %s: %w", file.Name(), err)
	}
}

// lockFolder opens the cluster folder once no process that we started works on it.
func (c *cluster) lockFolder(ctx context.Context) (*os.File, error) {
	folder, err := os.Open(c.Dir)
	if err != nil {
		return nil, fmt.Errorf("lock the database folder: %w", err)
	}
	if err := lockWithin(ctx, folder, folderLockTimeout); err != nil {
		_ = folder.Close()
		if errors.Is(err, syscall.EWOULDBLOCK) {
			return nil, fmt.Errorf("an earlier PostgreSQL still uses %s: end its processes and start again", c.Dir)
		}
		return nil, fmt.Errorf("lock %s: %w", c.Dir, err)
	}
	return folder, nil
}

// lockWithin takes an exclusive flock. It returns syscall.EWOULDBLOCK if another holds it for all of timeout.
func lockWithin(ctx context.Context, file *os.File, timeout time.Duration) error {
	deadline := time.Now().Add(timeout)
	for {
		err := syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
		if !errors.Is(err, syscall.EWOULDBLOCK) {
			return err
		}
		if time.Now().After(deadline) {
			return syscall.EWOULDBLOCK
		}
		if err := sleep(ctx, pollInterval); err != nil {
			return err
		}
	}
}
