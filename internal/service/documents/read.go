package documents

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// History reads one page of each document's versions, newest first.
func (s *Service) History(
	ctx context.Context, v *domain.Viewer, documentIDs []domain.ID, page domain.PageRequest,
) (map[domain.ID]*domain.DocumentVersionConnection, error) {
	after, err := page.Start(domain.VersionList, domain.Cursor{Key: strconv.Itoa(math.MaxInt32)})
	if err != nil {
		return nil, err
	}
	number, err := after.Number()
	if err != nil {
		return nil, err
	}

	q := s.Store.AsViewer(v)
	ids, err := q.VersionHistory(ctx, number, page.Limit(), documentIDs)
	if err != nil {
		return nil, fmt.Errorf("list versions: %w", err)
	}
	versions, err := s.Authorizer.Versions(ctx, v, ids...)
	if err != nil {
		return nil, fmt.Errorf("read versions: %w", err)
	}
	slices.SortFunc(versions, func(a, b *domain.Version) int { return b.Number - a.Number })
	byDocument := collect.Group(versions, func(version *domain.Version) domain.ID { return version.DocumentID })

	count := func(ctx context.Context) (map[domain.ID]int, error) {
		totals, err := store.Totals(q.CountVersions(ctx, documentIDs))
		if err != nil {
			return nil, fmt.Errorf("count versions: %w", err)
		}
		return totals, nil
	}
	return domain.NewPages(page, domain.VersionList, documentIDs, byDocument, versionCursor, count), nil
}

func versionCursor(version *domain.Version) domain.Cursor {
	return domain.Cursor{ID: version.ID, Key: strconv.Itoa(version.Number)}
}

// Drafts reads the drafts of those documents that the viewer may edit.
func (s *Service) Drafts(ctx context.Context, v *domain.Viewer, documentIDs []domain.ID) ([]*domain.Version, error) {
	ids, err := s.Store.AsViewer(v).Drafts(ctx, documentIDs)
	if err != nil {
		return nil, fmt.Errorf("list drafts: %w", err)
	}
	drafts, err := s.Authorizer.Versions(ctx, v, ids...)
	if err != nil {
		return nil, fmt.Errorf("read drafts: %w", err)
	}
	return drafts, nil
}

// Metadata reads the metadata of versions, which other reads leave out because it can be large.
func (s *Service) Metadata(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) (map[domain.ID]domain.JSON, error) {
	rows, err := s.Store.AsViewer(v).Metadata(ctx, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read metadata: %w", err)
	}

	metadata := make(map[domain.ID]domain.JSON, len(rows))
	for _, row := range rows {
		metadata[row.ID] = row.Metadata
	}
	return metadata, nil
}
