package documents

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// listKinds keep the cursor of one order from passing in another.
var listKinds = map[domain.DocumentOrder]domain.ListKind{
	domain.NewestFirst: domain.DocumentList,
	domain.BestFirst:   domain.SearchList,
	domain.OldestFirst: domain.OldestDocumentList,
	domain.ByChange:    domain.DocumentByChangeList,
	domain.ByTitle:     domain.DocumentByTitleList,
	domain.ByExpiry:    domain.DocumentByExpiryList,
}

// List reads a page of what the viewer may see. Without an order it is newest first, or with a search best first.
func (s *Service) List(
	ctx context.Context, v *domain.Viewer, filter domain.DocumentFilter, order *domain.DocumentOrder,
	page domain.PageRequest,
) (*domain.DocumentConnection, error) {
	list, err := s.newList(ctx, v, filter, order)
	if err != nil {
		return nil, err
	}
	kind := listKinds[list.Order]
	after, err := page.Start(kind, list.Start())
	if err != nil {
		return nil, err
	}
	if err := list.CheckCursor(after); err != nil {
		return nil, err
	}

	documents, err := s.Store.ListDocuments(ctx, list, after, page.Limit())
	if err != nil {
		return nil, fmt.Errorf("list documents: %w", err)
	}
	visible, err := s.Authorizer.FilterDocuments(ctx, v, documents)
	if err != nil {
		return nil, err
	}
	for _, d := range visible {
		d.FoundBy = optional.OrZero(list.Filter.Search)
	}

	count := func(ctx context.Context) (int, error) {
		total, err := s.Store.CountDocuments(ctx, list)
		if err != nil {
			return 0, fmt.Errorf("count documents: %w", err)
		}
		return total, nil
	}
	return domain.NewPage(page, kind, visible, documentCursor, count), nil
}

func documentCursor(d *domain.Document) domain.Cursor { return domain.Cursor{ID: d.ID, Key: d.ListKey} }

func (s *Service) newList(
	ctx context.Context, v *domain.Viewer, filter domain.DocumentFilter, order *domain.DocumentOrder,
) (store.DocumentList, error) {
	if domain.IsBlank(optional.OrZero(filter.Search)) {
		filter.Search = nil
	}
	if filter.ExternalID != nil {
		filter.ExternalID = new(strings.TrimSpace(*filter.ExternalID))
	}
	filter.Tags = collect.Map(filter.Tags, strings.TrimSpace)
	list := store.DocumentList{Viewer: v, Filter: filter, Order: domain.NewestFirst}

	var err error
	if filter.Search != nil {
		list.Order = domain.BestFirst
		list.Language, err = s.Store.AsViewer(v).SearchLanguage(ctx)
		if err != nil {
			return list, err
		}
	}
	if order != nil {
		list.Order = *order
	}
	if filter.VisibleTo != nil && *filter.VisibleTo != v.UserID {
		list.Other, err = s.Authorizer.AsOther(ctx, v, "visibleTo", *filter.VisibleTo)
	}
	return list, err
}

// ChangeTimes reads when documents that the viewer has been shown last changed.
func (s *Service) ChangeTimes(
	ctx context.Context, v *domain.Viewer, ids []domain.ID,
) (map[domain.ID]*time.Time, error) {
	rows, err := s.Store.AsViewer(v).ChangeTimes(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read times of change: %w", err)
	}
	times := make(map[domain.ID]*time.Time, len(rows))
	for _, row := range rows {
		times[row.DocumentID] = &row.ChangedAt
	}
	return times, nil
}

// ChangesSettledAt is an instant up to which no change is still to appear.
func (s *Service) ChangesSettledAt(ctx context.Context) (time.Time, error) {
	settled, err := s.Store.ChangesSettledAt(ctx)
	if err != nil {
		return time.Time{}, fmt.Errorf("look for changes under way: %w", err)
	}
	return settled, nil
}
