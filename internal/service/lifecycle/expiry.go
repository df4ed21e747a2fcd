package lifecycle

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// notice logs the reminders and expiries that are due.
func (s *Service) notice(ctx context.Context, organization domain.ID, today domain.Date, summary *domain.LifecyclePayload) error {
	due, err := s.Store.InOrganization(organization).DueNotices(ctx, today)
	for _, versionID := range due {
		var logged string
		failure := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) (err error) {
			logged, err = s.noticeVersion(ctx, tx, versionID, today)
			return err
		})
		switch {
		case domain.CodeOf(failure) == domain.Unavailable:
			return failure
		case failure != nil:
			err = errors.Join(err, failure)
		case logged == domain.ExpiryReminder:
			summary.RemindersSent++
		case logged == domain.ExpiryExpired:
			summary.Expired++
		}
	}
	return err
}

// noticeVersion gives the type of the event that it logged, if any.
func (s *Service) noticeVersion(ctx context.Context, tx *store.Tx, versionID domain.ID, today domain.Date) (string, error) {
	if err := tx.Org.LockPeopleShared(ctx); err != nil {
		return "", err
	}
	sheet, err := tx.LockVersionSigning(ctx, versionID, domain.ID{})
	if err != nil || sheet.Version.NoticeDueOn == nil || *sheet.Version.NoticeDueOn > today {
		return "", err
	}
	v, d := sheet.Version, sheet.Version.Document
	entry := eventlog.Entry{Document: d, VersionID: &v.ID, Data: domain.EventData{DocumentType: d.Type, ExpiresOn: v.ExpiresOn}}
	if v.IsExpiredOn(today) {
		entry.Type = domain.ExpiryExpired
		return entry.Type, errors.Join(tx.Org.SetNotice(ctx, v.ID, nil, v.RemindedWithin, v.LastReminderAt),
			s.Log.Record(ctx, tx, entry), s.Signing.Expire(ctx, tx, v.ID))
	}
	rules, err := tx.Org.Rules(ctx, d.Type)
	if err != nil {
		return "", err
	}
	daysLeft := today.DaysUntil(*v.ExpiresOn)
	threshold, isDue := rules.DueReminder(daysLeft, v.RemindedWithin)
	if isDue && d.Status == domain.Active && d.SupersededBy == nil && v.SigningStatus != domain.Revoked {
		entry.Type, entry.Data.DaysLeft = domain.ExpiryReminder, &daysLeft
		v.RemindedWithin, v.LastReminderAt = &threshold, new(tx.Now())
		err = s.Log.Record(ctx, tx, entry)
	}
	return entry.Type, errors.Join(err, tx.Org.SetNotice(ctx, v.ID, new(rules.NextNotice(*v.ExpiresOn, today)), v.RemindedWithin, v.LastReminderAt))
}
