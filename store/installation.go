package store

import (
	"context"
	"time"
)

// Backlog counts the committed events that are not in a log yet, and says how long the oldest has waited.
func (s *Store) Backlog(ctx context.Context) (events int, wait time.Duration, err error) {
	now := s.Clock.Now()
	queue, err := s.AcrossOrganizations().queueBacklog(ctx, now)
	if err != nil || queue.Events == 0 {
		return 0, 0, err
	}
	return queue.Events, now.Sub(queue.Oldest), nil
}

// ObjectKeys names every object in the file store that a row of any organization knows of.
func (s *Store) ObjectKeys(ctx context.Context) (map[string]bool, error) {
	all, err := s.AcrossOrganizations().objectKeys(ctx)
	keys := make(map[string]bool, len(all))
	for _, key := range all {
		keys[key] = true
	}
	return keys, err
}
