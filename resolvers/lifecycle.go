package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/lifecycle"
)

func (r query) Dashboard(ctx context.Context) (*domain.Dashboard, error) {
	return r.s.Lifecycle.Dashboard(ctx, viewer(ctx))
}

func (r mutation) UpdateDocumentTypeRules(ctx context.Context, in graph.UpdateDocumentTypeRulesInput) (*graph.OrganizationPayload, error) {
	o, err := r.s.Lifecycle.UpdateRules(ctx, viewer(ctx), lifecycle.RulesUpdate{
		Type: in.Type, ReminderDays: listChange(in.ReminderDays), ReminderNote: change(in.ReminderNote), ConsentText: change(in.ConsentText),
		RetentionDays: change(in.RetentionDays), FileLimits: change(in.FileLimits),
	})
	return &graph.OrganizationPayload{Organization: o}, err
}

func (r mutation) SetRegistered(ctx context.Context, documentID domain.ID, registered bool) (*graph.DocumentPayload, error) {
	return documentPayload(r.s.Documents.SetRegistered(ctx, viewer(ctx), documentID, registered))
}

func (r mutation) SetLegalHold(ctx context.Context, documentID domain.ID, held bool, reason string) (*graph.DocumentPayload, error) {
	return documentPayload(r.s.Documents.SetLegalHold(ctx, viewer(ctx), documentID, held, reason))
}

func (r mutation) RunLifecycle(ctx context.Context) (*domain.LifecyclePayload, error) {
	return r.s.Lifecycle.Run(ctx, viewer(ctx))
}

func (r organization) DocumentTypeRules(ctx context.Context, _ *domain.Organization) ([]*domain.DocumentTypeRules, error) {
	return once(ctx, "rules", r.s.Lifecycle.Rules)
}

func (document) SupersededBy(ctx context.Context, d *domain.Document) (*domain.Document, error) {
	return documentOf(ctx, d, func(d *domain.Document) *domain.ID { return d.SupersededBy })
}

func (document) LegalHoldReason(ctx context.Context, d *domain.Document) (*string, error) {
	return when(viewer(ctx).IsAdministrator(), d.LegalHoldReason), nil
}

func (r version) IsExpired(ctx context.Context, v *domain.Version) (bool, error) {
	return v.ExpiresOn != nil && v.IsExpiredOn(viewer(ctx).Today(r.s.Clock.Now())), nil
}
