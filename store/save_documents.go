package store

import (
	"context"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// CreateDocument stores a new document.
func (q *Queries) CreateDocument(ctx context.Context, d *domain.Document) error {
	return q.createDocument(ctx, createDocumentParams{
		d.ID, d.Title, d.Description, d.Category, d.Type, orEmpty(d.Tags), d.IsPublic, d.RequiredRole, d.SubjectID, d.UnitID,
		d.CurrentVersionID, d.CreatedBy, d.CreatedAt, d.UpdatedAt, d.ConsentTextHash, d.ErasesOn,
	})
}

// UpdateDocument stores all that can change of a document. The caller holds its lock.
func (q *Queries) UpdateDocument(ctx context.Context, d *domain.Document) error {
	return q.updateDocument(ctx, updateDocumentParams{
		d.ID, d.Title, d.Description, d.Category, orEmpty(d.Tags), d.Status, d.IsPublic, d.RequiredRole, d.CurrentVersionID,
		d.UpdatedAt, d.DeletedAt, d.SupersededBy, d.RegisteredAt, d.LegalHoldReason, d.ErasesOn, d.ErasedBy,
	})
}

// IndexDocument makes the title, tags and description searchable.
func (q *Queries) IndexDocument(ctx context.Context, d *domain.Document) error {
	return q.indexHead(ctx, d.ID, fulltext.HeadVector(d.Title, strings.Join(d.Tags, " "), optional.OrZero(d.Description)))
}

// CreateDraft stores a new version, which always starts as a draft.
func (q *Queries) CreateDraft(ctx context.Context, v *domain.Version) error {
	return q.createDraft(ctx, createDraftParams{
		v.ID, v.DocumentID, v.IsPersonal, v.Number, v.PreviousVersionID, v.FileID, v.ChangeSummary, v.Metadata, v.ExpiresOn,
		v.UploadedBy, v.CreatedAt,
	})
}

// SaveAttachment creates or changes an attachment.
func (q *Queries) SaveAttachment(ctx context.Context, a *domain.Attachment) error {
	return q.saveAttachment(ctx, saveAttachmentParams{
		a.ID, a.VersionID, a.FileID, a.Caption, a.TakenAt, a.ModuleRef, a.ActionRef, a.UploadedBy, a.CreatedAt, a.DeletedAt,
	})
}

// UpdateFile stores all that can change of a file or an upload.
func (q *Queries) UpdateFile(ctx context.Context, f *domain.File) error {
	return q.updateFile(ctx, updateFileParams{
		f.ID, f.State, f.ContentType, f.Size, f.Checksum, f.PageCount, f.ObjectKey, f.ThumbnailKey, f.WrappedKey, f.NeedsPreview,
		f.DocumentID, f.IsPersonal, f.UsedFor, f.ResultID, f.Result,
	})
}

// SaveGrant replaces any grant to the same grantee, whose id g then takes.
func (q *Queries) SaveGrant(ctx context.Context, g *domain.Grant) (err error) {
	g.ID, err = q.saveGrant(ctx, saveGrantParams{
		g.ID, g.DocumentID, g.UserID, g.UnitID, g.RoleKey, g.CanView, g.CanDownload, g.CanEdit, g.GrantedBy, g.GrantedAt, g.ExpiresAt,
	})
	return err
}
