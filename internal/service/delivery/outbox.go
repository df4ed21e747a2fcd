package delivery

import (
	"context"
	"errors"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

// outbox adds deliveries in one transaction, and starts each of their lanes once after it.
type outbox struct {
	service *Service
	tx      *store.Tx
	lanes   map[domain.ID]bool
}

func (s *Service) outbox(tx *store.Tx) *outbox {
	o := &outbox{service: s, tx: tx, lanes: map[domain.ID]bool{}}
	tx.AfterCommit(func() {
		for lane := range o.lanes {
			s.sendSoon(tx.OrganizationID, lane)
		}
	})
	return o
}

func (o *outbox) add(ctx context.Context, d domain.Delivery) error {
	d.CreatedAt = o.tx.Now()
	if d.ID = domain.NewID(d.CreatedAt); d.State == "" {
		d.State, o.lanes[d.QueueID] = domain.DeliveryPending, true
	}
	return o.tx.Org.CreateDelivery(ctx, &d)
}

func (o *outbox) addCalls(ctx context.Context, e *domain.Event, webhooks []*domain.Webhook) (err error) {
	for _, w := range webhooks {
		if e.Position < w.FirstPosition || len(w.EventTypes) > 0 && !slices.Contains(w.EventTypes, e.Type) {
			continue
		}
		call := domain.Delivery{QueueID: w.ID, Recipient: w.URL, EventType: e.Type, EventPosition: &e.Position}
		if !w.IsEnabled {
			call.State, call.LastError = domain.DeliveryFailed, new(disabled)
		}
		err = errors.Join(err, o.add(ctx, call))
	}
	return err
}

func (o *outbox) addMail(ctx context.Context, e *domain.Event) error {
	if o.service.Mail == nil || e.VersionID == nil {
		return nil
	}
	kind, userIDs, err := readersOf(ctx, o.tx.Org, e)
	if err != nil || len(userIDs) == 0 {
		return err
	}
	_, err = o.mail(ctx, domain.Delivery{
		EventType: e.Type, EventPosition: &e.Position, MailKind: new(string(kind)), DocumentID: e.DocumentID, VersionID: e.VersionID,
	}, userIDs)
	return err
}

// mail adds a copy of a delivery for each of the users who has an address and may see the version. It gives those users.
func (o *outbox) mail(ctx context.Context, d domain.Delivery, userIDs []domain.ID) (reached []domain.ID, err error) {
	q := o.tx.Org
	viewers, err := authz.AsSignedIn(q.Viewers(ctx, userIDs))
	if err != nil {
		return nil, err
	}
	survey, err := o.service.Authorizer.LoadDocumentAccess(ctx, q, *d.DocumentID, viewers)
	if err != nil {
		return nil, err
	}
	viewers = slices.DeleteFunc(viewers, func(v *domain.Viewer) bool { return !mayRead(survey, v, &d) })
	users, err := q.Users(ctx, collect.Map(viewers, func(v *domain.Viewer) domain.ID { return v.UserID }))
	for _, u := range users {
		if u.Email != nil {
			d.Recipient, d.UserID, reached = *u.Email, &u.ID, append(reached, u.ID)
			err = errors.Join(err, o.add(ctx, d))
		}
	}
	return reached, err
}

// mayRead is asked when a mail is queued, and again when it is sent.
func mayRead(survey *authz.DocumentAccess, v *domain.Viewer, d *domain.Delivery) bool {
	kind := mailer.Kind(*d.MailKind)
	return !survey.Document.Status.IsErased() && survey.VersionRights(v, *d.VersionID, false).View &&
		(kind != mailer.SigningRequest && kind != mailer.SigningReminder || v.Edits(domain.ResourceSignatures))
}
