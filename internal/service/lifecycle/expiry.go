package lifecycle

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// noticeOutcome is what a run did about a version's date of expiry.
type noticeOutcome int

const (
	nothingDue noticeOutcome = iota
	reminded
	expired
)

// sendDueNotices logs the reminders and expiries that are due. It goes on after a failure, unless that is an outage.
func (s *Service) sendDueNotices(
	ctx context.Context, organization domain.ID, today domain.Date, summary *domain.LifecyclePayload,
) error {
	due, err := s.Store.InOrganization(organization).DueNotices(ctx, today)
	if err != nil {
		return fmt.Errorf("list due notices: %w", err)
	}

	var failures []error
	for _, versionID := range due {
		var outcome noticeOutcome
		err := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
			var err error
			outcome, err = s.sendNotice(ctx, tx, versionID, today)
			return err
		})
		switch {
		case domain.CodeOf(err) == domain.Unavailable:
			return err
		case err != nil:
			failures = append(failures, fmt.Errorf("send notice for version %s: %w", versionID, err))
		case outcome == reminded:
			summary.RemindersSent++
		case outcome == expired:
			summary.Expired++
		}
	}
	return errors.Join(failures...)
}

// sendNotice decides under the version's lock what is due, since another run may have been there first.
func (s *Service) sendNotice(
	ctx context.Context, tx *store.Tx, versionID domain.ID, today domain.Date,
) (noticeOutcome, error) {
	if err := tx.Org.LockPeopleShared(ctx); err != nil {
		return nothingDue, fmt.Errorf("lock people: %w", err)
	}
	locked, err := tx.LockVersionSigning(ctx, versionID, domain.ID{})
	if err != nil {
		return nothingDue, fmt.Errorf("lock version: %w", err)
	}

	version := locked.Version
	if !isDue(version.NoticeDueOn, today) {
		return nothingDue, nil
	}
	if !version.IsExpiredOn(today) {
		return s.remind(ctx, tx, version, today)
	}
	if err := s.expire(ctx, tx, version); err != nil {
		return nothingDue, err
	}
	return expired, nil
}

// expire logs a version's expiry, after which it has no more notices.
func (s *Service) expire(ctx context.Context, tx *store.Tx, version *domain.Version) error {
	if err := tx.Org.SetNotice(ctx, version.ID, nil, version.RemindedWithin, version.LastReminderAt); err != nil {
		return fmt.Errorf("clear next notice: %w", err)
	}
	if err := s.Log.Record(ctx, tx, noticeEntry(domain.ExpiryExpired, version)); err != nil {
		return err
	}
	if err := s.Signing.Expire(ctx, tx, version.ID); err != nil {
		return fmt.Errorf("expire signing: %w", err)
	}
	return nil
}

// remind logs a reminder if one is due, and schedules the version's next notice either way.
func (s *Service) remind(
	ctx context.Context, tx *store.Tx, version *domain.Version, today domain.Date,
) (noticeOutcome, error) {
	rules, err := tx.Org.Rules(ctx, version.Document.Type)
	if err != nil {
		return nothingDue, fmt.Errorf("read document type rules: %w", err)
	}

	outcome := nothingDue
	daysLeft := today.DaysUntil(*version.ExpiresOn)
	threshold, isReminderDue := rules.DueReminder(daysLeft, version.RemindedWithin)
	if isReminderDue && isInUse(version) {
		version.RemindedWithin = &threshold
		version.LastReminderAt = new(tx.Now())

		entry := noticeEntry(domain.ExpiryReminder, version)
		entry.Data.DaysLeft = &daysLeft
		if err := s.Log.Record(ctx, tx, entry); err != nil {
			return nothingDue, err
		}
		outcome = reminded
	}

	next := rules.NextNotice(*version.ExpiresOn, today)
	if err := tx.Org.SetNotice(ctx, version.ID, &next, version.RemindedWithin, version.LastReminderAt); err != nil {
		return nothingDue, fmt.Errorf("schedule next notice: %w", err)
	}
	return outcome, nil
}

// isInUse says whether a version is still worth a reminder.
func isInUse(version *domain.Version) bool {
	d := version.Document
	return d.Status == domain.Active && d.SupersededBy == nil && version.SigningStatus != domain.Revoked
}

func noticeEntry(eventType string, version *domain.Version) eventlog.Entry {
	return eventlog.Entry{
		Type:      eventType,
		Document:  version.Document,
		VersionID: &version.ID,
		Data:      domain.EventData{DocumentType: version.Document.Type, ExpiresOn: version.ExpiresOn},
	}
}
