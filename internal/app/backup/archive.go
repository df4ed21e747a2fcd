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

var checksumLineSize = int64(len(fmt.Sprintf(checksumLine, [sha256.Size]byte{})))

var (
	errNoArchive = errors.New("it is damaged, or is not a Countersign backup")
	errDamaged   = errors.New("it is damaged or cut short: its checksum does not match")
)

// Archive is a file whose format and checksum have been checked.
type Archive struct {
	file *os.File
	// tarSize is the size of the file without its checksum line.
	tarSize int64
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
		return fmt.Errorf("its format is %q, and this release reads %q: it is damaged, or needs a newer Countersign",
			version, formatVersion)
	}

	info, err := a.file.Stat()
	if err != nil {
		return fmt.Errorf("read its size: %w", err)
	}
	stored := make([]byte, checksumLineSize)
	a.tarSize = info.Size() - checksumLineSize

	sum, err := a.checksum(ctx)
	if err != nil {
		return err
	}
	if _, err := a.file.ReadAt(stored, a.tarSize); err != nil {
		return fmt.Errorf("read its checksum: %w", err)
	}
	if string(stored) != fmt.Sprintf(checksumLine, sum) {
		return errDamaged
	}
	return nil
}

// checksum hashes the tar part, a chunk at a time so that ctx can stop it.
func (a *Archive) checksum(ctx context.Context) ([]byte, error) {
	const chunkSize = 64 << 20
	hash := sha256.New()
	for offset := int64(0); offset < a.tarSize; offset += chunkSize {
		chunk := io.NewSectionReader(a.file, offset, min(chunkSize, a.tarSize-offset))
		if _, err := io.Copy(hash, chunk); err != nil {
			return nil, fmt.Errorf("compute its checksum: %w", err)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return hash.Sum(nil), nil
}

// readFormat reads the version from the first entry.
func readFormat(r io.Reader) (version string, isArchive bool) {
	entries := tar.NewReader(r)
	first, err := entries.Next()
	if err != nil || first.Name != formatEntry {
		return "", false
	}
	text, _ := io.ReadAll(io.LimitReader(entries, 64))
	return strings.CutPrefix(strings.TrimSpace(string(text)), formatName)
}
