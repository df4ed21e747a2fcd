package notify

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/access"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/mail"
	"github.com/countersign-io/countersign/store"
)

// dispatch turns an organization's new events into deliveries.
func (s *Service) dispatch(ctx context.Context, organization domain.ID) (err error) {
	for isBehind := true; isBehind && err == nil; {
		working, cancel := context.WithTimeout(ctx, time.Minute)
		err = s.Store.ChangeAsServer(working, organization, func(tx *store.Tx) (err error) {
			isBehind, err = s.dispatchSome(working, tx)
			return err
		})
		cancel()
	}
	return err
}

func (s *Service) dispatchSome(ctx context.Context, tx *store.Tx) (isBehind bool, err error) {
	const pageSize = 200
	position, err := tx.Org.LockDispatch(ctx)
	if err != nil {
		return false, err
	}
	webhooks, err := tx.Org.Webhooks(ctx)
	if err != nil {
		return false, err
	}
	if len(webhooks) == 0 && s.Mail == nil {
		return false, tx.Org.SkipDispatch(ctx)
	}
	events, err := tx.Org.Events(ctx, position, math.MaxInt64, nil, pageSize)
	if err != nil || len(events) == 0 {
		return false, err
	}
	out := s.outbox(tx)
	for _, e := range events {
		if err := errors.Join(out.addCalls(ctx, e, webhooks), out.addMail(ctx, e)); err != nil {
			return false, err
		}
	}
	return len(events) == pageSize, tx.Org.AdvanceDispatch(ctx, events[len(events)-1].Position+1)
}

func (o *outbox) addCalls(ctx context.Context, e *domain.Event, webhooks []*domain.Webhook) (err error) {
	for _, w := range webhooks {
		if e.Position < w.FirstPosition || len(w.EventTypes) > 0 && !slices.Contains(w.EventTypes, e.Type) {
			continue
		}
		call := domain.Delivery{Lane: w.ID, Recipient: w.URL, EventType: e.Type, EventPosition: &e.Position}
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

// readersOf says which mail follows from an event, and for whom.
func readersOf(ctx context.Context, q *store.Queries, e *domain.Event) (mail.Kind, []domain.ID, error) {
	switch data := e.Details(); {
	case e.Type == domain.SigningRequested || e.Type == domain.SigningSignersChanged || e.Type == domain.SigningStepOpened:
		userIDs, err := q.InviteSigners(ctx, *e.VersionID)
		return mail.SigningRequest, userIDs, err
	case e.Type == domain.SigningDeadlineNear:
		userIDs, err := q.AwaitedSigners(ctx, *e.VersionID, e.OccurredAt)
		return mail.SigningReminder, userIDs, err
	case e.Type == domain.SignatureCaptured && data.Method == string(domain.ManualPaper):
		return mail.PaperReceipt, []domain.ID{*e.Concerns}, nil
	case e.Type == domain.SignatureCaptured:
		return mail.Receipt, []domain.ID{*e.Concerns}, nil
	case e.Type == domain.SigningStatusChanged && data.Status == domain.Signed:
		userIDs, err := q.Participants(ctx, *e.VersionID)
		return mail.Completed, userIDs, err
	case e.Type == domain.ExpiryReminder:
		d, err := q.DocumentRow(ctx, *e.DocumentID)
		if err != nil || !d.IsPersonal {
			return mail.ExpiryReminder, []domain.ID{domain.OrZero(d).CreatedBy}, err
		}
		coordinators, err := q.Coordinators(ctx, d.UnitID, *d.SubjectID)
		return mail.ExpiryReminder, domain.Distinct(append(coordinators, *d.SubjectID)), err
	default:
		return "", nil, nil
	}
}

// mail adds a copy of a delivery for each of the users who has an address and may see the version. It gives those users.
func (o *outbox) mail(ctx context.Context, d domain.Delivery, userIDs []domain.ID) (reached []domain.ID, err error) {
	q := o.tx.Org
	viewers, err := access.InPerson(q.Viewers(ctx, userIDs))
	if err != nil {
		return nil, err
	}
	survey, err := o.service.Gate.Survey(ctx, q, *d.DocumentID, viewers)
	if err != nil {
		return nil, err
	}
	viewers = slices.DeleteFunc(viewers, func(v *domain.Viewer) bool { return !mayRead(survey, v, &d) })
	users, err := q.Users(ctx, domain.Map(viewers, func(v *domain.Viewer) domain.ID { return v.UserID }))
	for _, u := range users {
		if u.Email != nil {
			d.Recipient, d.UserID, reached = *u.Email, &u.ID, append(reached, u.ID)
			err = errors.Join(err, o.add(ctx, d))
		}
	}
	return reached, err
}

// mayRead is asked when a mail is queued, and again when it is sent.
func mayRead(survey *access.Survey, v *domain.Viewer, d *domain.Delivery) bool {
	kind := mail.Kind(*d.MailKind)
	return !survey.Document.Status.IsErased() && survey.VersionRights(v, *d.VersionID, false).View &&
		(kind != mail.SigningRequest && kind != mail.SigningReminder || v.Edits(domain.ResourceSignatures))
}
