package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
)

func loadSigningRequest[P any](
	ctx context.Context, parent *P, versionIDOf func(*P) *domain.ID,
) (*domain.SigningRequest, error) {
	fetch := indexed(servicesOf(ctx).Signing.Requests, func(r *domain.SigningRequest) domain.ID { return r.VersionID })
	return load(ctx, "requests", parent, versionIDOf, fetch)
}

func currentVersionID(d *domain.Document) *domain.ID { return d.CurrentVersionID }

func (document) RequiresSignature(ctx context.Context, d *domain.Document) (bool, error) {
	request, err := loadSigningRequest(ctx, d, currentVersionID)
	if err != nil {
		return false, err
	}
	return request != nil, nil
}

func (document) SignatureDeadline(ctx context.Context, d *domain.Document) (*domain.Date, error) {
	request, err := loadSigningRequest(ctx, d, currentVersionID)
	if err != nil {
		return nil, err
	}
	return optional.OrZero(request).Deadline, nil
}

func (version) SigningRequest(ctx context.Context, v *domain.Version) (*domain.SigningRequest, error) {
	idIfRequested := func(v *domain.Version) *domain.ID { return onlyIf(v.SigningMethod != nil, &v.ID) }
	return loadSigningRequest(ctx, v, idIfRequested)
}

func requestVersionID(r *domain.SigningRequest) *domain.ID { return &r.VersionID }

func (signingRequest) Version(ctx context.Context, request *domain.SigningRequest) (*domain.Version, error) {
	return loadRequiredVersion(ctx, request, requestVersionID)
}

func (r signingRequest) canManage(ctx context.Context, request *domain.SigningRequest) (bool, error) {
	v, err := r.Version(ctx, request)
	if err != nil {
		return false, err
	}
	return v.Rights.Manage, nil
}

func (r signingRequest) SessionID(ctx context.Context, request *domain.SigningRequest) (*string, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return nil, err
	}
	return onlyIf(canManage, request.SessionID), nil
}

func (r signingRequest) Export(ctx context.Context, request *domain.SigningRequest) (*domain.Link, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return nil, err
	}
	if !canManage {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}
	return r.services.Files.Links.Make(viewer(ctx), files.ExportLink, request.VersionID), nil
}

func (r signingRequest) Groups(ctx context.Context, request *domain.SigningRequest) ([]*domain.SignerGroup, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return nil, err
	}
	if !canManage {
		return nil, nil
	}

	fetch := grouped(r.services.Signing.Groups, func(g *domain.SignerGroup) domain.ID { return g.VersionID })
	groups, err := load(ctx, "groups", request, requestVersionID, fetch)
	if err != nil {
		return nil, err
	}
	return emptyIfNil(groups), nil
}

func (r signingRequest) SignedFile(ctx context.Context, request *domain.SigningRequest) (*domain.File, error) {
	owner, err := r.Version(ctx, request)
	if err != nil {
		return nil, err
	}
	if !authz.SeesSealedFile(owner) {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}
	return loadFile(ctx, request, func(r *domain.SigningRequest) *domain.ID { return r.SignedFileID }, owner)
}

func (r signingRequest) Signers(
	ctx context.Context, request *domain.SigningRequest, state *domain.SignerState, first int, after *string,
) (*domain.SignerConnection, error) {
	type pages = map[domain.ID]*domain.SignerConnection

	wanted := optional.OrZero(state)
	p := page(first, after)
	fetch := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) (pages, error) {
		return r.services.Signing.Signers(ctx, v, ids, wanted, p)
	}
	return load(ctx, pageCache("signers", string(wanted), p), request, requestVersionID, fetch)
}

func (r signingRequest) ViewerSigner(ctx context.Context, request *domain.SigningRequest) (*domain.Signer, error) {
	fetch := indexed(r.services.Signing.ViewerSigners, func(s *domain.Signer) domain.ID { return s.VersionID })
	return load(ctx, "viewer's signers", request, requestVersionID, fetch)
}

func (signingRequest) RequestedBy(ctx context.Context, request *domain.SigningRequest) (*domain.User, error) {
	return loadUser(ctx, request, func(r *domain.SigningRequest) *domain.ID { return &r.RequestedBy })
}

func (signer) User(ctx context.Context, s *domain.Signer) (*domain.User, error) {
	return loadUser(ctx, s, func(s *domain.Signer) *domain.ID { return &s.UserID })
}

func (signerGroup) User(ctx context.Context, g *domain.SignerGroup) (*domain.User, error) {
	return loadUser(ctx, g, func(g *domain.SignerGroup) *domain.ID { return g.UserID })
}

func (signerGroup) Unit(ctx context.Context, g *domain.SignerGroup) (*domain.Unit, error) {
	return loadUnit(ctx, g, func(g *domain.SignerGroup) *domain.ID { return g.UnitID })
}

func (signerGroup) Role(ctx context.Context, g *domain.SignerGroup) (*domain.Role, error) {
	return loadRole(ctx, g.RoleKey)
}
