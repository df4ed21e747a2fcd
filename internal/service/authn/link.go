package authn

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// linkIdentity links an identity that has no account yet to an existing user, or to one who signs up with it.
func (s *Service) linkIdentity(ctx context.Context, identity idp.Identity, wantedOrg *domain.ID) (*account, error) {
	if identity.LacksUserInfo {
		return nil, idp.ErrNoUserInfo
	}
	organization, err := s.organizationToLinkIn(ctx, identity, wantedOrg)
	if err != nil {
		return nil, err
	}

	var linked *account
	err = s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		var err error
		linked, err = s.lockAndLink(ctx, tx, identity)
		return err
	})
	if err != nil {
		return nil, err
	}
	return linked, nil
}

// organizationToLinkIn refuses an identity that can get no account before any lock is taken for it.
func (s *Service) organizationToLinkIn(
	ctx context.Context, identity idp.Identity, wantedOrg *domain.ID,
) (domain.ID, error) {
	across := s.Store.AcrossOrganizations()
	found, err := findLinkableAccount(ctx, across, identity, wantedOrg)
	if errors.Is(err, errNoMatch) {
		// Another request may have linked it since the caller looked.
		found, err = findLinkedAccount(ctx, across, identity, wantedOrg)
	}
	if err == nil {
		return found.OrganizationID, nil
	}
	if !errors.Is(err, errNoMatch) {
		return domain.ID{}, err
	}

	// Only signing up is left. No organization has the zero id, so that is refused unless one was named.
	organization := optional.OrZero(wantedOrg)
	if err := requireSelfSignUp(ctx, s.Store.InOrganization(organization)); err != nil {
		return domain.ID{}, s.explainNoAccount(ctx, identity, err)
	}
	return organization, nil
}

// lockAndLink decides again under the lock on people, since a client's first requests often arrive together.
func (s *Service) lockAndLink(ctx context.Context, tx *store.Tx, identity idp.Identity) (*account, error) {
	if err := tx.Org.LockPeople(ctx); err != nil {
		return nil, fmt.Errorf("lock people: %w", err)
	}
	linked, err := tx.Org.LinkedAccounts(ctx, identity.Issuer, identity.Subject)
	if err != nil {
		return nil, fmt.Errorf("list linked accounts: %w", err)
	}
	if len(linked) > 0 {
		return linked[0], nil
	}

	found, err := findLinkableAccount(ctx, tx.Org, identity, nil)
	if errors.Is(err, errNoMatch) {
		found, err = s.signUp(ctx, tx, identity)
	}
	if err != nil {
		return nil, err
	}

	if err := tx.Org.LinkIdentity(ctx, found.UserID, identity.Issuer, identity.Subject, tx.Now()); err != nil {
		return nil, fmt.Errorf("link identity: %w", err)
	}
	entry := eventlog.Entry{
		Type:     domain.UserLinked,
		Concerns: &found.UserID,
		Data:     domain.EventData{UserID: &found.UserID},
	}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return nil, fmt.Errorf("record %s: %w", entry.Type, err)
	}
	return found, nil
}

// findLinkableAccount gives the account that the identity's verified address entitles it to, or errNoMatch.
func findLinkableAccount(
	ctx context.Context, q *store.Queries, identity idp.Identity, wantedOrg *domain.ID,
) (*account, error) {
	if verifiedEmail(identity) == nil {
		return nil, errNoMatch
	}
	rows, err := q.LinkableAccounts(ctx, domain.Mailbox(identity.Email), identity.Issuer)
	if err != nil {
		return nil, fmt.Errorf("list linkable accounts: %w", err)
	}
	accounts := collect.Map(rows, func(row *store.LinkableAccountsRow) *account { return (*account)(row) })
	return chooseAccount(accounts, wantedOrg)
}

// requireSelfSignUp refuses unless q's organization exists and lets people sign up.
func requireSelfSignUp(ctx context.Context, q *store.Queries) error {
	o, err := store.NilIfNoRows(q.Organization(ctx))
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	if o == nil || !o.AllowSelfSignUp {
		return domain.Unauthenticated.Errorf(
			"No account belongs to this identity. Ask an administrator to add you, with an address of your own.")
	}
	return nil
}

// signUp adds a user with everything blocked. They keep their address only if it is verified and nobody else's, so that
// a stranger cannot make someone's mailbox a shared one.
func (s *Service) signUp(ctx context.Context, tx *store.Tx, identity idp.Identity) (*account, error) {
	if err := requireSelfSignUp(ctx, tx.Org); err != nil {
		return nil, err
	}

	email := verifiedEmail(identity)
	usersAtMailbox, err := tx.Org.UsersAt(ctx, domain.Mailbox(identity.Email))
	if err != nil {
		return nil, fmt.Errorf("list users at mailbox: %w", err)
	}
	isDeactivatedUser := email != nil && len(usersAtMailbox) == 1 && !usersAtMailbox[0].IsActive
	if isDeactivatedUser {
		// A second account would take the identity from the first for good.
		return nil, domain.SignedOut()
	}

	input := domain.CreateUserInput{Name: displayName(identity)}
	isOutsider := len(usersAtMailbox) == 1 && usersAtMailbox[0].IsOutsider
	if len(usersAtMailbox) == 0 || isOutsider {
		input.Email = email
	}
	u, err := s.People.AddUser(ctx, tx, input)
	if err != nil {
		return nil, fmt.Errorf("add user: %w", err)
	}
	return &account{OrganizationID: u.OrganizationID, UserID: u.ID}, nil
}

// displayName falls back on the address where the provider gives no name.
func displayName(identity idp.Identity) string {
	name := strings.TrimSpace(domain.Sanitize(identity.Name, domain.MaxName))
	if domain.IsBlank(name) {
		return domain.Sanitize(cmp.Or(identity.Email, "New user"), domain.MaxName)
	}
	return name
}
