package pades

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

// A sealed file ends with its signature dictionary and the cross-reference table. The extra entry is optional.
//
//	.../Key<extra>/Contents<signature>/ByteRange[0 a b c]>> endobj xref ... startxref n %%EOF
const (
	dictionaryStart = "<</Type/Sig/Filter/Adobe.PPKLite/SubFilter/ETSI.CAdES.detached"
	contentsKey     = "/Contents"
	byteRangeFormat = "/ByteRange[0 %010d %010d %010d]>>\nendobj\n"
	byteRangeSize   = int64(len("/ByteRange[0 0123456789 0123456789 0123456789]>>\nendobj\n"))
)

// Options says how a file is sealed.
type Options struct {
	Seal *Seal
	// Now is the time that the seal claims.
	Now time.Time
	// Timestamp may be nil, for a seal without a time-stamp.
	Timestamp TimestampFunc
	// Extra may be left out.
	Extra ExtraEntry
}

// ExtraEntry is an entry of the signature dictionary whose value can depend on the rest of the file, as a second
// signature does. The seal covers it.
type ExtraEntry struct {
	Key string
	// Size is the room for the value, which is padded with zeros.
	Size int
	// Value is given what Digests.Content will be.
	Value func(contentDigest []byte) ([]byte, error)
}

// extraSpan is the number of bytes from the first digit of an extra entry of this size to the signature.
func extraSpan(size int) int64 {
	if size == 0 {
		return 0
	}
	return int64(2*size + len(">") + len(contentsKey))
}

// WriteEnding seals a file and flushes it, in place of pdf.Writer.Close. dictionary is the object that was reserved
// as pdf.Contents.Signature. After an error, discard what was written.
func WriteEnding(ctx context.Context, w *pdf.Writer, dictionary pdf.Ref, trailer pdf.Trailer, options Options) error {
	hasExtra := options.Extra.Size > 0
	w.Begin(dictionary)
	w.Printf("%s/M%s", dictionaryStart, pdf.Date(options.Now))
	if hasExtra {
		w.Printf("%s<", pdf.Name(options.Extra.Key))
	} else {
		w.Printf("%s", contentsKey)
	}

	// The signature comes before bytes that it covers, so those are made first.
	signatureSize := options.Seal.MaxSignatureSize(options.Timestamp != nil)
	signatureStart := w.Offset() + extraSpan(options.Extra.Size)
	signatureEnd := signatureStart + int64(2*signatureSize+len("<>"))
	tail, err := makeTail(w, trailer, signatureStart, signatureEnd)
	if err != nil {
		return err
	}

	if hasExtra {
		if err := writeExtra(w, options.Extra, tail); err != nil {
			return err
		}
	}
	if err := writeSignature(ctx, w, options, signatureSize, tail); err != nil {
		return err
	}
	w.Printf("%s", tail)
	if err := w.Flush(); err != nil {
		return fmt.Errorf("write the PDF: %w", err)
	}
	return nil
}

// makeTail returns all that follows the signature.
func makeTail(w *pdf.Writer, trailer pdf.Trailer, signatureStart, signatureEnd int64) ([]byte, error) {
	table := w.CrossReferences(trailer, signatureEnd+byteRangeSize)
	tailSize := byteRangeSize + int64(len(table))
	if signatureEnd+tailSize > pdf.MaxFileSize {
		return nil, pdf.ErrTooLarge
	}
	byteRange := fmt.Appendf(nil, byteRangeFormat, signatureStart, signatureEnd, tailSize)
	return append(byteRange, table...), nil
}

func writeExtra(w *pdf.Writer, extra ExtraEntry, tail []byte) error {
	digest, err := w.DigestWith(tail)
	if err != nil {
		return fmt.Errorf("hash the PDF: %w", err)
	}
	value, err := extra.Value(digest)
	if err != nil {
		return fmt.Errorf("make %s: %w", extra.Key, err)
	}
	padded, err := pad(extra.Key, value, extra.Size)
	if err != nil {
		return err
	}
	w.Printf("%X>%s", padded, contentsKey)
	return nil
}

func writeSignature(ctx context.Context, w *pdf.Writer, options Options, size int, tail []byte) error {
	digest, err := w.DigestWith(tail)
	if err != nil {
		return fmt.Errorf("hash the PDF: %w", err)
	}
	signature, err := options.Seal.Sign(ctx, digest, options.Timestamp)
	if err != nil {
		return err
	}
	padded, err := pad("the signature", signature.Marshal(), size)
	if err != nil {
		return err
	}
	w.Printf("<%X>", padded)
	return nil
}

func pad(what string, data []byte, size int) ([]byte, error) {
	if len(data) > size {
		return nil, fmt.Errorf("%s has %d bytes, and there is room for %d", what, len(data), size)
	}
	padded := make([]byte, size)
	copy(padded, data)
	return padded, nil
}
