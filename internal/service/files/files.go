// Package files takes uploads, encrypts them, hands out links to them, and removes their bytes.
//
// An object is noted in loose_objects before it is written and after it is let go, and that note is dropped only in the
// transaction that gives the object to a file, or once the object is gone. So no crash leaves bytes that nothing knows of.
package files

import (
	"context"
	"crypto/rand"
	"log/slog"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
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
	Previewer  *preview.Previewer
	Jobs       *jobs.Runner
	Logger     *slog.Logger
	// Redirects, if set, serves unencrypted files by presigned URL.
	Redirects *blob.S3
	// ExtractsText makes the text of GENERAL PDFs searchable.
	ExtractsText bool
}

// unusedLifetime is how long an upload that nothing uses is kept.
const unusedLifetime = 24 * time.Hour

// Schedule adds the background work.
func (s *Service) Schedule() {
	s.Jobs.Handle(previewJob, func(ctx context.Context, task jobs.Task) error { return s.MakePreviews(ctx, task.Organization) })
	s.Jobs.Every(time.Minute, "files.sweep", s.Sweep)
}

// Sweep removes old unused uploads and loose objects, and restarts previews that a crash interrupted.
func (s *Service) Sweep(ctx context.Context) error {
	return s.Store.ForEachOrganization(ctx, func(o *domain.Organization) error {
		q, now := s.Store.InOrganization(o.ID), s.Store.Clock.Now()
		if waiting, _ := q.FilesToPreview(ctx, domain.ID{}); len(waiting) > 0 {
			s.Jobs.Enqueue(jobs.Task{Name: previewJob, Organization: o.ID})
		}
		if err := q.SweepUploads(ctx, now.Add(-unusedLifetime)); err != nil {
			return err
		}
		for {
			keys, err := q.DueLooseObjects(ctx, now)
			if err != nil || len(keys) == 0 {
				return err
			}
			if err := s.remove(ctx, o.ID, keys...); err != nil {
				return err
			}
		}
	})
}

// newObject names an object, and notes it before anything is written there.
func (s *Service) newObject(ctx context.Context, organization domain.ID, documentID *domain.ID) (string, error) {
	key := organization.String() + "/" + strings.ToLower(rand.Text())
	return key, s.Store.InOrganization(organization).TrackLooseObject(ctx, key, documentID, s.Store.Clock.Now().Add(unusedLifetime))
}

// remove deletes objects, and then any note of them.
func (s *Service) remove(ctx context.Context, organization domain.ID, keys ...string) error {
	if err := s.CheckStore(ctx); err != nil {
		return err
	}
	for _, key := range keys {
		if err := s.Blobs.Delete(ctx, key); err != nil {
			return storeIsDown(err)
		}
		if err := s.Store.InOrganization(organization).UntrackLooseObject(ctx, key); err != nil {
			return err
		}
	}
	return nil
}

// removeSoon tries to remove loose objects now, even if the caller has left. What fails stays for the sweep.
func (s *Service) removeSoon(ctx context.Context, organization domain.ID, keys ...string) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 10*time.Second)
	defer cancel()
	if err := s.remove(ctx, organization, keys...); err != nil {
		s.Logger.Warn("an object that nothing refers to waits for the sweep", "error", err)
	}
}

func storeIsDown(cause error) error {
	return domain.Unavailable.Errorf("The file store did not answer, or is full. Try again in a moment.").Because(cause)
}
