package lifecycle

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// expiringSoonDays is how far ahead the dashboard looks for expiries.
const expiringSoonDays = 30

// Dashboard counts the active documents that the viewer may see.
func (s *Service) Dashboard(ctx context.Context, v *domain.Viewer) (*domain.Dashboard, error) {
	if err := v.RequireView(domain.ResourceDashboard); err != nil {
		return nil, err
	}

	today := v.Today(s.Store.Clock.Now())
	counts, err := s.Store.AsViewer(v).Dashboard(ctx, today, today.AddDays(expiringSoonDays))
	if err != nil {
		return nil, fmt.Errorf("read dashboard counts: %w", err)
	}
	active := store.DocumentList{Viewer: v, Filter: domain.DocumentFilter{Status: domain.Active}}
	total, err := s.Store.CountDocuments(ctx, active)
	if err != nil {
		return nil, fmt.Errorf("count documents: %w", err)
	}

	return &domain.Dashboard{
		Documents:        total,
		PendingSigning:   counts.PendingSigning,
		PastDeadline:     counts.PastDeadline,
		ExpiringIn30Days: counts.Expiring,
		Expired:          counts.Expired,
	}, nil
}
