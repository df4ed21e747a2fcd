package signedcopy

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"hash/maphash"
	"io"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

const (
	// maxKeptSize is the largest original that stays in memory between readings.
	maxKeptSize = 16 << 20
	copyBuffer  = 256 << 10
)

// ErrChanged means that the stored file is not the one that was signed.
var ErrChanged = errors.New("the stored file no longer has the checksum that was signed")

// Original is the signed file. Making a copy reads it several times, so that a large one is neither held in memory
// nor put on disk, and each reading is checked. It is not safe for concurrent use.
type Original struct {
	Name        string
	ContentType string
	Size        int64
	// Checksum is the SHA-256, in hex.
	Checksum string
	Open     func() (io.ReadCloser, error)

	// These are set by the first reading that succeeds.
	digest hash.Hash
	kept   []byte
	// Later readings are compared by a keyed hash, which is several times as fast as SHA-256.
	seed        maphash.Seed
	fingerprint uint64
}

// Read lets use read as much of the file as it wants, and then checks all of it.
func (o *Original) Read(ctx context.Context, use func(io.Reader) error) error {
	if o.kept != nil {
		return use(bytes.NewReader(o.kept))
	}
	if o.digest == nil {
		return o.readFirst(ctx, use)
	}

	var fingerprint maphash.Hash
	fingerprint.SetSeed(o.seed)
	if err := o.stream(ctx, &fingerprint, use); err != nil {
		return err
	}
	if fingerprint.Sum64() != o.fingerprint {
		return ErrChanged
	}
	return nil
}

func (o *Original) readFirst(ctx context.Context, use func(io.Reader) error) error {
	digest := sha256.New()
	var fingerprint maphash.Hash
	var kept bytes.Buffer
	observer := io.MultiWriter(digest, &fingerprint)
	if o.Size <= maxKeptSize {
		kept.Grow(int(max(o.Size, 0)))
		observer = io.MultiWriter(digest, &kept)
	}

	if err := o.stream(ctx, observer, use); err != nil {
		return err
	}
	if hex.EncodeToString(digest.Sum(nil)) != o.Checksum {
		return ErrChanged
	}

	o.digest = digest
	o.kept = kept.Bytes()
	o.seed = fingerprint.Seed()
	o.fingerprint = fingerprint.Sum64()
	return nil
}

// stream shows observer exactly Size bytes, or fails.
func (o *Original) stream(ctx context.Context, observer io.Writer, use func(io.Reader) error) error {
	file, err := o.Open()
	if err != nil {
		return fmt.Errorf("open the signed file: %w", err)
	}
	defer func() { _ = file.Close() }()

	remaining := &io.LimitedReader{R: contextReader{ctx: ctx, reader: file}, N: o.Size}
	content := io.TeeReader(remaining, observer)
	if err := use(content); err != nil {
		return err
	}
	if _, err := io.Copy(io.Discard, content); err != nil {
		return fmt.Errorf("read the signed file: %w", err)
	}
	if remaining.N != 0 {
		return ErrChanged
	}
	return nil
}

// cloneDigest returns a SHA-256 that has been given the file.
func (o *Original) cloneDigest(ctx context.Context) (hash.Hash, error) {
	if o.digest == nil {
		if err := o.copyTo(ctx, io.Discard); err != nil {
			return nil, err
		}
	}
	return pdf.CloneHash(o.digest)
}

// copyTo writes the whole file to out.
func (o *Original) copyTo(ctx context.Context, out io.Writer) error {
	return o.Read(ctx, func(content io.Reader) error {
		if _, err := io.CopyBuffer(out, content, make([]byte, min(o.Size+1, copyBuffer))); err != nil {
			return fmt.Errorf("copy the signed file: %w", err)
		}
		return nil
	})
}

// contextReader fails once its context is done.
type contextReader struct {
	ctx    context.Context
	reader io.Reader
}

func (c contextReader) Read(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.reader.Read(data)
}
