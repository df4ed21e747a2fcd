package authn

import (
	"context"
	"errors"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// TokenLifetime holds unless whoever makes a token says otherwise.
const TokenLifetime = 30 * 24 * time.Hour

// CreateToken is for an administrator to hand out.
func (s *Service) CreateToken(ctx context.Context, v *domain.Viewer, in domain.CreateAccessTokenInput) (*domain.AccessTokenPayload, error) {
	if err := errors.Join(v.RequireEdit(domain.ResourceAdmin), domain.CheckLength("label", &in.Label, domain.MaxName)); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		return s.issue(ctx, tx, &domain.AccessToken{
			UserID: in.UserID, Label: in.Label, Tier: in.Tier, Method: domain.IssuedToken, IssuedBy: &v.UserID, ExpiresAt: in.ExpiresAt,
		})
	})
}

// CreateOperatorToken is for whoever can run commands on the server.
func (s *Service) CreateOperatorToken(ctx context.Context, userID domain.ID, lifetime time.Duration) (payload *domain.AccessTokenPayload, err error) {
	u, err := s.Store.AcrossOrganizations().User(ctx, "user", userID)
	if err != nil {
		return nil, err
	}
	err = s.Store.WithServerTx(ctx, u.OrganizationID, func(tx *store.Tx) (err error) {
		payload, err = s.issueToOperator(ctx, tx, userID, lifetime)
		return err
	})
	return payload, err
}

// CreateOrganization makes an organization with its first administrator, and gives that user's token.
func (s *Service) CreateOrganization(ctx context.Context, o domain.Organization, administrator domain.CreateUserInput) (payload *domain.AccessTokenPayload, err error) {
	err = s.Store.WithServerTx(ctx, domain.NewID(s.Store.Clock.Now()), func(tx *store.Tx) error {
		u, err := s.People.Bootstrap(ctx, tx, o, administrator)
		if err == nil {
			payload, err = s.issueToOperator(ctx, tx, u.ID, TokenLifetime)
		}
		return err
	})
	return payload, err
}

func (s *Service) issueToOperator(ctx context.Context, tx *store.Tx, userID domain.ID, lifetime time.Duration) (*domain.AccessTokenPayload, error) {
	return s.issue(ctx, tx, &domain.AccessToken{
		UserID: userID, Label: "Command line", Tier: domain.TierFull, Method: domain.IssuedToken, ExpiresAt: new(tx.Now().Add(lifetime)),
	})
}

func (s *Service) issue(ctx context.Context, tx *store.Tx, t *domain.AccessToken) (*domain.AccessTokenPayload, error) {
	u, err := tx.Org.User(ctx, "userId", t.UserID)
	if err != nil {
		return nil, err
	}
	secret, now := tokenPrefix+newSecret(), tx.Now()
	switch {
	case !u.IsActive:
		return nil, domain.Invalid("userId", "The user is not active, so a token would not work.")
	case t.ExpiresAt == nil:
		t.ExpiresAt = new(now.Add(TokenLifetime))
	case !t.ExpiresAt.After(now):
		return nil, domain.Invalid("expiresAt", "`expiresAt` must be in the future.")
	}
	t.OrganizationID, t.ID, t.SecretHash, t.CreatedAt = tx.OrganizationID, domain.NewID(now), hashOf(secret), now
	return &domain.AccessTokenPayload{AccessToken: t, Secret: secret}, errors.Join(tx.Org.CreateToken(ctx, t), s.record(ctx, tx, domain.TokenCreated, t))
}

func (s *Service) record(ctx context.Context, tx *store.Tx, eventType string, t *domain.AccessToken) error {
	return s.Log.Record(ctx, tx, eventlog.Entry{
		Type: eventType, Concerns: &t.UserID, Data: domain.EventData{TokenID: &t.ID, UserID: &t.UserID, Method: string(t.Method)},
	})
}

// RevokeToken ends a token, and through its event the sockets and links that came from it.
func (s *Service) RevokeToken(ctx context.Context, v *domain.Viewer, id domain.ID) error {
	if v.Tier != domain.TierFull && !id.Is(v.TokenID) {
		return domain.Forbidden.Errorf("A BROWSE token can revoke only itself.")
	}
	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		t, err := tx.Viewer.Token(ctx, id)
		if err != nil {
			return store.IfNoRows(err, domain.Missing("token"))
		}
		if t.UserID != v.UserID {
			if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
				return err
			}
		}
		return errors.Join(tx.Org.RevokeToken(ctx, tx.Now(), id), s.record(ctx, tx, domain.TokenRevoked, t))
	})
}

// Tokens lists a user's live tokens, newest first.
func (s *Service) Tokens(ctx context.Context, v *domain.Viewer, userID domain.ID) ([]*domain.AccessToken, error) {
	if userID != v.UserID {
		if err := v.RequireView(domain.ResourceAdmin); err != nil {
			return nil, err
		}
	}
	return s.Store.AsViewer(v).LiveTokens(ctx, userID, s.Store.Clock.Now())
}

// Token is nil unless it is live and the viewer may see it.
func (s *Service) Token(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.AccessToken, error) {
	t, err := store.NilIfNoRows(s.Store.AsViewer(v).Token(ctx, id))
	if t != nil && t.ExpiresAt != nil && !t.ExpiresAt.After(s.Store.Clock.Now()) {
		return nil, nil
	}
	return t, err
}
