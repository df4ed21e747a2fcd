package witnessing

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/witness"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	// recheckInterval is how often a witness is shown a log that has not grown.
	recheckInterval = time.Hour
	firstRetry      = 2 * time.Second
	longestRetry    = 5 * time.Minute
)

func (s *Service) askAndRecord(ctx context.Context, w *witness.Client, organization domain.ID) error {
	q := s.Store.InOrganization(organization)
	state, err := collect.First(q.WitnessStates(ctx, []string{w.Key()}))
	if err != nil {
		return fmt.Errorf("read witness's state: %w", err)
	}

	answer, err := ask(ctx, q, w, optional.OrZero(state).CosignedSize)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	problem, isProblem := errors.AsType[*witness.Problem](err)
	if err != nil && !isProblem {
		return err
	}

	// The row's lock makes each change of state one event, however many nodes see it.
	return s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		row, err := tx.Org.LockWitnessState(ctx, w.Key(), tx.Now())
		if err != nil {
			return fmt.Errorf("lock witness's state: %w", err)
		}
		before := domain.WitnessProblemKind(optional.OrZero(row.Problem))
		if isProblem {
			return s.recordProblem(ctx, tx, w, problem, before, row.Failures)
		}
		return s.recordCosignature(ctx, tx, w, answer, before)
	})
}

func (s *Service) recordCosignature(
	ctx context.Context, tx *store.Tx, w *witness.Client, answer cosigned, before domain.WitnessProblemKind,
) error {
	if err := tx.Org.SaveCosignature(ctx, w.Key(), answer.size, answer.checkpoint, answer.Line); err != nil {
		return fmt.Errorf("save cosignature: %w", err)
	}
	if err := tx.Org.MarkWitnessed(ctx, answer.size, answer.Time, tx.Now().Add(recheckInterval), w.Key()); err != nil {
		return fmt.Errorf("save witness's state: %w", err)
	}

	if before != "" {
		tx.AfterCommit(func() {
			s.Logger.Info("a witness cosigns again", "witness", w.Name(), "organization", tx.OrganizationID)
		})
	}
	if !before.IsRefusal() {
		return nil
	}
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.WitnessResumed, Data: domain.EventData{Witness: w.Name()}})
}

func (s *Service) recordProblem(
	ctx context.Context, tx *store.Tx, w *witness.Client, problem *witness.Problem,
	before domain.WitnessProblemKind, failures int,
) error {
	const maxDoublings = 10
	delay := min(firstRetry<<min(failures, maxDoublings), longestRetry)
	if err := tx.Org.PostponeWitness(ctx, tx.Now().Add(delay), w.Key()); err != nil {
		return fmt.Errorf("postpone witness: %w", err)
	}
	// An outage does not end an alarm.
	if before.IsRefusal() && !problem.Kind.IsRefusal() {
		return nil
	}
	if err := tx.Org.SetWitnessProblem(ctx, string(problem.Kind), problem.Reason, tx.Now(), w.Key()); err != nil {
		return fmt.Errorf("save witness's problem: %w", err)
	}
	if problem.Kind == before {
		return nil
	}

	logger := s.Logger.With(
		"witness", w.Name(), "organization", tx.OrganizationID, "kind", problem.Kind, "reason", problem.Reason)
	if !problem.Kind.IsRefusal() {
		tx.AfterCommit(func() { logger.Warn("a witness cannot be reached") })
		return nil
	}
	tx.AfterCommit(func() { logger.Error("A WITNESS REFUSES TO COSIGN A LOG: see docs/witnesses.md") })
	data := domain.EventData{Witness: w.Name(), Cause: string(problem.Kind)}
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.WitnessRefused, Data: data})
}
