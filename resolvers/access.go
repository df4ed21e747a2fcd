package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
)

func (r query) ExplainAccess(ctx context.Context, documentID domain.ID, action domain.DocumentAction, userID *domain.ID) (*domain.AccessExplanation, error) {
	return r.s.Documents.Explain(ctx, viewer(ctx), documentID, action, userID)
}

func (r mutation) GrantAccess(ctx context.Context, in domain.GrantAccessInput) (*graph.GrantPayload, error) {
	g, err := r.s.Documents.GrantAccess(ctx, viewer(ctx), in)
	return &graph.GrantPayload{Grant: g}, err
}

func (r mutation) RevokeAccess(ctx context.Context, grantID domain.ID) (*graph.DeletedPayload, error) {
	return deleted(grantID, r.s.Documents.RevokeAccess(ctx, viewer(ctx), grantID))
}

func (r document) Grants(ctx context.Context, d *domain.Document) ([]*domain.Grant, error) {
	return load(ctx, "grants", d, documentID, grouped(r.s.Documents.Grants, func(g *domain.Grant) domain.ID { return g.DocumentID }))
}

func (grant) User(ctx context.Context, g *domain.Grant) (*domain.User, error) {
	return userOf(ctx, g, func(g *domain.Grant) *domain.ID { return g.UserID })
}

func (grant) Unit(ctx context.Context, g *domain.Grant) (*domain.Unit, error) {
	return unitOf(ctx, g, func(g *domain.Grant) *domain.ID { return g.UnitID })
}

func (grant) Role(ctx context.Context, g *domain.Grant) (*domain.Role, error) {
	return roleOf(ctx, g.RoleKey)
}

func (grant) GrantedBy(ctx context.Context, g *domain.Grant) (*domain.User, error) {
	return userOf(ctx, g, func(g *domain.Grant) *domain.ID { return &g.GrantedBy })
}
