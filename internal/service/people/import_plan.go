package people

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// plan is what an import would do. An empty cell changes nothing, and nobody is removed from anything.
type plan struct {
	tx      *store.Tx
	headers map[roster.Field]string

	stored       map[domain.ID]*domain.User
	roles        []*domain.Role
	byExternalID map[string]*person
	byIdentity   map[identity][]*person
	// withoutID is the part of byIdentity that has no external id.
	withoutID map[identity][]*person
	everyone  []*person
	units     map[string]*plannedUnit
	relations map[[2]domain.ID]plannedRelation

	// people are those whom the file names, in its order.
	people      []*person
	unitOrder   []*plannedUnit
	memberships []*domain.UnitMembership
	preview     []domain.RosterRow
	problems    []domain.RosterProblem
}

type plannedUnit struct {
	domain.Unit
	isChanged bool
	// shareLine and endLine are the last that gave each value, or zero. The file may spell one unit in several ways.
	shareLine, endLine int
}

type plannedRelation struct {
	relation domain.UnitRelation
	// line is zero until the file has named the membership.
	line int
}

func newPlan(ctx context.Context, tx *store.Tx, table roster.Roster) (*plan, error) {
	p := &plan{
		tx: tx, headers: table.Headers, byExternalID: map[string]*person{}, byIdentity: map[identity][]*person{},
		withoutID: map[identity][]*person{}, units: map[string]*plannedUnit{}, relations: map[[2]domain.ID]plannedRelation{},
	}
	if err := p.load(ctx); err != nil {
		return nil, err
	}
	for _, problem := range table.Problems {
		p.problems = append(p.problems, domain.RosterProblem{Line: problem.Line, Column: optional.NilIfZero(problem.Column), Message: problem.Message})
	}
	// A relation follows from a person's role, which any of their rows may give.
	people, roles := make([]*person, len(table.Rows)), make([]*string, len(table.Rows))
	for i, row := range table.Rows {
		if roles[i] = p.roleKey(row); row.Name != "" {
			people[i] = p.place(row, roles[i])
		}
	}
	for i, row := range table.Rows {
		p.add(row, people[i], roles[i])
	}
	p.checkAdministrators()
	slices.SortStableFunc(p.problems, func(a, b domain.RosterProblem) int { return a.Line - b.Line })
	return p, nil
}

func (p *plan) load(ctx context.Context) error {
	q := p.tx.Org
	users, noUsers := q.AllUsers(ctx)
	units, noUnits := q.AllUnits(ctx)
	memberships, noMemberships := q.AllMemberships(ctx)
	administrators, noAdministrators := q.Administrators(ctx)
	roles, noRoles := q.Roles(ctx)
	p.roles, p.stored = roles, collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	for _, u := range users {
		_, isAdministrator := slices.BinarySearchFunc(administrators, u.ID, domain.ID.Compare)
		p.index(&person{User: *u, stored: u, wasAdministrator: isAdministrator})
	}
	for _, u := range units {
		planned := &plannedUnit{Unit: *u}
		p.units[u.Name], p.unitOrder = planned, append(p.unitOrder, planned)
		p.units[caseless(u.Name)] = cmp.Or(p.units[caseless(u.Name)], planned)
	}
	for _, m := range memberships {
		p.relations[[2]domain.ID{m.UserID, m.UnitID}] = plannedRelation{relation: m.Relation}
	}
	return errors.Join(noUsers, noUnits, noMemberships, noAdministrators, noRoles)
}

// caseless is a key that no unit's exact name has.
func caseless(unit string) string { return "\x00" + strings.ToLower(asTyped.Replace(unit)) }

func (p *plan) complain(line int, field roster.Field, format string, args ...any) {
	p.problems = append(p.problems, domain.RosterProblem{Line: line, Column: optional.NilIfZero(p.headers[field]), Message: fmt.Sprintf(format, args...)})
}

// add takes over what a row says of its unit. who is nil if the row names nobody, or could mean several.
func (p *plan) add(row roster.Row, who *person, role *string) {
	const previewSize = 100
	understood := domain.RosterRow{
		Line: row.Line, Name: row.Name, Email: optional.NilIfZero(row.Email), ExternalID: optional.NilIfZero(row.ExternalID),
		Role: role, Unit: optional.NilIfZero(row.Unit), EndsOn: optional.NilIfZero(domain.Date(row.EndsOn)),
	}
	if share, err := strconv.ParseFloat(row.Share, 64); err == nil {
		understood.Share = &share
	}
	if row.Unit != "" {
		if who != nil {
			role = who.RoleKey
		}
		understood.Relation = new(cmp.Or(domain.UnitRelation(row.Relation), domain.Occupant))
		if row.Relation == "" && optional.OrZero(role) == domain.RoleCoordinator {
			*understood.Relation = domain.Coordinator
		}
		p.join(who, p.unit(understood), understood)
	} else if row.Share != "" || row.EndsOn != "" {
		p.complain(row.Line, roster.FieldUnit, "A share and an end date belong to a unit, and this row names none.")
	}
	if len(p.preview) < previewSize {
		p.preview = append(p.preview, understood)
	}
}

func (p *plan) roleKey(row roster.Row) *string {
	if row.Role == "" {
		return nil
	}
	folded := fulltext.Fold(row.Role)
	for _, matches := range []func(*domain.Role) bool{
		func(r *domain.Role) bool { return r.Key == row.Role },
		func(r *domain.Role) bool { return strings.ToLower(r.Key) == folded || fulltext.Fold(r.Name) == folded },
	} {
		if i := slices.IndexFunc(p.roles, matches); i >= 0 {
			return &p.roles[i].Key
		}
	}
	if key, ok := roster.BuiltInRole(row.Role); ok {
		return &key
	}
	p.complain(row.Line, roster.FieldRole, "The organization has no role %q. Its roles are: %s.", domain.Sanitize(row.Role, 100),
		strings.Join(collect.Map(p.roles, func(r *domain.Role) string { return r.Key }), ", "))
	return nil
}

func (p *plan) unit(row domain.RosterRow) *plannedUnit {
	u := cmp.Or(p.units[*row.Unit], p.units[caseless(*row.Unit)])
	if u == nil {
		u = &plannedUnit{Unit: domain.Unit{ID: domain.NewID(p.tx.Now()), Name: *row.Unit, ShareMillionths: domain.Million}, isChanged: true}
		p.units[caseless(u.Name)], p.unitOrder = u, append(p.unitOrder, u)
	}
	if row.Share != nil {
		share, err := domain.ShareMillionths(*row.Share)
		if err != nil {
			p.complain(row.Line, roster.FieldShare, "%s", err)
		} else if u.shareLine > 0 && share != u.ShareMillionths {
			p.complain(row.Line, roster.FieldShare, "Line %d gives the same unit another share.", u.shareLine)
		}
		u.ShareMillionths, u.shareLine, u.isChanged = share, row.Line, u.isChanged || share != u.ShareMillionths
	}
	if row.EndsOn != nil {
		isSame := optional.Equal(row.EndsOn, u.EndsOn)
		if u.endLine > 0 && !isSame {
			p.complain(row.Line, roster.FieldEndsOn, "Line %d gives the same unit another last day.", u.endLine)
		}
		u.EndsOn, u.endLine, u.isChanged = row.EndsOn, row.Line, u.isChanged || !isSame
	}
	return u
}

func (p *plan) join(who *person, u *plannedUnit, row domain.RosterRow) {
	if who == nil {
		return
	}
	key := [2]domain.ID{who.ID, u.ID}
	switch known := p.relations[key]; {
	case known.relation == *row.Relation:
	case known.line > 0:
		p.complain(row.Line, roster.FieldRelation, "Line %d puts the same person in this unit as %s.", known.line, known.relation)
		return
	default:
		who.hasJoined, p.memberships = true, append(p.memberships, &domain.UnitMembership{UserID: who.ID, UnitID: u.ID, Relation: *row.Relation})
	}
	p.relations[key] = plannedRelation{relation: *row.Relation, line: row.Line}
}

func (p *plan) changedUnits() (units []*domain.Unit) {
	for _, u := range p.unitOrder {
		if u.isChanged {
			units = append(units, &u.Unit)
		}
	}
	return units
}

func (p *plan) result() *domain.ImportRosterPayload {
	result := &domain.ImportRosterPayload{Preview: p.preview, Problems: p.problems}
	for _, who := range p.people {
		switch {
		case who.stored == nil:
			result.Created++
		case who.hasJoined || who.isRowChanged():
			result.Updated++
		default:
			result.Unchanged++
		}
	}
	return result
}
