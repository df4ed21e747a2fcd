package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
)

func attachmentPayload(a *domain.Attachment, err error) (*graph.AttachmentPayload, error) {
	return &graph.AttachmentPayload{Attachment: a}, err
}

func (r mutation) AddAttachment(ctx context.Context, in domain.AddAttachmentInput) (*graph.AttachmentPayload, error) {
	return attachmentPayload(r.s.Documents.AddAttachment(ctx, viewer(ctx), in))
}

func (r mutation) UpdateAttachment(ctx context.Context, in graph.UpdateAttachmentInput) (*graph.AttachmentPayload, error) {
	return attachmentPayload(r.s.Documents.UpdateAttachment(ctx, viewer(ctx), in.ID, change(in.Caption), change(in.TakenAt)))
}

func (r mutation) DeleteAttachment(ctx context.Context, id domain.ID) (*graph.AttachmentPayload, error) {
	return attachmentPayload(r.s.Documents.SetAttachmentDeleted(ctx, viewer(ctx), id, true))
}

func (r mutation) RestoreAttachment(ctx context.Context, id domain.ID) (*graph.AttachmentPayload, error) {
	return attachmentPayload(r.s.Documents.SetAttachmentDeleted(ctx, viewer(ctx), id, false))
}

func (r version) Attachments(ctx context.Context, v *domain.Version, includeDeleted bool) ([]*domain.Attachment, error) {
	name := "attachments"
	if includeDeleted {
		name = "attachments, also deleted"
	}
	return load(ctx, name, v, versionID, grouped(func(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Attachment, error) {
		return r.s.Documents.Attachments(ctx, v, ids, includeDeleted)
	}, func(a *domain.Attachment) domain.ID { return a.VersionID }))
}

func (attachment) Version(ctx context.Context, a *domain.Attachment) (*domain.Version, error) {
	return required(versionOf(ctx, a, func(a *domain.Attachment) *domain.ID { return &a.VersionID }))
}

func (r attachment) File(ctx context.Context, a *domain.Attachment) (*domain.File, error) {
	holder, err := r.Version(ctx, a)
	if err != nil {
		return nil, err
	}
	return required(fileOf(ctx, a, func(a *domain.Attachment) *domain.ID { return &a.FileID }, holder))
}

func (attachment) UploadedBy(ctx context.Context, a *domain.Attachment) (*domain.User, error) {
	return userOf(ctx, a, func(a *domain.Attachment) *domain.ID { return &a.UploadedBy })
}
