package people

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Levels reads those of the users whose levels the viewer may see.
func (s *Service) Levels(
	ctx context.Context, v *domain.Viewer, userIDs []domain.ID,
) (map[domain.ID]domain.Levels, error) {
	rows, err := s.Store.AsViewer(v).UserLevels(ctx, userIDs)
	if err != nil {
		return nil, fmt.Errorf("read levels: %w", err)
	}

	levels := make(map[domain.ID]domain.Levels, len(rows))
	for _, row := range rows {
		levels[row.UserID] = row.Levels
	}
	return levels, nil
}

// SetPermissions changes some of a user's levels together.
func (s *Service) SetPermissions(
	ctx context.Context, v *domain.Viewer, userID domain.ID, permissions []domain.PermissionInput,
) (*domain.User, error) {
	return withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.User, error) {
		u, err := tx.Org.User(ctx, "userId", userID)
		if err != nil {
			return nil, fmt.Errorf("read user: %w", err)
		}
		if err := u.CheckIsMember("userId"); err != nil {
			return nil, err
		}
		row, err := collect.First(tx.Org.UserLevels(ctx, []domain.ID{userID}))
		if err != nil {
			return nil, fmt.Errorf("read levels: %w", err)
		}

		levels := row.Levels
		given, err := applyPermissions(ctx, tx, "permissions", levels, permissions)
		if err != nil {
			return nil, err
		}
		if len(given) == 0 {
			return u, nil
		}
		if !u.IsActive && len(levels) > 0 {
			return nil, domain.Invalid("userId", "An inactive user is blocked on everything. Make them active first.")
		}

		if err := tx.Org.SetLevels(ctx, levels, given, userID); err != nil {
			return nil, fmt.Errorf("save levels: %w", err)
		}
		event := domain.EventData{UserID: &userID, Levels: given}
		if err := s.recordEvent(ctx, tx, domain.PermissionsSet, event); err != nil {
			return nil, err
		}
		if err := checkAdministrators(ctx, tx); err != nil {
			return nil, err
		}
		return u, nil
	})
}

// applyPermissions checks the permissions of an input field, and changes levels in place. It returns the levels that
// were given, with BLOCK among them.
func applyPermissions(
	ctx context.Context, tx *store.Tx, field string, levels domain.Levels, permissions []domain.PermissionInput,
) (domain.Levels, error) {
	resources, err := tx.Org.Resources(ctx)
	if err != nil {
		return nil, fmt.Errorf("read resources: %w", err)
	}
	known := collect.Index(resources, func(r *domain.Resource) string { return r.Key })

	given := domain.Levels{}
	for _, p := range permissions {
		if known[p.Resource] == nil {
			return nil, domain.Invalid(field, "The organization has no resource %q. `resources` lists them.",
				domain.Sanitize(p.Resource, maxQuotedLength))
		}
		if earlier, ok := given[p.Resource]; ok && earlier != p.Level {
			return nil, domain.Invalid(field, "`%s` is given two different levels.", p.Resource)
		}
		given[p.Resource] = p.Level
		levels.Set(p.Resource, p.Level)
	}
	return given, nil
}

// ApplyRoleDefaults fills the levels of some users, or with nil of all, from their roles. It is one statement.
func (s *Service) ApplyRoleDefaults(
	ctx context.Context, v *domain.Viewer, userIDs *[]domain.ID, overwrite bool,
) (*domain.ApplyRoleDefaultsPayload, error) {
	return withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.ApplyRoleDefaultsPayload, error) {
		isEveryone := userIDs == nil
		ids := collect.Distinct(optional.OrZero(userIDs))

		if err := tx.Org.UseCustomPlans(ctx); err != nil {
			return nil, fmt.Errorf("use custom plans: %w", err)
		}
		counts, err := tx.Org.ApplyRoleDefaults(ctx, overwrite, isEveryone, ids)
		if err != nil {
			return nil, fmt.Errorf("apply role defaults: %w", err)
		}
		if counts.Users < len(ids) {
			return nil, domain.Missing("user").At("userIds")
		}
		if counts.Complete != counts.Users {
			return nil, errors.New("a user has no row of levels")
		}

		event := domain.EventData{Count: &counts.Changed}
		if err := s.recordEvent(ctx, tx, domain.PermissionsDefaultsApplied, event); err != nil {
			return nil, err
		}
		if err := checkAdministrators(ctx, tx); err != nil {
			return nil, err
		}
		return &domain.ApplyRoleDefaultsPayload{Users: counts.Users, Changed: counts.Changed}, nil
	})
}
