package lifecycle

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	maxReminders     = 20
	maxReminderDays  = 3650
	minRetentionDays = 7
	maxRetentionDays = 90
	// A form has no copy of a document in it, and some laws have it kept for years.
	minFormRetentionDays = 1
	maxFormRetentionDays = 3650
)

// RulesUpdate is the argument of updateDocumentTypeRules.
type RulesUpdate struct {
	Type          domain.DocumentType
	ReminderDays  domain.Change[[]int]
	ReminderNote  domain.Change[string]
	ConsentText   domain.Change[string]
	RetentionDays domain.Change[int]
	FileLimits    domain.Change[domain.FileLimits]
}

// Rules lists the organization's rules, in the order of the document types.
func (s *Service) Rules(ctx context.Context, v *domain.Viewer) ([]*domain.DocumentTypeRules, error) {
	rules, err := s.Store.AsViewer(v).AllRules(ctx)
	if err != nil {
		return nil, fmt.Errorf("read document type rules: %w", err)
	}
	slices.SortFunc(rules, func(a, b *domain.DocumentTypeRules) int { return typeIndex(a.Type) - typeIndex(b.Type) })
	return rules, nil
}

// typeIndex is the index of a document type in domain.DefaultRules.
func typeIndex(kind domain.DocumentType) int {
	return slices.IndexFunc(domain.DefaultRules, func(r domain.DocumentTypeRules) bool { return r.Type == kind })
}

// UpdateRules changes the rules for a type, also for the documents that exist.
func (s *Service) UpdateRules(ctx context.Context, v *domain.Viewer, in RulesUpdate) (*domain.Organization, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Organization, error) {
		if err := tx.Org.LockPeople(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		rules, err := tx.Org.Rules(ctx, in.Type)
		if err != nil {
			return nil, fmt.Errorf("read document type rules: %w", err)
		}
		if err := in.apply(rules); err != nil {
			return nil, err
		}

		if err := tx.Org.SaveRules(ctx, rules); err != nil {
			return nil, fmt.Errorf("save document type rules: %w", err)
		}
		data := domain.EventData{DocumentType: in.Type, Changed: in.changedFields()}
		if err := s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.RulesUpdated, Data: data}); err != nil {
			return nil, err
		}
		if err := reschedule(ctx, tx, in); err != nil {
			return nil, err
		}

		organization, err := tx.Org.Organization(ctx)
		if err != nil {
			return nil, fmt.Errorf("read organization: %w", err)
		}
		return organization, nil
	})
}

// reschedule brings the due days of existing documents into line with changed rules.
func reschedule(ctx context.Context, tx *store.Tx, in RulesUpdate) error {
	if in.ReminderDays.IsSet {
		if err := tx.Org.RenewNotices(ctx, tx.Actor.Today(tx.Now()), in.Type); err != nil {
			return fmt.Errorf("reschedule reminders: %w", err)
		}
	}
	if in.RetentionDays.IsSet {
		if err := tx.Org.ScheduleErasures(ctx, nil); err != nil {
			return fmt.Errorf("reschedule erasures: %w", err)
		}
	}
	return nil
}

func (in RulesUpdate) changedFields() []string {
	isUnchanged := map[string]bool{
		"reminderDays":  !in.ReminderDays.IsSet,
		"reminderNote":  !in.ReminderNote.IsSet,
		"consentText":   !in.ConsentText.IsSet,
		"retentionDays": !in.RetentionDays.IsSet,
		"fileLimits":    !in.FileLimits.IsSet,
	}
	return domain.FieldsThatDiffer(isUnchanged)
}

// apply changes the rules in memory, and checks them.
func (in RulesUpdate) apply(r *domain.DocumentTypeRules) error {
	in.ReminderDays.Reset(&r.ReminderDays)
	in.ReminderNote.Apply(&r.ReminderNote)
	in.ConsentText.Apply(&r.ConsentText)
	in.RetentionDays.Apply(&r.RetentionDays)
	r.ReminderDays = collect.Distinct(r.ReminderDays)
	slices.SortFunc(r.ReminderDays, func(a, b int) int { return b - a })

	defaults := domain.DefaultRules[typeIndex(r.Type)]
	limitsErr := r.FileLimits.Update("fileLimits", in.FileLimits, defaults.FileLimits)
	return errors.Join(
		checkReminderDays(r.ReminderDays),
		checkRetention(r),
		domain.CheckLength("reminderNote", r.ReminderNote, domain.MaxDescription),
		domain.CheckLength("consentText", r.ConsentText, domain.MaxConsentText),
		limitsErr,
	)
}

func checkReminderDays(reminderDays []int) error {
	isOutOfRange := func(days int) bool { return days < 0 || days > maxReminderDays }
	if len(reminderDays) > maxReminders || slices.ContainsFunc(reminderDays, isOutOfRange) {
		return domain.Invalid("reminderDays",
			"`reminderDays` takes at most %d numbers, each from 0 to %d.", maxReminders, maxReminderDays)
	}
	return nil
}

func checkRetention(r *domain.DocumentTypeRules) error {
	least := minRetentionDays
	most := maxRetentionDays
	if r.Type == domain.Form {
		least = minFormRetentionDays
		most = maxFormRetentionDays
	}

	switch {
	case r.RetentionDays == nil:
		return nil
	case !r.Type.IsPersonal():
		return domain.Invalid("retentionDays", "Retention erases only personal documents.")
	case *r.RetentionDays < least || *r.RetentionDays > most:
		return domain.Invalid("retentionDays", "`retentionDays` must be from %d to %d.", least, most)
	default:
		return nil
	}
}
