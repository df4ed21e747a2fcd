package documents

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// AddAttachment adds evidence to a draft.
func (s *Service) AddAttachment(ctx context.Context, v *domain.Viewer, in domain.AddAttachmentInput) (*domain.Attachment, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Attachment, error) {
		draft, err := s.lockEvidence(ctx, tx, in.VersionID)
		if err != nil {
			return nil, err
		}
		upload, err := s.claimForDraft(ctx, tx, draft, &in.UploadID, files.UseAsEvidence)
		if err != nil {
			return nil, err
		}
		if upload.ResultID != nil {
			return tx.Org.Attachment(ctx, *upload.ResultID)
		}
		organization, err := tx.Org.Organization(ctx)
		if err != nil {
			return nil, err
		}
		err = errors.Join(domain.CheckLength("moduleRef", in.ModuleRef, domain.MaxName), domain.CheckLength("actionRef", in.ActionRef, domain.MaxName),
			mustHaveRoom(ctx, tx, draft), s.Files.CheckLimits(ctx, tx, upload, organization.EvidenceLimits, draft.IsPersonal))
		if err != nil {
			return nil, err
		}
		now := tx.Now()
		a := &domain.Attachment{
			ID: domain.NewID(now), VersionID: draft.ID, FileID: upload.ID, Caption: in.Caption, TakenAt: in.TakenAt,
			ModuleRef: in.ModuleRef, ActionRef: in.ActionRef, UploadedBy: v.UserID, CreatedAt: now,
		}
		return a, errors.Join(s.Files.Attach(ctx, tx, upload, draft.Document, a.ID), s.saveAttachment(ctx, tx, domain.AttachmentAdded, draft, a))
	})
}

// UpdateAttachment changes a caption or a time.
func (s *Service) UpdateAttachment(ctx context.Context, v *domain.Viewer, id domain.ID, caption domain.Change[string], takenAt domain.Change[time.Time]) (*domain.Attachment, error) {
	return s.changeAttachment(ctx, v, id, func(tx *store.Tx, draft *domain.Version, a *domain.Attachment) error {
		caption.Apply(&a.Caption)
		takenAt.Apply(&a.TakenAt)
		return s.saveAttachment(ctx, tx, domain.AttachmentUpdated, draft, a)
	})
}

// SetAttachmentDeleted deletes an attachment, or restores it. Its bytes stay either way.
func (s *Service) SetAttachmentDeleted(ctx context.Context, v *domain.Viewer, id domain.ID, isDeleted bool) (*domain.Attachment, error) {
	return s.changeAttachment(ctx, v, id, func(tx *store.Tx, draft *domain.Version, a *domain.Attachment) error {
		switch {
		case isDeleted == (a.DeletedAt != nil):
			return nil
		case isDeleted:
			a.DeletedAt = new(tx.Now())
			return s.saveAttachment(ctx, tx, domain.AttachmentDeleted, draft, a)
		default:
			a.DeletedAt = nil
			return errors.Join(mustHaveRoom(ctx, tx, draft), s.saveAttachment(ctx, tx, domain.AttachmentRestored, draft, a))
		}
	})
}

func (s *Service) changeAttachment(ctx context.Context, v *domain.Viewer, id domain.ID, change func(*store.Tx, *domain.Version, *domain.Attachment) error) (*domain.Attachment, error) {
	a, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Attachment, error) {
		a, err := tx.Viewer.Attachment(ctx, id)
		if err != nil {
			return nil, err
		}
		draft, err := s.lockEvidence(ctx, tx, a.VersionID)
		if err != nil {
			return nil, err
		}
		if err := draft.CheckDraft(); err != nil {
			return nil, err
		}
		// It may have changed before the lock was taken.
		if a, err = tx.Org.Attachment(ctx, id); err != nil {
			return nil, err
		}
		return a, change(tx, draft, a)
	})
	return a, authz.NotFoundAs(err, "attachment")
}

func (s *Service) lockEvidence(ctx context.Context, tx *store.Tx, versionID domain.ID) (*domain.Version, error) {
	version, err := s.Authorizer.LockVersion(ctx, tx, versionID, domain.ActionEdit)
	if err != nil {
		return nil, err
	}
	return version, tx.Actor.RequireEdit(domain.ResourceEvidence)
}

func mustHaveRoom(ctx context.Context, tx *store.Tx, draft *domain.Version) error {
	count, err := tx.Org.CountAttachments(ctx, draft.ID)
	if count >= domain.MaxAttachments {
		return domain.LimitExceeded.Errorf("A version can have at most %d attachments.", domain.MaxAttachments)
	}
	return err
}

func (s *Service) saveAttachment(ctx context.Context, tx *store.Tx, eventType string, draft *domain.Version, a *domain.Attachment) error {
	return errors.Join(domain.CheckLength("caption", a.Caption, domain.MaxDescription), tx.Org.SaveAttachment(ctx, a),
		s.recordVersion(ctx, tx, eventType, draft, domain.EventData{AttachmentID: &a.ID, FileID: &a.FileID}))
}

// carryEvidence links the previous version's evidence to a new one, in the same order.
func carryEvidence(ctx context.Context, tx *store.Tx, next *domain.Version) error {
	attachments, err := tx.Org.Attachments(ctx, []domain.ID{*next.PreviousVersionID}, false)
	for _, a := range attachments {
		a.CreatedAt = tx.Now()
		a.ID, a.VersionID, a.UploadedBy = domain.NewID(a.CreatedAt), next.ID, next.UploadedBy
		err = errors.Join(err, tx.Org.SaveAttachment(ctx, a))
	}
	return err
}

// Attachments reads the evidence of versions, oldest first, as far as the viewer may see it.
func (s *Service) Attachments(ctx context.Context, v *domain.Viewer, versionIDs []domain.ID, includeDeleted bool) ([]*domain.Attachment, error) {
	attachments, err := s.Store.AsViewer(v).Attachments(ctx, versionIDs, includeDeleted)
	// Deleted ones do not count towards the limit, so the oldest of them are left out where a list would pass it.
	listed := map[domain.ID]int{}
	for _, a := range attachments {
		listed[a.VersionID]++
	}
	return slices.DeleteFunc(attachments, func(a *domain.Attachment) bool {
		if a.DeletedAt == nil || listed[a.VersionID] <= domain.MaxAttachments {
			return false
		}
		listed[a.VersionID]--
		return true
	}), err
}

// Attachment is nil if it is missing or hidden.
func (s *Service) Attachment(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Attachment, error) {
	return store.NilIfNoRows(s.Store.AsViewer(v).Attachment(ctx, id))
}
