// Package fsutil has the helpers that every writer to the data folder needs.
package fsutil

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// SyncDir makes the names in dir survive a power cut.
func SyncDir(dir string) error {
	file, err := os.Open(dir)
	if err != nil {
		return fmt.Errorf("sync folder: %w", err)
	}
	if err := file.Sync(); err != nil {
		_ = file.Close()
		return fmt.Errorf("sync folder: %w", err)
	}
	return file.Close()
}

// WriteAndClose copies r to file and syncs it. It closes file whatever happens.
func WriteAndClose(file *os.File, r io.Reader) error {
	if _, err := io.Copy(file, r); err != nil {
		_ = file.Close()
		return err
	}
	if err := file.Sync(); err != nil {
		_ = file.Close()
		return err
	}
	return file.Close()
}

// Unwritable tells the operator what to do about a failed write in the data folder.
func Unwritable(cause error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = pathErr
	}
	const advice = "make it writable, or choose another with COUNTERSIGN_DATA_DIR"
	return fmt.Errorf("cannot write to the data folder; %s: %w", advice, cause)
}
