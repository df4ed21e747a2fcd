package signing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// These follow from what happens to a version elsewhere. Their callers have checked the right.

// Supersede marks a version as replaced, and revokes its signing. It gives the request that the next version may
// repeat: nil if there was none, or if it had been revoked.
func (s *Service) Supersede(ctx context.Context, tx *store.Tx, versionID domain.ID) (*domain.SigningRequest, error) {
	vs, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err != nil {
		return nil, err
	}
	vs.Version.Status = domain.Superseded
	vs.addEvent(eventlog.Entry{Type: domain.VersionSuperseded, Data: domain.EventData{Number: vs.Version.Number}})
	repeatable := vs.Request
	if vs.Version.SigningStatus == domain.Revoked {
		repeatable = nil
		err = tx.Org.SaveSigningStatus(ctx, vs.Version)
	} else {
		err = vs.setStatus(ctx, domain.Revoked)
	}
	if err != nil {
		return nil, fmt.Errorf("supersede version: %w", err)
	}
	if err := vs.save(ctx); err != nil {
		return nil, err
	}
	return repeatable, nil
}

// Repeat asks on a new version as an earlier request did, if that was in the app and would still ask someone.
func (s *Service) Repeat(ctx context.Context, tx *store.Tx, earlier *domain.SigningRequest, versionID domain.ID) error {
	if earlier == nil || earlier.Method != domain.InApp {
		return nil
	}
	weight, err := tx.Org.GroupWeight(ctx, earlier.VersionID)
	if err != nil {
		return fmt.Errorf("weigh signer groups: %w", err)
	}
	lacksShares := earlier.CountBy == domain.ByUnit && !weight.HasShares
	if !weight.HasPeople || lacksShares {
		return nil
	}
	groups, err := tx.Org.SignerGroups(ctx, []domain.ID{earlier.VersionID})
	if err != nil {
		return fmt.Errorf("read signer groups: %w", err)
	}

	vs, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err != nil {
		return err
	}
	form, areasWereDropped, err := vs.repeatForm(ctx, earlier)
	if err != nil {
		return err
	}
	plan, err := vs.repeatPlan(ctx, earlier)
	if err != nil {
		return err
	}
	terms := *earlier
	terms.AreasWereDropped = areasWereDropped
	if vs.checkNewDeadline(terms.Deadline) != nil {
		terms.Deadline = nil
	}
	if earlier.RequirePasskey() {
		if err := vs.demandPasskeys(ctx, &terms); err != nil {
			return err
		}
	}
	invitation, err := tx.Org.Invitation(ctx, earlier.VersionID)
	if err != nil {
		return err
	}
	// The copy goes out in the name of whoever makes the request, and an editor did not choose its recipients.
	if earlier.RequestedBy != tx.Actor.UserID {
		invitation.CopyTo = nil
		invitation.Message = nil
	}
	if err := vs.openRequest(ctx, groups, form, plan, terms); err != nil {
		return err
	}
	if err := vs.saveInvitation(ctx, invitation); err != nil {
		return err
	}
	return vs.save(ctx)
}

// Expire moves a SIGNED version to EXPIRED. A pending one keeps its status, and its request closes.
func (s *Service) Expire(ctx context.Context, tx *store.Tx, versionID domain.ID) error {
	vs, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err != nil {
		return err
	}
	switch status := vs.Version.SigningStatus; {
	case status == domain.PendingSigning && vs.Request != nil:
		if err := vs.closeEarly(ctx, proof.CauseExpired); err != nil {
			return err
		}
		return vs.pollProviderAfterCommit(ctx)
	case status == domain.Signed:
		if err := vs.setStatus(ctx, domain.Expired); err != nil {
			return err
		}
		return vs.save(ctx)
	default:
		return nil
	}
}

// CloseForErasing closes the requests of a document that is about to be erased, so that their outcomes stay on record.
func (s *Service) CloseForErasing(ctx context.Context, tx *store.Tx, documentID domain.ID) error {
	versionIDs, err := tx.Org.OpenRequestsOf(ctx, documentID)
	if err != nil {
		return fmt.Errorf("find open requests: %w", err)
	}
	for _, id := range versionIDs {
		vs, err := s.lock(ctx, tx, id, domain.ID{})
		if err != nil {
			return err
		}
		if err := vs.closeEarly(ctx, proof.CauseErased); err != nil {
			return err
		}
	}
	return nil
}

// AnnounceDeadline logs, once for each deadline, that it is near. E-mail follows from the event.
func (s *Service) AnnounceDeadline(ctx context.Context, tx *store.Tx, versionID domain.ID, today domain.Date) error {
	vs, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err != nil {
		return err
	}
	request := vs.Request
	if request.NudgeOn == nil || *request.NudgeOn > today {
		return nil
	}
	request.NudgeOn = nil

	// A ballot still matters once the turnout is reached.
	isAwaited := vs.Version.SigningStatus == domain.PendingSigning || request.IsVote
	if request.TakesSignaturesOn(today) && isAwaited && vs.Version.Document.Status == domain.Active {
		vs.addEvent(eventlog.Entry{Type: domain.SigningDeadlineNear, Data: domain.EventData{Deadline: request.Deadline}})
	}
	if err := vs.saveRequest(ctx); err != nil {
		return err
	}
	return vs.save(ctx)
}
