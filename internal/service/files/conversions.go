package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/office"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const (
	conversionJob = "files.convert"

	// An attempt that fails, or whose node does, is repeated after this, and then after twice as long each time.
	firstRetryDelay = 5 * time.Minute
	// maxConversionAttempts take about a day.
	maxConversionAttempts = 9
)

func isOfficeFile(f *domain.File) bool { return slices.Contains(office.ContentTypes, f.ContentType) }

func needsReadableCopy(f *domain.File) bool {
	return isOfficeFile(f) || slices.Contains(preview.PicturesToConvert, f.ContentType)
}

// MayHaveReadableCopy says whether the viewer for whom a file was read could be given one. It needs only the columns
// that come with a version.
func MayHaveReadableCopy(f *domain.File) bool { return isDownloadable(f) && needsReadableCopy(f) }

// IsReadableCopyPending takes a file whose row was read whole.
func (s *Service) IsReadableCopyPending(f *domain.File) bool {
	isWaiting := f.ConvertAt != nil || !f.IsPreviewCurrent
	return isWaiting && f.ReadableCopyKey == nil && slices.Contains(s.convertibleTypes(), f.ContentType)
}

// convertibleTypes leaves Office files waiting until there is something to convert them.
func (s *Service) convertibleTypes() []string {
	if s.Office == nil {
		return preview.PicturesToConvert
	}
	return slices.Concat(preview.PicturesToConvert, office.ContentTypes)
}

// MakeReadableCopies converts each file that is due, newest first. It goes on after a file has failed, and returns the
// first such failure.
func (s *Service) MakeReadableCopies(ctx context.Context, organization domain.ID) error {
	var firstFailure error
	for {
		f, err := s.nextToConvert(ctx, organization)
		if err != nil || f == nil {
			return errors.Join(firstFailure, err)
		}
		isClaimed, err := s.claimConversion(ctx, f)
		if err != nil {
			return errors.Join(firstFailure, err)
		}
		if !isClaimed {
			continue
		}

		err = s.makeReadableCopy(ctx, f)
		if err != nil && firstFailure == nil {
			firstFailure = fmt.Errorf("convert file %s: %w", f.ID, err)
		}
	}
}

// nextToConvert is nil if no file is due.
func (s *Service) nextToConvert(ctx context.Context, organization domain.ID) (*domain.File, error) {
	q := s.Store.InOrganization(organization)
	f, err := collect.First(q.FilesToConvert(ctx, s.Store.Clock.Now(), s.convertibleTypes()))
	if err != nil {
		return nil, fmt.Errorf("find a file to convert: %w", err)
	}
	return f, nil
}

// claimConversion sets the time of the next attempt, until which no other node takes the file.
func (s *Service) claimConversion(ctx context.Context, f *domain.File) (isClaimed bool, err error) {
	err = s.withLockedFile(ctx, f, func(tx *store.Tx, d *domain.Document, current *domain.File) error {
		isClaimed = false
		if current.ConvertAt == nil || current.ConvertAt.After(tx.Now()) {
			return nil
		}

		current.ConvertAt = nil
		if current.ConversionAttempts < maxConversionAttempts && !d.Status.IsErased() {
			current.ConvertAt = new(tx.Now().Add(firstRetryDelay << current.ConversionAttempts))
			current.ConversionAttempts++
			isClaimed = true
		}
		return tx.Org.UpdateFile(ctx, current)
	})
	if err != nil {
		return false, fmt.Errorf("claim a file to convert: %w", err)
	}
	return isClaimed, nil
}

func (s *Service) makeReadableCopy(ctx context.Context, f *domain.File) error {
	converted, err := readObject(ctx, s, f, f.ObjectKey, func(content *Content) ([]byte, error) {
		return s.convert(ctx, f, content)
	})
	if err != nil {
		return err
	}

	var key *string
	if converted != nil {
		written, err := s.putObject(ctx, f, bytes.NewReader(converted))
		if err != nil {
			return err
		}
		key = &written
	}

	isSaved := false
	err = s.withLockedFile(ctx, f, func(tx *store.Tx, d *domain.Document, current *domain.File) error {
		isSaved = current.ConvertAt != nil && !d.Status.IsErased()
		if !isSaved {
			return nil
		}
		if err := tx.Org.SetReadableCopySize(ctx, int64(len(converted)), f.ID); err != nil {
			return fmt.Errorf("count readable copy: %w", err)
		}
		return s.saveReadableCopy(ctx, tx, current, key)
	})
	// A commit whose answer was lost may have happened, so that copy is left to the sweep.
	if !isSaved && key != nil {
		s.tryRemoveObjects(ctx, f.OrganizationID, *key)
	}
	return err
}

// convert gives nil for a file that can have no copy.
func (s *Service) convert(ctx context.Context, f *domain.File, content *Content) ([]byte, error) {
	if !isOfficeFile(f) {
		return s.PictureConverter.PicturePDF(ctx, content, f.Size, f.ContentType)
	}
	converted, err := s.Office.Convert(ctx, content, f.Size, f.ContentType)
	if errors.Is(err, office.ErrUnconvertible) {
		s.Logger.InfoContext(ctx, "a file has no readable copy", "type", f.ContentType, "size", f.Size)
		return nil, nil
	}
	return converted, err
}

// saveReadableCopy takes a nil key for a file that can have none.
func (s *Service) saveReadableCopy(ctx context.Context, tx *store.Tx, f *domain.File, key *string) error {
	f.ReadableCopyKey = key
	f.ConvertAt = nil
	if key != nil && isOfficeFile(f) {
		// Its thumbnail and the text of its pages come from the copy.
		f.NeedsPreview = true
		f.IsPreviewCurrent = false
		tx.AfterCommit(func() { s.enqueue(previewJob, f.OrganizationID) })
	}
	return saveWithObject(ctx, tx, f, optional.OrZero(key))
}
