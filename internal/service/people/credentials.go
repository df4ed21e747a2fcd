package people

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// The causes of token.revoked and webhook.disabled that this file logs.
const (
	causeIssuerRemoved = "ISSUER_NOT_ADMINISTRATOR"
	causeEnded         = "ISSUED_CREDENTIALS_ENDED"
)

// followAdministrators runs after any change to people, and takes the administrators from before it. It ends the tokens
// that would keep someone an administrator through another's account, and logs who has left.
func (s *Service) followAdministrators(ctx context.Context, tx *store.Tx, before []domain.ID) error {
	after, err := tx.Org.Administrators(ctx)
	if err != nil {
		return fmt.Errorf("list administrators: %w", err)
	}
	if slices.Equal(before, after) {
		return nil
	}

	revoked, err := tx.Org.RevokeOrphanedAdministratorTokens(ctx, tx.Now(), after)
	if err != nil {
		return fmt.Errorf("revoke administrators' tokens: %w", err)
	}
	for _, t := range revoked {
		if err := s.recordRevoked(ctx, tx, t, causeIssuerRemoved); err != nil {
			return err
		}
	}

	remains := collect.Set(after)
	for _, id := range before {
		if remains[id] {
			continue
		}
		if err := s.recordEvent(ctx, tx, domain.AdministratorRemoved, domain.EventData{UserID: &id}); err != nil {
			return err
		}
	}
	return nil
}

// recordRevoked logs that a token has ended, which closes its sockets.
func (s *Service) recordRevoked(ctx context.Context, tx *store.Tx, t *domain.AccessToken, cause string) error {
	data := domain.EventData{TokenID: &t.ID, UserID: &t.UserID, Method: string(t.Method), Cause: cause}
	return s.recordEvent(ctx, tx, domain.TokenRevoked, data)
}

// IssuedCredentials are the live tokens of others, and the webhooks, whose secrets one user may know.
type IssuedCredentials struct {
	Tokens   []*domain.AccessToken
	Webhooks []*domain.Webhook
}

// ReadIssuedCredentials reads them as far as q's scope shows them.
func ReadIssuedCredentials(
	ctx context.Context, q *store.Queries, userID domain.ID, now time.Time,
) (*IssuedCredentials, error) {
	tokens, err := q.TokensIssuedBy(ctx, userID, now)
	if err != nil {
		return nil, fmt.Errorf("list issued tokens: %w", err)
	}
	webhooks, err := q.WebhooksMadeBy(ctx, userID)
	if err != nil {
		return nil, fmt.Errorf("list webhooks: %w", err)
	}
	return &IssuedCredentials{Tokens: tokens, Webhooks: webhooks}, nil
}

// IssuedCredentials lists what endIssuedCredentials would end.
func (s *Service) IssuedCredentials(
	ctx context.Context, v *domain.Viewer, userID domain.ID,
) (*IssuedCredentials, error) {
	if err := v.RequireView(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	return ReadIssuedCredentials(ctx, s.Store.AsViewer(v), userID, s.Store.Clock.Now())
}

func (s *Service) endIssuedCredentials(ctx context.Context, tx *store.Tx, userID domain.ID) error {
	issued, err := ReadIssuedCredentials(ctx, tx.Org, userID, tx.Now())
	if err != nil {
		return err
	}
	for _, t := range issued.Tokens {
		if err := tx.Org.RevokeToken(ctx, tx.Now(), t.ID); err != nil {
			return fmt.Errorf("revoke token: %w", err)
		}
		if err := s.recordRevoked(ctx, tx, t, causeEnded); err != nil {
			return err
		}
	}
	for _, w := range issued.Webhooks {
		if err := s.endWebhook(ctx, tx, w.ID); err != nil {
			return err
		}
	}
	return s.endSigningLinksMadeBy(ctx, tx, userID)
}

func (s *Service) endSigningLinksMadeBy(ctx context.Context, tx *store.Tx, userID domain.ID) error {
	links, err := tx.Org.EndSigningLinksMadeBy(ctx, tx.Now(), userID)
	if err != nil {
		return fmt.Errorf("end signing links: %w", err)
	}
	for _, link := range links {
		data := domain.EventData{UserID: &link.UserID, LinkID: &link.ID, Method: string(link.Kind), Cause: causeEnded}
		if err := s.recordEvent(ctx, tx, domain.SigningLinkRevoked, data); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) endWebhook(ctx context.Context, tx *store.Tx, id domain.ID) error {
	if err := tx.Org.DisableWebhook(ctx, id, "The webhook was ended with its maker's credentials."); err != nil {
		return fmt.Errorf("disable webhook: %w", err)
	}
	if err := tx.Org.EndWebhook(ctx, tx.Now(), id); err != nil {
		return fmt.Errorf("end webhook: %w", err)
	}
	return s.recordEvent(ctx, tx, domain.WebhookDisabled, domain.EventData{WebhookID: &id, Cause: causeEnded})
}
