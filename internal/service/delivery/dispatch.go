package delivery

import (
	"context"
	"errors"
	"math"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// dispatch turns an organization's new events into deliveries.
func (s *Service) dispatch(ctx context.Context, organization domain.ID) (err error) {
	for isBehind := true; isBehind && err == nil; {
		working, cancel := context.WithTimeout(ctx, time.Minute)
		err = s.Store.WithServerTx(working, organization, func(tx *store.Tx) (err error) {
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

// readersOf says which mail follows from an event, and for whom.
func readersOf(ctx context.Context, q *store.Queries, e *domain.Event) (mailer.Kind, []domain.ID, error) {
	switch data := e.Details(); {
	case e.Type == domain.SigningRequested || e.Type == domain.SigningSignersChanged || e.Type == domain.SigningStepOpened:
		userIDs, err := q.InviteSigners(ctx, *e.VersionID)
		return mailer.SigningRequest, userIDs, err
	case e.Type == domain.SigningDeadlineNear:
		userIDs, err := q.AwaitedSigners(ctx, *e.VersionID, e.OccurredAt)
		return mailer.SigningReminder, userIDs, err
	case e.Type == domain.SignatureCaptured && data.Method == string(domain.ManualPaper):
		return mailer.PaperReceipt, []domain.ID{*e.Concerns}, nil
	case e.Type == domain.SignatureCaptured:
		return mailer.Receipt, []domain.ID{*e.Concerns}, nil
	case e.Type == domain.SigningStatusChanged && data.Status == domain.Signed:
		userIDs, err := q.Participants(ctx, *e.VersionID)
		return mailer.Completed, userIDs, err
	case e.Type == domain.ExpiryReminder:
		d, err := q.DocumentRow(ctx, *e.DocumentID)
		if err != nil || !d.IsPersonal {
			return mailer.ExpiryReminder, []domain.ID{optional.OrZero(d).CreatedBy}, err
		}
		coordinators, err := q.Coordinators(ctx, d.UnitID, *d.SubjectID)
		return mailer.ExpiryReminder, collect.Distinct(append(coordinators, *d.SubjectID)), err
	default:
		return "", nil, nil
	}
}
