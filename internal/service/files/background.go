package files

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/jobs"
)

// handleJobs gives each kind of work a job of its own, so that the slow kinds hold up no thumbnail.
func (s *Service) handleJobs() {
	for name, work := range map[string]func(context.Context, domain.ID) error{
		previewJob:    s.MakePreviews,
		refreshJob:    s.RefreshPreviews,
		conversionJob: s.MakeReadableCopies,
		scanJob:       s.ReadScans,
		reindexJob:    s.Reindex,
	} {
		s.Jobs.Handle(name, func(ctx context.Context, task jobs.Task) error { return work(ctx, task.Organization) })
	}
}

func (s *Service) enqueue(job string, organization domain.ID) {
	s.Jobs.Enqueue(jobs.Task{Name: job, Organization: organization})
}

// enqueueWaitingWork starts what a crash, an upgrade or a missing program has left undone. Where a query fails, the
// next sweep looks again.
func (s *Service) enqueueWaitingWork(ctx context.Context, organization domain.ID) {
	q := s.Store.InOrganization(organization)
	toPreview, _ := q.FilesToPreview(ctx, domain.ID{})
	toRefresh, _ := q.FilesToRefresh(ctx, domain.ID{})
	toConvert, _ := s.nextToConvert(ctx, organization)
	hasScans, _ := q.HasDueScans(ctx, s.Store.Clock.Now())
	toReindex, _ := s.documentsToReindex(ctx, organization)

	for job, isWaiting := range map[string]bool{
		previewJob:    len(toPreview) > 0,
		refreshJob:    len(toRefresh) > 0,
		conversionJob: toConvert != nil,
		scanJob:       hasScans && s.CanReadScans(),
		reindexJob:    len(toReindex) > 0,
	} {
		if isWaiting {
			s.enqueue(job, organization)
		}
	}
}

// Close interrupts the work on files, and returns once its processes are gone.
func (s *Service) Close() {
	s.Previewer.Close()
	s.SlowPreviewer.Close()
	s.PictureConverter.Close()
}
