package templates

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/store"
)

// directory is what is stored of the people whom some copies name.
type directory struct {
	users     map[domain.ID]*domain.User
	byMailbox map[string][]*domain.User
	units     map[domain.ID]*domain.Unit
	// unitsByName has folded names.
	unitsByName map[string][]*domain.Unit
	roles       map[string]*domain.Role
	// inUse has the ids of the units and roles that have an active user.
	inUse map[domain.ID]bool

	// These are read only for a personal type.
	memberships map[domain.ID][]*domain.UnitMembership
	rules       *domain.DocumentTypeRules
}

func loadDirectory(ctx context.Context, q *store.Queries, c *check) (*directory, error) {
	var userIDs, unitIDs []domain.ID
	var mailboxes []string
	for _, p := range c.copies {
		for _, entry := range p.Signers {
			switch {
			case entry.UserID != nil:
				userIDs = append(userIDs, *entry.UserID)
			case entry.UnitID != nil:
				unitIDs = append(unitIDs, *entry.UnitID)
			case entry.Outsider != nil && entry.Outsider.Email != nil:
				mailboxes = append(mailboxes, domain.Mailbox(*entry.Outsider.Email))
			}
		}
	}

	d := &directory{}
	if err := d.loadUsers(ctx, q, collect.Distinct(userIDs), collect.Distinct(mailboxes)); err != nil {
		return nil, err
	}
	if err := d.loadGroups(ctx, q, collect.Distinct(unitIDs)); err != nil {
		return nil, err
	}
	if !c.template.DocumentType.IsPersonal() {
		return d, nil
	}
	return d, d.loadStays(ctx, q, c.sender, c.template.DocumentType)
}

func (d *directory) loadUsers(ctx context.Context, q *store.Queries, ids []domain.ID, mailboxes []string) error {
	byID, err := q.Users(ctx, ids)
	if err != nil {
		return fmt.Errorf("read users: %w", err)
	}
	byAddress, err := q.UsersAtAny(ctx, mailboxes)
	if err != nil {
		return fmt.Errorf("read users by address: %w", err)
	}
	d.users = collect.Index(slices.Concat(byID, byAddress), func(u *domain.User) domain.ID { return u.ID })
	d.byMailbox = collect.Group(byAddress, func(u *domain.User) string { return *u.Mailbox })
	return nil
}

func (d *directory) loadGroups(ctx context.Context, q *store.Queries, unitIDs []domain.ID) error {
	units, err := q.Units(ctx, unitIDs)
	if err != nil {
		return fmt.Errorf("read units: %w", err)
	}
	roles, err := q.Roles(ctx)
	if err != nil {
		return fmt.Errorf("read roles: %w", err)
	}
	inUse, err := q.GroupsInUse(ctx, unitIDs)
	if err != nil {
		return fmt.Errorf("find the units and roles that have users: %w", err)
	}
	d.setUnits(units)
	d.roles = collect.Index(roles, func(r *domain.Role) string { return r.Key })
	d.inUse = collect.Set(inUse)
	return nil
}

func (d *directory) loadStays(
	ctx context.Context, q *store.Queries, sender *domain.Viewer, kind domain.DocumentType,
) error {
	units, err := q.AllUnits(ctx)
	if err != nil {
		return fmt.Errorf("read units: %w", err)
	}
	memberships, err := q.Memberships(ctx, append(slices.Collect(maps.Keys(d.users)), sender.UserID))
	if err != nil {
		return fmt.Errorf("read memberships: %w", err)
	}
	d.rules, err = q.Rules(ctx, kind)
	if err != nil {
		return fmt.Errorf("read document type rules: %w", err)
	}
	d.setUnits(units)
	d.memberships = collect.Group(memberships, func(m *domain.UnitMembership) domain.ID { return m.UserID })
	return nil
}

func (d *directory) setUnits(units []*domain.Unit) {
	d.units = collect.Index(units, func(u *domain.Unit) domain.ID { return u.ID })
	d.unitsByName = collect.Group(units, func(u *domain.Unit) string { return u.SortName })
}

func (d *directory) usersAt(email *string) []*domain.User {
	return d.byMailbox[domain.Mailbox(optional.OrZero(email))]
}

// unitNamed forgives case and accents where only one unit fits. It gives the zero id for none.
func (d *directory) unitNamed(name string) domain.ID {
	matches := d.unitsByName[fulltext.Fold(name)]
	for _, unit := range matches {
		if unit.Name == name || len(matches) == 1 {
			return unit.ID
		}
	}
	return domain.ID{}
}

// group gives nothing for a unit or a role that is missing or has no active user.
func (d *directory) group(entry *domain.SignersInput) (name, identity string) {
	if entry.UnitID == nil && entry.Role == nil && entry.OwnersOnly {
		return "All owners", "everyone"
	}
	if entry.UnitID == nil && entry.Role == nil {
		return "Everyone", "everyone"
	}
	if unit := d.units[optional.OrZero(entry.UnitID)]; unit != nil && d.inUse[unit.ID] {
		return unit.Name, unit.ID.String()
	}
	if role := d.roles[optional.OrZero(entry.Role)]; role != nil && d.inUse[role.ID] {
		return role.Name, role.ID.String()
	}
	return "", ""
}

// accessTo takes nil for an outsider who is new.
func (d *directory) accessTo(sender *domain.Viewer, subject *domain.User) documents.SubjectAccess {
	subjectID := optional.OrZero(subject).ID
	memberships := slices.Concat(d.memberships[subjectID], d.memberships[sender.UserID])
	access := documents.NewSubjectAccess(sender, subjectID, memberships)
	access.IsVisitor = subject == nil || subject.IsOutsider
	return access
}
