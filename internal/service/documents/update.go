package documents

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Update is the argument of updateDocument.
type Update struct {
	ID                               domain.ID
	Title, Description, RequiredRole domain.Change[string]
	Category                         domain.Change[domain.DocumentCategory]
	Tags                             domain.Change[[]string]
	IsPublic, IsArchived             domain.Change[bool]
	ExpectedUpdatedAt                *time.Time
}

// Update changes a document's record.
func (s *Service) Update(ctx context.Context, v *domain.Viewer, in Update) (*domain.Document, error) {
	return s.manage(ctx, v, in.ID, func(tx *store.Tx, d *domain.Document) error {
		if in.ExpectedUpdatedAt != nil && !in.ExpectedUpdatedAt.Equal(d.UpdatedAt) {
			return domain.Conflict.Errorf("The document has changed since you read it. Read it again.").At("expectedUpdatedAt")
		}
		before, isArchived := *d, d.Status == domain.Archived
		in.Description.Apply(&d.Description)
		in.RequiredRole.Apply(&d.RequiredRole)
		in.Tags.Reset(&d.Tags)
		err := errors.Join(in.Title.Require("title", &d.Title), in.Category.Require("category", &d.Category),
			in.IsPublic.Require("isPublic", &d.IsPublic), in.IsArchived.Require("isArchived", &isArchived), cleanRecord(ctx, tx, d))
		if err != nil {
			return err
		}
		changed := domain.Changed(map[string]bool{
			"title": d.Title == before.Title, "description": optional.Equal(d.Description, before.Description),
			"category": d.Category == before.Category, "tags": slices.Equal(d.Tags, before.Tags),
			"isPublic": d.IsPublic == before.IsPublic, "requiredRole": optional.Equal(d.RequiredRole, before.RequiredRole),
		})
		if len(changed) > 0 {
			err = errors.Join(tx.Org.IndexDocument(ctx, d), s.save(ctx, tx, d, domain.DocumentUpdated, domain.EventData{Changed: changed}))
		}
		return errors.Join(err, s.setArchived(ctx, tx, d, isArchived))
	})
}

func (s *Service) setArchived(ctx context.Context, tx *store.Tx, d *domain.Document, isArchived bool) error {
	switch {
	case isArchived == (d.Status == domain.Archived):
		return nil
	case isArchived:
		d.Status = domain.Archived
		return s.save(ctx, tx, d, domain.DocumentArchived, domain.EventData{})
	default:
		d.Status = domain.Active
		return errors.Join(s.save(ctx, tx, d, domain.DocumentUnarchived, domain.EventData{}),
			tx.Org.RenewNotice(ctx, tx.Actor.Today(tx.Now()), optional.OrZero(d.CurrentVersionID)))
	}
}

// SetRegistered notes whether a personal document's subject has been registered with the authorities.
func (s *Service) SetRegistered(ctx context.Context, v *domain.Viewer, id domain.ID, isRegistered bool) (*domain.Document, error) {
	return s.manage(ctx, v, id, func(tx *store.Tx, d *domain.Document) error {
		switch {
		case !v.IsAdministrator() && d.Relationship.Relations&domain.IsCoordinator == 0:
			return domain.Forbidden.Errorf("Only administrators and the subject's coordinators note a registration.")
		case !d.IsPersonal:
			return domain.Invalid("documentId", "Only the subject of a personal document can be registered.")
		case isRegistered == (d.RegisteredAt != nil):
			return nil
		}
		if d.RegisteredAt = nil; isRegistered {
			d.RegisteredAt = new(tx.Now())
		}
		return s.save(ctx, tx, d, domain.DocumentRegistered, domain.EventData{IsRegistered: &isRegistered})
	})
}

// SetLegalHold stops erasing, or allows it again. The hold and erasing take the same lock, so exactly one of them wins.
func (s *Service) SetLegalHold(ctx context.Context, v *domain.Viewer, id domain.ID, isHeld bool, reason string) (*domain.Document, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	return s.manage(ctx, v, id, func(tx *store.Tx, d *domain.Document) error {
		next, eventType := &reason, domain.LegalHoldPlaced
		if !isHeld {
			next, eventType = nil, domain.LegalHoldReleased
		} else if err := domain.CheckText("reason", reason, domain.MaxDescription); err != nil {
			return err
		}
		if optional.Equal(next, d.LegalHoldReason) {
			return nil
		}
		d.LegalHoldReason = next
		return errors.Join(tx.Org.UpdateDocument(ctx, d), s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Document: d}))
	})
}
