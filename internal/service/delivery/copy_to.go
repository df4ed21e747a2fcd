package delivery

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// copyLinkLifetime is how long a recipient of `copyTo` can fetch a copy that could not be attached.
const copyLinkLifetime = 30 * 24 * time.Hour

// addCopyMail sends the signed copy of a version that has become SIGNED to those whom its request names for that.
func (o *outbox) addCopyMail(ctx context.Context, e *domain.Event) error {
	invitation, err := o.tx.Org.Invitation(ctx, *e.VersionID)
	if err != nil {
		return err
	}

	for _, address := range invitation.CopyTo {
		mail := eventMail(e, mailer.CopyForOthers)
		mail.Recipient = address
		if err := o.add(ctx, mail); err != nil {
			return err
		}
	}
	return nil
}

// fillCopyMail gives the copy that the sender could download and forward now, so it stops with their right to that.
func (s *Service) fillCopyMail(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	state, err := q.VersionSigning(ctx, *d.VersionID, domain.ID{})
	if err != nil {
		return fmt.Errorf("read signing: %w", err)
	}
	sender, viewer, err := s.loadSender(ctx, q, state)
	if err != nil {
		return err
	}
	if err := s.countOutsiderMail(ctx, q, d); err != nil {
		return err
	}

	readers, err := q.UsersAt(ctx, domain.Mailbox(d.Recipient))
	if err != nil {
		return fmt.Errorf("list users at mailbox: %w", err)
	}
	m.Locale = sender.Locale
	if len(readers) == 1 {
		m.Locale = readers[0].Locale
	}
	m.ToAddress = d.Recipient
	m.Title = state.Version.Document.Title
	m.Actor = sender.Name
	if err := s.addSignedCopy(ctx, viewer, state.Version, m); err != nil {
		return err
	}
	if len(m.SignedCopy) == 0 {
		m.URL = s.Copies.Files.Links.MakeLasting(viewer, files.VersionCopyLink, *d.VersionID, copyLinkLifetime).URL
	}
	return nil
}

// loadSender reads whoever made a request, and fails the delivery unless they still manage its version.
func (s *Service) loadSender(
	ctx context.Context, q *store.Queries, state *store.VersionSigning,
) (*domain.User, *domain.Viewer, error) {
	notAllowed := &attemptError{message: "Not sent: whoever made the request may no longer download the signed copy."}
	viewer, err := collect.First(authz.AsSignedIn(q.Viewers(ctx, []domain.ID{state.Request.RequestedBy})))
	if err != nil {
		return nil, nil, fmt.Errorf("read sender's rights: %w", err)
	}
	if viewer == nil {
		return nil, nil, notAllowed
	}
	version, err := collect.First(s.Authorizer.Versions(ctx, viewer, state.Version.ID))
	if err != nil {
		return nil, nil, err
	}
	if version == nil || !copies.MayGetWhole(viewer, version, state.Request, nil) {
		return nil, nil, notAllowed
	}

	sender, err := q.User(ctx, "", viewer.UserID)
	if err != nil {
		return nil, nil, fmt.Errorf("read sender: %w", err)
	}
	return sender, viewer, nil
}
