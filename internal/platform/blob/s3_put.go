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
	// joinPatience allows for services that copy the parts when they join them.
	joinPatience = time.Minute
)

// Put implements Store.
//
// minio-go's own streaming upload takes io.ErrUnexpectedEOF, which is how a cut
// connection reads, for the end of the file. So the parts are sent from here.
func (s *S3) Put(ctx context.Context, key string, r io.Reader) error {
	if err := checkKey(key); err != nil {
		return err
	}
	r = contextReader{ctx, r}
	part, err := fill(make([]byte, partSize), r)
	switch {
	case err != nil:
	case len(part) < partSize:
		err = s.send(ctx, part, func(ctx context.Context, body io.Reader, sum string) error {
			_, err := s.client.PutObject(ctx, s.bucket, key, body, int64(len(part)), "", sum, minio.PutObjectOptions{DisableContentSha256: true})
			return err
		})
	default:
		err = s.putInParts(ctx, key, part, r)
	}
	if err != nil {
		return fmt.Errorf("store %s: %w", key, err)
	}
	return nil
}

func (s *S3) putInParts(ctx context.Context, key string, part []byte, rest io.Reader) (err error) {
	var upload string
	err = s.call(ctx, func(ctx context.Context) (err error) {
		upload, err = s.client.NewMultipartUpload(ctx, s.bucket, key, minio.PutObjectOptions{})
		return err
	})
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			// ctx has usually ended along with the reader.
			_ = s.abort(context.WithoutCancel(ctx), key, upload)
		}
	}()

	var sent []minio.CompletePart
	for len(part) > 0 {
		err = s.send(ctx, part, func(ctx context.Context, body io.Reader, sum string) error {
			number := len(sent) + 1
			stored, err := s.client.PutObjectPart(ctx, s.bucket, key, upload, number, body, int64(len(part)),
				minio.PutObjectPartOptions{Sha256Hex: sum, DisableContentSha256: true})
			sent = append(sent, minio.CompletePart{PartNumber: number, ETag: stored.ETag})
			return err
		})
		if err != nil {
			return err
		}
		if len(part) < partSize {
			break
		}
		if part, err = fill(part, rest); err != nil {
			return err
		}
	}
	w := newWatch(ctx, joinPatience)
	_, err = s.client.CompleteMultipartUpload(w.ctx, s.bucket, key, upload, sent, minio.PutObjectOptions{})
	return w.end(err)
}

// send gives request the data and its SHA-256, which the service checks.
// DisableContentSha256 only turns off minio-go's chunked way of sending it.
func (s *S3) send(ctx context.Context, data []byte, request func(ctx context.Context, body io.Reader, sum string) error) error {
	sum := fmt.Sprintf("%x", sha256.Sum256(data))
	w := newWatch(ctx, s.patience)
	return w.end(request(w.ctx, watchedBody{bytes.NewReader(data), w}, sum))
}

// fill returns less than all of buffer only at the true end of r.
func fill(buffer []byte, r io.Reader) ([]byte, error) {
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
