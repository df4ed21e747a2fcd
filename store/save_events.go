package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// QueueEvent leaves an event for the sequencer.
func (q *Queries) QueueEvent(ctx context.Context, e *domain.Event, digest, seal []byte) error {
	return q.queueEvent(ctx, queueEventParams{
		ID:         e.ID,
		Type:       e.Type,
		OccurredAt: e.OccurredAt,
		ActorID:    e.ActorID,
		DocumentID: e.DocumentID,
		VersionID:  e.VersionID,
		Data:       e.Data,
		Audience:   e.Audience,
		Concerns:   e.Concerns,
		Resource:   e.Resource,
		IsPersonal: e.IsPersonal,
		HidesActor: e.HidesActor,
		Progress:   e.Progress,
		Salt:       e.Salt,
		Digest:     digest,
		Seal:       seal,
	})
}

// CreateDelivery stores a delivery that is due at once.
func (q *Queries) CreateDelivery(ctx context.Context, d *domain.Delivery) error {
	return q.createDelivery(ctx, createDeliveryParams{
		ID:              d.ID,
		QueueID:         d.QueueID,
		Recipient:       d.Recipient,
		EventType:       d.EventType,
		EventPosition:   d.EventPosition,
		MailKind:        d.MailKind,
		UserID:          d.UserID,
		DocumentID:      d.DocumentID,
		VersionID:       d.VersionID,
		State:           d.State,
		LastError:       d.LastError,
		CreatedAt:       d.CreatedAt,
		AddressChangeID: d.AddressChangeID,
	})
}

// UpdateDelivery stores how an attempt went.
func (q *Queries) UpdateDelivery(ctx context.Context, d *domain.Delivery) error {
	return q.updateDelivery(ctx, updateDeliveryParams{
		ID:              d.ID,
		Recipient:       d.Recipient,
		State:           d.State,
		Attempts:        d.Attempts,
		EarlierAttempts: d.EarlierAttempts,
		LastError:       d.LastError,
		NextAttemptAt:   d.NextAttemptAt,
	})
}
