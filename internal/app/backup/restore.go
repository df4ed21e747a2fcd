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
	// marker is made in an empty folder before anything else, and removed once all is durable.
	marker       = ".restoring"
	lostAndFound = "lost+found"
)

// Target is where an archive goes. All of it lies in Dir, which exists and which no other process may use meanwhile.
type Target struct {
	Dir, FilesDir, MasterKeyFile string
	// DatabasePaths are all that Load may make.
	DatabasePaths []string
	// Load makes the database from its dump, and names the objects that it knows of.
	Load func(ctx context.Context, dump io.Reader) (objects map[string]bool, err error)
}

// IsHalfRestored says whether a restore into dir was cut off. Only another restore may use that folder.
func IsHalfRestored(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, marker))
	return err == nil
}

// Restore needs an empty folder, and leaves it empty on any error.
func (a *Archive) Restore(ctx context.Context, target Target) (contents Contents, err error) {
	if IsHalfRestored(target.Dir) {
		if err := target.undo(); err != nil {
			return contents, err
		}
	}
	present, err := namesIn(target.Dir)
	if err != nil {
		return contents, err
	}
	if len(present) > 0 {
		return contents, fmt.Errorf("%s is not empty (it holds %s): restore into an empty folder, named by COUNTERSIGN_DATA_DIR", target.Dir, present[0])
	}
	if err := writeFile(filepath.Join(target.Dir, marker), strings.NewReader("")); err != nil {
		return contents, fsutil.Unwritable(err)
	}
	if contents, err = a.unpack(ctx, target); err != nil {
		return Contents{}, errors.Join(fmt.Errorf("nothing was restored: %w", err), target.undo())
	}
	return contents, removeMarker(target.Dir)
}

func (a *Archive) unpack(ctx context.Context, target Target) (contents Contents, err error) {
	var objects map[string]bool
	entries := tar.NewReader(io.NewSectionReader(a.file, 0, a.size))
	for err == nil {
		var entry *tar.Header
		if entry, err = entries.Next(); errors.Is(err, io.EOF) && objects != nil {
			return contents, nil
		}
		if err != nil {
			return contents, fmt.Errorf("the archive is incomplete: %w", err)
		}
		switch key, isObject := strings.CutPrefix(entry.Name, filesPrefix); {
		case entry.Name == formatEntry:
		case entry.Name == keyEntry:
			contents.HasMasterKey, err = true, writeFile(target.MasterKeyFile, entries)
		case entry.Name == databaseEntry:
			objects, err = target.Load(ctx, entries)
		case !isObject || !filepath.IsLocal(key) || objects == nil:
			err = fmt.Errorf("the archive has an entry that does not belong there: %q", entry.Name)
		case objects[key]:
			contents.Files++
			err = writeFile(filepath.Join(target.FilesDir, key), entries)
		}
		err = errors.Join(err, ctx.Err())
	}
	return contents, err
}

// writeFile makes a new file, and the folders above it, durably.
func writeFile(path string, content io.Reader) error {
	dir := filepath.Dir(path)
	if err := makeFolder(dir); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	return errors.Join(err, file.Sync(), file.Close(), fsutil.SyncDir(dir))
}

func makeFolder(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, os.ErrNotExist) {
		return err
	}
	if err := makeFolder(filepath.Dir(dir)); err != nil {
		return err
	}
	return errors.Join(os.Mkdir(dir, 0o700), fsutil.SyncDir(filepath.Dir(dir)))
}

// namesIn counts a new volume as empty.
func namesIn(dir string) (names []string, err error) {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if !slices.Contains([]string{marker, lostAndFound}, entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	return names, err
}

// undo removes only what a restore makes: someone may have put other things into the folder since it was cut off.
func (t Target) undo() error {
	names, err := namesIn(t.Dir)
	for _, name := range names {
		path := filepath.Join(t.Dir, name)
		if path == t.FilesDir || path == t.MasterKeyFile || slices.Contains(t.DatabasePaths, path) {
			err = errors.Join(err, os.RemoveAll(path))
		}
	}
	if err != nil {
		return err
	}
	return removeMarker(t.Dir)
}

func removeMarker(dir string) error {
	if err := fsutil.SyncDir(dir); err != nil {
		return err
	}
	return errors.Join(os.Remove(filepath.Join(dir, marker)), fsutil.SyncDir(dir))
}
