package files

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// errNotWanted rolls back an import that its caller no longer wants.
var errNotWanted = errors.New("the file is no longer wanted")

// Import stores a file that the server fetched for a document. keep runs under the document's lock, and says whether
// the file is still wanted.
func (s *Service) Import(
	ctx context.Context, f *domain.File, d *domain.Document, body io.Reader, keep func(*store.Tx) (bool, error),
) error {
	f.OrganizationID = d.OrganizationID
	f.DocumentID = &d.ID
	f.IsEncrypted = true
	// It is the proof of signatures that have been given, so it counts against a cap and is never refused by one.
	limit := sizeLimit{maxFileSize: domain.MaxUnusedUploads, quotaLeft: domain.MaxUnusedUploads, storageLeft: noCap}
	if err := s.writeContent(ctx, f, newUploadReader(body, limit, "")); err != nil {
		return err
	}

	isKept := false
	err := s.Store.WithServerTx(ctx, d.OrganizationID, func(tx *store.Tx) error {
		if err := tx.Org.LockDocument(ctx, d.ID); err != nil {
			return fmt.Errorf("lock document: %w", err)
		}
		err := tx.Org.CreateUpload(ctx, store.CreateUploadParams{
			ID:          f.ID,
			Name:        f.Name,
			IsEncrypted: true,
			UploadedBy:  f.UploadedBy,
			CreatedAt:   tx.Now(),
		})
		if err != nil {
			return fmt.Errorf("create file: %w", err)
		}

		isKept, err = keep(tx)
		if err != nil {
			return err
		}
		if !isKept {
			return errNotWanted
		}

		if err := s.Attach(ctx, tx, f, d, f.ID); err != nil {
			return err
		}
		if err := tx.Org.UntrackLooseObject(ctx, *f.ObjectKey); err != nil {
			return fmt.Errorf("untrack loose object: %w", err)
		}
		return nil
	})
	// A commit whose answer was lost may have happened, so that object is left to the sweep.
	if !isKept {
		s.tryRemoveObjects(ctx, d.OrganizationID, *f.ObjectKey)
	}
	return err
}
