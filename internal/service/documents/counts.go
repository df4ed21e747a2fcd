package documents

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/jobs"
)

// Schedule adds the background work.
func (s *Service) Schedule(runner *jobs.Runner) {
	runner.Every(time.Minute, "documents.fold_counts", s.CompactCounts)
}

// CompactCounts adds up the rows that each change leaves in the totals of documents, so that reading a total stays
// cheap.
func (s *Service) CompactCounts(ctx context.Context) error {
	return s.Store.ForEachOrganization(ctx, func(o *domain.Organization) error {
		if err := s.Store.InOrganization(o.ID).CompactDocumentCounts(ctx); err != nil {
			return fmt.Errorf("compact document counts: %w", err)
		}
		return nil
	})
}
