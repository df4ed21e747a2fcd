package apitest

import (
	"context"
	"errors"
	"sync/atomic"

	"github.com/countersign-io/countersign/internal/platform/blob"
)

// FailingDeleteStore is a node's real file store, which deletes nothing while IsDown is set. So a document can stay
// ERASING.
type FailingDeleteStore struct {
	blob.Store
	IsDown atomic.Bool
}

// Install is a change for Start.
func (s *FailingDeleteStore) Install(c *Config) {
	c.Options.WrapBlobs = func(inner blob.Store) blob.Store {
		s.Store = inner
		return s
	}
}

// Delete implements blob.Store.
func (s *FailingDeleteStore) Delete(ctx context.Context, key string) error {
	if s.IsDown.Load() {
		return errors.New("the file store is down")
	}
	return s.Store.Delete(ctx, key)
}
