package backup

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

// Source is what goes into an archive. Only Dump is required.
type Source struct {
	// Dump writes the database as it is at one moment after the call.
	Dump      func(context.Context, io.Writer) error
	MasterKey string
	FilesDir  string
}

// Create writes an archive that only its owner can read. It appears at path once it is whole and durable, and replaces
// nothing but an empty file or an earlier archive.
func Create(ctx context.Context, path string, source Source) (Contents, error) {
	if err := checkReplaceable(path); err != nil {
		return Contents{}, err
	}

	dir := filepath.Dir(path)
	partialPrefix := "." + filepath.Base(path) + ".partial-"
	partial, err := os.CreateTemp(dir, partialPrefix)
	if err != nil {
		// The cause alone, without the temporary name.
		cause := errors.Unwrap(err)
		return Contents{}, fmt.Errorf("cannot write %s; choose a folder that exists and is writable: %w", path, cause)
	}
	defer func() {
		_ = partial.Close()
		_ = os.Remove(partial.Name())
	}()

	contents, err := writeArchive(ctx, partial, source)
	if err != nil {
		return Contents{}, fmt.Errorf("no backup was made: %w", err)
	}
	if err := publish(partial, path); err != nil {
		return Contents{}, fmt.Errorf("no backup was made: %w", err)
	}

	// A backup that was killed has left its partial file, with the key and with files that may have been erased since.
	removeWithPrefix(dir, partialPrefix)
	return contents, nil
}

// publish closes file, and durably moves it to path.
func publish(file *os.File, path string) error {
	if err := file.Sync(); err != nil {
		return err
	}
	if err := file.Close(); err != nil {
		return err
	}
	if err := os.Rename(file.Name(), path); err != nil {
		return err
	}
	return fsutil.SyncDir(filepath.Dir(path))
}

// removeWithPrefix removes what it can of the files in dir whose names begin with prefix.
func removeWithPrefix(dir, prefix string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), prefix) {
			_ = os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}

// checkReplaceable fails if path holds anything but an empty file or an archive.
func checkReplaceable(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return nil // Nothing is there, or writing there fails with better advice.
	}

	errOccupied := fmt.Errorf("%s exists and is not a backup: choose another name", path)
	if !info.Mode().IsRegular() {
		return errOccupied
	}
	if info.Size() == 0 {
		return nil
	}

	file, err := os.Open(path)
	if err != nil {
		return fmt.Errorf("check the file that the backup would replace: %w", err)
	}
	defer file.Close()
	if _, isArchive := readFormat(file); !isArchive {
		return errOccupied
	}
	return nil
}
