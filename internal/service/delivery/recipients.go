package delivery

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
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
	case domain.ExpiryReminder:
		return mailer.ExpiryReminder, true
	}
	return "", false
}

// mailRecipients lists the users whom an event's mail is for, whatever their access.
// For a signing request it also marks them as invited, so that none is asked twice.
func mailRecipients(ctx context.Context, q *store.Queries, kind mailer.Kind, e *domain.Event) ([]domain.ID, error) {
	switch kind {
	case mailer.SigningRequest:
		return q.InviteSigners(ctx, *e.VersionID)
	case mailer.SigningReminder:
		return q.AwaitedSigners(ctx, *e.VersionID, e.OccurredAt)
	case mailer.Receipt, mailer.PaperReceipt:
		return []domain.ID{*e.Concerns}, nil
	case mailer.Completed:
		return q.Participants(ctx, *e.VersionID)
	case mailer.ExpiryReminder:
		return expiryRecipients(ctx, q, *e.DocumentID)
	default:
		return nil, nil
	}
}

// expiryRecipients are a personal document's subject and their coordinators, and any other document's creator.
func expiryRecipients(ctx context.Context, q *store.Queries, documentID domain.ID) ([]domain.ID, error) {
	d, err := q.DocumentRow(ctx, documentID)
	if err != nil {
		return nil, fmt.Errorf("read document: %w", err)
	}
	if !d.IsPersonal {
		return []domain.ID{d.CreatedBy}, nil
	}

	coordinators, err := q.Coordinators(ctx, d.UnitID, *d.SubjectID)
	if err != nil {
		return nil, fmt.Errorf("list coordinators: %w", err)
	}
	return collect.Distinct(append(coordinators, *d.SubjectID)), nil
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
	if access.Document.Status.IsErased() {
		return false
	}
	if !access.VersionRights(v, *d.VersionID, false).View {
		return false
	}

	kind := mailer.Kind(*d.MailKind)
	asksToSign := kind == mailer.SigningRequest || kind == mailer.SigningReminder
	return !asksToSign || v.Edits(domain.ResourceSignatures)
}
