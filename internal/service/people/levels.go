package people

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// SetResource creates or relabels a resource.
func (s *Service) SetResource(ctx context.Context, v *domain.Viewer, key, label string) (*domain.Resource, error) {
	return change(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Resource, error) {
		if err := errors.Join(domain.CheckKey(key), domain.CleanName("label", &label)); err != nil {
			return nil, err
		}
		isBuiltIn := slices.ContainsFunc(domain.BuiltInResources, func(r domain.Resource) bool { return r.Key == key })
		return &domain.Resource{Key: key, Label: label, IsBuiltIn: isBuiltIn},
			errors.Join(tx.Org.SetResource(ctx, key, label, isBuiltIn), s.record(ctx, tx, domain.ResourceSet, domain.EventData{Resource: key}))
	})
}

// SetRole creates or changes a role. Its users' levels stay as they are.
func (s *Service) SetRole(ctx context.Context, v *domain.Viewer, in domain.SetRoleInput) (*domain.Role, error) {
	return change(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Role, error) {
		if err := errors.Join(domain.CheckKey(in.Key), domain.CleanName("name", &in.Name)); err != nil {
			return nil, err
		}
		role, err := store.NilIfNoRows(tx.Org.Role(ctx, in.Key))
		if err != nil {
			return nil, err
		}
		isReranked := role != nil && role.Rank != in.Rank
		if role == nil {
			role = &domain.Role{Key: in.Key, ID: domain.NewID(tx.Now()), RankID: domain.NewID(tx.Now()), Defaults: domain.Levels{}}
		}
		role.Name, role.Rank = in.Name, in.Rank
		named, err := setLevels(ctx, tx, "defaults", role.Defaults, in.Defaults)
		if err != nil {
			return nil, err
		}
		err = errors.Join(tx.Org.SaveRole(ctx, role), s.record(ctx, tx, domain.RoleSet, domain.EventData{Role: &role.Key, Levels: named}))
		if err != nil || !isReranked {
			return role, err
		}
		return role, s.Signing.SyncAllUsers(ctx, tx)
	})
}

// setLevels changes levels, and gives those that were named, with BLOCK among them.
func setLevels(ctx context.Context, tx *store.Tx, field string, levels domain.Levels, permissions []domain.PermissionInput) (domain.Levels, error) {
	resources, err := tx.Org.Resources(ctx)
	if err != nil {
		return nil, err
	}
	known, named := collect.Index(resources, func(r *domain.Resource) string { return r.Key }), domain.Levels{}
	for _, p := range permissions {
		if known[p.Resource] == nil {
			return nil, domain.Invalid(field, "The organization has no resource %q. `resources` lists them.", domain.Sanitize(p.Resource, 100))
		}
		if earlier, ok := named[p.Resource]; ok && earlier != p.Level {
			return nil, domain.Invalid(field, "`%s` is given two different levels.", p.Resource)
		}
		named[p.Resource] = p.Level
		levels.Set(p.Resource, p.Level)
	}
	return named, nil
}

// SetPermissions changes some of a user's levels together.
func (s *Service) SetPermissions(ctx context.Context, v *domain.Viewer, userID domain.ID, permissions []domain.PermissionInput) (*domain.User, error) {
	return change(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.User, error) {
		u, err := tx.Org.User(ctx, "userId", userID)
		if err != nil {
			return nil, err
		}
		current, err := collect.First(tx.Org.UserLevels(ctx, []domain.ID{userID}))
		if err != nil {
			return nil, err
		}
		named, err := setLevels(ctx, tx, "permissions", current.Levels, permissions)
		if err != nil || len(named) == 0 {
			return u, err
		}
		if !u.IsActive && len(current.Levels) > 0 {
			return nil, domain.Invalid("userId", "An inactive user is blocked on everything. Make them active first.")
		}
		return u, errors.Join(tx.Org.SetLevels(ctx, current.Levels, named, userID),
			s.record(ctx, tx, domain.PermissionsSet, domain.EventData{UserID: &userID, Levels: named}), mustStayAdministered(ctx, tx))
	})
}

// ApplyRoleDefaults fills the levels of some users, or with nil of all, from their roles. It is one statement.
func (s *Service) ApplyRoleDefaults(ctx context.Context, v *domain.Viewer, userIDs *[]domain.ID, overwrite bool) (*domain.ApplyRoleDefaultsPayload, error) {
	return change(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.ApplyRoleDefaultsPayload, error) {
		named := collect.Distinct(optional.OrZero(userIDs))
		if err := tx.Org.UseCustomPlans(ctx); err != nil {
			return nil, err
		}
		counts, err := tx.Org.ApplyRoleDefaults(ctx, overwrite, userIDs == nil, named)
		switch {
		case err != nil:
			return nil, err
		case counts.Users < len(named):
			return nil, domain.Missing("user").At("userIds")
		case counts.Complete != counts.Users:
			return nil, errors.New("a user has no row of levels")
		}
		return &domain.ApplyRoleDefaultsPayload{Users: counts.Users, Changed: counts.Changed},
			errors.Join(s.record(ctx, tx, domain.PermissionsDefaultsApplied, domain.EventData{Count: &counts.Changed}), mustStayAdministered(ctx, tx))
	})
}

// Resources lists the built-in resources in their usual order, then the organization's own by key.
func (s *Service) Resources(ctx context.Context, v *domain.Viewer) ([]*domain.Resource, error) {
	resources, err := s.Store.AsViewer(v).Resources(ctx)
	place := func(r *domain.Resource) uint {
		return uint(slices.IndexFunc(domain.BuiltInResources, func(builtIn domain.Resource) bool { return builtIn.Key == r.Key }))
	}
	slices.SortStableFunc(resources, func(a, b *domain.Resource) int { return cmp.Compare(place(a), place(b)) })
	return resources, err
}

// Roles lists the organization's, highest rank first.
func (s *Service) Roles(ctx context.Context, v *domain.Viewer) ([]*domain.Role, error) {
	return s.Store.AsViewer(v).Roles(ctx)
}

// Levels reads those of the users whose levels the viewer may see.
func (s *Service) Levels(ctx context.Context, v *domain.Viewer, userIDs []domain.ID) (map[domain.ID]domain.Levels, error) {
	rows, err := s.Store.AsViewer(v).UserLevels(ctx, userIDs)
	levels := make(map[domain.ID]domain.Levels, len(rows))
	for _, row := range rows {
		levels[row.UserID] = row.Levels
	}
	return levels, err
}
