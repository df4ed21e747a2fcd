package store

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/platform/collect"
)

// Backlog counts the committed events that are not in a log yet, and says how long the oldest has waited.
func (s *Store) Backlog(ctx context.Context) (events int, wait time.Duration, err error) {
	now := s.Clock.Now()
	queue, err := s.AcrossOrganizations().queueBacklog(ctx, now)
	if err != nil {
		return 0, 0, fmt.Errorf("count queued events: %w", err)
	}
	if queue.Events == 0 {
		return 0, 0, nil
	}
	return queue.Events, now.Sub(queue.Oldest), nil
}

// ObjectKeys names every object in the file store that a row of any organization knows of.
func (s *Store) ObjectKeys(ctx context.Context) (map[string]bool, error) {
	keys, err := s.AcrossOrganizations().objectKeys(ctx)
	if err != nil {
		return nil, fmt.Errorf("read object keys: %w", err)
	}
	return collect.Set(keys), nil
}
