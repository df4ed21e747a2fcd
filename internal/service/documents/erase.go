package documents

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Delete erases a document's content and keeps its record. If the file store fails, the document stays hidden, and
// repeating the call or a lifecycle run finishes the work.
func (s *Service) Delete(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	d, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Document, error) {
		d, err := s.Authorizer.LockDocument(ctx, tx, id, domain.ActionManage)
		if domain.CodeOf(err) == domain.NotFound {
			if begun, _ := store.NilIfNoRows(tx.Org.DocumentRow(ctx, id)); begun != nil && begun.Status == domain.Erasing && v.UserID.Is(begun.ErasedBy) {
				return begun, nil
			}
		}
		if err != nil || d.Status.IsErased() {
			return d, err
		}
		d.ErasedBy = &v.UserID
		return d, s.BeginErasing(ctx, tx, d)
	})
	if err != nil {
		return err
	}
	_, err = s.FinishErasing(ctx, d)
	return err
}

// BeginErasing hides a document whose lock is held, and stops its links.
func (s *Service) BeginErasing(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	if err := d.CheckNoLegalHold(); err != nil {
		return err
	}
	witnesses, err := s.Authorizer.Readers(ctx, tx.Org, d.ID)
	if err != nil {
		return err
	}
	d.Status, d.ErasesOn = domain.Erasing, nil
	return errors.Join(tx.Org.AddFormerViewers(ctx, d.ID, witnesses), tx.Org.CancelDocumentWork(ctx, d.ID, tx.Now()),
		s.save(ctx, tx, d, domain.DocumentErasing, domain.EventData{Cause: causeOfErasing(d)}), tx.Org.DropOutdatedText(ctx, d.ID))
}

func causeOfErasing(d *domain.Document) string {
	if d.ErasedBy == nil {
		return "RETENTION"
	}
	return "DELETED"
}

// FinishErasing removes the content of a document that is ERASING, and only then sets DELETED. It says whether this call did that.
func (s *Service) FinishErasing(ctx context.Context, d *domain.Document) (isDone bool, err error) {
	if d.Status != domain.Erasing {
		return false, nil
	}
	if err := errors.Join(s.Files.Erase(ctx, d), s.Signing.DeleteEnvelopes(ctx, d)); err != nil {
		return false, err
	}
	err = s.Store.WithServerTx(ctx, d.OrganizationID, func(tx *store.Tx) error {
		d, err := tx.LockDocumentRow(ctx, d.ID)
		if isDone = err == nil && d.Status == domain.Erasing; !isDone {
			return err
		}
		return s.clear(ctx, tx, d)
	})
	return isDone && err == nil, err
}

func (s *Service) clear(ctx context.Context, tx *store.Tx, d *domain.Document) (err error) {
	var last *domain.Version
	if d.CurrentVersionID != nil {
		last, err = tx.Org.VersionRow(ctx, *d.CurrentVersionID)
	} else {
		last, err = tx.Org.DraftRow(ctx, d.ID)
	}
	if err != nil {
		return err
	}
	if d.IsPersonal {
		d.Title, d.Description, d.Tags = "Erased", nil, nil
	}
	now := tx.Now()
	d.Status, d.DeletedAt, d.UpdatedAt = domain.Deleted, &now, now
	return errors.Join(tx.Org.ClearDocument(ctx, d.ID), tx.Org.UpdateDocument(ctx, d), tx.Org.IndexDocument(ctx, d),
		s.Log.Record(ctx, tx, eventlog.Entry{
			Type: domain.DocumentErased, Document: d, VersionID: &last.ID,
			Data: domain.EventData{Cause: causeOfErasing(d), DocumentType: d.Type, ExpiresOn: last.ExpiresOn},
		}))
}
