package store

import (
	"cmp"
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// SaveUsers creates or changes users in one statement, and sets the forms in which they are sorted and compared.
// Whoever has domain.DefaultLocale gets the organization's, and follows it until they are given another.
func (q *Queries) SaveUsers(ctx context.Context, users ...*domain.User) error {
	organizationLocale, err := q.OrganizationLocale(ctx)
	if err != nil {
		return fmt.Errorf("read the organization's language: %w", err)
	}

	var p saveUsersParams
	for _, u := range users {
		p.HasLocales = append(p.HasLocales, u.Locale != domain.DefaultLocale)
		u.Locale = cmp.Or(u.Locale, organizationLocale)
		u.SortName = fulltext.Fold(u.Name)
		u.Mailbox = optional.NilIfZero(domain.Mailbox(optional.OrZero(u.Email)))

		if u.IsService {
			u.Mailbox = nil
		}
		p.Ids = append(p.Ids, u.ID)
		p.Names = append(p.Names, u.Name)
		p.SortNames = append(p.SortNames, u.SortName)
		p.Emails = append(p.Emails, optional.OrZero(u.Email))
		p.Mailboxes = append(p.Mailboxes, optional.OrZero(u.Mailbox))
		p.ExternalIds = append(p.ExternalIds, optional.OrZero(u.ExternalID))
		p.Roles = append(p.Roles, optional.OrZero(u.RoleKey))
		p.Active = append(p.Active, u.IsActive)
		p.Locales = append(p.Locales, u.Locale)
		p.Outsiders = append(p.Outsiders, u.IsOutsider)
		p.Services = append(p.Services, u.IsService)
	}
	return q.saveUsers(ctx, p)
}

// SaveUnits creates or changes units in one statement.
func (q *Queries) SaveUnits(ctx context.Context, units ...*domain.Unit) error {
	var p saveUnitsParams
	for _, u := range units {
		u.SortName = fulltext.Fold(u.Name)
		p.Ids = append(p.Ids, u.ID)
		p.Names = append(p.Names, u.Name)
		p.SortNames = append(p.SortNames, u.SortName)
		p.Shares = append(p.Shares, u.ShareMillionths)
		p.Numerators = append(p.Numerators, u.ShareNumerator)
		p.Denominators = append(p.Denominators, u.ShareDenominator)
		p.Ends = append(p.Ends, string(optional.OrZero(u.EndsOn)))
	}
	return q.saveUnits(ctx, p)
}

// SaveMemberships creates or changes memberships in one statement.
func (q *Queries) SaveMemberships(ctx context.Context, memberships ...*domain.UnitMembership) error {
	var users, units []domain.ID
	var relations []string
	var signs []bool
	for _, m := range memberships {
		users = append(users, m.UserID)
		units = append(units, m.UnitID)
		relations = append(relations, string(m.Relation))
		signs = append(signs, m.SignsForUnit)
	}
	return q.saveMemberships(ctx, users, units, relations, signs)
}

// SaveRole creates or changes a role.
func (q *Queries) SaveRole(ctx context.Context, r *domain.Role) error {
	return q.setRole(ctx, setRoleParams{
		Key:      r.Key,
		ID:       r.ID,
		RankID:   r.RankID,
		Name:     r.Name,
		Rank:     r.Rank,
		Defaults: r.Defaults,
	})
}

// SaveRules creates or changes the rules for one type of document.
func (q *Queries) SaveRules(ctx context.Context, r *domain.DocumentTypeRules) error {
	return q.setRules(ctx, setRulesParams{
		Type:          r.Type,
		ReminderDays:  orEmpty(r.ReminderDays),
		ReminderNote:  r.ReminderNote,
		ConsentText:   r.ConsentText,
		RetentionDays: r.RetentionDays,
		FileLimits:    r.FileLimits,
	})
}

// CreateToken stores a token.
func (q *Queries) CreateToken(ctx context.Context, t *domain.AccessToken) error {
	return q.createToken(ctx, createTokenParams{
		ID:             t.ID,
		UserID:         t.UserID,
		SecretHash:     t.SecretHash,
		Label:          t.Label,
		Tier:           t.Tier,
		Method:         t.Method,
		VerifiedEmail:  t.VerifiedEmail,
		IssuedBy:       t.IssuedBy,
		CreatedAt:      t.CreatedAt,
		ExpiresAt:      t.ExpiresAt,
		IssuedVia:      orEmpty(t.IssuedVia),
		LinkID:         t.LinkID,
		VersionID:      t.VersionID,
		NeedsEmailCode: t.NeedsEmailCode,
		PasskeyID:      t.PasskeyID,
	})
}

// RecordAddressChanges notes that the actor has changed the addresses of users, who are given as they were before.
// If the actor is one of them, that change is put down to tokenHolder.
func (tx *Tx) RecordAddressChanges(ctx context.Context, before []*domain.User, tokenHolder domain.ID) error {
	p := recordAddressChangesParams{Now: tx.Now(), ActorID: tx.Actor.UserID, TokenHolderID: tokenHolder}
	for _, u := range before {
		p.Ids = append(p.Ids, domain.NewID(tx.Now()))
		p.UserIDs = append(p.UserIDs, u.ID)
		p.OldEmails = append(p.OldEmails, optional.OrZero(u.Email))
		p.OldMailboxes = append(p.OldMailboxes, optional.OrZero(u.Mailbox))
	}
	return tx.Org.recordAddressChanges(ctx, p)
}

// ActorsTokenIssuers names everyone through whose hands the actor's token may have passed, the earliest first.
func (tx *Tx) ActorsTokenIssuers(ctx context.Context) ([]domain.ID, error) {
	if tx.Actor == nil || tx.Actor.IssuedBy == nil {
		return nil, nil
	}
	issuers, err := tx.Org.TokenIssuers(ctx, *tx.Actor.TokenID)
	if err != nil {
		return nil, fmt.Errorf("read token's issuers: %w", err)
	}
	return collect.Distinct(issuers), nil
}

// orEmpty keeps a nil slice from being stored as null.
func orEmpty[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
