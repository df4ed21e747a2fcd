package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/files"
)

func (r query) RequestPreview(ctx context.Context, in domain.RequestPreviewInput) (*domain.RequestPreview, error) {
	return r.services.Signing.Preview(ctx, viewer(ctx), in)
}

func (r query) SuggestedFields(ctx context.Context, uploadID domain.ID) ([]*domain.Field, error) {
	upload, err := r.services.Files.UnusedUpload(ctx, viewer(ctx), uploadID)
	if err != nil {
		return nil, err
	}
	return r.services.Fields.Suggested(ctx, upload)
}

func (r mutation) RecordPaperSheet(
	ctx context.Context, in domain.RecordPaperSheetInput,
) (*graph.PaperSheetPayload, error) {
	signatures, err := r.services.Signing.RecordSheet(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.PaperSheetPayload{Signatures: signatures}, nil
}

func (r signingRequest) Units(
	ctx context.Context, request *domain.SigningRequest, first int, after *string,
) (*domain.SigningUnitConnection, error) {
	type pages = map[domain.ID]*domain.SigningUnitConnection

	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return nil, err
	}
	if !canManage {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}

	p := page(first, after)
	fetch := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) (pages, error) {
		return r.services.Signing.Units(ctx, v, ids, p)
	}
	return load(ctx, pageCache("signing units", "", p), request, requestVersionID, fetch)
}

func (r signingRequest) UnitsExport(ctx context.Context, request *domain.SigningRequest) (*domain.Link, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return nil, err
	}
	link := r.services.Files.Links.Make(viewer(ctx), files.UnitsExportLink, request.VersionID)
	return onlyIf(canManage && request.CountBy == domain.ByUnit, link), nil
}
