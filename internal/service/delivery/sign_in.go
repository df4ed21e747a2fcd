package delivery

import (
	"context"
	"crypto/sha256"
	"errors"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// signInEvent is the eventType of a sign-in mail, which follows from no event.
const signInEvent = "sign_in.requested"

// RequestSignInLink mails a link for each account at an address. Neither its answer nor its limit depends on whether there is one.
func (s *Service) RequestSignInLink(ctx context.Context, email string) error {
	const mostInAnHour = 5
	mailbox := domain.Mailbox(email)
	if err := domain.CheckEmail(mailbox); err != nil {
		return err
	}
	across, now, hash := s.Store.AcrossOrganizations(), s.Store.Clock.Now(), sha256.Sum256([]byte(mailbox))
	if _, err := across.CountSignInRequest(ctx, hash[:], now, now.Add(-time.Hour), mostInAnHour); err != nil {
		return store.IfNoRows(err, domain.RateLimited.Errorf("One address can ask for %d sign-in links an hour. Use one of those, or try again later.", mostInAnHour))
	}
	if s.Mail == nil {
		return nil
	}
	users, err := across.UsersAt(ctx, mailbox)
	for organization, accounts := range collect.Group(active(users), func(u *domain.User) domain.ID { return u.OrganizationID }) {
		err = errors.Join(err, s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
			return s.outbox(tx).add(ctx, domain.Delivery{
				QueueID: signInLane, Recipient: *accounts[0].Email, EventType: signInEvent, MailKind: new(string(mailer.SignInLink)),
			})
		}))
	}
	return err
}

func active(users []*domain.User) []*domain.User {
	return slices.DeleteFunc(slices.Clone(users), func(u *domain.User) bool { return !u.IsActive })
}

// composeSignIn makes the codes only now, so that they are stored nowhere and have their full time when they arrive.
func (s *Service) composeSignIn(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	users, err := q.UsersAt(ctx, domain.Mailbox(d.Recipient))
	if err != nil {
		return err
	}
	method, accounts := domain.EmailLink, active(users)
	if len(accounts) == 0 {
		return errMoot
	}
	if m.Locale, m.ToAddress = accounts[0].Locale, d.Recipient; len(users) > 1 {
		method = domain.SharedEmailLink
	} else {
		m.ToName = accounts[0].Name
	}
	for _, u := range accounts {
		code, err := s.Auth.NewCode(ctx, u.OrganizationID, u.ID, method, u.Mailbox)
		if err != nil {
			return err
		}
		m.Accounts = append(m.Accounts, mailer.Account{Name: u.Name, Organization: m.Organization, URL: s.PublicURL + "/sign-in#code=" + code})
	}
	return nil
}
