// Package fsutil is what all who write to the data folder need.
package fsutil

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// SyncDir makes the names in dir survive a power cut.
func SyncDir(dir string) error {
	file, err := os.Open(dir)
	if err != nil {
		return err
	}
	return errors.Join(file.Sync(), file.Close())
}

// Unwritable tells the operator what to do about a failed write in the data folder.
func Unwritable(cause error) error {
	if plain, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = plain
	}
	return fmt.Errorf("cannot write to the data folder; make it writable, or choose another with COUNTERSIGN_DATA_DIR: %w", cause)
}
