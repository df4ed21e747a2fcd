package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const previewJob = "files.preview"

func (s *Service) enqueuePreviews(organization domain.ID) {
	s.Jobs.Enqueue(jobs.Task{Name: previewJob, Organization: organization})
}

// MakePreviews finds the page count, thumbnail and text of each file that waits for them. It goes on after a file has
// failed, and returns the first such failure.
func (s *Service) MakePreviews(ctx context.Context, organization domain.ID) error {
	var firstFailure error
	var after domain.ID
	for ctx.Err() == nil {
		waiting, err := s.Store.InOrganization(organization).FilesToPreview(ctx, after)
		if err != nil {
			return errors.Join(firstFailure, fmt.Errorf("list files to preview: %w", err))
		}
		if len(waiting) == 0 {
			return firstFailure
		}

		for _, f := range waiting {
			after = f.ID
			err := s.makePreview(ctx, f)
			if err != nil && firstFailure == nil {
				firstFailure = fmt.Errorf("preview file %s: %w", f.ID, err)
			}
		}
	}
	return ctx.Err()
}

// previewData is a preview as the database keeps it.
type previewData struct {
	pageCount    *int
	thumbnailKey *string
	searchVector string
}

func (s *Service) makePreview(ctx context.Context, f *domain.File) error {
	result, err := s.renderPreview(ctx, f)
	if err != nil {
		return err
	}

	data := previewData{
		pageCount:    optional.NilIfZero(result.PageCount),
		searchVector: fulltext.BodyVector(result.Text),
	}
	if result.Thumbnail != nil {
		key, err := s.putObject(ctx, f, bytes.NewReader(result.Thumbnail))
		if err != nil {
			return err
		}
		data.thumbnailKey = &key
	}

	isSaved := false
	err = s.Store.WithServerTx(ctx, f.OrganizationID, func(tx *store.Tx) error {
		var err error
		isSaved, err = savePreview(ctx, tx, f, data)
		return err
	})
	// A commit whose answer was lost may have happened, so that thumbnail is left to the sweep.
	if !isSaved && data.thumbnailKey != nil {
		s.tryRemoveObjects(ctx, f.OrganizationID, *data.thumbnailKey)
	}
	return err
}

// savePreview says whether the preview was still wanted. It is not if another job came first, the file was released,
// or its document is erased.
func savePreview(ctx context.Context, tx *store.Tx, f *domain.File, data previewData) (bool, error) {
	d, err := tx.LockDocumentRow(ctx, *f.DocumentID)
	if err != nil {
		return false, fmt.Errorf("lock document: %w", err)
	}
	current, err := tx.Org.File(ctx, f.ID)
	if err != nil {
		return false, fmt.Errorf("read file: %w", err)
	}
	if !current.NeedsPreview {
		return false, nil
	}

	current.NeedsPreview = false
	if d.Status.IsErased() {
		if err := tx.Org.UpdateFile(ctx, current); err != nil {
			return false, fmt.Errorf("update file: %w", err)
		}
		return false, nil
	}

	if data.searchVector != "" {
		if err := tx.Org.IndexText(ctx, f.ID, data.searchVector, d.ID); err != nil {
			return false, fmt.Errorf("index text: %w", err)
		}
		if err := tx.Org.DropOutdatedText(ctx, d.ID); err != nil {
			return false, fmt.Errorf("drop outdated search text: %w", err)
		}
	}

	current.PageCount = data.pageCount
	current.ThumbnailKey = data.thumbnailKey
	if err := saveWithObject(ctx, tx, current, optional.OrZero(data.thumbnailKey)); err != nil {
		return false, err
	}
	return true, nil
}

// renderPreview gives an empty result for bytes that are gone or altered, so that they are not tried for ever.
func (s *Service) renderPreview(ctx context.Context, f *domain.File) (preview.Result, error) {
	content, err := s.Open(ctx, f)
	if errors.Is(err, ErrAltered) {
		// The bytes only seem gone if this is the wrong store.
		if err := s.CheckStore(ctx); err != nil {
			return preview.Result{}, err
		}
		return preview.Result{}, nil
	}
	if err != nil {
		return preview.Result{}, err
	}
	defer content.Close()

	wantsText := s.ExtractsText && !f.IsPersonal && isVersionFile(f)
	result, err := s.Previewer.Preview(ctx, content, f.Size, f.ContentType, wantsText)
	if err != nil {
		if s.IsAltered(ctx, f) {
			return preview.Result{}, nil
		}
		return preview.Result{}, fmt.Errorf("render preview: %w", err)
	}
	return result, nil
}

// isVersionFile tells the file of a version from evidence, a scan of a signature, and an import.
func isVersionFile(f *domain.File) bool {
	if f.UsedFor == nil {
		return false
	}
	return !strings.HasPrefix(*f.UsedFor, UseAsEvidence) && !strings.HasPrefix(*f.UsedFor, UseAsScan)
}
