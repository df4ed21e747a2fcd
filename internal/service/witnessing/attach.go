package witnessing

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const awaitPollInterval = 50 * time.Millisecond

// Await gives the witnesses until MaxWait after an event to cosign it, so that a file that is made at once has their
// cosignatures. It never waits for one that has a problem.
func (s *Service) Await(ctx context.Context, organization, eventID domain.ID, position int64) error {
	age := max(0, s.Store.Clock.Now().Sub(eventID.Time()))
	deadline := time.Now().Add(s.MaxWait - age)
	isAwaited := func(w *domain.Witness) bool { return w.Problem == nil && w.CosignedSize <= position }

	for time.Now().Before(deadline) {
		states, err := s.states(ctx, s.Store.InOrganization(organization))
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(s.describe(states, organization), isAwaited) {
			return nil
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(awaitPollInterval):
		}
	}
	return nil
}

// Attach proves each record again in the first checkpoint that a witness cosigned, and adds the first of each other
// witness. A proof that nobody has cosigned stays as it is. It takes two statements for all of them.
func (s *Service) Attach(ctx context.Context, head *store.LogHeadRow, receipts []proof.Receipt) error {
	q := s.Store.InOrganization(head.OrganizationID)
	checkpoints, err := firstCheckpoints(ctx, q, collect.Map(receipts, func(r proof.Receipt) int64 { return r.Index }))
	if err != nil || len(checkpoints) == 0 {
		return err
	}
	signer, err := s.Log.Signer(head)
	if err != nil {
		return fmt.Errorf("load log key: %w", err)
	}

	var leaves []int64
	for _, receipt := range receipts {
		leaves = append(leaves, receipt.LeavesToProveIn(checkpoints[receipt.Index])...)
	}
	stored, err := eventlog.HashFetcher(ctx, q)(collect.Distinct(leaves))
	if err != nil {
		return err
	}
	fromMemory := func([]int64) (map[int64][]byte, error) { return stored, nil }

	for i, receipt := range receipts {
		if len(checkpoints[receipt.Index]) == 0 {
			continue
		}
		witnessed, err := receipt.ProveIn(checkpoints[receipt.Index], fromMemory, signer.VerifierKey())
		if err != nil {
			// Altered cosignatures must not cost anybody their receipt.
			s.Logger.Error("a stored cosigned checkpoint is not of this log, and is left out",
				"organization", head.OrganizationID, "entry", receipt.Index, "error", err)
			continue
		}
		receipts[i] = witnessed
	}
	return nil
}

// firstCheckpoints gives the checkpoints for each position that has any, shortest first.
func firstCheckpoints(ctx context.Context, q *store.Queries, positions []int64) (map[int64][]proof.Cosigned, error) {
	rows, err := q.FirstCosignatures(ctx, collect.Distinct(positions))
	if err != nil {
		return nil, fmt.Errorf("read cosignatures: %w", err)
	}

	checkpoints := map[int64][]proof.Cosigned{}
	for _, row := range rows {
		list := checkpoints[row.Position]
		if len(list) == 0 || list[len(list)-1].Size != row.Size {
			list = append(list, proof.Cosigned{Size: row.Size, Checkpoint: row.Checkpoint})
		}
		list[len(list)-1].Checkpoint += row.Line
		checkpoints[row.Position] = list
	}
	return checkpoints, nil
}
