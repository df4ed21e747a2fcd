package lifecycle

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Dashboard counts the active documents that the viewer may see.
func (s *Service) Dashboard(ctx context.Context, v *domain.Viewer) (*domain.Dashboard, error) {
	if err := v.RequireView(domain.ResourceDashboard); err != nil {
		return nil, err
	}
	q, today := s.Store.AsViewer(v), v.Today(s.Store.Clock.Now())
	counts, err := q.Dashboard(ctx, today, today.AddDays(30))
	if err != nil {
		return nil, err
	}
	total, err := s.Store.CountDocuments(ctx, store.DocumentList{Viewer: v, Filter: domain.DocumentFilter{Status: domain.Active}})
	return &domain.Dashboard{
		Documents: total, PendingSigning: counts.PendingSigning, PastDeadline: counts.PastDeadline, ExpiringIn30Days: counts.Expiring, Expired: counts.Expired,
	}, err
}
