package documents

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// DraftUpdate is the argument of updateDraft.
type DraftUpdate struct {
	VersionID     domain.ID
	UploadID      *domain.ID
	ChangeSummary domain.Change[string]
	Metadata      domain.Change[domain.JSON]
	ExpiresOn     domain.Change[domain.Date]
}

// UpdateDraft changes a draft.
func (s *Service) UpdateDraft(ctx context.Context, v *domain.Viewer, in DraftUpdate) (*domain.Version, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		version, err := s.Authorizer.LockVersion(ctx, tx, in.VersionID, domain.ActionEdit)
		if err != nil {
			return nil, err
		}
		upload, err := s.claimForDraft(ctx, tx, version, in.UploadID, files.UseAsDraft)
		if err != nil || upload != nil && upload.ResultID != nil {
			return version, err
		}
		draft, err := tx.Org.VersionRow(ctx, version.ID)
		if err != nil {
			return nil, err
		}
		d := version.Document
		in.ChangeSummary.Apply(&draft.ChangeSummary)
		if err := revise(tx, d, draft, in.Metadata, in.ExpiresOn); err != nil {
			return nil, err
		}
		if upload != nil {
			if err := errors.Join(d.CheckNoLegalHold(), s.admit(ctx, tx, d, upload)); err != nil {
				return nil, err
			}
			draft.FileID, err = upload.ID, s.Files.Attach(ctx, tx, upload, d, draft.ID)
		}
		changed := domain.Changed(map[string]bool{
			"file": upload == nil, "changeSummary": !in.ChangeSummary.IsSet, "metadata": !in.Metadata.IsSet, "expiresOn": !in.ExpiresOn.IsSet,
		})
		err = errors.Join(err, tx.Org.UpdateDraft(ctx, draft.ID, draft.FileID, draft.ChangeSummary, draft.Metadata, draft.ExpiresOn),
			s.Files.ReleaseUnused(ctx, tx, d.ID), s.recordVersion(ctx, tx, domain.VersionUpdated, version, domain.EventData{Changed: changed}))
		if err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, version.ID, domain.ActionView)
	})
}

// claimForDraft is LOCKED on an issued version, unless the upload has been used for just this already.
func (s *Service) claimForDraft(ctx context.Context, tx *store.Tx, version *domain.Version, uploadID *domain.ID, use string) (upload *domain.File, err error) {
	if uploadID != nil {
		if upload, err = s.Files.Claim(ctx, tx, *uploadID, files.UseKey(use, version.ID)); err == nil && upload.ResultID != nil {
			return upload, nil
		}
	}
	return upload, errors.Join(version.CheckDraft(), err)
}

// DiscardDraft deletes a draft with its evidence, and frees its number.
func (s *Service) DiscardDraft(ctx context.Context, v *domain.Viewer, versionID domain.ID) error {
	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		draft, err := s.Authorizer.LockVersion(ctx, tx, versionID, domain.ActionEdit)
		if err != nil {
			return err
		}
		if err := errors.Join(draft.CheckDraft(), draft.Document.CheckNoLegalHold()); err != nil {
			return err
		}
		if draft.Number == 1 {
			return domain.Conflict.Errorf("A document's only version cannot be discarded. Delete the document instead.")
		}
		return errors.Join(tx.Org.DeleteAttachments(ctx, versionID), tx.Org.DeleteDraft(ctx, versionID),
			s.Files.ReleaseUnused(ctx, tx, draft.DocumentID), s.recordVersion(ctx, tx, domain.VersionDiscarded, draft, domain.EventData{}))
	})
}

// Issue locks a draft and makes it current.
func (s *Service) Issue(ctx context.Context, v *domain.Viewer, versionID domain.ID, repeatRequest bool) (*domain.Version, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		draft, err := s.Authorizer.LockVersion(ctx, tx, versionID, domain.ActionEdit)
		if err != nil {
			return nil, err
		}
		if err := draft.CheckDraft(); err != nil {
			return nil, err
		}
		if err := s.issue(ctx, tx, draft, repeatRequest); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, versionID, domain.ActionView)
	})
}
