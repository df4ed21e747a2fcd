package lifecycle

import (
	"context"
	"errors"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// RulesUpdate is the argument of updateDocumentTypeRules.
type RulesUpdate struct {
	Type                      domain.DocumentType
	ReminderDays              domain.Change[[]int]
	ReminderNote, ConsentText domain.Change[string]
	RetentionDays             domain.Change[int]
	FileLimits                domain.Change[domain.FileLimits]
}

func placeOf(kind domain.DocumentType) int {
	return slices.IndexFunc(domain.DefaultRules, func(r domain.DocumentTypeRules) bool { return r.Type == kind })
}

// Rules lists the organization's, in the order of the types.
func (s *Service) Rules(ctx context.Context, v *domain.Viewer) ([]*domain.DocumentTypeRules, error) {
	rules, err := s.Store.AsViewer(v).AllRules(ctx)
	slices.SortFunc(rules, func(a, b *domain.DocumentTypeRules) int { return placeOf(a.Type) - placeOf(b.Type) })
	return rules, err
}

// UpdateRules changes the rules for a type, also for the documents that exist.
func (s *Service) UpdateRules(ctx context.Context, v *domain.Viewer, in RulesUpdate) (*domain.Organization, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Organization, error) {
		if err := tx.Org.LockPeople(ctx); err != nil {
			return nil, err
		}
		rules, err := tx.Org.Rules(ctx, in.Type)
		if err != nil {
			return nil, err
		}
		if err := in.apply(rules); err != nil {
			return nil, err
		}
		changed := domain.Changed(map[string]bool{
			"reminderDays": !in.ReminderDays.IsSet, "reminderNote": !in.ReminderNote.IsSet, "consentText": !in.ConsentText.IsSet,
			"retentionDays": !in.RetentionDays.IsSet, "fileLimits": !in.FileLimits.IsSet,
		})
		err = errors.Join(tx.Org.SaveRules(ctx, rules),
			s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.RulesUpdated, Data: domain.EventData{DocumentType: in.Type, Changed: changed}}))
		if in.ReminderDays.IsSet {
			err = errors.Join(err, tx.Org.RenewNotices(ctx, v.Today(tx.Now()), in.Type))
		}
		if in.RetentionDays.IsSet {
			err = errors.Join(err, tx.Org.ScheduleErasures(ctx, nil))
		}
		if err != nil {
			return nil, err
		}
		return tx.Org.Organization(ctx)
	})
}

func (in RulesUpdate) apply(r *domain.DocumentTypeRules) error {
	const mostReminders, earliestReminder, shortestRetention, longestRetention = 20, 3650, 7, 90
	in.ReminderDays.Reset(&r.ReminderDays)
	in.ReminderNote.Apply(&r.ReminderNote)
	in.ConsentText.Apply(&r.ConsentText)
	in.RetentionDays.Apply(&r.RetentionDays)
	r.ReminderDays = collect.Distinct(r.ReminderDays)
	slices.SortFunc(r.ReminderDays, func(a, b int) int { return b - a })
	switch {
	case len(r.ReminderDays) > mostReminders || slices.ContainsFunc(r.ReminderDays, func(days int) bool { return days < 0 || days > earliestReminder }):
		return domain.Invalid("reminderDays", "`reminderDays` takes at most %d numbers, each from 0 to %d.", mostReminders, earliestReminder)
	case r.RetentionDays != nil && !r.Type.IsPersonal():
		return domain.Invalid("retentionDays", "Retention erases only personal documents.")
	case r.RetentionDays != nil && (*r.RetentionDays < shortestRetention || *r.RetentionDays > longestRetention):
		return domain.Invalid("retentionDays", "`retentionDays` must be from %d to %d.", shortestRetention, longestRetention)
	}
	return errors.Join(domain.CheckLength("reminderNote", r.ReminderNote, domain.MaxDescription),
		domain.CheckLength("consentText", r.ConsentText, domain.MaxConsentText),
		r.FileLimits.Update("fileLimits", in.FileLimits, domain.DefaultRules[placeOf(r.Type)].FileLimits))
}
