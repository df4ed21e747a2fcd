package delivery

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// pauseDelays are the waits after each refusal of the sender in a row. The last repeats, since a daily limit takes a
// day to pass and a wrong setting takes an operator.
var pauseDelays = []time.Duration{time.Minute, 5 * time.Minute, 15 * time.Minute, 30 * time.Minute, time.Hour}

// pauseMail holds back the organization's queue of mail. Sign-in links are still tried, since they cannot wait.
func (s *Service) pauseMail(ctx context.Context, organization domain.ID, reason string) error {
	return s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		refusals, err := tx.Org.CountMailRefusal(ctx, tx.Now(), domain.Sanitize(reason, domain.MaxDescription))
		if err != nil {
			return fmt.Errorf("count refusal: %w", err)
		}
		delay := pauseDelays[min(refusals, len(pauseDelays))-1]
		if err := tx.Org.ExtendMailPause(ctx, tx.Now().Add(delay)); err != nil {
			return fmt.Errorf("pause mail: %w", err)
		}
		if refusals > 1 {
			return nil
		}
		return s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.MailPaused})
	})
}

// resumeMail ends the pause, if there is one, once the mail server has accepted a mail.
func (s *Service) resumeMail(ctx context.Context, organization domain.ID) error {
	isPaused, err := s.Store.InOrganization(organization).IsMailPaused(ctx)
	if err != nil {
		return fmt.Errorf("look for a pause: %w", err)
	}
	if !isPaused {
		return nil
	}

	return s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		ended, err := tx.Org.EndMailPause(ctx)
		if err != nil {
			return fmt.Errorf("end pause: %w", err)
		}
		if len(ended) == 0 {
			return nil // Another node came first.
		}
		s.newOutbox(tx).drainAfterCommit(mailQueue)
		return s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.MailResumed})
	})
}

// senderRefused pauses mail, and gives the outcome of the attempt that met the refusal.
func (s *Service) senderRefused(ctx context.Context, d *domain.Delivery, refusal error) error {
	if err := s.pauseMail(ctx, d.OrganizationID, refusal.Error()); err != nil {
		return err
	}
	if d.QueueID == signInQueue {
		return &attemptError{message: refusal.Error(), backoff: signInBackoff}
	}
	return &attemptError{message: refusal.Error(), waitsForPause: true}
}

// sendMailAndResume never turns a mail that was accepted into a failure, which would send it twice.
func (s *Service) sendMailAndResume(ctx context.Context, d *domain.Delivery) error {
	if err := s.sendMail(ctx, d); err != nil {
		return err
	}
	if err := s.resumeMail(ctx, d.OrganizationID); err != nil {
		s.Logger.Warn("mail stays paused until the next is accepted", "error", err)
	}
	return nil
}

// MailPause is nil while mail is being sent.
func (s *Service) MailPause(ctx context.Context, v *domain.Viewer) (*domain.MailPause, error) {
	if err := v.RequireView(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	row, err := store.NilIfNoRows(s.Store.AsViewer(v).MailPause(ctx))
	if err != nil {
		return nil, fmt.Errorf("read pause: %w", err)
	}
	return (*domain.MailPause)(row), nil
}

// RetryMail ends a pause, makes all the mail that waits due, and counts it.
func (s *Service) RetryMail(ctx context.Context, v *domain.Viewer, includeFailed bool) (int, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return 0, err
	}

	count, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*int, error) {
		if err := s.checkCanSend(ctx, tx.Org, mailQueue); err != nil {
			return nil, err
		}
		if err := makeMailDue(ctx, tx, includeFailed); err != nil {
			return nil, err
		}
		s.newOutbox(tx).drainAfterCommit(mailQueue)

		count, err := tx.Org.CountWaitingMail(ctx)
		if err != nil {
			return nil, fmt.Errorf("count mail: %w", err)
		}
		return &count,
			s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.MailRetried, Data: domain.EventData{Count: &count}})
	})
	if err != nil {
		return 0, err
	}
	return *count, nil
}

func makeMailDue(ctx context.Context, tx *store.Tx, includeFailed bool) error {
	if _, err := tx.Org.EndMailPause(ctx); err != nil {
		return fmt.Errorf("end pause: %w", err)
	}
	if err := tx.Org.HastenMail(ctx, tx.Now(), tx.Now().Add(leaseDuration)); err != nil {
		return fmt.Errorf("bring mail forward: %w", err)
	}
	if !includeFailed {
		return nil
	}
	if err := tx.Org.RetryFailedMail(ctx, tx.Now()); err != nil {
		return fmt.Errorf("retry failed mail: %w", err)
	}
	return nil
}
