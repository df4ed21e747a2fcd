package files

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

const reindexJob = "files.reindex"

// EnqueueReindex is for when an organization's language has changed.
func (s *Service) EnqueueReindex(organization domain.ID) { s.enqueue(reindexJob, organization) }

// Reindex gives the stems of the organization's language to each document that has those of another, or none. It reads
// no file. Until then such a document is still found by its words as they are written.
func (s *Service) Reindex(ctx context.Context, organization domain.ID) error {
	for {
		outdated, err := s.documentsToReindex(ctx, organization)
		if err != nil {
			return err
		}
		if len(outdated) == 0 {
			return nil
		}

		for _, id := range outdated {
			reindex := func(tx *store.Tx) error { return reindexDocument(ctx, tx, id) }
			if err := s.Store.WithServerTx(ctx, organization, reindex); err != nil {
				return fmt.Errorf("index document %s again: %w", id, err)
			}
		}
	}
}

func (s *Service) documentsToReindex(ctx context.Context, organization domain.ID) ([]domain.ID, error) {
	q := s.Store.InOrganization(organization)
	language, err := q.SearchLanguage(ctx)
	if err != nil {
		return nil, err
	}
	ids, err := q.DocumentsToReindex(ctx, language.Code())
	if err != nil {
		return nil, fmt.Errorf("list documents to index again: %w", err)
	}
	return collect.Distinct(ids), nil
}

func reindexDocument(ctx context.Context, tx *store.Tx, id domain.ID) error {
	d, err := tx.LockDocumentRow(ctx, id)
	if err != nil {
		return fmt.Errorf("lock document: %w", err)
	}
	// If the language changes from here on, the entries are marked with the older one, and come up again.
	language, err := tx.Org.SearchLanguage(ctx)
	if err != nil {
		return err
	}
	texts, err := tx.Org.IndexedTexts(ctx, id)
	if err != nil {
		return fmt.Errorf("read indexed texts: %w", err)
	}

	if err := tx.Org.IndexDocument(ctx, d); err != nil {
		return fmt.Errorf("index document: %w", err)
	}
	for _, text := range texts {
		if err := tx.Org.IndexText(ctx, text); err != nil {
			return fmt.Errorf("index text: %w", err)
		}
	}
	if err := tx.Org.SetIndexLanguage(ctx, language.Code(), id); err != nil {
		return fmt.Errorf("set the index's language: %w", err)
	}
	return nil
}
