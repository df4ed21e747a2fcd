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

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

// cluster is a folder with the programs and the account that work on it.
type cluster struct {
	Options
	account *syscall.Credential // Nil unless we are root.
	lock    *ownerLock
	isNew   bool // Dir is missing or empty.
}

// claim makes this process the owner of o.Dir.
func claim(ctx context.Context, o Options) (*cluster, error) {
	dir, err := resolve(o.Dir)
	if err != nil {
		return nil, err
	}
	o.Dir = dir

	lock, err := acquireOwnerLock(ctx, o.Dir)
	if err != nil {
		return nil, err
	}
	c, err := inspect(ctx, o)
	if err != nil {
		lock.release()
		return nil, err
	}
	if !c.isNew {
		if err := c.takeOver(); err != nil {
			lock.release()
			return nil, err
		}
	}
	c.lock = lock
	return c, nil
}

// inspect picks the programs and the account for o.Dir, and changes nothing there.
func inspect(ctx context.Context, o Options) (*cluster, error) {
	major, err := clusterVersion(o.Dir)
	if err != nil {
		return nil, err
	}
	o.BinDir, err = newFinder(o.BinDir, o.logger()).find(ctx, major)
	if err != nil {
		return nil, err
	}
	account, err := accountFor(o.Dir)
	if err != nil {
		return nil, err
	}
	return &cluster{Options: o, account: account, isNew: major == anyMajor}, nil
}

// resolve gives every name of a folder the same lock file.
func resolve(dir string) (string, error) {
	if dir == "" {
		return "", errors.New("no database folder was given")
	}
	if target, err := filepath.EvalSymlinks(dir); err == nil {
		dir = target
	}
	return filepath.Abs(dir)
}

// clusterVersion returns the major version that made dir, or anyMajor if dir is missing or empty.
func clusterVersion(dir string) (int, error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return 0, fmt.Errorf("cannot read the database folder (run as its owner, or choose another data folder): %w", err)
	}
	if len(entries) == 0 {
		return anyMajor, nil
	}

	text, err := os.ReadFile(filepath.Join(dir, "PG_VERSION"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return 0, fmt.Errorf("read the database's version: %w", err)
	}
	major, err := strconv.Atoi(strings.TrimSpace(string(text)))
	if err != nil || major <= 0 {
		return 0, fmt.Errorf("%s holds files but no PostgreSQL database: move them away or choose another data folder", dir)
	}
	return major, nil
}

// build makes a cluster beside c.Dir, lets fill work on it, and moves it into place.
func (c *cluster) build(ctx context.Context, fill func(context.Context, *cluster) error) error {
	draft := *c
	draft.Dir += draftSuffix
	if err := draft.discard(ctx); err != nil {
		return err
	}
	if err := os.Mkdir(draft.Dir, 0o700); err != nil {
		return fsutil.Unwritable(err)
	}
	defer func() { _ = os.RemoveAll(draft.Dir) }()

	if err := draft.takeOver(); err != nil {
		return err
	}
	if err := draft.initdb(ctx); err != nil {
		return err
	}
	if err := fill(ctx, &draft); err != nil {
		return err
	}

	// Unlike os.Rename, this replaces an empty folder.
	if err := syscall.Rename(draft.Dir, c.Dir); err != nil {
		return fmt.Errorf("cannot move the new database to %s (if that is a mount point, mount its parent instead): %w",
			c.Dir, err)
	}
	return fsutil.SyncDir(filepath.Dir(c.Dir))
}

// discard removes a half-made cluster, once whatever was making it is gone.
func (c *cluster) discard(ctx context.Context) error {
	lockedFolder, err := c.lockFolder(ctx)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	defer func() { _ = lockedFolder.Close() }()

	if err := os.RemoveAll(c.Dir); err != nil {
		return fmt.Errorf("remove a half-made database: %w", err)
	}
	return nil
}

// initdb sorts by code point, which no system upgrade can change under an
// index, and takes letter case from the first Unicode locale that exists.
func (c *cluster) initdb(ctx context.Context) error {
	args := []string{
		"--pgdata", childPath(c.Dir, c.account),
		"--username", superuser,
		"--encoding=UTF8",
		"--locale=C",
		"--auth-local=trust",
		"--auth-host=reject",
		"--data-checksums",
	}
	if c.Settings["fsync"] == "off" {
		args = append(args, "--no-sync")
	}

	var err error
	for _, locale := range []string{"C.UTF-8", "en_US.UTF-8", "C"} {
		err = c.runExclusive(ctx, nil, "initdb", append(args, "--lc-ctype="+locale)...)
		isLocaleMissing := err != nil && strings.Contains(err.Error(), "invalid locale")
		if !isLocaleMissing {
			break
		}
	}
	return err
}

func createDatabase(ctx context.Context, c *cluster) error {
	args := append([]string{"--single"}, c.serverArgs()...)
	args = append(args, "-c", "exit_on_error=on", "postgres")
	return c.runExclusive(ctx, strings.NewReader("CREATE DATABASE "+database+"\n"), "postgres", args...)
}
