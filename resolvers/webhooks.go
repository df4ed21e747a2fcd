package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
)

func (r query) Webhooks(ctx context.Context) ([]*domain.Webhook, error) {
	return r.services.Delivery.Webhooks(ctx, viewer(ctx))
}

func (r query) Deliveries(
	ctx context.Context, state *domain.DeliveryState, first int, after *string,
) (*domain.DeliveryConnection, error) {
	return r.services.Delivery.Deliveries(ctx, viewer(ctx), state, page(first, after))
}

func (r mutation) CreateWebhook(
	ctx context.Context, url string, eventTypes []string,
) (*domain.CreateWebhookPayload, error) {
	return r.services.Delivery.CreateWebhook(ctx, viewer(ctx), url, eventTypes)
}

func (r mutation) DeleteWebhook(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Delivery.DeleteWebhook(ctx, viewer(ctx), id); err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: id}, nil
}

func (r mutation) RetryDelivery(ctx context.Context, id domain.ID) (*graph.DeliveryPayload, error) {
	d, err := r.services.Delivery.RetryDelivery(ctx, viewer(ctx), id)
	if err != nil {
		return nil, err
	}
	return &graph.DeliveryPayload{Delivery: d}, nil
}

func (webhook) CreatedBy(ctx context.Context, w *domain.Webhook) (*domain.User, error) {
	return loadUser(ctx, w, func(w *domain.Webhook) *domain.ID { return w.CreatedBy })
}
