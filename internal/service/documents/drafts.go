package documents

import (
	"context"
	"errors"
	"fmt"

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

		var upload *domain.File
		if in.UploadID != nil {
			upload, err = s.claimForDraft(ctx, tx, version, *in.UploadID, files.UseAsDraft)
			if err != nil {
				return nil, err
			}
			if isAlreadyUsed(upload) {
				return version, nil
			}
		}
		if err := version.CheckDraft(); err != nil {
			return nil, err
		}

		if err := s.applyDraftUpdate(ctx, tx, version, upload, in); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, version.ID, domain.ActionView)
	})
}

// applyDraftUpdate checks and stores the changes to a locked draft. upload is nil if the file stays.
func (s *Service) applyDraftUpdate(
	ctx context.Context, tx *store.Tx, version *domain.Version, upload *domain.File, in DraftUpdate,
) error {
	d := version.Document
	draft, err := tx.Org.VersionRow(ctx, version.ID)
	if err != nil {
		return fmt.Errorf("read draft: %w", err)
	}
	in.ChangeSummary.Apply(&draft.ChangeSummary)
	if err := reviseDraft(tx, d, draft, in.Metadata, in.ExpiresOn); err != nil {
		return err
	}

	if upload != nil {
		// Both checks run, because the second also discards an upload that the organization takes nowhere.
		if err := errors.Join(d.CheckNoLegalHold(), s.checkFileLimits(ctx, tx, d, upload)); err != nil {
			return err
		}
		if err := s.Files.Attach(ctx, tx, upload, d, draft.ID); err != nil {
			return err
		}
		draft.FileID = upload.ID
	}

	err = tx.Org.UpdateDraft(ctx, draft.ID, draft.FileID, draft.ChangeSummary, draft.Metadata, draft.ExpiresOn)
	if err != nil {
		return fmt.Errorf("update draft: %w", err)
	}
	if err := s.Files.ReleaseUnused(ctx, tx, d.ID); err != nil {
		return err
	}

	isUnchanged := map[string]bool{
		"file":          upload == nil,
		"changeSummary": !in.ChangeSummary.IsSet,
		"metadata":      !in.Metadata.IsSet,
		"expiresOn":     !in.ExpiresOn.IsSet,
	}
	data := domain.EventData{Changed: domain.FieldsThatDiffer(isUnchanged)}
	return s.recordVersionEvent(ctx, tx, domain.VersionUpdated, version, data)
}

// claimForDraft claims an upload for a version. That is LOCKED on an issued version, whatever is wrong with the upload,
// unless the upload has been used for just this already.
func (s *Service) claimForDraft(
	ctx context.Context, tx *store.Tx, version *domain.Version, uploadID domain.ID, use string,
) (*domain.File, error) {
	upload, claimErr := s.Files.Claim(ctx, tx, uploadID, files.UseKey(use, version.ID))
	if claimErr == nil && isAlreadyUsed(upload) {
		return upload, nil
	}

	if err := version.CheckDraft(); err != nil {
		return nil, err
	}
	if claimErr != nil {
		return nil, claimErr
	}
	return upload, nil
}

// reviseDraft applies changes to a draft in memory, and checks it.
func reviseDraft(
	tx *store.Tx, d *domain.Document, draft *domain.Version,
	metadata domain.Change[domain.JSON], expiresOn domain.Change[domain.Date],
) error {
	metadata.Reset(&draft.Metadata)
	expiresOn.Apply(&draft.ExpiresOn)

	summaryErr := domain.CheckLength("changeSummary", draft.ChangeSummary, domain.MaxDescription)
	if !expiresOn.IsSet {
		// A date that the draft already had is checked when it is issued.
		return summaryErr
	}
	return errors.Join(summaryErr, domain.CheckExpiry(d.Type, draft.ExpiresOn, tx.Actor.Today(tx.Now())))
}

// insertDraft makes a version that has its number and its file the document's draft.
func insertDraft(ctx context.Context, tx *store.Tx, d *domain.Document, draft *domain.Version) error {
	draft.CreatedAt = tx.Now()
	draft.ID = domain.NewID(draft.CreatedAt)
	draft.Document = d
	draft.DocumentID = d.ID
	draft.IsPersonal = d.IsPersonal
	draft.FileID = draft.File.ID
	draft.UploadedBy = tx.Actor.UserID

	if err := tx.Org.CreateDraft(ctx, draft); err != nil {
		return fmt.Errorf("create draft: %w", err)
	}
	return nil
}

// DiscardDraft deletes a draft with its evidence, and frees its number.
func (s *Service) DiscardDraft(ctx context.Context, v *domain.Viewer, versionID domain.ID) error {
	return s.Store.WithTx(ctx, v, func(tx *store.Tx) error {
		draft, err := s.Authorizer.LockVersion(ctx, tx, versionID, domain.ActionEdit)
		if err != nil {
			return err
		}
		if err := draft.CheckDraft(); err != nil {
			return err
		}
		if err := draft.Document.CheckNoLegalHold(); err != nil {
			return err
		}
		if draft.Number == 1 {
			return domain.Conflict.Errorf("A document's only version cannot be discarded. Delete the document instead.")
		}

		if err := tx.Org.DeleteAttachments(ctx, versionID); err != nil {
			return fmt.Errorf("delete attachments: %w", err)
		}
		if err := tx.Org.DeleteDraft(ctx, versionID); err != nil {
			return fmt.Errorf("delete draft: %w", err)
		}
		if err := s.Files.ReleaseUnused(ctx, tx, draft.DocumentID); err != nil {
			return err
		}
		return s.recordVersionEvent(ctx, tx, domain.VersionDiscarded, draft, domain.EventData{})
	})
}
