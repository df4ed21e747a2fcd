package delivery

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// sendMail makes one attempt at a delivery in a mail queue.
func (s *Service) sendMail(ctx context.Context, d *domain.Delivery) error {
	m, err := s.composeMail(ctx, d)
	if err != nil {
		return err
	}
	err = s.Mail.Send(ctx, *m)
	if err == nil {
		return nil
	}

	if ctx.Err() == nil {
		s.Logger.Warn("a mail was not sent", "delivery", d.ID, "error", err)
	}
	switch {
	case mailer.IsAboutSender(err):
		return s.senderRefused(ctx, d, err)
	case mailer.IsPermanent(err):
		return &attemptError{message: err.Error()}
	case d.QueueID == signInQueue:
		return &attemptError{message: err.Error(), backoff: signInBackoff}
	default:
		return &attemptError{message: err.Error(), backoff: longBackoff}
	}
}

func (s *Service) composeMail(ctx context.Context, d *domain.Delivery) (*mailer.Message, error) {
	q := s.Store.InOrganization(d.OrganizationID)
	organization, err := q.Organization(ctx)
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}

	m := &mailer.Message{ID: d.ID.String(), Kind: mailer.Kind(*d.MailKind), Organization: organization.Name}
	branding := organization.Branding(s.PublicURL)
	m.Color = optional.OrZero(branding.ReadableColor())
	m.LogoURL = optional.OrZero(branding.LogoURL)
	m.ReplyTo = optional.OrZero(branding.ReplyTo)

	switch m.Kind {
	case mailer.EmailCode:
		err = s.fillCodeMail(ctx, d, m)
	case mailer.ProxyGiven, mailer.ProxyHeld, mailer.ProxyRevoked:
		err = s.fillProxyMail(ctx, q, d, m)
	case mailer.CopyForOthers:
		err = s.fillCopyMail(ctx, q, d, m)
	case mailer.SignInLink:
		err = s.fillSignInMail(ctx, q, d, m)
	case mailer.AddressChanged:
		err = s.fillAddressMail(ctx, q, d, m)
	case mailer.PasskeyEnrolled, mailer.PasskeyRemoved:
		err = s.fillPasskeyMail(ctx, q, d, m)
	case mailer.WitnessRefused:
		err = s.fillWitnessMail(ctx, q, d, m)
	case mailer.AdministratorRemoved:
		err = s.fillAdministratorMail(ctx, q, d, m)
	default:
		err = s.fillVersionMail(ctx, q, d, m)
	}
	if err != nil {
		return nil, err
	}
	return m, nil
}

// loadRecipient reads the user whom a mail is for, as they are now, and fails the delivery if they may not get it.
func (s *Service) loadRecipient(
	ctx context.Context, q *store.Queries, d *domain.Delivery,
) (*domain.User, *domain.Viewer, error) {
	u, err := q.User(ctx, "", *d.UserID)
	if err != nil {
		return nil, nil, fmt.Errorf("read recipient: %w", err)
	}
	allowed, err := s.allowedRecipients(ctx, q, d, []domain.ID{u.ID})
	if err != nil {
		return nil, nil, err
	}
	if len(allowed) == 0 || u.Email == nil {
		const message = "Not sent: the recipient no longer has an address, or may no longer see the document."
		return nil, nil, &attemptError{message: message}
	}
	return u, allowed[0], nil
}

// fillVersionMail fills in a mail about a version of a document, and gives d the recipient's present address.
func (s *Service) fillVersionMail(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	u, viewer, err := s.loadRecipient(ctx, q, d)
	if err != nil {
		return err
	}
	state, err := q.VersionSigning(ctx, *d.VersionID, u.ID)
	if err != nil {
		return fmt.Errorf("read version: %w", err)
	}

	d.Recipient = *u.Email
	m.Locale = u.Locale
	m.ToName = u.Name
	m.ToAddress = *u.Email
	m.Title = state.Version.Document.Title
	m.URL = s.PublicURL + "/documents/" + d.DocumentID.String()

	today := viewer.Today(s.Store.Clock.Now())
	switch m.Kind {
	case mailer.SigningRequest, mailer.SigningReminder:
		err = fillRequest(ctx, q, state, today, m)
	case mailer.Receipt, mailer.PaperReceipt:
		err = s.fillReceipt(ctx, q, state, viewer, m)
	case mailer.Completed:
		err = s.addSignedCopy(ctx, viewer, state.Version, m)
	case mailer.VoteClosed:
		err = s.fillResults(ctx, q, state.Version, m)
	case mailer.Excluded:
		err = fillExclusion(ctx, q, d, m)
	case mailer.ProxyRequest:
		m.URL = s.PublicURL + "/sign/" + d.VersionID.String()
	case mailer.Disputed, mailer.RequestEnded:
		err = fillActor(ctx, q, d, m)
	case mailer.ExpiryReminder:
		err = fillExpiry(ctx, q, state.Version, viewer, today, m)
	}
	if err != nil {
		return err
	}

	// The other mails follow from something that the outsider did.
	isUnasked := m.Kind.AsksToSign() || m.Kind == mailer.PaperReceipt
	if u.IsOutsider && isUnasked {
		if err := s.countOutsiderMail(ctx, q, d); err != nil {
			return err
		}
	}
	if err := s.addSigningLink(ctx, u, state, m); err != nil {
		return err
	}
	if state.Version.IsPersonal {
		return redactIfShared(ctx, q, domain.Mailbox(*u.Email), m)
	}
	return nil
}

// redactIfShared takes out what a mail tells of a personal document if others read the mailbox too.
func redactIfShared(ctx context.Context, q *store.Queries, mailbox string, m *mailer.Message) error {
	users, err := q.UsersAt(ctx, mailbox)
	if err != nil {
		return fmt.Errorf("list users at mailbox: %w", err)
	}
	if len(users) > 1 {
		m.Title = ""
		m.About = ""
		m.Note = ""
	}
	return nil
}

func userName(ctx context.Context, q *store.Queries, userID domain.ID) (string, error) {
	u, err := q.User(ctx, "", userID)
	if err != nil {
		return "", fmt.Errorf("read user's name: %w", err)
	}
	return u.Name, nil
}

func canBeSigned(state *store.VersionSigning, today domain.Date) bool {
	return state.Request.TakesSignaturesOn(today) && !state.Version.IsExpiredOn(today)
}

func fillRequest(
	ctx context.Context, q *store.Queries, state *store.VersionSigning, today domain.Date, m *mailer.Message,
) error {
	if !canBeSigned(state, today) || state.Signer == nil {
		return errObsolete
	}
	if m.Kind == mailer.SigningReminder && state.Signer.State != domain.SignerPending {
		return errObsolete
	}

	requester, err := userName(ctx, q, state.Request.RequestedBy)
	if err != nil {
		return err
	}
	invitation, err := q.Invitation(ctx, state.Version.ID)
	if err != nil {
		return err
	}
	m.IsVote = state.Request.IsVote
	m.Actor = requester
	m.Note = optional.OrZero(invitation.Message)
	m.Deadline = string(optional.OrZero(state.Request.Deadline))
	return nil
}

// fillActor names whoever caused the mail's event.
func fillActor(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	e, err := eventOf(ctx, q, d)
	if err != nil {
		return err
	}
	m.Actor, err = userName(ctx, q, *e.ActorID)
	return err
}

func eventOf(ctx context.Context, q *store.Queries, d *domain.Delivery) (*domain.Event, error) {
	e, err := collect.First(q.Events(ctx, *d.EventPosition, *d.EventPosition+1, nil, 1))
	if err != nil {
		return nil, fmt.Errorf("read event: %w", err)
	}
	if e == nil {
		return nil, errObsolete
	}
	return e, nil
}

func (s *Service) fillReceipt(
	ctx context.Context, q *store.Queries, state *store.VersionSigning, signer *domain.Viewer, m *mailer.Message,
) error {
	signature, err := q.SignatureOf(ctx, state.Version.ID, signer.UserID)
	if err != nil {
		return fmt.Errorf("read signature: %w", err)
	}
	// What was filled in on a personal document stays out of mail, which erasing cannot reach.
	prove := s.Verification.ProveWithValues
	if signature.IsPersonal {
		prove = s.Verification.Receipts
	}
	receipts, err := prove(ctx, signature)
	if err != nil {
		return fmt.Errorf("make receipt: %w", err)
	}
	m.Receipt = receipts[0].Marshal()
	m.SignedOn = string(optional.OrZero(signature.SignedOn))
	m.CanDispute, err = s.Signing.IsDisputable(ctx, signature)
	if err != nil {
		return err
	}

	// The signer gets the title as the API gives it to them, and neither title nor receipt if it gives them none.
	version, err := collect.First(s.Authorizer.Versions(ctx, signer, signature.VersionID))
	if err != nil {
		return fmt.Errorf("read version: %w", err)
	}
	if version == nil {
		m.Title = ""
		m.Receipt = nil
	} else {
		m.Title = version.Document.Title
	}

	m.Holder = optional.OrZero(signature.HolderName)
	if signature.RecordedBy != nil {
		m.Actor, err = userName(ctx, q, *signature.RecordedBy)
		if err != nil {
			return err
		}
	}
	if signedAfterCompletion(state, signature) {
		return s.addSignedCopy(ctx, signer, state.Version, m)
	}
	return nil
}

func fillExpiry(
	ctx context.Context, q *store.Queries, v *domain.Version, recipient *domain.Viewer, today domain.Date,
	m *mailer.Message,
) error {
	d := v.Document
	isInForce := v.SigningStatus != domain.Revoked && d.Status == domain.Active && d.SupersededBy == nil
	if !isInForce || v.IsExpiredOn(today) {
		return errObsolete
	}

	rules, err := q.Rules(ctx, d.Type)
	if err != nil {
		return fmt.Errorf("read document type's rules: %w", err)
	}
	m.ExpiresOn = string(*v.ExpiresOn)
	m.DaysLeft = today.DaysUntil(*v.ExpiresOn)
	m.Note = optional.OrZero(rules.ReminderNote)

	if d.IsPersonal && !recipient.UserID.Is(d.SubjectID) {
		m.About, err = userName(ctx, q, *d.SubjectID)
		if err != nil {
			return err
		}
	}
	return nil
}
