package access

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// Reload reads viewers of one organization again, in two statements however many they are. An entry is nil if its user
// is no longer active, or its credential has expired or been revoked.
func (g *Gate) Reload(ctx context.Context, viewers ...*domain.Viewer) ([]*domain.Viewer, error) {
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
	active := domain.Index(users, func(v *domain.Viewer) domain.ID { return v.UserID })
	unrevoked := domain.Index(tokenIDs, func(id domain.ID) domain.ID { return id })
	now := g.store.Clock.Now()
	return domain.Map(viewers, func(v *domain.Viewer) *domain.Viewer {
		user := active[v.UserID]
		if user == nil || v.TokenID != nil && unrevoked[*v.TokenID] != *v.TokenID || v.ExpiresAt != nil && !v.ExpiresAt.After(now) {
			return nil
		}
		return user.With(v.Credential)
	}), nil
}

// Refresh is Reload for one viewer, who is UNAUTHENTICATED if they are gone.
func (g *Gate) Refresh(ctx context.Context, v *domain.Viewer) (*domain.Viewer, error) {
	fresh, err := domain.First(g.Reload(ctx, v))
	if err == nil && fresh == nil {
		err = domain.SignedOut()
	}
	return fresh, err
}

// InPerson gives users the rights that they would have if they signed in themselves.
func InPerson(users []*domain.Viewer, err error) ([]*domain.Viewer, error) {
	return domain.Map(users, func(v *domain.Viewer) *domain.Viewer { return v.With(domain.Credential{Tier: domain.TierFull}) }), err
}
