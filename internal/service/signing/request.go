package signing

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// nudgeDays is how long before the deadline those who have not signed are reminded.
const nudgeDays = 2

// Request asks for signatures on an issued version.
func (s *Service) Request(ctx context.Context, v *domain.Viewer, input domain.RequestSignaturesInput) (*domain.Version, error) {
	if input.Method == domain.ExternalProvider {
		return s.requestExternally(ctx, v, input)
	}
	return s.manage(ctx, v, input.VersionID, func(sh *versionState) error { return sh.request(ctx, input, nil) })
}

func (sh *versionState) request(ctx context.Context, input domain.RequestSignaturesInput, sessionID *string) error {
	if err := sh.mustBeOpen(); err != nil {
		return err
	}
	if status := sh.Version.SigningStatus; status != domain.Unsigned {
		return domain.InvalidTransition.Errorf("Signing is already %s. To ask more people, use updateSigners.", status)
	}
	err := errors.Join(domain.CheckText("consentText", input.ConsentText, domain.MaxConsentText), input.Quorum.Check(), sh.checkDeadline(input.Deadline))
	if err != nil {
		return err
	}
	groups, err := sh.findGroups(ctx, "signers", input.Signers)
	if err != nil {
		return err
	}
	err = sh.open(ctx, groups, domain.SigningRequest{
		Method: input.Method, ConsentText: input.ConsentText, Deadline: input.Deadline, CountBy: input.CountBy,
		QuorumNumerator: input.Quorum.Numerator, QuorumDenominator: input.Quorum.Denominator, QuorumMustExceed: input.Quorum.MustExceed,
		RequireVerifiedIdentity: input.RequireVerifiedIdentity, SessionID: sessionID,
	})
	if err != nil {
		return err
	}
	return sh.mustAskSomeone("signers")
}

// open stores a request with these terms, and asks its signers.
func (sh *versionState) open(ctx context.Context, groups []*domain.SignerGroup, r domain.SigningRequest) error {
	v, now := sh.Version, sh.tx.Now()
	r.ID, r.VersionID, r.DocumentID, r.IsOpen = domain.NewID(now), v.ID, v.DocumentID, true
	r.RequestedBy, r.RequestedAt, r.NudgeOn = sh.tx.Actor.UserID, now, nudgeOn(r.Deadline)
	sh.Request, v.SigningMethod = &r, &r.Method
	sh.note(eventlog.Entry{Type: domain.SigningRequested, Data: domain.EventData{RequestID: &r.ID, Method: string(r.Method), Deadline: r.Deadline}})
	if err := errors.Join(sh.tx.Org.SaveRequest(ctx, &r), sh.saveGroups(ctx, groups), sh.move(ctx, domain.PendingSigning)); err != nil {
		return err
	}
	return sh.syncSigners(ctx)
}

func (sh *versionState) mustAskSomeone(field string) error {
	switch t := sh.Version.Tally; {
	case t.LastStep == 0 || t.Required == 0 && sh.Request.CountBy == domain.ByUser:
		return domain.Invalid(field, "The request would name nobody. Ask at least one active user.")
	case t.RequiredWeight == 0:
		return domain.Invalid(field, "Counted by unit, the request would have no weight: no signer occupies a unit with a share above zero.")
	default:
		return nil
	}
}

func (sh *versionState) checkDeadline(deadline *domain.Date) error {
	if deadline != nil && *deadline < sh.today() {
		return domain.Invalid("deadline", "The deadline, %s, has passed. Give today or a later day.", *deadline)
	}
	return nil
}

func nudgeOn(deadline *domain.Date) *domain.Date {
	if deadline == nil {
		return nil
	}
	return new(deadline.AddDays(-nudgeDays))
}

// SetDeadline moves or clears a request's deadline.
func (s *Service) SetDeadline(ctx context.Context, v *domain.Viewer, versionID domain.ID, deadline *domain.Date) (*domain.Version, error) {
	return s.manage(ctx, v, versionID, func(sh *versionState) error {
		if err := errors.Join(sh.mustHaveRequest(), sh.checkDeadline(deadline)); err != nil {
			return err
		}
		if optional.Equal(sh.Request.Deadline, deadline) {
			return nil
		}
		sh.Request.Deadline, sh.Request.NudgeOn = deadline, nudgeOn(deadline)
		sh.note(eventlog.Entry{Type: domain.SigningDeadlineChanged, Data: domain.EventData{Deadline: deadline}})
		return sh.tx.Org.SaveRequest(ctx, sh.Request)
	})
}

// Revoke ends a version's signing for good. Its signatures stay.
func (s *Service) Revoke(ctx context.Context, v *domain.Viewer, versionID domain.ID, reason string) (*domain.Version, error) {
	return s.manage(ctx, v, versionID, func(sh *versionState) error {
		if err := errors.Join(sh.mustBeIssued(), domain.CheckText("reason", reason, domain.MaxDescription)); err != nil {
			return err
		}
		sh.Version.RevocationReason = &reason
		return sh.move(ctx, domain.Revoked)
	})
}

// OpenRequest reads a version that the actor manages, and whose request can still be signed. It keeps no lock.
func (s *Service) OpenRequest(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*store.VersionSigning, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*store.VersionSigning, error) {
		sh, err := s.lockManaged(ctx, tx, versionID, domain.ID{})
		if err != nil {
			return nil, err
		}
		return sh.VersionSigning, sh.mustHaveRequest()
	})
}
