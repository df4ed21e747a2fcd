package delivery

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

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

	var count int
	err := s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		if err := s.checkCanSend(ctx, tx.Org, mailQueue); err != nil {
			return err
		}
		if err := makeMailDue(ctx, tx, includeFailed); err != nil {
			return err
		}
		s.newOutbox(tx).drainAfterCommit(mailQueue)

		var err error
		count, err = tx.Org.CountWaitingMail(ctx)
		if err != nil {
			return fmt.Errorf("count mail: %w", err)
		}
		return s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.MailRetried, Data: domain.EventData{Count: &count}})
	})
	if err != nil {
		return 0, err
	}
	return count, nil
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
