package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
)

func (r query) Batches(
	ctx context.Context, templateID *domain.ID, first int, after *string,
) (*domain.BatchConnection, error) {
	return r.services.Templates.ListBatches(ctx, viewer(ctx), templateID, page(first, after))
}

func (r query) Batch(ctx context.Context, id domain.ID) (*domain.Batch, error) {
	return r.services.Templates.Batch(ctx, viewer(ctx), id)
}

func (r mutation) SendTemplate(ctx context.Context, in domain.SendTemplateInput) (*domain.SendTemplatePayload, error) {
	return r.services.Templates.Send(ctx, viewer(ctx), in)
}

func (r mutation) CancelBatch(ctx context.Context, id domain.ID) (*graph.BatchPayload, error) {
	b, err := r.services.Templates.Cancel(ctx, viewer(ctx), id)
	if err != nil {
		return nil, err
	}
	return &graph.BatchPayload{Batch: b}, nil
}

// batchEvents are those after which a batch's counts may differ, or who may see it.
var batchEvents = []string{
	domain.DocumentCreated,
	domain.SigningStatusChanged,
	domain.BatchFinished,
	domain.PermissionsSet,
}

func (r subscription) BatchProgress(ctx context.Context, id domain.ID) (<-chan *domain.Batch, error) {
	b, err := r.services.Templates.Batch(ctx, viewer(ctx), id)
	if err != nil {
		return nil, err
	}
	if b == nil {
		return nil, domain.Missing("batch")
	}
	return updateChannel(ctx, topic{watchedTypes: batchEvents}, func(*eventlog.Update) *domain.Batch { return b }), nil
}

func (r batch) Template(ctx context.Context, b *domain.Batch) (*domain.Template, error) {
	fetch := indexed(r.services.Templates.Templates, func(t *domain.Template) domain.ID { return t.ID })
	return load(ctx, "templates", b, func(b *domain.Batch) *domain.ID { return &b.TemplateID }, fetch)
}

func (batch) SentBy(ctx context.Context, b *domain.Batch) (*domain.User, error) {
	return loadUser(ctx, b, func(b *domain.Batch) *domain.ID { return &b.SentBy })
}

func (r batch) Signed(ctx context.Context, b *domain.Batch) (int, error) {
	idOf := func(b *domain.Batch) *domain.ID { return &b.ID }
	return load(ctx, "signed in batches", b, idOf, r.services.Templates.CountSigned)
}

func (r batch) Problems(ctx context.Context, b *domain.Batch) ([]*domain.RosterProblem, error) {
	return r.services.Templates.Problems(ctx, viewer(ctx), b)
}

func (r batch) Documents(
	ctx context.Context, b *domain.Batch, first int, after *string,
) (*domain.DocumentConnection, error) {
	documents, err := r.services.Templates.BatchDocuments(ctx, viewer(ctx), b.ID, page(first, after))
	if err != nil {
		return nil, err
	}
	requestOf(ctx).loader.add(documents)
	return documents, nil
}

func (r batch) Export(ctx context.Context, b *domain.Batch) (*domain.Link, error) {
	return r.link(ctx, files.BatchExportLink, b), nil
}

func (r batch) SignedCopies(ctx context.Context, b *domain.Batch) (*domain.Link, error) {
	return r.link(ctx, files.BatchCopiesLink, b), nil
}

func (r batch) link(ctx context.Context, kind files.LinkKind, b *domain.Batch) *domain.Link {
	v := viewer(ctx)
	return onlyIf(v.Views(domain.ResourceSignatures), r.services.Files.Links.Make(v, kind, b.ID))
}
