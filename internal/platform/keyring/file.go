package keyring

import (
	"fmt"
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
		return fmt.Errorf("make the key's folder: %w", err)
	}

	temporary, err := os.CreateTemp(dir, ".key-")
	if err != nil {
		return fmt.Errorf("create the key file: %w", err)
	}
	defer func() { _ = os.Remove(temporary.Name()) }()

	if err := writeKey(temporary, key); err != nil {
		_ = temporary.Close()
		return err
	}
	if err := temporary.Close(); err != nil {
		return fmt.Errorf("close the key file: %w", err)
	}

	// Unlike a rename, a link fails if path exists.
	if err := os.Link(temporary.Name(), path); err != nil {
		return fmt.Errorf("put the key file in place: %w", err)
	}
	return fsutil.SyncDir(dir)
}

// ReplaceFile durably puts the key file at from in the place of the one at to, in the same folder.
func ReplaceFile(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return fmt.Errorf("replace the key file: %w", err)
	}
	return fsutil.SyncDir(filepath.Dir(to))
}

func writeKey(file *os.File, key string) error {
	if _, err := file.WriteString(key + "\n"); err != nil {
		return fmt.Errorf("write the key file: %w", err)
	}
	if err := chownToFolderOwner(file); err != nil {
		return fmt.Errorf("set the key file's owner: %w", err)
	}
	if err := file.Sync(); err != nil {
		return fmt.Errorf("sync the key file: %w", err)
	}
	return nil
}

// chownToFolderOwner keeps a key that root makes readable for the server's own user.
func chownToFolderOwner(file *os.File) error {
	var folder syscall.Stat_t
	if err := syscall.Stat(filepath.Dir(file.Name()), &folder); err != nil {
		return err
	}
	if os.Geteuid() != 0 || folder.Uid == 0 {
		return nil
	}
	return file.Chown(int(folder.Uid), int(folder.Gid))
}
