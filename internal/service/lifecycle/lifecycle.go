// Package lifecycle does what falls due with the calendar: reminders, expiry, signing deadlines and retention.
//
// Each version and document holds the next day on which something can be due, under an index, so a run with nothing to
// do costs the same in any organization. Each item is decided again under its lock, so any number of runs may overlap.
package lifecycle

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/erasure"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store     *store.Store
	Log       *eventlog.Log
	Documents *documents.Service
	Signing   *signing.Service
	Erasure   *erasure.Service
	Jobs      *jobs.Runner
	Logger    *slog.Logger
}

// Schedule adds the background work. The job also fails when a document could not be erased.
func (s *Service) Schedule(interval time.Duration) {
	s.Jobs.Every(interval, "lifecycle.run", func(ctx context.Context) error {
		summary, err := s.RunAll(ctx)
		if summary.DeletionsFailed == 0 {
			return err
		}
		erasingErr := fmt.Errorf("erasing failed for %d of %d documents",
			summary.DeletionsFailed, summary.DeletionsProcessed)
		return errors.Join(err, erasingErr)
	})
}

// RunAll runs for every organization, and sums up what was done, also when it returns an error. A document that could
// not be erased is counted, and is no error.
func (s *Service) RunAll(ctx context.Context) (*domain.LifecyclePayload, error) {
	summary := &domain.LifecyclePayload{}
	err := s.Store.ForEachOrganization(ctx, func(o *domain.Organization) error {
		return s.runOrganization(ctx, o.ID, o.TimeZone, summary)
	})
	return summary, err
}

// Run does now, for the viewer's organization, what the server does on a schedule.
func (s *Service) Run(ctx context.Context, v *domain.Viewer) (*domain.LifecyclePayload, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	summary := &domain.LifecyclePayload{}
	if err := s.runOrganization(ctx, v.OrganizationID, v.TimeZone, summary); err != nil {
		return nil, err
	}
	if err := s.Signing.Reconcile(ctx, v.OrganizationID); err != nil {
		s.Logger.Warn("the signing provider will be asked again later", "error", err)
	}
	return summary, nil
}

// runOrganization adds what it does to summary. Each part runs even if another has failed.
func (s *Service) runOrganization(
	ctx context.Context, organization domain.ID, timeZone string, summary *domain.LifecyclePayload,
) error {
	today := domain.DateOf(s.Store.Clock.Now(), timeZone)

	retentionErr := s.eraseDueDocuments(ctx, organization, today, summary)
	guests, guestsErr := s.Erasure.EraseDueGuests(ctx, organization, today)
	summary.GuestsErased += guests
	votesErr := s.Signing.CloseDueVotes(ctx, s.Store.InOrganization(organization))
	noticesErr := s.sendDueNotices(ctx, organization, today, summary)
	deadlinesErr := s.announceDeadlines(ctx, organization, today)
	return errors.Join(retentionErr, guestsErr, votesErr, noticesErr, deadlinesErr)
}

// announceDeadlines reminds the signers of requests whose deadline is near. It goes on after a failure.
func (s *Service) announceDeadlines(ctx context.Context, organization domain.ID, today domain.Date) error {
	due, err := s.Store.InOrganization(organization).RequestsNearDeadline(ctx, today)
	if err != nil {
		return fmt.Errorf("list requests near their deadline: %w", err)
	}

	var failures []error
	for _, versionID := range due {
		err := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
			return s.Signing.AnnounceDeadline(ctx, tx, versionID, today)
		})
		if err != nil {
			failures = append(failures, fmt.Errorf("announce deadline of version %s: %w", versionID, err))
		}
	}
	return errors.Join(failures...)
}

// isDue says whether a day is set and has come.
func isDue(day *domain.Date, today domain.Date) bool { return day != nil && *day <= today }
