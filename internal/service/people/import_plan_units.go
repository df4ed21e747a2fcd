package people

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// plannedUnit is a unit as an import would leave it.
type plannedUnit struct {
	domain.Unit
	// stored is nil for a new one.
	stored *domain.Unit
	// firstLine is zero unless the file names it.
	firstLine int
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
	// user and unit are set once the file has named the membership.
	user *plannedUser
	unit *plannedUnit
	// line is the last that named the membership, and signsLine the last that said owner or tenant. Either may be zero.
	line      int
	signsLine int
}

// looseUnitKey ignores case and the style of punctuation. Its NUL keeps it apart from every unit's exact name.
func looseUnitKey(name string) string {
	return "\x00" + strings.ToLower(plainPunctuation.Replace(name))
}

func (p *importPlan) indexStoredUnit(stored *domain.Unit) {
	unit := &plannedUnit{Unit: *stored, stored: stored}
	p.allUnits = append(p.allUnits, unit)
	p.unitsByName[unit.Name] = unit
	if key := looseUnitKey(unit.Name); p.unitsByName[key] == nil {
		p.unitsByName[key] = unit
	}
}

// planUnit finds or adds the unit of a row, and applies what the row says of it.
func (p *importPlan) planUnit(row domain.RosterRow, share *domain.Share) *plannedUnit {
	unit := p.findUnit(*row.Unit)
	if unit == nil {
		unit = p.addNewUnit(*row.Unit)
	}
	if unit.firstLine == 0 {
		unit.firstLine = row.Line
	}
	if share != nil {
		p.planShare(unit, *share, row.Line)
	}
	if row.EndsOn != nil {
		p.planEndsOn(unit, row.EndsOn, row.Line)
	}
	return unit
}

func (p *importPlan) findUnit(name string) *plannedUnit {
	return cmp.Or(p.unitsByName[name], p.unitsByName[looseUnitKey(name)])
}

func (p *importPlan) addNewUnit(name string) *plannedUnit {
	unit := &plannedUnit{Unit: domain.Unit{ID: domain.NewID(p.tx.Now()), Name: name, ShareMillionths: domain.Million}}
	p.unitsByName[looseUnitKey(name)] = unit
	p.allUnits = append(p.allUnits, unit)
	return unit
}

func (u *plannedUnit) needsSaving() bool {
	return u.stored == nil || len(changedUnitFields(u.stored, &u.Unit)) > 0
}

func (p *importPlan) planShare(unit *plannedUnit, share domain.Share, line int) {
	if unit.shareLine > 0 && share != unit.ExactShare() {
		p.addProblem(line, roster.FieldShare, "Line %d gives the same unit another share.", unit.shareLine)
	}
	unit.SetShare(share)
	unit.shareLine = line
}

// checkShares looks at the shares of all units together.
func (p *importPlan) checkShares(rows []roster.Row) {
	lastShareLine := 0
	var denominators []int64
	for _, unit := range p.allUnits {
		lastShareLine = max(lastShareLine, unit.shareLine)
		if unit.ShareDenominator > 0 {
			denominators = append(denominators, unit.ShareDenominator)
		}
	}
	if len(rows) == 0 {
		return
	}

	if _, fits := domain.CommonDenominator(denominators, sumShares(p.allUnits)); len(denominators) > 0 && !fits {
		p.addProblem(cmp.Or(lastShareLine, rows[0].Line), roster.FieldShare, "The units' fractions have too many "+
			"different denominators to be counted exactly. Write them over one denominator, or as decimals.")
	}
	if lastShareLine == 0 || len(p.problems) > 0 {
		return
	}
	for _, unit := range p.allUnits {
		if unit.stored == nil && unit.shareLine == 0 {
			p.addWarning(unit.firstLine, roster.FieldShare,
				fmt.Sprintf("The new unit %q has no share, while others have. It gets the share 1.", unit.Name))
		}
	}
}

func (p *importPlan) planEndsOn(unit *plannedUnit, endsOn *domain.Date, line int) {
	if !optional.Equal(endsOn, unit.EndsOn) {
		if unit.endsOnLine > 0 {
			p.addProblem(line, roster.FieldEndsOn, "Line %d gives the same unit another last day.", unit.endsOnLine)
		}
		unit.EndsOn = endsOn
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
		m.user = user
		m.unit = unit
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
		if unit.needsSaving() {
			units = append(units, &unit.Unit)
		}
	}
	return units
}
