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
)

// writer adds entries to an archive.
type writer struct {
	tar *tar.Writer
	// objects are the keys added so far.
	objects map[string]bool
}

// writeArchive writes the entries and their checksum to file.
func writeArchive(ctx context.Context, file *os.File, source Source) (Contents, error) {
	if _, err := os.Stat(source.FilesDir); errors.Is(err, fs.ErrNotExist) {
		source.FilesDir = ""
	} else {
		release, err := keepDeletedObjects(source.FilesDir)
		if err != nil {
			return Contents{}, err
		}
		defer release()
	}

	hash := sha256.New()
	buffer := bufio.NewWriterSize(file, 1<<20)
	w := &writer{tar: tar.NewWriter(io.MultiWriter(hash, buffer)), objects: map[string]bool{}}
	if err := w.addEntries(ctx, source, filepath.Dir(file.Name())); err != nil {
		return Contents{}, err
	}
	if err := w.tar.Close(); err != nil {
		return Contents{}, fmt.Errorf("finish the archive: %w", err)
	}

	_, _ = fmt.Fprintf(buffer, checksumLine, hash.Sum(nil)) // Flush reports a failure.
	if err := buffer.Flush(); err != nil {
		return Contents{}, fmt.Errorf("finish the archive: %w", err)
	}
	return Contents{Files: len(w.objects), HasMasterKey: source.MasterKey != ""}, nil
}

// addEntries adds the objects after the dump, which is what makes the archive consistent.
func (w *writer) addEntries(ctx context.Context, source Source, spoolDir string) error {
	if err := w.addText(formatEntry, formatName+formatVersion+"\n"); err != nil {
		return err
	}
	if source.MasterKey != "" {
		if err := w.addText(keyEntry, source.MasterKey); err != nil {
			return err
		}
	}
	if err := w.addDump(ctx, source, spoolDir); err != nil {
		return err
	}
	if source.FilesDir == "" {
		return nil
	}
	return w.addObjects(ctx, source.FilesDir)
}

func (w *writer) add(name string, size int64, content io.Reader) error {
	header := &tar.Header{Name: name, Size: size, Mode: 0o600, ModTime: time.Now().Truncate(time.Second)}
	if err := w.tar.WriteHeader(header); err != nil {
		return fmt.Errorf("add %s: %w", name, err)
	}
	if _, err := io.CopyN(w.tar, content, size); err != nil {
		return fmt.Errorf("add %s: %w", name, err)
	}
	return nil
}

func (w *writer) addText(name, text string) error {
	return w.add(name, int64(len(text)), strings.NewReader(text))
}

func (w *writer) addFile(name string, file *os.File) error {
	info, err := file.Stat()
	if err != nil {
		return fmt.Errorf("add %s: %w", name, err)
	}
	return w.add(name, info.Size(), io.NewSectionReader(file, 0, info.Size()))
}

// addDump goes through a file without a name, since an entry's size comes before its bytes.
func (w *writer) addDump(ctx context.Context, source Source, dir string) error {
	spool, err := os.CreateTemp(dir, ".dump-")
	if err != nil {
		return fmt.Errorf("create a file for the dump: %w", err)
	}
	defer spool.Close()
	if err := os.Remove(spool.Name()); err != nil {
		return fmt.Errorf("unlink the file for the dump: %w", err)
	}

	if err := source.Dump(ctx, spool); err != nil {
		return fmt.Errorf("dump the database: %w", err)
	}
	return w.addFile(databaseEntry, spool)
}

// addObjects adds the objects in dir, and then those that were deleted meanwhile.
func (w *writer) addObjects(ctx context.Context, dir string) error {
	err := walkObjects(ctx, dir, func(key string) error {
		return w.addObject(key, filepath.Join(dir, key))
	})
	if err != nil {
		return err
	}

	kept := filepath.Join(dir, keptFolder)
	return walkObjects(ctx, kept, func(name string) error {
		key, err := url.PathUnescape(name)
		if err != nil {
			return fmt.Errorf("read the key of a kept object: %w", err)
		}
		if w.objects[key] {
			return nil
		}
		return w.addObject(key, filepath.Join(kept, name))
	})
}

func (w *writer) addObject(key, path string) error {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil // It has just been deleted, and so is in keptFolder.
	}
	if err != nil {
		return fmt.Errorf("read an object: %w", err)
	}
	defer file.Close()
	w.objects[key] = true
	return w.addFile(filesPrefix+key, file)
}

// walkObjects passes over what no key can name. dir may be a symbolic link.
func walkObjects(ctx context.Context, dir string, visit func(key string) error) error {
	return fs.WalkDir(os.DirFS(dir), ".", func(key string, entry fs.DirEntry, err error) error {
		if err != nil {
			return fmt.Errorf("list %s: %w", dir, err)
		}

		isHidden := strings.HasPrefix(entry.Name(), ".")
		switch {
		case key == ".":
			return nil
		case entry.IsDir() && (isHidden || key == lostAndFound):
			return fs.SkipDir
		case entry.IsDir() || isHidden:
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
