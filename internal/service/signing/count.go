package signing

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// unitDropped is the state of a unit that is not asked.
const unitDropped = "DROPPED"

// recount makes the tally again from the rows, and opens the steps that are due.
func (sh *versionState) recount(ctx context.Context) error {
	v, q := sh.Version, sh.tx.Org
	v.Tally = domain.Tally{Revision: v.Tally.Revision, OpenStep: v.Tally.OpenStep}
	rows, err := q.CountSteps(ctx, v.ID)
	if err != nil {
		return err
	}
	steps := collect.Map(rows, func(row *store.CountStepsRow) domain.StepCount { return domain.StepCount(*row) })
	if sh.Request.CountBy == domain.ByUser {
		for _, step := range steps {
			v.Tally.Add(domain.SignerPending, step.Pending, int64(step.Pending))
			v.Tally.Add(domain.SignerSigned, step.Signed, int64(step.Signed))
			v.Tally.Add(domain.SignerDeclined, step.Declined, int64(step.Declined))
		}
	} else {
		if _, err := q.SyncSigningUnits(ctx, nil, v.ID); err != nil {
			return err
		}
		units, err := q.CountSigningUnits(ctx, v.ID)
		if err != nil {
			return err
		}
		for _, group := range units {
			v.Tally.Add(group.State, group.Count, group.Weight)
		}
	}
	v.Tally.OpenSteps(steps, sh.Request.Quorum(), v.SigningStatus == domain.Signed)
	return nil
}

// settle draws the consequences of a new tally: a step that has opened, and a quorum that is reached.
func (sh *versionState) settle(ctx context.Context, openStepBefore int) error {
	v, t := sh.Version, &sh.Version.Tally
	if t.OpenStep > openStepBefore && openStepBefore > 0 {
		sh.note(eventlog.Entry{Type: domain.SigningStepOpened, Data: domain.EventData{Step: t.OpenStep}})
	}
	if v.SigningStatus != domain.PendingSigning || !sh.Request.Quorum().IsMet(t.SignedWeight, t.RequiredWeight) {
		return nil
	}
	if err := sh.move(ctx, domain.Signed); err != nil || sh.Request.IsOpen || v.Document.Status.IsErased() {
		return err
	}
	// The last signature was made at the provider in time, and is seen only after the expiry.
	return sh.move(ctx, domain.Expired)
}

// recountAndSettle follows a change to one signer's row.
func (sh *versionState) recountAndSettle(ctx context.Context) error {
	openStep := sh.Version.Tally.OpenStep
	if err := sh.recount(ctx); err != nil {
		return err
	}
	return sh.settle(ctx, openStep)
}

// countSignature adds the sheet's signer to the tally. It reads the other signers only when a step may open.
func (sh *versionState) countSignature(ctx context.Context, units []*store.OccupiedUnitsRow) error {
	t := &sh.Version.Tally
	if sh.Signer.State == domain.SignerPending && sh.Signer.Step <= t.OpenStep {
		t.Awaited--
	}
	if t.MayOpenStep() {
		return sh.recountAndSettle(ctx)
	}
	if sh.Request.CountBy == domain.ByUser {
		t.Sign(sh.Signer.State, 1)
		return sh.settle(ctx, t.OpenStep)
	}
	for _, unit := range units {
		t.Sign(domain.SignerState(unit.State), unit.ShareMillionths)
	}
	if err := sh.tx.Org.MarkUnitsSigned(ctx, sh.Version.ID, unitIDs(units)); err != nil {
		return err
	}
	return sh.settle(ctx, t.OpenStep)
}

func unitIDs(units []*store.OccupiedUnitsRow) []domain.ID {
	return collect.Map(units, func(unit *store.OccupiedUnitsRow) domain.ID { return unit.UnitID })
}
