package lifecycle

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// eraseDueDocuments erases the documents whose retention has run out, and finishes those that are ERASING. It counts a
// failure and goes on: the document stays ERASING, so a later run finishes it.
func (s *Service) eraseDueDocuments(
	ctx context.Context, organization domain.ID, today domain.Date, summary *domain.LifecyclePayload,
) error {
	due, err := s.Store.InOrganization(organization).DueErasures(ctx, today)
	if err != nil {
		return fmt.Errorf("list due erasures: %w", err)
	}

	for _, id := range due {
		if ctx.Err() != nil {
			return domain.Unavailable.Errorf("The run was cut short. The next one goes on from here.").Because(ctx.Err())
		}

		isErased, err := s.eraseDocument(ctx, organization, id, today)
		switch {
		case err != nil:
			summary.DeletionsFailed++
			s.Logger.Warn("erasing will be tried again", "document", id, "error", err)
		case isErased:
			summary.Deleted++
		}
		summary.DeletionsProcessed = summary.Deleted + summary.DeletionsFailed
	}
	return nil
}

// eraseDocument says whether this call erased the document. A legal hold or another run may have come first.
func (s *Service) eraseDocument(ctx context.Context, organization, id domain.ID, today domain.Date) (bool, error) {
	var d *domain.Document
	err := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		var err error
		d, err = tx.LockDocumentRow(ctx, id)
		if err != nil {
			return fmt.Errorf("lock document: %w", err)
		}
		if !shouldBeginErasing(d, today) {
			return nil
		}
		return s.Documents.BeginErasing(ctx, tx, d)
	})
	if err != nil {
		return false, fmt.Errorf("begin erasing: %w", err)
	}

	// This does nothing unless the document is ERASING, now or from before.
	return s.Documents.FinishErasing(ctx, d)
}

func shouldBeginErasing(d *domain.Document, today domain.Date) bool {
	return !d.Status.IsErased() && !d.IsOnLegalHold() && isDue(d.ErasesOn, today)
}
