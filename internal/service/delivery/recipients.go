package delivery

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

// mailKindFor says which mail follows from an event, if any does.
func mailKindFor(e *domain.Event) (kind mailer.Kind, ok bool) {
	switch e.Type {
	case domain.SigningRequested, domain.SigningSignersChanged, domain.SigningStepOpened:
		return mailer.SigningRequest, true
	case domain.SigningDeadlineNear:
		return mailer.SigningReminder, true
	case domain.SignatureCaptured:
		if e.Details().Method == string(domain.ManualPaper) {
			return mailer.PaperReceipt, true
		}
		return mailer.Receipt, true
	case domain.SigningStatusChanged:
		if e.Details().Status == domain.Signed {
			return mailer.Completed, true
		}
		if endsSigning(e.Details()) {
			return mailer.RequestEnded, true
		}
	case domain.SignatureDisputed:
		return mailer.Disputed, true
	case domain.SigningProviderProblem:
		return mailer.ProviderProblem, true
	case domain.ExpiryReminder:
		return mailer.ExpiryReminder, true
	}
	return "", false
}

func endsSigning(change domain.EventData) bool {
	wasInForce := change.PreviousStatus == domain.PendingSigning || change.PreviousStatus == domain.Signed
	return wasInForce && change.Status == domain.Revoked
}

// mailRecipients lists the users whom an event's mail is for, whatever their access.
// For a signing request it also marks them as invited, so that none is asked twice.
func (s *Service) mailRecipients(
	ctx context.Context, q *store.Queries, kind mailer.Kind, e *domain.Event,
) ([]domain.ID, error) {
	if kind.AsksToSign() || kind == mailer.Excluded {
		invitation, err := q.Invitation(ctx, *e.VersionID)
		if err != nil || !invitation.Notify {
			return nil, err
		}
	}

	switch kind {
	case mailer.SigningRequest:
		return q.InviteSigners(ctx, *e.VersionID)
	case mailer.SigningReminder:
		return q.AwaitedSigners(ctx, *e.VersionID, e.OccurredAt)
	case mailer.Receipt, mailer.PaperReceipt:
		return []domain.ID{*e.Concerns}, nil
	case mailer.Completed:
		return completionRecipients(ctx, q, e)
	case mailer.VoteClosed:
		return q.Voters(ctx, *e.VersionID)
	case mailer.Excluded:
		return q.ExcludedPeople(ctx, *e.VersionID)
	case mailer.ExpiryReminder:
		return expiryRecipients(ctx, q, *e.DocumentID)
	case mailer.AreasDropped:
		return []domain.ID{*e.ActorID}, nil
	case mailer.Disputed:
		return possibleManagers(ctx, q, *e.DocumentID, *e.Concerns)
	case mailer.ProviderProblem:
		return possibleManagers(ctx, q, *e.DocumentID, domain.ID{})
	case mailer.RequestEnded:
		return s.requestEndedRecipients(ctx, q, e)
	default:
		return nil, nil
	}
}

// expiryRecipients are a personal document's subject and their coordinators, and any other document's owner.
func expiryRecipients(ctx context.Context, q *store.Queries, documentID domain.ID) ([]domain.ID, error) {
	d, err := q.DocumentRow(ctx, documentID)
	if err != nil {
		return nil, fmt.Errorf("read document: %w", err)
	}
	if !d.IsPersonal {
		return []domain.ID{d.OwnerID()}, nil
	}

	coordinators, err := q.Coordinators(ctx, d.UnitID, *d.SubjectID)
	if err != nil {
		return nil, fmt.Errorf("list coordinators: %w", err)
	}
	return collect.Distinct(append(coordinators, *d.SubjectID)), nil
}

// possibleManagers lists all who manage a document if their levels let them, but for one user.
func possibleManagers(ctx context.Context, q *store.Queries, documentID, except domain.ID) ([]domain.ID, error) {
	responsible, err := expiryRecipients(ctx, q, documentID)
	if err != nil {
		return nil, err
	}
	administrators, err := q.Administrators(ctx)
	if err != nil {
		return nil, fmt.Errorf("list administrators: %w", err)
	}
	all := collect.Distinct(append(responsible, administrators...))
	return slices.DeleteFunc(all, func(id domain.ID) bool { return id == except }), nil
}

// requestEndedRecipients are the other managers, unless signing was revoked by hand, or the new version is by a manager
// who both owns the document and made the request.
func (s *Service) requestEndedRecipients(ctx context.Context, q *store.Queries, e *domain.Event) ([]domain.ID, error) {
	state, err := q.VersionSigning(ctx, *e.VersionID, domain.ID{})
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	if state.Version.Status != domain.Superseded || state.Version.RevocationReason != nil {
		return nil, nil
	}

	actor := optional.OrZero(e.ActorID)
	d := state.Version.Document
	isOwnRequest := state.Request == nil || state.Request.RequestedBy == actor
	if isOwnRequest && (d.OwnerID() == actor || actor.Is(d.SubjectID)) {
		mail := &domain.Delivery{MailKind: new(string(mailer.RequestEnded)), DocumentID: &d.ID, VersionID: e.VersionID}
		managing, err := s.allowedRecipients(ctx, q, mail, []domain.ID{actor})
		if err != nil {
			return nil, err
		}
		if len(managing) > 0 {
			return nil, nil
		}
	}
	return possibleManagers(ctx, q, d.ID, actor)
}

// allowedRecipients keeps those of the users who may get the mail. It is asked when a mail is queued, and again when it
// is sent.
func (s *Service) allowedRecipients(
	ctx context.Context, q *store.Queries, d *domain.Delivery, userIDs []domain.ID,
) ([]*domain.Viewer, error) {
	viewers, err := authz.AsSignedIn(q.Viewers(ctx, userIDs))
	if err != nil {
		return nil, fmt.Errorf("load recipients' rights: %w", err)
	}
	access, err := s.Authorizer.LoadDocumentAccess(ctx, q, *d.DocumentID, viewers)
	if err != nil {
		return nil, fmt.Errorf("load document access: %w", err)
	}
	return slices.DeleteFunc(viewers, func(v *domain.Viewer) bool { return !mayReceive(access, v, d) }), nil
}

func mayReceive(access *authz.DocumentAccess, v *domain.Viewer, d *domain.Delivery) bool {
	kind := mailer.Kind(*d.MailKind)
	if kind == mailer.Disputed {
		return authz.SeesSigners(v, access.Rights(v))
	}
	if access.Document.Status.IsErased() {
		return false
	}
	if kind == mailer.PaperReceipt {
		// Blocking someone for a while must not keep from them what was entered in their name.
		return true
	}
	if kind == mailer.ProviderProblem {
		return authz.SeesSigners(v, access.Rights(v))
	}
	if kind == mailer.RequestEnded {
		return access.Rights(v).Manage
	}
	if !access.VersionRights(v, *d.VersionID, false).View {
		return false
	}

	return !kind.AsksToSign() || v.Edits(domain.ResourceSignatures)
}
