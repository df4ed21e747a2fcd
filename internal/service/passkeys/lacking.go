package passkeys

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// maxNamed is how many of those who lack a passkey are named.
const maxNamed = 100

// UsersWithout says who, of those whom the entries name, has no passkey now.
func (s *Service) UsersWithout(
	ctx context.Context, v *domain.Viewer, signers []domain.SignersInput,
) (*domain.UsersWithoutPasskey, error) {
	if err := v.RequireView(domain.ResourcePeople); err != nil {
		return nil, err
	}
	named := store.UsersWithoutPasskeyParams{Host: s.Site.Host, Size: maxNamed}
	for _, entry := range signers {
		switch {
		case entry.UserID != nil:
			named.UserIDs = append(named.UserIDs, *entry.UserID)
		case entry.UnitID != nil:
			named.UnitIDs = append(named.UnitIDs, *entry.UnitID)
		case entry.Role != nil:
			named.Roles = append(named.Roles, *entry.Role)
		case optional.OrZero(entry.Everyone):
			named.Everyone = true
		}
	}

	rows, err := s.Store.InOrganization(v.OrganizationID).UsersWithoutPasskey(ctx, named)
	if err != nil {
		return nil, fmt.Errorf("find users without a passkey: %w", err)
	}
	lacking := &domain.UsersWithoutPasskey{}
	for _, row := range rows {
		lacking.TotalCount = row.Total
		lacking.UserIDs = append(lacking.UserIDs, row.UserID)
	}
	return lacking, nil
}

// SignersWithout says, by version, who cannot meet its request's demand. The caller shows it only to those who manage.
func (s *Service) SignersWithout(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) (map[domain.ID]*domain.UsersWithoutPasskey, error) {
	rows, err := s.Store.InOrganization(v.OrganizationID).SignersWithoutPasskey(ctx, s.Site.Host, maxNamed, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("find signers without a passkey: %w", err)
	}
	byVersion := make(map[domain.ID]*domain.UsersWithoutPasskey, len(versionIDs))
	for _, id := range versionIDs {
		byVersion[id] = &domain.UsersWithoutPasskey{}
	}
	for _, row := range rows {
		lacking := byVersion[row.VersionID]
		lacking.TotalCount = row.Total
		lacking.UserIDs = append(lacking.UserIDs, row.UserID)
	}
	return byVersion, nil
}
