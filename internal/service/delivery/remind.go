package delivery

import (
	"context"
	"errors"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// RemindSigners mails those who can sign now and have not, each at most once in 24 hours. It counts them.
func (s *Service) RemindSigners(ctx context.Context, v *domain.Viewer, versionID domain.ID) (count int, err error) {
	sheet, err := s.Signing.OpenRequest(ctx, v, versionID)
	now := s.Store.Clock.Now()
	if err != nil || s.Mail == nil || !canBeSigned(sheet, v.Today(now)) {
		return 0, err
	}
	// Calls take turns by the dispatcher's lock. The document's would keep everyone from signing meanwhile.
	err = s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		if _, err := tx.Org.LockDispatch(ctx); err != nil {
			return err
		}
		awaited, err := tx.Org.AwaitedSigners(ctx, versionID, now.Add(-24*time.Hour))
		if err != nil {
			return err
		}
		d := sheet.Version.Document
		reached, err := s.outbox(tx).mail(ctx, domain.Delivery{
			EventType: domain.SigningReminded, MailKind: new(string(mailer.SigningReminder)), DocumentID: &d.ID, VersionID: &versionID,
		}, awaited)
		if count = len(reached); err != nil || count == 0 {
			return err
		}
		return errors.Join(tx.Org.RemindSigners(ctx, now, versionID, reached),
			s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.SigningReminded, Document: d, VersionID: &versionID, Data: domain.EventData{Count: &count}}))
	})
	return count, err
}
