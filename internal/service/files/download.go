package files

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// Download is what a link leads to: stored content, a redirect to it, or something written on demand.
type Download struct {
	Name, ContentType string
	// Exactly one of the next three is set.
	Content  *Content
	Redirect func(disposition string) (url string, err error)
	Write    func(io.Writer) error
	// Checksum is set where the bytes never change.
	Checksum string
}

// Link is nil without the right to download, and for a thumbnail that has not been made.
func (s *Service) Link(v *domain.Viewer, f *domain.File, kind LinkKind) *domain.Link {
	if !f.CanDownload || f.State != domain.FileStored || kind == ThumbnailLink && f.ThumbnailKey == nil {
		return nil
	}
	return s.Links.Make(v, kind, f.ID)
}

// Download opens a file or its thumbnail, if the viewer may read it now.
func (s *Service) Download(ctx context.Context, v *domain.Viewer, kind LinkKind, fileID domain.ID) (*Download, error) {
	f, err := s.Authorizer.File(ctx, v, fileID)
	if err != nil {
		return nil, err
	}
	if f == nil || !f.CanDownload || f.State != domain.FileStored {
		return nil, InvalidLink()
	}
	download, key := &Download{Name: f.Name, ContentType: f.ContentType, Checksum: f.Checksum}, f.ObjectKey
	if kind == ThumbnailLink {
		download, key = &Download{Name: "thumbnail.jpg", ContentType: "image/jpeg"}, f.ThumbnailKey
	} else if s.Redirects != nil && !f.IsEncrypted {
		// A presigned URL cannot be taken back, so it lives only long enough to be followed.
		download.Redirect = func(disposition string) (string, error) {
			return s.Redirects.Presign(ctx, *key, time.Minute, f.ContentType, disposition)
		}
		return download, nil
	}
	download.Content, err = s.open(ctx, f, key)
	if errors.Is(err, ErrAltered) {
		// Erasing may have begun since the right was checked.
		if now, _ := s.Authorizer.File(ctx, v, fileID); now == nil || !now.CanDownload {
			return nil, InvalidLink()
		}
	}
	return download, err
}

// Files reads the rows of files whose holders the viewer has been given.
func (s *Service) Files(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.File, error) {
	return s.Store.AsViewer(v).Files(ctx, ids)
}
