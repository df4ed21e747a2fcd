package delivery

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

func (s *Service) sendMail(ctx context.Context, d *domain.Delivery) error {
	q := s.Store.InOrganization(d.OrganizationID)
	organization, err := q.Organization(ctx)
	if err != nil {
		return err
	}
	m := &mailer.Message{ID: d.ID.String(), Kind: mailer.Kind(*d.MailKind), Organization: organization.Name}
	compose := s.composeAboutVersion
	if m.Kind == mailer.SignInLink {
		compose = s.composeSignIn
	}
	if err := compose(ctx, q, d, m); err != nil {
		return err
	}
	if err = s.Mail.Send(ctx, *m); err == nil {
		return nil
	}
	if ctx.Err() == nil {
		s.Logger.Warn("a mail was not sent", "delivery", d.ID, "error", err)
	}
	switch {
	case mailer.IsPermanent(err):
		return &setback{message: err.Error()}
	case m.Kind == mailer.SignInLink:
		// Nobody waits for a link for hours.
		return &setback{message: err.Error(), retries: patientRetries[:4]}
	default:
		return &setback{message: err.Error(), retries: patientRetries}
	}
}

// reader is the user whom a mail is for, as they are now.
func (s *Service) reader(ctx context.Context, q *store.Queries, d *domain.Delivery) (*domain.User, *domain.Viewer, error) {
	lost := &setback{message: "Not sent: the recipient no longer has an address, or may no longer see the document."}
	u, err := q.User(ctx, "", *d.UserID)
	if err != nil {
		return nil, nil, err
	}
	viewers, err := authz.AsSignedIn(q.Viewers(ctx, []domain.ID{u.ID}))
	if err != nil {
		return nil, nil, err
	}
	survey, err := s.Authorizer.LoadDocumentAccess(ctx, q, *d.DocumentID, viewers)
	if err != nil {
		return nil, nil, err
	}
	if len(viewers) == 0 || u.Email == nil || !mayRead(survey, viewers[0], d) {
		return nil, nil, lost
	}
	return u, viewers[0], nil
}

func (s *Service) composeAboutVersion(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	u, viewer, err := s.reader(ctx, q, d)
	if err != nil {
		return err
	}
	sheet, err := q.VersionSigning(ctx, *d.VersionID, u.ID)
	if err != nil {
		return err
	}
	d.Recipient = *u.Email
	m.Locale, m.ToName, m.ToAddress = u.Locale, u.Name, *u.Email
	m.Title, m.URL = sheet.Version.Document.Title, s.PublicURL+"/documents/"+d.DocumentID.String()
	switch m.Kind {
	case mailer.SigningRequest, mailer.SigningReminder:
		err = describeRequest(ctx, q, sheet, viewer.Today(s.Store.Clock.Now()), m)
	case mailer.Receipt, mailer.PaperReceipt:
		err = s.describeSignature(ctx, q, d, m)
	case mailer.ExpiryReminder:
		err = describeExpiry(ctx, q, sheet.Version, viewer, viewer.Today(s.Store.Clock.Now()), m)
	}
	if err != nil || !sheet.Version.IsPersonal {
		return err
	}
	// Others read a shared mailbox too.
	sharers, err := q.UsersAt(ctx, *u.Mailbox)
	if len(sharers) > 1 {
		m.Title, m.About, m.Note = "", "", ""
	}
	return err
}

func nameOf(ctx context.Context, q *store.Queries, userID domain.ID) (string, error) {
	u, err := q.User(ctx, "", userID)
	return optional.OrZero(u).Name, err
}

func canBeSigned(sheet *store.VersionSigning, today domain.Date) bool {
	return sheet.Request.IsOpen && sheet.Request.CheckDeadline(today) == nil && !sheet.Version.IsExpiredOn(today)
}

func describeRequest(ctx context.Context, q *store.Queries, sheet *store.VersionSigning, today domain.Date, m *mailer.Message) (err error) {
	r := sheet.Request
	if !canBeSigned(sheet, today) || sheet.Signer == nil || m.Kind == mailer.SigningReminder && sheet.Signer.State != domain.SignerPending {
		return errMoot
	}
	m.Deadline = string(optional.OrZero(r.Deadline))
	m.Actor, err = nameOf(ctx, q, r.RequestedBy)
	return err
}

func (s *Service) describeSignature(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	signature, err := q.SignatureOf(ctx, *d.VersionID, *d.UserID)
	if err != nil {
		return err
	}
	receipts, err := s.Attest.Prove(ctx, signature)
	if err != nil {
		return err
	}
	m.Receipt, m.SignedOn = receipts[0].Marshal(), string(optional.OrZero(signature.SignedOn))
	if signature.RecordedBy != nil {
		m.Actor, err = nameOf(ctx, q, *signature.RecordedBy)
	}
	return err
}

func describeExpiry(ctx context.Context, q *store.Queries, v *domain.Version, reader *domain.Viewer, today domain.Date, m *mailer.Message) error {
	d := v.Document
	if v.SigningStatus == domain.Revoked || d.Status != domain.Active || d.SupersededBy != nil || v.IsExpiredOn(today) {
		return errMoot
	}
	rules, err := q.Rules(ctx, d.Type)
	if err != nil {
		return err
	}
	m.ExpiresOn, m.DaysLeft, m.Note = string(*v.ExpiresOn), today.DaysUntil(*v.ExpiresOn), optional.OrZero(rules.ReminderNote)
	if d.IsPersonal && !reader.UserID.Is(d.SubjectID) {
		m.About, err = nameOf(ctx, q, *d.SubjectID)
	}
	return err
}
