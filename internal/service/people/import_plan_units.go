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
	// stored is nil for a new one.
	stored  *domain.UnitMembership
	planned *domain.UnitMembership
	// line is the last that named the membership, and signsLine the last that said owner or tenant. Either may be zero.
	line      int
	signsLine int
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
	exact, err := domain.DecimalShare(share)
	if err != nil {
		p.addProblem(line, roster.FieldShare, "%s", err)
	} else if unit.shareLine > 0 && exact != unit.ExactShare() {
		p.addProblem(line, roster.FieldShare, "Line %d gives the same unit another share.", unit.shareLine)
	}

	if exact != unit.ExactShare() {
		unit.SetShare(exact)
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

func (p *importPlan) planMembership(user *plannedUser, unit *plannedUnit, row domain.RosterRow) {
	key := membershipKey{userID: user.ID, unitID: unit.ID}
	m := p.memberships[key]
	if m == nil {
		m = &plannedMembership{}
		p.memberships[key] = m
	}

	after := changedMembership(m.planned, key, *row.Relation, row.SignsForUnit)
	switch {
	case m.line == 0:
		p.listedMemberships = append(p.listedMemberships, m)
	case after.Relation != m.planned.Relation:
		p.addProblem(row.Line, roster.FieldRelation, "Line %d puts the same person in this unit as %s.",
			m.line, m.planned.Relation)
		return
	case m.signsLine > 0 && after.SignsForUnit != m.planned.SignsForUnit:
		p.addProblem(row.Line, roster.FieldRelation,
			"This line and line %d make the same person both owner and tenant of this unit.", m.signsLine)
		return
	}

	m.planned = after
	m.line = row.Line
	if row.SignsForUnit != nil {
		m.signsLine = row.Line
	}
	if m.needsSaving() {
		user.hasChangedMembership = true
	}
}

func (m *plannedMembership) needsSaving() bool { return !optional.Equal(m.stored, m.planned) }

func (p *importPlan) changedMemberships() []*domain.UnitMembership {
	var memberships []*domain.UnitMembership
	for _, m := range p.listedMemberships {
		if m.needsSaving() {
			memberships = append(memberships, m.planned)
		}
	}
	return memberships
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
