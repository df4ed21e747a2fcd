package signing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// ProviderProblems reads what differs at the provider, for those of the versions that the viewer manages.
func (s *Service) ProviderProblems(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) ([]*domain.ProviderProblem, error) {
	return s.Store.AsViewer(v).ProviderProblems(ctx, versionIDs)
}

// ProviderCopies says which of the documents may have reached the provider. The caller has checked the right.
func (s *Service) ProviderCopies(
	ctx context.Context, v *domain.Viewer, documentIDs []domain.ID,
) (map[domain.ID]bool, error) {
	sent, err := s.Store.InOrganization(v.OrganizationID).ProviderCopies(ctx, documentIDs)
	if err != nil {
		return nil, fmt.Errorf("look for copies at the provider: %w", err)
	}
	return collect.Set(sent), nil
}
