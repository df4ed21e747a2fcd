package delivery

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/people"
	"github.com/countersign-io/countersign/store"
)

// addAccountMail adds the mail that follows from an event about people.
func (o *outbox) addAccountMail(ctx context.Context, e *domain.Event) error {
	switch e.Type {
	case domain.UserUpdated, domain.RosterImported:
		return o.addAddressMail(ctx, e)
	case domain.AdministratorRemoved:
		return o.addAdministratorMail(ctx, e, mailer.AdministratorRemoved)
	case domain.PasskeyEnrolled:
		return o.addPasskeyMail(ctx, e, mailer.PasskeyEnrolled)
	case domain.PasskeyRemoved:
		return o.addPasskeyMail(ctx, e, mailer.PasskeyRemoved)
	case domain.WitnessRefused:
		return o.addAdministratorMail(ctx, e, mailer.WitnessRefused)
	default:
		return nil
	}
}

func accountMail(e *domain.Event, kind mailer.Kind, userID domain.ID, address string) domain.Delivery {
	mail := eventMail(e, kind)
	mail.UserID = &userID
	mail.Recipient = address
	return mail
}

// addAddressMail tells each old address that has not been told yet, and invites the new one to what is still to sign.
func (o *outbox) addAddressMail(ctx context.Context, e *domain.Event) error {
	changes, err := o.tx.Org.ClaimAddressChangesToAnnounce(ctx)
	if err != nil {
		return fmt.Errorf("list changes of address: %w", err)
	}
	for _, change := range changes {
		if err := o.inviteAgain(ctx, e, change.UserID); err != nil {
			return err
		}
		if change.OldEmail == nil {
			continue
		}
		mail := accountMail(e, mailer.AddressChanged, change.UserID, *change.OldEmail)
		mail.AddressChangeID = &change.ID
		if err := o.add(ctx, mail); err != nil {
			return err
		}
	}
	return nil
}

// fillAddressMail goes to the old address whatever has become of the user, so that no later change can stop it.
func (s *Service) fillAddressMail(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	change, err := q.AddressChange(ctx, *d.AddressChangeID)
	if err != nil {
		return fmt.Errorf("read change of address: %w", err)
	}
	u, err := q.User(ctx, "", change.UserID)
	if err != nil {
		return fmt.Errorf("read user: %w", err)
	}
	m.Locale = u.Locale
	m.ToName = u.Name
	m.ToAddress = d.Recipient
	m.Actor = change.ChangedByName
	m.NewAddress = optional.OrZero(change.NewEmail)
	if change.NewEmail == nil || change.ConfirmedAt != nil {
		return nil
	}

	// An address that another user has cannot speak for this one.
	users, err := q.UsersAt(ctx, *change.OldMailbox)
	if err != nil {
		return fmt.Errorf("list users at mailbox: %w", err)
	}
	if slices.ContainsFunc(users, func(other *domain.User) bool { return other.ID != u.ID }) {
		return nil
	}
	code, err := s.Authn.NewConfirmationCode(ctx, change)
	if err != nil {
		return err
	}
	m.URL = s.PublicURL + "/confirm-address#code=" + code
	return nil
}

func (o *outbox) addAdministratorMail(ctx context.Context, e *domain.Event, kind mailer.Kind) error {
	ids, err := o.tx.Org.Administrators(ctx)
	if err != nil {
		return fmt.Errorf("list administrators: %w", err)
	}
	administrators, err := o.tx.Org.Users(ctx, ids)
	if err != nil {
		return fmt.Errorf("read administrators: %w", err)
	}
	for _, u := range administrators {
		if u.Email == nil || u.ID.Is(e.Concerns) {
			continue
		}
		if err := o.add(ctx, accountMail(e, kind, u.ID, *u.Email)); err != nil {
			return err
		}
	}
	return nil
}

// addressToAdministrator gives the mail's event. The mail is dropped if its recipient is no longer an administrator.
func addressToAdministrator(
	ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message,
) (*domain.Event, error) {
	administrators, err := q.Administrators(ctx)
	if err != nil {
		return nil, fmt.Errorf("list administrators: %w", err)
	}
	recipient, err := q.User(ctx, "", *d.UserID)
	if err != nil {
		return nil, fmt.Errorf("read recipient: %w", err)
	}
	if !slices.Contains(administrators, recipient.ID) || recipient.Email == nil {
		return nil, errObsolete
	}

	d.Recipient = *recipient.Email
	m.Locale = recipient.Locale
	m.ToName = recipient.Name
	m.ToAddress = *recipient.Email
	return eventOf(ctx, q, d)
}

// fillAdministratorMail lists what a former administrator leaves behind. With nothing left, the mail is dropped.
func (s *Service) fillAdministratorMail(
	ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message,
) error {
	e, err := addressToAdministrator(ctx, q, d, m)
	if err != nil {
		return err
	}
	m.URL = s.PublicURL + "/admin/tokens?issuedBy=" + e.Concerns.String()
	m.About, err = userName(ctx, q, *e.Concerns)
	if err != nil {
		return err
	}
	return s.fillCredentials(ctx, q, *e.Concerns, m)
}

func (s *Service) fillCredentials(ctx context.Context, q *store.Queries, issuer domain.ID, m *mailer.Message) error {
	issued, err := people.ReadIssuedCredentials(ctx, q, issuer, s.Store.Clock.Now())
	if err != nil {
		return err
	}
	if len(issued.Tokens) == 0 && len(issued.Webhooks) == 0 {
		return errObsolete
	}
	users, err := q.Users(ctx, collect.Map(issued.Tokens, func(t *domain.AccessToken) domain.ID { return t.UserID }))
	if err != nil {
		return fmt.Errorf("read tokens' users: %w", err)
	}

	userByID := collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	m.Tokens = collect.Map(issued.Tokens, func(t *domain.AccessToken) mailer.Token {
		return mailer.Token{Label: t.Label, User: userByID[t.UserID].Name}
	})
	m.Webhooks = collect.Map(issued.Webhooks, func(w *domain.Webhook) string { return w.URL })
	return nil
}
