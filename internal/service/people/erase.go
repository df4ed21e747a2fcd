package people

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/store"
)

// EraseAccount leaves of a user an id that can do nothing, for signatures and events to point to. The caller holds the
// lock on people, and has checked the right.
func (s *Service) EraseAccount(ctx context.Context, tx *store.Tx, u *domain.User) error {
	administrators, err := tx.Org.Administrators(ctx)
	if err != nil {
		return fmt.Errorf("list administrators: %w", err)
	}
	if err := clearAccount(ctx, tx, u); err != nil {
		return err
	}
	if err := s.Passkeys.End(ctx, tx, []domain.ID{u.ID}, passkeys.Deactivated); err != nil {
		return err
	}
	if err := checkAdministrators(ctx, tx); err != nil {
		return err
	}
	unitIDs, err := leaveUnits(ctx, tx, u.ID)
	if err != nil {
		return err
	}

	event := domain.EventData{UserID: &u.ID, Cause: "RETENTION"}
	if tx.Actor != nil {
		event.Cause = causeAdministrator
	}
	if err := s.recordEvent(ctx, tx, domain.UserErased, event); err != nil {
		return err
	}
	if err := s.Signing.SyncUser(ctx, tx, u.ID, unitIDs...); err != nil {
		return fmt.Errorf("sync signers: %w", err)
	}
	return s.followAdministrators(ctx, tx, administrators)
}

// clearAccount is no change of address, of which the old one would be told.
func clearAccount(ctx context.Context, tx *store.Tx, u *domain.User) error {
	now := tx.Now()
	u.Name = domain.ErasedName
	u.Email = nil
	u.ExternalID = nil
	u.RoleKey = nil
	u.Locale = domain.DefaultLocale
	u.IsActive = false
	u.ErasedAt = &now
	if err := tx.Org.SaveUsers(ctx, u); err != nil {
		return fmt.Errorf("save user: %w", err)
	}

	userIDs := []domain.ID{u.ID}
	if err := tx.Org.ResetLevels(ctx, userIDs); err != nil {
		return fmt.Errorf("reset levels: %w", err)
	}
	if err := tx.Org.EndSessions(ctx, now, userIDs, nil); err != nil {
		return fmt.Errorf("end tokens: %w", err)
	}
	if err := tx.Org.EndSigningLinks(ctx, now, userIDs); err != nil {
		return fmt.Errorf("end signing links: %w", err)
	}
	if err := tx.Org.MarkUserErased(ctx, now, u.ID); err != nil {
		return fmt.Errorf("mark user as erased: %w", err)
	}
	return nil
}

// leaveUnits gives those that the user was in.
func leaveUnits(ctx context.Context, tx *store.Tx, userID domain.ID) ([]domain.ID, error) {
	memberships, err := tx.Org.Memberships(ctx, []domain.ID{userID})
	if err != nil {
		return nil, fmt.Errorf("read memberships: %w", err)
	}
	var unitIDs []domain.ID
	for _, m := range memberships {
		if err := saveMembership(ctx, tx, m.UnitID, userID, nil); err != nil {
			return nil, err
		}
		unitIDs = append(unitIDs, m.UnitID)
	}
	return unitIDs, nil
}
