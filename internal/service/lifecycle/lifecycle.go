// Package lifecycle does what falls due with the calendar: reminders, expiry, nudges and retention.
//
// Each version and document holds the next day on which something can be due, under an index, so a run with nothing to do
// costs the same in any organization. Each item is decided again under its lock, so any number of runs may overlap.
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
	Jobs      *jobs.Runner
	Logger    *slog.Logger
}

// Schedule adds the background work.
func (s *Service) Schedule(interval time.Duration) {
	s.Jobs.Every(interval, "lifecycle.run", func(ctx context.Context) error {
		summary, err := s.RunAll(ctx)
		if summary.DeletionsFailed > 0 {
			err = errors.Join(err, fmt.Errorf("erasing failed for %d of %d documents", summary.DeletionsFailed, summary.DeletionsProcessed))
		}
		return err
	})
}

// RunAll runs for every organization, and sums up. A document that could not be erased is counted, and is no error.
func (s *Service) RunAll(ctx context.Context) (*domain.LifecyclePayload, error) {
	summary := &domain.LifecyclePayload{}
	return summary, s.Store.ForEachOrganization(ctx, func(o *domain.Organization) error { return s.run(ctx, o.ID, o.TimeZone, summary) })
}

// Run does now, for the viewer's organization, what the server does on a schedule.
func (s *Service) Run(ctx context.Context, v *domain.Viewer) (*domain.LifecyclePayload, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	summary := &domain.LifecyclePayload{}
	if err := s.run(ctx, v.OrganizationID, v.TimeZone, summary); err != nil {
		return nil, err
	}
	if err := s.Signing.Reconcile(ctx, v.OrganizationID); err != nil {
		s.Logger.Warn("the signing provider will be asked again later", "error", err)
	}
	return summary, nil
}

func (s *Service) run(ctx context.Context, organization domain.ID, timeZone string, summary *domain.LifecyclePayload) error {
	today := domain.DateOf(s.Store.Clock.Now(), timeZone)
	return errors.Join(s.erase(ctx, organization, today, summary), s.notice(ctx, organization, today, summary), s.nudge(ctx, organization, today))
}

// erase counts a failure and goes on. The document stays ERASING, so a later run finishes it.
func (s *Service) erase(ctx context.Context, organization domain.ID, today domain.Date, summary *domain.LifecyclePayload) error {
	due, err := s.Store.InOrganization(organization).DueErasures(ctx, today)
	for _, id := range due {
		if ctx.Err() != nil {
			return domain.Unavailable.Errorf("The run was cut short. The next one goes on from here.").Because(ctx.Err())
		}
		var d *domain.Document
		failure := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) (err error) {
			if d, err = tx.LockDocumentRow(ctx, id); err != nil || d.Status.IsErased() || d.IsOnLegalHold() || d.ErasesOn == nil || *d.ErasesOn > today {
				return err
			}
			return s.Documents.BeginErasing(ctx, tx, d)
		})
		isDone := false
		if failure == nil {
			isDone, failure = s.Documents.FinishErasing(ctx, d)
		}
		if failure != nil {
			summary.DeletionsFailed++
			s.Logger.Warn("erasing will be tried again", "document", id, "error", failure)
		} else if isDone {
			summary.Deleted++
		}
		summary.DeletionsProcessed = summary.Deleted + summary.DeletionsFailed
	}
	return err
}

func (s *Service) nudge(ctx context.Context, organization domain.ID, today domain.Date) error {
	due, err := s.Store.InOrganization(organization).RequestsNearDeadline(ctx, today)
	for _, versionID := range due {
		err = errors.Join(err, s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error { return s.Signing.AnnounceDeadline(ctx, tx, versionID, today) }))
	}
	return err
}
