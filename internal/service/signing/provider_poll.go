package signing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/store"
)

const (
	reconcileJob     = "signing.reconcile"
	reconcileTimeout = 2 * time.Minute
	// dueCheckInterval is how often the database is asked which envelopes are due.
	dueCheckInterval = 5 * time.Second
	// claimDuration is when an envelope is polled again if its node stops before it has set the next time.
	claimDuration = time.Minute
)

// Schedule adds the background work.
func (s *Service) Schedule() {
	s.Jobs.Handle(reconcileJob, func(ctx context.Context, task jobs.Task) error {
		return s.reconcileDue(ctx, task.Organization)
	})
	if s.Provider == nil {
		return
	}
	s.Jobs.Every(dueCheckInterval, "signing.poll", func(ctx context.Context) error {
		organizations, err := s.Store.AcrossOrganizations().OrganizationsWithDueEnvelopes(ctx, s.Store.Clock.Now())
		if err != nil {
			return fmt.Errorf("find due envelopes: %w", err)
		}
		s.reconcileSoon(organizations...)
		return nil
	})
}

// PollEnvelopeSoon takes the provider's word that an envelope may have changed.
func (s *Service) PollEnvelopeSoon(ctx context.Context, envelopeID string) error {
	organizations, err := s.Store.AcrossOrganizations().ScheduleEnvelopePoll(ctx, s.Store.Clock.Now(), envelopeID)
	if err != nil {
		return fmt.Errorf("schedule poll: %w", err)
	}
	s.reconcileSoon(organizations...)
	return nil
}

// pollProviderAfterCommit has the envelope looked at, which cancels it if it is no longer needed.
func (vs *versionState) pollProviderAfterCommit(ctx context.Context) error {
	if !vs.isExternal() {
		return nil
	}
	vs.tx.AfterCommit(func() { vs.service.reconcileSoon(vs.tx.OrganizationID) })
	if err := vs.tx.Org.ScheduleEnvelopePollOf(ctx, vs.tx.Now(), vs.Version.DocumentID); err != nil {
		return fmt.Errorf("schedule poll: %w", err)
	}
	return nil
}

func (s *Service) reconcileSoon(organizations ...domain.ID) {
	for _, organization := range organizations {
		s.Jobs.Enqueue(jobs.Task{Name: reconcileJob, Organization: organization})
	}
}

// Reconcile asks the provider now about each envelope that is still open, unless it has asked us to wait.
func (s *Service) Reconcile(ctx context.Context, organization domain.ID) error {
	if s.Provider == nil {
		return nil
	}
	if err := s.Store.InOrganization(organization).ScheduleAllEnvelopePolls(ctx, s.Store.Clock.Now()); err != nil {
		return fmt.Errorf("schedule polls: %w", err)
	}
	return s.reconcileDue(ctx, organization)
}

// reconcileDue goes on after an envelope that fails, until the provider asks us to wait.
func (s *Service) reconcileDue(ctx context.Context, organization domain.ID) error {
	if s.Provider == nil {
		return nil
	}
	if err := s.checkProviderPause(ctx); err != nil {
		return err
	}
	now := s.Store.Clock.Now()
	envelopes, err := s.Store.InOrganization(organization).ClaimEnvelopes(ctx, now.Add(claimDuration), now)
	if err != nil {
		return fmt.Errorf("claim envelopes: %w", err)
	}

	var failures []error
	for _, e := range envelopes {
		if err := s.checkProviderPause(ctx); err != nil {
			failures = append(failures, err)
			break
		}
		failures = append(failures, s.poll(ctx, e))
	}
	return errors.Join(failures...)
}

// poll reconciles an envelope that has been claimed, and sets when that is done next.
func (s *Service) poll(ctx context.Context, e *store.ProviderEnvelope) error {
	pollCtx, cancel := context.WithTimeout(ctx, reconcileTimeout)
	defer cancel()
	if e.EnvelopeID == nil {
		// If this fails, its lease puts the next try an hour away.
		return s.heedProvider(ctx, s.deleteOrphan(pollCtx, e))
	}

	isFinished, pollErr := s.reconcile(pollCtx, e)
	var failures int
	if pollErr != nil {
		failures = e.Failures + 1
	}
	var next *time.Time
	if !isFinished {
		now := s.Store.Clock.Now()
		quiet := now.Sub(*cmp.Or(e.ActiveAt, &now))
		next = new(now.Add(pollDelay(quiet, failures, s.HasWebhook)))
	}
	pollErr = s.heedProvider(ctx, pollErr)

	q := s.Store.InOrganization(e.OrganizationID)
	if err := q.RescheduleEnvelope(ctx, failures, e.ActiveAt, *e.CheckAt, next, e.ExternalID); err != nil {
		return errors.Join(pollErr, fmt.Errorf("set the next poll: %w", err))
	}
	return pollErr
}

// reconcile records what has happened at the provider, and tells it what has happened here. It says whether nothing
// more is to come.
func (s *Service) reconcile(ctx context.Context, e *store.ProviderEnvelope) (isFinished bool, err error) {
	r, err := s.readBothSides(ctx, e)
	if err != nil {
		return false, err
	}
	if r.isOver() && r.envelope.Status == documenso.StatusPending {
		// It may have ended since it was read. Cancelling on that would lose a signature made in between, or the seal.
		r, err = s.readBothSides(ctx, e)
		if err != nil {
			return false, err
		}
	}
	e.ActiveAt = new(r.lastActivity(e.ActiveAt, s.Store.Clock.Now()))
	if err := s.recordProblems(ctx, r); err != nil {
		return false, err
	}

	switch {
	case r.isGone:
		return true, nil
	case r.stored.Version.Document.Status.IsErased():
		err = s.deleteEnvelope(ctx, e)
	case r.envelope.Status == documenso.StatusCompleted && r.isSignedByThoseAsked():
		err = s.storeSealed(ctx, r.stored, r.envelope.ID)
	case r.envelope.Status != documenso.StatusPending:
		return true, nil
	case r.awaitsSeal() || !r.isOver():
		return false, nil
	default:
		if err := s.Provider.Cancel(ctx, r.envelope.ID); err != nil {
			return false, fmt.Errorf("cancel envelope: %w", err)
		}
	}
	return err == nil, err
}

// readBothSides gives the envelope, and our own state once its new answers are recorded.
func (s *Service) readBothSides(ctx context.Context, e *store.ProviderEnvelope) (*reading, error) {
	envelope, err := s.syncAnswers(ctx, e)
	r := &reading{envelope: envelope, isGone: errors.Is(err, documenso.ErrGone)}
	if err != nil && !r.isGone {
		return nil, err
	}

	q := s.Store.InOrganization(e.OrganizationID)
	r.stored, err = q.VersionSigning(ctx, e.VersionID, domain.ID{})
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	r.asked, err = askedAtProvider(ctx, q, e.VersionID)
	if err != nil {
		return nil, err
	}
	return r, nil
}
