package authz

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// Reload reads viewers of one organization again, in two statements however many they are. An entry is nil if its user
// is no longer active, or its credential has expired or been revoked.
func (g *Authorizer) Reload(ctx context.Context, viewers ...*domain.Viewer) ([]*domain.Viewer, error) {
	if len(viewers) == 0 {
		return nil, nil
	}
	var userIDs, tokenIDs []domain.ID
	for _, v := range viewers {
		userIDs = append(userIDs, v.UserID)
		if v.TokenID != nil {
			tokenIDs = append(tokenIDs, *v.TokenID)
		}
	}
	q := g.store.InOrganization(viewers[0].OrganizationID)
	users, err := q.Viewers(ctx, userIDs)
	if err != nil {
		return nil, err
	}
	if len(tokenIDs) > 0 {
		if tokenIDs, err = q.UnrevokedTokens(ctx, tokenIDs); err != nil {
			return nil, err
		}
	}
	active := collect.Index(users, func(v *domain.Viewer) domain.ID { return v.UserID })
	unrevoked := collect.Index(tokenIDs, func(id domain.ID) domain.ID { return id })
	now := g.store.Clock.Now()
	return collect.Map(viewers, func(v *domain.Viewer) *domain.Viewer {
		user := active[v.UserID]
		if user == nil || v.TokenID != nil && unrevoked[*v.TokenID] != *v.TokenID || v.ExpiresAt != nil && !v.ExpiresAt.After(now) {
			return nil
		}
		return user.With(v.Credential)
	}), nil
}

// Refresh is Reload for one viewer, who is UNAUTHENTICATED if they are gone.
func (g *Authorizer) Refresh(ctx context.Context, v *domain.Viewer) (*domain.Viewer, error) {
	fresh, err := collect.First(g.Reload(ctx, v))
	if err == nil && fresh == nil {
		err = domain.SignedOut()
	}
	return fresh, err
}

// AsSignedIn gives users the rights that they would have if they signed in themselves.
func AsSignedIn(users []*domain.Viewer, err error) ([]*domain.Viewer, error) {
	return collect.Map(users, func(v *domain.Viewer) *domain.Viewer { return v.With(domain.Credential{Tier: domain.TierFull}) }), err
}
