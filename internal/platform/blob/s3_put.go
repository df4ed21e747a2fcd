package blob

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"time"

	"github.com/minio/minio-go/v7"
)

const (
	// partSize is the least that S3 allows, and all the memory that one Put holds.
	// With S3's 10,000 parts it bounds an object at 48 GiB.
	partSize = 5 << 20
	// completeTimeout allows for services that copy the parts when they join them.
	completeTimeout = time.Minute
)

// Put implements Store.
//
// minio-go's own streaming upload takes io.ErrUnexpectedEOF, which is how a cut
// connection reads, for the end of the file. So the parts are sent from here.
func (s *S3) Put(ctx context.Context, key string, r io.Reader) error {
	if err := checkKey(key); err != nil {
		return err
	}
	if err := s.put(ctx, key, contextReader{ctx, r}); err != nil {
		return fmt.Errorf("store %s: %w", key, err)
	}
	return nil
}

func (s *S3) put(ctx context.Context, key string, r io.Reader) error {
	first, err := readPart(make([]byte, partSize), r)
	if err != nil {
		return err
	}
	if len(first) < partSize {
		return s.putWhole(ctx, key, first)
	}
	return s.putMultipart(ctx, key, first, r)
}

func (s *S3) putWhole(ctx context.Context, key string, data []byte) error {
	return s.send(ctx, data, func(ctx context.Context, body io.Reader, sum string) error {
		options := minio.PutObjectOptions{DisableContentSha256: true}
		_, err := s.client.PutObject(ctx, s.bucket, key, body, int64(len(data)), "", sum, options)
		return err
	})
}

func (s *S3) putMultipart(ctx context.Context, key string, first []byte, rest io.Reader) error {
	var uploadID string
	err := s.call(ctx, func(ctx context.Context) (err error) {
		uploadID, err = s.client.NewMultipartUpload(ctx, s.bucket, key, minio.PutObjectOptions{})
		return err
	})
	if err != nil {
		return fmt.Errorf("begin the upload: %w", err)
	}

	if err := s.uploadParts(ctx, key, uploadID, first, rest); err != nil {
		// ctx has usually ended along with the reader.
		_ = s.abortUpload(context.WithoutCancel(ctx), key, uploadID)
		return err
	}
	return nil
}

// uploadParts sends part and then rest, through part's memory, and completes the upload.
func (s *S3) uploadParts(ctx context.Context, key, uploadID string, part []byte, rest io.Reader) error {
	var sent []minio.CompletePart
	for len(part) > 0 {
		number := len(sent) + 1
		err := s.send(ctx, part, func(ctx context.Context, body io.Reader, sum string) error {
			options := minio.PutObjectPartOptions{Sha256Hex: sum, DisableContentSha256: true}
			stored, err := s.client.PutObjectPart(ctx, s.bucket, key, uploadID, number, body, int64(len(part)), options)
			if err != nil {
				return err
			}
			sent = append(sent, minio.CompletePart{PartNumber: number, ETag: stored.ETag})
			return nil
		})
		if err != nil {
			return fmt.Errorf("send part %d: %w", number, err)
		}
		if len(part) < partSize {
			break
		}

		part, err = readPart(part, rest)
		if err != nil {
			return err
		}
	}

	err := withIdleTimeout(ctx, completeTimeout, func(ctx context.Context) error {
		_, err := s.client.CompleteMultipartUpload(ctx, s.bucket, key, uploadID, sent, minio.PutObjectOptions{})
		return err
	})
	if err != nil {
		return fmt.Errorf("complete the upload: %w", err)
	}
	return nil
}

// send gives request the data and its SHA-256, which the service checks.
// DisableContentSha256 only turns off minio-go's chunked way of sending it.
func (s *S3) send(
	ctx context.Context, data []byte, request func(ctx context.Context, body io.Reader, sum string) error,
) error {
	sum := fmt.Sprintf("%x", sha256.Sum256(data))
	w := newWatchdog(ctx, s.idleTimeout)
	err := request(w.ctx, watchedBody{ReadSeeker: bytes.NewReader(data), watchdog: w}, sum)
	return w.end(err)
}

// readPart returns less than all of buffer only at the true end of r.
func readPart(buffer []byte, r io.Reader) ([]byte, error) {
	for filled := 0; filled < len(buffer); {
		n, err := r.Read(buffer[filled:])
		filled += n
		if err == io.EOF {
			return buffer[:filled], nil
		}
		if err != nil {
			return nil, err
		}
	}
	return buffer, nil
}
