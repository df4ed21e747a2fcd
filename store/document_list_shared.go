package store

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// sharedEntries lists what both list.Other and the viewer see. It goes through the other's list, in batches, and keeps
// what the viewer's own list has too. So each is held to their own row security, and for an administrator, who drops
// next to nothing, it costs a page.
func (s *Store) sharedEntries(
	ctx context.Context, list DocumentList, after domain.Cursor, size int,
) ([]listEntry, error) {
	const maxBatchSize = 1000

	others := DocumentList{
		Viewer:     list.Other,
		Filter:     list.Filter,
		Order:      list.Order,
		Language:   list.Language,
		isOnBehalf: true,
	}
	if err := s.chooseIndex(ctx, &others); err != nil {
		return nil, err
	}

	var shared []listEntry
	for batchSize := min(size, maxBatchSize); len(shared) < size; batchSize = min(4*batchSize, maxBatchSize) {
		batch, err := s.AsViewer(others.Viewer).listEntries(ctx, others, after, batchSize)
		if err != nil {
			return nil, err
		}
		own, err := s.ownEntriesAmong(ctx, list, batch)
		if err != nil {
			return nil, err
		}
		shared = append(shared, own...)

		if len(batch) < batchSize {
			break
		}
		last := batch[len(batch)-1]
		after = domain.Cursor{ID: last.id, Key: last.key}
	}
	return shared[:min(size, len(shared))], nil
}

// ownEntriesAmong gives the viewer's entries for those of another's list, with that list's keys and in its order.
func (s *Store) ownEntriesAmong(ctx context.Context, list DocumentList, others []listEntry) ([]listEntry, error) {
	if len(others) == 0 {
		return nil, nil
	}
	own := list.unsorted()
	own.among = collect.Map(others, func(e listEntry) domain.ID { return e.id })
	entries, err := s.AsViewer(list.Viewer).listEntries(ctx, own, own.Start(), len(others))
	if err != nil {
		return nil, err
	}

	var kept []listEntry
	for _, other := range others {
		i := slices.IndexFunc(entries, func(e listEntry) bool { return e.id == other.id })
		if i >= 0 {
			entries[i].key = other.key
			kept = append(kept, entries[i])
		}
	}
	return kept, nil
}
