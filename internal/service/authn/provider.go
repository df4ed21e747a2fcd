package authn

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

type account = store.LinkedAccountsRow

func (s *Service) authenticateJWT(ctx context.Context, token, organization string) (*domain.Viewer, error) {
	identity, err := s.Provider.Verify(ctx, token)
	if errors.Is(err, idp.ErrUnavailable) {
		return nil, domain.Unavailable.Errorf("The identity provider's keys could not be read. Try again in a moment.").Because(err)
	}
	if err != nil {
		return nil, domain.SignedOut()
	}
	return s.ViewerForIdentity(ctx, identity, organization)
}

// ViewerForIdentity finds the user behind an identity: one that is linked to it, or can be now, or may sign up. organization is an id or empty.
func (s *Service) ViewerForIdentity(ctx context.Context, identity idp.Identity, organization string) (*domain.Viewer, error) {
	var wanted *domain.ID
	if organization != "" {
		id, err := domain.ParseID(organization)
		if err != nil {
			return nil, domain.Unauthenticated.Errorf("X-Organization must be an organization's id.")
		}
		wanted = &id
	}
	if text := identity.Issuer + identity.Subject + identity.Email; domain.Sanitize(text, 2*domain.MaxName) != text {
		return nil, domain.SignedOut()
	}
	linked, err := s.Store.AcrossOrganizations().LinkedAccounts(ctx, identity.Issuer, identity.Subject)
	if err != nil {
		return nil, err
	}
	found, err := choose(linked, wanted)
	if err == nil && found == nil {
		found, err = s.link(ctx, identity, wanted)
	}
	if err != nil {
		return nil, err
	}
	return s.Authorizer.Refresh(ctx, &domain.Viewer{OrganizationID: found.OrganizationID, UserID: found.UserID, Credential: domain.Credential{
		Tier: domain.TierFull, Method: domain.IdentityProvider, VerifiedEmail: verifiedEmail(identity), ExpiresAt: optional.NilIfZero(identity.ExpiresAt),
	}})
}

func verifiedEmail(identity idp.Identity) *string {
	if !identity.EmailVerified || domain.CheckEmail(identity.Email) != nil {
		return nil
	}
	return &identity.Email
}

// choose gives an inactive account only if there is no other, so that one which was closed does not get in the way.
func choose(accounts []*account, wanted *domain.ID) (*account, error) {
	if wanted != nil {
		accounts = slices.DeleteFunc(accounts, func(a *account) bool { return a.OrganizationID != *wanted })
	}
	if active := slices.DeleteFunc(slices.Clone(accounts), func(a *account) bool { return !a.IsActive }); len(active) > 0 {
		accounts = active
	}
	if len(accounts) > 1 {
		return nil, domain.Unauthenticated.Errorf("You have accounts in several organizations. Name one with the X-Organization header.")
	}
	return collect.First(accounts, nil)
}

func noAccount() error {
	return domain.Unauthenticated.Errorf("No account belongs to this identity. Ask an administrator to add you, with an address of your own.")
}

func linkable(ctx context.Context, q *store.Queries, identity idp.Identity, wanted *domain.ID) (*account, error) {
	if verifiedEmail(identity) == nil {
		return nil, nil
	}
	rows, err := q.LinkableAccounts(ctx, domain.Mailbox(identity.Email), identity.Issuer)
	if err != nil {
		return nil, err
	}
	return choose(collect.Map(rows, func(row *store.LinkableAccountsRow) *account { return (*account)(row) }), wanted)
}

// link decides again under the lock on people, since a client's first requests often arrive together.
func (s *Service) link(ctx context.Context, identity idp.Identity, wanted *domain.ID) (found *account, err error) {
	organization, err := s.organizationFor(ctx, identity, wanted)
	if err != nil {
		return nil, err
	}
	err = s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		if err := tx.Org.LockPeople(ctx); err != nil {
			return err
		}
		if found, err = collect.First(tx.Org.LinkedAccounts(ctx, identity.Issuer, identity.Subject)); err != nil || found != nil {
			return err
		}
		if found, err = linkable(ctx, tx.Org, identity, nil); err == nil && found == nil {
			found, err = s.signUp(ctx, tx, identity)
		}
		if err != nil {
			return err
		}
		return errors.Join(tx.Org.LinkIdentity(ctx, found.UserID, identity.Issuer, identity.Subject),
			s.Log.Record(ctx, tx, eventlog.Entry{Type: domain.UserLinked, Concerns: &found.UserID, Data: domain.EventData{UserID: &found.UserID}}))
	})
	return found, err
}

// organizationFor turns strangers away before any lock is taken for them.
func (s *Service) organizationFor(ctx context.Context, identity idp.Identity, wanted *domain.ID) (domain.ID, error) {
	across := s.Store.AcrossOrganizations()
	found, err := linkable(ctx, across, identity, wanted)
	if err == nil && found == nil {
		// Another request may have linked it since the caller looked.
		var linked []*account
		if linked, err = across.LinkedAccounts(ctx, identity.Issuer, identity.Subject); err == nil {
			found, err = choose(linked, wanted)
		}
	}
	if err != nil || found != nil {
		return optional.OrZero(found).OrganizationID, err
	}
	return optional.OrZero(wanted), mustAllowSignUp(ctx, s.Store.InOrganization(optional.OrZero(wanted)))
}

func mustAllowSignUp(ctx context.Context, q *store.Queries) error {
	o, err := store.NilIfNoRows(q.Organization(ctx))
	if err == nil && (o == nil || !o.AllowSelfSignUp) {
		return noAccount()
	}
	return err
}

// signUp adds a user with everything blocked. They keep their address only if it is verified and nobody else's, so that a
// stranger cannot make someone's mailbox a shared one.
func (s *Service) signUp(ctx context.Context, tx *store.Tx, identity idp.Identity) (*account, error) {
	if err := mustAllowSignUp(ctx, tx.Org); err != nil {
		return nil, err
	}
	name := strings.TrimSpace(domain.Sanitize(identity.Name, domain.MaxName))
	if domain.IsBlank(name) {
		name = domain.Sanitize(cmp.Or(identity.Email, "New user"), domain.MaxName)
	}
	input := domain.CreateUserInput{Name: name}
	others, err := tx.Org.UsersAt(ctx, domain.Mailbox(identity.Email))
	if err != nil {
		return nil, err
	}
	if len(others) == 1 && !others[0].IsActive && verifiedEmail(identity) != nil {
		// This is that user, and no stranger. A second account would take the identity from the first for good.
		return nil, domain.SignedOut()
	}
	if len(others) == 0 {
		input.Email = verifiedEmail(identity)
	}
	u, err := s.People.AddUser(ctx, tx, input)
	if err != nil {
		return nil, err
	}
	return &account{OrganizationID: u.OrganizationID, UserID: u.ID}, nil
}
