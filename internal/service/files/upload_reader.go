package files

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"io"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/preview"
)

// uploadReader measures and hashes a file as it is read. If the file must be refused, it returns an error in place of
// io.EOF, so that the store keeps none of it.
type uploadReader struct {
	source io.Reader
	limit  sizeLimit
	// wantChecksum is empty if the sender gave none.
	wantChecksum string

	hash hash.Hash
	// head is the first bytes, from which the content type is sniffed.
	head []byte
	size int64
	// refusal is why reading stopped, if the sender is at fault.
	refusal error
}

func newUploadReader(source io.Reader, limit sizeLimit, wantChecksum string) *uploadReader {
	return &uploadReader{source: source, limit: limit, wantChecksum: wantChecksum, hash: sha256.New()}
}

func (r *uploadReader) checksum() string { return hex.EncodeToString(r.hash.Sum(nil)) }

func (r *uploadReader) Read(p []byte) (int, error) {
	if r.refusal != nil {
		return 0, r.refusal
	}

	n, err := r.source.Read(p)
	r.size += int64(n)
	r.hash.Write(p[:n])
	headLeft := preview.SniffLen - len(r.head)
	r.head = append(r.head, p[:min(n, headLeft)]...)

	r.refusal = r.check(err)
	if r.refusal != nil {
		return 0, r.refusal
	}
	if err != nil {
		// check has refused every other error.
		return n, io.EOF
	}
	return n, nil
}

// check says why the file must be refused, after a read of the source that returned readErr.
func (r *uploadReader) check(readErr error) error {
	if refusal := r.limit.check(r.size); refusal != nil {
		return refusal
	}

	switch {
	case readErr == nil:
		return nil
	case domain.CodeOf(readErr) != domain.Internal:
		return readErr // The source has refused the body itself.
	case !errors.Is(readErr, io.EOF):
		// The cause is left out: to some readers io.ErrUnexpectedEOF means a clean end.
		return domain.UploadFailed.Errorf("The upload broke off after %d bytes. Send it again.", r.size)
	case r.size == 0:
		return emptyFile()
	case r.wantChecksum != "" && r.wantChecksum != r.checksum():
		return domain.UploadFailed.
			Errorf("The bytes have the checksum %s, not the one given to createUpload.", r.checksum()).
			At("checksum")
	default:
		return nil
	}
}
