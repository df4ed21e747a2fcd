package certificate

import (
	"context"
	"crypto/sha256"
	"fmt"
	"hash"
	"io"
	"slices"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pdf"
)

// FindEnding finds the seal of a certificate or a signed copy, also if the file was added to.
func FindEnding(file *pdf.Reader) (*pades.Ending, error) {
	return pades.FindEnding(file, voucherKey, voucherSize)
}

// Extension returns what makes a file that was just sealed B-LTA, as pades.Archiver.Extend does. It is empty if the
// options ask for none, or if it cannot be had: the file is whole without it, and it can be added later.
func (o Options) Extension(ctx context.Context, file *pdf.Reader, digest hash.Hash) []byte {
	if o.Validation == nil || o.Timestamp == nil {
		return nil
	}
	extension, err := extend(ctx, pades.Archiver{Timestamp: o.Timestamp, Validation: o.Validation}, file, digest)
	if err != nil && o.OnNotArchived != nil {
		o.OnNotArchived(err)
	}
	return extension
}

// AddTimestamp returns what to append to a certificate or a signed copy that the caller has verified.
func AddTimestamp(ctx context.Context, archiver pades.Archiver, r io.ReaderAt, size int64) ([]byte, error) {
	digest := sha256.New()
	if _, err := io.Copy(digest, io.NewSectionReader(r, 0, size)); err != nil {
		return nil, fmt.Errorf("read the file: %w", err)
	}
	return extend(ctx, archiver, pdf.NewReader(r, size), digest)
}

func extend(ctx context.Context, archiver pades.Archiver, file *pdf.Reader, digest hash.Hash) ([]byte, error) {
	ending, err := FindEnding(file)
	if err != nil {
		return nil, fmt.Errorf("find the seal: %w", err)
	}
	return archiver.Extend(ctx, file, ending, digest)
}

// tailKeeper passes a file on, and keeps its last objects, which an extension writes again.
type tailKeeper struct {
	out       io.Writer
	file      pdf.Sparse
	isKeeping bool
}

func (t *tailKeeper) Write(data []byte) (int, error) {
	if t.isKeeping {
		t.file.Add(slices.Clone(data))
	} else {
		t.file.Skip(int64(len(data)))
	}
	return t.out.Write(data)
}
