package people

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// ChooseLocale sets the viewer's own language, which then no longer follows the organization's.
func (s *Service) ChooseLocale(ctx context.Context, v *domain.Viewer, locale string) (*domain.User, error) {
	if err := domain.CleanGivenLocale(&locale); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.User, error) {
		// An import writes whole users back, so it must not run meanwhile.
		if err := tx.Org.LockPeople(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		u, err := tx.Org.User(ctx, "", v.UserID)
		if err != nil {
			return nil, fmt.Errorf("read user: %w", err)
		}
		if u.HasChosenLocale && u.Locale == locale {
			return u, nil
		}

		u.Locale = locale
		u.HasChosenLocale = true
		if err := tx.Org.ChooseLocale(ctx, locale, u.ID); err != nil {
			return nil, fmt.Errorf("save locale: %w", err)
		}
		event := domain.EventData{UserID: &u.ID, Changed: []string{"locale"}, Role: u.RoleKey, IsActive: &u.IsActive}
		return u, s.recordEvent(ctx, tx, domain.UserUpdated, event)
	})
}
