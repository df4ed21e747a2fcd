package store

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// User is NOT_FOUND, at the named input, if there is no such user.
func (q *Queries) User(ctx context.Context, field string, id domain.ID) (*domain.User, error) {
	user, err := collect.First(q.Users(ctx, []domain.ID{id}))
	if err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}
	if user == nil {
		return nil, domain.Missing("user").At(field)
	}
	return user, nil
}

// Unit is NOT_FOUND, at the named input, if there is no such unit.
func (q *Queries) Unit(ctx context.Context, field string, id domain.ID) (*domain.Unit, error) {
	unit, err := collect.First(q.Units(ctx, []domain.ID{id}))
	if err != nil {
		return nil, fmt.Errorf("read unit: %w", err)
	}
	if unit == nil {
		return nil, domain.Missing("unit").At(field)
	}
	return unit, nil
}

// CheckPeopleExist is NOT_FOUND unless all of the users and units, each named once, exist.
func (q *Queries) CheckPeopleExist(ctx context.Context, field string, userIDs, unitIDs []domain.ID) error {
	users, err := q.Users(ctx, userIDs)
	if err != nil {
		return fmt.Errorf("read users: %w", err)
	}
	if len(users) < len(userIDs) {
		return domain.Missing("user").At(field)
	}
	for _, u := range users {
		if err := u.CheckIsPerson(field); err != nil {
			return err
		}
	}

	units, err := q.Units(ctx, unitIDs)
	if err != nil {
		return fmt.Errorf("read units: %w", err)
	}
	if len(units) < len(unitIDs) {
		return domain.Missing("unit").At(field)
	}
	return nil
}

// CheckRoleExists is INVALID_INPUT, at the named input, for a key that is set and is no role's.
func (q *Queries) CheckRoleExists(ctx context.Context, field string, key *string) error {
	if key == nil {
		return nil
	}
	_, err := q.Role(ctx, *key)
	if IsNoRows(err) {
		return domain.UnknownRole(field)
	}
	if err != nil {
		return fmt.Errorf("read role: %w", err)
	}
	return nil
}

// Totals turns the rows of a count by parent into a map.
func Totals[R CountVersionsRow | CountSignersRow | CountMembersRow | CountSignedInBatchesRow | CountUnitsOfRequestsRow](
	rows []*R, err error,
) (map[domain.ID]int, error) {
	if err != nil {
		return nil, err
	}
	totals := make(map[domain.ID]int, len(rows))
	for _, row := range rows {
		total := CountVersionsRow(*row)
		totals[total.ID] = total.Count
	}
	return totals, nil
}

// UnitNames gives, by signature, the names of the units that it was given for.
func (q *Queries) UnitNames(ctx context.Context, signatures []*domain.Signature) (map[domain.ID][]string, error) {
	var ids []domain.ID
	for _, s := range signatures {
		ids = append(ids, s.UnitIDs...)
	}
	units, err := q.Units(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read units: %w", err)
	}

	byID := collect.Index(units, func(u *domain.Unit) domain.ID { return u.ID })
	names := map[domain.ID][]string{}
	for _, s := range signatures {
		for _, id := range s.UnitIDs {
			names[s.ID] = append(names[s.ID], optional.OrZero(byID[id]).Name)
		}
	}
	return names, nil
}

// LockDocumentRow takes a document's lock and reads it, whoever may see it.
func (tx *Tx) LockDocumentRow(ctx context.Context, id domain.ID) (*domain.Document, error) {
	if err := tx.Org.LockDocument(ctx, id); err != nil {
		return nil, fmt.Errorf("lock document: %w", err)
	}
	return tx.Org.DocumentRow(ctx, id)
}
