package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// QueueEvent leaves an event for the sequencer.
func (q *Queries) QueueEvent(ctx context.Context, e *domain.Event, digest, seal []byte) error {
	return q.queueEvent(ctx, queueEventParams{
		e.ID, e.Type, e.OccurredAt, e.ActorID, e.DocumentID, e.VersionID, e.Data, e.Audience, e.Concerns, e.Resource, e.IsPersonal,
		e.HidesActor, e.Progress, e.Salt, digest, seal,
	})
}

// CreateDelivery stores a delivery that is due at once.
func (q *Queries) CreateDelivery(ctx context.Context, d *domain.Delivery) error {
	return q.createDelivery(ctx, createDeliveryParams{
		d.ID, d.QueueID, d.Recipient, d.EventType, d.EventPosition, d.MailKind, d.UserID, d.DocumentID, d.VersionID, d.State, d.LastError, d.CreatedAt,
	})
}

// UpdateDelivery stores how an attempt went.
func (q *Queries) UpdateDelivery(ctx context.Context, d *domain.Delivery) error {
	return q.updateDelivery(ctx, updateDeliveryParams{d.ID, d.Recipient, d.State, d.Attempts, d.EarlierAttempts, d.LastError, d.NextAttemptAt})
}
