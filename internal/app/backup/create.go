package backup

import (
	"archive/tar"
	"bufio"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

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
	partial := "." + filepath.Base(path) + ".partial-"
	file, err := os.CreateTemp(filepath.Dir(path), partial)
	if err != nil {
		return Contents{}, fmt.Errorf("cannot write %s; choose a folder that exists and is writable: %w", path, errors.Unwrap(err))
	}
	defer func() { _ = os.Remove(file.Name()) }()
	contents, err := write(ctx, file, source)
	if err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err == nil {
		err = fsutil.SyncDir(filepath.Dir(path))
	}
	if err != nil {
		return Contents{}, fmt.Errorf("no backup was made: %w", err)
	}
	// A backup that was killed has left its part, with the key and with files that may have been erased since.
	entries, _ := os.ReadDir(filepath.Dir(path))
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), partial) {
			_ = os.Remove(filepath.Join(filepath.Dir(path), entry.Name()))
		}
	}
	return contents, nil
}

func checkReplaceable(path string) error {
	info, err := os.Stat(path)
	if err != nil || info.Mode().IsRegular() && info.Size() == 0 {
		return nil
	}
	if info.Mode().IsRegular() {
		file, err := os.Open(path)
		if err != nil {
			return err
		}
		defer file.Close()
		if _, isArchive := readFormat(file); isArchive {
			return nil
		}
	}
	return fmt.Errorf("%s exists and is not a backup: choose another name", path)
}

// writer adds entries to an archive.
type writer struct {
	tar *tar.Writer
	// objects are the keys added so far.
	objects map[string]bool
}

func write(ctx context.Context, file *os.File, source Source) (Contents, error) {
	if _, err := os.Stat(source.FilesDir); errors.Is(err, fs.ErrNotExist) {
		source.FilesDir = ""
	} else {
		release, err := keep(source.FilesDir)
		if err != nil {
			return Contents{}, err
		}
		defer release()
	}
	hash, buffer := sha256.New(), bufio.NewWriterSize(file, 1<<20)
	w := &writer{tar: tar.NewWriter(io.MultiWriter(hash, buffer)), objects: map[string]bool{}}
	err := w.addText(formatEntry, formatName+formatVersion+"\n")
	if err == nil && source.MasterKey != "" {
		err = w.addText(keyEntry, source.MasterKey)
	}
	if err == nil {
		err = w.addDump(ctx, source, filepath.Dir(file.Name()))
	}
	if err == nil && source.FilesDir != "" {
		err = w.addObjects(ctx, source.FilesDir)
	}
	if err == nil {
		err = w.tar.Close()
	}
	if err != nil {
		return Contents{}, err
	}
	_, _ = fmt.Fprintf(buffer, checksumLine, hash.Sum(nil)) // Flush reports a failure.
	return Contents{Files: len(w.objects), HasMasterKey: source.MasterKey != ""}, buffer.Flush()
}

func (w *writer) add(name string, size int64, content io.Reader) error {
	if err := w.tar.WriteHeader(&tar.Header{Name: name, Size: size, Mode: 0o600, ModTime: time.Now().Truncate(time.Second)}); err != nil {
		return err
	}
	_, err := io.CopyN(w.tar, content, size)
	return err
}

func (w *writer) addText(name, text string) error {
	return w.add(name, int64(len(text)), strings.NewReader(text))
}

func (w *writer) addFile(name string, file *os.File) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	return w.add(name, info.Size(), io.NewSectionReader(file, 0, info.Size()))
}

// addDump goes through a file without a name, since an entry's size comes before its bytes.
func (w *writer) addDump(ctx context.Context, source Source, dir string) error {
	spool, err := os.CreateTemp(dir, ".dump-")
	if err != nil {
		return err
	}
	defer spool.Close()
	if err := errors.Join(os.Remove(spool.Name()), source.Dump(ctx, spool)); err != nil {
		return err
	}
	return w.addFile(databaseEntry, spool)
}

func (w *writer) addObjects(ctx context.Context, dir string) error {
	if err := walkObjects(ctx, dir, func(key string) error { return w.addObject(key, filepath.Join(dir, key)) }); err != nil {
		return err
	}
	kept := filepath.Join(dir, keptFolder)
	return walkObjects(ctx, kept, func(name string) error {
		key, err := url.PathUnescape(name)
		if err != nil || w.objects[key] {
			return err
		}
		return w.addObject(key, filepath.Join(kept, name))
	})
}

func (w *writer) addObject(key, path string) error {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil // It has just been deleted, and so is among the kept.
	}
	if err != nil {
		return err
	}
	defer file.Close()
	w.objects[key] = true
	return w.addFile(filesPrefix+key, file)
}

// walkObjects passes over what no key can name. dir may be a symbolic link.
func walkObjects(ctx context.Context, dir string, visit func(key string) error) error {
	return fs.WalkDir(os.DirFS(dir), ".", func(key string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || key == ".":
			return err
		case entry.IsDir() && (strings.HasPrefix(entry.Name(), ".") || key == lostAndFound):
			return fs.SkipDir
		case entry.IsDir() || strings.HasPrefix(entry.Name(), "."):
			return nil
		case ctx.Err() != nil:
			return ctx.Err()
		case !entry.Type().IsRegular():
			return fmt.Errorf("%s is not a plain file: move it out of the folder", filepath.Join(dir, key))
		default:
			return visit(key)
		}
	})
}
