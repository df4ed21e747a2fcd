package signing

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/store"
)

const (
	reconcileJob     = "signing.reconcile"
	reconcileTimeout = 2 * time.Minute

	// An envelope is polled often while it is new, and then seldom. Webhooks only bring a poll forward.
	quickPollInterval = 10 * time.Second
	quickPollPeriod   = time.Hour
	slowPollInterval  = 5 * time.Minute
)

// Schedule adds the background work.
func (s *Service) Schedule() {
	s.Jobs.Handle(reconcileJob, func(ctx context.Context, task jobs.Task) error {
		return s.reconcileDue(ctx, task.Organization)
	})
	if s.Provider == nil {
		return
	}
	s.Jobs.Every(quickPollInterval/2, "signing.poll", func(ctx context.Context) error {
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

// Reconcile asks the provider now about each envelope that is still open.
func (s *Service) Reconcile(ctx context.Context, organization domain.ID) error {
	if s.Provider == nil {
		return nil
	}
	if err := s.Store.InOrganization(organization).ScheduleAllEnvelopePolls(ctx, s.Store.Clock.Now()); err != nil {
		return fmt.Errorf("schedule polls: %w", err)
	}
	return s.reconcileDue(ctx, organization)
}

// reconcileDue goes on after an envelope that fails.
func (s *Service) reconcileDue(ctx context.Context, organization domain.ID) error {
	if s.Provider == nil {
		return nil
	}
	now := s.Store.Clock.Now()
	envelopes, err := s.Store.InOrganization(organization).ClaimEnvelopes(ctx, now.Add(quickPollInterval), now)
	if err != nil {
		return fmt.Errorf("claim envelopes: %w", err)
	}
	var failures []error
	for _, e := range envelopes {
		envelopeCtx, cancel := context.WithTimeout(ctx, reconcileTimeout)
		failures = append(failures, s.reconcile(envelopeCtx, e))
		cancel()
	}
	return errors.Join(failures...)
}

// reconcile records what has happened at the provider, and tells it what has happened here.
func (s *Service) reconcile(ctx context.Context, e *store.ProviderEnvelope) error {
	if e.EnvelopeID == nil {
		return s.deleteOrphan(ctx, e)
	}
	envelope, stored, err := s.readBothSides(ctx, e)
	if errors.Is(err, documenso.ErrGone) {
		return s.stopPolling(ctx, e)
	}
	if err != nil {
		return err
	}
	isOver := !stored.Request.IsOpen || stored.Version.SigningStatus == domain.Signed
	if isOver && envelope.Status == documenso.StatusPending {
		// It may have ended since it was read. Cancelling on that would lose a signature made in between, or the seal.
		envelope, stored, err = s.readBothSides(ctx, e)
		if err != nil {
			return err
		}
	}

	awaitsSeal := isSignedByAll(envelope) && stored.Version.Tally.Signed == stored.Version.Tally.Required
	switch {
	case stored.Version.Document.Status.IsErased():
		return s.deleteEnvelope(ctx, e)
	case envelope.Status == documenso.StatusCompleted:
		if err := s.storeSealed(ctx, stored, envelope.ID); err != nil {
			return err
		}
		return s.stopPolling(ctx, e)
	case envelope.Status != documenso.StatusPending:
		return s.stopPolling(ctx, e)
	case awaitsSeal:
		return nil
	case isOver:
		if err := s.Provider.Cancel(ctx, envelope.ID); err != nil {
			return fmt.Errorf("cancel envelope: %w", err)
		}
		return s.stopPolling(ctx, e)
	case e.CheckAt.Sub(stored.Request.RequestedAt) > quickPollPeriod:
		return s.pollSlowly(ctx, e)
	default:
		return nil
	}
}

// readBothSides gives the envelope, and our own state once its new answers are recorded.
func (s *Service) readBothSides(
	ctx context.Context, e *store.ProviderEnvelope,
) (documenso.Envelope, *store.VersionSigning, error) {
	envelope, err := s.syncAnswers(ctx, e)
	if err != nil {
		return documenso.Envelope{}, nil, err
	}
	stored, err := s.Store.InOrganization(e.OrganizationID).VersionSigning(ctx, e.VersionID, domain.ID{})
	if err != nil {
		return documenso.Envelope{}, nil, fmt.Errorf("read version: %w", err)
	}
	return envelope, stored, nil
}

func (s *Service) stopPolling(ctx context.Context, e *store.ProviderEnvelope) error {
	if err := s.Store.InOrganization(e.OrganizationID).StopPollingEnvelope(ctx, e.ExternalID); err != nil {
		return fmt.Errorf("stop polling: %w", err)
	}
	return nil
}

func (s *Service) pollSlowly(ctx context.Context, e *store.ProviderEnvelope) error {
	q := s.Store.InOrganization(e.OrganizationID)
	if err := q.PostponeEnvelope(ctx, e.CheckAt.Add(slowPollInterval), e.ExternalID, *e.CheckAt); err != nil {
		return fmt.Errorf("postpone poll: %w", err)
	}
	return nil
}

func isSignedByAll(envelope documenso.Envelope) bool {
	return !slices.ContainsFunc(envelope.Recipients, func(r documenso.Recipient) bool { return !r.Signed })
}
