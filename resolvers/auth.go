package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/people"
)

func (r query) AccessTokens(ctx context.Context, userID *domain.ID) ([]*domain.AccessToken, error) {
	v := viewer(ctx)
	if userID == nil {
		userID = &v.UserID
	}
	return r.services.Authn.Tokens(ctx, v, *userID)
}

func (r mutation) CreateAccessToken(
	ctx context.Context, in domain.CreateAccessTokenInput,
) (*domain.AccessTokenPayload, error) {
	return r.services.Authn.CreateToken(ctx, viewer(ctx), in)
}

func (r mutation) RevokeAccessToken(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Authn.RevokeToken(ctx, viewer(ctx), id); err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: id}, nil
}

func (r mutation) RequestSignInLink(ctx context.Context, email string) (*graph.SignInLinkPayload, error) {
	if err := r.services.Delivery.RequestSignInLink(ctx, email); err != nil {
		return nil, err
	}
	return &graph.SignInLinkPayload{ExpiresIn: int(authn.CodeLifetime.Seconds())}, nil
}

func (r mutation) SignIn(ctx context.Context, code string) (*domain.AccessTokenPayload, error) {
	payload, err := r.services.Authn.SignIn(ctx, code)
	if err != nil {
		return nil, err
	}

	return payload, requestOf(ctx).adoptToken(ctx, payload)
}

func (accessToken) User(ctx context.Context, t *domain.AccessToken) (*domain.User, error) {
	return loadUser(ctx, t, func(t *domain.AccessToken) *domain.ID { return &t.UserID })
}

func (accessToken) IsCurrent(ctx context.Context, t *domain.AccessToken) (bool, error) {
	return t.ID.Is(viewer(ctx).TokenID), nil
}

func (accessToken) IssuedBy(ctx context.Context, t *domain.AccessToken) (*domain.User, error) {
	return loadUser(ctx, t, func(t *domain.AccessToken) *domain.ID { return t.IssuedBy })
}

func (query) Authentication(ctx context.Context) (domain.AuthenticationMethod, error) {
	return viewer(ctx).Method, nil
}

func (r query) IssuedCredentials(ctx context.Context, userID domain.ID) (*people.IssuedCredentials, error) {
	r.services.Authn.SaveUsage(ctx)
	return r.services.People.IssuedCredentials(ctx, viewer(ctx), userID)
}
