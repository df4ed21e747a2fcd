package delivery

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const (
	// leaseDuration outlasts any one attempt. A delivery whose node crashed is sent again after it.
	leaseDuration = time.Minute
	// saveTimeout is for storing the outcome of an attempt.
	saveTimeout = 5 * time.Second
)

// Drain sends what is due in one queue, in order.
func (s *Service) Drain(ctx context.Context, organization, queueID domain.ID) error {
	send := s.callWebhook
	if isMailQueue(queueID) {
		if s.Mail == nil {
			return nil
		}
		send = s.sendMailAndResume
	}

	q := s.Store.InOrganization(organization)
	for {
		now := s.Store.Clock.Now()
		d, err := q.ClaimDelivery(ctx, now.Add(leaseDuration), queueID, now)
		if store.IsNoRows(err) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("claim delivery: %w", err)
		}

		sendErr := send(ctx, d)
		if sendErr != nil && ctx.Err() != nil {
			// The attempt was interrupted, and does not count.
			releaseErr := s.releaseLease(ctx, d)
			return errors.Join(context.Canceled, releaseErr)
		}
		if err := s.saveOutcome(ctx, d, sendErr); err != nil {
			return err
		}
	}
}

// saveContext lets a write finish even if the server is stopping.
func saveContext(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), saveTimeout)
}

// releaseLease makes a claimed delivery due again at once.
func (s *Service) releaseLease(ctx context.Context, d *domain.Delivery) error {
	ctx, cancel := saveContext(ctx)
	defer cancel()

	d.NextAttemptAt = s.Store.Clock.Now()
	if err := s.Store.InOrganization(d.OrganizationID).UpdateDelivery(ctx, d); err != nil {
		return fmt.Errorf("release delivery: %w", err)
	}
	return nil
}

// saveOutcome stores how an attempt went.
func (s *Service) saveOutcome(ctx context.Context, d *domain.Delivery, sendErr error) error {
	ctx, cancel := saveContext(ctx)
	defer cancel()
	q := s.Store.InOrganization(d.OrganizationID)

	if errors.Is(sendErr, errObsolete) {
		if err := q.DeleteDelivery(ctx, d.ID); err != nil {
			return fmt.Errorf("delete obsolete delivery: %w", err)
		}
		return nil
	}

	switch {
	case sendErr == nil:
		d.State = domain.DeliveryDelivered
		d.Attempts++
	case errors.Is(sendErr, ErrOutsiderLimit):
		s.postponeToTomorrow(d)
	default:
		s.retryOrFail(d, sendErr)
		d.Attempts++
	}

	isSentInvitation := sendErr == nil && mailer.Kind(optional.OrZero(d.MailKind)).AsksToSign()
	return s.Store.WithServerTx(ctx, d.OrganizationID, func(tx *store.Tx) error {
		if err := tx.Org.UpdateDelivery(ctx, d); err != nil {
			return fmt.Errorf("update delivery: %w", err)
		}
		if !isSentInvitation {
			return nil
		}
		return s.markSent(ctx, tx, d)
	})
}

// retryOrFail notes the error in d, and sets its next attempt if it has one left.
func (s *Service) retryOrFail(d *domain.Delivery, sendErr error) {
	failure, ok := errors.AsType[*attemptError](sendErr)
	if !ok {
		s.Logger.Warn("a delivery could not be prepared", "delivery", d.ID, "error", sendErr)
		failure = &attemptError{message: "The server could not prepare it. Its log says why.", backoff: longBackoff}
	}

	d.LastError = new(domain.Sanitize(failure.message, domain.MaxName))
	switch {
	case failure.waitsForPause:
		// The attempt is not held against it, and another mail is tried next, in case this one is the cause after all.
		d.EarlierAttempts++
		d.NextAttemptAt = s.Store.Clock.Now()
	case failure.canRetry(d):
		d.NextAttemptAt = s.Store.Clock.Now().Add(failure.retryDelay(d))
	default:
		d.State = domain.DeliveryFailed
	}
}
