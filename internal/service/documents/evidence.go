package documents

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// AddAttachment adds evidence to a draft. Repeating the call gives the same attachment.
func (s *Service) AddAttachment(
	ctx context.Context, v *domain.Viewer, in domain.AddAttachmentInput,
) (*domain.Attachment, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Attachment, error) {
		draft, err := s.lockToEditEvidence(ctx, tx, in.VersionID)
		if err != nil {
			return nil, err
		}
		upload, err := s.claimForDraft(ctx, tx, draft, in.UploadID, files.UseAsEvidence)
		if err != nil {
			return nil, err
		}

		if isAlreadyUsed(upload) {
			a, err := tx.Org.Attachment(ctx, *upload.ResultID)
			if err != nil {
				return nil, fmt.Errorf("read attachment: %w", err)
			}
			return a, nil
		}
		return s.insertAttachment(ctx, tx, draft, upload, in)
	})
}

func (s *Service) insertAttachment(
	ctx context.Context, tx *store.Tx, draft *domain.Version, upload *domain.File, in domain.AddAttachmentInput,
) (*domain.Attachment, error) {
	organization, err := tx.Org.Organization(ctx)
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}
	// All checks run, because the last also discards an upload that the organization takes nowhere.
	err = errors.Join(
		domain.CheckLength("moduleRef", in.ModuleRef, domain.MaxName),
		domain.CheckLength("actionRef", in.ActionRef, domain.MaxName),
		checkAttachmentLimit(ctx, tx, draft),
		s.Files.CheckLimits(ctx, tx, upload, organization.EvidenceLimits, draft.IsPersonal),
	)
	if err != nil {
		return nil, err
	}

	now := tx.Now()
	a := &domain.Attachment{
		ID:         domain.NewID(now),
		VersionID:  draft.ID,
		FileID:     upload.ID,
		Caption:    in.Caption,
		TakenAt:    in.TakenAt,
		ModuleRef:  in.ModuleRef,
		ActionRef:  in.ActionRef,
		UploadedBy: tx.Actor.UserID,
		CreatedAt:  now,
	}
	if err := s.Files.Attach(ctx, tx, upload, draft.Document, a.ID); err != nil {
		return nil, err
	}
	if err := s.saveAttachment(ctx, tx, domain.AttachmentAdded, draft, a); err != nil {
		return nil, err
	}
	return a, nil
}

// UpdateAttachment changes a caption or a time.
func (s *Service) UpdateAttachment(
	ctx context.Context, v *domain.Viewer, id domain.ID, caption domain.Change[string], takenAt domain.Change[time.Time],
) (*domain.Attachment, error) {
	return s.changeAttachment(ctx, v, id, func(tx *store.Tx, draft *domain.Version, a *domain.Attachment) error {
		caption.Apply(&a.Caption)
		takenAt.Apply(&a.TakenAt)
		return s.saveAttachment(ctx, tx, domain.AttachmentUpdated, draft, a)
	})
}

// SetAttachmentDeleted deletes an attachment, or restores it. Its bytes stay either way.
func (s *Service) SetAttachmentDeleted(
	ctx context.Context, v *domain.Viewer, id domain.ID, isDeleted bool,
) (*domain.Attachment, error) {
	return s.changeAttachment(ctx, v, id, func(tx *store.Tx, draft *domain.Version, a *domain.Attachment) error {
		wasDeleted := a.DeletedAt != nil
		if isDeleted == wasDeleted {
			return nil
		}
		if isDeleted {
			a.DeletedAt = new(tx.Now())
			return s.saveAttachment(ctx, tx, domain.AttachmentDeleted, draft, a)
		}

		if err := checkAttachmentLimit(ctx, tx, draft); err != nil {
			return err
		}
		a.DeletedAt = nil
		return s.saveAttachment(ctx, tx, domain.AttachmentRestored, draft, a)
	})
}

// changeAttachment changes an attachment of a draft that the actor may edit, and returns it as it then is.
func (s *Service) changeAttachment(
	ctx context.Context, v *domain.Viewer, id domain.ID,
	change func(*store.Tx, *domain.Version, *domain.Attachment) error,
) (*domain.Attachment, error) {
	changed, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Attachment, error) {
		visible, err := tx.Viewer.Attachment(ctx, id)
		if err != nil {
			return nil, fmt.Errorf("find attachment: %w", err)
		}
		draft, err := s.lockToEditEvidence(ctx, tx, visible.VersionID)
		if err != nil {
			return nil, err
		}
		if err := draft.CheckDraft(); err != nil {
			return nil, err
		}

		// It may have changed before the lock was taken.
		a, err := tx.Org.Attachment(ctx, id)
		if err != nil {
			return nil, fmt.Errorf("read attachment: %w", err)
		}
		if err := change(tx, draft, a); err != nil {
			return nil, err
		}
		return a, nil
	})
	if err != nil {
		return nil, authz.NotFoundAs(err, "attachment")
	}
	return changed, nil
}

// lockToEditEvidence locks a version that the actor may edit, and requires their right to edit evidence.
func (s *Service) lockToEditEvidence(ctx context.Context, tx *store.Tx, versionID domain.ID) (*domain.Version, error) {
	version, err := s.Authorizer.LockVersion(ctx, tx, versionID, domain.ActionEdit)
	if err != nil {
		return nil, err
	}
	if err := tx.Actor.RequireEdit(domain.ResourceEvidence); err != nil {
		return nil, err
	}
	return version, nil
}

// checkAttachmentLimit refuses a draft that can take no more attachments.
func checkAttachmentLimit(ctx context.Context, tx *store.Tx, draft *domain.Version) error {
	count, err := tx.Org.CountAttachments(ctx, draft.ID)
	if err != nil {
		return fmt.Errorf("count attachments: %w", err)
	}
	if count >= domain.MaxAttachments {
		return domain.LimitExceeded.Errorf("A version can have at most %d attachments.", domain.MaxAttachments)
	}
	return nil
}

// saveAttachment checks and stores an attachment, with its event.
func (s *Service) saveAttachment(
	ctx context.Context, tx *store.Tx, eventType string, draft *domain.Version, a *domain.Attachment,
) error {
	if err := domain.CheckLength("caption", a.Caption, domain.MaxDescription); err != nil {
		return err
	}
	if err := tx.Org.SaveAttachment(ctx, a); err != nil {
		return fmt.Errorf("save attachment: %w", err)
	}
	return s.recordVersionEvent(ctx, tx, eventType, draft, domain.EventData{AttachmentID: &a.ID, FileID: &a.FileID})
}

// carryEvidenceForward links the previous version's evidence to a new one, in the same order.
func carryEvidenceForward(ctx context.Context, tx *store.Tx, next *domain.Version) error {
	attachments, err := tx.Org.Attachments(ctx, []domain.ID{*next.PreviousVersionID}, false)
	if err != nil {
		return fmt.Errorf("read previous attachments: %w", err)
	}

	for _, a := range attachments {
		a.CreatedAt = tx.Now()
		a.ID = domain.NewID(a.CreatedAt)
		a.VersionID = next.ID
		a.UploadedBy = next.UploadedBy
		if err := tx.Org.SaveAttachment(ctx, a); err != nil {
			return fmt.Errorf("copy attachment: %w", err)
		}
	}
	return nil
}

// Attachments reads the evidence of versions, oldest first, as far as the viewer may see it.
func (s *Service) Attachments(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID, includeDeleted bool,
) ([]*domain.Attachment, error) {
	attachments, err := s.Store.AsViewer(v).Attachments(ctx, versionIDs, includeDeleted)
	if err != nil {
		return nil, fmt.Errorf("read attachments: %w", err)
	}
	return trimToLimit(attachments), nil
}

// trimToLimit leaves out the oldest deleted attachments of a version whose list would pass the limit. A list can,
// because deleted ones do not count towards it.
func trimToLimit(attachments []*domain.Attachment) []*domain.Attachment {
	counts := map[domain.ID]int{}
	for _, a := range attachments {
		counts[a.VersionID]++
	}

	return slices.DeleteFunc(attachments, func(a *domain.Attachment) bool {
		if a.DeletedAt == nil || counts[a.VersionID] <= domain.MaxAttachments {
			return false
		}
		counts[a.VersionID]--
		return true
	})
}

// Attachment is nil if it is missing or hidden.
func (s *Service) Attachment(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Attachment, error) {
	a, err := store.NilIfNoRows(s.Store.AsViewer(v).Attachment(ctx, id))
	if err != nil {
		return nil, fmt.Errorf("read attachment: %w", err)
	}
	return a, nil
}
