package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/people"
)

func (r query) Users(
	ctx context.Context, search, role *string, unitID *domain.ID, includeOutsiders bool, first int, after *string,
) (*domain.UserConnection, error) {
	filter := people.UserFilter{Search: search, Role: role, UnitID: unitID, IncludeOutsiders: includeOutsiders}
	return r.services.People.ListUsers(ctx, viewer(ctx), filter, page(first, after))
}

func (r query) Units(ctx context.Context, search *string, first int, after *string) (*domain.UnitConnection, error) {
	return r.services.People.ListUnits(ctx, viewer(ctx), search, page(first, after))
}

func (r query) Roles(ctx context.Context) ([]*domain.Role, error) {
	return loadOnce(ctx, "roles", r.services.People.Roles)
}

func (r query) Resources(ctx context.Context) ([]*domain.Resource, error) {
	return loadOnce(ctx, "resources", r.services.People.Resources)
}

func (query) HasPermission(ctx context.Context, resource string, level domain.PermissionLevel) (bool, error) {
	held := viewer(ctx).Of(resource)
	isImplied := held == domain.LevelEdit && level == domain.LevelView
	return held == level || isImplied, nil
}

func (r mutation) CreateUser(ctx context.Context, in domain.CreateUserInput) (*graph.UserPayload, error) {
	u, err := r.services.People.CreateUser(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.UserPayload{User: u}, nil
}

func (r mutation) UpdateUser(ctx context.Context, in graph.UpdateUserInput) (*graph.UserPayload, error) {
	u, err := r.services.People.UpdateUser(ctx, viewer(ctx), people.UserUpdate{
		ID:                   in.ID,
		Name:                 change(in.Name),
		Email:                change(in.Email),
		ExternalID:           change(in.ExternalID),
		Role:                 change(in.Role),
		Locale:               change(in.Locale),
		IsActive:             change(in.IsActive),
		EndIssuedCredentials: in.EndIssuedCredentials,
	})
	if err != nil {
		return nil, err
	}
	return &graph.UserPayload{User: u}, nil
}

func (r mutation) CreateUnit(ctx context.Context, in domain.CreateUnitInput) (*graph.UnitPayload, error) {
	u, err := r.services.People.CreateUnit(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.UnitPayload{Unit: u}, nil
}

func (r mutation) UpdateUnit(ctx context.Context, in graph.UpdateUnitInput) (*graph.UnitPayload, error) {
	u, err := r.services.People.UpdateUnit(ctx, viewer(ctx), people.UnitUpdate{
		ID:     in.ID,
		Name:   change(in.Name),
		Share:  change(in.Share),
		EndsOn: change(in.EndsOn),
	})
	if err != nil {
		return nil, err
	}
	return &graph.UnitPayload{Unit: u}, nil
}

func (r mutation) SetUnitMembership(
	ctx context.Context, unitID, userID domain.ID, relation *domain.UnitRelation, signsForUnit *bool,
) (*graph.UnitPayload, error) {
	u, err := r.services.People.SetMembership(ctx, viewer(ctx), unitID, userID, relation, signsForUnit)
	if err != nil {
		return nil, err
	}
	return &graph.UnitPayload{Unit: u}, nil
}

func (r mutation) SetResource(ctx context.Context, key, label string) (*graph.ResourcePayload, error) {
	resource, err := r.services.People.SetResource(ctx, viewer(ctx), key, label)
	if err != nil {
		return nil, err
	}
	return &graph.ResourcePayload{Resource: resource}, nil
}

func (r mutation) SetRole(ctx context.Context, in domain.SetRoleInput) (*graph.RolePayload, error) {
	saved, err := r.services.People.SetRole(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.RolePayload{Role: saved}, nil
}

func (r mutation) SetPermissions(
	ctx context.Context, userID domain.ID, permissions []*domain.PermissionInput,
) (*graph.UserPayload, error) {
	u, err := r.services.People.SetPermissions(ctx, viewer(ctx), userID, derefAll(permissions))
	if err != nil {
		return nil, err
	}
	return &graph.UserPayload{User: u}, nil
}

func (r mutation) ApplyRoleDefaults(
	ctx context.Context, in graph.ApplyRoleDefaultsInput,
) (*domain.ApplyRoleDefaultsPayload, error) {
	return r.services.People.ApplyRoleDefaults(ctx, viewer(ctx), listChange(in.UserIds).Value, in.Overwrite)
}

func (r mutation) ImportRoster(
	ctx context.Context, uploadID domain.ID, dryRun bool, columns []*domain.RosterColumnInput,
) (*domain.ImportRosterPayload, error) {
	return r.services.People.ImportRoster(ctx, viewer(ctx), uploadID, dryRun, derefAll(columns))
}

func userID(u *domain.User) *domain.ID { return &u.ID }

func (user) Email(ctx context.Context, u *domain.User) (*string, error) {
	return onlyIf(viewer(ctx).SeesDetailsOf(u.ID), u.Email), nil
}

func (user) ExternalID(ctx context.Context, u *domain.User) (*string, error) {
	return onlyIf(viewer(ctx).SeesDetailsOf(u.ID), u.ExternalID), nil
}

func (user) Role(ctx context.Context, u *domain.User) (*domain.Role, error) {
	return loadRole(ctx, onlyIf(viewer(ctx).SeesDetailsOf(u.ID), u.RoleKey))
}

func (r user) Memberships(ctx context.Context, u *domain.User) ([]*domain.UnitMembership, error) {
	if !viewer(ctx).SeesDetailsOf(u.ID) {
		return nil, nil
	}

	fetch := grouped(r.services.People.Memberships, func(m *domain.UnitMembership) domain.ID { return m.UserID })
	memberships, err := load(ctx, "memberships", u, userID, fetch)
	if err != nil {
		return nil, err
	}
	return emptyIfNil(memberships), nil
}

func (r user) Permissions(ctx context.Context, u *domain.User) ([]*domain.Permission, error) {
	v := viewer(ctx)
	seesPermissions := u.ID == v.UserID || v.Views(domain.ResourceAdmin)
	if !seesPermissions || v.Link != nil {
		return nil, nil
	}

	levels, err := load(ctx, "levels", u, userID, r.services.People.Levels)
	if err != nil {
		return nil, err
	}
	return listPermissions(ctx, levels)
}

func (role) Defaults(ctx context.Context, r *domain.Role) ([]*domain.Permission, error) {
	return listPermissions(ctx, r.Defaults)
}

// listPermissions has one entry for each resource.
func listPermissions(ctx context.Context, levels domain.Levels) ([]*domain.Permission, error) {
	resources, err := loadOnce(ctx, "resources", servicesOf(ctx).People.Resources)
	if err != nil {
		return nil, err
	}
	return collect.Map(resources, func(r *domain.Resource) *domain.Permission {
		return &domain.Permission{Resource: r, Level: levels.Of(r.Key)}
	}), nil
}

func unitID(u *domain.Unit) *domain.ID { return &u.ID }

func (r unit) Members(
	ctx context.Context, u *domain.Unit, relation *domain.UnitRelation, first int, after *string,
) (*domain.UserConnection, error) {
	type pages = map[domain.ID]*domain.UserConnection

	wanted := optional.OrZero(relation)
	p := page(first, after)
	fetch := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) (pages, error) {
		return r.services.People.Members(ctx, v, ids, wanted, p)
	}
	return load(ctx, pageCache("members", string(wanted), p), u, unitID, fetch)
}

func (unitMembership) Unit(ctx context.Context, m *domain.UnitMembership) (*domain.Unit, error) {
	return loadUnit(ctx, m, func(m *domain.UnitMembership) *domain.ID { return &m.UnitID })
}

func (unitMembership) User(ctx context.Context, m *domain.UnitMembership) (*domain.User, error) {
	return loadUser(ctx, m, func(m *domain.UnitMembership) *domain.ID { return &m.UserID })
}
