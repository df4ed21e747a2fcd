package delivery

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Deliveries reads a page of mails and calls, newest first.
func (s *Service) Deliveries(
	ctx context.Context, v *domain.Viewer, state *domain.DeliveryState, page domain.PageRequest,
) (*domain.DeliveryConnection, error) {
	if err := v.RequireView(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	after, err := page.Start(domain.DeliveryList, domain.Cursor{ID: domain.LastID})
	if err != nil {
		return nil, err
	}

	q := s.Store.AsViewer(v)
	var deliveries []*domain.Delivery
	if state == nil {
		deliveries, err = q.ListDeliveries(ctx, after.ID, page.Limit())
	} else {
		deliveries, err = q.ListDeliveriesIn(ctx, *state, after.ID, page.Limit())
	}
	if err != nil {
		return nil, fmt.Errorf("list deliveries: %w", err)
	}

	cursorOf := func(d *domain.Delivery) domain.Cursor { return domain.Cursor{ID: d.ID} }
	return domain.NewPage(page, domain.DeliveryList, deliveries, cursorOf, nil), nil
}

// Delivery is nil if it is missing or hidden.
func (s *Service) Delivery(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Delivery, error) {
	d, err := store.NilIfNoRows(s.Store.AsViewer(v).Delivery(ctx, id))
	if err != nil {
		return nil, fmt.Errorf("read delivery: %w", err)
	}
	return d, nil
}

// RetryDelivery sends a delivery again now, with a new round of attempts. That enables its webhook, if it has one.
func (s *Service) RetryDelivery(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Delivery, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Delivery, error) {
		d, err := tx.Viewer.Delivery(ctx, id)
		if store.IsNoRows(err) {
			return nil, domain.Missing("delivery")
		}
		if err != nil {
			return nil, fmt.Errorf("read delivery: %w", err)
		}
		if err := s.checkCanSend(ctx, tx.Org, d.QueueID); err != nil {
			return nil, err
		}

		if err := tx.Org.EnableWebhook(ctx, d.QueueID); err != nil {
			return nil, fmt.Errorf("enable webhook: %w", err)
		}
		d.State = domain.DeliveryPending
		d.EarlierAttempts = d.Attempts
		d.NextAttemptAt = tx.Now()
		if err := tx.Org.UpdateDelivery(ctx, d); err != nil {
			return nil, fmt.Errorf("update delivery: %w", err)
		}
		s.newOutbox(tx).drainAfterCommit(d.QueueID)

		entry := eventlog.Entry{Type: domain.DeliveryRetried, Data: domain.EventData{DeliveryID: &id}}
		if err := s.Log.Record(ctx, tx, entry); err != nil {
			return nil, fmt.Errorf("record %s: %w", entry.Type, err)
		}
		return d, nil
	})
}

// checkCanSend refuses a queue that leads nowhere: mail without a mail server, or a webhook that has been deleted.
func (s *Service) checkCanSend(ctx context.Context, q *store.Queries, queueID domain.ID) error {
	if isMailQueue(queueID) {
		if s.Mail == nil {
			return domain.Conflict.Errorf("The server cannot send mail. The operator sets COUNTERSIGN_SMTP_URL.")
		}
		return nil
	}

	w, err := q.Webhook(ctx, queueID)
	if store.IsNoRows(err) {
		return domain.Conflict.Errorf("The delivery's webhook has been deleted.")
	}
	if err != nil {
		return fmt.Errorf("read webhook: %w", err)
	}
	if w.EndedAt != nil {
		return domain.Conflict.Errorf("The delivery's webhook was ended with its maker's credentials. Create a new one.")
	}
	return nil
}
