package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
)

func (r query) ExplainAccess(
	ctx context.Context, documentID domain.ID, action domain.DocumentAction, userID *domain.ID,
) (*domain.AccessExplanation, error) {
	return r.services.Documents.Explain(ctx, viewer(ctx), documentID, action, userID)
}

func (r mutation) GrantAccess(ctx context.Context, in domain.GrantAccessInput) (*graph.GrantPayload, error) {
	g, err := r.services.Documents.GrantAccess(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.GrantPayload{Grant: g}, nil
}

func (r mutation) RevokeAccess(ctx context.Context, grantID domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Documents.RevokeAccess(ctx, viewer(ctx), grantID); err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: grantID}, nil
}

func (r document) Grants(ctx context.Context, d *domain.Document) ([]*domain.Grant, error) {
	fetch := grouped(r.services.Documents.Grants, func(g *domain.Grant) domain.ID { return g.DocumentID })
	return load(ctx, "grants", d, documentID, fetch)
}

func (grant) User(ctx context.Context, g *domain.Grant) (*domain.User, error) {
	return loadUser(ctx, g, func(g *domain.Grant) *domain.ID { return g.UserID })
}

func (grant) Unit(ctx context.Context, g *domain.Grant) (*domain.Unit, error) {
	return loadUnit(ctx, g, func(g *domain.Grant) *domain.ID { return g.UnitID })
}

func (grant) Role(ctx context.Context, g *domain.Grant) (*domain.Role, error) {
	return loadRole(ctx, g.RoleKey)
}

func (grant) GrantedBy(ctx context.Context, g *domain.Grant) (*domain.User, error) {
	return loadUser(ctx, g, func(g *domain.Grant) *domain.ID { return &g.GrantedBy })
}
