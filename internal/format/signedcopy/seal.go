package signedcopy

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"slices"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pdf"
)

// Draft is a signed copy that lacks its attachments and its seal.
type Draft struct {
	// Body is its bytes, in pieces. If Progress has a previous revision, they follow those of the original.
	Body     [][]byte
	Progress pdf.Progress
	Trailer  pdf.Trailer
	// Signature is reserved for the signature dictionary, and AttachmentTree for the name tree of embedded files.
	Signature      pdf.Ref
	AttachmentTree pdf.Ref
	// OwnAttachments are those that the original has, which stay in the tree.
	OwnAttachments []TreeEntry
}

func (d Draft) isRevision() bool { return d.Progress.Previous.TableOffset != 0 }

// check is needed because a draft comes from a process that has read a user's file.
func (d Draft) check(original *Original) error {
	var size int64
	if d.isRevision() {
		size = original.Size
	}
	for _, piece := range d.Body {
		size += int64(len(piece))
	}

	isReserved := func(id pdf.Ref) bool { return id >= 1 && int(id) <= len(d.Progress.Offsets) }
	if size != d.Progress.Size || !isReserved(d.Signature) || !isReserved(d.AttachmentTree) {
		return errors.New("the draft of the signed copy is not whole")
	}
	return nil
}

// Evidence is what a signed copy carries.
type Evidence struct {
	VerifierKey string
	Original    *Original
	// Receipts are files that the caller has verified, and found to be for the original.
	Receipts [][]byte
	// Summary and Outcome may be empty.
	Summary []byte
	Outcome []byte
}

// CheckOptions refuses options with which Seal would fail. Call it before making a draft.
func CheckOptions(options certificate.Options) error {
	if options.Seal == nil || options.SignStatement == nil || options.Now.IsZero() {
		return errors.New("a signed copy needs a seal, the log's key and the time")
	}
	if err := options.Seal.CheckValidAt(options.Now); err != nil {
		return fmt.Errorf("check the seal: %w", err)
	}
	return nil
}

// Seal completes a draft, and only then writes to out. A large original is read again for that: if this fails,
// what was written lacks the seal.
func Seal(ctx context.Context, out io.Writer, options certificate.Options, draft Draft, evidence Evidence) error {
	if err := CheckOptions(options); err != nil {
		return err
	}
	if err := draft.check(evidence.Original); err != nil {
		return err
	}
	digest, err := digestOf(ctx, draft, evidence.Original)
	if err != nil {
		return err
	}

	var ending bytes.Buffer
	ending.Grow(evidence.roomNeeded())
	file := pdf.Resume(&ending, draft.Progress, digest)
	v := voucher{
		chainDigest:   chainDigest(options.Seal.Chain()),
		checksum:      evidence.Original.Checksum,
		isTimestamped: options.Timestamp != nil,
	}
	v.original, v.attachments, err = attachEvidence(ctx, file, draft, evidence)
	if err != nil {
		return err
	}

	draft.Trailer.Comment = FormatName
	err = pades.WriteEnding(ctx, file, draft.Signature, draft.Trailer, pades.Options{
		Seal:      options.Seal,
		Now:       options.Now,
		Timestamp: options.Timestamp,
		Extra:     voucherEntry(v, options, evidence.VerifierKey),
	})
	if err != nil {
		return fmt.Errorf("seal the signed copy: %w", err)
	}

	pieces := append(slices.Clip(draft.Body), ending.Bytes())
	extension := options.Extension(ctx, withoutOriginal(pieces, v.original), digest)
	return assemble(ctx, out, append(pieces, extension), evidence.Original, v.original.start)
}

// withoutOriginal reads the pieces where assemble will put them.
func withoutOriginal(pieces [][]byte, original span) *pdf.Reader {
	var file pdf.Sparse
	var rest [][]byte
	remaining := original.start
	for _, piece := range pieces {
		before := min(remaining, int64(len(piece)))
		remaining -= before
		file.Add(piece[:before])
		rest = append(rest, piece[before:])
	}

	file.Skip(original.end - original.start)
	for _, piece := range rest {
		file.Add(piece)
	}
	return file.Reader()
}

// roomNeeded estimates the size of all that follows the draft, but for the original.
func (e Evidence) roomNeeded() int {
	const perAttachment = 400
	room := 64<<10 + len(e.Summary) + len(e.Outcome)
	for _, receipt := range e.Receipts {
		room += min(len(receipt), maxPlainSize) + perAttachment
	}
	return room
}

// digestOf has hashed the file up to the end of the draft.
func digestOf(ctx context.Context, draft Draft, original *Original) (hash.Hash, error) {
	digest := sha256.New()
	if draft.isRevision() {
		var err error
		digest, err = original.cloneDigest(ctx)
		if err != nil {
			return nil, err
		}
	}
	for _, piece := range draft.Body {
		digest.Write(piece)
	}
	return digest, nil
}

// voucherEntry signs the voucher once the rest of the file is known.
func voucherEntry(v voucher, options certificate.Options, verifierKey string) pades.ExtraEntry {
	sign := func(contentDigest []byte) ([]byte, error) {
		v.contentDigest = hex.EncodeToString(contentDigest)
		signed, err := options.SignStatement(v.statement())
		if err != nil {
			return nil, fmt.Errorf("sign with the log's key: %w", err)
		}
		// The key that the sheets print must be the one that signed.
		if _, err := openVoucher(signed, verifierKey); err != nil {
			return nil, err
		}
		return []byte(signed), nil
	}
	return pades.ExtraEntry{Key: voucherKey, Size: voucherSize, Value: sign}
}

// assemble writes the pieces, with the original put in at its offset.
func assemble(ctx context.Context, out io.Writer, pieces [][]byte, original *Original, offset int64) error {
	readers := make([]io.Reader, len(pieces))
	for i, piece := range pieces {
		readers[i] = bytes.NewReader(piece)
	}
	rest := io.MultiReader(readers...)

	if _, err := io.CopyN(out, rest, offset); err != nil {
		return fmt.Errorf("write the signed copy: %w", err)
	}
	if err := original.copyTo(ctx, out); err != nil {
		return err
	}
	if _, err := io.Copy(out, rest); err != nil {
		return fmt.Errorf("write the signed copy: %w", err)
	}
	return nil
}
