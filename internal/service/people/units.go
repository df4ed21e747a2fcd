package people

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// CreateUnit adds a unit.
func (s *Service) CreateUnit(ctx context.Context, v *domain.Viewer, in domain.CreateUnitInput) (*domain.Unit, error) {
	return withEditTx(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.Unit, error) {
		name := in.Name
		nameErr := domain.CleanName("name", &name)
		share, shareErr := domain.DecimalShare(in.Share)
		if err := errors.Join(nameErr, shareErr); err != nil {
			return nil, err
		}

		u := &domain.Unit{
			OrganizationID: v.OrganizationID,
			ID:             domain.NewID(tx.Now()),
			Name:           name,
			EndsOn:         in.EndsOn,
		}
		u.SetShare(share)
		if err := saveUnit(ctx, tx, u); err != nil {
			return nil, err
		}
		if err := s.recordEvent(ctx, tx, domain.UnitCreated, domain.EventData{UnitID: &u.ID}); err != nil {
			return nil, err
		}
		return u, nil
	})
}

func saveUnit(ctx context.Context, tx *store.Tx, u *domain.Unit) error {
	if err := tx.Org.SaveUnits(ctx, u); err != nil {
		return fmt.Errorf("save unit: %w", err)
	}
	return tx.Org.CheckSharesFit(ctx)
}

// UnitUpdate is the argument of updateUnit.
type UnitUpdate struct {
	ID     domain.ID
	Name   domain.Change[string]
	Share  domain.Change[float64]
	EndsOn domain.Change[domain.Date]
}

// applyTo changes u, and returns what is wrong with the input.
func (in UnitUpdate) applyTo(u *domain.Unit) error {
	share := u.Share()
	in.EndsOn.Apply(&u.EndsOn)
	nullErr := errors.Join(in.Name.Require("name", &u.Name), in.Share.Require("share", &share))
	nameErr := domain.CleanName("name", &u.Name)
	rounded, shareErr := domain.DecimalShare(share)
	if err := errors.Join(nullErr, nameErr, shareErr); err != nil {
		return err
	}

	if share == u.Share() {
		// A client that sends back what it read must not round a fraction.
		return nil
	}
	u.SetShare(rounded)
	return nil
}

// UpdateUnit changes a unit. Requests that have asked it keep the share that it had then.
func (s *Service) UpdateUnit(ctx context.Context, v *domain.Viewer, in UnitUpdate) (*domain.Unit, error) {
	return withEditTx(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.Unit, error) {
		u, err := tx.Org.Unit(ctx, "id", in.ID)
		if err != nil {
			return nil, fmt.Errorf("read unit: %w", err)
		}
		before := *u
		if err := in.applyTo(u); err != nil {
			return nil, err
		}

		changed := changedUnitFields(&before, u)
		if len(changed) == 0 {
			return u, nil
		}
		if slices.ContainsFunc(changed, isAdminOnlyUnitField) {
			if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
				return nil, err
			}
		}

		if err := saveUnit(ctx, tx, u); err != nil {
			return nil, err
		}
		if err := tx.Org.ScheduleErasures(ctx, []domain.ID{u.ID}); err != nil {
			return nil, fmt.Errorf("schedule erasures: %w", err)
		}
		event := domain.EventData{UnitID: &u.ID, Changed: changed}
		if err := s.recordEvent(ctx, tx, domain.UnitUpdated, event); err != nil {
			return nil, err
		}
		if before.HasOwners() == u.HasOwners() {
			return u, nil
		}
		if err := s.Signing.SyncOwners(ctx, tx); err != nil {
			return nil, fmt.Errorf("sync signers: %w", err)
		}
		return u, nil
	})
}

func changedUnitFields(before, after *domain.Unit) []string {
	return domain.FieldsThatDiffer(map[string]bool{
		"name":   before.Name == after.Name,
		"share":  before.ExactShare() == after.ExactShare(),
		"endsOn": optional.Equal(before.EndsOn, after.EndsOn),
	})
}

// isAdminOnlyUnitField says whether changing a field takes EDIT on admin, and not only on people.
func isAdminOnlyUnitField(field string) bool { return field != "name" }

// SetMembership puts a user in a unit, or with a nil relation takes them out. A nil signsForUnit changes nothing.
func (s *Service) SetMembership(
	ctx context.Context, v *domain.Viewer, unitID, userID domain.ID, relation *domain.UnitRelation, signsForUnit *bool,
) (*domain.Unit, error) {
	return withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Unit, error) {
		u, err := tx.Org.Unit(ctx, "unitId", unitID)
		if err != nil {
			return nil, fmt.Errorf("read unit: %w", err)
		}
		member, err := tx.Org.User(ctx, "userId", userID)
		if err != nil {
			return nil, fmt.Errorf("read user: %w", err)
		}
		if err := member.CheckIsMember("userId"); err != nil {
			return nil, err
		}
		if member.IsService && optional.OrZero(relation) == domain.Occupant {
			return nil, domain.Invalid("relation", "A service account can coordinate a unit, but not occupy one.")
		}
		memberships, err := tx.Org.Memberships(ctx, []domain.ID{userID})
		if err != nil {
			return nil, fmt.Errorf("read memberships: %w", err)
		}
		before := membershipOf(unitID, memberships)
		event := domain.EventData{UserID: &userID, UnitID: &unitID, Relation: relation}
		var after *domain.UnitMembership
		if relation != nil {
			after = changedMembership(before, membershipKey{userID: userID, unitID: unitID}, *relation, signsForUnit)
			event.SignsForUnit = &after.SignsForUnit
		}
		if optional.Equal(before, after) {
			return u, nil
		}

		if err := saveMembership(ctx, tx, unitID, userID, after); err != nil {
			return nil, err
		}
		if err := s.recordEvent(ctx, tx, domain.MembershipChanged, event); err != nil {
			return nil, err
		}
		if err := s.Signing.SyncUser(ctx, tx, userID, unitID); err != nil {
			return nil, fmt.Errorf("sync signers: %w", err)
		}
		return u, nil
	})
}

// membershipOf is nil if none of a user's memberships is of that unit.
func membershipOf(unitID domain.ID, memberships []*domain.UnitMembership) *domain.UnitMembership {
	for _, m := range memberships {
		if m.UnitID == unitID {
			return m
		}
	}
	return nil
}

// changedMembership is a copy of before, or without one a new membership, with these values.
func changedMembership(
	before *domain.UnitMembership, key membershipKey, relation domain.UnitRelation, signsForUnit *bool,
) *domain.UnitMembership {
	after := domain.UnitMembership{UserID: key.userID, UnitID: key.unitID, SignsForUnit: true}
	if before != nil {
		after = *before
	}
	after.Relation = relation
	if signsForUnit != nil {
		after.SignsForUnit = *signsForUnit
	}
	return &after
}

// saveMembership removes the user from the unit if membership is nil.
func saveMembership(
	ctx context.Context, tx *store.Tx, unitID, userID domain.ID, membership *domain.UnitMembership,
) error {
	if membership == nil {
		if err := tx.Org.DeleteMembership(ctx, userID, unitID); err != nil {
			return fmt.Errorf("delete membership: %w", err)
		}
		return nil
	}

	if err := tx.Org.SaveMemberships(ctx, membership); err != nil {
		return fmt.Errorf("save membership: %w", err)
	}
	return nil
}
