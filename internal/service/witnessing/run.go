package witnessing

import (
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/witness"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
	"golang.org/x/sync/errgroup"
)

const (
	// roundPause lets events gather, so a witness hears of a busy log twice a second from each node.
	roundPause = 500 * time.Millisecond
	// sweepInterval bounds the wait for a retry that is due, and for what a command or a crashed node has logged.
	sweepInterval = 2 * time.Second
	// logsAtOnce is how many requests one node has open to one witness.
	logsAtOnce = 4
	// roundTimeout bounds the work for one log and one witness.
	roundTimeout = time.Minute
)

// Run keeps each witness up to date until ctx ends. One that is slow delays no other.
func (s *Service) Run(ctx context.Context) {
	var running sync.WaitGroup
	for i, w := range s.Witnesses {
		running.Go(func() { s.follow(ctx, w, s.wakeups[i]) })
	}
	running.Wait()
}

func (s *Service) follow(ctx context.Context, w *witness.Client, wakeup <-chan struct{}) {
	// At the start every log is shown, so that a restore is noticed before the log grows.
	askDue := s.askAll
	for ctx.Err() == nil {
		err := askDue(ctx, w)
		if err != nil && ctx.Err() == nil {
			s.Logger.Warn("a witness could not be asked", "witness", w.Name(), "error", err)
		}
		askDue = s.askDue

		select {
		case <-ctx.Done():
		case <-time.After(roundPause):
		}
		select {
		case <-ctx.Done():
		case <-wakeup:
		case <-time.After(sweepInterval):
		}
	}
}

// AskAll shows every log to every witness now, and records the answers. A witness's problem is no error.
func (s *Service) AskAll(ctx context.Context) error {
	var group errgroup.Group
	for _, w := range s.Witnesses {
		group.Go(func() error { return s.askAll(ctx, w) })
	}
	return group.Wait()
}

func (s *Service) askAll(ctx context.Context, w *witness.Client) error {
	logs, err := s.Store.AcrossOrganizations().Logs(ctx)
	if err != nil {
		return fmt.Errorf("list logs: %w", err)
	}
	return s.askEach(ctx, w, collect.Map(logs, func(l *store.LogsRow) domain.ID { return l.OrganizationID }))
}

func (s *Service) askDue(ctx context.Context, w *witness.Client) error {
	listCtx, cancel := context.WithTimeout(ctx, roundTimeout)
	defer cancel()
	organizations, err := s.Store.AcrossOrganizations().LogsDueForWitness(listCtx, w.Key(), s.Store.Clock.Now())
	if err != nil {
		return fmt.Errorf("list logs that are due: %w", err)
	}
	return s.askEach(ctx, w, organizations)
}

func (s *Service) askEach(ctx context.Context, w *witness.Client, organizations []domain.ID) error {
	var group errgroup.Group
	group.SetLimit(logsAtOnce)
	for _, organization := range organizations {
		group.Go(func() error {
			ctx, cancel := context.WithTimeout(ctx, roundTimeout)
			defer cancel()
			return s.askAndRecord(ctx, w, organization)
		})
	}
	return group.Wait()
}
