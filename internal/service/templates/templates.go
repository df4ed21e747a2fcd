// Package templates keeps files with their fields and wording, and makes documents from them: in batches that someone
// sends, and one by one for the visitors of a public link.
//
// A copy is an ordinary document with an ordinary request, made by the same code and with its sender's rights.
package templates

import (
	"context"
	"fmt"
	"log/slog"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/internal/service/delivery"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/fields"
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
	Fields     *fields.Service
	Signing    *signing.Service
	Copies     *copies.Service
	Documents  *documents.Service
	Authn      *authn.Service
	Delivery   *delivery.Service
	Jobs       *jobs.Runner
	Master     *keyring.Master
	Logger     *slog.Logger
	// LinkKey makes the codes of public links.
	LinkKey   keyring.MAC
	PublicURL string
}

// Templates reads those of the templates that the viewer may see.
func (s *Service) Templates(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.Template, error) {
	if !v.Edits(domain.ResourcePublishing) {
		return nil, nil
	}
	found, err := s.Store.AsViewer(v).Templates(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read templates: %w", err)
	}
	return found, nil
}

// List reads a page of the templates whose names have a text, in the order of those.
func (s *Service) List(
	ctx context.Context, v *domain.Viewer, search string, page domain.PageRequest,
) (*domain.TemplateConnection, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}
	after, err := page.Start(domain.TemplateList, domain.Cursor{})
	if err != nil {
		return nil, err
	}

	search = fulltext.Fold(strings.TrimSpace(search))
	rows, err := s.Store.AsViewer(v).ListTemplates(ctx, after.Key, after.ID, search, page.Limit())
	if err != nil {
		return nil, fmt.Errorf("list templates: %w", err)
	}
	cursor := func(t *domain.Template) domain.Cursor { return domain.Cursor{ID: t.ID, Key: t.SortName} }
	return domain.NewPage(page, domain.TemplateList, rows, cursor, nil), nil
}

// read gives a template that the viewer may use.
func (s *Service) read(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Template, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}
	found, err := s.Templates(ctx, v, []domain.ID{id})
	if err != nil {
		return nil, err
	}
	if len(found) == 0 {
		return nil, domain.Missing("template")
	}
	return found[0], nil
}

// lock shares the lock on people first, since whoever holds a template may go on to make documents.
func lock(ctx context.Context, tx *store.Tx, id domain.ID) (*domain.Template, error) {
	if err := tx.Org.LockPeopleShared(ctx); err != nil {
		return nil, fmt.Errorf("lock people: %w", err)
	}
	t, err := tx.Org.LockTemplate(ctx, id)
	if err != nil {
		return nil, store.IfNoRows(err, domain.Missing("template"))
	}
	return t, nil
}

// lockUnchanged is for work that was prepared outside the transaction, on the template as it was read then.
func lockUnchanged(ctx context.Context, tx *store.Tx, read *domain.Template) (*domain.Template, error) {
	t, err := lock(ctx, tx, read.ID)
	if err != nil {
		return nil, err
	}
	if t.Revision != read.Revision {
		return nil, domain.Conflict.Errorf("Someone has just changed the template. Look at it, and try again.")
	}
	return t, nil
}

// save stores a change to a template, with its event.
func (s *Service) save(
	ctx context.Context, tx *store.Tx, t *domain.Template, eventType string, data domain.EventData,
) error {
	t.Revision++
	t.UpdatedAt = tx.Now()
	if err := tx.Org.SaveTemplate(ctx, t); err != nil {
		return fmt.Errorf("save template: %w", err)
	}
	data.TemplateID = &t.ID
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Data: data})
}
