package backup

import (
	"archive/tar"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

var (
	errNoArchive = errors.New("it is damaged, or is not a Countersign backup")
	errDamaged   = errors.New("it is damaged or cut short: its checksum does not match")
)

// Archive is a file whose format and checksum have been checked.
type Archive struct {
	file *os.File
	// size is that of the tar part.
	size int64
}

// Open reads the whole archive, so that nothing of a damaged one is ever used.
func Open(ctx context.Context, path string) (*Archive, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the backup: %w", err)
	}
	a := &Archive{file: file}
	if err := a.check(ctx); err != nil {
		a.Close()
		return nil, fmt.Errorf("%s cannot be restored: %w", path, err)
	}
	return a, nil
}

// Close releases the file.
func (a *Archive) Close() { _ = a.file.Close() }

func (a *Archive) check(ctx context.Context) error {
	version, isArchive := readFormat(a.file)
	if !isArchive {
		return errNoArchive
	}
	if version != formatVersion {
		return fmt.Errorf("its format is %q, and this release reads %q: it is damaged, or needs a newer Countersign", version, formatVersion)
	}
	info, err := a.file.Stat()
	if err != nil {
		return err
	}
	hash := sha256.New()
	written := fmt.Appendf(nil, checksumLine, hash.Sum(nil))
	a.size = info.Size() - int64(len(written))
	const step = 64 << 20
	for at := int64(0); at < a.size; at += step {
		if _, err := io.Copy(hash, io.NewSectionReader(a.file, at, min(step, a.size-at))); err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	if _, err := a.file.ReadAt(written, a.size); err != nil {
		return err
	}
	if string(written) != fmt.Sprintf(checksumLine, hash.Sum(nil)) {
		return errDamaged
	}
	return nil
}

func readFormat(r io.Reader) (version string, isArchive bool) {
	entries := tar.NewReader(r)
	if first, err := entries.Next(); err != nil || first.Name != formatEntry {
		return "", false
	}
	text, _ := io.ReadAll(io.LimitReader(entries, 64))
	return strings.CutPrefix(strings.TrimSpace(string(text)), formatName)
}
