package people

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/store"
)

// The causes of user.unlinked, besides a change of address.
const (
	causeAdministrator = "ADMINISTRATOR"
	causeOperator      = "OPERATOR"
)

// Identities reads the users' links to identity providers, as far as the viewer may see them.
func (s *Service) Identities(ctx context.Context, v *domain.Viewer, userIDs []domain.ID) ([]*domain.Identity, error) {
	rows, err := s.Store.AsViewer(v).IdentitiesOf(ctx, userIDs)
	if err != nil {
		return nil, fmt.Errorf("read identities: %w", err)
	}
	return collect.Map(rows, func(row *store.IdentitiesOfRow) *domain.Identity {
		key := domain.IdentityKey{Issuer: row.Issuer, Subject: row.Subject}
		return &domain.Identity{UserID: row.UserID, IdentityKey: key, LinkedAt: row.LinkedAt}
	}), nil
}

// UnlinkIdentity lets a user be linked anew, as after their account at the issuer was made again.
func (s *Service) UnlinkIdentity(
	ctx context.Context, v *domain.Viewer, userID domain.ID, issuer string,
) (*domain.User, error) {
	return withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.User, error) {
		count, err := s.unlinkIdentities(ctx, tx, issuer, []domain.ID{userID}, causeAdministrator)
		if err != nil {
			return nil, err
		}
		if count == 0 {
			return nil, domain.Missing("identity")
		}

		u, err := tx.Org.User(ctx, "", userID)
		if err != nil {
			return nil, fmt.Errorf("read user: %w", err)
		}
		return u, nil
	})
}

// IssuerUse counts the identities of one issuer in one organization.
type IssuerUse struct {
	Issuer         string    `json:"issuer"`
	OrganizationID domain.ID `json:"organizationId"`
	Identities     int       `json:"identities"`
}

// IssuerUses is for the operator, and covers every organization.
func (s *Service) IssuerUses(ctx context.Context) ([]IssuerUse, error) {
	rows, err := s.Store.AcrossOrganizations().CountIdentities(ctx)
	if err != nil {
		return nil, fmt.Errorf("count identities: %w", err)
	}
	return collect.Map(rows, func(row *store.CountIdentitiesRow) IssuerUse { return IssuerUse(*row) }), nil
}

// UnlinkIssuer is for the operator. It ends all of an organization's links to an issuer, and counts them.
func (s *Service) UnlinkIssuer(ctx context.Context, organization domain.ID, issuer string) (int, error) {
	var count int
	err := s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		if err := tx.Org.LockPeople(ctx); err != nil {
			return fmt.Errorf("lock people: %w", err)
		}
		userIDs, err := tx.Org.IdentitiesOfIssuer(ctx, issuer)
		if err != nil {
			return fmt.Errorf("list identities: %w", err)
		}
		count, err = s.unlinkIdentities(ctx, tx, issuer, userIDs, causeOperator)
		return err
	})
	if err != nil {
		return 0, err
	}
	return count, nil
}

func (s *Service) unlinkIdentities(
	ctx context.Context, tx *store.Tx, issuer string, userIDs []domain.ID, cause string,
) (int, error) {
	unlinked, err := tx.Org.UnlinkIdentities(ctx, issuer, userIDs)
	if err != nil {
		return 0, fmt.Errorf("unlink identities: %w", err)
	}
	if err := s.followUnlinking(ctx, tx, unlinked, cause); err != nil {
		return 0, err
	}
	return len(unlinked), nil
}

// followUnlinking ends what the users' identities had opened. The event closes their sockets.
func (s *Service) followUnlinking(ctx context.Context, tx *store.Tx, userIDs []domain.ID, cause string) error {
	if err := tx.Org.EndSessions(ctx, tx.Now(), userIDs, []string{string(domain.IdentityProvider)}); err != nil {
		return fmt.Errorf("end sessions by identity provider: %w", err)
	}
	if err := s.Passkeys.End(ctx, tx, userIDs, passkeys.IdentityUnlinked); err != nil {
		return err
	}
	for _, id := range userIDs {
		if err := s.recordEvent(ctx, tx, domain.UserUnlinked, domain.EventData{UserID: &id, Cause: cause}); err != nil {
			return err
		}
	}
	return nil
}
