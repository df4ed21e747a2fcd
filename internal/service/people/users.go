package people

import (
	"context"
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// CreateUser adds a user, on their role's defaults.
func (s *Service) CreateUser(ctx context.Context, v *domain.Viewer, in domain.CreateUserInput) (*domain.User, error) {
	return change(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.User, error) {
		if in.Role != nil || in.ExternalID != nil {
			if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
				return nil, err
			}
		}
		return s.AddUser(ctx, tx, in)
	})
}

// AddUser is CreateUser for a caller who holds the lock on people and has checked the right.
func (s *Service) AddUser(ctx context.Context, tx *store.Tx, in domain.CreateUserInput) (*domain.User, error) {
	u := &domain.User{
		OrganizationID: tx.OrganizationID, ID: domain.NewID(tx.Now()), Name: in.Name, Email: in.Email, ExternalID: in.ExternalID,
		RoleKey: in.Role, IsActive: true, Locale: optional.OrZero(in.Locale),
	}
	if err := errors.Join(cleanUser(u), tx.Org.CheckRoleExists(ctx, "role", u.RoleKey)); err != nil {
		return nil, err
	}
	err := errors.Join(tx.Org.SaveUsers(ctx, u), tx.Org.ResetLevels(ctx, []domain.ID{u.ID}),
		s.record(ctx, tx, domain.UserCreated, domain.EventData{UserID: &u.ID, Role: u.RoleKey}), mustStayAdministered(ctx, tx))
	if err != nil {
		return nil, err
	}
	return u, s.Signing.SyncUser(ctx, tx, u.ID)
}

func cleanUser(u *domain.User) error {
	u.Email = optional.NilIfZero(strings.TrimSpace(optional.OrZero(u.Email)))
	u.ExternalID = optional.NilIfZero(strings.TrimSpace(optional.OrZero(u.ExternalID)))
	err := errors.Join(domain.CleanName("name", &u.Name), domain.CheckLength("externalId", u.ExternalID, domain.MaxName))
	if u.Email != nil {
		err = errors.Join(err, domain.CheckEmail(*u.Email))
	}
	if u.Locale == "" {
		u.Locale = domain.DefaultLocale
	}
	const longestLocale = 50
	if _, bad := language.Parse(u.Locale); bad != nil || len(u.Locale) > longestLocale {
		err = errors.Join(err, domain.Invalid("locale", "`locale` must be a BCP 47 tag, such as en or es-CO."))
	}
	u.Locale = strings.ReplaceAll(u.Locale, "_", "-")
	return err
}

// UserUpdate is the argument of updateUser.
type UserUpdate struct {
	ID                                    domain.ID
	Name, Email, ExternalID, Role, Locale domain.Change[string]
	IsActive                              domain.Change[bool]
}

// UpdateUser changes a user. A new role resets their levels to its defaults.
func (s *Service) UpdateUser(ctx context.Context, v *domain.Viewer, in UserUpdate) (*domain.User, error) {
	return change(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.User, error) {
		u, err := tx.Org.User(ctx, "id", in.ID)
		if err != nil {
			return nil, err
		}
		before := *u
		in.Email.Apply(&u.Email)
		in.ExternalID.Apply(&u.ExternalID)
		in.Role.Apply(&u.RoleKey)
		in.Locale.Reset(&u.Locale)
		if err := errors.Join(in.Name.Require("name", &u.Name), in.IsActive.Require("isActive", &u.IsActive), cleanUser(u)); err != nil {
			return nil, err
		}
		changed := changesOf(&before, u)
		if slices.ContainsFunc(changed, func(field string) bool { return field != "name" && field != "locale" }) {
			err = v.RequireEdit(domain.ResourceAdmin)
		}
		if err := errors.Join(err, tx.Org.CheckRoleExists(ctx, "role", u.RoleKey)); err != nil || len(changed) == 0 {
			return u, err
		}
		err = errors.Join(saveUsers(ctx, tx, map[domain.ID]*domain.User{u.ID: &before}, u),
			s.record(ctx, tx, domain.UserUpdated, domain.EventData{UserID: &u.ID, Changed: changed, Role: u.RoleKey, IsActive: &u.IsActive}),
			mustStayAdministered(ctx, tx))
		if err != nil || !changesStanding(&before, u) {
			return u, err
		}
		return u, s.Signing.SyncUser(ctx, tx, u.ID)
	})
}

func changesOf(before, after *domain.User) []string {
	return domain.Changed(map[string]bool{
		"name": before.Name == after.Name, "email": optional.Equal(before.Email, after.Email), "locale": before.Locale == after.Locale,
		"externalId": optional.Equal(before.ExternalID, after.ExternalID), "role": optional.Equal(before.RoleKey, after.RoleKey),
		"isActive": before.IsActive == after.IsActive,
	})
}

func changesStanding(before, after *domain.User) bool {
	return before == nil || !optional.Equal(before.RoleKey, after.RoleKey) || before.IsActive != after.IsActive
}

// saveUsers stores users with what follows for their levels and sessions. before lacks those who are new.
func saveUsers(ctx context.Context, tx *store.Tx, before map[domain.ID]*domain.User, users ...*domain.User) error {
	err := tx.Org.SaveUsers(ctx, users...)
	var reset, switched, readdressed []domain.ID
	for _, u := range users {
		was := before[u.ID]
		if was == nil || !optional.Equal(was.RoleKey, u.RoleKey) {
			reset = append(reset, u.ID)
		} else if was.IsActive != u.IsActive {
			switched = append(switched, u.ID)
		}
		if was != nil && !optional.Equal(was.Mailbox, u.Mailbox) {
			readdressed = append(readdressed, u.ID)
		}
	}
	return errors.Join(err, tx.Org.ResetLevels(ctx, reset), tx.Org.SyncLevelsWithActivity(ctx, switched), tx.Org.RevokeMailTokens(ctx, tx.Now(), readdressed))
}
