package documents

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Update is the argument of updateDocument.
type Update struct {
	ID                domain.ID
	Title             domain.Change[string]
	Description       domain.Change[string]
	RequiredRole      domain.Change[string]
	ExternalID        domain.Change[string]
	Category          domain.Change[domain.DocumentCategory]
	Tags              domain.Change[[]string]
	IsPublic          domain.Change[bool]
	IsArchived        domain.Change[bool]
	ExpectedUpdatedAt *time.Time
}

// Update changes a document's record.
func (s *Service) Update(ctx context.Context, v *domain.Viewer, in Update) (*domain.Document, error) {
	return s.changeDocument(ctx, v, in.ID, func(tx *store.Tx, d *domain.Document) error {
		if in.ExpectedUpdatedAt != nil && !in.ExpectedUpdatedAt.Equal(d.UpdatedAt) {
			return domain.Conflict.
				Errorf("The document has changed since you read it. Read it again.").
				At("expectedUpdatedAt")
		}

		before := *d
		if err := in.apply(d); err != nil {
			return err
		}
		isArchived := d.Status == domain.Archived
		if err := in.IsArchived.Require("isArchived", &isArchived); err != nil {
			return err
		}
		if err := cleanRecord(ctx, tx, d); err != nil {
			return err
		}

		changed := changedFields(&before, d)
		if slices.ContainsFunc(changed, isLabel) {
			if err := tx.Org.KeepLabels(ctx, tx.Now(), d.ID); err != nil {
				return fmt.Errorf("keep earlier labels: %w", err)
			}
		}
		if len(changed) > 0 {
			if err := tx.Org.IndexDocument(ctx, d); err != nil {
				return fmt.Errorf("index document: %w", err)
			}
			if err := s.saveDocument(ctx, tx, d, domain.DocumentUpdated, domain.EventData{Changed: changed}); err != nil {
				return err
			}
		}
		return s.setArchived(ctx, tx, d, isArchived)
	})
}

// apply sets the record's fields, and refuses null for those that need a value.
func (in Update) apply(d *domain.Document) error {
	in.Description.Apply(&d.Description)
	in.RequiredRole.Apply(&d.RequiredRole)
	in.ExternalID.Apply(&d.ExternalID)
	in.Tags.Reset(&d.Tags)

	return errors.Join(
		in.Title.Require("title", &d.Title),
		in.Category.Require("category", &d.Category),
		in.IsPublic.Require("isPublic", &d.IsPublic),
	)
}

// changedFields names the fields of the record that differ.
func changedFields(before, after *domain.Document) []string {
	isUnchanged := map[string]bool{
		"title":        after.Title == before.Title,
		"description":  optional.Equal(after.Description, before.Description),
		"category":     after.Category == before.Category,
		"tags":         slices.Equal(after.Tags, before.Tags),
		"isPublic":     after.IsPublic == before.IsPublic,
		"externalId":   optional.Equal(after.ExternalID, before.ExternalID),
		"requiredRole": optional.Equal(after.RequiredRole, before.RequiredRole),
	}
	return domain.FieldsThatDiffer(isUnchanged)
}

// isLabel says whether someone who signed an earlier version goes on seeing a field as it was then.
func isLabel(field string) bool {
	return field == "title" || field == "description" || field == "tags"
}

func (s *Service) setArchived(ctx context.Context, tx *store.Tx, d *domain.Document, isArchived bool) error {
	wasArchived := d.Status == domain.Archived
	if isArchived == wasArchived {
		return nil
	}
	if isArchived {
		d.Status = domain.Archived
		return s.saveDocument(ctx, tx, d, domain.DocumentArchived, domain.EventData{})
	}

	d.Status = domain.Active
	if err := s.saveDocument(ctx, tx, d, domain.DocumentUnarchived, domain.EventData{}); err != nil {
		return err
	}
	// An archived document gets no reminders, so the next lifecycle run must look at it again.
	if err := tx.Org.RenewNotice(ctx, tx.Actor.Today(tx.Now()), optional.OrZero(d.CurrentVersionID)); err != nil {
		return fmt.Errorf("reschedule reminder: %w", err)
	}
	return nil
}

// SetRegistered notes whether a personal document's subject has been registered with the authorities.
func (s *Service) SetRegistered(
	ctx context.Context, v *domain.Viewer, id domain.ID, isRegistered bool,
) (*domain.Document, error) {
	return s.changeDocument(ctx, v, id, func(tx *store.Tx, d *domain.Document) error {
		isCoordinator := d.Relationship.Relations&domain.IsCoordinator != 0
		if !v.IsAdministrator() && !isCoordinator {
			return domain.Forbidden.Errorf("Only administrators and the subject's coordinators note a registration.")
		}
		if !d.IsPersonal {
			return domain.Invalid("documentId", "Only the subject of a personal document can be registered.")
		}

		wasRegistered := d.RegisteredAt != nil
		if isRegistered == wasRegistered {
			return nil
		}
		if isRegistered {
			d.RegisteredAt = new(tx.Now())
		} else {
			d.RegisteredAt = nil
		}
		return s.saveDocument(ctx, tx, d, domain.DocumentRegistered, domain.EventData{IsRegistered: &isRegistered})
	})
}

// SetLegalHold stops erasing, or allows it again. The hold and erasing take the same lock, so exactly one of them wins.
func (s *Service) SetLegalHold(
	ctx context.Context, v *domain.Viewer, id domain.ID, isHeld bool, reason string,
) (*domain.Document, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	return s.changeDocument(ctx, v, id, func(tx *store.Tx, d *domain.Document) error {
		if !isHeld {
			return s.saveLegalHold(ctx, tx, d, nil, domain.LegalHoldReleased)
		}
		if err := domain.CheckText("reason", reason, domain.MaxDescription); err != nil {
			return err
		}
		return s.saveLegalHold(ctx, tx, d, &reason, domain.LegalHoldPlaced)
	})
}

// saveLegalHold stores a hold's reason, or nil for no hold, if that is a change. It leaves UpdatedAt as it is.
func (s *Service) saveLegalHold(
	ctx context.Context, tx *store.Tx, d *domain.Document, reason *string, eventType string,
) error {
	if optional.Equal(reason, d.LegalHoldReason) {
		return nil
	}

	d.LegalHoldReason = reason
	if err := tx.Org.UpdateDocument(ctx, d); err != nil {
		return fmt.Errorf("update document: %w", err)
	}
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Document: d})
}
