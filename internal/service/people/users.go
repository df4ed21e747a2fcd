package people

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/store"
)

// CreateUser adds a user, on their role's defaults.
func (s *Service) CreateUser(ctx context.Context, v *domain.Viewer, in domain.CreateUserInput) (*domain.User, error) {
	return withEditTx(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.User, error) {
		setsAdminOnlyField := in.Role != nil || in.ExternalID != nil || in.IsService
		if setsAdminOnlyField {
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
		OrganizationID: tx.OrganizationID,
		ID:             domain.NewID(tx.Now()),
		Name:           in.Name,
		Email:          in.Email,
		ExternalID:     in.ExternalID,
		RoleKey:        in.Role,
		IsActive:       true,
		IsService:      in.IsService,
		Locale:         optional.OrZero(in.Locale),
	}
	if err := errors.Join(u.Clean(), u.CleanAddress(), tx.Org.CheckRoleExists(ctx, "role", u.RoleKey)); err != nil {
		return nil, err
	}

	if err := takeOverOutsider(ctx, tx, u); err != nil {
		return nil, err
	}
	if err := tx.Org.SaveUsers(ctx, u); err != nil {
		return nil, fmt.Errorf("save user: %w", err)
	}
	if err := tx.Org.ResetLevels(ctx, []domain.ID{u.ID}); err != nil {
		return nil, fmt.Errorf("reset levels: %w", err)
	}
	if err := s.recordEvent(ctx, tx, domain.UserCreated, domain.EventData{UserID: &u.ID, Role: u.RoleKey}); err != nil {
		return nil, err
	}
	if err := checkAdministrators(ctx, tx); err != nil {
		return nil, err
	}

	if err := s.Signing.SyncUser(ctx, tx, u.ID); err != nil {
		return nil, fmt.Errorf("sync signers: %w", err)
	}
	return u, nil
}

// takeOverOutsider gives a new user the id, and so the signatures, of the outsider who alone has their address. A
// second account would make it a shared one.
func takeOverOutsider(ctx context.Context, tx *store.Tx, u *domain.User) error {
	if u.Email == nil || u.IsService {
		return nil
	}
	known, err := tx.Org.UsersAt(ctx, domain.Mailbox(*u.Email))
	if err != nil {
		return fmt.Errorf("read users at an address: %w", err)
	}
	if len(known) == 1 && known[0].IsOutsider {
		u.ID = known[0].ID
	}
	return nil
}

// UserUpdate is the argument of updateUser.
type UserUpdate struct {
	ID         domain.ID
	Name       domain.Change[string]
	Email      domain.Change[string]
	ExternalID domain.Change[string]
	Role       domain.Change[string]
	Locale     domain.Change[string]
	IsActive   domain.Change[bool]
	// EndIssuedCredentials ends the tokens that the user issued for others, and their webhooks.
	EndIssuedCredentials bool
}

// applyTo changes u, and returns all that is wrong with the input.
func (in UserUpdate) applyTo(u *domain.User) error {
	var emailErr error
	if in.Email.IsSet {
		in.Email.Apply(&u.Email)
		emailErr = u.CleanAddress()
	}
	in.ExternalID.Apply(&u.ExternalID)
	in.Role.Apply(&u.RoleKey)
	in.Locale.Reset(&u.Locale)
	u.IsOutsider = u.IsOutsider && u.RoleKey == nil
	nullErr := errors.Join(in.Name.Require("name", &u.Name), in.IsActive.Require("isActive", &u.IsActive))
	cleanErr := u.Clean()
	return errors.Join(nullErr, cleanErr, emailErr)
}

// UpdateUser changes a user. A new role resets their levels to its defaults.
func (s *Service) UpdateUser(ctx context.Context, v *domain.Viewer, in UserUpdate) (*domain.User, error) {
	return withEditTx(ctx, s, v, domain.ResourcePeople, func(tx *store.Tx) (*domain.User, error) {
		u, err := tx.Org.User(ctx, "id", in.ID)
		if err != nil {
			return nil, fmt.Errorf("read user: %w", err)
		}
		if err := u.CheckNotErased("id"); err != nil && !in.EndIssuedCredentials {
			return nil, err
		}
		before := *u
		if err := in.applyTo(u); err != nil {
			return nil, errors.Join(err, tx.Org.CheckRoleExists(ctx, "role", u.RoleKey))
		}

		changed := changedUserFields(&before, u)
		if slices.ContainsFunc(changed, isAdminOnlyUserField) || in.EndIssuedCredentials {
			if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
				return nil, err
			}
		}
		if err := tx.Org.CheckRoleExists(ctx, "role", u.RoleKey); err != nil {
			return nil, err
		}
		if in.EndIssuedCredentials {
			if err := s.endIssuedCredentials(ctx, tx, u.ID); err != nil {
				return nil, err
			}
		}
		if len(changed) == 0 {
			return u, nil
		}

		if err := s.saveUserUpdate(ctx, tx, &before, u, changed); err != nil {
			return nil, err
		}
		return u, nil
	})
}

func (s *Service) saveUserUpdate(ctx context.Context, tx *store.Tx, before, u *domain.User, changed []string) error {
	if err := s.saveUsers(ctx, tx, map[domain.ID]*domain.User{u.ID: before}, u); err != nil {
		return err
	}
	event := domain.EventData{UserID: &u.ID, Changed: changed, Role: u.RoleKey, IsActive: &u.IsActive}
	if err := s.recordEvent(ctx, tx, domain.UserUpdated, event); err != nil {
		return err
	}
	if err := checkAdministrators(ctx, tx); err != nil {
		return err
	}

	if !changesRoleOrActivity(before, u) {
		return nil
	}
	if err := s.Signing.SyncUser(ctx, tx, u.ID); err != nil {
		return fmt.Errorf("sync signers: %w", err)
	}
	return nil
}

func changedUserFields(before, after *domain.User) []string {
	return domain.FieldsThatDiffer(map[string]bool{
		"name":       before.Name == after.Name,
		"email":      optional.Equal(before.Email, after.Email),
		"locale":     before.Locale == after.Locale,
		"externalId": optional.Equal(before.ExternalID, after.ExternalID),
		"role":       optional.Equal(before.RoleKey, after.RoleKey),
		"isActive":   before.IsActive == after.IsActive,
	})
}

// isAdminOnlyUserField says whether changing a field takes EDIT on admin, and not only on people.
func isAdminOnlyUserField(field string) bool { return field != "name" && field != "locale" }

// changesRoleOrActivity is also true for a new user, for whom before is nil.
func changesRoleOrActivity(before, after *domain.User) bool {
	return before == nil || !optional.Equal(before.RoleKey, after.RoleKey) || before.IsActive != after.IsActive
}

// saveUsers stores users with what follows for their levels and sessions. before lacks those who are new.
func (s *Service) saveUsers(
	ctx context.Context, tx *store.Tx, before map[domain.ID]*domain.User, users ...*domain.User,
) error {
	// This also sets each user's Mailbox, which is compared below.
	if err := tx.Org.SaveUsers(ctx, users...); err != nil {
		return fmt.Errorf("save users: %w", err)
	}

	var roleChanged, activityChanged, deactivated []domain.ID
	var withOldAddress []*domain.User
	for _, u := range users {
		old := before[u.ID]
		if old == nil || !optional.Equal(old.RoleKey, u.RoleKey) {
			roleChanged = append(roleChanged, u.ID)
		} else if old.IsActive != u.IsActive {
			activityChanged = append(activityChanged, u.ID)
		}
		if old != nil && !optional.Equal(old.Mailbox, u.Mailbox) {
			withOldAddress = append(withOldAddress, old)
		}
		if old != nil && old.IsActive && !u.IsActive {
			deactivated = append(deactivated, u.ID)
		}
	}

	if err := tx.Org.ResetLevels(ctx, roleChanged); err != nil {
		return fmt.Errorf("reset levels: %w", err)
	}
	if err := tx.Org.SyncLevelsWithActivity(ctx, activityChanged); err != nil {
		return fmt.Errorf("sync levels with activity: %w", err)
	}
	if err := tx.Org.EndSessions(ctx, tx.Now(), deactivated, nil); err != nil {
		return fmt.Errorf("end tokens of inactive users: %w", err)
	}
	if err := tx.Org.EndSigningLinks(ctx, tx.Now(), deactivated); err != nil {
		return fmt.Errorf("end signing links of inactive users: %w", err)
	}
	if err := s.Passkeys.End(ctx, tx, deactivated, passkeys.Deactivated); err != nil {
		return err
	}
	return s.followAddressChanges(ctx, tx, withOldAddress)
}
