package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/people"
)

// Node asks each kind of object in turn, since an id does not say what it is of.
func (r query) Node(ctx context.Context, id domain.ID) (domain.Node, error) {
	s := r.services
	v := viewer(ctx)
	if id == v.OrganizationID {
		return asNode(s.People.Organization(ctx, v))
	}

	lookups := []func() (domain.Node, error){
		func() (domain.Node, error) { return asNode(collect.First(s.Authorizer.Documents(ctx, v, id))) },
		func() (domain.Node, error) { return asNode(collect.First(s.Authorizer.Versions(ctx, v, id))) },
		func() (domain.Node, error) { return asNode(collect.First(s.Authorizer.Signatures(ctx, v, id))) },
		func() (domain.Node, error) { return asNode(s.People.User(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.People.Unit(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Authorizer.File(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Documents.Attachment(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Documents.Grant(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Signing.RequestByID(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Authn.Token(ctx, v, id)) },
		func() (domain.Node, error) {
			return asNode(collect.First(s.Authn.SigningLinks(ctx, v, []domain.ID{id})))
		},
		func() (domain.Node, error) { return asNode(s.Proxies.Proxy(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Log.Event(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Delivery.Webhook(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(s.Delivery.Delivery(ctx, v, id)) },
		func() (domain.Node, error) { return asNode(r.Template(ctx, id)) },
		func() (domain.Node, error) { return asNode(r.Batch(ctx, id)) },
	}
	for _, lookup := range lookups {
		found, err := lookup()
		if err != nil {
			return nil, err
		}
		if found != nil {
			return found, nil
		}
	}
	return nil, nil //nolint:nilnil // A lookup answers null for what is missing or hidden.
}

// nodePointer is a pointer to T that is a domain.Node.
type nodePointer[T any] interface {
	*T
	domain.Node
}

// asNode converts the result of a lookup, so that a nil pointer becomes a nil interface.
func asNode[T any, P nodePointer[T]](object P, err error) (domain.Node, error) {
	if err != nil {
		return nil, err
	}
	if object == nil {
		return nil, nil //nolint:nilnil // The lookup found nothing.
	}
	return object, nil
}

func (r query) Viewer(ctx context.Context) (*domain.User, error) {
	return loadUser(ctx, viewer(ctx), func(v *domain.Viewer) *domain.ID { return &v.UserID })
}

func (r query) Organization(ctx context.Context) (*domain.Organization, error) {
	return loadOnce(ctx, "organization", r.services.People.Organization)
}

func (r query) Server(context.Context) (*graph.Server, error) { return &r.services.Facts, nil }

func (r query) ErrorCodes(context.Context) ([]domain.ErrorCode, error) { return domain.ErrorCodes, nil }

func (r mutation) UpdateOrganization(
	ctx context.Context, in graph.UpdateOrganizationInput,
) (*graph.OrganizationPayload, error) {
	o, err := r.services.People.UpdateOrganization(ctx, viewer(ctx), people.OrganizationUpdate{
		Name:            change(in.Name),
		TimeZone:        change(in.TimeZone),
		AllowSelfSignUp: change(in.AllowSelfSignUp),
		EvidenceLimits:  change(in.EvidenceLimits),
		KeepSignedYears: change(in.KeepSignedYears),
		Locale:          change(in.Locale),
		MaxProxies:      change(in.MaxProxies),
		ErasesGuests:    change(in.ErasesGuests),
		Branding: people.BrandingUpdate{
			BrandColor:   change(in.BrandColor),
			LogoUploadID: change(in.LogoUploadID),
			ReplyTo:      change(in.ReplyTo),
			EmbedOrigins: listChange(in.EmbedOrigins),
		},
	})
	if err != nil {
		return nil, err
	}
	return &graph.OrganizationPayload{Organization: o}, nil
}
