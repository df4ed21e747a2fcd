package signing

import (
	"context"
	"errors"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/store"
)

// deadlineNoticeDays is how long before the deadline those who have not signed are reminded.
const deadlineNoticeDays = 2

// Request asks for signatures on an issued version.
func (s *Service) Request(
	ctx context.Context, v *domain.Viewer, input domain.RequestSignaturesInput,
) (*domain.Version, error) {
	form, err := s.newForm(ctx, v, input)
	if err != nil {
		return nil, err
	}
	if input.Method == domain.ExternalProvider {
		return s.requestAtProvider(ctx, v, input)
	}
	return s.manage(ctx, v, input.VersionID, func(vs *versionState) error {
		return vs.request(ctx, input, form, nil)
	})
}

// RequestIn is Request as part of the caller's transaction, with a form from NewForm.
func (s *Service) RequestIn(
	ctx context.Context, tx *store.Tx, input domain.RequestSignaturesInput, form *fields.Form,
) error {
	if input.Method == domain.ExternalProvider {
		return domain.Invalid("method",
			"An external provider cannot be asked together with creating the document. Use requestSignatures afterwards.")
	}

	vs, err := s.lockManaged(ctx, tx, input.VersionID, domain.ID{})
	if err != nil {
		return err
	}
	if err := vs.request(ctx, input, form, nil); err != nil {
		return err
	}
	return vs.save(ctx)
}

func (vs *versionState) checkMayRequest() error {
	if err := vs.checkOpen(); err != nil {
		return err
	}
	if status := vs.Version.SigningStatus; status != domain.Unsigned {
		return domain.InvalidTransition.Errorf("Signing is already %s. To ask more people, use updateSigners.", status)
	}
	return nil
}

func (vs *versionState) request(
	ctx context.Context, input domain.RequestSignaturesInput, form *fields.Form, sessionID *string,
) error {
	if err := vs.checkMayRequest(); err != nil {
		return err
	}
	if err := CheckTerms(input, vs.Version.IsPersonal, vs.today()); err != nil {
		return err
	}

	plan, err := vs.planVote(ctx, input)
	if err != nil {
		return err
	}
	signers, err := vs.resolveOutsiders(ctx, "signers", input.Signers, true)
	if err != nil {
		return err
	}
	groups, err := vs.findGroups(ctx, "signers", signers)
	if err != nil {
		return err
	}

	terms := domain.SigningRequest{
		Method:                  input.Method,
		ConsentText:             input.ConsentText,
		Deadline:                input.Deadline,
		CountBy:                 input.CountBy,
		QuorumNumerator:         input.Quorum.Numerator,
		QuorumDenominator:       input.Quorum.Denominator,
		QuorumMustExceed:        input.Quorum.MustExceed,
		RequireVerifiedIdentity: input.RequireVerifiedIdentity,
		SessionID:               sessionID,
		AllowsProxies:           input.AllowProxies && input.Method != domain.ExternalProvider,
	}
	if input.RequirePasskey {
		if err := vs.service.Passkeys.Site.Require(); err != nil {
			return err
		}
		if err := vs.demandPasskeys(ctx, &terms); err != nil {
			return err
		}
	}
	if err := vs.openRequest(ctx, groups, form, plan, terms); err != nil {
		return err
	}
	if err := vs.saveInvitation(ctx, newInvitation(input)); err != nil {
		return err
	}
	return vs.checkAsksSomeone("signers")
}

// CheckTerms returns all that is wrong with a request and can be told without the database.
func CheckTerms(input domain.RequestSignaturesInput, isPersonal bool, today domain.Date) error {
	return errors.Join(
		domain.CheckText("consentText", input.ConsentText, domain.MaxConsentText),
		input.Quorum.Check(),
		CheckNewDeadline(input.Deadline, today),
		domain.CheckLength("message", input.Message, domain.MaxDescription),
		checkCopyTo(input.CopyTo, isPersonal),
	)
}

// openRequest stores a request with these terms, and asks its signers.
func (vs *versionState) openRequest(
	ctx context.Context, groups []*domain.SignerGroup, form *fields.Form, plan votePlan, r domain.SigningRequest,
) error {
	r.RequestedAt = vs.tx.Now()
	r.RequestedBy = vs.tx.Actor.UserID
	r.ID = domain.NewID(r.RequestedAt)
	r.VersionID = vs.Version.ID
	r.DocumentID = vs.Version.DocumentID
	r.IsOpen = true
	r.NudgeOn = deadlineNoticeDay(r.Deadline)
	r.HasFields = len(form.Fields) > 0
	r.HasParties = slices.ContainsFunc(groups, hasParty)
	r.IsVote = len(plan.questions) > 0
	r.VoteClosedAt = nil
	// The whole copy carries every receipt, and so everyone's choices.
	r.SharesSignedCopy = !r.IsVote && !slices.ContainsFunc(groups, namesMany)
	vs.Request = &r
	vs.Version.SigningMethod = &r.Method
	vs.addEvent(eventlog.Entry{
		Type: domain.SigningRequested,
		Data: domain.EventData{
			RequestID:      &r.ID,
			Method:         string(r.Method),
			Deadline:       r.Deadline,
			AreasDropped:   r.AreasWereDropped,
			PasskeysBefore: r.PasskeysBefore,
		},
	})

	if err := vs.saveRequest(ctx); err != nil {
		return err
	}
	if r.HasFields {
		if err := vs.service.Fields.Save(ctx, vs.tx, vs.Version, form); err != nil {
			return err
		}
	}
	if err := vs.saveGroups(ctx, groups); err != nil {
		return err
	}
	if err := vs.setStatus(ctx, domain.PendingSigning); err != nil {
		return err
	}
	if r.IsVote {
		return vs.openVote(ctx, plan)
	}
	return vs.syncSigners(ctx)
}

func (vs *versionState) checkAsksSomeone(field string) error {
	tally := vs.Version.Tally
	countsNoUser := !vs.countsByUnit() && tally.Required == 0
	switch {
	case tally.LastStep == 0, countsNoUser:
		return domain.Invalid(field, "The request would name nobody. Ask at least one active user.")
	case tally.RequiredWeight == 0:
		return domain.Invalid(field,
			"Counted by unit, the request would have no weight: no signer occupies a unit with a share above zero.")
	default:
		return nil
	}
}

func (vs *versionState) checkNewDeadline(deadline *domain.Date) error {
	return CheckNewDeadline(deadline, vs.today())
}

// CheckNewDeadline lets nil pass.
func CheckNewDeadline(deadline *domain.Date, today domain.Date) error {
	if deadline != nil && *deadline < today {
		return domain.Invalid("deadline", "The deadline, %s, has passed. Give today or a later day.", *deadline)
	}
	return nil
}

func deadlineNoticeDay(deadline *domain.Date) *domain.Date {
	if deadline == nil {
		return nil
	}
	return new(deadline.AddDays(-deadlineNoticeDays))
}

// SetDeadline moves or clears a request's deadline.
func (s *Service) SetDeadline(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, deadline *domain.Date,
) (*domain.Version, error) {
	return s.manage(ctx, v, versionID, func(vs *versionState) error {
		if err := vs.checkHasOpenRequest(); err != nil {
			return err
		}
		if vs.checkVoteIsOpen() != nil {
			return domain.InvalidTransition.Errorf("The vote has closed, and cannot be opened again. Issue a new version.")
		}
		if err := vs.checkNewDeadline(deadline); err != nil {
			return err
		}
		if optional.Equal(vs.Request.Deadline, deadline) {
			return nil
		}
		vs.Request.Deadline = deadline
		vs.Request.NudgeOn = deadlineNoticeDay(deadline)
		vs.addEvent(eventlog.Entry{Type: domain.SigningDeadlineChanged, Data: domain.EventData{Deadline: deadline}})
		return vs.saveRequest(ctx)
	})
}

// Revoke ends a version's signing for good. Its signatures stay.
func (s *Service) Revoke(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, reason string,
) (*domain.Version, error) {
	return s.manage(ctx, v, versionID, func(vs *versionState) error {
		if err := vs.checkIssued(); err != nil {
			return err
		}
		if err := domain.CheckText("reason", reason, domain.MaxDescription); err != nil {
			return err
		}
		vs.Version.RevocationReason = &reason
		return vs.setStatus(ctx, domain.Revoked)
	})
}

// OpenRequest reads a version that the actor manages, and whose request can still be signed. It keeps no lock.
func (s *Service) OpenRequest(
	ctx context.Context, v *domain.Viewer, versionID domain.ID,
) (*store.VersionSigning, error) {
	return store.WithTxResult(store.WithoutRecorder(ctx), s.Store, v, func(tx *store.Tx) (*store.VersionSigning, error) {
		return s.LockOpenRequest(ctx, tx, versionID, domain.ID{})
	})
}

// LockOpenRequest is OpenRequest in the caller's transaction, with one signer's row.
func (s *Service) LockOpenRequest(
	ctx context.Context, tx *store.Tx, versionID, signerID domain.ID,
) (*store.VersionSigning, error) {
	vs, err := s.lockManaged(ctx, tx, versionID, signerID)
	if err != nil {
		return nil, err
	}
	if err := vs.checkHasOpenRequest(); err != nil {
		return nil, err
	}
	return vs.VersionSigning, nil
}
