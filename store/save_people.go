package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// SaveUsers creates or changes users in one statement, and sets the forms in which they are sorted and compared.
func (q *Queries) SaveUsers(ctx context.Context, users ...*domain.User) error {
	var p saveUsersParams
	for _, u := range users {
		u.SortName, u.Mailbox = fulltext.Fold(u.Name), optional.NilIfZero(domain.Mailbox(optional.OrZero(u.Email)))
		p.Ids, p.Names, p.SortNames = append(p.Ids, u.ID), append(p.Names, u.Name), append(p.SortNames, u.SortName)
		p.Emails, p.Mailboxes = append(p.Emails, optional.OrZero(u.Email)), append(p.Mailboxes, optional.OrZero(u.Mailbox))
		p.ExternalIds, p.Roles = append(p.ExternalIds, optional.OrZero(u.ExternalID)), append(p.Roles, optional.OrZero(u.RoleKey))
		p.Active, p.Locales = append(p.Active, u.IsActive), append(p.Locales, u.Locale)
	}
	return q.saveUsers(ctx, p)
}

// SaveUnits creates or changes units in one statement.
func (q *Queries) SaveUnits(ctx context.Context, units ...*domain.Unit) error {
	var ids []domain.ID
	var names, sortNames, ends []string
	var shares []int64
	for _, u := range units {
		u.SortName = fulltext.Fold(u.Name)
		ids, names, sortNames = append(ids, u.ID), append(names, u.Name), append(sortNames, u.SortName)
		shares, ends = append(shares, u.ShareMillionths), append(ends, string(optional.OrZero(u.EndsOn)))
	}
	return q.saveUnits(ctx, ids, names, sortNames, shares, ends)
}

// SaveMemberships creates or changes memberships in one statement.
func (q *Queries) SaveMemberships(ctx context.Context, memberships ...*domain.UnitMembership) error {
	var users, units []domain.ID
	var relations []string
	for _, m := range memberships {
		users, units, relations = append(users, m.UserID), append(units, m.UnitID), append(relations, string(m.Relation))
	}
	return q.saveMemberships(ctx, users, units, relations)
}

// SaveRole creates or changes a role.
func (q *Queries) SaveRole(ctx context.Context, r *domain.Role) error {
	return q.setRole(ctx, setRoleParams{r.Key, r.ID, r.RankID, r.Name, r.Rank, r.Defaults})
}

// SaveRules creates or changes the rules for one type of document.
func (q *Queries) SaveRules(ctx context.Context, r *domain.DocumentTypeRules) error {
	return q.setRules(ctx, setRulesParams{r.Type, orEmpty(r.ReminderDays), r.ReminderNote, r.ConsentText, r.RetentionDays, r.FileLimits})
}

// CreateToken stores a token.
func (q *Queries) CreateToken(ctx context.Context, t *domain.AccessToken) error {
	return q.createToken(ctx, createTokenParams{
		t.ID, t.UserID, t.SecretHash, t.Label, t.Tier, t.Method, t.VerifiedEmail, t.IssuedBy, t.CreatedAt, t.ExpiresAt,
	})
}

// orEmpty keeps a nil slice from being stored as null.
func orEmpty[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
