package documents

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// resolveSubject settles whom a new personal document is about and which unit it belongs to, and checks that the actor
// may add it there. Any other document must name neither.
func resolveSubject(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	if err := placeDocument(ctx, tx, d, false); err != nil {
		return err
	}
	if !d.IsPersonal {
		return nil
	}

	// Visas that arrive together are created in the order in which they supersede one another.
	if err := tx.Org.LockUser(ctx, *d.SubjectID); err != nil {
		return fmt.Errorf("lock subject: %w", err)
	}
	return nil
}

// placeDocument is resolveSubject without the lock. isByVisitor makes the subject count as a visitor, whoever they are.
func placeDocument(ctx context.Context, tx *store.Tx, d *domain.Document, isByVisitor bool) error {
	if !d.IsPersonal {
		return checkNoSubject(d)
	}
	if d.SubjectID == nil {
		d.SubjectID = &tx.Actor.UserID
	}

	memberships, err := tx.Org.Memberships(ctx, []domain.ID{*d.SubjectID, tx.Actor.UserID})
	if err != nil {
		return fmt.Errorf("read memberships: %w", err)
	}
	subject, err := collect.First(tx.Org.Users(ctx, []domain.ID{*d.SubjectID}))
	if err != nil {
		return fmt.Errorf("read subject: %w", err)
	}

	access := NewSubjectAccess(tx.Actor, *d.SubjectID, memberships)
	access.IsVisitor = isByVisitor || optional.OrZero(subject).IsOutsider
	// Only someone who may add a document for anyone learns that there is no such user.
	if subject == nil && tx.Actor.IsAdministrator() {
		return domain.Missing("user").At("subjectId")
	}
	d.UnitID, err = access.UnitFor(d.Type, d.UnitID)
	if err != nil || subject == nil {
		return err
	}
	return subject.CheckNotErased("subjectId")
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

// SubjectAccess is what decides whether an actor may add personal documents for a subject.
type SubjectAccess struct {
	// IsVisitor lets the subject's FORM belong to a stay that they do not occupy, as no outsider can.
	IsVisitor bool

	actor     *domain.Viewer
	subjectID domain.ID
	// occupied are the subject's units.
	occupied []domain.ID
	// coordinated are the actor's units.
	coordinated []domain.ID
}

// NewSubjectAccess takes the memberships of both.
func NewSubjectAccess(actor *domain.Viewer, subjectID domain.ID, memberships []*domain.UnitMembership) SubjectAccess {
	access := SubjectAccess{actor: actor, subjectID: subjectID}
	for _, m := range memberships {
		switch {
		case m.UserID == subjectID && m.Relation == domain.Occupant:
			access.occupied = append(access.occupied, m.UnitID)
		case m.UserID == actor.UserID && m.Relation == domain.Coordinator:
			access.coordinated = append(access.coordinated, m.UnitID)
		}
	}
	access.occupied = collect.Distinct(access.occupied)
	return access
}

// UnitFor checks that the actor may add a personal document of a type, and gives the unit that it belongs to, if any.
// Whoever passes manages the document afterwards.
func (a SubjectAccess) UnitFor(kind domain.DocumentType, unitID *domain.ID) (*domain.ID, error) {
	if kind == domain.Form && a.IsVisitor && unitID != nil {
		if !a.actor.IsAdministrator() && !a.coordinates(*unitID) {
			return nil, domain.Forbidden.Errorf("You can add a FORM only to a unit that you coordinate.").At("unitId")
		}
		return unitID, nil
	}

	if err := a.checkCanAddToAny(a.occupied...); err != nil {
		return nil, err
	}
	if unitID == nil && len(a.occupied) == 1 && kind.CanBelongToStay() {
		unitID = &a.occupied[0]
	}
	switch {
	case unitID == nil && kind.BelongsToStay():
		return nil, domain.Invalid("unitId",
			"A passport or visa belongs to a stay, and its subject occupies %d units. Give one that they occupy.",
			len(a.occupied))
	case unitID == nil:
		return unitID, nil
	case !slices.Contains(a.occupied, *unitID):
		return nil, domain.Invalid("unitId", "`unitId` must be a unit that the subject occupies.")
	default:
		return unitID, a.checkCanAddToAny(*unitID)
	}
}

// checkCanAddToAny allows an administrator, the subject, and a coordinator of one of the units.
func (a SubjectAccess) checkCanAddToAny(units ...domain.ID) error {
	isSubject := a.actor.UserID == a.subjectID
	if a.actor.IsAdministrator() || isSubject || slices.ContainsFunc(units, a.coordinates) {
		return nil
	}
	return domain.Forbidden.Errorf("You can add personal documents only for yourself and for the occupants of units " +
		"that you coordinate, and an outsider's FORM only to such a unit.")
}

func (a SubjectAccess) coordinates(unit domain.ID) bool { return slices.Contains(a.coordinated, unit) }
