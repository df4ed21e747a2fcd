package signing

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/feed"
	"github.com/countersign-io/countersign/store"
)

// FollowUser brings the requests that concern a user in line with their role, units and state. The caller holds the lock on people.
func (s *Service) FollowUser(ctx context.Context, tx *store.Tx, userID domain.ID) error {
	versionIDs, err := tx.Org.RequestsConcerning(ctx, userID)
	return errors.Join(err, s.follow(ctx, tx, versionIDs))
}

// FollowEveryone is FollowUser after a change to many users.
func (s *Service) FollowEveryone(ctx context.Context, tx *store.Tx) error {
	versionIDs, err := tx.Org.FollowingRequests(ctx)
	return errors.Join(err, s.follow(ctx, tx, versionIDs))
}

func (s *Service) follow(ctx context.Context, tx *store.Tx, versionIDs []domain.ID) error {
	for _, id := range versionIDs {
		sh, err := s.lock(ctx, tx, id, domain.ID{})
		if err != nil {
			return err
		}
		if !sh.Request.IsOpen {
			continue
		}
		if err := sh.syncSigners(ctx); err != nil {
			return err
		}
		if err := sh.save(ctx); err != nil {
			return err
		}
	}
	return nil
}

// syncSigners asks exactly those whom the groups name now, and counts again.
func (sh *sheet) syncSigners(ctx context.Context) error {
	v := sh.Version
	changed, err := sh.tx.Org.SyncSigners(ctx, v.ID, v.DocumentID, v.IsPersonal)
	if err != nil || changed == 0 && sh.Request.CountBy == domain.ByUser {
		return err
	}
	before := v.Tally
	if err := sh.recount(ctx); err != nil {
		return err
	}
	if len(sh.entries) == 0 && (changed > 0 || v.Tally != before) {
		sh.note(feed.Entry{Type: domain.SigningSignersChanged, Data: domain.EventData{Count: new(v.Tally.Required)}})
	}
	return sh.settle(ctx, before.OpenStep)
}

// recount makes the tally again from the rows, and opens the steps that are due.
func (sh *sheet) recount(ctx context.Context) error {
	v, q := sh.Version, sh.tx.Org
	v.Tally = domain.Tally{Revision: v.Tally.Revision, OpenStep: v.Tally.OpenStep}
	rows, err := q.CountSteps(ctx, v.ID)
	if err != nil {
		return err
	}
	steps := domain.Map(rows, func(row *store.CountStepsRow) domain.StepCount { return domain.StepCount(*row) })
	if sh.Request.CountBy == domain.ByUser {
		for _, step := range steps {
			v.Tally.Add(domain.SignerPending, step.Pending, int64(step.Pending))
			v.Tally.Add(domain.SignerSigned, step.Signed, int64(step.Signed))
			v.Tally.Add(domain.SignerDeclined, step.Declined, int64(step.Declined))
		}
	} else {
		if err := q.SyncSigningUnits(ctx, v.ID); err != nil {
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
func (sh *sheet) settle(ctx context.Context, openStepBefore int) error {
	v, t := sh.Version, &sh.Version.Tally
	if t.OpenStep > openStepBefore && openStepBefore > 0 {
		sh.note(feed.Entry{Type: domain.SigningStepOpened, Data: domain.EventData{Step: t.OpenStep}})
	}
	if v.SigningStatus == domain.PendingSigning && sh.Request.Quorum().IsMet(t.SignedWeight, t.RequiredWeight) {
		return sh.move(ctx, domain.Signed)
	}
	return nil
}

// recountAndSettle follows a change to one signer's row.
func (sh *sheet) recountAndSettle(ctx context.Context) error {
	openStep := sh.Version.Tally.OpenStep
	if err := sh.recount(ctx); err != nil {
		return err
	}
	return sh.settle(ctx, openStep)
}

// countSignature adds the sheet's signer to the tally. It reads the other signers only when a step may open.
func (sh *sheet) countSignature(ctx context.Context, units []*store.OccupiedUnitsRow) error {
	t := &sh.Version.Tally
	if sh.Signer.State == domain.SignerPending && sh.Signer.Step <= t.OpenStep {
		t.Awaited--
	}
	if t.Awaited == 0 && t.OpenStep < t.LastStep {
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
	return domain.Map(units, func(unit *store.OccupiedUnitsRow) domain.ID { return unit.UnitID })
}
