// Package delivery turns the log into e-mail and webhook calls, and sends them.
//
// A dispatcher reads each log from a stored position and writes deliveries in the transaction that moves it, so each
// event is turned into deliveries once. A delivery holds no content: it is composed when it is sent, for a recipient whose
// access is checked then. Each webhook, and each organization's mail, is a lane that is sent apart from the others.
package delivery

import (
	"context"
	"errors"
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
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Log        *eventlog.Log
	Auth       *authn.Service
	Signing    *signing.Service
	Attest     *verification.Service
	Jobs       *jobs.Runner
	Master     *keyring.Master
	Logger     *slog.Logger
	// Mail is nil if the server cannot send any.
	Mail      *mailer.Sender
	Guard     webhook.Guard
	Caller    *webhook.Sender
	PublicURL string

	// grown holds the organizations whose logs this node has extended since the last dispatch.
	grown sync.Map
	woken chan struct{}
}

const (
	laneJob = "notify.send"
	// keptFor is how long deliveries that have ended are shown.
	keptFor = 90 * 24 * time.Hour
)

// A webhook's lane is its id. Sign-in links have their own, so that none waits behind a request to a whole assembly.
var mailLane, signInLane = domain.ID{}, domain.ID{15: 1}

func carriesMail(lane domain.ID) bool { return lane == mailLane || lane == signInLane }

// Schedule adds the background work, but for Run.
func (s *Service) Schedule() {
	s.woken = make(chan struct{}, 1)
	s.Log.OnAppend(func(g eventlog.Appended) {
		s.grown.Store(g.Organization, true)
		select {
		case s.woken <- struct{}{}:
		default:
		}
	})
	s.Jobs.Handle(laneJob, func(ctx context.Context, task jobs.Task) error { return s.Drain(ctx, task.Organization, task.ID) })
	s.Jobs.Every(time.Hour, "notify.sweep", s.Sweep)
}

// Sweep removes old deliveries, and sign-in codes and counts that have run out.
func (s *Service) Sweep(ctx context.Context) error {
	q, now := s.Store.AcrossOrganizations(), s.Store.Clock.Now()
	return errors.Join(q.SweepSignIns(ctx, now.Add(-time.Hour), now), q.SweepDeliveries(ctx, domain.NewID(now.Add(-keptFor))))
}

// Run dispatches new events, and starts the lanes in which a retry is due, until ctx ends.
func (s *Service) Run(ctx context.Context) {
	const pollInterval, rest = 2 * time.Second, 100 * time.Millisecond
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()
	for ; ; time.Sleep(rest) {
		var err error
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			err = s.ForEachDueQueue(ctx, func(_ context.Context, organization, lane domain.ID) error {
				s.sendSoon(organization, lane)
				return nil
			})
		case <-s.woken:
			for organization := range s.grown.Range {
				s.grown.Delete(organization)
				err = errors.Join(err, s.dispatch(ctx, organization.(domain.ID)))
			}
		}
		if err != nil && domain.CodeOf(err) != domain.Unavailable {
			s.Logger.Error("events wait to be turned into deliveries", "error", err)
		}
	}
}

// ForEachDueQueue dispatches the events that wait, and calls send for each lane in which a delivery is due.
func (s *Service) ForEachDueQueue(ctx context.Context, send func(ctx context.Context, organization, lane domain.ID) error) error {
	across := s.Store.AcrossOrganizations()
	organizations, err := across.OrganizationsToDispatch(ctx)
	for _, organization := range organizations {
		err = errors.Join(err, s.dispatch(ctx, organization))
	}
	lanes, unread := across.DueDeliveryQueues(ctx, s.Store.Clock.Now())
	for _, due := range lanes {
		err = errors.Join(err, send(ctx, due.OrganizationID, due.QueueID))
	}
	return errors.Join(err, unread)
}

func (s *Service) sendSoon(organization, lane domain.ID) {
	s.Jobs.Enqueue(jobs.Task{Name: laneJob, Organization: organization, ID: lane})
}
