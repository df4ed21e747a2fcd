package delivery

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const minReminderInterval = 24 * time.Hour

// RemindSigners mails those who can sign now and have not, each at most once in 24 hours. It counts them.
func (s *Service) RemindSigners(ctx context.Context, v *domain.Viewer, versionID domain.ID) (int, error) {
	state, err := s.Signing.OpenRequest(ctx, v, versionID)
	if err != nil {
		return 0, err
	}
	now := s.Store.Clock.Now()
	if s.Mail == nil || !canBeSigned(state, v.Today(now)) {
		return 0, nil
	}

	count, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*int, error) {
		count, err := s.queueReminders(ctx, tx, state.Version.Document, versionID, now)
		return &count, err
	})
	if err != nil {
		return 0, err
	}
	return *count, nil
}

func (s *Service) queueReminders(
	ctx context.Context, tx *store.Tx, d *domain.Document, versionID domain.ID, now time.Time,
) (int, error) {
	// The dispatcher's lock serializes these calls. The document's would keep everyone from signing meanwhile.
	if _, err := tx.Org.LockDispatch(ctx); err != nil {
		return 0, fmt.Errorf("lock dispatch position: %w", err)
	}
	awaited, err := tx.Org.AwaitedSigners(ctx, versionID, now.Add(-minReminderInterval))
	if err != nil {
		return 0, fmt.Errorf("list awaited signers: %w", err)
	}

	reminder := domain.Delivery{
		QueueID:    mailQueue,
		EventType:  domain.SigningReminded,
		MailKind:   new(string(mailer.SigningReminder)),
		DocumentID: &d.ID,
		VersionID:  &versionID,
	}
	mailed, err := s.newOutbox(tx).addMailTo(ctx, reminder, awaited)
	if err != nil {
		return 0, err
	}
	count := len(mailed)
	if count == 0 {
		return 0, nil
	}

	if err := tx.Org.RemindSigners(ctx, now, versionID, mailed); err != nil {
		return 0, fmt.Errorf("mark signers as reminded: %w", err)
	}
	entry := eventlog.Entry{
		Type:      domain.SigningReminded,
		Document:  d,
		VersionID: &versionID,
		Data:      domain.EventData{Count: &count},
	}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return 0, fmt.Errorf("record %s: %w", entry.Type, err)
	}
	return count, nil
}
