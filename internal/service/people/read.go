package people

import (
	"context"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// UserFilter narrows a list of users.
type UserFilter struct {
	Search           *string
	Role             *string
	UnitID           *domain.ID
	IncludeOutsiders bool
}

func userCursor(u *domain.User) domain.Cursor { return domain.Cursor{ID: u.ID, Key: u.SortName} }

func unitCursor(u *domain.Unit) domain.Cursor { return domain.Cursor{ID: u.ID, Key: u.SortName} }

func foldSearch(search *string) string {
	return fulltext.Fold(strings.TrimSpace(optional.OrZero(search)))
}

// ListUsers reads a page of users, by name. A search looks in names and addresses, and for a whole external id.
func (s *Service) ListUsers(
	ctx context.Context, v *domain.Viewer, filter UserFilter, page domain.PageRequest,
) (*domain.UserConnection, error) {
	if err := v.RequireView(domain.ResourcePeople); err != nil {
		return nil, err
	}
	after, err := page.Start(domain.UserList, domain.Cursor{})
	if err != nil {
		return nil, err
	}

	q := s.Store.AsViewer(v)
	search := foldSearch(filter.Search)
	users, err := q.ListUsers(ctx, store.ListUsersParams{
		IncludeOutsiders: filter.IncludeOutsiders,
		AfterName:        after.Key,
		AfterID:          after.ID,
		Search:           search,
		Role:             filter.Role,
		UnitID:           filter.UnitID,
		Size:             page.Limit(),
	})
	if err != nil {
		return nil, fmt.Errorf("list users: %w", err)
	}

	count := func(ctx context.Context) (int, error) {
		total, err := q.CountUsers(ctx, filter.IncludeOutsiders, search, filter.Role, filter.UnitID)
		if err != nil {
			return 0, fmt.Errorf("count users: %w", err)
		}
		return total, nil
	}
	return domain.NewPage(page, domain.UserList, users, userCursor, count), nil
}

// ListUnits reads a page of units, by name.
func (s *Service) ListUnits(
	ctx context.Context, v *domain.Viewer, search *string, page domain.PageRequest,
) (*domain.UnitConnection, error) {
	if err := v.RequireView(domain.ResourcePeople); err != nil {
		return nil, err
	}
	after, err := page.Start(domain.UnitList, domain.Cursor{})
	if err != nil {
		return nil, err
	}

	q := s.Store.AsViewer(v)
	folded := foldSearch(search)
	units, err := q.ListUnits(ctx, after.Key, after.ID, folded, page.Limit())
	if err != nil {
		return nil, fmt.Errorf("list units: %w", err)
	}

	count := func(ctx context.Context) (int, error) {
		total, err := q.CountUnits(ctx, folded)
		if err != nil {
			return 0, fmt.Errorf("count units: %w", err)
		}
		return total, nil
	}
	return domain.NewPage(page, domain.UnitList, units, unitCursor, count), nil
}

// Members reads one page of each unit's members, by name. An empty relation means both. Without VIEW on people there
// are no pages.
func (s *Service) Members(
	ctx context.Context, v *domain.Viewer, unitIDs []domain.ID, relation domain.UnitRelation, page domain.PageRequest,
) (map[domain.ID]*domain.UserConnection, error) {
	after, err := page.Start(domain.UserList, domain.Cursor{})
	if err != nil {
		return nil, err
	}
	if !v.Views(domain.ResourcePeople) {
		return nil, nil //nolint:nilnil // No pages: Unit.members is null for this viewer.
	}

	q := s.Store.AsViewer(v)
	rows, err := q.Members(ctx, string(relation), after.Key, after.ID, page.Limit(), unitIDs)
	if err != nil {
		return nil, fmt.Errorf("list members: %w", err)
	}
	members := map[domain.ID][]*domain.User{}
	for _, row := range rows {
		members[row.UnitID] = append(members[row.UnitID], &row.User)
	}

	count := func(ctx context.Context) (map[domain.ID]int, error) {
		totals, err := store.Totals(q.CountMembers(ctx, unitIDs, string(relation)))
		if err != nil {
			return nil, fmt.Errorf("count members: %w", err)
		}
		return totals, nil
	}
	return domain.NewPages(page, domain.UserList, unitIDs, members, userCursor, count), nil
}

// Users reads users that something visible points to.
func (s *Service) Users(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.User, error) {
	users, err := s.Store.AsViewer(v).Users(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read users: %w", err)
	}
	return users, nil
}

// Units reads units that something visible points to.
func (s *Service) Units(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Unit, error) {
	units, err := s.Store.AsViewer(v).Units(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read units: %w", err)
	}
	return units, nil
}

// Memberships reads those of the users whose details the viewer may see.
func (s *Service) Memberships(
	ctx context.Context, v *domain.Viewer, userIDs []domain.ID,
) ([]*domain.UnitMembership, error) {
	memberships, err := s.Store.AsViewer(v).Memberships(ctx, userIDs)
	if err != nil {
		return nil, fmt.Errorf("read memberships: %w", err)
	}
	return memberships, nil
}

// User is nil unless the viewer could reach the user by fields.
func (s *Service) User(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.User, error) {
	u, err := collect.First(s.Users(ctx, v, []domain.ID{id}))
	if err != nil {
		return nil, err
	}
	if u == nil {
		return nil, nil //nolint:nilnil // There is no such user.
	}
	if v.SeesDetailsOf(id) {
		return u, nil
	}

	isReachable, err := s.Store.AsViewer(v).IsUserReferenced(ctx, id)
	if err != nil {
		return nil, fmt.Errorf("look for references to user: %w", err)
	}
	if !isReachable {
		return nil, nil //nolint:nilnil // A hidden user looks like one who does not exist.
	}
	return u, nil
}

// Unit is nil unless the viewer could reach the unit by fields.
func (s *Service) Unit(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Unit, error) {
	u, err := collect.First(s.Units(ctx, v, []domain.ID{id}))
	if err != nil {
		return nil, err
	}
	if u == nil {
		return nil, nil //nolint:nilnil // There is no such unit.
	}
	if v.Views(domain.ResourcePeople) {
		return u, nil
	}

	isReachable, err := s.Store.AsViewer(v).IsUnitReferenced(ctx, id)
	if err != nil {
		return nil, fmt.Errorf("look for references to unit: %w", err)
	}
	if !isReachable {
		return nil, nil //nolint:nilnil // A hidden unit looks like one that does not exist.
	}
	return u, nil
}
