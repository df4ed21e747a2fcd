package blob

import (
	"context"
	"fmt"

	"github.com/minio/minio-go/v7"
)

// Delete implements Store. It succeeds only once the service lists no version
// of key, so it fails if the keys may not list them.
func (s *S3) Delete(ctx context.Context, key string) error {
	if err := checkKey(key); err != nil {
		return err
	}
	if err := s.abortUploads(ctx, key); err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	if err := s.deleteVersions(ctx, key); err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	return nil
}

// abortUploads removes the unfinished multipart uploads of key.
func (s *S3) abortUploads(ctx context.Context, key string) error {
	var found minio.ListMultipartUploadsResult
	err := s.call(ctx, func(ctx context.Context) (err error) {
		found, err = s.client.ListMultipartUploads(ctx, s.bucket, key, "", "", "", 1000)
		return err
	})
	if err != nil {
		return fmt.Errorf("list unfinished uploads: %w", err)
	}

	for _, upload := range found.Uploads {
		if upload.Key != key {
			continue
		}
		if err := s.abortUpload(ctx, key, upload.UploadID); err != nil {
			return fmt.Errorf("abort an unfinished upload: %w", err)
		}
	}
	return nil
}

func (s *S3) abortUpload(ctx context.Context, key, uploadID string) error {
	err := s.call(ctx, func(ctx context.Context) error {
		return s.client.AbortMultipartUpload(ctx, s.bucket, key, uploadID)
	})
	if hasCode(err, minio.NoSuchUpload) {
		return nil
	}
	return err
}
