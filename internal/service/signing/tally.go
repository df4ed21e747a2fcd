package signing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// unitDropped is the state of a unit that is not asked.
const unitDropped = "DROPPED"

// recount makes the tally again from the rows, and opens the steps that are due.
func (vs *versionState) recount(ctx context.Context) error {
	v := vs.Version
	rows, err := vs.tx.Org.CountSteps(ctx, v.ID)
	if err != nil {
		return fmt.Errorf("count signers: %w", err)
	}
	steps := collect.Map(rows, func(row *store.CountStepsRow) domain.StepCount { return domain.StepCount(*row) })

	v.Tally = domain.Tally{Revision: v.Tally.Revision, OpenStep: v.Tally.OpenStep, VoteCount: v.Tally.VoteCount}
	if vs.countsByUnit() {
		if err := vs.recountUnits(ctx); err != nil {
			return err
		}
	} else {
		for _, step := range steps {
			v.Tally.Add(domain.SignerPending, step.Pending, int64(step.Pending))
			v.Tally.Add(domain.SignerSigned, step.Signed, int64(step.Signed))
			v.Tally.Add(domain.SignerDeclined, step.Declined, int64(step.Declined))
		}
	}
	v.Tally.OpenSteps(steps, vs.Request.Quorum(), v.SigningStatus == domain.Signed)
	return nil
}

// syncAllUnits makes the units those that are asked now, each in the state that its signers give it.
func (vs *versionState) syncAllUnits(ctx context.Context) error {
	if err := vs.tx.Org.FitShareScale(ctx, vs.Version.ID); err != nil {
		return fmt.Errorf("scale shares: %w", err)
	}
	if _, err := vs.tx.Org.SyncSigningUnits(ctx, nil, vs.Version.ID, vs.tx.Now(), vs.actorID()); err != nil {
		return fmt.Errorf("sync units: %w", err)
	}
	return nil
}

func (vs *versionState) recountUnits(ctx context.Context) error {
	var err error
	if vs.isVote() {
		err = vs.tx.Org.JudgeVoteUnits(ctx, vs.Version.ID)
	} else {
		err = vs.syncAllUnits(ctx)
	}
	if err != nil {
		return fmt.Errorf("update units: %w", err)
	}

	groups, err := vs.tx.Org.CountSigningUnits(ctx, vs.Version.ID)
	if err != nil {
		return fmt.Errorf("count units: %w", err)
	}
	for _, group := range groups {
		vs.Version.Tally.Add(group.State, group.Count, group.Weight)
	}
	return nil
}

// advance draws the consequences of a new tally: a step that has opened, and a quorum that is reached.
func (vs *versionState) advance(ctx context.Context, openStepBefore int) error {
	v := vs.Version
	if v.Tally.OpenStep > openStepBefore && openStepBefore > 0 {
		vs.addEvent(eventlog.Entry{Type: domain.SigningStepOpened, Data: domain.EventData{Step: v.Tally.OpenStep}})
	}
	isQuorumMet := vs.Request.Quorum().IsMet(v.Tally.SignedWeight, v.Tally.RequiredWeight)
	if v.SigningStatus != domain.PendingSigning || !isQuorumMet {
		return nil
	}
	if err := vs.setStatus(ctx, domain.Signed); err != nil {
		return err
	}
	if vs.Request.IsOpen || v.Document.Status.IsErased() {
		return nil
	}
	// The last signature was made at the provider in time, and is seen only after the expiry.
	return vs.setStatus(ctx, domain.Expired)
}

// recountAndAdvance follows a change to one signer's row.
func (vs *versionState) recountAndAdvance(ctx context.Context) error {
	openStep := vs.Version.Tally.OpenStep
	if err := vs.recount(ctx); err != nil {
		return err
	}
	return vs.advance(ctx, openStep)
}

// countSignature adds a new signature to the tally. It reads the other signers only when a step may open.
func (vs *versionState) countSignature(
	ctx context.Context, s *domain.Signature, units []*store.OccupiedUnitsRow,
) error {
	if vs.Request == nil {
		return vs.countUnrequestedSignature(ctx, s)
	}
	tally := &vs.Version.Tally
	if vs.Signer.State == domain.SignerPending && vs.Signer.Step <= tally.OpenStep {
		tally.Awaited--
	}
	if vs.countsByUnit() {
		for _, unit := range units {
			tally.Sign(domain.SignerState(unit.State), unit.ShareMillionths)
		}
		if err := vs.tx.Org.MarkUnitsSigned(ctx, s.SignerID, vs.Version.ID, unitIDs(units)); err != nil {
			return fmt.Errorf("mark units as signed: %w", err)
		}
	} else {
		tally.Sign(vs.Signer.State, 1)
	}

	if tally.MayOpenStep() {
		return vs.recountAndAdvance(ctx)
	}
	return vs.advance(ctx, tally.OpenStep)
}

// countUnrequestedSignature makes a version without a request SIGNED at its first signature.
func (vs *versionState) countUnrequestedSignature(ctx context.Context, s *domain.Signature) error {
	v := vs.Version
	v.Tally.Add(domain.SignerSigned, 1, 1)
	if v.SigningStatus != domain.Unsigned {
		return nil
	}
	v.SigningMethod = &s.Method
	if s.Method == domain.ManualPaper {
		if err := vs.setStatus(ctx, domain.PendingSigning); err != nil {
			return err
		}
	}
	return vs.setStatus(ctx, domain.Signed)
}

func unitIDs(units []*store.OccupiedUnitsRow) []domain.ID {
	return collect.Map(units, func(unit *store.OccupiedUnitsRow) domain.ID { return unit.UnitID })
}
