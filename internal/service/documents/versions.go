package documents

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// NewVersion is the argument of createVersion. What is not set is taken from the current version.
type NewVersion struct {
	DocumentID           domain.ID
	UploadID             *domain.ID
	ExpectedVersionID    *domain.ID
	ChangeSummary        *string
	Metadata             domain.Change[domain.JSON]
	ExpiresOn            domain.Change[domain.Date]
	CarryForwardEvidence bool
	Issue                bool
	RepeatSigningRequest bool
}

// CreateVersion adds a version after the current one.
func (s *Service) CreateVersion(ctx context.Context, v *domain.Viewer, in NewVersion) (*domain.Version, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		d, err := s.Authorizer.LockDocument(ctx, tx, in.DocumentID, domain.ActionEdit)
		if err != nil {
			return nil, err
		}

		var upload *domain.File
		if in.UploadID != nil {
			upload, err = s.Files.Claim(ctx, tx, *in.UploadID, files.UseKey(files.UseAsVersion, d.ID))
			if err != nil {
				return nil, err
			}
			if isAlreadyUsed(upload) {
				return s.Authorizer.Version(ctx, tx, *upload.ResultID, domain.ActionView)
			}
		}

		next, err := nextVersion(ctx, tx, d, in)
		if err != nil {
			return nil, err
		}
		if err := s.insertVersion(ctx, tx, d, next, upload, in); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, next.ID, domain.ActionView)
	})
}

// nextVersion builds the version after the current one, and does not store it.
func nextVersion(ctx context.Context, tx *store.Tx, d *domain.Document, in NewVersion) (*domain.Version, error) {
	draft, err := store.NilIfNoRows(tx.Org.DraftRow(ctx, d.ID))
	if err != nil {
		return nil, fmt.Errorf("read draft: %w", err)
	}
	if draft != nil {
		return nil, domain.Conflict.Errorf("The document has a draft. Issue or discard it first.")
	}
	if in.ExpectedVersionID != nil && !in.ExpectedVersionID.Is(d.CurrentVersionID) {
		return nil, domain.Conflict.
			Errorf("Another version has been issued since you read the document. Read it again.").
			At("expectedVersionId")
	}

	current, err := tx.Org.VersionRow(ctx, *d.CurrentVersionID)
	if err != nil {
		return nil, fmt.Errorf("read current version: %w", err)
	}
	next := &domain.Version{
		Number:            current.Number + 1,
		PreviousVersionID: &current.ID,
		File:              d.CurrentVersion.File,
		ChangeSummary:     in.ChangeSummary,
		Metadata:          current.Metadata,
		ExpiresOn:         current.ExpiresOn,
	}
	if err := reviseDraft(tx, d, next, in.Metadata, in.ExpiresOn); err != nil {
		return nil, err
	}
	return next, nil
}

// insertVersion stores the next version as a draft, and issues it if that is asked. upload is nil if the file stays.
func (s *Service) insertVersion(
	ctx context.Context, tx *store.Tx, d *domain.Document, next *domain.Version, upload *domain.File, in NewVersion,
) error {
	if upload != nil {
		if err := s.checkFileLimits(ctx, tx, d, upload); err != nil {
			return err
		}
		next.File = upload
	}

	if err := insertDraft(ctx, tx, d, next); err != nil {
		return err
	}
	if upload != nil {
		if err := s.Files.Attach(ctx, tx, upload, d, next.ID); err != nil {
			return err
		}
	}
	if in.CarryForwardEvidence {
		if err := carryEvidenceForward(ctx, tx, next); err != nil {
			return err
		}
	}

	if in.Issue {
		return s.issueDraft(ctx, tx, next, in.RepeatSigningRequest)
	}
	return s.recordVersionEvent(ctx, tx, domain.VersionDrafted, next, domain.EventData{})
}

// checkFileLimits checks an upload against the limits of the document's type.
func (s *Service) checkFileLimits(ctx context.Context, tx *store.Tx, d *domain.Document, upload *domain.File) error {
	rules, err := tx.Org.Rules(ctx, d.Type)
	if err != nil {
		return fmt.Errorf("read document type rules: %w", err)
	}
	return s.Files.CheckLimits(ctx, tx, upload, rules.FileLimits, d.IsPersonal)
}

func (s *Service) recordVersionEvent(
	ctx context.Context, tx *store.Tx, eventType string, version *domain.Version, data domain.EventData,
) error {
	data.Number = version.Number
	return s.Log.Record(ctx, tx, eventlog.Entry{
		Type:      eventType,
		Document:  version.Document,
		VersionID: &version.ID,
		Data:      data,
	})
}
