package people

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// maxListed is how many changes, and how many warnings, an import shows.
const maxListed = 1_000

// result lacks what follows for open requests, which only applying the plan shows.
func (p *importPlan) result() *domain.ImportRosterPayload {
	changes := p.changes()
	result := &domain.ImportRosterPayload{
		Columns:     collect.Map(p.columns, rosterColumn),
		Preview:     p.preview,
		Problems:    p.problems,
		Warnings:    p.warnings[:min(len(p.warnings), maxListed)],
		Changes:     changes[:min(len(changes), maxListed)],
		ChangeCount: len(changes),
	}
	for _, user := range p.listedUsers {
		switch {
		case user.stored == nil:
			result.Created++
		case user.hasChangedMembership || user.needsSaving():
			result.Updated++
		default:
			result.Unchanged++
		}
		if user.hasNewAddress() && user.stored.Email != nil {
			result.AddressNotices++
		}
	}

	var listed []*plannedUnit
	for _, unit := range p.allUnits {
		switch {
		case unit.stored == nil:
			result.UnitsCreated++
		case unit.needsSaving():
			result.UnitsUpdated++
		}
		if unit.firstLine > 0 {
			listed = append(listed, unit)
		}
	}
	result.ShareSum = sumShares(listed)
	result.OrganizationShareSum = sumShares(p.allUnits)
	return result
}

func rosterColumn(c roster.Column) domain.RosterColumn {
	return domain.RosterColumn{
		Heading: c.Heading,
		Field:   optional.NilIfZero(string(c.Field)),
		Example: optional.NilIfZero(c.Example),
	}
}

// sumShares makes 1 of three thirds. Its precision is fixed, as many denominators would make an exact sum enormous.
func sumShares(units []*plannedUnit) float64 {
	const precision = 128
	sum := new(big.Float).SetPrec(precision)
	for _, unit := range units {
		sum.Add(sum, new(big.Float).SetPrec(precision).SetRat(unit.ExactShare().Rat()))
	}
	rounded, _ := sum.Float64()
	return rounded
}

// changeList collects changes. An empty value is an absent one.
type changeList []domain.RosterChange

// add takes the line, the name and the unit from subject, and adds nothing if the value stays.
func (l *changeList) add(subject domain.RosterChange, field roster.Field, before, after string) {
	if before != after {
		subject.Field = string(field)
		subject.Before = optional.NilIfZero(before)
		subject.After = optional.NilIfZero(after)
		*l = append(*l, subject)
	}
}

// changes are in the order of their lines.
func (p *importPlan) changes() []domain.RosterChange {
	var changes changeList
	for _, user := range p.listedUsers {
		if user.stored != nil {
			changes.addUser(user)
		}
	}
	for _, m := range p.listedMemberships {
		if m.user.stored != nil {
			changes.addMembership(m)
		}
	}
	for _, unit := range p.allUnits {
		if unit.stored != nil {
			changes.addUnit(unit)
		}
	}
	slices.SortStableFunc(changes, func(a, b domain.RosterChange) int { return cmp.Compare(a.Line, b.Line) })
	return changes
}

func (l *changeList) addUser(u *plannedUser) {
	was := u.stored
	subject := domain.RosterChange{Line: u.firstLine, Name: was.Name}
	l.add(subject, "isOutsider", strconv.FormatBool(was.IsOutsider), strconv.FormatBool(u.IsOutsider))
	l.add(subject, roster.FieldName, was.Name, u.Name)
	l.add(subject, roster.FieldEmail, optional.OrZero(was.Email), optional.OrZero(u.Email))
	l.add(subject, roster.FieldExternalID, optional.OrZero(was.ExternalID), optional.OrZero(u.ExternalID))
	l.add(subject, roster.FieldRole, optional.OrZero(was.RoleKey), optional.OrZero(u.RoleKey))
	l.add(subject, roster.FieldLocale, was.Locale, u.Locale)
}

func (l *changeList) addMembership(m *plannedMembership) {
	subject := domain.RosterChange{Line: m.line, Name: m.user.stored.Name}
	if m.stored == nil {
		l.add(subject, roster.FieldUnit, "", m.unit.Name)
		return
	}
	subject.Unit = &m.unit.Name
	l.add(subject, roster.FieldRelation, string(m.stored.Relation), string(m.planned.Relation))
	l.add(subject, roster.FieldSignsForUnit,
		strconv.FormatBool(m.stored.SignsForUnit), strconv.FormatBool(m.planned.SignsForUnit))
}

func (l *changeList) addUnit(u *plannedUnit) {
	if !u.needsSaving() {
		return
	}
	was := u.stored
	l.add(domain.RosterChange{Line: u.shareLine, Name: u.Name}, roster.FieldShare,
		was.ExactShare().String(), u.ExactShare().String())
	l.add(domain.RosterChange{Line: u.endsOnLine, Name: u.Name}, roster.FieldEndsOn,
		string(optional.OrZero(was.EndsOn)), string(optional.OrZero(u.EndsOn)))
}
