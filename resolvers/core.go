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
	s, v := r.s, viewer(ctx)
	if id == v.OrganizationID {
		return node(s.People.Organization(ctx, v))
	}
	for _, find := range []func() (domain.Node, error){
		func() (domain.Node, error) { return node(collect.First(s.Authorizer.Documents(ctx, v, id))) },
		func() (domain.Node, error) { return node(collect.First(s.Authorizer.Versions(ctx, v, id))) },
		func() (domain.Node, error) { return node(collect.First(s.Authorizer.Signatures(ctx, v, id))) },
		func() (domain.Node, error) { return node(s.People.User(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.People.Unit(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Authorizer.File(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Documents.Attachment(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Documents.Grant(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Signing.RequestByID(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Auth.Token(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Log.Event(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Notify.Webhook(ctx, v, id)) },
		func() (domain.Node, error) { return node(s.Notify.Delivery(ctx, v, id)) },
	} {
		if found, err := find(); found != nil || err != nil {
			return found, err
		}
	}
	return nil, nil
}

func node[T any, P interface {
	*T
	domain.Node
}](object P, err error) (domain.Node, error) {
	if object == nil || err != nil {
		return nil, err
	}
	return object, nil
}

func (r query) Viewer(ctx context.Context) (*domain.User, error) {
	return userOf(ctx, viewer(ctx), func(v *domain.Viewer) *domain.ID { return &v.UserID })
}

func (r query) Organization(ctx context.Context) (*domain.Organization, error) {
	return once(ctx, "organization", r.s.People.Organization)
}

func (r query) Server(context.Context) (*graph.Server, error) { return &r.s.Facts, nil }

func (r query) ErrorCodes(context.Context) ([]domain.ErrorCode, error) { return domain.ErrorCodes, nil }

func (r mutation) UpdateOrganization(ctx context.Context, in graph.UpdateOrganizationInput) (*graph.OrganizationPayload, error) {
	o, err := r.s.People.UpdateOrganization(ctx, viewer(ctx), people.OrganizationUpdate{
		Name: change(in.Name), TimeZone: change(in.TimeZone), AllowSelfSignUp: change(in.AllowSelfSignUp), EvidenceLimits: change(in.EvidenceLimits),
	})
	return &graph.OrganizationPayload{Organization: o}, err
}
