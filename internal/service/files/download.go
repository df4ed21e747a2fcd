package files

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// presignLifetime is short because a presigned URL cannot be taken back. It lives only long enough to be followed.
const presignLifetime = time.Minute

// Download is what a link leads to: stored content, a redirect to it, or something written on demand.
type Download struct {
	Name        string
	ContentType string
	// Exactly one of the next three is set.
	Content  *Content
	Redirect func(disposition string) (url string, err error)
	Write    func(io.Writer) error
	// Checksum is set where the bytes never change.
	Checksum string
}

// Link is nil without the right to download, and for a thumbnail or a readable copy that has not been made.
func (s *Service) Link(v *domain.Viewer, f *domain.File, kind LinkKind) *domain.Link {
	if !isDownloadable(f) {
		return nil
	}
	if kind == ThumbnailLink && f.ThumbnailKey == nil {
		return nil
	}
	if kind == ReadableCopyLink && f.ReadableCopyKey == nil {
		return nil
	}
	return s.Links.Make(v, kind, f.ID)
}

// isDownloadable says that the viewer for whom the file was read may download it, and that it has bytes.
func isDownloadable(f *domain.File) bool { return f.CanDownload && f.State == domain.FileStored }

// Download opens a file, its thumbnail or its readable copy, if the viewer may read it now.
func (s *Service) Download(ctx context.Context, v *domain.Viewer, kind LinkKind, fileID domain.ID) (*Download, error) {
	if kind == UploadAsPDFLink {
		return s.uploadAsPDF(ctx, v, fileID)
	}
	f, err := s.Authorizer.File(ctx, v, fileID)
	if err != nil {
		return nil, fmt.Errorf("read file: %w", err)
	}
	if f == nil || !isDownloadable(f) {
		return nil, InvalidLink()
	}

	if kind == ThumbnailLink {
		content, err := s.openForDownload(ctx, v, f, f.ThumbnailKey)
		if err != nil {
			return nil, err
		}
		return &Download{Name: "thumbnail.jpg", ContentType: "image/jpeg", Content: content}, nil
	}

	if kind == ReadableCopyLink {
		content, err := s.openForDownload(ctx, v, f, f.ReadableCopyKey)
		if err != nil {
			return nil, err
		}
		return asPDF(f, content), nil
	}

	download := &Download{Name: f.Name, ContentType: f.ContentType, Checksum: f.Checksum}
	if s.Redirects != nil && !f.IsEncrypted {
		download.Redirect = func(disposition string) (string, error) { return s.presign(ctx, f, disposition) }
		return download, nil
	}

	download.Content, err = s.openForDownload(ctx, v, f, f.ObjectKey)
	if err != nil {
		return nil, err
	}
	return download, nil
}

func (s *Service) presign(ctx context.Context, f *domain.File, disposition string) (string, error) {
	url, err := s.Redirects.Presign(ctx, *f.ObjectKey, presignLifetime, f.ContentType, disposition)
	if err != nil {
		return "", fmt.Errorf("presign download: %w", err)
	}
	return url, nil
}

// openForDownload is openObject, except that bytes which have just been erased make a dead link, not an altered file.
func (s *Service) openForDownload(
	ctx context.Context, v *domain.Viewer, f *domain.File, key *string,
) (*Content, error) {
	content, err := s.openObject(ctx, f, key)
	if errors.Is(err, ErrAltered) {
		// Erasing may have begun since the right was checked.
		current, readErr := s.Authorizer.File(ctx, v, f.ID)
		if readErr != nil {
			return nil, fmt.Errorf("read file again: %w", readErr)
		}
		if current == nil || !current.CanDownload {
			return nil, InvalidLink()
		}
	}
	if err != nil {
		return nil, err
	}
	return content, nil
}

// Files reads the rows of files that belong to something the viewer has already been given.
func (s *Service) Files(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.File, error) {
	rows, err := s.Store.AsViewer(v).Files(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read files: %w", err)
	}
	return rows, nil
}
