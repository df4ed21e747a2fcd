package resolvers

import (
	"cmp"
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authn"
)

func (r query) AccessTokens(ctx context.Context, userID *domain.ID) ([]*domain.AccessToken, error) {
	v := viewer(ctx)
	return r.s.Auth.Tokens(ctx, v, *cmp.Or(userID, &v.UserID))
}

func (r mutation) CreateAccessToken(ctx context.Context, in domain.CreateAccessTokenInput) (*domain.AccessTokenPayload, error) {
	return r.s.Auth.CreateToken(ctx, viewer(ctx), in)
}

func (r mutation) RevokeAccessToken(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	return deleted(id, r.s.Auth.RevokeToken(ctx, viewer(ctx), id))
}

func (r mutation) RequestSignInLink(ctx context.Context, email string) (*graph.SignInLinkPayload, error) {
	return &graph.SignInLinkPayload{ExpiresIn: int(authn.CodeLifetime.Seconds())}, r.s.Notify.RequestSignInLink(ctx, email)
}

// SignIn makes the new token the request's own, so that the payload can show its user.
func (r mutation) SignIn(ctx context.Context, code string) (*domain.AccessTokenPayload, error) {
	payload, err := r.s.Auth.SignIn(ctx, code)
	if err != nil {
		return nil, err
	}
	current := requestOf(ctx)
	current.Viewer, current.Refusal = r.s.Auth.Authenticate(ctx, payload.Secret, "")
	return payload, current.Refusal
}

func (accessToken) User(ctx context.Context, t *domain.AccessToken) (*domain.User, error) {
	return userOf(ctx, t, func(t *domain.AccessToken) *domain.ID { return &t.UserID })
}

func (accessToken) IsCurrent(ctx context.Context, t *domain.AccessToken) (bool, error) {
	return t.ID.Is(viewer(ctx).TokenID), nil
}
