package authn

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// TokenLifetime holds unless whoever makes a token says otherwise.
const TokenLifetime = 30 * 24 * time.Hour

// CreateToken is for an administrator to hand out.
func (s *Service) CreateToken(
	ctx context.Context, v *domain.Viewer, in domain.CreateAccessTokenInput,
) (*domain.AccessTokenPayload, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	if err := domain.CheckLength("label", &in.Label, domain.MaxName); err != nil {
		return nil, err
	}
	if in.Tier == domain.TierSign {
		return nil, domain.Invalid("tier", "A SIGN token comes from a link. Use createSigningLink.")
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		if err := lockAsAdministrator(ctx, tx); err != nil {
			return nil, err
		}
		issuedVia, err := tx.ActorsTokenIssuers(ctx)
		if err != nil {
			return nil, err
		}
		return s.issueToken(ctx, tx, &domain.AccessToken{
			IssuedVia: issuedVia,
			UserID:    in.UserID,
			Label:     in.Label,
			Tier:      in.Tier,
			Method:    domain.IssuedToken,
			IssuedBy:  &v.UserID,
			ExpiresAt: in.ExpiresAt,
		})
	})
}

// lockAsAdministrator keeps a token from slipping past the change that ends its issuer's tokens, or its user's.
func lockAsAdministrator(ctx context.Context, tx *store.Tx) error {
	if err := tx.Org.LockPeopleShared(ctx); err != nil {
		return fmt.Errorf("lock people: %w", err)
	}
	administrators, err := tx.Org.Administrators(ctx)
	if err != nil {
		return fmt.Errorf("list administrators: %w", err)
	}
	if !slices.Contains(administrators, tx.Actor.UserID) {
		return domain.Forbidden.Errorf("You are no longer an administrator.")
	}
	if tx.Actor.TokenID == nil {
		return nil
	}
	if _, err := tx.Org.Token(ctx, *tx.Actor.TokenID); err != nil {
		return store.IfNoRows(err, domain.SignedOut())
	}
	return nil
}

// CreateOperatorToken is for whoever can run commands on the server.
func (s *Service) CreateOperatorToken(
	ctx context.Context, userID domain.ID, lifetime time.Duration,
) (*domain.AccessTokenPayload, error) {
	u, err := s.Store.AcrossOrganizations().User(ctx, "user", userID)
	if err != nil {
		return nil, err // Not wrapped: the command prints the refusal as it is.
	}

	issue := func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		return s.issueOperatorToken(ctx, tx, userID, lifetime)
	}
	return store.WithServerTxResult(ctx, s.Store, u.OrganizationID, issue)
}

// CreateOrganization makes an organization with its first administrator, and gives that user's token.
func (s *Service) CreateOrganization(
	ctx context.Context, o domain.Organization, administrator domain.CreateUserInput,
) (*domain.AccessTokenPayload, error) {
	organization := domain.NewID(s.Store.Clock.Now())
	issue := func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		u, err := s.People.Bootstrap(ctx, tx, o, administrator)
		if err != nil {
			return nil, err // Not wrapped: the command prints the refusal as it is.
		}
		return s.issueOperatorToken(ctx, tx, u.ID, TokenLifetime)
	}
	return store.WithServerTxResult(ctx, s.Store, organization, issue)
}

func (s *Service) issueOperatorToken(
	ctx context.Context, tx *store.Tx, userID domain.ID, lifetime time.Duration,
) (*domain.AccessTokenPayload, error) {
	return s.issueToken(ctx, tx, &domain.AccessToken{
		UserID:    userID,
		Label:     "Command line",
		Tier:      domain.TierFull,
		Method:    domain.IssuedToken,
		ExpiresAt: new(tx.Now().Add(lifetime)),
	})
}

// issueToken checks t, stores it and logs that.
func (s *Service) issueToken(
	ctx context.Context, tx *store.Tx, t *domain.AccessToken,
) (*domain.AccessTokenPayload, error) {
	u, err := tx.Org.User(ctx, "userId", t.UserID)
	if err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}
	if !u.IsActive {
		return nil, domain.Invalid("userId", "The user is not active, so a token would not work.")
	}
	if err := u.CheckIsMember("userId"); err != nil {
		return nil, err
	}

	now := tx.Now()
	if t.ExpiresAt == nil {
		t.ExpiresAt = new(now.Add(TokenLifetime))
	}
	if !t.ExpiresAt.After(now) {
		return nil, domain.Invalid("expiresAt", "`expiresAt` must be in the future.")
	}

	payload, err := saveToken(ctx, tx, t)
	if err != nil {
		return nil, err
	}
	return payload, s.recordTokenEvent(ctx, tx, domain.TokenCreated, t)
}

// saveToken gives t an id and a secret, and stores it.
func saveToken(ctx context.Context, tx *store.Tx, t *domain.AccessToken) (*domain.AccessTokenPayload, error) {
	secret := tokenPrefix + newSecret()
	t.OrganizationID = tx.OrganizationID
	t.CreatedAt = tx.Now()
	t.ID = domain.NewID(t.CreatedAt)
	t.SecretHash = hashSecret(secret)
	if err := tx.Org.CreateToken(ctx, t); err != nil {
		return nil, fmt.Errorf("create token: %w", err)
	}
	return &domain.AccessTokenPayload{AccessToken: t, Secret: secret}, nil
}

func (s *Service) recordTokenEvent(ctx context.Context, tx *store.Tx, eventType string, t *domain.AccessToken) error {
	entry := eventlog.Entry{
		Type:     eventType,
		Concerns: &t.UserID,
		Data:     domain.EventData{TokenID: &t.ID, UserID: &t.UserID, Method: string(t.Method)},
	}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return fmt.Errorf("record %s: %w", eventType, err)
	}
	return nil
}

// RevokeToken ends a token, and through its event the sockets and links that came from it.
func (s *Service) RevokeToken(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	if v.Tier != domain.TierFull && !id.Is(v.TokenID) {
		return domain.Forbidden.Errorf("A %s token can revoke only itself.", v.Tier)
	}

	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		t, err := tx.Viewer.Token(ctx, id)
		if store.IsNoRows(err) {
			return domain.Missing("token")
		}
		if err != nil {
			return fmt.Errorf("read token: %w", err)
		}
		if t.UserID != v.UserID {
			if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
				return err
			}
		}

		if err := tx.Org.RevokeToken(ctx, tx.Now(), id); err != nil {
			return fmt.Errorf("revoke token: %w", err)
		}
		return s.recordTokenEvent(ctx, tx, domain.TokenRevoked, t)
	})
}

// Tokens lists a user's live tokens, newest first.
func (s *Service) Tokens(ctx context.Context, v *domain.Viewer, userID domain.ID) ([]*domain.AccessToken, error) {
	if userID != v.UserID {
		if err := v.RequireView(domain.ResourceAdmin); err != nil {
			return nil, err
		}
	}

	s.SaveUsage(ctx)
	tokens, err := s.Store.AsViewer(v).LiveTokens(ctx, userID, s.Store.Clock.Now())
	if err != nil {
		return nil, fmt.Errorf("list tokens: %w", err)
	}
	return tokens, nil
}

// Token is nil unless it is live and the viewer may see it.
func (s *Service) Token(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.AccessToken, error) {
	s.SaveUsage(ctx)
	t, err := store.NilIfNoRows(s.Store.AsViewer(v).Token(ctx, id))
	if err != nil {
		return nil, fmt.Errorf("read token: %w", err)
	}
	if t == nil || s.hasExpired(t.ExpiresAt) {
		return nil, nil //nolint:nilnil // A lookup whose nil is documented.
	}
	return t, nil
}
