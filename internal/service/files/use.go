package files

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/store"
)

// The mutations that use an upload. The values are stored, and store/queries/files.sql knows that of a scan.
const (
	UseAsDocument = "createDocument"
	UseAsVersion  = "createVersion"
	UseAsDraft    = "updateDraft"
	UseAsEvidence = "addAttachment"
	UseAsScan     = "recordPaperSignature"
	UseAsRoster   = "importRoster"
)

// UseKey names a mutation and what it acts on.
func UseKey(mutation string, targets ...domain.ID) string {
	for _, id := range targets {
		mutation += " " + id.String()
	}
	return mutation
}

// Claim locks one of the actor's uploads for a use. If it has a ResultID, that use has happened, and its result is to be given again.
func (s *Service) Claim(ctx context.Context, tx *store.Tx, uploadID domain.ID, use string) (*domain.File, error) {
	f, err := tx.Org.LockUpload(ctx, uploadID, tx.Actor.UserID)
	if err != nil {
		return nil, store.IfNoRows(err, noUpload())
	}
	switch {
	case f.UsedFor != nil && *f.UsedFor != use:
		return nil, domain.Conflict.Errorf("This upload has been used already. Upload the file again.").At("uploadId")
	case f.UsedFor != nil:
		return f, nil
	case f.State == domain.FileAwaited:
		return nil, domain.UploadFailed.Errorf("The upload's bytes have not arrived. PUT them to its URL first.").At("uploadId")
	case f.CreatedAt.Add(unusedLifetime).Before(tx.Now()):
		return nil, noUpload()
	}
	f.UsedFor = &use
	return f, nil
}

func noUpload() error {
	return domain.UploadFailed.Errorf("There is no such upload of yours, or it has expired. Upload the file again.").At("uploadId")
}

// CheckLimits checks a claimed upload against limits. One whose type the organization takes nowhere is removed at once.
func (s *Service) CheckLimits(ctx context.Context, tx *store.Tx, f *domain.File, limits domain.FileLimits, isPersonal bool) error {
	if refusal := limits.Check(f); refusal != nil {
		all, err := allLimits(ctx, tx.Org)
		if err == nil && !slices.Contains(all.ContentTypes, f.ContentType) {
			tx.AfterRollback(func() { s.discard(ctx, tx.Actor, f.ID) })
		}
		return refusal
	}
	if f.State != domain.FileStored {
		return noUpload()
	}
	if isPersonal && !f.IsEncrypted {
		return domain.Invalid("uploadId", "A personal document takes only encrypted files. Upload it again with `encrypt: true`.")
	}
	return nil
}

func (s *Service) discard(ctx context.Context, v *domain.Viewer, uploadID domain.ID) {
	err := s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		f, err := tx.Org.LockUpload(ctx, uploadID, v.UserID)
		if err != nil || f.UsedFor != nil {
			return err
		}
		return s.Release(ctx, tx, f)
	})
	if err != nil {
		s.Logger.Warn("a refused upload waits for the sweep", "error", err)
	}
}

// Attach makes an admitted upload a file of a document, which has been stored.
func (s *Service) Attach(ctx context.Context, tx *store.Tx, f *domain.File, d *domain.Document, resultID domain.ID) error {
	f.DocumentID, f.IsPersonal, f.ResultID, f.NeedsPreview = &d.ID, d.IsPersonal, &resultID, preview.CanPreview(f.ContentType)
	if f.NeedsPreview {
		tx.AfterCommit(func() { s.Jobs.Enqueue(jobs.Task{Name: previewJob, Organization: tx.OrganizationID}) })
	}
	return tx.Org.UpdateFile(ctx, f)
}

// Release lets go of a file that nothing refers to. Its bytes are removed after the commit.
func (s *Service) Release(ctx context.Context, tx *store.Tx, f *domain.File) error {
	keys := objectKeys(f)
	for _, key := range keys {
		if err := tx.Org.TrackLooseObject(ctx, key, f.DocumentID, tx.Now()); err != nil {
			return err
		}
	}
	tx.AfterCommit(func() { s.removeSoon(ctx, tx.OrganizationID, keys...) })
	f.State, f.ObjectKey, f.ThumbnailKey, f.WrappedKey, f.NeedsPreview = domain.FileRemoved, nil, nil, nil, false
	return tx.Org.UpdateFile(ctx, f)
}

// ReleaseUnused releases the files that a document's drafts no longer refer to.
func (s *Service) ReleaseUnused(ctx context.Context, tx *store.Tx, documentID domain.ID) error {
	unused, err := tx.Org.DraftFiles(ctx, documentID)
	for _, f := range unused {
		err = errors.Join(err, s.Release(ctx, tx, f))
	}
	return errors.Join(err, tx.Org.DropOutdatedText(ctx, documentID))
}

// Erase removes from the store every object of a document that is ERASING.
func (s *Service) Erase(ctx context.Context, d *domain.Document) error {
	q := s.Store.InOrganization(d.OrganizationID)
	keys, err := q.LooseObjectsOf(ctx, d.ID)
	if err != nil {
		return err
	}
	all, err := q.DocumentFiles(ctx, d.ID)
	if err != nil {
		return err
	}
	for _, f := range all {
		keys = append(keys, objectKeys(f)...)
	}
	return s.remove(ctx, d.OrganizationID, keys...)
}

func objectKeys(f *domain.File) (keys []string) {
	for _, key := range []*string{f.ObjectKey, f.ThumbnailKey} {
		if key != nil {
			keys = append(keys, *key)
		}
	}
	return keys
}

// Import stores a file that the server fetched for a document. keep runs under the document's lock, and says whether it is still wanted.
func (s *Service) Import(ctx context.Context, f *domain.File, d *domain.Document, body io.Reader, keep func(*store.Tx) (bool, error)) error {
	f.OrganizationID, f.DocumentID, f.IsEncrypted = d.OrganizationID, &d.ID, true
	if err := s.write(ctx, f, newInspector(body, room{domain.MaxUnusedUploads, domain.MaxUnusedUploads}, "")); err != nil {
		return err
	}
	isKept := false
	err := s.Store.WithServerTx(ctx, d.OrganizationID, func(tx *store.Tx) (err error) {
		row := store.CreateUploadParams{ID: f.ID, Name: f.Name, IsEncrypted: true, UploadedBy: f.UploadedBy, CreatedAt: tx.Now()}
		if err := errors.Join(tx.Org.LockDocument(ctx, d.ID), tx.Org.CreateUpload(ctx, row)); err != nil {
			return err
		}
		if isKept, err = keep(tx); err != nil || !isKept {
			return errors.Join(err, errNotWanted)
		}
		return errors.Join(s.Attach(ctx, tx, f, d, f.ID), tx.Org.UntrackLooseObject(ctx, *f.ObjectKey))
	})
	if !isKept {
		s.removeSoon(ctx, d.OrganizationID, *f.ObjectKey)
	}
	return err
}

var errNotWanted = errors.New("the file is no longer wanted")
