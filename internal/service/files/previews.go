package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const (
	previewJob = "files.preview"
	refreshJob = "files.refresh"

	// replacedLifetime keeps a thumbnail that has been replaced for those who are about to download it.
	replacedLifetime = time.Minute
)

// MakePreviews finds the page count, thumbnail and text of each file that waits for them. It goes on after a file has
// failed, and returns the first such failure.
func (s *Service) MakePreviews(ctx context.Context, organization domain.ID) error {
	return s.previewEach(ctx, s.Previewer, s.Store.InOrganization(organization).FilesToPreview)
}

// RefreshPreviews is MakePreviews for the files that release 1 has read, and holds up no new one.
func (s *Service) RefreshPreviews(ctx context.Context, organization domain.ID) error {
	return s.previewEach(ctx, s.SlowPreviewer, s.Store.InOrganization(organization).FilesToRefresh)
}

func (s *Service) previewEach(
	ctx context.Context, previewer *preview.Previewer, listAfter func(context.Context, domain.ID) ([]*domain.File, error),
) error {
	var firstFailure error
	var after domain.ID
	for ctx.Err() == nil {
		waiting, err := listAfter(ctx, after)
		if err != nil {
			return errors.Join(firstFailure, fmt.Errorf("list files to preview: %w", err))
		}
		if len(waiting) == 0 {
			return firstFailure
		}

		for _, f := range waiting {
			after = f.ID
			err := s.makePreview(ctx, previewer, f)
			if err != nil && firstFailure == nil {
				firstFailure = fmt.Errorf("preview file %s: %w", f.ID, err)
			}
		}
	}
	return ctx.Err()
}

func (s *Service) makePreview(ctx context.Context, previewer *preview.Previewer, f *domain.File) error {
	key, contentType := previewSource(f)
	wantsText := s.ExtractsText && !f.IsPersonal && isVersionFile(f)
	result, err := readObject(ctx, s, f, key, func(content *Content) (preview.Result, error) {
		return previewer.Preview(ctx, content, content.Size(), contentType, wantsText)
	})
	if err != nil {
		return err
	}

	var thumbnailKey *string
	if result.Thumbnail != nil {
		key, err := s.putObject(ctx, f, bytes.NewReader(result.Thumbnail))
		if err != nil {
			return err
		}
		thumbnailKey = &key
	}

	isSaved := false
	err = s.withLockedFile(ctx, f, func(tx *store.Tx, d *domain.Document, current *domain.File) error {
		isSaved = false
		if !isPreviewWanted(current, f) {
			return nil
		}
		current.NeedsPreview = false
		current.IsPreviewCurrent = true
		if d.Status.IsErased() {
			return tx.Org.UpdateFile(ctx, current)
		}
		isSaved = true
		return s.savePreview(ctx, tx, current, result, thumbnailKey)
	})
	// A commit whose answer was lost may have happened, so that thumbnail is left to the sweep.
	if !isSaved && thumbnailKey != nil {
		s.tryRemoveObjects(ctx, f.OrganizationID, *thumbnailKey)
	}
	return err
}

// previewSource is the object whose pages are a file's: that of an Office file is its readable copy, once it has one.
func previewSource(f *domain.File) (key *string, contentType string) {
	if isOfficeFile(f) && f.ReadableCopyKey != nil {
		return f.ReadableCopyKey, domain.PDF
	}
	return f.ObjectKey, f.ContentType
}

// isPreviewWanted is false if another job came first, or the file was released or converted since it was read.
func isPreviewWanted(current, read *domain.File) bool {
	isWaiting := current.NeedsPreview || !current.IsPreviewCurrent
	hasSameSource := optional.Equal(current.ReadableCopyKey, read.ReadableCopyKey)
	return isWaiting && hasSameSource && current.State == domain.FileStored
}

// savePreview keeps what an earlier preview found and this one did not, and starts the work that follows.
func (s *Service) savePreview(
	ctx context.Context, tx *store.Tx, f *domain.File, result preview.Result, thumbnailKey *string,
) error {
	if err := s.saveText(ctx, tx, f, result); err != nil {
		return err
	}

	if f.ContentType == domain.PDF && result.PageCount > 0 {
		f.PageCount = &result.PageCount
	}
	if thumbnailKey != nil && f.ThumbnailKey != nil {
		if err := tx.Org.TrackLooseObject(ctx, *f.ThumbnailKey, f.DocumentID, tx.Now().Add(replacedLifetime)); err != nil {
			return fmt.Errorf("track loose object: %w", err)
		}
	}
	if thumbnailKey != nil {
		f.ThumbnailKey = thumbnailKey
	}
	if needsReadableCopy(f) && f.ReadableCopyKey == nil {
		// The newest file is converted first.
		f.ConvertAt = &f.CreatedAt
		f.ConversionAttempts = 0
		tx.AfterCommit(func() { s.enqueue(conversionJob, f.OrganizationID) })
	}
	return saveWithObject(ctx, tx, f, optional.OrZero(thumbnailKey))
}

func (s *Service) saveText(ctx context.Context, tx *store.Tx, f *domain.File, result preview.Result) error {
	if len(result.Passages) == 0 && len(result.ScannedPages) == 0 {
		return nil
	}
	if !result.IsComplete {
		// The text that is there may be more.
		isIndexed, err := tx.Org.IsTextIndexed(ctx, *f.DocumentID, f.ID)
		if err != nil {
			return fmt.Errorf("look for indexed text: %w", err)
		}
		if isIndexed {
			return nil
		}
	}

	text := store.IndexedText{DocumentID: *f.DocumentID, FileID: f.ID, Passages: result.Passages}
	if err := indexText(ctx, tx, text, result.ScannedPages); err != nil {
		return err
	}
	if err := tx.Org.DropOutdatedText(ctx, *f.DocumentID); err != nil {
		return fmt.Errorf("drop outdated search text: %w", err)
	}
	if len(result.ScannedPages) > 0 && s.CanReadScans() {
		tx.AfterCommit(func() { s.enqueue(scanJob, f.OrganizationID) })
	}
	return nil
}

// withLockedFile runs change under the lock of a file's document, on both as they are then.
func (s *Service) withLockedFile(
	ctx context.Context, f *domain.File, change func(*store.Tx, *domain.Document, *domain.File) error,
) error {
	return s.Store.WithServerTx(ctx, f.OrganizationID, func(tx *store.Tx) error {
		if f.TemplateID != nil {
			return changeSource(ctx, tx, f.ID, change)
		}
		d, err := tx.LockDocumentRow(ctx, *f.DocumentID)
		if err != nil {
			return fmt.Errorf("lock document: %w", err)
		}
		current, err := tx.Org.File(ctx, f.ID)
		if err != nil {
			return fmt.Errorf("read file: %w", err)
		}
		return change(tx, d, current)
	})
}

// readObject gives what read makes of one of a file's objects. It gives the zero T for bytes that are gone or altered,
// so that they are not tried for ever.
func readObject[T any](
	ctx context.Context, s *Service, f *domain.File, key *string, read func(*Content) (T, error),
) (T, error) {
	var nothing T
	content, err := s.openObject(ctx, f, key)
	if errors.Is(err, ErrAltered) {
		// The bytes only seem gone if this is the wrong store.
		return nothing, s.CheckStore(ctx)
	}
	if err != nil {
		return nothing, err
	}
	defer content.Close()

	result, err := read(content)
	if err != nil && ctx.Err() == nil && failsToDecrypt(content) {
		return nothing, nil
	}
	return result, err
}

// failsToDecrypt is false if that cannot be told, because the store does not answer.
func failsToDecrypt(content *Content) bool {
	_, err := io.Copy(io.Discard, io.NewSectionReader(content, 0, content.Size()))
	return err != nil && errors.Is(unavailableOrAltered(err), ErrAltered)
}

// isVersionFile tells the file of a version from evidence, a scan of a signature, an import, and a template's.
func isVersionFile(f *domain.File) bool {
	if f.UsedFor == nil || f.TemplateID != nil {
		return false
	}
	return !strings.HasPrefix(*f.UsedFor, UseAsEvidence) && !strings.HasPrefix(*f.UsedFor, UseAsScan)
}
