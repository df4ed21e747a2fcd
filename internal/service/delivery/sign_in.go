package delivery

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/i18n"
	"github.com/countersign-io/countersign/store"
)

const (
	// signInEvent is the eventType of a sign-in mail, which follows from no event.
	signInEvent = "sign_in.requested"

	// One address can ask for maxSignInLinks in each signInLimitWindow.
	maxSignInLinks    = 5
	signInLimitWindow = time.Hour

	tooManySignInLinks = "One address can ask for %d sign-in links an hour. Use one of those, or try again later."
	tooManyNewLinks    = "One address can ask for %d new links an hour. Use one of those, or try again later."
	tooManyCodes       = "One address can ask for %d codes an hour. Use one of those, or try again later."
)

// RequestSignInLink mails a link for each account at an address. Neither its answer nor its rate limit depends on
// whether there is one.
func (s *Service) RequestSignInLink(ctx context.Context, email string) error {
	mailbox := domain.Mailbox(email)
	if err := domain.CleanEmail("email", &mailbox); err != nil {
		return err
	}
	if err := s.countHourly(ctx, mailbox, tooManySignInLinks); err != nil {
		return err
	}
	if s.Mail == nil {
		return nil
	}

	users, err := s.Store.AcrossOrganizations().UsersAt(ctx, mailbox)
	if err != nil {
		return fmt.Errorf("list users at mailbox: %w", err)
	}
	byOrganization := collect.Group(activeUsers(users), func(u *domain.User) domain.ID { return u.OrganizationID })

	// Each organization sends a mail of its own, also if another's fails.
	var errs []error
	for organization, accounts := range byOrganization {
		if err := s.queueSignInMail(ctx, organization, accounts); err != nil {
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}

// countHourly counts a request for mail against the rate limit of a key, and refuses one that is over it.
func (s *Service) countHourly(ctx context.Context, key, refusal string) error {
	isAllowed, err := s.isWithinHourlyLimit(ctx, key, maxSignInLinks)
	if err != nil {
		return err
	}
	if !isAllowed {
		return domain.RateLimited.Errorf(refusal, maxSignInLinks)
	}
	return nil
}

// isWithinHourlyLimit counts a request, unless it is one too many.
func (s *Service) isWithinHourlyLimit(ctx context.Context, key string, limit int) (bool, error) {
	hash := sha256.Sum256([]byte(key))
	now := s.Store.Clock.Now()
	windowStart := now.Add(-signInLimitWindow)

	_, err := s.Store.AcrossOrganizations().CountSignInRequest(ctx, hash[:], now, windowStart, limit)
	if store.IsNoRows(err) {
		return false, nil
	}
	if err != nil {
		return false, fmt.Errorf("count sign-in request: %w", err)
	}
	return true, nil
}

// queueSignInMail queues a mail for each language that those at the address read. It names one of its readers.
func (s *Service) queueSignInMail(ctx context.Context, organization domain.ID, accounts []*domain.User) error {
	return s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		outbox := s.newOutbox(tx)
		for _, readers := range collect.Group(accounts, languageOf) {
			err := outbox.add(ctx, domain.Delivery{
				QueueID:   signInQueue,
				Recipient: *readers[0].Email,
				UserID:    &readers[0].ID,
				EventType: signInEvent,
				MailKind:  new(string(mailer.SignInLink)),
			})
			if err != nil {
				return err
			}
		}
		return nil
	})
}

func languageOf(u *domain.User) *i18n.Language { return i18n.For(u.Locale) }

// readersLike keeps the accounts that share the language of one of them. If that one is gone, it keeps all.
func readersLike(accounts []*domain.User, readerID *domain.ID) []*domain.User {
	i := slices.IndexFunc(accounts, func(u *domain.User) bool { return u.ID.Is(readerID) })
	if i < 0 {
		return accounts
	}
	return collect.Group(accounts, languageOf)[languageOf(accounts[i])]
}

// activeUsers leaves out outsiders too, who have no account to sign in to.
func activeUsers(users []*domain.User) []*domain.User {
	return slices.DeleteFunc(slices.Clone(users), func(u *domain.User) bool { return !u.IsActive || u.IsOutsider })
}

// fillSignInMail makes the codes only now, so that they are stored nowhere and have their full time when they arrive.
func (s *Service) fillSignInMail(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	users, err := q.UsersAt(ctx, domain.Mailbox(d.Recipient))
	if err != nil {
		return fmt.Errorf("list users at mailbox: %w", err)
	}
	accounts := readersLike(activeUsers(users), d.UserID)
	if len(accounts) == 0 {
		return errObsolete
	}

	m.Locale = accounts[0].Locale
	m.ToAddress = d.Recipient
	method := domain.EmailLink
	if len(users) > 1 {
		method = domain.SharedEmailLink
		m.IsSharedAddress = true
	} else {
		m.ToName = accounts[0].Name
	}

	for _, u := range accounts {
		code, err := s.Authn.NewCode(ctx, u.OrganizationID, u.ID, method, u.Mailbox)
		if err != nil {
			return fmt.Errorf("make sign-in link: %w", err)
		}
		m.Accounts = append(m.Accounts, mailer.Account{
			Name:         u.Name,
			Organization: m.Organization,
			URL:          s.PublicURL + "/sign-in#code=" + code,
		})
	}
	return nil
}
