package keyring

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

// CreateFile stores a key so that nobody sees a part of it, and a power cut does not lose it. It never replaces a file:
// the error then wraps fs.ErrExist.
func CreateFile(path, key string) error {
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(dir, ".key-")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temporary.Name()) }()
	_, err = temporary.WriteString(key + "\n")
	if err := errors.Join(err, giveToOwnerOf(dir, temporary), temporary.Sync(), temporary.Close()); err != nil {
		return err
	}
	if err := os.Link(temporary.Name(), path); err != nil {
		return err
	}
	return fsutil.SyncDir(dir)
}

// ReplaceFile durably puts the key file at from in the place of the one at to, in the same folder.
func ReplaceFile(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	return fsutil.SyncDir(filepath.Dir(to))
}

// giveToOwnerOf keeps a key that root makes readable for the server's own user.
func giveToOwnerOf(dir string, file *os.File) error {
	var owner syscall.Stat_t
	if err := syscall.Stat(dir, &owner); err != nil || os.Geteuid() != 0 || owner.Uid == 0 {
		return err
	}
	return file.Chown(int(owner.Uid), int(owner.Gid))
}
