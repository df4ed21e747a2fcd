package localpg

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

// accountFor returns whom root runs PostgreSQL as, and nil for anyone else.
func accountFor(dir string) (*syscall.Credential, error) {
	if os.Geteuid() != 0 {
		return nil, nil //nolint:nilnil // To os/exec, a nil Credential is the current user.
	}
	if owner, err := ownerOf(dir); err == nil && owner.Uid != 0 {
		return owner, nil
	}

	for _, name := range []string{"postgres", "nobody"} {
		found, err := user.Lookup(name)
		if err != nil {
			continue
		}
		// macOS gives nobody the id -2.
		uid, uidErr := strconv.ParseInt(found.Uid, 10, 64)
		gid, gidErr := strconv.ParseInt(found.Gid, 10, 64)
		if uidErr == nil && gidErr == nil && uid != 0 {
			return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}, nil
		}
	}
	return nil, errors.New(
		"PostgreSQL cannot run as root: run `useradd --system postgres`, or start as an ordinary user")
}

func ownerOf(path string) (*syscall.Credential, error) {
	var stat syscall.Stat_t
	if err := syscall.Stat(path, &stat); err != nil {
		return nil, fmt.Errorf("find the owner of %s: %w", path, err)
	}
	return &syscall.Credential{Uid: stat.Uid, Gid: stat.Gid}, nil
}

// takeOver makes the folder private, and hands it to the account if root owns
// it, as it does after a copy.
func (c *cluster) takeOver() error {
	if err := os.Chmod(c.Dir, 0o700); err != nil {
		return fsutil.Unwritable(err)
	}
	owner, err := ownerOf(c.Dir)
	if err != nil {
		return err
	}
	if c.account == nil || owner.Uid != 0 {
		return nil
	}

	if err := chownTree(c.Dir, int(c.account.Uid), int(c.account.Gid)); err != nil {
		return fmt.Errorf("PostgreSQL cannot run as root, and its folder cannot be given to another account "+
			"(start as an ordinary user): %w", err)
	}
	return nil
}

// chownTree changes dir itself last, so that an interrupted run is taken up again.
func chownTree(dir string, uid, gid int) error {
	err := filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if path == dir {
			return nil
		}
		return os.Lchown(path, uid, gid)
	})
	if err != nil {
		return err
	}
	return os.Chown(dir, uid, gid)
}
