package templates

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// canSee is repeated by the row security on batches. Seeing a batch gives its counts, and none of its documents.
func canSee(v *domain.Viewer, b *domain.Batch) bool {
	isConcerned := b.IsPublic || b.SentBy == v.UserID || v.IsAdministrator()
	return isConcerned && v.Edits(domain.ResourcePublishing)
}

func visibleBatches(v *domain.Viewer, batches []*domain.Batch) []*domain.Batch {
	return slices.DeleteFunc(batches, func(b *domain.Batch) bool { return !canSee(v, b) })
}

// Batch is nil if it is missing or hidden.
func (s *Service) Batch(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Batch, error) {
	found, err := s.Store.AsViewer(v).Batches(ctx, []domain.ID{id})
	if err != nil {
		return nil, fmt.Errorf("read batch: %w", err)
	}
	return collect.First(visibleBatches(v, found), nil)
}

// PublicBatches reads those of the templates' public links.
func (s *Service) PublicBatches(
	ctx context.Context, v *domain.Viewer, templateIDs []domain.ID,
) ([]*domain.Batch, error) {
	found, err := s.Store.AsViewer(v).PublicBatches(ctx, templateIDs)
	if err != nil {
		return nil, fmt.Errorf("read batches: %w", err)
	}
	return visibleBatches(v, found), nil
}

// ListBatches reads a page of those of one template, or with nil of all, newest first.
func (s *Service) ListBatches(
	ctx context.Context, v *domain.Viewer, templateID *domain.ID, page domain.PageRequest,
) (*domain.BatchConnection, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}
	after, err := page.Start(domain.BatchList, domain.Cursor{ID: domain.LastID})
	if err != nil {
		return nil, err
	}

	var rows []*domain.Batch
	if templateID == nil {
		rows, err = s.Store.AsViewer(v).ListBatches(ctx, after.ID, page.Limit())
	} else {
		rows, err = s.Store.AsViewer(v).ListBatchesOf(ctx, *templateID, after.ID, page.Limit())
	}
	if err != nil {
		return nil, fmt.Errorf("list batches: %w", err)
	}
	cursor := func(b *domain.Batch) domain.Cursor { return domain.Cursor{ID: b.ID} }
	return domain.NewPage(page, domain.BatchList, visibleBatches(v, rows), cursor, nil), nil
}

// CountSigned counts in batches that the viewer has been given.
func (s *Service) CountSigned(ctx context.Context, v *domain.Viewer, ids []domain.ID) (map[domain.ID]int, error) {
	totals, err := store.Totals(s.Store.InOrganization(v.OrganizationID).CountSignedInBatches(ctx, ids))
	if err != nil {
		return nil, fmt.Errorf("count signed copies: %w", err)
	}
	return totals, nil
}

// Problems says why copies of a batch were not made.
func (s *Service) Problems(ctx context.Context, v *domain.Viewer, b *domain.Batch) ([]*domain.RosterProblem, error) {
	if b.Failed == 0 {
		return nil, nil
	}
	rows, err := s.Store.AsViewer(v).BatchProblems(ctx, b.ID, domain.MaxProblems)
	if err != nil {
		return nil, fmt.Errorf("read problems: %w", err)
	}
	return collect.Map(rows, func(row *store.BatchProblemsRow) *domain.RosterProblem {
		return &domain.RosterProblem{Line: row.Line, Message: row.Message}
	}), nil
}

// BatchDocuments reads a page of those that the viewer may see, in the order in which they were made.
func (s *Service) BatchDocuments(
	ctx context.Context, v *domain.Viewer, batchID domain.ID, page domain.PageRequest,
) (*domain.DocumentConnection, error) {
	after, err := page.Start(domain.BatchDocumentList, domain.Cursor{})
	if err != nil {
		return nil, err
	}
	made, _, err := s.readMade(ctx, v, batchID, after.ID, page.Limit())
	if err != nil {
		return nil, err
	}

	count := func(ctx context.Context) (int, error) { return s.Store.AsViewer(v).CountBatchDocuments(ctx, batchID) }
	cursor := func(d *domain.Document) domain.Cursor { return domain.Cursor{ID: d.ID} }
	visible := collect.Map(made, func(c madeCopy) *domain.Document { return c.Document })
	return domain.NewPage(page, domain.BatchDocumentList, visible, cursor, count), nil
}

// madeCopy is a document of a batch, as it was read for a viewer.
type madeCopy struct {
	*domain.Document
	line int
}

// readMade also gives the id from which to go on, or nil at the end.
func (s *Service) readMade(
	ctx context.Context, v *domain.Viewer, batchID, afterID domain.ID, size int,
) ([]madeCopy, *domain.ID, error) {
	rows, err := s.Store.AsViewer(v).BatchDocuments(ctx, batchID, afterID, size)
	if err != nil {
		return nil, nil, fmt.Errorf("list the batch's documents: %w", err)
	}
	ids := collect.Map(rows, func(row *store.BatchDocumentsRow) domain.ID { return row.DocumentID })
	visible, err := s.Authorizer.Documents(ctx, v, ids...)
	if err != nil {
		return nil, nil, err
	}

	byID := collect.Index(visible, func(d *domain.Document) domain.ID { return d.ID })
	var made []madeCopy
	for _, row := range rows {
		if d := byID[row.DocumentID]; d != nil {
			made = append(made, madeCopy{Document: d, line: row.Line})
		}
	}
	if len(rows) < size {
		return made, nil, nil
	}
	return made, &ids[len(ids)-1], nil
}

// forEachPage walks a batch in flat memory. It reads the viewer's rights again for each page, since that can take long.
func (s *Service) forEachPage(
	ctx context.Context, v *domain.Viewer, batchID domain.ID, use func(*domain.Viewer, []madeCopy) error,
) error {
	// A download that has begun outlasts its link.
	holder := *v
	holder.ExpiresAt = nil

	for next := new(domain.ID); next != nil; {
		current, err := s.Authorizer.Refresh(ctx, &holder)
		if err != nil {
			return err
		}
		if err := current.RequireEdit(domain.ResourcePublishing); err != nil {
			return err
		}
		var made []madeCopy
		made, next, err = s.readMade(ctx, current, batchID, *next, domain.MaxPageSize)
		if err != nil {
			return err
		}
		if err := use(current, made); err != nil {
			return err
		}
	}
	return nil
}
