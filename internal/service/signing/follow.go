package signing

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// SyncUser brings the requests that concern a user in line with their role, units and state. It reads a request's other
// signers only when a step may open. The caller holds the lock on people, and names any unit that the user may have left.
func (s *Service) SyncUser(ctx context.Context, tx *store.Tx, userID domain.ID, unitIDs ...domain.ID) error {
	places, err := tx.Org.MembershipRequestsOfUser(ctx, userID)
	if err != nil || len(places) == 0 {
		return err
	}
	memberships, err := tx.Org.Memberships(ctx, []domain.ID{userID})
	if err != nil {
		return err
	}
	for _, m := range memberships {
		unitIDs = append(unitIDs, m.UnitID)
	}
	for _, place := range places {
		if err := s.follow(ctx, tx, place.VersionID, userID, func(sh *versionState) error { return sh.syncSigner(ctx, userID, place.Step, unitIDs) }); err != nil {
			return err
		}
	}
	return nil
}

// SyncAllUsers is FollowUser after a change to many users.
func (s *Service) SyncAllUsers(ctx context.Context, tx *store.Tx) error {
	versionIDs, err := tx.Org.MembershipRequests(ctx)
	for _, id := range versionIDs {
		if err := s.follow(ctx, tx, id, domain.ID{}, func(sh *versionState) error { return sh.syncSigners(ctx) }); err != nil {
			return err
		}
	}
	return err
}

func (s *Service) follow(ctx context.Context, tx *store.Tx, versionID, userID domain.ID, sync func(*versionState) error) error {
	sh, err := s.lock(ctx, tx, versionID, userID)
	if err != nil {
		return err
	}
	switch isOpen, err := sh.isOpen(ctx); {
	case err != nil || !sh.Request.IsOpen:
		return err
	case !isOpen:
		// It has expired since the last lifecycle run. Someone who leaves must not go on reading it until the next.
		return tx.Org.CloseRequest(ctx, tx.Now(), versionID)
	}
	if err := sync(sh); err != nil {
		return err
	}
	return sh.save(ctx)
}

// syncSigners asks exactly those whom the groups name now, and counts again.
func (sh *versionState) syncSigners(ctx context.Context) error {
	v, before := sh.Version, sh.Version.Tally
	changed, err := sh.tx.Org.SyncSigners(ctx, v.ID, v.DocumentID, v.IsPersonal)
	if err != nil || changed == 0 && sh.Request.CountBy == domain.ByUser {
		return err
	}
	if err := sh.recount(ctx); err != nil {
		return err
	}
	return sh.settleSigners(ctx, before, changed > 0)
}

// syncSigner is syncSigners for one user, whom the groups name in this step, or with 0 not at all.
func (sh *versionState) syncSigner(ctx context.Context, userID domain.ID, step int, unitIDs []domain.ID) (err error) {
	before := sh.Version.Tally
	hasMoved := !sh.hasSigned() && step != optional.OrZero(sh.Signer).Step
	if hasMoved {
		err = sh.moveSigner(ctx, userID, step)
	}
	if err == nil && sh.Request.CountBy == domain.ByUnit && len(unitIDs) > 0 {
		err = sh.syncUnits(ctx, unitIDs)
	}
	if err == nil && sh.Version.Tally.MayOpenStep() && (hasMoved || sh.Version.Tally != before) {
		err = sh.recount(ctx)
	}
	if err != nil {
		return err
	}
	return sh.settleSigners(ctx, before, hasMoved)
}

func (sh *versionState) moveSigner(ctx context.Context, userID domain.ID, step int) error {
	v, state := sh.Version, domain.SignerPending
	count := func(step, change int) {
		if sh.Request.CountBy == domain.ByUser {
			v.Tally.Add(state, change, int64(change))
		}
		if state == domain.SignerPending && step <= v.Tally.OpenStep {
			v.Tally.Awaited += change
		}
	}
	if sh.Signer != nil {
		state = sh.Signer.State
		count(sh.Signer.Step, -1)
	}
	if step == 0 {
		return sh.tx.Org.RemoveSigner(ctx, v.ID, userID)
	}
	count(step, 1)
	v.Tally.LastStep = max(v.Tally.LastStep, step)
	return sh.tx.Org.UpsertSigner(ctx, v.ID, userID, v.DocumentID, v.IsPersonal, step)
}

func (sh *versionState) syncUnits(ctx context.Context, unitIDs []domain.ID) error {
	changes, err := sh.tx.Org.SyncSigningUnits(ctx, collect.Distinct(unitIDs), sh.Version.ID)
	for _, change := range changes {
		if change.Was != unitDropped {
			sh.Version.Tally.Add(domain.SignerState(change.Was), -change.Count, -change.Weight)
		}
		if change.State != unitDropped {
			sh.Version.Tally.Add(domain.SignerState(change.State), change.Count, change.Weight)
		}
	}
	return err
}

func (sh *versionState) settleSigners(ctx context.Context, before domain.Tally, haveChanged bool) error {
	if t := sh.Version.Tally; len(sh.entries) == 0 && (haveChanged || t != before) {
		sh.note(eventlog.Entry{Type: domain.SigningSignersChanged, Data: domain.EventData{Count: &t.Required}})
	}
	return sh.settle(ctx, before.OpenStep)
}
