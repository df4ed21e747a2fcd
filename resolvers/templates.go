package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/templates"
)

func (r query) Templates(
	ctx context.Context, search *string, first int, after *string,
) (*domain.TemplateConnection, error) {
	return r.services.Templates.List(ctx, viewer(ctx), optional.OrZero(search), page(first, after))
}

func (r query) Template(ctx context.Context, id domain.ID) (*domain.Template, error) {
	return collect.First(r.services.Templates.Templates(ctx, viewer(ctx), []domain.ID{id}))
}

func (r query) PublicTemplate(ctx context.Context, code string) (*domain.PublicTemplate, error) {
	t, err := r.services.Templates.Public(ctx, code)
	if isNotFound(err) {
		return nil, nil //nolint:nilnil // A lookup answers null for what is missing or hidden.
	}
	return t, err
}

func templatePayload(t *domain.Template, err error) (*graph.TemplatePayload, error) {
	if err != nil {
		return nil, err
	}
	return &graph.TemplatePayload{Template: t}, nil
}

func (r mutation) CreateTemplate(ctx context.Context, in domain.CreateTemplateInput) (*graph.TemplatePayload, error) {
	return templatePayload(r.services.Templates.Create(ctx, viewer(ctx), in))
}

func (r mutation) CreateTemplateFromRequest(
	ctx context.Context, versionID domain.ID, name string,
) (*graph.TemplatePayload, error) {
	return templatePayload(r.services.Templates.CreateFromRequest(ctx, viewer(ctx), versionID, name))
}

func (r mutation) UpdateTemplate(ctx context.Context, in graph.UpdateTemplateInput) (*graph.TemplatePayload, error) {
	fields := domain.Change[[]domain.FieldInput]{IsSet: in.Fields.IsSet(), Value: new(derefAll(in.Fields.Value()))}
	return templatePayload(r.services.Templates.Update(ctx, viewer(ctx), templates.Update{
		ID:              in.ID,
		Name:            change(in.Name),
		UploadID:        in.UploadID.Value(),
		DocumentType:    change(in.DocumentType),
		Category:        change(in.Category),
		Parties:         listChange(in.Parties),
		Fields:          fields,
		ConsentText:     change(in.ConsentText),
		PublicLimit:     change(in.PublicLimit),
		PublicUnitID:    change(in.PublicUnitID),
		PublicSignerIDs: listChange(in.PublicSignerIds),
	}))
}

func (r mutation) DeleteTemplate(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Templates.Delete(ctx, viewer(ctx), id); err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: id}, nil
}

func (r mutation) SetTemplatePublic(ctx context.Context, id domain.ID, isPublic bool) (*graph.TemplatePayload, error) {
	return templatePayload(r.services.Templates.SetPublic(ctx, viewer(ctx), id, isPublic))
}

func (r mutation) RequestTemplateCode(
	ctx context.Context, code, email string, locale *string,
) (*graph.SignInLinkPayload, error) {
	if err := r.services.Templates.RequestCode(ctx, requestOf(ctx).Client, code, email, locale); err != nil {
		return nil, err
	}
	return &graph.SignInLinkPayload{ExpiresIn: int(authn.EmailCodeLifetime.Seconds())}, nil
}

func (r mutation) OpenTemplate(ctx context.Context, in domain.OpenTemplateInput) (*domain.AccessTokenPayload, error) {
	payload, err := r.services.Templates.Open(ctx, in)
	if err != nil {
		return nil, err
	}
	return payload, requestOf(ctx).adoptToken(ctx, payload)
}

func (r template) File(ctx context.Context, t *domain.Template) (*domain.File, error) {
	fetch := indexed(r.services.Files.Files, func(f *domain.File) domain.ID { return f.ID })
	f, err := load(ctx, "templates' files", t, func(t *domain.Template) *domain.ID { return &t.FileID }, fetch)
	if err != nil {
		return nil, err
	}
	if f == nil {
		return nil, domain.Missing("template")
	}
	f.CanDownload = true
	return f, nil
}

func (r template) EmptySheet(ctx context.Context, t *domain.Template) (*domain.Link, error) {
	return r.services.Files.Links.Make(viewer(ctx), files.EmptySheetLink, t.ID), nil
}

func (r template) PublicURL(_ context.Context, t *domain.Template) (*string, error) {
	return r.services.Templates.URL(t), nil
}

func (template) PublicUnit(ctx context.Context, t *domain.Template) (*domain.Unit, error) {
	return loadUnit(ctx, t, func(t *domain.Template) *domain.ID { return t.PublicUnitID })
}

func (r template) PublicSigners(ctx context.Context, t *domain.Template) ([]*domain.User, error) {
	fetch := indexed(r.services.People.Users, func(u *domain.User) domain.ID { return u.ID })
	idsOf := func(t *domain.Template) []domain.ID { return t.PublicSignerIDs }

	var signers []*domain.User
	for _, id := range t.PublicSignerIDs {
		u, err := loadKey(ctx, "users", id, idsOf, fetch)
		if err != nil {
			return nil, err
		}
		if u != nil {
			signers = append(signers, u)
		}
	}
	return signers, nil
}

func (r template) PublicBatch(ctx context.Context, t *domain.Template) (*domain.Batch, error) {
	fetch := indexed(r.services.Templates.PublicBatches, func(b *domain.Batch) domain.ID { return b.TemplateID })
	return load(ctx, "public batches", t, func(t *domain.Template) *domain.ID { return &t.ID }, fetch)
}
