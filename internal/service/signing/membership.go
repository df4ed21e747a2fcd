package signing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// notAsked stands for the step of a user whom a request's groups do not name.
const notAsked = 0

// SyncUser brings the requests that concern a user in line with their role, units and state. It reads a request's
// other signers only when a step may open. The caller holds the lock on people, and names any unit that the user may
// have left.
func (s *Service) SyncUser(ctx context.Context, tx *store.Tx, userID domain.ID, unitIDs ...domain.ID) error {
	requests, err := tx.Org.MembershipRequestsOfUser(ctx, userID)
	if err != nil {
		return fmt.Errorf("find the user's requests: %w", err)
	}
	if len(requests) == 0 {
		return nil
	}
	memberships, err := tx.Org.Memberships(ctx, []domain.ID{userID})
	if err != nil {
		return fmt.Errorf("read memberships: %w", err)
	}
	for _, m := range memberships {
		unitIDs = append(unitIDs, m.UnitID)
	}

	for _, request := range requests {
		err := s.syncIfOpen(ctx, tx, request.VersionID, userID, func(vs *versionState) error {
			if vs.isVote() {
				return vs.syncSigners(ctx)
			}
			return vs.syncSigner(ctx, userID, request.Step, unitIDs)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// SyncAllUsers is SyncUser after a change to many users.
func (s *Service) SyncAllUsers(ctx context.Context, tx *store.Tx) error {
	versionIDs, err := tx.Org.MembershipRequests(ctx)
	if err != nil {
		return fmt.Errorf("find open requests: %w", err)
	}
	for _, id := range versionIDs {
		err := s.syncIfOpen(ctx, tx, id, domain.ID{}, func(vs *versionState) error {
			return vs.syncSigners(ctx)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// SyncOwners is SyncAllUsers after a change to units that may have made or unmade owners.
func (s *Service) SyncOwners(ctx context.Context, tx *store.Tx) error {
	asksOwners, err := tx.Org.AsksOwners(ctx)
	if err != nil {
		return fmt.Errorf("find requests to owners: %w", err)
	}
	if !asksOwners {
		return nil
	}
	return s.SyncAllUsers(ctx, tx)
}

func (s *Service) syncIfOpen(
	ctx context.Context, tx *store.Tx, versionID, userID domain.ID, sync func(*versionState) error,
) error {
	vs, err := s.lock(ctx, tx, versionID, userID)
	if err != nil {
		return err
	}
	if !vs.Request.IsOpen || vs.Request.VoteClosedAt != nil {
		return nil
	}
	isOpen, err := vs.isOpen(ctx)
	if err != nil {
		return err
	}
	if !isOpen {
		// It has expired since the last lifecycle run. Someone who leaves must not go on reading it until the next.
		return vs.closeEarly(ctx, proof.CauseExpired)
	}
	if err := sync(vs); err != nil {
		return err
	}
	return vs.save(ctx)
}

// syncSigners asks exactly those whom the groups name now, and counts again.
func (vs *versionState) syncSigners(ctx context.Context) error {
	v := vs.Version
	before := v.Tally
	changed, err := vs.tx.Org.SyncSigners(ctx, store.SyncSignersParams{
		VersionID:  v.ID,
		DocumentID: v.DocumentID,
		IsPersonal: v.IsPersonal,
		HasRoll:    vs.hasUnitRoll(),
		Now:        vs.tx.Now(),
		ActorID:    vs.actorID(),
	})
	if err != nil {
		return fmt.Errorf("sync signers: %w", err)
	}
	if err := vs.syncParties(ctx, nil); err != nil {
		return err
	}
	if changed == 0 && !vs.countsByUnit() {
		return nil
	}
	if err := vs.recount(ctx); err != nil {
		return err
	}
	return vs.advanceAfterSync(ctx, before, changed > 0)
}

// syncSigner is syncSigners for one user, whom the groups name in this step.
func (vs *versionState) syncSigner(ctx context.Context, userID domain.ID, step int, unitIDs []domain.ID) error {
	before := vs.Version.Tally
	hasMoved := !vs.hasSigned() && step != vs.askedStep()
	if hasMoved {
		if err := vs.moveSigner(ctx, userID, step); err != nil {
			return err
		}
	}
	if err := vs.syncParties(ctx, &userID); err != nil {
		return err
	}
	if vs.countsByUnit() && len(unitIDs) > 0 {
		if err := vs.syncUnits(ctx, unitIDs); err != nil {
			return err
		}
	}
	hasChanged := hasMoved || vs.Version.Tally != before
	if hasChanged && vs.Version.Tally.MayOpenStep() {
		if err := vs.recount(ctx); err != nil {
			return err
		}
	}
	return vs.advanceAfterSync(ctx, before, hasMoved)
}

// askedStep is the step in which the signer was asked until now.
func (vs *versionState) askedStep() int {
	if vs.Signer == nil || !vs.Signer.IsReader {
		return notAsked
	}
	return vs.Signer.Step
}

// moveSigner adds a user, takes them out, or puts them in another step.
func (vs *versionState) moveSigner(ctx context.Context, userID domain.ID, step int) error {
	if step == notAsked {
		return vs.removeSigner(ctx)
	}

	v := vs.Version
	state := domain.SignerPending
	if vs.Signer != nil {
		state = vs.Signer.State
		vs.adjustTally(state, vs.Signer.Step, -1)
	} else if err := vs.noteChange(ctx, userID, domain.SignerAdded); err != nil {
		return err
	}
	vs.adjustTally(state, step, 1)
	v.Tally.LastStep = max(v.Tally.LastStep, step)
	if err := vs.tx.Org.UpsertSigner(ctx, v.ID, userID, v.DocumentID, v.IsPersonal, step); err != nil {
		return fmt.Errorf("save signer: %w", err)
	}
	return nil
}

// removeSigner stops asking someone who has not signed. A refusal keeps counting.
func (vs *versionState) removeSigner(ctx context.Context) error {
	signer := vs.Signer
	if signer.State == domain.SignerDeclined {
		if err := vs.tx.Org.SetSignerIsReader(ctx, false, vs.Version.ID, signer.UserID); err != nil {
			return fmt.Errorf("stop asking signer: %w", err)
		}
		return nil
	}

	vs.adjustTally(signer.State, signer.Step, -1)
	if err := vs.tx.Org.RemoveSigner(ctx, vs.Version.ID, signer.UserID); err != nil {
		return fmt.Errorf("remove signer: %w", err)
	}
	return vs.noteChange(ctx, signer.UserID, domain.SignerRemoved)
}

func (vs *versionState) noteChange(ctx context.Context, userID domain.ID, kind domain.SignerChangeKind) error {
	if err := vs.tx.Org.NoteSignerChange(ctx, vs.Version.ID, userID, string(kind), vs.tx.Now(),
		vs.actorID()); err != nil {
		return fmt.Errorf("note change of signers: %w", err)
	}
	return nil
}

// adjustTally counts one signer in, with a change of 1, or out, with -1.
func (vs *versionState) adjustTally(state domain.SignerState, step, change int) {
	tally := &vs.Version.Tally
	if !vs.countsByUnit() {
		tally.Add(state, change, int64(change))
	}
	if state == domain.SignerPending && step <= tally.OpenStep {
		tally.Awaited += change
	}
}

func (vs *versionState) syncUnits(ctx context.Context, unitIDs []domain.ID) error {
	changes, err := vs.tx.Org.SyncSigningUnits(ctx, collect.Distinct(unitIDs), vs.Version.ID, vs.tx.Now(), vs.actorID())
	if err != nil {
		return fmt.Errorf("sync units: %w", err)
	}
	tally := &vs.Version.Tally
	for _, change := range changes {
		if change.Was != unitDropped {
			tally.Add(domain.SignerState(change.Was), -change.Count, -change.Weight)
		}
		if change.State != unitDropped {
			tally.Add(domain.SignerState(change.State), change.Count, change.Weight)
		}
	}
	return nil
}

// advanceAfterSync logs that the signers have changed, unless the change has an event already.
func (vs *versionState) advanceAfterSync(ctx context.Context, before domain.Tally, haveRowsChanged bool) error {
	tally := vs.Version.Tally
	hasChanged := haveRowsChanged || tally != before
	if hasChanged && len(vs.events) == 0 {
		vs.addEvent(eventlog.Entry{Type: domain.SigningSignersChanged, Data: domain.EventData{Count: &tally.Required}})
	}
	return vs.advance(ctx, before.OpenStep)
}
