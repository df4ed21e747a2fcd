package people

import (
	"context"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// UserFilter narrows a list of users.
type UserFilter struct {
	Search, Role *string
	UnitID       *domain.ID
}

func userCursor(u *domain.User) domain.Cursor { return domain.Cursor{ID: u.ID, Key: u.SortName} }

func foldSearch(search *string) string {
	return fulltext.Fold(strings.TrimSpace(optional.OrZero(search)))
}

// ListUsers reads a page of users, by name. A search looks in names and addresses, and for a whole external id.
func (s *Service) ListUsers(ctx context.Context, v *domain.Viewer, filter UserFilter, page domain.PageRequest) (*domain.UserConnection, error) {
	if err := v.RequireView(domain.ResourcePeople); err != nil {
		return nil, err
	}
	after, err := page.Start(domain.UserList, domain.Cursor{})
	if err != nil {
		return nil, err
	}
	q, search := s.Store.AsViewer(v), foldSearch(filter.Search)
	users, err := q.ListUsers(ctx, store.ListUsersParams{
		AfterName: after.Key, AfterID: after.ID, Search: search, Role: filter.Role, UnitID: filter.UnitID, Size: page.Limit(),
	})
	return domain.NewPage(page, domain.UserList, users, userCursor,
		func(ctx context.Context) (int, error) { return q.CountUsers(ctx, search, filter.Role, filter.UnitID) }), err
}

// ListUnits reads a page of units, by name.
func (s *Service) ListUnits(ctx context.Context, v *domain.Viewer, search *string, page domain.PageRequest) (*domain.UnitConnection, error) {
	if err := v.RequireView(domain.ResourcePeople); err != nil {
		return nil, err
	}
	after, err := page.Start(domain.UnitList, domain.Cursor{})
	if err != nil {
		return nil, err
	}
	q, folded := s.Store.AsViewer(v), foldSearch(search)
	units, err := q.ListUnits(ctx, after.Key, after.ID, folded, page.Limit())
	return domain.NewPage(page, domain.UnitList, units, func(u *domain.Unit) domain.Cursor { return domain.Cursor{ID: u.ID, Key: u.SortName} },
		func(ctx context.Context) (int, error) { return q.CountUnits(ctx, folded) }), err
}

// Members reads one page of each unit's members, by name. An empty relation means both. Without VIEW on people there are no pages.
func (s *Service) Members(ctx context.Context, v *domain.Viewer, unitIDs []domain.ID, relation domain.UnitRelation, page domain.PageRequest) (map[domain.ID]*domain.UserConnection, error) {
	after, err := page.Start(domain.UserList, domain.Cursor{})
	if err != nil || !v.Views(domain.ResourcePeople) {
		return nil, err
	}
	q := s.Store.AsViewer(v)
	rows, err := q.Members(ctx, string(relation), after.Key, after.ID, page.Limit(), unitIDs)
	members := map[domain.ID][]*domain.User{}
	for _, row := range rows {
		members[row.UnitID] = append(members[row.UnitID], &row.User)
	}
	return domain.NewPages(page, domain.UserList, unitIDs, members, userCursor,
		func(ctx context.Context) (map[domain.ID]int, error) {
			return store.Totals(q.CountMembers(ctx, unitIDs, string(relation)))
		}), err
}

// Users reads users that something visible points to.
func (s *Service) Users(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.User, error) {
	return s.Store.AsViewer(v).Users(ctx, ids)
}

// Units reads units that something visible points to.
func (s *Service) Units(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Unit, error) {
	return s.Store.AsViewer(v).Units(ctx, ids)
}

// Memberships reads those of the users whose details the viewer may see.
func (s *Service) Memberships(ctx context.Context, v *domain.Viewer, userIDs []domain.ID) ([]*domain.UnitMembership, error) {
	return s.Store.AsViewer(v).Memberships(ctx, userIDs)
}

// User is nil unless the viewer could reach the user by fields.
func (s *Service) User(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.User, error) {
	u, err := collect.First(s.Users(ctx, v, []domain.ID{id}))
	if u == nil || v.SeesDetailsOf(id) {
		return u, err
	}
	if isReachable, err := s.Store.AsViewer(v).IsUserReferenced(ctx, id); !isReachable {
		return nil, err
	}
	return u, nil
}

// Unit is nil unless the viewer could reach the unit by fields.
func (s *Service) Unit(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Unit, error) {
	u, err := collect.First(s.Units(ctx, v, []domain.ID{id}))
	if u == nil || v.Views(domain.ResourcePeople) {
		return u, err
	}
	if isReachable, err := s.Store.AsViewer(v).IsUnitReferenced(ctx, id); !isReachable {
		return nil, err
	}
	return u, nil
}
