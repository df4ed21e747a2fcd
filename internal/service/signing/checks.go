package signing

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/i18n"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// These are the rules of who may sign what, and when. None of them writes.

// checkAttempt says why the actor, who may see the version, cannot sign it in this way.
func (vs *versionState) checkAttempt(ctx context.Context, input domain.SignDocumentInput) error {
	if err := vs.checkMaySignInApp(ctx); err != nil {
		return err
	}
	if !vs.hasFile(input.Checksum) {
		return domain.Conflict.
			Errorf("This is not the checksum of the version's file. Read the document again before you sign.").
			At("checksum")
	}
	if vs.Request != nil && !isWordingOf(vs.Request, input.ConsentText) {
		return domain.Conflict.Errorf("This is not the wording that the request asks you to agree to.").At("consentText")
	}
	return nil
}

// isWordingOf also takes a built-in wording in another language, since that is what the signer was shown.
func isWordingOf(r *domain.SigningRequest, given string) bool {
	return given == r.ConsentText || slices.Contains(i18n.ConsentsFor(r.ConsentText), given)
}

func (vs *versionState) hasFile(checksum string) bool {
	return strings.EqualFold(checksum, vs.Version.File.Checksum)
}

// checkMaySignInApp says why the actor cannot sign in the app now.
func (vs *versionState) checkMaySignInApp(ctx context.Context) error {
	actor := vs.tx.Actor
	if err := vs.checkOpen(); err != nil {
		return err
	}
	if vs.Request == nil && actor.UserID.Is(vs.Version.Document.SubjectID) {
		return nil
	}
	if err := vs.whyExcluded(ctx, actor.UserID); err != nil {
		return err
	}
	if err := vs.checkSignerIsDue(vs.today()); err != nil {
		return err
	}
	if vs.isExternal() {
		return domain.InvalidTransition.Errorf("This version is signed at the external provider. Use your `signingUrl`.")
	}
	if err := checkIdentity(ctx, vs.tx.Org, actor, vs.Request); err != nil {
		return err
	}
	return vs.checkProxy(ctx)
}

// checkIdentity refuses a sign-in that is not verified enough for the request. q is in the organization's scope.
func checkIdentity(ctx context.Context, q *store.Queries, v *domain.Viewer, r *domain.SigningRequest) error {
	if !r.RequireVerifiedIdentity {
		return nil
	}
	if v.Method == domain.BySigningLink || v.Method == domain.ByPresence {
		return domain.Forbidden.Errorf("This request needs a verified identity, and someone else has held this link. " +
			"Confirm a code sent to your own address first.")
	}
	if !v.Method.IsVerified() {
		return domain.Forbidden.Errorf("This request needs a verified identity. " +
			"Sign in with the identity provider, or by a link to an address of your own.")
	}
	if !v.HasChangedAddress {
		return nil
	}
	isVerified, err := q.IsVerifiedSince(ctx, v.UserID, string(v.Method), r.RequestedAt)
	if err != nil {
		return fmt.Errorf("check changes of address: %w", err)
	}
	if !isVerified {
		return domain.Forbidden.Errorf("This request needs a verified identity, and someone else changed your address " +
			"after it was made. Confirm the change from the mail to your old address, or sign on paper.")
	}
	return nil
}

// requireSignerRights refuses an actor who may not see the version, or may not answer requests at all.
// For someone who is asked, it reads nothing.
func (vs *versionState) requireSignerRights(ctx context.Context) error {
	if !vs.isVisibleAsSigner() {
		if _, err := vs.service.Authorizer.Version(ctx, vs.tx, vs.Version.ID, domain.ActionView); err != nil {
			return err
		}
	}
	return vs.tx.Actor.RequireEdit(domain.ResourceSignatures)
}

// isVisibleAsSigner says whether being among the signers shows the actor the version. Someone who was asked until
// signing closed may learn that it has, and someone whose refusal still counts may sign after all.
func (vs *versionState) isVisibleAsSigner() bool {
	if vs.Signer == nil {
		return false
	}
	if !vs.Signer.IsReader && vs.Version.Document.Status.IsErased() {
		return false
	}
	return vs.service.Authorizer.CanViewAsSigner(vs.tx.Actor, vs.Version, vs.Request != nil)
}

// checkIssued refuses a draft, and a version whose document is erased.
func (vs *versionState) checkIssued() error {
	switch {
	case vs.Version.Document.Status.IsErased():
		return domain.InvalidTransition.Errorf("The document has been erased.")
	case vs.Version.Status == domain.Draft:
		return domain.InvalidTransition.Errorf("The version is a draft. Issue it first.")
	default:
		return nil
	}
}

// checkOpen refuses a version that can take no further signature.
func (vs *versionState) checkOpen() error {
	if err := vs.checkIssued(); err != nil {
		return err
	}
	v := vs.Version
	isRequestClosed := vs.Request != nil && !vs.Request.IsOpen
	switch {
	case v.Status == domain.Superseded:
		return domain.InvalidTransition.Errorf("A newer version has replaced this one. Open the current version.")
	case v.SigningStatus == domain.Revoked:
		return domain.InvalidTransition.Errorf("Signing of this version has been revoked.")
	case v.SigningStatus == domain.Expired, v.IsExpiredOn(vs.today()), isRequestClosed:
		return domain.InvalidTransition.Errorf("The version expired on %s.", optional.OrZero(v.ExpiresOn))
	default:
		return nil
	}
}

// checkHasOpenRequest is checkOpen for a change to the request.
func (vs *versionState) checkHasOpenRequest() error {
	if err := vs.checkOpen(); err != nil {
		return err
	}
	if vs.Request == nil {
		return domain.InvalidTransition.Errorf("The version has no signing request. Use requestSignatures first.")
	}
	return nil
}

// checkSignerIsDue refuses someone whom the request does not ask, on that day and in a step that is open.
func (vs *versionState) checkSignerIsDue(day domain.Date) error {
	if vs.Request == nil || vs.Signer == nil {
		return domain.Forbidden.Errorf("Only those who are asked can sign this version.")
	}
	if err := vs.checkVoteIsOpen(); err != nil {
		return err
	}
	if err := vs.Request.CheckDeadline(day); err != nil {
		return err
	}
	if step := vs.Signer.Step; step > vs.Version.Tally.OpenStep {
		return domain.InvalidTransition.Errorf("Step %d is not open yet: the signers of an earlier step come first.", step)
	}
	return nil
}
