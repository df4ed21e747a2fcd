package exports

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path"
	"slices"
	"time"
)

// archive is where an export's files go. Their paths have slashes, and are made of safe names.
type archive interface {
	// add writes one file. If write fails, the error is an *omittedError as long as the archive is still sound.
	add(name string, write func(io.Writer) error) error
	// open starts a file that grows while others are added, until close.
	open(name string) (io.Writer, error)
	close() error
}

// omittedError is why one file is missing from an archive.
type omittedError struct{ cause error }

func (e *omittedError) Error() string { return e.cause.Error() }
func (e *omittedError) Unwrap() error { return e.cause }

// zipArchive streams its files, but for those that grow, which wait in memory.
type zipArchive struct {
	zip      *zip.Writer
	modified time.Time
	growing  map[string]*bytes.Buffer
}

func newZipArchive(w io.Writer, modified time.Time) *zipArchive {
	return &zipArchive{zip: zip.NewWriter(w), modified: modified, growing: map[string]*bytes.Buffer{}}
}

func (a *zipArchive) add(name string, write func(io.Writer) error) error {
	entry := &zipEntry{archive: a, name: name}
	err := write(entry)
	if err != nil && !entry.isStarted {
		return &omittedError{cause: err}
	}
	return err
}

func (a *zipArchive) open(name string) (io.Writer, error) {
	a.growing[name] = &bytes.Buffer{}
	return a.growing[name], nil
}

func (a *zipArchive) close() error {
	for _, name := range slices.Sorted(maps.Keys(a.growing)) {
		if err := a.add(name, writeBytes(a.growing[name].Bytes())); err != nil {
			return err
		}
	}
	if err := a.zip.Close(); err != nil {
		return fmt.Errorf("end archive: %w", err)
	}
	return nil
}

// zipEntry starts with its first bytes, since an entry cannot be taken back.
type zipEntry struct {
	archive   *zipArchive
	name      string
	isStarted bool
	content   io.Writer
}

func (e *zipEntry) Write(p []byte) (int, error) {
	if e.content == nil {
		e.isStarted = true
		header := &zip.FileHeader{Name: e.name, Method: zip.Deflate, Modified: e.archive.modified}
		content, err := e.archive.zip.CreateHeader(header)
		if err != nil {
			return 0, fmt.Errorf("add to archive: %w", err)
		}
		e.content = content
	}
	return e.content.Write(p)
}

// folderArchive writes files that only their owner can read, and never outside its root or over another.
type folderArchive struct {
	root    *os.Root
	growing []*os.File
}

func (a *folderArchive) create(name string) (*os.File, error) {
	if err := a.root.MkdirAll(path.Dir(name), 0o700); err != nil {
		return nil, fmt.Errorf("make folder: %w", err)
	}
	file, err := a.root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return nil, fmt.Errorf("create file: %w", err)
	}
	return file, nil
}

func (a *folderArchive) add(name string, write func(io.Writer) error) error {
	file, err := a.create(name)
	if err != nil {
		return err
	}
	target := &watchedWriter{Writer: file}
	writeErr := write(target)
	closeErr := syncAndClose(file)
	if err := errors.Join(target.err, closeErr); err != nil {
		return fmt.Errorf("write file: %w", err)
	}
	if writeErr == nil {
		return nil
	}

	if err := a.root.Remove(name); err != nil {
		return fmt.Errorf("remove unfinished file: %w", err)
	}
	return &omittedError{cause: writeErr}
}

func (a *folderArchive) open(name string) (io.Writer, error) {
	file, err := a.create(name)
	if err != nil {
		return nil, err
	}
	a.growing = append(a.growing, file)
	return file, nil
}

func (a *folderArchive) close() error {
	var errs []error
	for _, file := range a.growing {
		errs = append(errs, syncAndClose(file))
	}
	a.growing = nil
	return errors.Join(errs...)
}

// syncAndClose is for an export that may be the only copy a moment later.
func syncAndClose(file *os.File) error {
	syncErr := file.Sync()
	return errors.Join(syncErr, file.Close())
}

// watchedWriter tells a full disk from a source that has failed.
type watchedWriter struct {
	io.Writer
	err error
}

func (w *watchedWriter) Write(p []byte) (int, error) {
	n, err := w.Writer.Write(p)
	w.err = cmp.Or(w.err, err)
	return n, err
}

func writeBytes(content []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	}
}
