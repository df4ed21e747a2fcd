package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/exports"
	"github.com/countersign-io/countersign/internal/service/files"
)

func (r mutation) EraseUser(ctx context.Context, id domain.ID) (*graph.UserPayload, error) {
	u, err := r.services.Erasure.EraseUser(ctx, viewer(ctx), id)
	if err != nil {
		return nil, err
	}
	return &graph.UserPayload{User: u}, nil
}

func (r user) Export(ctx context.Context, u *domain.User) (*domain.Link, error) {
	v := viewer(ctx)
	return onlyIf(exports.MayExport(v, u.ID), r.services.Files.Links.Make(v, files.UserExportLink, u.ID)), nil
}

func (r organization) StoredBytes(ctx context.Context, _ *domain.Organization) (*int64, error) {
	return loadOnce(ctx, "stored bytes", func(ctx context.Context, v *domain.Viewer) (*int64, error) {
		if !v.Views(domain.ResourceAdmin) {
			return nil, nil
		}
		stored, err := r.services.Files.StoredBytes(ctx, v.OrganizationID)
		return &stored, err
	})
}

func (organization) MaxStoredBytes(ctx context.Context, o *domain.Organization) (*int64, error) {
	return onlyIf(viewer(ctx).Views(domain.ResourceAdmin), o.MaxStoredBytes), nil
}
