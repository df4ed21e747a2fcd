package people

import (
	"context"
	"errors"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// CreateUnit adds a unit.
func (s *Service) CreateUnit(ctx context.Context, v *domain.Viewer, in domain.CreateUnitInput) (*domain.Unit, error) {
	return change(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.Unit, error) {
		share, err := domain.ShareMillionths(in.Share)
		u := &domain.Unit{OrganizationID: v.OrganizationID, ID: domain.NewID(tx.Now()), Name: in.Name, ShareMillionths: share, EndsOn: in.EndsOn}
		if err := errors.Join(domain.CleanName("name", &u.Name), err); err != nil {
			return nil, err
		}
		return u, errors.Join(tx.Org.SaveUnits(ctx, u), s.record(ctx, tx, domain.UnitCreated, domain.EventData{UnitID: &u.ID}))
	})
}

// UnitUpdate is the argument of updateUnit.
type UnitUpdate struct {
	ID     domain.ID
	Name   domain.Change[string]
	Share  domain.Change[float64]
	EndsOn domain.Change[domain.Date]
}

// UpdateUnit changes a unit. Requests that have asked it keep the share that it had then.
func (s *Service) UpdateUnit(ctx context.Context, v *domain.Viewer, in UnitUpdate) (*domain.Unit, error) {
	return change(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.Unit, error) {
		u, err := tx.Org.Unit(ctx, "id", in.ID)
		if err != nil {
			return nil, err
		}
		before, share := *u, u.Share()
		in.EndsOn.Apply(&u.EndsOn)
		if err := errors.Join(in.Name.Require("name", &u.Name), in.Share.Require("share", &share), domain.CleanName("name", &u.Name)); err != nil {
			return nil, err
		}
		if u.ShareMillionths, err = domain.ShareMillionths(share); err != nil {
			return nil, err
		}
		changed := domain.Changed(map[string]bool{
			"name": u.Name == before.Name, "share": u.ShareMillionths == before.ShareMillionths, "endsOn": optional.Equal(u.EndsOn, before.EndsOn),
		})
		if slices.ContainsFunc(changed, func(field string) bool { return field != "name" }) {
			err = v.RequireEdit(domain.ResourceAdmin)
		}
		if err != nil || len(changed) == 0 {
			return u, err
		}
		return u, errors.Join(tx.Org.SaveUnits(ctx, u), tx.Org.ScheduleErasures(ctx, []domain.ID{u.ID}),
			s.record(ctx, tx, domain.UnitUpdated, domain.EventData{UnitID: &u.ID, Changed: changed}))
	})
}

// SetMembership puts a user in a unit, or with a nil relation takes them out.
func (s *Service) SetMembership(ctx context.Context, v *domain.Viewer, unitID, userID domain.ID, relation *domain.UnitRelation) (*domain.Unit, error) {
	return change(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Unit, error) {
		u, err := tx.Org.Unit(ctx, "unitId", unitID)
		if err != nil {
			return nil, err
		}
		if _, err := tx.Org.User(ctx, "userId", userID); err != nil {
			return nil, err
		}
		memberships, err := tx.Org.Memberships(ctx, []domain.ID{userID})
		var current *domain.UnitRelation
		if i := slices.IndexFunc(memberships, func(m *domain.UnitMembership) bool { return m.UnitID == unitID }); i >= 0 {
			current = &memberships[i].Relation
		}
		switch {
		case err != nil || optional.Equal(current, relation):
			return u, err
		case relation == nil:
			err = tx.Org.DeleteMembership(ctx, userID, unitID)
		default:
			err = tx.Org.SaveMemberships(ctx, &domain.UnitMembership{UserID: userID, UnitID: unitID, Relation: *relation})
		}
		return u, errors.Join(err, s.record(ctx, tx, domain.MembershipChanged, domain.EventData{UserID: &userID, UnitID: &unitID, Relation: relation}),
			s.Signing.SyncUser(ctx, tx, userID, unitID))
	})
}
