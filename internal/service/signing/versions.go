package signing

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// These follow from what happens to a version elsewhere. Their callers have checked the right.

// Supersede marks a version as replaced, and revokes its signing. It gives the version's request, if it had one.
func (s *Service) Supersede(ctx context.Context, tx *store.Tx, versionID domain.ID) (*domain.SigningRequest, error) {
	sh, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err != nil {
		return nil, err
	}
	sh.Version.Status = domain.Superseded
	sh.note(eventlog.Entry{Type: domain.VersionSuperseded, Data: domain.EventData{Number: sh.Version.Number}})
	if sh.Version.SigningStatus == domain.Revoked {
		err = tx.Org.SaveSigningStatus(ctx, sh.Version)
	} else {
		err = sh.move(ctx, domain.Revoked)
	}
	return sh.Request, errors.Join(err, sh.save(ctx))
}

// Repeat asks on a new version as an earlier request did, if that was in the app and would still ask someone.
func (s *Service) Repeat(ctx context.Context, tx *store.Tx, earlier *domain.SigningRequest, versionID domain.ID) error {
	if earlier == nil || earlier.Method != domain.InApp {
		return nil
	}
	weight, err := tx.Org.GroupWeight(ctx, earlier.VersionID)
	if err != nil || !weight.HasPeople || earlier.CountBy == domain.ByUnit && !weight.HasShares {
		return err
	}
	groups, err := tx.Org.SignerGroups(ctx, []domain.ID{earlier.VersionID})
	if err != nil {
		return err
	}
	sh, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err != nil {
		return err
	}
	terms := *earlier
	if sh.checkDeadline(terms.Deadline) != nil {
		terms.Deadline = nil
	}
	if err := sh.open(ctx, groups, terms); err != nil {
		return err
	}
	return sh.save(ctx)
}

// Expire moves a SIGNED version to EXPIRED. A pending one keeps its status, and its request closes.
func (s *Service) Expire(ctx context.Context, tx *store.Tx, versionID domain.ID) error {
	sh, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err == nil && sh.Version.SigningStatus == domain.PendingSigning && sh.Request != nil {
		return errors.Join(tx.Org.CloseRequest(ctx, tx.Now(), versionID), sh.tellProvider(ctx))
	}
	if err != nil || sh.Version.SigningStatus != domain.Signed {
		return err
	}
	if err := sh.move(ctx, domain.Expired); err != nil {
		return err
	}
	return sh.save(ctx)
}

// AnnounceDeadline logs, once for each deadline, that it is near. E-mail follows from the event.
func (s *Service) AnnounceDeadline(ctx context.Context, tx *store.Tx, versionID domain.ID, today domain.Date) error {
	sh, err := s.lock(ctx, tx, versionID, domain.ID{})
	if err != nil {
		return err
	}
	r, v := sh.Request, sh.Version
	if r.NudgeOn == nil || *r.NudgeOn > today {
		return nil
	}
	r.NudgeOn = nil
	if r.IsOpen && *r.Deadline >= today && v.SigningStatus == domain.PendingSigning && v.Document.Status == domain.Active {
		sh.note(eventlog.Entry{Type: domain.SigningDeadlineNear, Data: domain.EventData{Deadline: r.Deadline}})
	}
	return errors.Join(tx.Org.SaveRequest(ctx, r), sh.save(ctx))
}
