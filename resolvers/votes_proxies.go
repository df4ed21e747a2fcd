package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
)

func (r query) Proxies(ctx context.Context, versionID *domain.ID) ([]*domain.Proxy, error) {
	return r.services.Proxies.List(ctx, viewer(ctx), versionID)
}

func (r query) ProxyCandidates(ctx context.Context, search string) ([]*domain.User, error) {
	return r.services.Proxies.Candidates(ctx, viewer(ctx), search)
}

func (r mutation) AppointProxy(ctx context.Context, in domain.AppointProxyInput) (*graph.ProxyPayload, error) {
	p, err := r.services.Proxies.Appoint(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.ProxyPayload{Proxy: p}, nil
}

func (r mutation) RevokeProxy(ctx context.Context, id domain.ID) (*graph.ProxyPayload, error) {
	p, err := r.services.Proxies.Revoke(ctx, viewer(ctx), id)
	if err != nil {
		return nil, err
	}
	return &graph.ProxyPayload{Proxy: p}, nil
}

func loadProxy[P any](ctx context.Context, parent *P, idOf func(*P) *domain.ID) (*domain.Proxy, error) {
	fetch := indexed(servicesOf(ctx).Proxies.Referenced, func(p *domain.Proxy) domain.ID { return p.ID })
	return load(ctx, "proxies", parent, idOf, fetch)
}

func (signature) Proxy(ctx context.Context, s *domain.Signature) (*domain.Proxy, error) {
	return loadProxy(ctx, s, func(s *domain.Signature) *domain.ID { return s.ProxyID })
}

func (proxy) Grantor(ctx context.Context, p *domain.Proxy) (*domain.User, error) {
	return loadUser(ctx, p, func(p *domain.Proxy) *domain.ID { return &p.GrantorID })
}

func (proxy) Holder(ctx context.Context, p *domain.Proxy) (*domain.User, error) {
	return loadUser(ctx, p, func(p *domain.Proxy) *domain.ID { return &p.HolderID })
}

func (proxy) EnteredBy(ctx context.Context, p *domain.Proxy) (*domain.User, error) {
	return loadUser(ctx, p, func(p *domain.Proxy) *domain.ID { return p.EnteredBy })
}

func (proxy) Version(ctx context.Context, p *domain.Proxy) (*domain.Version, error) {
	return loadVersion(ctx, p, func(p *domain.Proxy) *domain.ID { return p.VersionID })
}

func (r proxy) Scan(ctx context.Context, p *domain.Proxy) (*domain.File, error) {
	if p.ScanFileID == nil {
		return nil, nil //nolint:nilnil // Only paper has a scan.
	}
	return r.services.Authorizer.File(ctx, viewer(ctx), *p.ScanFileID)
}
