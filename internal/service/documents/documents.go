// Package documents creates documents, versions and evidence, shares them, and erases them.
package documents

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Log        *eventlog.Log
	Files      *files.Service
	Signing    *signing.Service
}

// changeDocument changes a live document that the actor manages, and returns it as it then is.
func (s *Service) changeDocument(
	ctx context.Context, v *domain.Viewer, id domain.ID, change func(*store.Tx, *domain.Document) error,
) (*domain.Document, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Document, error) {
		d, err := s.lockToManage(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if err := change(tx, d); err != nil {
			return nil, err
		}
		return s.Authorizer.Document(ctx, tx, id, domain.ActionView)
	})
}

// lockToManage locks a document that the actor manages, and refuses one that is erased.
func (s *Service) lockToManage(ctx context.Context, tx *store.Tx, id domain.ID) (*domain.Document, error) {
	d, err := s.Authorizer.LockDocument(ctx, tx, id, domain.ActionManage)
	if err != nil {
		return nil, err
	}
	if err := d.CheckNotErased(); err != nil {
		return nil, err
	}
	return d, nil
}

// saveDocument stores a change to a document's record, with its event.
func (s *Service) saveDocument(
	ctx context.Context, tx *store.Tx, d *domain.Document, eventType string, data domain.EventData,
) error {
	d.UpdatedAt = tx.Now()
	if err := tx.Org.UpdateDocument(ctx, d); err != nil {
		return fmt.Errorf("update document: %w", err)
	}
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Document: d, Data: data})
}

// cleanRecord tidies and checks what a user can set of a document's record.
func cleanRecord(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	return errors.Join(cleanTexts(d), checkIsPublic(d), checkRequiredRole(ctx, tx, d))
}

func checkIsPublic(d *domain.Document) error {
	if d.IsPersonal && d.IsPublic {
		return domain.Invalid("isPublic", "A personal document is never public. Share it with named users or units.")
	}
	return nil
}

func checkRequiredRole(ctx context.Context, tx *store.Tx, d *domain.Document) error {
	if d.IsPersonal && d.RequiredRole != nil {
		return domain.Invalid("requiredRole",
			"A personal document has no required role. Share it with named users or units.")
	}
	return tx.Org.CheckRoleExists(ctx, "requiredRole", d.RequiredRole)
}

// cleanTexts tidies and checks the title, the description, the tags and the external id.
func cleanTexts(d *domain.Document) error {
	d.ExternalID = domain.TrimOrNil(d.ExternalID)
	return errors.Join(
		domain.CleanName("title", &d.Title),
		domain.CheckLength("description", d.Description, domain.MaxDescription),
		cleanTags(d),
		domain.CheckLength("externalId", d.ExternalID, domain.MaxName),
	)
}

func cleanTags(d *domain.Document) error {
	if len(d.Tags) > domain.MaxTags {
		return domain.LimitExceeded.Errorf("A document can have at most %d tags.", domain.MaxTags).At("tags")
	}
	d.Tags = collect.Distinct(collect.Map(d.Tags, strings.TrimSpace))
	for _, tag := range d.Tags {
		if err := domain.CheckText("tags", tag, domain.MaxName); err != nil {
			return err
		}
	}
	return nil
}

// isAlreadyUsed says that a claimed upload has served this very use before, so the call is a retry that must give the
// same result.
func isAlreadyUsed(upload *domain.File) bool { return upload.ResultID != nil }
