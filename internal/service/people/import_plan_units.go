package people

import (
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// plannedUnit is a unit as an import would leave it.
type plannedUnit struct {
	domain.Unit
	isChanged bool
	// shareLine and endsOnLine are the last that gave each value, or zero. The file may spell one unit in several
	// ways, so package roster cannot find every contradiction.
	shareLine  int
	endsOnLine int
}

type membershipKey struct {
	userID domain.ID
	unitID domain.ID
}

type plannedMembership struct {
	relation domain.UnitRelation
	// line is zero until the file has named the membership.
	line int
}

// looseUnitKey ignores case and the style of punctuation. Its NUL keeps it apart from every unit's exact name.
func looseUnitKey(name string) string {
	return "\x00" + strings.ToLower(plainPunctuation.Replace(name))
}

func (p *importPlan) indexStoredUnit(stored *domain.Unit) {
	unit := &plannedUnit{Unit: *stored}
	p.allUnits = append(p.allUnits, unit)
	p.unitsByName[unit.Name] = unit
	if key := looseUnitKey(unit.Name); p.unitsByName[key] == nil {
		p.unitsByName[key] = unit
	}
}

// planUnit finds or adds the unit of a row, and applies what the row says of it.
func (p *importPlan) planUnit(row domain.RosterRow) *plannedUnit {
	unit := p.findOrAddUnit(*row.Unit)
	if row.Share != nil {
		p.planShare(unit, *row.Share, row.Line)
	}
	if row.EndsOn != nil {
		p.planEndsOn(unit, row.EndsOn, row.Line)
	}
	return unit
}

func (p *importPlan) findOrAddUnit(name string) *plannedUnit {
	if unit := p.unitsByName[name]; unit != nil {
		return unit
	}
	key := looseUnitKey(name)
	if unit := p.unitsByName[key]; unit != nil {
		return unit
	}

	unit := &plannedUnit{
		Unit:      domain.Unit{ID: domain.NewID(p.tx.Now()), Name: name, ShareMillionths: domain.Million},
		isChanged: true,
	}
	p.unitsByName[key] = unit
	p.allUnits = append(p.allUnits, unit)
	return unit
}

func (p *importPlan) planShare(unit *plannedUnit, share float64, line int) {
	millionths, err := domain.ShareMillionths(share)
	if err != nil {
		p.addProblem(line, roster.FieldShare, "%s", err)
	} else if unit.shareLine > 0 && millionths != unit.ShareMillionths {
		p.addProblem(line, roster.FieldShare, "Line %d gives the same unit another share.", unit.shareLine)
	}

	if millionths != unit.ShareMillionths {
		unit.ShareMillionths = millionths
		unit.isChanged = true
	}
	unit.shareLine = line
}

func (p *importPlan) planEndsOn(unit *plannedUnit, endsOn *domain.Date, line int) {
	if !optional.Equal(endsOn, unit.EndsOn) {
		if unit.endsOnLine > 0 {
			p.addProblem(line, roster.FieldEndsOn, "Line %d gives the same unit another last day.", unit.endsOnLine)
		}
		unit.EndsOn = endsOn
		unit.isChanged = true
	}
	unit.endsOnLine = line
}

func (p *importPlan) planMembership(user *plannedUser, unit *plannedUnit, relation domain.UnitRelation, line int) {
	key := membershipKey{userID: user.ID, unitID: unit.ID}
	known := p.memberships[key]

	if known.relation != relation {
		if known.line > 0 {
			p.addProblem(line, roster.FieldRelation, "Line %d puts the same person in this unit as %s.",
				known.line, known.relation)
			return
		}
		user.hasChangedMembership = true
		p.changedMemberships = append(p.changedMemberships,
			&domain.UnitMembership{UserID: user.ID, UnitID: unit.ID, Relation: relation})
	}
	p.memberships[key] = plannedMembership{relation: relation, line: line}
}

func (p *importPlan) changedUnits() []*domain.Unit {
	var units []*domain.Unit
	for _, unit := range p.allUnits {
		if unit.isChanged {
			units = append(units, &unit.Unit)
		}
	}
	return units
}
