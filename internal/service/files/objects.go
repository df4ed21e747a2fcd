package files

import (
	"context"
	"crypto/rand"
	"fmt"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// removeTimeout bounds an attempt to remove loose objects at once.
const removeTimeout = 10 * time.Second

// reserveObjectKey names a new object, and tracks it as loose before anything is written there.
func (s *Service) reserveObjectKey(ctx context.Context, organization domain.ID, documentID *domain.ID) (string, error) {
	key := organization.String() + "/" + strings.ToLower(rand.Text())
	removeAt := s.Store.Clock.Now().Add(unusedLifetime)
	if err := s.Store.InOrganization(organization).TrackLooseObject(ctx, key, documentID, removeAt); err != nil {
		return "", fmt.Errorf("track loose object: %w", err)
	}
	return key, nil
}

// Release lets go of a file that nothing refers to. Its bytes are removed after the commit.
func (s *Service) Release(ctx context.Context, tx *store.Tx, f *domain.File) error {
	return s.releaseFor(ctx, tx, f, f.DocumentID)
}

// releaseFor names the document, if any, whose erasing must wait for the bytes to go.
func (s *Service) releaseFor(ctx context.Context, tx *store.Tx, f *domain.File, documentID *domain.ID) error {
	keys := objectKeys(f)
	for _, key := range keys {
		if err := tx.Org.TrackLooseObject(ctx, key, documentID, tx.Now()); err != nil {
			return fmt.Errorf("track loose object: %w", err)
		}
	}
	tx.AfterCommit(func() { s.tryRemoveObjects(ctx, tx.OrganizationID, keys...) })

	f.State = domain.FileRemoved
	f.ObjectKey = nil
	f.ThumbnailKey = nil
	f.ReadableCopyKey = nil
	f.WrappedKey = nil
	f.NeedsPreview = false
	if err := tx.Org.UpdateFile(ctx, f); err != nil {
		return fmt.Errorf("release file: %w", err)
	}
	return nil
}

// ReleaseUnused releases the files that a document's drafts no longer refer to.
func (s *Service) ReleaseUnused(ctx context.Context, tx *store.Tx, documentID domain.ID) error {
	unused, err := tx.Org.DraftFiles(ctx, documentID)
	if err != nil {
		return fmt.Errorf("list unused files: %w", err)
	}
	for _, f := range unused {
		if err := s.Release(ctx, tx, f); err != nil {
			return err
		}
	}

	if err := tx.Org.DropOutdatedText(ctx, documentID); err != nil {
		return fmt.Errorf("drop outdated search text: %w", err)
	}
	return nil
}

// Erase removes from the store every object of a document that is ERASING.
func (s *Service) Erase(ctx context.Context, d *domain.Document) error {
	q := s.Store.InOrganization(d.OrganizationID)
	documentFiles, err := q.DocumentFiles(ctx, d.ID)
	if err != nil {
		return fmt.Errorf("list the document's files: %w", err)
	}
	if err := s.releaseSourcesOf(ctx, d, documentFiles); err != nil {
		return err
	}
	keys, err := q.LooseObjectsOf(ctx, d.ID)
	if err != nil {
		return fmt.Errorf("list the document's loose objects: %w", err)
	}

	for _, f := range documentFiles {
		keys = append(keys, objectKeys(f)...)
	}
	return s.removeObjects(ctx, d.OrganizationID, keys...)
}

// objectKeys are those that a file owns.
func objectKeys(f *domain.File) []string {
	if f.SourceID != nil {
		return nil
	}
	var keys []string
	for _, key := range []*string{f.ObjectKey, f.ThumbnailKey, f.ReadableCopyKey} {
		if key != nil {
			keys = append(keys, *key)
		}
	}
	return keys
}

// removeObjects deletes each object, and only then its row in loose_objects.
func (s *Service) removeObjects(ctx context.Context, organization domain.ID, keys ...string) error {
	if err := s.CheckStore(ctx); err != nil {
		return err
	}

	for _, key := range keys {
		if err := s.Blobs.Delete(ctx, key); err != nil {
			return storeUnavailable(err)
		}
		if err := s.Store.InOrganization(organization).UntrackLooseObject(ctx, key); err != nil {
			return fmt.Errorf("untrack loose object: %w", err)
		}
	}
	return nil
}

// tryRemoveObjects tries to remove loose objects now, even if ctx has ended. What fails stays for the sweep.
func (s *Service) tryRemoveObjects(ctx context.Context, organization domain.ID, keys ...string) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), removeTimeout)
	defer cancel()

	if err := s.removeObjects(ctx, organization, keys...); err != nil {
		s.Logger.Warn("an object that nothing refers to waits for the sweep", "error", err)
	}
}

// saveWithObject stores the row of a file that has gained an object, which is then no longer loose.
func saveWithObject(ctx context.Context, tx *store.Tx, f *domain.File, objectKey string) error {
	if err := tx.Org.UpdateFile(ctx, f); err != nil {
		return fmt.Errorf("update file: %w", err)
	}
	if err := tx.Org.UntrackLooseObject(ctx, objectKey); err != nil {
		return fmt.Errorf("untrack loose object: %w", err)
	}
	return nil
}
