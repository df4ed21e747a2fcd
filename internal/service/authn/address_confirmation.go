package authn

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// confirmationLifetime is how long after a change its old address can confirm it.
const confirmationLifetime = 30 * 24 * time.Hour

// NewConfirmationCode makes the code by which an old address confirms a change. An earlier code stops working.
func (s *Service) NewConfirmationCode(ctx context.Context, change *domain.AddressChange) (string, error) {
	code := newSecret()
	q := s.Store.InOrganization(change.OrganizationID)
	if err := q.SetAddressChangeCode(ctx, hashSecret(code), change.ID); err != nil {
		return "", fmt.Errorf("store confirmation code: %w", err)
	}
	return code, nil
}

// ConfirmAddressChange takes the old address's word that the new one is the user's, and gives the new one.
// Confirming again changes nothing.
func (s *Service) ConfirmAddressChange(ctx context.Context, code string) (email string, err error) {
	invalid := domain.Unauthenticated.Errorf("This link has expired, or is not complete.").At("code")
	found, err := s.Store.AcrossOrganizations().FindAddressChange(ctx, hashSecret(code))
	if store.IsNoRows(err) {
		return "", invalid
	}
	if err != nil {
		return "", fmt.Errorf("find change of address: %w", err)
	}
	if s.hasExpired(new(found.ChangedAt.Add(confirmationLifetime))) {
		return "", invalid
	}

	err = s.Store.WithServerTx(ctx, found.OrganizationID, func(tx *store.Tx) error {
		return s.confirm(ctx, tx, found)
	})
	if err != nil {
		return "", err
	}
	return *found.NewEmail, nil
}

func (s *Service) confirm(ctx context.Context, tx *store.Tx, found *domain.AddressChange) error {
	if err := tx.Org.LockUser(ctx, found.UserID); err != nil {
		return fmt.Errorf("lock user: %w", err)
	}
	change, err := tx.Org.AddressChange(ctx, found.ID)
	if err != nil {
		return fmt.Errorf("read change of address: %w", err)
	}
	if change.ConfirmedAt != nil {
		return nil
	}

	if err := tx.Org.ConfirmAddressChange(ctx, tx.Now(), change.ID); err != nil {
		return fmt.Errorf("confirm change of address: %w", err)
	}
	entry := eventlog.Entry{
		Type:     domain.UserAddressConfirmed,
		Concerns: &change.UserID,
		Data:     domain.EventData{UserID: &change.UserID},
	}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return fmt.Errorf("record %s: %w", entry.Type, err)
	}
	return nil
}
