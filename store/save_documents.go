package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// CreateDocument stores a new document.
func (q *Queries) CreateDocument(ctx context.Context, d *domain.Document) error {
	return q.createDocument(ctx, createDocumentParams{
		ID:               d.ID,
		Title:            d.Title,
		Description:      d.Description,
		Category:         d.Category,
		Type:             d.Type,
		Tags:             orEmpty(d.Tags),
		IsPublic:         d.IsPublic,
		RequiredRole:     d.RequiredRole,
		SubjectID:        d.SubjectID,
		UnitID:           d.UnitID,
		CurrentVersionID: d.CurrentVersionID,
		CreatedBy:        d.CreatedBy,
		CreatedAt:        d.CreatedAt,
		UpdatedAt:        d.UpdatedAt,
		ConsentTextHash:  d.ConsentTextHash,
		ErasesOn:         d.ErasesOn,
		ExternalID:       d.ExternalID,
	})
}

// UpdateDocument stores all that can change of a document. The caller holds its lock.
func (q *Queries) UpdateDocument(ctx context.Context, d *domain.Document) error {
	return q.updateDocument(ctx, updateDocumentParams{
		ID:               d.ID,
		Title:            d.Title,
		Description:      d.Description,
		Category:         d.Category,
		Tags:             orEmpty(d.Tags),
		Status:           d.Status,
		IsPublic:         d.IsPublic,
		RequiredRole:     d.RequiredRole,
		CurrentVersionID: d.CurrentVersionID,
		UpdatedAt:        d.UpdatedAt,
		DeletedAt:        d.DeletedAt,
		SupersededBy:     d.SupersededBy,
		RegisteredAt:     d.RegisteredAt,
		LegalHoldReason:  d.LegalHoldReason,
		ErasesOn:         d.ErasesOn,
		ErasedBy:         d.ErasedBy,
		TransferredTo:    d.TransferredTo,
		ExternalID:       d.ExternalID,
	})
}

// CreateDraft stores a new version, which always starts as a draft.
func (q *Queries) CreateDraft(ctx context.Context, v *domain.Version) error {
	return q.createDraft(ctx, createDraftParams{
		ID:                v.ID,
		DocumentID:        v.DocumentID,
		IsPersonal:        v.IsPersonal,
		Number:            v.Number,
		PreviousVersionID: v.PreviousVersionID,
		FileID:            v.FileID,
		ChangeSummary:     v.ChangeSummary,
		Metadata:          v.Metadata,
		ExpiresOn:         v.ExpiresOn,
		UploadedBy:        v.UploadedBy,
		CreatedAt:         v.CreatedAt,
	})
}

// SaveAttachment creates or changes an attachment.
func (q *Queries) SaveAttachment(ctx context.Context, a *domain.Attachment) error {
	return q.saveAttachment(ctx, saveAttachmentParams{
		ID:         a.ID,
		VersionID:  a.VersionID,
		FileID:     a.FileID,
		Caption:    a.Caption,
		TakenAt:    a.TakenAt,
		ModuleRef:  a.ModuleRef,
		ActionRef:  a.ActionRef,
		UploadedBy: a.UploadedBy,
		CreatedAt:  a.CreatedAt,
		DeletedAt:  a.DeletedAt,
	})
}

// UpdateFile stores all that can change of a file or an upload.
func (q *Queries) UpdateFile(ctx context.Context, f *domain.File) error {
	return q.updateFile(ctx, updateFileParams{
		ID:           f.ID,
		State:        f.State,
		ContentType:  f.ContentType,
		Size:         f.Size,
		Checksum:     f.Checksum,
		PageCount:    f.PageCount,
		ObjectKey:    f.ObjectKey,
		ThumbnailKey: f.ThumbnailKey,
		WrappedKey:   f.WrappedKey,
		NeedsPreview: f.NeedsPreview,
		DocumentID:   f.DocumentID,
		IsPersonal:   f.IsPersonal,
		UsedFor:      f.UsedFor,
		ResultID:     f.ResultID,
		Result:       f.Result,

		ReadableCopyKey:    f.ReadableCopyKey,
		ConvertAt:          f.ConvertAt,
		ConversionAttempts: f.ConversionAttempts,
		IsPreviewCurrent:   f.IsPreviewCurrent,
	})
}

// SaveGrant replaces any grant to the same grantee, whose id g then takes.
func (q *Queries) SaveGrant(ctx context.Context, g *domain.Grant) error {
	id, err := q.saveGrant(ctx, saveGrantParams{
		ID:          g.ID,
		DocumentID:  g.DocumentID,
		UserID:      g.UserID,
		UnitID:      g.UnitID,
		RoleKey:     g.RoleKey,
		CanView:     g.CanView,
		CanDownload: g.CanDownload,
		CanEdit:     g.CanEdit,
		GrantedBy:   g.GrantedBy,
		GrantedAt:   g.GrantedAt,
		ExpiresAt:   g.ExpiresAt,
	})
	if err != nil {
		return err
	}
	g.ID = id
	return nil
}
