package documents

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Delete erases a document's content and keeps its record. If the file store fails, the document stays hidden, and
// repeating the call or a lifecycle run finishes the work.
func (s *Service) Delete(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	d, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Document, error) {
		d, err := s.lockToDelete(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if d.Status.IsErased() {
			return d, nil
		}

		d.ErasedBy = &v.UserID
		if err := s.BeginErasing(ctx, tx, d); err != nil {
			return nil, err
		}
		return d, nil
	})
	if err != nil {
		return err
	}

	_, err = s.FinishErasing(ctx, d)
	return err
}

// ResumeErasing finishes what a call of Delete has begun.
func (s *Service) ResumeErasing(ctx context.Context, organization, id domain.ID) error {
	d, err := s.Store.InOrganization(organization).DocumentRow(ctx, id)
	if err != nil {
		return fmt.Errorf("read document: %w", err)
	}
	_, err = s.FinishErasing(ctx, d)
	return err
}

// lockToDelete locks a document that the actor manages, or one that they began to erase and may no longer see.
func (s *Service) lockToDelete(ctx context.Context, tx *store.Tx, id domain.ID) (*domain.Document, error) {
	d, err := s.Authorizer.LockDocument(ctx, tx, id, domain.ActionManage)
	if domain.CodeOf(err) == domain.NotFound {
		hidden, readErr := store.NilIfNoRows(tx.Org.DocumentRow(ctx, id))
		if readErr != nil {
			return nil, fmt.Errorf("read document: %w", readErr)
		}
		if hidden != nil && isBeingErasedBy(hidden, tx.Actor.UserID) {
			return hidden, nil
		}
	}
	if err != nil {
		return nil, err
	}
	return d, nil
}

func isBeingErasedBy(d *domain.Document, userID domain.ID) bool {
	return d.Status == domain.Erasing && userID.Is(d.ErasedBy)
}

// BeginErasing hides a document whose lock is held, and stops its links.
func (s *Service) BeginErasing(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	if err := d.CheckNoLegalHold(); err != nil {
		return err
	}
	if err := checkNotKept(ctx, tx, d); err != nil {
		return err
	}

	readers, err := s.Authorizer.Readers(ctx, tx.Org, d.ID)
	if err != nil {
		return fmt.Errorf("list readers: %w", err)
	}
	if err := tx.Org.AddFormerViewers(ctx, d.ID, readers); err != nil {
		return fmt.Errorf("add former viewers: %w", err)
	}
	if err := s.Signing.CloseForErasing(ctx, tx, d.ID); err != nil {
		return fmt.Errorf("close requests: %w", err)
	}
	if err := tx.Org.CancelDocumentWork(ctx, d.ID, tx.Now()); err != nil {
		return fmt.Errorf("cancel pending work: %w", err)
	}

	d.Status = domain.Erasing
	d.ErasesOn = nil
	if err := s.saveDocument(ctx, tx, d, domain.DocumentErasing, domain.EventData{Cause: erasureCause(d)}); err != nil {
		return err
	}
	if err := tx.Org.DropOutdatedText(ctx, d.ID); err != nil {
		return fmt.Errorf("drop search text: %w", err)
	}
	return tx.ForgetResponses(ctx)
}

// checkNotKept refuses a document that keepSignedYears protects. The trigger guard_kept repeats it.
func checkNotKept(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	kept, err := collect.First(tx.Org.KeptUntil(ctx, []domain.ID{d.ID}, tx.Now()))
	if err != nil {
		return fmt.Errorf("read how long the document is kept: %w", err)
	}
	if kept == nil {
		return nil
	}
	return domain.LegalHold.Errorf("The organization keeps signed documents, and this one until %s. Archive it instead.",
		kept.Until.UTC().Format(time.DateOnly))
}

// KeptUntil says, of those documents that keepSignedYears protects now, when that ends.
func (s *Service) KeptUntil(
	ctx context.Context, v *domain.Viewer, documentIDs []domain.ID,
) (map[domain.ID]*time.Time, error) {
	rows, err := s.Store.InOrganization(v.OrganizationID).KeptUntil(ctx, documentIDs, s.Store.Clock.Now())
	if err != nil {
		return nil, fmt.Errorf("read how long documents are kept: %w", err)
	}
	until := make(map[domain.ID]*time.Time, len(rows))
	for _, row := range rows {
		until[row.ID] = &row.Until
	}
	return until, nil
}

func erasureCause(d *domain.Document) string {
	if d.ErasedBy == nil {
		return "RETENTION"
	}
	return "DELETED"
}

// FinishErasing removes the content of a document that is ERASING, and only then sets DELETED. It says whether this
// call did that.
func (s *Service) FinishErasing(ctx context.Context, d *domain.Document) (bool, error) {
	if d.Status != domain.Erasing {
		return false, nil
	}

	// Each copy is removed even if the other cannot be.
	filesErr := s.Files.Erase(ctx, d)
	envelopesErr := s.Signing.DeleteEnvelopes(ctx, d)
	if err := errors.Join(filesErr, envelopesErr); err != nil {
		return false, fmt.Errorf("erase content: %w", err)
	}

	wasErasing := false
	err := s.Store.WithServerTx(ctx, d.OrganizationID, func(tx *store.Tx) error {
		current, err := tx.LockDocumentRow(ctx, d.ID)
		if err != nil {
			return fmt.Errorf("lock document: %w", err)
		}

		// Another call may have finished first.
		wasErasing = current.Status == domain.Erasing
		if !wasErasing {
			return nil
		}
		return s.markDeleted(ctx, tx, current)
	})
	if err != nil {
		return false, fmt.Errorf("finish erasing: %w", err)
	}
	return wasErasing, nil
}

// markDeleted clears what the database holds of a document's content, and sets DELETED.
func (s *Service) markDeleted(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	last, err := currentOrDraft(ctx, tx, d)
	if err != nil {
		return fmt.Errorf("read last version: %w", err)
	}

	if d.IsPersonal {
		d.Title = "Erased"
		d.Description = nil
		d.Tags = nil
	}
	now := tx.Now()
	d.Status = domain.Deleted
	d.ExternalID = nil
	d.DeletedAt = &now
	d.UpdatedAt = now

	if err := tx.Org.ClearDocument(ctx, d.ID); err != nil {
		return fmt.Errorf("clear document: %w", err)
	}
	if err := tx.Org.UpdateDocument(ctx, d); err != nil {
		return fmt.Errorf("update document: %w", err)
	}
	if err := tx.Org.IndexDocument(ctx, d); err != nil {
		return fmt.Errorf("index document: %w", err)
	}
	if err := tx.ForgetResponses(ctx); err != nil {
		return err
	}
	providerCopies, err := tx.Org.ProviderCopies(ctx, []domain.ID{d.ID})
	if err != nil {
		return fmt.Errorf("look for a copy at the provider: %w", err)
	}
	return s.Log.Record(ctx, tx, eventlog.Entry{
		Type:      domain.DocumentErased,
		Document:  d,
		VersionID: &last.ID,
		Data: domain.EventData{
			Cause:           erasureCause(d),
			DocumentType:    d.Type,
			ExpiresOn:       last.ExpiresOn,
			HasProviderCopy: len(providerCopies) > 0,
		},
	})
}

// currentOrDraft reads the current version, or the draft of a document that was never issued.
func currentOrDraft(ctx context.Context, tx *store.Tx, d *domain.Document) (*domain.Version, error) {
	if d.CurrentVersionID == nil {
		return tx.Org.DraftRow(ctx, d.ID)
	}
	return tx.Org.VersionRow(ctx, *d.CurrentVersionID)
}
