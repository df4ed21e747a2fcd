package delivery

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/store"
)

// The eventTypes of mails that follow from no event.
const (
	newLinkEvent   = "signing_link.requested"
	emailCodeEvent = "email_code.requested"
)

// maxDailyEmailCodes bounds the guesses of someone who holds a signer's link, and cannot read their mail.
const maxDailyEmailCodes = 10

// addSigningLink points a mail at the document itself, ready to sign. An outsider has no other way in, so their other
// mails get such a link too.
func (s *Service) addSigningLink(
	ctx context.Context, u *domain.User, state *store.VersionSigning, m *mailer.Message,
) error {
	if !m.Kind.InvitesSigner() && !u.IsOutsider {
		return nil
	}
	if state.Signer == nil || state.Request == nil {
		m.URL = ""
		return nil
	}

	var err error
	m.URL, err = s.Authn.NewMailedLink(ctx, u, state.Version)
	m.IsPersonalLink = true
	return err
}

// RenewSigningLink mails a new link to the signer of an old one, at the address that they have now. Neither its answer
// nor its rate limit says whether there is one.
func (s *Service) RenewSigningLink(ctx context.Context, code string) error {
	link, err := s.Authn.FindSigningLink(ctx, code)
	if errors.Is(err, authn.ErrUnknownLink) {
		return s.countHourly(ctx, "link "+code, tooManyNewLinks)
	}
	if err != nil {
		return err
	}
	if err := s.countHourly(ctx, "link "+link.UserID.String(), tooManyNewLinks); err != nil {
		return err
	}
	if s.Mail == nil {
		return nil
	}

	return s.Store.WithServerTx(ctx, link.OrganizationID, func(tx *store.Tx) error {
		return s.queueNewLink(ctx, tx, link)
	})
}

// queueNewLink leads to the current version if the signer is asked there, since that may be why the link has died.
func (s *Service) queueNewLink(ctx context.Context, tx *store.Tx, link *domain.SigningLink) error {
	d, err := tx.Org.DocumentRow(ctx, link.DocumentID)
	if err != nil {
		return fmt.Errorf("read document: %w", err)
	}

	for _, versionID := range []domain.ID{*d.CurrentVersionID, link.VersionID} {
		state, err := tx.Org.VersionSigning(ctx, versionID, link.UserID)
		if err != nil {
			return fmt.Errorf("read signing: %w", err)
		}
		if state.Request == nil || state.Signer == nil || !state.Signer.IsReader {
			continue
		}

		mail := domain.Delivery{
			QueueID:    signInQueue,
			EventType:  newLinkEvent,
			MailKind:   new(string(mailer.NewLink)),
			DocumentID: &d.ID,
			VersionID:  &versionID,
		}
		_, err = s.newOutbox(tx).addMailTo(ctx, mail, []domain.ID{link.UserID})
		return err
	}
	return nil
}

// RequestEmailCode mails six digits to the signer whose link the viewer has opened.
func (s *Service) RequestEmailCode(ctx context.Context, v *domain.Viewer) error {
	if err := v.RequireSigningLink(); err != nil {
		return err
	}
	u, err := s.Store.InOrganization(v.OrganizationID).User(ctx, "", v.UserID)
	if err != nil {
		return fmt.Errorf("read user: %w", err)
	}
	if u.Email == nil {
		return domain.Conflict.Errorf("You have no e-mail address here to send a code to. Ask the sender to add one.")
	}
	if err := s.CheckCanSendCode(ctx, v.OrganizationID, *u.Mailbox); err != nil {
		return err
	}

	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		const refusal = "One signer can ask for %d codes a day. Try tomorrow."
		if err := countDailyCodes(ctx, tx, u.ID, maxDailyEmailCodes, refusal); err != nil {
			return err
		}
		return s.queueCode(ctx, tx, emailCodeEvent, v.Link.ID, *u.Email, u.Locale)
	})
}

// CheckCanSendCode counts a code against its mailbox's rate limit, and refuses one that is over it or cannot be mailed.
func (s *Service) CheckCanSendCode(ctx context.Context, organization domain.ID, mailbox string) error {
	if s.Mail == nil {
		return domain.Conflict.Errorf("The server cannot send mail, so it cannot send a code.")
	}
	return s.countHourly(ctx, "code "+organization.String()+mailbox, tooManyCodes)
}

// queueCode mails digits that authn.UseEmailCode will take for the holder. Earlier ones stop working.
func (s *Service) queueCode(
	ctx context.Context, tx *store.Tx, eventType string, holderID domain.ID, address, locale string,
) error {
	mail := domain.Delivery{
		ID:        domain.NewID(tx.Now()),
		QueueID:   signInQueue,
		Recipient: address,
		EventType: eventType,
		MailKind:  new(string(mailer.EmailCode)),
	}
	if err := tx.Org.AskForEmailCode(ctx, holderID, mail.ID, locale, tx.Now().Add(authn.EmailCodeLifetime)); err != nil {
		return fmt.Errorf("note request for a code: %w", err)
	}
	return s.newOutbox(tx).add(ctx, mail)
}

func (s *Service) fillCodeMail(ctx context.Context, d *domain.Delivery, m *mailer.Message) error {
	var err error
	m.ToAddress = d.Recipient
	m.Code, m.Locale, err = s.Authn.NewEmailCode(ctx, d)
	if errors.Is(err, authn.ErrCodeReplaced) {
		return errObsolete
	}
	return err
}
