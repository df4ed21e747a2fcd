package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/delivery"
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

func (r mutation) UpdateWebhook(
	ctx context.Context, id domain.ID, url *string, eventTypes []string, isEnabled *bool,
) (*graph.WebhookPayload, error) {
	change := delivery.WebhookChange{URL: url, EventTypes: eventTypes, IsEnabled: isEnabled}
	w, err := r.services.Delivery.UpdateWebhook(ctx, viewer(ctx), id, change)
	if err != nil {
		return nil, err
	}
	return &graph.WebhookPayload{Webhook: w}, nil
}

func (r mutation) RotateWebhookSecret(ctx context.Context, id domain.ID) (*domain.CreateWebhookPayload, error) {
	return r.services.Delivery.RotateWebhookSecret(ctx, viewer(ctx), id)
}

func (r mutation) TestWebhook(ctx context.Context, id domain.ID) (*graph.DeliveryPayload, error) {
	d, err := r.services.Delivery.TestWebhook(ctx, viewer(ctx), id)
	if err != nil {
		return nil, err
	}
	return &graph.DeliveryPayload{Delivery: d}, nil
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
