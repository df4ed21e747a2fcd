package authn

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// errSeveralAccounts is the cause of refusing an identity that needs X-Organization.
var errSeveralAccounts = errors.New("the identity has several accounts")

// ambiguousIdentityError lets Accounts answer a caller who is refused all else.
type ambiguousIdentityError struct {
	refusal  error
	identity idp.Identity
}

func (e *ambiguousIdentityError) Error() string { return e.refusal.Error() }
func (e *ambiguousIdentityError) Unwrap() error { return e.refusal }

// Accounts lists the organizations that the caller could sign in to in the way that they did. v is nil for a caller
// whom Authenticate gave the refusal.
func (s *Service) Accounts(ctx context.Context, v *domain.Viewer, refusal error) ([]*domain.Account, error) {
	var organizations []domain.ID
	var err error
	if ambiguous, ok := errors.AsType[*ambiguousIdentityError](refusal); ok {
		key := domain.IdentityKey{Issuer: ambiguous.identity.Issuer, Subject: ambiguous.identity.Subject}
		organizations, err = s.organizationsOfIdentity(ctx, key, verifiedEmail(ambiguous.identity))
	} else if v == nil {
		return nil, refusal
	} else {
		organizations, err = s.organizationsOf(ctx, v)
	}
	if err != nil {
		return nil, err
	}

	rows, err := s.Store.AcrossOrganizations().OrganizationNames(ctx, organizations)
	if err != nil {
		return nil, fmt.Errorf("read organizations: %w", err)
	}
	return collect.Map(rows, func(row *store.OrganizationNamesRow) *domain.Account {
		isCurrent := v != nil && v.OrganizationID == row.ID
		return &domain.Account{OrganizationID: row.ID, OrganizationName: row.Name, IsCurrent: isCurrent}
	}), nil
}

// organizationsOf goes only by what the credential has proved. An administrator can give a user any address, and must
// not learn by that where else it is known.
func (s *Service) organizationsOf(ctx context.Context, v *domain.Viewer) ([]domain.ID, error) {
	organizations := []domain.ID{v.OrganizationID}
	switch {
	case v.Identity != nil:
		others, err := s.organizationsOfIdentity(ctx, *v.Identity, v.VerifiedEmail)
		return append(organizations, others...), err
	case v.VerifiedEmail == nil || v.Tier != domain.TierFull:
		return organizations, nil
	}

	users, err := s.Store.AcrossOrganizations().UsersAt(ctx, domain.Mailbox(*v.VerifiedEmail))
	if err != nil {
		return nil, fmt.Errorf("list users at mailbox: %w", err)
	}
	for _, u := range users {
		if u.IsActive && !u.IsOutsider {
			organizations = append(organizations, u.OrganizationID)
		}
	}
	return organizations, nil
}

// organizationsOfIdentity are those where it is linked, or would be on first use.
func (s *Service) organizationsOfIdentity(
	ctx context.Context, key domain.IdentityKey, email *string,
) ([]domain.ID, error) {
	q := s.Store.AcrossOrganizations()
	accounts, err := q.LinkedAccounts(ctx, key.Issuer, key.Subject)
	if err != nil {
		return nil, fmt.Errorf("list linked accounts: %w", err)
	}
	if email != nil {
		linkable, err := q.LinkableAccounts(ctx, domain.Mailbox(*email), key.Issuer)
		if err != nil {
			return nil, fmt.Errorf("list linkable accounts: %w", err)
		}
		for _, row := range linkable {
			accounts = append(accounts, (*account)(row))
		}
	}

	var organizations []domain.ID
	for _, a := range accounts {
		if a.IsActive {
			organizations = append(organizations, a.OrganizationID)
		}
	}
	return organizations, nil
}
