package documents

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Issue locks a draft and makes it current.
func (s *Service) Issue(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, repeatRequest bool,
) (*domain.Version, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		draft, err := s.Authorizer.LockVersion(ctx, tx, versionID, domain.ActionEdit)
		if err != nil {
			return nil, err
		}
		if err := draft.CheckDraft(); err != nil {
			return nil, err
		}

		if err := s.issueDraft(ctx, tx, draft, repeatRequest); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, versionID, domain.ActionView)
	})
}

// issueDraft makes a draft current, and supersedes what it replaces.
func (s *Service) issueDraft(ctx context.Context, tx *store.Tx, draft *domain.Version, repeatRequest bool) error {
	d := draft.Document
	now := tx.Now()
	if err := domain.CheckExpiry(d.Type, draft.ExpiresOn, tx.Actor.Today(now)); err != nil {
		return err
	}

	var previousRequest *domain.SigningRequest
	switch {
	case d.CurrentVersionID != nil:
		request, err := s.Signing.Supersede(ctx, tx, *d.CurrentVersionID)
		if err != nil {
			return fmt.Errorf("supersede current version: %w", err)
		}
		previousRequest = request
	case d.Type == domain.Visa:
		if err := s.supersedeVisas(ctx, tx, d); err != nil {
			return err
		}
	}

	if err := s.makeCurrent(ctx, tx, draft, now); err != nil {
		return err
	}

	if repeatRequest {
		if err := s.Signing.Repeat(ctx, tx, previousRequest, draft.ID); err != nil {
			return fmt.Errorf("repeat signing request: %w", err)
		}
	}
	return nil
}

// makeCurrent stores a draft as the issued and current version, with its event.
func (s *Service) makeCurrent(ctx context.Context, tx *store.Tx, draft *domain.Version, now time.Time) error {
	var noticeDueOn *domain.Date
	if draft.ExpiresOn != nil {
		// The next lifecycle run works out when the first reminder is due.
		noticeDueOn = new(tx.Actor.Today(now).AddDays(-1))
	}
	if err := tx.Org.IssueDraft(ctx, draft.ID, &now, noticeDueOn); err != nil {
		return fmt.Errorf("issue draft: %w", err)
	}

	d := draft.Document
	d.CurrentVersionID = &draft.ID
	d.UpdatedAt = now
	if err := tx.Org.UpdateDocument(ctx, d); err != nil {
		return fmt.Errorf("update document: %w", err)
	}
	if err := tx.Org.DropOutdatedText(ctx, d.ID); err != nil {
		return fmt.Errorf("drop outdated search text: %w", err)
	}

	data := domain.EventData{Checksum: draft.File.Checksum, ExpiresOn: draft.ExpiresOn}
	return s.recordVersionEvent(ctx, tx, domain.VersionIssued, draft, data)
}

// supersedeVisas points each older visa of the same subject and stay to this one, whether or not the actor can see it.
// One that was a draft until a newer one came is itself superseded.
func (s *Service) supersedeVisas(ctx context.Context, tx *store.Tx, visa *domain.Document) error {
	// Two visas that are issued together must see each other.
	if err := tx.Org.LockUser(ctx, *visa.SubjectID); err != nil {
		return fmt.Errorf("lock subject: %w", err)
	}
	oldestFirst, err := tx.Org.IssuedVisas(ctx, *visa.SubjectID, *visa.UnitID)
	if err != nil {
		return fmt.Errorf("list issued visas: %w", err)
	}

	for _, id := range oldestFirst {
		isNewer := id.Compare(visa.ID) > 0
		if isNewer {
			return s.markSuperseded(ctx, tx, visa, id)
		}

		older, err := tx.LockDocumentRow(ctx, id)
		if err != nil {
			return fmt.Errorf("lock older visa: %w", err)
		}
		if err := s.markSuperseded(ctx, tx, older, visa.ID); err != nil {
			return err
		}
	}
	return nil
}

// markSuperseded leaves the newer visa out of its event, which also reaches those who see only the older one.
func (s *Service) markSuperseded(ctx context.Context, tx *store.Tx, older *domain.Document, newerID domain.ID) error {
	if older.Status.IsErased() || older.SupersededBy != nil {
		return nil
	}
	older.SupersededBy = &newerID
	return s.saveDocument(ctx, tx, older, domain.DocumentSuperseded, domain.EventData{})
}
