package delivery

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// outbox adds deliveries in one transaction, and starts each of their queues once after it.
type outbox struct {
	service *Service
	tx      *store.Tx
	queues  map[domain.ID]bool
}

func (s *Service) newOutbox(tx *store.Tx) *outbox {
	o := &outbox{service: s, tx: tx, queues: map[domain.ID]bool{}}
	tx.AfterCommit(func() {
		for queueID := range o.queues {
			s.enqueueDrain(tx.OrganizationID, queueID)
		}
	})
	return o
}

func (o *outbox) drainAfterCommit(queueID domain.ID) { o.queues[queueID] = true }

// add stores a delivery. Unless it comes with a state, it is pending and will be sent.
func (o *outbox) add(ctx context.Context, d domain.Delivery) error {
	d.CreatedAt = o.tx.Now()
	d.ID = cmp.Or(d.ID, domain.NewID(d.CreatedAt))
	if d.State == "" {
		d.State = domain.DeliveryPending
		o.drainAfterCommit(d.QueueID)
	}
	if err := o.tx.Org.CreateDelivery(ctx, &d); err != nil {
		return fmt.Errorf("create delivery: %w", err)
	}
	return nil
}

// addWebhookCalls adds a call for each webhook that wants the event. That of a disabled webhook has failed at once.
func (o *outbox) addWebhookCalls(ctx context.Context, e *domain.Event, webhooks []*domain.Webhook) error {
	for _, w := range webhooks {
		if w.EndedAt != nil || !wantsEvent(w, e) {
			continue
		}
		call := domain.Delivery{QueueID: w.ID, Recipient: w.URL, EventType: e.Type, EventPosition: &e.Position}
		if e.Type == domain.WebhookTested {
			call.ID = *e.Details().DeliveryID
		} else if !w.IsEnabled {
			call.State = domain.DeliveryFailed
			call.LastError = new(webhookDisabledMessage)
		}
		if err := o.add(ctx, call); err != nil {
			return err
		}
	}
	return nil
}

func wantsEvent(w *domain.Webhook, e *domain.Event) bool {
	if e.Position < w.FirstPosition {
		return false
	}
	if e.Type == domain.WebhookTested {
		return w.ID.Is(e.Details().WebhookID)
	}
	return len(w.EventTypes) == 0 || slices.Contains(w.EventTypes, e.Type)
}

// addEventMail adds the mail that follows from an event, if any does.
func (o *outbox) addEventMail(ctx context.Context, e *domain.Event) error {
	if o.service.Mail == nil {
		return nil
	}
	if err := o.addVoteMail(ctx, e); err != nil {
		return err
	}
	if e.VersionID == nil {
		return o.addAccountMail(ctx, e)
	}
	if e.Type == domain.SigningRequested && e.Details().AreasDropped {
		if err := o.addVersionMail(ctx, e, mailer.AreasDropped); err != nil {
			return err
		}
	}
	kind, sendsMail := mailKindFor(e)
	if !sendsMail {
		return nil
	}
	if kind == mailer.Completed {
		request, err := collect.First(o.tx.Org.Requests(ctx, []domain.ID{*e.VersionID}))
		if err != nil {
			return fmt.Errorf("read request: %w", err)
		}
		if request != nil && request.IsVote {
			return nil
		}
		if err := o.addCopyMail(ctx, e); err != nil {
			return err
		}
	}
	return o.addVersionMail(ctx, e, kind)
}

// eventMail is a mail that follows from an event, with no recipient yet.
func eventMail(e *domain.Event, kind mailer.Kind) domain.Delivery {
	return domain.Delivery{
		QueueID:       mailQueue,
		EventType:     e.Type,
		EventPosition: &e.Position,
		MailKind:      new(string(kind)),
		DocumentID:    e.DocumentID,
		VersionID:     e.VersionID,
	}
}

func (o *outbox) addVersionMail(ctx context.Context, e *domain.Event, kind mailer.Kind) error {
	userIDs, err := o.service.mailRecipients(ctx, o.tx.Org, kind, e)
	if err != nil {
		return fmt.Errorf("list recipients of %s: %w", kind, err)
	}
	if len(userIDs) == 0 {
		return nil
	}

	mail := eventMail(e, kind)
	mail.QueueID, err = queueFor(ctx, o.tx.Org, e)
	if err != nil {
		return err
	}
	if _, err := o.addMailTo(ctx, mail, userIDs); err != nil {
		return err
	}
	if kind == mailer.SigningRequest {
		return o.inviteHolders(ctx, e, userIDs)
	}
	return nil
}

// addMailTo adds a copy of a delivery for each of the users who has an address and may see the version.
// It gives those users.
func (o *outbox) addMailTo(ctx context.Context, d domain.Delivery, userIDs []domain.ID) ([]domain.ID, error) {
	allowed, err := o.service.allowedRecipients(ctx, o.tx.Org, &d, userIDs)
	if err != nil {
		return nil, err
	}
	users, err := o.tx.Org.Users(ctx, collect.Map(allowed, func(v *domain.Viewer) domain.ID { return v.UserID }))
	if err != nil {
		return nil, fmt.Errorf("read recipients: %w", err)
	}

	document, err := o.tx.Org.DocumentRow(ctx, *d.DocumentID)
	if err != nil {
		return nil, fmt.Errorf("read document: %w", err)
	}

	var mailed []domain.ID
	for _, u := range users {
		if u.Email == nil {
			continue
		}
		mail := d
		mail.Recipient = *u.Email
		mail.UserID = &u.ID
		if err := o.applyQuota(ctx, &mail, document); err != nil {
			return nil, err
		}
		if err := o.add(ctx, mail); err != nil {
			return nil, err
		}
		if mail.State != domain.DeliveryFailed {
			mailed = append(mailed, u.ID)
		}
	}
	return mailed, nil
}
