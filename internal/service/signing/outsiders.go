package signing

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	// maxOutsiders is how many one call can name.
	maxOutsiders = 1000
	// maxDailyOutsidersOfNonPublisher holds for those who manage only personal documents, as every guest does.
	maxDailyOutsidersOfNonPublisher = 20
)

// CleanOutsider checks what names an outsider, and gives the user that they would be.
func CleanOutsider(field string, input domain.OutsiderInput) (*domain.User, error) {
	u := &domain.User{
		Name:       input.Name,
		Email:      input.Email,
		Locale:     optional.OrZero(input.Locale),
		IsActive:   true,
		IsOutsider: true,
	}
	err := errors.Join(u.Clean(), u.CleanAddress())
	if problem, found := errors.AsType[*domain.Error](err); found {
		return nil, problem.At(field)
	}
	return u, nil
}

// resolveOutsiders gives the entries with a user's id in place of each outsider. Someone who is not known yet is
// created if mayCreate, and is otherwise an error.
func (vs *versionState) resolveOutsiders(
	ctx context.Context, field string, inputs []domain.SignersInput, mayCreate bool,
) ([]domain.SignersInput, error) {
	count := collect.CountTrue(collect.Map(inputs, func(in domain.SignersInput) bool { return in.Outsider != nil })...)
	if count == 0 {
		return inputs, nil
	}
	if mayCreate {
		if err := vs.checkOutsiderLimits(ctx, field, count); err != nil {
			return nil, err
		}
	}
	if err := vs.tx.Org.LockOutsiders(ctx); err != nil {
		return nil, fmt.Errorf("lock outsiders: %w", err)
	}

	resolved := slices.Clone(inputs)
	nameByUser := map[domain.ID]string{}
	for i, input := range inputs {
		if input.Outsider == nil {
			continue
		}
		if input.UserID != nil {
			return nil, notExactlyOne(field)
		}
		u, err := vs.resolveOutsider(ctx, field, *input.Outsider, mayCreate)
		if err != nil {
			return nil, err
		}

		// Otherwise a couple with one address would silently become one signer.
		name := foldName(input.Outsider.Name)
		if earlier, isNamedTwice := nameByUser[u.ID]; isNamedTwice && earlier != name {
			return nil, domain.Invalid(field, "Two signers have the address %s, and an address means one person. "+
				"Name one of them without it, and hand them a link.", *u.Email)
		}
		nameByUser[u.ID] = name
		resolved[i].UserID = &u.ID
		resolved[i].Outsider = nil
	}
	return resolved, nil
}

func foldName(name string) string { return fulltext.Fold(strings.TrimSpace(name)) }

func (vs *versionState) checkOutsiderLimits(ctx context.Context, field string, count int) error {
	if count > maxOutsiders {
		return domain.LimitExceeded.Errorf("One call can name at most %d outsiders.", maxOutsiders).At(field)
	}
	actor := vs.tx.Actor
	if actor.Edits(domain.ResourcePublishing) {
		return nil
	}

	today, err := vs.tx.Org.CountDaily(ctx, "outsiders", actor.UserID, domain.DateOf(vs.tx.Now(), "UTC"), count)
	if err != nil {
		return fmt.Errorf("count outsiders: %w", err)
	}
	if today > maxDailyOutsidersOfNonPublisher {
		return domain.RateLimited.
			Errorf("Without EDIT on `publishing`, one can name %d outsiders a day.", maxDailyOutsidersOfNonPublisher).
			At(field)
	}
	return nil
}

func (vs *versionState) resolveOutsider(
	ctx context.Context, field string, input domain.OutsiderInput, mayCreate bool,
) (*domain.User, error) {
	named, err := CleanOutsider(field, input)
	if err != nil {
		return nil, err
	}
	if mayCreate {
		return vs.service.FindOrAddOutsider(ctx, vs.tx, field, named)
	}

	known, err := findPerson(ctx, vs.tx.Org, named)
	if errors.Is(err, ErrUnknownPerson) {
		return nil, domain.Invalid(field, "Nobody has this address. Name the signer by `userId`.")
	}
	return known, err
}

// FindOrAddOutsider gives the user who has the address of a result of CleanOutsider, or else stores that result.
// The caller holds the lock on outsiders, and shares that on people.
func (s *Service) FindOrAddOutsider(
	ctx context.Context, tx *store.Tx, field string, named *domain.User,
) (*domain.User, error) {
	known, err := findPerson(ctx, tx.Org, named)
	switch {
	case errors.Is(err, ErrUnknownPerson):
		return named, s.addOutsider(ctx, tx, named)
	case err != nil:
		return nil, err
	case !known.IsActive:
		return nil, domain.Invalid(field, "The address %s belongs to someone who is not active.", *named.Email)
	default:
		return known, nil
	}
}

// ErrUnknownPerson means that they would be a new outsider.
var ErrUnknownPerson = errors.New("no user is the person who was named")

// findPerson goes by the address. Where several users share it, the name must tell them apart.
func findPerson(ctx context.Context, q *store.Queries, named *domain.User) (*domain.User, error) {
	if named.Email == nil {
		return nil, ErrUnknownPerson
	}
	users, err := q.UsersAt(ctx, domain.Mailbox(*named.Email))
	if err != nil {
		return nil, fmt.Errorf("read users at an address: %w", err)
	}
	return PickPerson(users, named)
}

// PickPerson gives the one of the users at an address who is meant.
func PickPerson(users []*domain.User, named *domain.User) (*domain.User, error) {
	if len(users) > 1 {
		hasOtherName := func(u *domain.User) bool { return u.SortName != foldName(named.Name) }
		users = slices.DeleteFunc(slices.Clone(users), hasOtherName)
	}
	switch len(users) {
	case 0:
		return nil, ErrUnknownPerson
	case 1:
		return users[0], nil
	default:
		return nil, domain.Invalid("signers",
			"Several users have this name and the address %s. Name one by `userId`.", *named.Email)
	}
}

func (s *Service) addOutsider(ctx context.Context, tx *store.Tx, u *domain.User) error {
	u.OrganizationID = tx.OrganizationID
	u.ID = domain.NewID(tx.Now())
	if err := tx.Org.SaveUsers(ctx, u); err != nil {
		return fmt.Errorf("save outsider: %w", err)
	}
	if err := tx.Org.ResetLevels(ctx, []domain.ID{u.ID}); err != nil {
		return fmt.Errorf("set levels of outsider: %w", err)
	}

	entry := eventlog.Entry{Type: domain.OutsiderCreated, Concerns: &u.ID, Data: domain.EventData{UserID: &u.ID}}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return fmt.Errorf("record %s: %w", entry.Type, err)
	}
	return nil
}
