package erasure

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// errNoLongerDue means that something has changed for a guest since they were listed.
var errNoLongerDue = errors.New("the guest is no longer due")

// EraseDueGuests erases those whose stays and personal documents are gone, if the organization has chosen that. It
// goes on after a failure, and counts those whom it erased.
func (s *Service) EraseDueGuests(ctx context.Context, organization domain.ID, today domain.Date) (int, error) {
	due, err := dueGuests(ctx, s.Store.InOrganization(organization), nil, today, s.Store.Clock.Now())
	if err != nil {
		return 0, err
	}

	var count int
	var failures []error
	for _, id := range due {
		err := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
			return s.eraseGuest(ctx, tx, id, today)
		})
		switch {
		case err == nil:
			count++
		case ctx.Err() != nil:
			return count, err
		case !mustWait(err):
			failures = append(failures, fmt.Errorf("erase guest %s: %w", id, err))
		}
	}
	return count, errors.Join(failures...)
}

// mustWait tells a guest whom a later run looks at again from a failure.
func mustWait(err error) bool {
	code := domain.CodeOf(err)
	return errors.Is(err, errNoLongerDue) || code == domain.LegalHold || code == domain.Conflict
}

// eraseGuest decides again under the lock, so that a new stay or document wins.
func (s *Service) eraseGuest(ctx context.Context, tx *store.Tx, id domain.ID, today domain.Date) error {
	if err := tx.Org.LockPeople(ctx); err != nil {
		return fmt.Errorf("lock people: %w", err)
	}
	due, err := dueGuests(ctx, tx.Org, &id, today, tx.Now())
	if err != nil {
		return err
	}
	if len(due) == 0 {
		return errNoLongerDue
	}
	_, err = s.eraseUser(ctx, tx, id)
	return err
}

// dueGuests looks at everyone, or with onlyID at one user.
func dueGuests(
	ctx context.Context, q *store.Queries, onlyID *domain.ID, today domain.Date, now time.Time,
) ([]domain.ID, error) {
	organization, err := q.Organization(ctx)
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}
	if !organization.ErasesGuests {
		return nil, nil
	}
	due, err := q.GuestsToErase(ctx, onlyID, today, now)
	if err != nil {
		return nil, fmt.Errorf("list guests to erase: %w", err)
	}
	return due, nil
}
