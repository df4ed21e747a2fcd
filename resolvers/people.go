package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/people"
)

func (r query) Users(ctx context.Context, search, role *string, unitID *domain.ID, first int, after *string) (*domain.UserConnection, error) {
	return r.s.People.ListUsers(ctx, viewer(ctx), people.UserFilter{Search: search, Role: role, UnitID: unitID}, page(first, after))
}

func (r query) Units(ctx context.Context, search *string, first int, after *string) (*domain.UnitConnection, error) {
	return r.s.People.ListUnits(ctx, viewer(ctx), search, page(first, after))
}

func (r query) Roles(ctx context.Context) ([]*domain.Role, error) {
	return once(ctx, "roles", r.s.People.Roles)
}

func (r query) Resources(ctx context.Context) ([]*domain.Resource, error) {
	return once(ctx, "resources", r.s.People.Resources)
}

func (query) HasPermission(ctx context.Context, resource string, level domain.PermissionLevel) (bool, error) {
	has := viewer(ctx).Of(resource)
	return has == level || has == domain.LevelEdit && level == domain.LevelView, nil
}

func userPayload(u *domain.User, err error) (*graph.UserPayload, error) {
	return &graph.UserPayload{User: u}, err
}

func unitPayload(u *domain.Unit, err error) (*graph.UnitPayload, error) {
	return &graph.UnitPayload{Unit: u}, err
}

func (r mutation) CreateUser(ctx context.Context, in domain.CreateUserInput) (*graph.UserPayload, error) {
	return userPayload(r.s.People.CreateUser(ctx, viewer(ctx), in))
}

func (r mutation) UpdateUser(ctx context.Context, in graph.UpdateUserInput) (*graph.UserPayload, error) {
	return userPayload(r.s.People.UpdateUser(ctx, viewer(ctx), people.UserUpdate{
		ID: in.ID, Name: change(in.Name), Email: change(in.Email), ExternalID: change(in.ExternalID), Role: change(in.Role),
		Locale: change(in.Locale), IsActive: change(in.IsActive),
	}))
}

func (r mutation) CreateUnit(ctx context.Context, in domain.CreateUnitInput) (*graph.UnitPayload, error) {
	return unitPayload(r.s.People.CreateUnit(ctx, viewer(ctx), in))
}

func (r mutation) UpdateUnit(ctx context.Context, in graph.UpdateUnitInput) (*graph.UnitPayload, error) {
	return unitPayload(r.s.People.UpdateUnit(ctx, viewer(ctx), people.UnitUpdate{
		ID: in.ID, Name: change(in.Name), Share: change(in.Share), EndsOn: change(in.EndsOn),
	}))
}

func (r mutation) SetUnitMembership(ctx context.Context, unitID, userID domain.ID, relation *domain.UnitRelation) (*graph.UnitPayload, error) {
	return unitPayload(r.s.People.SetMembership(ctx, viewer(ctx), unitID, userID, relation))
}

func (r mutation) SetResource(ctx context.Context, key, label string) (*graph.ResourcePayload, error) {
	resource, err := r.s.People.SetResource(ctx, viewer(ctx), key, label)
	return &graph.ResourcePayload{Resource: resource}, err
}

func (r mutation) SetRole(ctx context.Context, in domain.SetRoleInput) (*graph.RolePayload, error) {
	set, err := r.s.People.SetRole(ctx, viewer(ctx), in)
	return &graph.RolePayload{Role: set}, err
}

func (r mutation) SetPermissions(ctx context.Context, userID domain.ID, permissions []*domain.PermissionInput) (*graph.UserPayload, error) {
	return userPayload(r.s.People.SetPermissions(ctx, viewer(ctx), userID, values(permissions)))
}

func (r mutation) ApplyRoleDefaults(ctx context.Context, in graph.ApplyRoleDefaultsInput) (*domain.ApplyRoleDefaultsPayload, error) {
	return r.s.People.ApplyRoleDefaults(ctx, viewer(ctx), listChange(in.UserIds).Value, in.Overwrite)
}

func (r mutation) ImportRoster(ctx context.Context, uploadID domain.ID, dryRun bool) (*domain.ImportRosterPayload, error) {
	return r.s.People.ImportRoster(ctx, viewer(ctx), uploadID, dryRun)
}

func userID(u *domain.User) *domain.ID { return &u.ID }

func (user) Email(ctx context.Context, u *domain.User) (*string, error) {
	return when(viewer(ctx).SeesDetailsOf(u.ID), u.Email), nil
}

func (user) ExternalID(ctx context.Context, u *domain.User) (*string, error) {
	return when(viewer(ctx).SeesDetailsOf(u.ID), u.ExternalID), nil
}

func (user) Role(ctx context.Context, u *domain.User) (*domain.Role, error) {
	return roleOf(ctx, when(viewer(ctx).SeesDetailsOf(u.ID), u.RoleKey))
}

func (r user) Memberships(ctx context.Context, u *domain.User) ([]*domain.UnitMembership, error) {
	if !viewer(ctx).SeesDetailsOf(u.ID) {
		return nil, nil
	}
	memberships, err := load(ctx, "memberships", u, userID, grouped(r.s.People.Memberships, func(m *domain.UnitMembership) domain.ID { return m.UserID }))
	return append([]*domain.UnitMembership{}, memberships...), err
}

func (r user) Permissions(ctx context.Context, u *domain.User) ([]*domain.Permission, error) {
	if v := viewer(ctx); u.ID != v.UserID && !v.Views(domain.ResourceAdmin) {
		return nil, nil
	}
	levels, err := load(ctx, "levels", u, userID, r.s.People.Levels)
	if err != nil {
		return nil, err
	}
	return r.s.permissions(ctx, levels)
}

func (r role) Defaults(ctx context.Context, of *domain.Role) ([]*domain.Permission, error) {
	return r.s.permissions(ctx, of.Defaults)
}

// permissions has one entry for each resource.
func (s *Services) permissions(ctx context.Context, levels domain.Levels) ([]*domain.Permission, error) {
	resources, err := once(ctx, "resources", s.People.Resources)
	return collect.Map(resources, func(r *domain.Resource) *domain.Permission {
		return &domain.Permission{Resource: r, Level: levels.Of(r.Key)}
	}), err
}

func (r unit) Members(ctx context.Context, u *domain.Unit, relation *domain.UnitRelation, first int, after *string) (*domain.UserConnection, error) {
	wanted, p := optional.OrZero(relation), page(first, after)
	return load(ctx, nameOfPage("members", string(wanted), p), u, func(u *domain.Unit) *domain.ID { return &u.ID },
		func(ctx context.Context, v *domain.Viewer, ids []domain.ID) (map[domain.ID]*domain.UserConnection, error) {
			return r.s.People.Members(ctx, v, ids, wanted, p)
		})
}

func (unitMembership) Unit(ctx context.Context, m *domain.UnitMembership) (*domain.Unit, error) {
	return unitOf(ctx, m, func(m *domain.UnitMembership) *domain.ID { return &m.UnitID })
}

func (unitMembership) User(ctx context.Context, m *domain.UnitMembership) (*domain.User, error) {
	return userOf(ctx, m, func(m *domain.UnitMembership) *domain.ID { return &m.UserID })
}
