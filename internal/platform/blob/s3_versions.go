package blob

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"github.com/minio/minio-go/v7"
)

var (
	errNoVersionListing = errors.New("the service does not list versions")
	errHiddenVersions   = errors.New("the bucket keeps versions, and the service does not list them: " +
		"use a bucket that has never had versioning")
	errStillStored = errors.New("the service still has it after a delete: " +
		"check the bucket for an object lock or a retention policy")
)

// version is one entry of a listing. Google Cloud Storage has generations where S3 has ids.
type version struct {
	Key        string
	ID         string `xml:"VersionId"`
	Generation string
}

// query names the version in a request.
func (v version) query() url.Values {
	switch {
	case v.Generation != "":
		return url.Values{"generation": {v.Generation}}
	case v.ID != "":
		return url.Values{"versionId": {v.ID}}
	default:
		return nil
	}
}

// versionListing is read here because minio-go refuses any element that Amazon does not send.
type versionListing struct {
	XMLName       xml.Name
	Versions      []version `xml:"Version"`
	DeleteMarkers []version `xml:"DeleteMarker"`
	// Contents come from a service that takes the request for a plain listing.
	Contents []version
}

// deleteVersions names each version, because a plain delete would only hide them. It lists again until none is left,
// which also takes it through a listing of several pages.
func (s *S3) deleteVersions(ctx context.Context, key string) error {
	var deleted []version
	for {
		versions, err := s.listVersions(ctx, key)
		if errors.Is(err, errNoVersionListing) {
			return s.deleteUnversioned(ctx, key)
		}
		if err != nil {
			return fmt.Errorf("list versions: %w", err)
		}
		if len(versions) == 0 {
			return nil
		}

		for _, v := range versions {
			if slices.Contains(deleted, v) {
				return errStillStored
			}
			_, err := s.request(ctx, http.MethodDelete, key, v.query())
			isAlreadyGone := hasCode(err, minio.NoSuchKey) || hasCode(err, minio.NoSuchVersion)
			if err != nil && !isAlreadyGone {
				return fmt.Errorf("remove a version: %w", err)
			}
		}
		deleted = append(deleted, versions...)
	}
}

// listVersions reads one page. A key sorts before all others that begin with it, so if it has versions, some are there.
func (s *S3) listVersions(ctx context.Context, key string) ([]version, error) {
	got, err := s.request(ctx, http.MethodGet, "", url.Values{"versions": {""}, "prefix": {key}})
	if hasCode(err, minio.NotImplemented) {
		return nil, errNoVersionListing
	}
	if err != nil {
		return nil, err
	}

	var listing versionListing
	err = xml.Unmarshal(got.body, &listing)
	isListing := listing.XMLName.Local == "ListVersionsResult" || listing.XMLName.Local == "ListBucketResult"
	if err != nil || !isListing {
		return nil, errors.New("the answer is not a listing")
	}
	if len(listing.Contents) > 0 {
		return nil, errNoVersionListing
	}

	all := slices.Concat(listing.Versions, listing.DeleteMarkers)
	return slices.DeleteFunc(all, func(v version) bool { return v.Key != key }), nil
}

// deleteUnversioned is for a service that lists no versions. Any sign that it keeps them all the same is an error.
func (s *S3) deleteUnversioned(ctx context.Context, key string) error {
	if err := s.checkUnversioned(ctx); err != nil {
		return err
	}
	got, err := s.request(ctx, http.MethodDelete, key, nil)
	if err != nil && !hasCode(err, minio.NoSuchKey) {
		return fmt.Errorf("remove the object: %w", err)
	}
	if got.header.Get("X-Amz-Delete-Marker") == "true" {
		return errHiddenVersions
	}

	object, err := s.Open(ctx, key)
	if errors.Is(err, ErrNotFound) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("check that it is gone: %w", err)
	}
	_ = object.Close() // It exists either way.
	return errStillStored
}

func (s *S3) checkUnversioned(ctx context.Context) error {
	var versioning minio.BucketVersioningConfiguration
	err := s.call(ctx, func(ctx context.Context) (err error) {
		versioning, err = s.client.GetBucketVersioning(ctx, s.bucket)
		return err
	})
	// Services without versions may lack this call too, or keep it from keys that are only for objects.
	if hasCode(err, minio.NotImplemented) || hasCode(err, minio.AccessDenied) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("ask whether the bucket has versions: %w", err)
	}
	if versioning.Enabled() || versioning.Suspended() {
		return errHiddenVersions
	}
	return nil
}
