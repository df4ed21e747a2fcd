// Package delivery turns the log into e-mail and webhook calls, and sends them.
//
// A dispatcher reads each log from a stored position and writes deliveries in the transaction that moves it, so each
// event is turned into deliveries once. A delivery holds no content: it is composed when it is sent, for a recipient
// whose access is checked then. Each webhook, and each organization's mail, has a queue that is sent apart from the
// others.
package delivery

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store        *store.Store
	Authorizer   *authz.Authorizer
	Log          *eventlog.Log
	Authn        *authn.Service
	Signing      *signing.Service
	Verification *verification.Service
	Copies       *copies.Service
	Jobs         *jobs.Runner
	Master       *keyring.Master
	Logger       *slog.Logger
	// Mail is nil if the server cannot send any.
	Mail          *mailer.Sender
	Guard         webhook.Guard
	WebhookSender *webhook.Sender
	PublicURL     string
	// OutsiderMailLimit is how many mails one organization may send to outsiders in a day. Zero means any number.
	OutsiderMailLimit int

	// undispatched is the set of organizations whose logs this node has extended since the last dispatch.
	undispatched sync.Map
	// wake tells Run that undispatched has an entry.
	wake chan struct{}
}

const (
	// The names of jobs are stored, and so cannot change.
	drainJob = "notify.send"
	sweepJob = "notify.sweep"

	// retention is how long deliveries that have ended are shown.
	retention = 90 * 24 * time.Hour

	pollInterval = 2 * time.Second
	// dispatchPause lets events gather between two rounds of Run.
	dispatchPause = 100 * time.Millisecond
)

// A webhook's queue has the webhook's id. Mail has these two, and one for each large batch.
var (
	mailQueue = domain.ID{}
	// signInQueue is apart so that no sign-in link waits behind a request to a whole assembly.
	signInQueue = domain.ID{15: 1}
)

// Schedule registers the jobs, and the hook that wakes Run. The caller starts Run itself.
func (s *Service) Schedule() {
	s.wake = make(chan struct{}, 1)
	s.Log.OnAppend(func(appended eventlog.Appended) {
		s.undispatched.Store(appended.Organization, true)
		select {
		case s.wake <- struct{}{}:
		default:
		}
	})

	s.Jobs.Handle(drainJob, func(ctx context.Context, task jobs.Task) error {
		return s.Drain(ctx, task.Organization, task.ID)
	})
	s.Jobs.Every(time.Hour, sweepJob, s.Sweep)
}

// Sweep removes old deliveries, and codes, counts and SIGN tokens that have run out. A failure stops no other part.
func (s *Service) Sweep(ctx context.Context) error {
	q := s.Store.AcrossOrganizations()
	now := s.Store.Clock.Now()

	var errs []error
	if err := q.SweepSignIns(ctx, now.Add(-signInLimitWindow), now); err != nil {
		errs = append(errs, fmt.Errorf("sweep sign-ins: %w", err))
	}
	// The hour allows for nodes whose clocks differ.
	if err := q.SweepPasskeyChallenges(ctx, now.Add(-time.Hour)); err != nil {
		errs = append(errs, fmt.Errorf("sweep passkeys' challenges: %w", err))
	}
	if err := q.SweepLinkTokens(ctx, now.Add(-signInLimitWindow)); err != nil {
		errs = append(errs, fmt.Errorf("sweep tokens of links: %w", err))
	}
	if err := q.SweepVisitors(ctx, visitorCodeEvent, now.Add(-signInLimitWindow), domain.DateOf(now, "UTC")); err != nil {
		errs = append(errs, fmt.Errorf("sweep visitors: %w", err))
	}
	if err := q.SweepDeliveries(ctx, domain.NewID(now.Add(-retention))); err != nil {
		errs = append(errs, fmt.Errorf("sweep deliveries: %w", err))
	}
	return errors.Join(errs...)
}

// Run dispatches new events, and starts the queues in which a retry is due, until ctx ends.
func (s *Service) Run(ctx context.Context) {
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()

	for {
		var err error
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			err = s.ForEachDueQueue(ctx, func(_ context.Context, organization, queueID domain.ID) error {
				s.enqueueDrain(organization, queueID)
				return nil
			})
		case <-s.wake:
			err = s.dispatchAppended(ctx)
		}
		if err != nil && domain.CodeOf(err) != domain.Unavailable {
			s.Logger.Error("events wait to be turned into deliveries", "error", err)
		}
		time.Sleep(dispatchPause)
	}
}

// dispatchAppended dispatches the logs that this node has extended. One that fails does not hold up the others.
func (s *Service) dispatchAppended(ctx context.Context) error {
	var errs []error
	for organization := range s.undispatched.Range {
		s.undispatched.Delete(organization)
		if err := s.dispatch(ctx, organization.(domain.ID)); err != nil {
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}

// ForEachDueQueue dispatches the events that wait, and calls send for each queue in which a delivery is due.
// It goes on after an error, so that one organization or queue does not hold up the others.
func (s *Service) ForEachDueQueue(
	ctx context.Context, send func(ctx context.Context, organization, queueID domain.ID) error,
) error {
	across := s.Store.AcrossOrganizations()
	var errs []error

	organizations, err := across.OrganizationsToDispatch(ctx)
	if err != nil {
		errs = append(errs, fmt.Errorf("list organizations to dispatch: %w", err))
	}
	for _, organization := range organizations {
		if err := s.dispatch(ctx, organization); err != nil {
			errs = append(errs, err)
		}
	}

	queues, err := across.DueDeliveryQueues(ctx, s.Store.Clock.Now())
	if err != nil {
		errs = append(errs, fmt.Errorf("list due queues: %w", err))
	}
	for _, queue := range queues {
		if err := send(ctx, queue.OrganizationID, queue.QueueID); err != nil {
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}

// enqueueDrain has a background job send what is due in a queue.
func (s *Service) enqueueDrain(organization, queueID domain.ID) {
	s.Jobs.Enqueue(jobs.Task{Name: drainJob, Organization: organization, ID: queueID})
}
