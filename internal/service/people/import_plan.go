package people

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// maxPreviewRows is how many rows an import shows as it understood them.
const maxPreviewRows = 100

// importPlan is what an import would do. An empty cell changes nothing, and nobody is removed from anything.
type importPlan struct {
	tx      *store.Tx
	headers map[roster.Field]string
	columns []roster.Column

	roles       []*domain.Role
	storedUsers map[domain.ID]*domain.User

	// allUsers are the stored users and the new ones.
	allUsers []*plannedUser
	// listedUsers are those whom the file names, in its order.
	listedUsers  []*plannedUser
	byExternalID map[string]*plannedUser
	byIdentity   map[identity][]*plannedUser
	// withoutExternalID is the part of byIdentity that has no external id.
	withoutExternalID map[identity][]*plannedUser
	// outsiders are by mailbox, and are not in byIdentity.
	outsiders map[string]*plannedUser

	allUnits []*plannedUnit
	// unitsByName has each unit under its looseUnitKey, and a stored one also under its exact name.
	unitsByName map[string]*plannedUnit

	memberships map[membershipKey]*plannedMembership
	// listedMemberships are those that the file names, in its order.
	listedMemberships []*plannedMembership

	preview  []domain.RosterRow
	problems []domain.RosterProblem
	warnings []domain.RosterProblem
}

func newImportPlan(ctx context.Context, tx *store.Tx, parsed roster.Roster) (*importPlan, error) {
	p := &importPlan{
		tx:                tx,
		headers:           parsed.Headers,
		columns:           parsed.Columns,
		problems:          collect.Map(parsed.Problems, rosterProblem),
		warnings:          collect.Map(parsed.Warnings, rosterProblem),
		byExternalID:      map[string]*plannedUser{},
		byIdentity:        map[identity][]*plannedUser{},
		withoutExternalID: map[identity][]*plannedUser{},
		outsiders:         map[string]*plannedUser{},
		unitsByName:       map[string]*plannedUnit{},
		memberships:       map[membershipKey]*plannedMembership{},
	}
	if err := p.load(ctx); err != nil {
		return nil, err
	}

	p.reserveOutsiders(parsed.Rows)

	// Users come first, since a relation follows from a user's role, which any of their rows may give.
	users := make([]*plannedUser, len(parsed.Rows))
	roles := make([]*string, len(parsed.Rows))
	for i, row := range parsed.Rows {
		roles[i] = p.resolveRole(row)
		if row.Name != "" {
			users[i] = p.planUser(row, roles[i])
		}
	}
	p.matchShortUnitNames(parsed.Rows, users)
	for i, row := range parsed.Rows {
		p.planRow(row, users[i], roles[i])
	}

	p.addAdministratorProblems()
	p.queryAddresses(parsed.Rows)
	p.checkShares(parsed.Rows)
	byLine := func(a, b domain.RosterProblem) int { return cmp.Compare(a.Line, b.Line) }
	slices.SortStableFunc(p.problems, byLine)
	slices.SortStableFunc(p.warnings, byLine)
	return p, nil
}

func rosterProblem(p roster.Problem) domain.RosterProblem {
	return domain.RosterProblem{Line: p.Line, Column: optional.NilIfZero(p.Column), Message: p.Message}
}

// load starts the plan from what the organization has now.
func (p *importPlan) load(ctx context.Context) error {
	q := p.tx.Org
	users, err := q.AllUsers(ctx)
	if err != nil {
		return fmt.Errorf("read users: %w", err)
	}
	units, err := q.AllUnits(ctx)
	if err != nil {
		return fmt.Errorf("read units: %w", err)
	}
	memberships, err := q.AllMemberships(ctx)
	if err != nil {
		return fmt.Errorf("read memberships: %w", err)
	}
	administrators, err := q.Administrators(ctx)
	if err != nil {
		return fmt.Errorf("read administrators: %w", err)
	}
	p.roles, err = q.Roles(ctx)
	if err != nil {
		return fmt.Errorf("read roles: %w", err)
	}

	p.storedUsers = collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	for _, u := range users {
		if u.IsOutsider {
			p.indexOutsider(u)
			continue
		}
		_, isAdministrator := slices.BinarySearchFunc(administrators, u.ID, domain.ID.Compare)
		p.indexUser(&plannedUser{User: *u, stored: u, wasAdministrator: isAdministrator})
	}
	for _, u := range units {
		p.indexStoredUnit(u)
	}
	for _, m := range memberships {
		p.memberships[membershipKey{userID: m.UserID, unitID: m.UnitID}] = &plannedMembership{stored: m, planned: m}
	}
	return nil
}

func (p *importPlan) addProblem(line int, field roster.Field, format string, args ...any) {
	problem := roster.Problem{Line: line, Column: p.headers[field], Message: fmt.Sprintf(format, args...)}
	p.problems = append(p.problems, rosterProblem(problem))
}

func (p *importPlan) addWarning(line int, field roster.Field, message string) {
	p.warnings = append(p.warnings, rosterProblem(roster.Problem{Line: line, Column: p.headers[field], Message: message}))
}

// resolveRole gives the key of a row's role. It is nil if the row has none, or says owner or tenant in its
// place. An unknown one is a problem.
func (p *importPlan) resolveRole(row roster.Row) *string {
	if row.Role == "" {
		return nil
	}

	for _, role := range p.roles {
		if role.Key == row.Role {
			return &role.Key
		}
	}
	folded := fulltext.Fold(row.Role)
	for _, role := range p.roles {
		if strings.ToLower(role.Key) == folded || fulltext.Fold(role.Name) == folded {
			return &role.Key
		}
	}
	if key, ok := roster.BuiltInRole(row.Role); ok {
		return &key
	}
	if roster.TenureOf(row.Role) != "" {
		return nil
	}

	keys := collect.Map(p.roles, func(r *domain.Role) string { return r.Key })
	p.addProblem(row.Line, roster.FieldRole, "The organization has no role %q. Its roles are: %s.",
		domain.Sanitize(row.Role, maxQuotedLength), strings.Join(keys, ", "))
	return nil
}

// planRow plans a row's unit and membership, and adds the row to the preview. user is nil if the row names nobody, or
// could mean several.
func (p *importPlan) planRow(row roster.Row, user *plannedUser, role *string) {
	resolved := domain.RosterRow{
		Line:       row.Line,
		Name:       row.Name,
		Email:      optional.NilIfZero(row.Email),
		ExternalID: optional.NilIfZero(row.ExternalID),
		Role:       role,
		Unit:       optional.NilIfZero(row.Unit),
		EndsOn:     optional.NilIfZero(domain.Date(row.EndsOn)),
		Locale:     optional.NilIfZero(row.Locale),
	}
	var share *domain.Share
	if exact, err := roster.ParseShare(row.Share); err == nil {
		share = &exact
		resolved.Share = new(exact.Float())
	}

	if row.Unit != "" {
		resolved.Relation = new(relationOf(row, user, role))
		if row.Tenure != "" {
			resolved.SignsForUnit = new(row.Tenure == roster.Owner)
		}
		unit := p.planUnit(resolved, share)
		resolved.Unit = &unit.Name
		if user != nil {
			p.planMembership(user, unit, resolved)
		}
	} else if row.Share != "" || row.EndsOn != "" {
		p.addProblem(row.Line, roster.FieldUnit, "A share and an end date belong to a unit, and this row names none.")
	}

	if len(p.preview) < maxPreviewRows {
		p.preview = append(p.preview, resolved)
	}
}

// relationOf is the relation that a row gives, or else the one that follows from the role.
func relationOf(row roster.Row, user *plannedUser, role *string) domain.UnitRelation {
	if row.Relation != "" {
		return domain.UnitRelation(row.Relation)
	}
	if user != nil {
		role = user.RoleKey
	}
	if optional.OrZero(role) == domain.RoleCoordinator {
		return domain.Coordinator
	}
	return domain.Occupant
}
