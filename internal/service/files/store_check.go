package files

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/store"
)

// ErrWrongStore means that bytes which seem to be gone are probably in a store that this process was not given.
var ErrWrongStore = errors.New(
	"the file store has none of the database's newest files: check COUNTERSIGN_DATA_DIR, its volume and the S3 settings")

// CheckStore gives ErrWrongStore if exists finds nothing of a small sample of the files in use.
func CheckStore(ctx context.Context, db *store.Store, exists func(key string) (bool, error)) error {
	var missing []string
	for {
		sample, err := db.AcrossOrganizations().NewestObjects(ctx)
		if err != nil {
			return fmt.Errorf("list newest files: %w", err)
		}
		if len(sample) == 0 {
			return nil
		}
		// Only a second look tells lost files from files that were being erased meanwhile.
		if slices.Equal(sample, missing) {
			return ErrWrongStore
		}

		isFound, err := anyExists(sample, exists)
		if err != nil {
			return err
		}
		if isFound {
			return nil
		}
		missing = sample
	}
}

// anyExists says whether one of the objects exists. A failed lookup matters only if none is found.
func anyExists(keys []string, exists func(key string) (bool, error)) (bool, error) {
	var firstFailure error
	for _, key := range keys {
		isFound, err := exists(key)
		if isFound {
			return true, nil
		}
		firstFailure = cmp.Or(firstFailure, err)
	}
	return false, firstFailure
}

// CheckStore comes before anything that takes missing bytes for gone. To a caller, a wrong store is one that is down.
func (s *Service) CheckStore(ctx context.Context) error {
	err := CheckStore(ctx, s.Store, func(key string) (bool, error) { return s.objectExists(ctx, key) })
	if errors.Is(err, ErrWrongStore) {
		return storeUnavailable(err)
	}
	return err
}

func (s *Service) objectExists(ctx context.Context, key string) (bool, error) {
	object, err := s.Blobs.Open(ctx, key)
	if errors.Is(err, blob.ErrNotFound) {
		return false, nil
	}
	if err != nil {
		return false, storeUnavailable(err)
	}
	_ = object.Close() // It exists either way.
	return true, nil
}
