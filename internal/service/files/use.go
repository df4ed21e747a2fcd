package files

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/preview"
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
	UseAsProxy    = "appointProxy"
	UseAsLogo     = "updateOrganization"
	UseAsTemplate = "createTemplate"
	UseAsCopies   = "sendTemplate"
)

// UseKey names a mutation and what it acts on.
func UseKey(mutation string, targets ...domain.ID) string {
	key := mutation
	for _, id := range targets {
		key += " " + id.String()
	}
	return key
}

// Claim locks one of the actor's uploads for a use. If it has a ResultID, that use has happened, and its result is to
// be given again.
func (s *Service) Claim(ctx context.Context, tx *store.Tx, uploadID domain.ID, use string) (*domain.File, error) {
	f, err := tx.Org.LockUpload(ctx, uploadID, tx.Actor.UserID)
	if store.IsNoRows(err) {
		return nil, uploadNotFound()
	}
	if err != nil {
		return nil, fmt.Errorf("lock upload: %w", err)
	}

	if f.UsedFor != nil {
		if *f.UsedFor != use {
			return nil, domain.Conflict.Errorf("This upload has been used already. Upload the file again.").At("uploadId")
		}
		return f, nil
	}

	if f.State == domain.FileAwaited {
		return nil, domain.UploadFailed.
			Errorf("The upload's bytes have not arrived. PUT them to its URL first.").
			At("uploadId")
	}
	isExpired := f.CreatedAt.Add(unusedLifetime).Before(tx.Now())
	if isExpired {
		return nil, uploadNotFound()
	}

	f.UsedFor = &use
	return f, nil
}

func uploadNotFound() error {
	return domain.UploadFailed.
		Errorf("There is no such upload of yours, or it has expired. Upload the file again.").
		At("uploadId")
}

// Attach makes a claimed and checked upload a file of a document, which has been stored. It takes a result of Shared
// too.
func (s *Service) Attach(
	ctx context.Context, tx *store.Tx, f *domain.File, d *domain.Document, resultID domain.ID,
) error {
	if f.SourceID != nil {
		return attachShared(ctx, tx, f, d)
	}
	f.DocumentID = &d.ID
	f.IsPersonal = d.IsPersonal
	f.ResultID = &resultID
	s.requestPreview(tx, f)

	if err := tx.Org.UpdateFile(ctx, f); err != nil {
		return fmt.Errorf("attach file: %w", err)
	}
	return nil
}

func (s *Service) requestPreview(tx *store.Tx, f *domain.File) {
	f.NeedsPreview = preview.CanPreview(f.ContentType) || needsReadableCopy(f)
	f.IsPreviewCurrent = !f.NeedsPreview
	if f.NeedsPreview {
		tx.AfterCommit(func() { s.enqueue(previewJob, tx.OrganizationID) })
	}
}

// Peek reads an upload that is to be claimed later, since reading its bytes belongs outside a transaction.
func (s *Service) Peek(ctx context.Context, v *domain.Viewer, id domain.ID, use string) (*domain.File, error) {
	return store.WithTxResult(store.WithoutRecorder(ctx), s.Store, v, func(tx *store.Tx) (*domain.File, error) {
		return s.Claim(ctx, tx, id, use)
	})
}
