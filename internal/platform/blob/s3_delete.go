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
	if err := s.abortUploads(ctx, key); err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	if err := s.deleteVersions(ctx, key); err != nil {
		return fmt.Errorf("delete %s: %w", key, err)
	}
	return nil
}

// deleteVersions names each version, because a plain delete would only hide them.
func (s *S3) deleteVersions(ctx context.Context, key string) error {
	versions, err := s.listVersions(ctx, key)
	if err != nil {
		return fmt.Errorf("list versions: %w", err)
	}

	for _, version := range versions {
		err := s.call(ctx, func(ctx context.Context) error {
			return s.client.RemoveObject(ctx, s.bucket, key, minio.RemoveObjectOptions{VersionID: version})
		})
		isAlreadyGone := hasCode(err, minio.NoSuchKey) || hasCode(err, minio.NoSuchVersion)
		if err != nil && !isAlreadyGone {
			return fmt.Errorf("remove a version: %w", err)
		}
	}
	return nil
}

// listVersions returns the ids of key's versions. A service without versions has one, with the empty id.
func (s *S3) listVersions(ctx context.Context, key string) ([]string, error) {
	var versions []string
	err := s.call(ctx, func(ctx context.Context) error {
		options := minio.ListObjectsOptions{Prefix: key, Recursive: true, WithVersions: true}
		for found := range s.client.ListObjectsIter(ctx, s.bucket, options) {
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
	if hasCode(err, minio.NotImplemented) {
		return []string{""}, nil
	}
	if err != nil {
		return nil, err
	}
	return versions, nil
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
