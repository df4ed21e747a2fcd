package authz

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Reload reads viewers of one organization again, in three statements at most. An entry is nil if its user is no longer
// active, or its credential has expired, or been revoked or unlinked.
func (a *Authorizer) Reload(ctx context.Context, viewers ...*domain.Viewer) ([]*domain.Viewer, error) {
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

	q := a.store.InOrganization(viewers[0].OrganizationID)
	users, err := q.Viewers(ctx, userIDs)
	if err != nil {
		return nil, fmt.Errorf("reload users: %w", err)
	}
	activeUsers := collect.Index(users, func(v *domain.Viewer) domain.ID { return v.UserID })

	var liveTokens tokensByID
	if len(tokenIDs) > 0 {
		unrevoked, err := q.UnrevokedTokens(ctx, tokenIDs)
		if err != nil {
			return nil, fmt.Errorf("reload tokens: %w", err)
		}
		liveTokens = collect.Index(unrevoked, func(t *store.UnrevokedTokensRow) domain.ID { return t.ID })
	}

	links, err := linkedIdentities(ctx, q, viewers)
	if err != nil {
		return nil, err
	}

	now := a.store.Clock.Now()
	return collect.Map(viewers, func(v *domain.Viewer) *domain.Viewer {
		user := activeUsers[v.UserID]
		if user == nil || isRevoked(v, liveTokens) || isUnlinked(v, links) || isExpired(v, now) {
			return nil
		}
		return user.With(limitToLink(v.Credential, liveTokens))
	}), nil
}

type tokensByID = map[domain.ID]*store.UnrevokedTokensRow

// limitToLink takes a SIGN token's limit from the database, since a download link carries only the token's id.
func limitToLink(credential domain.Credential, liveTokens tokensByID) domain.Credential {
	t := liveTokens[optional.OrZero(credential.TokenID)]
	if t != nil && t.LinkID != nil {
		credential.Tier = domain.TierSign
		credential.Link = &domain.LinkScope{ID: *t.LinkID, VersionID: *t.VersionID, NeedsEmailCode: t.NeedsEmailCode}
	}
	return credential
}

// isRevoked is never true of a JWT, which has no token id.
func isRevoked(v *domain.Viewer, liveTokens tokensByID) bool {
	return v.TokenID != nil && liveTokens[*v.TokenID] == nil
}

// linkedIdentities gives the user of each identity that those with a JWT still have.
func linkedIdentities(
	ctx context.Context, q *store.Queries, viewers []*domain.Viewer,
) (map[domain.IdentityKey]domain.ID, error) {
	var userIDs []domain.ID
	for _, v := range viewers {
		if v.Identity != nil {
			userIDs = append(userIDs, v.UserID)
		}
	}
	links := map[domain.IdentityKey]domain.ID{}
	if len(userIDs) == 0 {
		return links, nil
	}

	rows, err := q.IdentitiesOf(ctx, userIDs)
	if err != nil {
		return nil, fmt.Errorf("reload identities: %w", err)
	}
	for _, row := range rows {
		links[domain.IdentityKey{Issuer: row.Issuer, Subject: row.Subject}] = row.UserID
	}
	return links, nil
}

func isUnlinked(v *domain.Viewer, links map[domain.IdentityKey]domain.ID) bool {
	return v.Identity != nil && links[*v.Identity] != v.UserID
}

func isExpired(v *domain.Viewer, now time.Time) bool {
	return v.ExpiresAt != nil && !v.ExpiresAt.After(now)
}

// Refresh is Reload for one viewer, who is UNAUTHENTICATED if they are gone.
func (a *Authorizer) Refresh(ctx context.Context, v *domain.Viewer) (*domain.Viewer, error) {
	fresh, err := collect.First(a.Reload(ctx, v))
	if err != nil {
		return nil, err
	}
	if fresh == nil {
		return nil, domain.SignedOut()
	}
	return fresh, nil
}

// AsSignedIn gives users the rights that they would have if they signed in themselves.
func AsSignedIn(users []*domain.Viewer, err error) ([]*domain.Viewer, error) {
	if err != nil {
		return nil, err
	}
	return collect.Map(users, func(v *domain.Viewer) *domain.Viewer {
		return v.With(domain.Credential{Tier: domain.TierFull})
	}), nil
}

// AsOther gives the rights of another user, signed in in a verified way, to a viewer who has VIEW on admin. Someone who
// is not active has none. field names the input that has the id.
func (a *Authorizer) AsOther(
	ctx context.Context, v *domain.Viewer, field string, id domain.ID,
) (*domain.Viewer, error) {
	if err := v.RequireView(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	q := a.store.InOrganization(v.OrganizationID)
	other, err := collect.First(q.Viewers(ctx, []domain.ID{id}))
	if err != nil {
		return nil, fmt.Errorf("read the user's rights: %w", err)
	}
	if other == nil {
		if _, err := q.User(ctx, field, id); err != nil {
			return nil, fmt.Errorf("read user: %w", err)
		}
		other = &domain.Viewer{OrganizationID: v.OrganizationID, UserID: id, TimeZone: v.TimeZone}
	}
	return other.With(domain.Credential{Tier: domain.TierFull, Method: domain.EmailLink}), nil
}
