package people

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Roles lists the organization's, highest rank first.
func (s *Service) Roles(ctx context.Context, v *domain.Viewer) ([]*domain.Role, error) {
	roles, err := s.Store.AsViewer(v).Roles(ctx)
	if err != nil {
		return nil, fmt.Errorf("read roles: %w", err)
	}
	return roles, nil
}

// SetRole creates or changes a role. Its users' levels stay as they are.
func (s *Service) SetRole(ctx context.Context, v *domain.Viewer, in domain.SetRoleInput) (*domain.Role, error) {
	return withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.Role, error) {
		if err := errors.Join(domain.CheckKey(in.Key), domain.CleanName("name", &in.Name)); err != nil {
			return nil, err
		}
		role, err := store.NilIfNoRows(tx.Org.Role(ctx, in.Key))
		if err != nil {
			return nil, fmt.Errorf("read role: %w", err)
		}

		isRankChanged := role != nil && role.Rank != in.Rank
		if role == nil {
			role = &domain.Role{
				Key:      in.Key,
				ID:       domain.NewID(tx.Now()),
				RankID:   domain.NewID(tx.Now()),
				Defaults: domain.Levels{},
			}
		}
		role.Name = in.Name
		role.Rank = in.Rank
		given, err := applyPermissions(ctx, tx, "defaults", role.Defaults, in.Defaults)
		if err != nil {
			return nil, err
		}

		if err := tx.Org.SaveRole(ctx, role); err != nil {
			return nil, fmt.Errorf("save role: %w", err)
		}
		if err := s.recordEvent(ctx, tx, domain.RoleSet, domain.EventData{Role: &role.Key, Levels: given}); err != nil {
			return nil, err
		}
		if isRankChanged {
			if err := s.Signing.SyncAllUsers(ctx, tx); err != nil {
				return nil, fmt.Errorf("sync signers: %w", err)
			}
		}
		return role, nil
	})
}
