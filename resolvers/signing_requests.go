package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
)

func requestFor[P any](ctx context.Context, parent *P, versionID func(*P) *domain.ID) (*domain.SigningRequest, error) {
	return load(ctx, "requests", parent, versionID,
		indexed(requestOf(ctx).services.Signing.Requests, func(r *domain.SigningRequest) domain.ID { return r.VersionID }))
}

func currentVersionID(d *domain.Document) *domain.ID { return d.CurrentVersionID }

func (document) RequiresSignature(ctx context.Context, d *domain.Document) (bool, error) {
	request, err := requestFor(ctx, d, currentVersionID)
	return request != nil, err
}

func (document) SignatureDeadline(ctx context.Context, d *domain.Document) (*domain.Date, error) {
	request, err := requestFor(ctx, d, currentVersionID)
	return optional.OrZero(request).Deadline, err
}

func (version) SigningRequest(ctx context.Context, v *domain.Version) (*domain.SigningRequest, error) {
	return requestFor(ctx, v, func(v *domain.Version) *domain.ID { return when(v.SigningMethod != nil, &v.ID) })
}

func requestVersionID(r *domain.SigningRequest) *domain.ID { return &r.VersionID }

func (signingRequest) Version(ctx context.Context, request *domain.SigningRequest) (*domain.Version, error) {
	return required(versionOf(ctx, request, requestVersionID))
}

func (r signingRequest) isManaged(ctx context.Context, request *domain.SigningRequest) (bool, error) {
	v, err := r.Version(ctx, request)
	return err == nil && v.Rights.Manage, err
}

func (r signingRequest) SessionID(ctx context.Context, request *domain.SigningRequest) (*string, error) {
	isManaged, err := r.isManaged(ctx, request)
	return when(isManaged, request.SessionID), err
}

func (r signingRequest) Export(ctx context.Context, request *domain.SigningRequest) (*domain.Link, error) {
	isManaged, err := r.isManaged(ctx, request)
	return when(isManaged, r.s.Files.Links.Make(viewer(ctx), files.ExportLink, request.VersionID)), err
}

func (r signingRequest) Groups(ctx context.Context, request *domain.SigningRequest) ([]*domain.SignerGroup, error) {
	if isManaged, err := r.isManaged(ctx, request); !isManaged {
		return nil, err
	}
	groups, err := load(ctx, "groups", request, requestVersionID, grouped(r.s.Signing.Groups, func(g *domain.SignerGroup) domain.ID { return g.VersionID }))
	return append([]*domain.SignerGroup{}, groups...), err
}

func (r signingRequest) SignedFile(ctx context.Context, request *domain.SigningRequest) (*domain.File, error) {
	holder, err := r.Version(ctx, request)
	if err != nil || !authz.SeesSealedFile(holder) {
		return nil, err
	}
	return fileOf(ctx, request, func(r *domain.SigningRequest) *domain.ID { return r.SignedFileID }, holder)
}

func (r signingRequest) Signers(ctx context.Context, request *domain.SigningRequest, state *domain.SignerState, first int, after *string) (*domain.SignerConnection, error) {
	wanted, p := optional.OrZero(state), page(first, after)
	return load(ctx, nameOfPage("signers", string(wanted), p), request, requestVersionID,
		func(ctx context.Context, v *domain.Viewer, ids []domain.ID) (map[domain.ID]*domain.SignerConnection, error) {
			return r.s.Signing.Signers(ctx, v, ids, wanted, p)
		})
}

func (r signingRequest) ViewerSigner(ctx context.Context, request *domain.SigningRequest) (*domain.Signer, error) {
	return load(ctx, "viewer's signers", request, requestVersionID, indexed(r.s.Signing.ViewerSigners, func(s *domain.Signer) domain.ID { return s.VersionID }))
}

func (signingRequest) RequestedBy(ctx context.Context, request *domain.SigningRequest) (*domain.User, error) {
	return userOf(ctx, request, func(r *domain.SigningRequest) *domain.ID { return &r.RequestedBy })
}

func (signer) User(ctx context.Context, s *domain.Signer) (*domain.User, error) {
	return userOf(ctx, s, func(s *domain.Signer) *domain.ID { return &s.UserID })
}

func (signerGroup) User(ctx context.Context, g *domain.SignerGroup) (*domain.User, error) {
	return userOf(ctx, g, func(g *domain.SignerGroup) *domain.ID { return g.UserID })
}

func (signerGroup) Unit(ctx context.Context, g *domain.SignerGroup) (*domain.Unit, error) {
	return unitOf(ctx, g, func(g *domain.SignerGroup) *domain.ID { return g.UnitID })
}

func (signerGroup) Role(ctx context.Context, g *domain.SignerGroup) (*domain.Role, error) {
	return roleOf(ctx, g.RoleKey)
}
