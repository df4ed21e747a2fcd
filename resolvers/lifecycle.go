package resolvers

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/lifecycle"
)

func (r query) Dashboard(ctx context.Context) (*domain.Dashboard, error) {
	return r.services.Lifecycle.Dashboard(ctx, viewer(ctx))
}

func (r mutation) UpdateDocumentTypeRules(
	ctx context.Context, in graph.UpdateDocumentTypeRulesInput,
) (*graph.OrganizationPayload, error) {
	o, err := r.services.Lifecycle.UpdateRules(ctx, viewer(ctx), lifecycle.RulesUpdate{
		Type:          in.Type,
		ReminderDays:  listChange(in.ReminderDays),
		ReminderNote:  change(in.ReminderNote),
		ConsentText:   change(in.ConsentText),
		RetentionDays: change(in.RetentionDays),
		FileLimits:    change(in.FileLimits),
	})
	if err != nil {
		return nil, err
	}
	return &graph.OrganizationPayload{Organization: o}, nil
}

func (r mutation) SetRegistered(
	ctx context.Context, documentID domain.ID, registered bool,
) (*graph.DocumentPayload, error) {
	d, err := r.services.Documents.SetRegistered(ctx, viewer(ctx), documentID, registered)
	if err != nil {
		return nil, err
	}
	return &graph.DocumentPayload{Document: d}, nil
}

func (r mutation) SetLegalHold(
	ctx context.Context, documentID domain.ID, held bool, reason string,
) (*graph.DocumentPayload, error) {
	d, err := r.services.Documents.SetLegalHold(ctx, viewer(ctx), documentID, held, reason)
	if err != nil {
		return nil, err
	}
	return &graph.DocumentPayload{Document: d}, nil
}

func (r mutation) RunLifecycle(ctx context.Context) (*domain.LifecyclePayload, error) {
	return r.services.Lifecycle.Run(ctx, viewer(ctx))
}

func (r organization) DocumentTypeRules(
	ctx context.Context, _ *domain.Organization,
) ([]*domain.DocumentTypeRules, error) {
	return loadOnce(ctx, "rules", r.services.Lifecycle.Rules)
}

func (document) SupersededBy(ctx context.Context, d *domain.Document) (*domain.Document, error) {
	return loadDocument(ctx, d, func(d *domain.Document) *domain.ID { return d.SupersededBy })
}

func (document) LegalHoldReason(ctx context.Context, d *domain.Document) (*string, error) {
	return onlyIf(viewer(ctx).IsAdministrator(), d.LegalHoldReason), nil
}

func (r version) IsExpired(ctx context.Context, v *domain.Version) (bool, error) {
	return v.ExpiresOn != nil && v.IsExpiredOn(viewer(ctx).Today(r.services.Clock.Now())), nil
}

func (r document) KeptUntil(ctx context.Context, d *domain.Document) (*time.Time, error) {
	idIfManaged := func(d *domain.Document) *domain.ID { return onlyIf(d.Rights.Manage, &d.ID) }
	return load(ctx, "kept until", d, idIfManaged, r.services.Documents.KeptUntil)
}

func (r consent) loadWording(ctx context.Context, c *domain.Consent) (*domain.ConsentWording, error) {
	fetch := indexed(r.services.Documents.Consents, func(w *domain.ConsentWording) domain.ID { return w.DocumentID })
	documentsWithConsent := func(d *domain.Document) []domain.ID {
		if d.ConsentTextHash == nil {
			return nil
		}
		return []domain.ID{d.ID}
	}
	return loadKey(ctx, "consents", c.DocumentID, documentsWithConsent, fetch)
}

func (r consent) Wording(ctx context.Context, c *domain.Consent) (*string, error) {
	recorded, err := r.loadWording(ctx, c)
	if err != nil {
		return nil, err
	}
	return optional.OrZero(recorded).Wording, nil
}

func (r consent) MatchesWording(ctx context.Context, c *domain.Consent) (*bool, error) {
	recorded, err := r.loadWording(ctx, c)
	if err != nil {
		return nil, err
	}
	if recorded == nil {
		return nil, nil //nolint:nilnil // Release 1 did not record it.
	}
	return &recorded.MatchesWording, nil
}
