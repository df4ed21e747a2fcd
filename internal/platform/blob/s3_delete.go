package blob

import (
	"context"
	"fmt"

	"github.com/minio/minio-go/v7"
)

// Delete implements Store. It fails if the keys may not list versions, since
// it could not then know that the bytes are gone.
func (s *S3) Delete(ctx context.Context, key string) error {
	if err := checkKey(key); err != nil {
		return err
	}
	err := s.abortUploads(ctx, key)
	if err == nil {
		err = s.deleteVersions(ctx, key)
	}
	if err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	return nil
}

// deleteVersions names each version, because a plain delete would only hide them.
func (s *S3) deleteVersions(ctx context.Context, key string) error {
	var versions []string
	err := s.call(ctx, func(ctx context.Context) error {
		for found := range s.client.ListObjectsIter(ctx, s.bucket, minio.ListObjectsOptions{Prefix: key, Recursive: true, WithVersions: true}) {
			if found.Err != nil {
				return found.Err
			}
			if found.Key == key {
				versions = append(versions, found.VersionID)
			}
		}
		// The listing can stop without an error when ctx ends.
		return ctx.Err()
	})
	if hasCode(err, minio.NotImplemented) { // The service has no versions.
		versions, err = []string{""}, nil
	}
	if err != nil {
		return err
	}
	for _, version := range versions {
		err := s.call(ctx, func(ctx context.Context) error {
			return s.client.RemoveObject(ctx, s.bucket, key, minio.RemoveObjectOptions{VersionID: version})
		})
		if err != nil && !hasCode(err, minio.NoSuchKey) && !hasCode(err, minio.NoSuchVersion) {
			return err
		}
	}
	return nil
}

func (s *S3) abortUploads(ctx context.Context, key string) error {
	var found minio.ListMultipartUploadsResult
	err := s.call(ctx, func(ctx context.Context) (err error) {
		found, err = s.client.ListMultipartUploads(ctx, s.bucket, key, "", "", "", 1000)
		return err
	})
	if err != nil {
		return err
	}
	for _, upload := range found.Uploads {
		if upload.Key != key {
			continue
		}
		if err := s.abort(ctx, key, upload.UploadID); err != nil {
			return err
		}
	}
	return nil
}

func (s *S3) abort(ctx context.Context, key, upload string) error {
	err := s.call(ctx, func(ctx context.Context) error {
		return s.client.AbortMultipartUpload(ctx, s.bucket, key, upload)
	})
	if hasCode(err, minio.NoSuchUpload) {
		return nil
	}
	return err
}
