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

// GuardDeletes returns a store whose deletions take nothing from a running backup. dir is the disk's folder.
func GuardDeletes(disk *blob.Disk, dir string) blob.Store { return sharedDisk{disk, dir} }

type sharedDisk struct {
	*blob.Disk
	dir string
}

func (d sharedDisk) Delete(ctx context.Context, key string) error {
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
	if unlock, err := lock(dir); err == nil {
		_ = os.RemoveAll(kept)
		unlock()
	}
}

// keep has deleted objects kept, until release is called or this process dies.
func keep(dir string) (release func(), err error) {
	unlock, err := lock(dir)
	// Tidy holds the lock for a moment.
	for deadline := time.Now().Add(time.Second); errors.Is(err, syscall.EWOULDBLOCK) && time.Now().Before(deadline); unlock, err = lock(dir) {
		time.Sleep(20 * time.Millisecond)
	}
	if errors.Is(err, syscall.EWOULDBLOCK) {
		return nil, errors.New("another backup of this data folder is running: wait until it has finished")
	}
	if err != nil {
		return nil, err
	}
	kept := filepath.Join(dir, keptFolder)
	release = func() {
		_ = os.RemoveAll(kept)
		unlock()
	}
	var owner syscall.Stat_t
	// A server that is not root must be able to write there.
	if err = errors.Join(os.RemoveAll(kept), os.Mkdir(kept, 0o700), syscall.Stat(dir, &owner)); err == nil && os.Geteuid() == 0 {
		err = os.Lchown(kept, int(owner.Uid), int(owner.Gid))
	}
	if err != nil {
		release()
		return nil, err
	}
	return release, nil
}

func lock(dir string) (unlock func(), err error) {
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
