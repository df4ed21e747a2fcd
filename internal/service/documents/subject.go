package documents

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// resolveSubject settles whom a new personal document is about and which unit it belongs to, and checks that the actor
// may add it there. Any other document must name neither.
func resolveSubject(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	if !d.IsPersonal {
		return checkNoSubject(d)
	}
	if d.SubjectID == nil {
		d.SubjectID = &tx.Actor.UserID
	}

	access, err := loadSubjectAccess(ctx, tx, *d.SubjectID)
	if err != nil {
		return err
	}
	if err := access.checkCanAddToAny(access.occupied...); err != nil {
		return err
	}
	if _, err := tx.Org.User(ctx, "subjectId", *d.SubjectID); err != nil {
		return fmt.Errorf("read subject: %w", err)
	}
	if err := resolveUnit(d, access); err != nil {
		return err
	}

	// Visas that arrive together are created in the order in which they supersede one another.
	if err := tx.Org.LockUser(ctx, *d.SubjectID); err != nil {
		return fmt.Errorf("lock subject: %w", err)
	}
	return nil
}

func checkNoSubject(d *domain.Document) error {
	if d.SubjectID != nil {
		return domain.Invalid("subjectId", "A GENERAL document has no subject.")
	}
	if d.UnitID != nil {
		return domain.Invalid("unitId", "A GENERAL document belongs to no unit. Share it with the unit instead.")
	}
	return nil
}

// resolveUnit gives a passport or visa its subject's only unit if it names none, and checks the document's unit.
func resolveUnit(d *domain.Document, access subjectAccess) error {
	if d.UnitID == nil && d.Type.BelongsToStay() {
		if len(access.occupied) != 1 {
			return domain.Invalid("unitId",
				"A passport or visa belongs to a stay, and its subject occupies %d units. Give one that they occupy.",
				len(access.occupied))
		}
		d.UnitID = &access.occupied[0]
	}
	if d.UnitID == nil {
		return nil
	}

	if !slices.Contains(access.occupied, *d.UnitID) {
		return domain.Invalid("unitId", "`unitId` must be a unit that the subject occupies.")
	}
	return access.checkCanAddToAny(*d.UnitID)
}

// subjectAccess is what decides whether an actor may add personal documents for a subject.
type subjectAccess struct {
	actor     *domain.Viewer
	subjectID domain.ID
	// occupied are the subject's units.
	occupied []domain.ID
	// coordinated are the actor's units.
	coordinated []domain.ID
}

func loadSubjectAccess(ctx context.Context, tx *store.Tx, subjectID domain.ID) (subjectAccess, error) {
	memberships, err := tx.Org.Memberships(ctx, []domain.ID{subjectID, tx.Actor.UserID})
	if err != nil {
		return subjectAccess{}, fmt.Errorf("read memberships: %w", err)
	}

	access := subjectAccess{actor: tx.Actor, subjectID: subjectID}
	for _, m := range memberships {
		switch {
		case m.UserID == subjectID && m.Relation == domain.Occupant:
			access.occupied = append(access.occupied, m.UnitID)
		case m.UserID == tx.Actor.UserID && m.Relation == domain.Coordinator:
			access.coordinated = append(access.coordinated, m.UnitID)
		}
	}
	return access, nil
}

// checkCanAddToAny allows an administrator, the subject, and a coordinator of one of the units.
func (a subjectAccess) checkCanAddToAny(units ...domain.ID) error {
	isSubject := a.actor.UserID == a.subjectID
	if a.actor.IsAdministrator() || isSubject || slices.ContainsFunc(units, a.coordinates) {
		return nil
	}
	return domain.Forbidden.Errorf(
		"You can add personal documents only for yourself, and for the occupants of units that you coordinate.")
}

func (a subjectAccess) coordinates(unit domain.ID) bool { return slices.Contains(a.coordinated, unit) }
