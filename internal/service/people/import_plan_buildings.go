package people

import (
	"github.com/countersign-io/countersign/internal/format/roster"
)

// matchShortUnitNames finds stored units under the names that they have without a building: "101" for the file's
// "North 101". A second unit beside such a one would count its people twice. users has one for each row, or nil.
func (p *importPlan) matchShortUnitNames(rows []roster.Row, users []*plannedUser) {
	// claims has, for a stored unit, the first row that puts one of its members there under a longer name.
	claims := map[*plannedUnit]roster.Row{}
	isReported := map[*plannedUnit]bool{}
	report := func(row roster.Row, unit *plannedUnit) {
		if !isReported[unit] {
			p.addProblem(row.Line, roster.FieldUnit, "The organization has a unit %q, which may or may not be %q. "+
				"Give it its whole name first, and take out anyone who belongs to another.", unit.Name, row.Unit)
		}
		isReported[unit] = true
	}

	for i, row := range rows {
		unit := p.unitByShortName(row)
		if unit == nil || users[i] == nil || p.memberships[membershipKey{userID: users[i].ID, unitID: unit.ID}] == nil {
			continue
		}
		if first, ok := claims[unit]; !ok {
			claims[unit] = row
		} else if looseUnitKey(first.Unit) != looseUnitKey(row.Unit) {
			report(row, unit)
		}
	}
	for _, row := range rows {
		unit := p.unitByShortName(row)
		if _, isClaimed := claims[unit]; unit != nil && !isClaimed {
			report(row, unit)
		}
	}
	for unit, row := range claims {
		p.unitsByName[looseUnitKey(row.Unit)] = unit
	}
}

// unitByShortName is nil if the row has no building, or if there is a unit with its whole name.
func (p *importPlan) unitByShortName(row roster.Row) *plannedUnit {
	if row.ShortUnit == "" || p.findUnit(row.Unit) != nil {
		return nil
	}
	return p.findUnit(row.ShortUnit)
}
