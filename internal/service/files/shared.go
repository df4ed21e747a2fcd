package files

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// A template's file is the source of its copies' files. It alone owns the objects, and has the previews made. A copy's
// row only points at them, so erasing that removes none.
//
// The source is released by whichever of its users goes last: the template, a batch that is still making copies, or a
// copy. Each of them first commits or writes its own going, and then looks under the source's lock, so one of them sees
// that it is the last. A new user only ever comes from one that holds its own lock meanwhile.

// AttachToTemplate makes a claimed and checked upload the file of a template.
func (s *Service) AttachToTemplate(ctx context.Context, tx *store.Tx, f *domain.File, templateID domain.ID) error {
	f.TemplateID = &templateID
	f.ResultID = &templateID
	s.requestPreview(tx, f)

	if err := tx.Org.UpdateFile(ctx, f); err != nil {
		return fmt.Errorf("attach file: %w", err)
	}
	if err := tx.Org.SetFileTemplate(ctx, templateID, f.ID); err != nil {
		return fmt.Errorf("give file to template: %w", err)
	}
	return nil
}

// Shared is a new file with the bytes of a template's, for Attach.
func Shared(tx *store.Tx, source *domain.File) *domain.File {
	f := *source
	f.CreatedAt = tx.Now()
	f.ID = domain.NewID(f.CreatedAt)
	f.SourceID = &source.ID
	f.TemplateID = nil
	return &f
}

func attachShared(ctx context.Context, tx *store.Tx, f *domain.File, d *domain.Document) error {
	err := tx.Org.ShareFile(ctx, store.ShareFileParams{
		ID:         f.ID,
		SourceID:   *f.SourceID,
		DocumentID: d.ID,
		IsPersonal: d.IsPersonal,
		UploadedBy: d.CreatedBy,
		CreatedAt:  f.CreatedAt,
	})
	if err != nil {
		return fmt.Errorf("share file: %w", err)
	}
	return nil
}

// ReleaseSource releases a template's file, unless something still uses it. The transaction has stopped one use.
func (s *Service) ReleaseSource(ctx context.Context, tx *store.Tx, sourceID domain.ID) error {
	source, isUnused, err := lockSource(ctx, tx, sourceID)
	if err != nil || !isUnused {
		return err
	}
	return s.Release(ctx, tx, source)
}

// releaseSourcesOf is ReleaseSource for the files of a document that is ERASING. The objects become that document's
// loose ones, so that it is not DELETED before they are gone.
func (s *Service) releaseSourcesOf(ctx context.Context, d *domain.Document, documentFiles []*domain.File) error {
	for _, f := range documentFiles {
		if f.SourceID == nil {
			continue
		}
		err := s.Store.WithServerTx(ctx, d.OrganizationID, func(tx *store.Tx) error {
			source, isUnused, err := lockSource(ctx, tx, *f.SourceID)
			if err != nil || !isUnused {
				return err
			}
			return s.releaseFor(ctx, tx, source, &d.ID)
		})
		if err != nil {
			return fmt.Errorf("release the template's file: %w", err)
		}
	}
	return nil
}

func lockSource(ctx context.Context, tx *store.Tx, id domain.ID) (source *domain.File, isUnused bool, err error) {
	source, err = tx.Org.LockFile(ctx, id)
	if err != nil {
		return nil, false, fmt.Errorf("lock file: %w", err)
	}
	isInUse, err := tx.Org.IsSourceInUse(ctx, id)
	if err != nil {
		return nil, false, fmt.Errorf("look for uses of a file: %w", err)
	}
	return source, source.State == domain.FileStored && !isInUse, nil
}

// changeSource is withLockedFile for a template's file. Its copies get what the change has found.
func changeSource(
	ctx context.Context, tx *store.Tx, id domain.ID, change func(*store.Tx, *domain.Document, *domain.File) error,
) error {
	source, err := tx.Org.LockFile(ctx, id)
	if err != nil {
		return fmt.Errorf("lock file: %w", err)
	}
	holder := &domain.Document{Status: domain.Active}
	if source.State != domain.FileStored {
		holder.Status = domain.Deleted
	}

	if err := change(tx, holder, source); err != nil {
		return err
	}
	if err := tx.Org.SyncSharedFiles(ctx, id); err != nil {
		return fmt.Errorf("update the copies' files: %w", err)
	}
	return nil
}
