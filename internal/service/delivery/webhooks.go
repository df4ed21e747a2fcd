package delivery

import (
	"context"
	"errors"
	"regexp"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// A type that this release does not have is accepted, so that a receiver can be set up before an upgrade.
var eventTypePattern = regexp.MustCompile(`^\w{1,50}(\.\w{1,50}){1,3}$`)

// CreateWebhook adds an endpoint for the events from now on.
func (s *Service) CreateWebhook(ctx context.Context, v *domain.Viewer, url string, eventTypes []string) (*domain.CreateWebhookPayload, error) {
	const mostWebhooks, mostTypes = 100, 200
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	if err := s.Guard.CheckURL(url); err != nil {
		return nil, domain.Invalid("url", "`url` cannot be used: %s.", err)
	}
	if len(eventTypes) > mostTypes || slices.ContainsFunc(eventTypes, func(t string) bool { return !eventTypePattern.MatchString(t) }) {
		return nil, domain.Invalid("eventTypes", "`eventTypes` takes up to %d dotted types, such as signature.captured. The query `eventTypes` lists them.", mostTypes)
	}
	head, err := s.Log.Flush(ctx, v.OrganizationID)
	if err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.CreateWebhookPayload, error) {
		// A dispatcher that has found no webhook must not skip the first events of this one.
		if _, err := tx.Org.LockDispatch(ctx); err != nil {
			return nil, err
		}
		existing, err := tx.Org.Webhooks(ctx)
		if len(existing) >= mostWebhooks {
			return nil, domain.LimitExceeded.Errorf("An organization can have at most %d webhooks.", mostWebhooks)
		}
		w := &domain.Webhook{ID: domain.NewID(tx.Now()), URL: url, EventTypes: append([]string{}, collect.Distinct(eventTypes)...), IsEnabled: true}
		secret := webhook.NewSecret()
		return &domain.CreateWebhookPayload{Webhook: w, Secret: secret}, errors.Join(err,
			tx.Org.CreateWebhook(ctx, w.ID, w.URL, w.EventTypes, s.Master.Wrap(keyring.WebhookSecret, []byte(secret)), head.Size),
			s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.WebhookCreated, Data: domain.EventData{WebhookID: &w.ID}}))
	})
}

// DeleteWebhook removes an endpoint and the calls that wait for it.
func (s *Service) DeleteWebhook(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return err
	}
	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		if _, err := tx.Viewer.Webhook(ctx, id); err != nil {
			return store.IfNoRows(err, domain.Missing("webhook"))
		}
		return errors.Join(tx.Org.DeleteWebhook(ctx, id), s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.WebhookDeleted, Data: domain.EventData{WebhookID: &id}}))
	})
}

// RetryDelivery sends a delivery again now, with a new round of attempts.
func (s *Service) RetryDelivery(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Delivery, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Delivery, error) {
		d, err := tx.Viewer.Delivery(ctx, id)
		if err != nil {
			return nil, store.IfNoRows(err, domain.Missing("delivery"))
		}
		if carriesMail(d.QueueID) && s.Mail == nil {
			return nil, domain.Conflict.Errorf("The server cannot send mail. The operator sets COUNTERSIGN_SMTP_URL.")
		}
		if _, err := tx.Org.Webhook(ctx, d.QueueID); !carriesMail(d.QueueID) && err != nil {
			return nil, store.IfNoRows(err, domain.Conflict.Errorf("The delivery's webhook has been deleted."))
		}
		d.State, d.EarlierAttempts, d.NextAttemptAt = domain.DeliveryPending, d.Attempts, tx.Now()
		s.outbox(tx).lanes[d.QueueID] = true
		return d, errors.Join(tx.Org.EnableWebhook(ctx, d.QueueID), tx.Org.UpdateDelivery(ctx, d),
			s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.DeliveryRetried, Data: domain.EventData{DeliveryID: &id}}))
	})
}

// Webhooks lists the organization's, oldest first.
func (s *Service) Webhooks(ctx context.Context, v *domain.Viewer) ([]*domain.Webhook, error) {
	if err := v.RequireView(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	webhooks, err := s.Store.AsViewer(v).Webhooks(ctx)
	return append([]*domain.Webhook{}, webhooks...), err
}

// Webhook is nil if it is missing or hidden.
func (s *Service) Webhook(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Webhook, error) {
	return store.NilIfNoRows(s.Store.AsViewer(v).Webhook(ctx, id))
}

// Deliveries reads a page of mails and calls, newest first.
func (s *Service) Deliveries(ctx context.Context, v *domain.Viewer, state *domain.DeliveryState, page domain.PageRequest) (*domain.DeliveryConnection, error) {
	after, badPage := page.Start(domain.DeliveryList, domain.Cursor{ID: domain.LastID})
	err := errors.Join(v.RequireView(domain.ResourceAdmin), badPage)
	var deliveries []*domain.Delivery
	switch {
	case err != nil:
		return nil, err
	case state == nil:
		deliveries, err = s.Store.AsViewer(v).ListDeliveries(ctx, after.ID, page.Limit())
	default:
		deliveries, err = s.Store.AsViewer(v).ListDeliveriesIn(ctx, *state, after.ID, page.Limit())
	}
	return domain.NewPage(page, domain.DeliveryList, deliveries, func(d *domain.Delivery) domain.Cursor { return domain.Cursor{ID: d.ID} }, nil), err
}

// Delivery is nil if it is missing or hidden.
func (s *Service) Delivery(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Delivery, error) {
	return store.NilIfNoRows(s.Store.AsViewer(v).Delivery(ctx, id))
}
