package authz

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

var refusals = map[domain.DocumentAction]string{
	domain.ActionDownload: "You may see this document, but not read its files.",
	domain.ActionEdit:     "You may see this document, but not edit it.",
	domain.ActionManage:   "You may see this document, but not manage it.",
}

// Require is FORBIDDEN unless the action is among the rights on a document.
func Require(d *domain.Document, rights domain.Rights, action domain.DocumentAction) error {
	switch {
	case rights.Allow(action):
		return nil
	case rights.Manage && d.Status.IsErased():
		return d.CheckNotErased()
	default:
		return domain.Forbidden.Errorf("%s", refusals[action])
	}
}

// LockDocument takes a document's lock for a change, and then checks the actor's right to make it.
func (g *Authorizer) LockDocument(ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction) (*domain.Document, error) {
	if err := errors.Join(tx.Org.LockPeopleShared(ctx), tx.Org.LockDocument(ctx, id)); err != nil {
		return nil, err
	}
	return g.Document(ctx, tx, id, action)
}

// LockVersion is LockDocument for the document of a version.
func (g *Authorizer) LockVersion(ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction) (*domain.Version, error) {
	if err := errors.Join(tx.Org.LockPeopleShared(ctx), tx.Org.LockDocumentOf(ctx, id)); err != nil {
		return nil, err
	}
	return g.Version(ctx, tx, id, action)
}

// Document reads a document as the transaction has left it so far. It is NOT_FOUND if hidden, and FORBIDDEN without the right.
func (g *Authorizer) Document(ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction) (*domain.Document, error) {
	d, err := collect.First(g.documents(ctx, tx.Viewer, tx.Actor, []domain.ID{id}))
	if err != nil {
		return nil, err
	}
	if d == nil {
		return nil, domain.Missing("document")
	}
	return d, Require(d, d.Rights, action)
}

// Version is Document for a version.
func (g *Authorizer) Version(ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction) (*domain.Version, error) {
	version, err := collect.First(g.versions(ctx, tx.Viewer, tx.Actor, []domain.ID{id}))
	if err != nil {
		return nil, err
	}
	if version == nil {
		return nil, domain.Missing("version")
	}
	return version, Require(version.Document, version.Rights, action)
}

// NotFoundAs makes a NOT_FOUND speak of what the caller asked for, so that a hidden holder looks like a missing object.
func NotFoundAs(err error, what string) error {
	if store.IsNoRows(err) || domain.CodeOf(err) == domain.NotFound {
		return domain.Missing(what)
	}
	return err
}
