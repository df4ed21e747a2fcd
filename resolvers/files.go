package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/files"
)

func (r mutation) CreateUpload(ctx context.Context, in domain.CreateUploadInput) (*domain.UploadPayload, error) {
	return r.services.Files.CreateUpload(ctx, viewer(ctx), in)
}

func (r file) Download(ctx context.Context, f *domain.File) (*domain.Link, error) {
	return r.services.Files.Link(viewer(ctx), f, files.DownloadLink), nil
}

func (r file) Thumbnail(ctx context.Context, f *domain.File) (*domain.Link, error) {
	return r.services.Files.Link(viewer(ctx), f, files.ThumbnailLink), nil
}
