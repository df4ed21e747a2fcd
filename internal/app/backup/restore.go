package backup

import (
	"archive/tar"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

const (
	// markerFile is made in an empty folder before anything else, and removed once all is durable.
	markerFile   = ".restoring"
	lostAndFound = "lost+found"
)

// Target is where an archive goes. All of it lies in Dir, which exists and which no other process may use meanwhile.
type Target struct {
	Dir           string
	FilesDir      string
	MasterKeyFile string
	// DatabasePaths are all that Load may make.
	DatabasePaths []string
	// Load makes the database from its dump, and names the objects that it knows of.
	Load func(ctx context.Context, dump io.Reader) (objects map[string]bool, err error)
}

// IsHalfRestored says whether a restore into dir was cut off. Only another restore may use that folder.
func IsHalfRestored(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, markerFile))
	return err == nil
}

// Restore needs an empty folder, and leaves it empty on any error.
func (a *Archive) Restore(ctx context.Context, target Target) (Contents, error) {
	if IsHalfRestored(target.Dir) {
		if err := target.undo(); err != nil {
			return Contents{}, err
		}
	}
	if err := checkEmpty(target.Dir); err != nil {
		return Contents{}, err
	}

	if err := writeFile(filepath.Join(target.Dir, markerFile), strings.NewReader("")); err != nil {
		return Contents{}, fsutil.Unwritable(err)
	}
	contents, err := a.unpack(ctx, target)
	if err != nil {
		undoErr := target.undo()
		return Contents{}, errors.Join(fmt.Errorf("nothing was restored: %w", err), undoErr)
	}
	if err := removeMarker(target.Dir); err != nil {
		return Contents{}, err
	}
	return contents, nil
}

func checkEmpty(dir string) error {
	names, err := listFolder(dir)
	if err != nil {
		return err
	}
	if len(names) > 0 {
		return fmt.Errorf("%s is not empty (it holds %s): restore into an empty folder, named by COUNTERSIGN_DATA_DIR",
			dir, names[0])
	}
	return nil
}

func (a *Archive) unpack(ctx context.Context, target Target) (Contents, error) {
	u := unpacker{target: target}
	entries := tar.NewReader(io.NewSectionReader(a.file, 0, a.tarSize))
	for {
		entry, err := entries.Next()
		if errors.Is(err, io.EOF) && u.hasDatabase() {
			return u.contents, nil
		}
		if err != nil {
			return Contents{}, fmt.Errorf("the archive is incomplete: %w", err)
		}

		// An interruption is reported too, since it may be why the entry failed.
		err = u.unpackEntry(ctx, entry.Name, entries)
		if err := errors.Join(err, ctx.Err()); err != nil {
			return Contents{}, err
		}
	}
}

// unpacker puts the entries of one archive in their places.
type unpacker struct {
	target   Target
	contents Contents
	// knownObjects are the keys that the database refers to. It is nil until the database is loaded.
	knownObjects map[string]bool
}

func (u *unpacker) hasDatabase() bool { return u.knownObjects != nil }

func (u *unpacker) unpackEntry(ctx context.Context, name string, content io.Reader) error {
	switch name {
	case formatEntry:
		return nil
	case keyEntry:
		u.contents.HasMasterKey = true
		return writeFile(u.target.MasterKeyFile, content)
	case databaseEntry:
		objects, err := u.target.Load(ctx, content)
		if err != nil {
			return fmt.Errorf("load the database: %w", err)
		}
		u.knownObjects = objects
		return nil
	default:
		return u.unpackObject(name, content)
	}
}

func (u *unpacker) unpackObject(name string, content io.Reader) error {
	key, isObject := strings.CutPrefix(name, filesPrefix)
	staysInFilesDir := isObject && filepath.IsLocal(key)
	if !staysInFilesDir || !u.hasDatabase() {
		return fmt.Errorf("the archive has an entry that does not belong there: %q", name)
	}
	if !u.knownObjects[key] {
		return nil
	}

	u.contents.Files++
	return writeFile(filepath.Join(u.target.FilesDir, key), content)
}

// writeFile makes a new file, and the folders above it, durably.
func writeFile(path string, content io.Reader) error {
	dir := filepath.Dir(path)
	if err := makeFolder(dir); err != nil {
		return fmt.Errorf("make a folder: %w", err)
	}

	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return fmt.Errorf("create a file: %w", err)
	}
	if err := fsutil.WriteAndClose(file, content); err != nil {
		return fmt.Errorf("fill a file: %w", err)
	}
	return fsutil.SyncDir(dir)
}

// makeFolder is os.MkdirAll, made durable.
func makeFolder(dir string) error {
	_, err := os.Stat(dir)
	if err == nil {
		return nil
	}
	if !errors.Is(err, os.ErrNotExist) {
		return err
	}

	parent := filepath.Dir(dir)
	if err := makeFolder(parent); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o700); err != nil {
		return err
	}
	return fsutil.SyncDir(parent)
}

// listFolder leaves out the marker, and lost+found so that a new volume counts as empty.
func listFolder(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, fmt.Errorf("list the data folder: %w", err)
	}

	var names []string
	for _, entry := range entries {
		if name := entry.Name(); name != markerFile && name != lostAndFound {
			names = append(names, name)
		}
	}
	return names, nil
}

// undo removes only what a restore makes: someone may have put other things into the folder since it was cut off.
func (t Target) undo() error {
	names, err := listFolder(t.Dir)
	if err != nil {
		return err
	}

	var errs []error
	for _, name := range names {
		path := filepath.Join(t.Dir, name)
		if t.isMadeByRestore(path) {
			errs = append(errs, os.RemoveAll(path))
		}
	}
	if err := errors.Join(errs...); err != nil {
		return fmt.Errorf("remove an unfinished restore: %w", err)
	}
	return removeMarker(t.Dir)
}

func (t Target) isMadeByRestore(path string) bool {
	return path == t.FilesDir || path == t.MasterKeyFile || slices.Contains(t.DatabasePaths, path)
}

// removeMarker syncs first, so that the marker outlasts every change that it covers.
func removeMarker(dir string) error {
	if err := fsutil.SyncDir(dir); err != nil {
		return err
	}
	if err := os.Remove(filepath.Join(dir, markerFile)); err != nil {
		return fmt.Errorf("mark the restore as over: %w", err)
	}
	return fsutil.SyncDir(dir)
}
