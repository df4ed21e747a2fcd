// Package files takes uploads, encrypts them, hands out links to them, and removes their bytes.
//
// An object in the file store that no file refers to is called loose. It has a row in loose_objects from before it is
// written and from when it is released. That row is dropped only in the transaction that gives the object to a file,
// or once the object is gone. So no crash leaves bytes that nothing knows of.
package files

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/ocr"
	"github.com/countersign-io/countersign/internal/media/office"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Blobs      blob.Store
	Master     *keyring.Master
	Links      *Links
	Jobs       *jobs.Runner
	Logger     *slog.Logger
	// Redirects, if set, serves unencrypted files by presigned URL.
	Redirects *blob.S3
	// ExtractsText makes the text of GENERAL documents' files searchable.
	ExtractsText bool

	// Each of these has a process of its own. SlowPreviewer is for the work that nobody waits for.
	Previewer        *preview.Previewer
	SlowPreviewer    *preview.Previewer
	PictureConverter *preview.Previewer
	// Office and OCR are nil without the programs that they need.
	Office *office.Converter
	OCR    *ocr.Reader
}

// unusedLifetime is how long an upload that nothing uses is kept.
const unusedLifetime = 24 * time.Hour

// Schedule adds the background work.
func (s *Service) Schedule() {
	s.handleJobs()
	s.Jobs.Every(time.Minute, "files.sweep", s.Sweep)
}

// Sweep removes old unused uploads and loose objects, and starts the work on files that waits.
func (s *Service) Sweep(ctx context.Context) error {
	err := s.Store.ForEachOrganization(ctx, func(o *domain.Organization) error { return s.sweepOrganization(ctx, o.ID) })
	deletedErr := s.sweepDeletedObjects(ctx)
	return errors.Join(err, deletedErr)
}

func (s *Service) sweepOrganization(ctx context.Context, organization domain.ID) error {
	q := s.Store.InOrganization(organization)
	now := s.Store.Clock.Now()

	s.enqueueWaitingWork(ctx, organization)

	if err := q.SweepUploads(ctx, now.Add(-unusedLifetime)); err != nil {
		return fmt.Errorf("sweep unused uploads: %w", err)
	}

	if err := q.CompactStoredBytes(ctx); err != nil {
		return fmt.Errorf("fold the count of stored bytes: %w", err)
	}

	for {
		keys, err := q.DueLooseObjects(ctx, now)
		if err != nil {
			return fmt.Errorf("list loose objects: %w", err)
		}
		if len(keys) == 0 {
			return nil
		}
		if err := s.removeObjects(ctx, organization, keys...); err != nil {
			return err
		}
	}
}

func storeUnavailable(cause error) error {
	return domain.Unavailable.Errorf("The file store did not answer, or is full. Try again in a moment.").Because(cause)
}
