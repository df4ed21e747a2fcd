package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

// SaveTemplate creates or changes a template. The caller holds the lock of one that exists.
func (q *Queries) SaveTemplate(ctx context.Context, t *domain.Template) error {
	return q.saveTemplate(ctx, saveTemplateParams{
		ID:              t.ID,
		SortName:        fulltext.Fold(t.Name),
		FileID:          t.FileID,
		TemplateContent: t.TemplateContent,
		Revision:        t.Revision,
		CreatedAt:       t.CreatedAt,
		UpdatedAt:       t.UpdatedAt,
		PublicSeed:      t.PublicSeed,
		PublicCodeHash:  t.PublicCodeHash,
		PublishedBy:     t.PublishedBy,
		PublicLimit:     t.PublicLimit,
		PublicUnitID:    t.PublicUnitID,
		PublicSignerIDs: orEmpty(t.PublicSignerIDs),
	})
}

// CreateBatch stores a new batch.
func (q *Queries) CreateBatch(ctx context.Context, b *domain.Batch) error {
	return q.createBatch(ctx, createBatchParams{
		ID:              b.ID,
		TemplateID:      b.TemplateID,
		TemplateContent: b.TemplateContent,
		IsPublic:        b.IsPublic,
		SentBy:          b.SentBy,
		TokenIssuedBy:   b.TokenIssuedBy,
		CreatedAt:       b.CreatedAt,
		Deadline:        b.Deadline,
		Notify:          b.Notify,
		Total:           b.Total,
		FileID:          b.FileID,
		Message:         b.Message,
		WrappedKey:      b.WrappedKey,
	})
}
