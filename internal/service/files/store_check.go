package files

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/store"
)

// ErrWrongStore means that bytes which seem to be gone are probably in a store that this process was not given.
var ErrWrongStore = errors.New("the file store has none of the database's newest files: check COUNTERSIGN_DATA_DIR, its volume and the S3 settings")

// CheckStore gives ErrWrongStore if has finds nothing of a small sample of the files in use.
func CheckStore(ctx context.Context, db *store.Store, has func(key string) (bool, error)) error {
	for missing := []string(nil); ; {
		sample, err := db.AcrossOrganizations().NewestObjects(ctx)
		if err != nil || len(sample) == 0 {
			return err
		}
		// Only a second look tells lost files from files that were being erased meanwhile.
		if slices.Equal(sample, missing) {
			return ErrWrongStore
		}
		for _, key := range sample {
			isThere, failure := has(key)
			if isThere {
				return nil
			}
			err = cmp.Or(err, failure)
		}
		if err != nil {
			return err
		}
		missing = sample
	}
}

// CheckStore comes before anything that takes missing bytes for gone. To a caller, a wrong store is one that is down.
func (s *Service) CheckStore(ctx context.Context) error {
	err := CheckStore(ctx, s.Store, func(key string) (bool, error) {
		object, err := s.Blobs.Open(ctx, key)
		if errors.Is(err, blob.ErrNotFound) {
			return false, nil
		}
		if err != nil {
			return false, storeIsDown(err)
		}
		return true, object.Close()
	})
	if errors.Is(err, ErrWrongStore) {
		return storeIsDown(err)
	}
	return err
}
