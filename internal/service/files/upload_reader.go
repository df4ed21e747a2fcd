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

// inspector measures a file as it passes. It fails in place of ending if the file must be refused, so that the store keeps none of it.
type inspector struct {
	source   io.Reader
	room     room
	promised string

	hash hash.Hash
	head []byte
	size int64
	// refusal is why reading stopped, if the sender is at fault.
	refusal error
}

func newInspector(source io.Reader, room room, promisedChecksum string) *inspector {
	return &inspector{source: source, room: room, promised: promisedChecksum, hash: sha256.New()}
}

func (i *inspector) checksum() string { return hex.EncodeToString(i.hash.Sum(nil)) }

func (i *inspector) Read(p []byte) (int, error) {
	if i.refusal != nil {
		return 0, i.refusal
	}
	n, err := i.source.Read(p)
	i.size += int64(n)
	i.hash.Write(p[:n])
	i.head = append(i.head, p[:min(n, preview.SniffLen-len(i.head))]...)
	switch tooLarge := i.room.check(i.size); {
	case tooLarge != nil:
		i.refusal = tooLarge
	case err == nil:
		return n, nil
	case !errors.Is(err, io.EOF):
		// The cause is left out: to some readers io.ErrUnexpectedEOF means a clean end.
		i.refusal = domain.UploadFailed.Errorf("The upload broke off after %d bytes. Send it again.", i.size)
	case i.size == 0:
		i.refusal = emptyFile()
	case i.promised != "" && i.promised != i.checksum():
		i.refusal = domain.UploadFailed.Errorf("The bytes have the checksum %s, not the one given to createUpload.", i.checksum()).At("checksum")
	default:
		return n, io.EOF
	}
	return 0, i.refusal
}
