package backup

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"github.com/countersign-io/countersign/internal/platform/blob"
)

// keptFolder exists while a backup runs, and the backup locks the folder above it. No key begins with a dot.
const keptFolder = ".kept"

// lockTimeout outlasts RemoveStaleCopies, which holds the lock for a moment.
const lockTimeout = time.Second

// GuardDeletes returns a store whose deletions take nothing from a running backup. dir is the disk's folder.
func GuardDeletes(disk *blob.Disk, dir string) blob.Store {
	return guardedDisk{Disk: disk, dir: dir}
}

type guardedDisk struct {
	*blob.Disk
	dir string
}

func (d guardedDisk) Delete(ctx context.Context, key string) error {
	RemoveStaleCopies(d.dir)
	if filepath.IsLocal(key) {
		// The link has no target if no backup runs, and no source if the object is gone.
		err := os.Link(filepath.Join(d.dir, key), filepath.Join(d.dir, keptFolder, url.PathEscape(key)))
		if err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, fs.ErrExist) {
			return fmt.Errorf("keep %s for the running backup: %w", key, err)
		}
	}
	return d.Disk.Delete(ctx, key)
}

// RemoveStaleCopies removes what was kept in a folder of files for a backup that has died.
func RemoveStaleCopies(dir string) {
	kept := filepath.Join(dir, keptFolder)
	if _, err := os.Stat(kept); err != nil {
		return
	}

	unlock, err := tryLock(dir)
	if err != nil {
		return // A backup is running.
	}
	defer unlock()
	_ = os.RemoveAll(kept)
}

// keepDeletedObjects has servers keep what they delete from dir, until release is called or this process dies.
func keepDeletedObjects(dir string) (release func(), err error) {
	unlock, err := waitForLock(dir)
	if errors.Is(err, syscall.EWOULDBLOCK) {
		return nil, errors.New("another backup of this data folder is running: wait until it has finished")
	}
	if err != nil {
		return nil, fmt.Errorf("lock the folder for files: %w", err)
	}

	release = func() {
		_ = os.RemoveAll(filepath.Join(dir, keptFolder))
		unlock()
	}
	if err := makeKeptFolder(dir); err != nil {
		release()
		return nil, fmt.Errorf("make the folder for deleted files: %w", err)
	}
	return release, nil
}

// makeKeptFolder makes an empty keptFolder in dir.
func makeKeptFolder(dir string) error {
	kept := filepath.Join(dir, keptFolder)
	if err := os.RemoveAll(kept); err != nil {
		return err
	}
	if err := os.Mkdir(kept, 0o700); err != nil {
		return err
	}
	if os.Geteuid() != 0 {
		return nil
	}

	// A server that is not root must be able to write there.
	var owner syscall.Stat_t
	if err := syscall.Stat(dir, &owner); err != nil {
		return err
	}
	return os.Lchown(kept, int(owner.Uid), int(owner.Gid))
}

// waitForLock retries tryLock for lockTimeout.
func waitForLock(dir string) (unlock func(), err error) {
	deadline := time.Now().Add(lockTimeout)
	for {
		unlock, err := tryLock(dir)
		if err == nil {
			return unlock, nil
		}
		canRetry := errors.Is(err, syscall.EWOULDBLOCK) && time.Now().Before(deadline)
		if !canRetry {
			return nil, err
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// tryLock locks dir, or returns syscall.EWOULDBLOCK if another has.
func tryLock(dir string) (unlock func(), err error) {
	folder, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	if err := syscall.Flock(int(folder.Fd()), syscall.LOCK_EX|syscall.LOCK_NB); err != nil {
		_ = folder.Close()
		return nil, err
	}
	return func() {
		_ = syscall.Flock(int(folder.Fd()), syscall.LOCK_UN)
		_ = folder.Close()
	}, nil
}
