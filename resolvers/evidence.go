package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
)

func (r mutation) AddAttachment(ctx context.Context, in domain.AddAttachmentInput) (*graph.AttachmentPayload, error) {
	a, err := r.services.Documents.AddAttachment(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.AttachmentPayload{Attachment: a}, nil
}

func (r mutation) UpdateAttachment(
	ctx context.Context, in graph.UpdateAttachmentInput,
) (*graph.AttachmentPayload, error) {
	a, err := r.services.Documents.UpdateAttachment(ctx, viewer(ctx), in.ID, change(in.Caption), change(in.TakenAt))
	if err != nil {
		return nil, err
	}
	return &graph.AttachmentPayload{Attachment: a}, nil
}

func (r mutation) DeleteAttachment(ctx context.Context, id domain.ID) (*graph.AttachmentPayload, error) {
	a, err := r.services.Documents.SetAttachmentDeleted(ctx, viewer(ctx), id, true)
	if err != nil {
		return nil, err
	}
	return &graph.AttachmentPayload{Attachment: a}, nil
}

func (r mutation) RestoreAttachment(ctx context.Context, id domain.ID) (*graph.AttachmentPayload, error) {
	a, err := r.services.Documents.SetAttachmentDeleted(ctx, viewer(ctx), id, false)
	if err != nil {
		return nil, err
	}
	return &graph.AttachmentPayload{Attachment: a}, nil
}

func (r version) Attachments(
	ctx context.Context, v *domain.Version, includeDeleted bool,
) ([]*domain.Attachment, error) {
	cacheName := "attachments"
	if includeDeleted {
		cacheName = "attachments, also deleted"
	}

	read := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Attachment, error) {
		return r.services.Documents.Attachments(ctx, v, ids, includeDeleted)
	}
	fetch := grouped(read, func(a *domain.Attachment) domain.ID { return a.VersionID })
	return load(ctx, cacheName, v, versionID, fetch)
}

func (attachment) Version(ctx context.Context, a *domain.Attachment) (*domain.Version, error) {
	return loadRequiredVersion(ctx, a, func(a *domain.Attachment) *domain.ID { return &a.VersionID })
}

func (r attachment) File(ctx context.Context, a *domain.Attachment) (*domain.File, error) {
	owner, err := r.Version(ctx, a)
	if err != nil {
		return nil, err
	}

	f, err := loadFile(ctx, a, func(a *domain.Attachment) *domain.ID { return &a.FileID }, owner)
	if err != nil {
		return nil, err
	}
	if f == nil {
		// It was hidden between two statements of the request, and the field cannot be null.
		return nil, domain.Missing("document")
	}
	return f, nil
}

func (attachment) UploadedBy(ctx context.Context, a *domain.Attachment) (*domain.User, error) {
	return loadUser(ctx, a, func(a *domain.Attachment) *domain.ID { return &a.UploadedBy })
}
