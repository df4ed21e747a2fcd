package files

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// DeleteUploadsOf deletes what a user has uploaded and not used. The bytes are removed after the commit.
func (s *Service) DeleteUploadsOf(ctx context.Context, tx *store.Tx, userID domain.ID) error {
	keys, err := tx.Org.DeleteUploadsOf(ctx, tx.Now(), userID)
	if err != nil {
		return fmt.Errorf("delete unused uploads: %w", err)
	}
	if len(keys) > 0 {
		tx.AfterCommit(func() { s.tryRemoveObjects(ctx, tx.OrganizationID, keys...) })
	}
	return nil
}

// RemoveDeletedObjects removes from the store what a deleted organization had there.
func (s *Service) RemoveDeletedObjects(ctx context.Context, organization domain.ID) error {
	if err := s.CheckStore(ctx); err != nil {
		return err
	}

	q := s.Store.AcrossOrganizations()
	for {
		keys, err := q.DeletedObjects(ctx, organization)
		if err != nil {
			return fmt.Errorf("list deleted objects: %w", err)
		}
		if len(keys) == 0 {
			return nil
		}
		for _, key := range keys {
			if err := s.Blobs.Delete(ctx, key); err != nil {
				return storeUnavailable(err)
			}
		}
		if err := q.ForgetDeletedObjects(ctx, keys); err != nil {
			return fmt.Errorf("forget deleted objects: %w", err)
		}
	}
}

// sweepDeletedObjects finishes what the deletion of an organization has left.
func (s *Service) sweepDeletedObjects(ctx context.Context) error {
	owners, err := s.Store.AcrossOrganizations().OwnersOfDeletedObjects(ctx)
	if err != nil {
		return fmt.Errorf("list deleted organizations: %w", err)
	}
	for _, owner := range owners {
		if err := s.RemoveDeletedObjects(ctx, owner); err != nil {
			return err
		}
	}
	return nil
}
