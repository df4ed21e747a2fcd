package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authn"
)

func (r mutation) CreateSigningLink(
	ctx context.Context, in domain.CreateSigningLinkInput,
) (*domain.SigningLinkPayload, error) {
	return r.services.Authn.CreateSigningLink(ctx, viewer(ctx), in)
}

func (r mutation) RevokeSigningLink(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Authn.RevokeSigningLink(ctx, viewer(ctx), id); err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: id}, nil
}

func (r mutation) OpenSigningLink(
	ctx context.Context, code string, isOnScreen bool,
) (*domain.AccessTokenPayload, error) {
	payload, err := r.services.Authn.OpenSigningLink(ctx, code)
	if err != nil {
		return nil, err
	}
	if err := requestOf(ctx).adoptToken(ctx, payload); err != nil {
		return nil, err
	}

	if v := viewer(ctx); isOnScreen {
		// The link opens even if the version does not show yet, as before a code.
		if _, err := r.services.Signing.MarkOpened(ctx, v, v.Link.VersionID); err != nil && !isNotFound(err) {
			return nil, err
		}
	}
	return payload, nil
}

func isNotFound(err error) bool { return domain.CodeOf(err) == domain.NotFound }

func (r mutation) RenewSigningLink(ctx context.Context, code string) (*bool, error) {
	if err := r.services.Delivery.RenewSigningLink(ctx, code); err != nil {
		return nil, err
	}
	return new(true), nil
}

func (r mutation) MarkOpened(ctx context.Context, versionID domain.ID) (*graph.VersionPayload, error) {
	v, err := r.services.Signing.MarkOpened(ctx, viewer(ctx), versionID)
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func (r mutation) RequestEmailCode(ctx context.Context) (*graph.SignInLinkPayload, error) {
	if err := r.services.Delivery.RequestEmailCode(ctx, viewer(ctx)); err != nil {
		return nil, err
	}
	return &graph.SignInLinkPayload{ExpiresIn: int(authn.EmailCodeLifetime.Seconds())}, nil
}

func (r mutation) ConfirmEmailCode(ctx context.Context, code string) (*domain.AccessTokenPayload, error) {
	payload, err := r.services.Authn.ConfirmEmailCode(ctx, viewer(ctx), code)
	if err != nil {
		return nil, err
	}
	return payload, requestOf(ctx).adoptToken(ctx, payload)
}

func (r mutation) ReportBounce(
	ctx context.Context, deliveryID domain.ID, reason string,
) (*graph.DeliveryPayload, error) {
	d, err := r.services.Delivery.ReportBounce(ctx, viewer(ctx), deliveryID, reason)
	if err != nil {
		return nil, err
	}
	return &graph.DeliveryPayload{Delivery: d}, nil
}

func loadSigningLink[P any](ctx context.Context, parent *P, idOf func(*P) *domain.ID) (*domain.SigningLink, error) {
	fetch := indexed(servicesOf(ctx).Authn.SigningLinks, func(link *domain.SigningLink) domain.ID { return link.ID })
	return load(ctx, "signing links", parent, idOf, fetch)
}

func (query) SigningLink(ctx context.Context) (*domain.SigningLink, error) {
	return loadSigningLink(ctx, viewer(ctx).Link, func(scope *domain.LinkScope) *domain.ID {
		if scope == nil {
			return nil
		}
		return &scope.ID
	})
}

func (accessToken) SigningLink(ctx context.Context, t *domain.AccessToken) (*domain.SigningLink, error) {
	return loadSigningLink(ctx, t, func(t *domain.AccessToken) *domain.ID { return t.LinkID })
}

func (signingLink) CreatedBy(ctx context.Context, link *domain.SigningLink) (*domain.User, error) {
	return loadUser(ctx, link, func(link *domain.SigningLink) *domain.ID { return link.CreatedBy })
}

func (r organization) Branding(_ context.Context, o *domain.Organization) (*domain.Branding, error) {
	return o.Branding(r.services.Files.Links.PublicURL), nil
}
