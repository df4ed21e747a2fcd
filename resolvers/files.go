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

func (r file) ReadableCopy(ctx context.Context, f *domain.File) (*domain.Link, error) {
	whole, err := r.wholeIfConvertible(ctx, f)
	if whole == nil {
		return nil, err
	}
	return r.services.Files.Link(viewer(ctx), whole, files.ReadableCopyLink), nil
}

func (r file) IsReadableCopyPending(ctx context.Context, f *domain.File) (bool, error) {
	whole, err := r.wholeIfConvertible(ctx, f)
	if whole == nil {
		return false, err
	}
	return r.services.Files.IsReadableCopyPending(whole), nil
}

// wholeIfConvertible reads the columns that a file lacks when it has come with its version. It is nil for a file of
// which the viewer can have no readable copy.
func (r file) wholeIfConvertible(ctx context.Context, f *domain.File) (*domain.File, error) {
	idIfConvertible := func(f *domain.File) *domain.ID { return onlyIf(files.MayHaveReadableCopy(f), &f.ID) }
	fetch := indexed(r.services.Files.Files, func(f *domain.File) domain.ID { return f.ID })
	row, err := load(ctx, "convertibleFiles", f, idIfConvertible, fetch)
	if row == nil {
		return nil, err
	}

	whole := *row
	whole.CanDownload = f.CanDownload
	return &whole, nil
}
