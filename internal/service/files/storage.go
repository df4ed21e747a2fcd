package files

import (
	"context"
	"fmt"
	"math"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// noCap is what is left of an organization's storage when nothing limits it.
const noCap = math.MaxInt64

// StoredBytes is the size of an organization's files, their readable copies and its unused uploads. A template's file
// counts once for all of its copies.
func (s *Service) StoredBytes(ctx context.Context, organization domain.ID) (int64, error) {
	stored, err := s.Store.InOrganization(organization).StoredBytes(ctx)
	if err != nil {
		return 0, fmt.Errorf("sum stored bytes: %w", err)
	}
	return stored, nil
}

// SetMaxStoredBytes is for the operator, and takes nil for no cap. A cap below what is stored removes nothing.
func (s *Service) SetMaxStoredBytes(ctx context.Context, organization domain.ID, limit *int64) error {
	if err := s.Store.InOrganization(organization).SetMaxStoredBytes(ctx, limit); err != nil {
		return fmt.Errorf("save the cap on stored bytes: %w", err)
	}
	return nil
}

// storageLeft is how many more bytes the organization's cap allows.
func storageLeft(ctx context.Context, q *store.Queries) (int64, error) {
	organization, err := q.Organization(ctx)
	if err != nil {
		return 0, fmt.Errorf("read organization: %w", err)
	}
	if organization.MaxStoredBytes == nil {
		return noCap, nil
	}
	stored, err := q.StoredBytes(ctx)
	if err != nil {
		return 0, fmt.Errorf("sum stored bytes: %w", err)
	}
	return max(*organization.MaxStoredBytes-stored, 0), nil
}

// lockStorage makes what loadSizeLimit reads hold until the commit. Without a cap, uploads do not wait for each other.
func lockStorage(ctx context.Context, tx *store.Tx) error {
	organization, err := tx.Org.Organization(ctx)
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	if organization.MaxStoredBytes == nil {
		return nil
	}
	if err := tx.Org.LockStorage(ctx); err != nil {
		return fmt.Errorf("lock storage: %w", err)
	}
	return nil
}
