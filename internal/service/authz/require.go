package authz

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

var forbiddenMessages = map[domain.DocumentAction]string{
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
		return domain.Forbidden.Errorf("%s", forbiddenMessages[action])
	}
}

// LockDocument takes a document's lock for a change, and then checks the actor's right to make it.
func (a *Authorizer) LockDocument(
	ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction,
) (*domain.Document, error) {
	if err := tx.Org.LockPeopleShared(ctx); err != nil {
		return nil, fmt.Errorf("lock people: %w", err)
	}
	if err := tx.Org.LockDocument(ctx, id); err != nil {
		return nil, fmt.Errorf("lock document: %w", err)
	}
	return a.Document(ctx, tx, id, action)
}

// LockVersion is LockDocument for the document of a version.
func (a *Authorizer) LockVersion(
	ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction,
) (*domain.Version, error) {
	if err := tx.Org.LockPeopleShared(ctx); err != nil {
		return nil, fmt.Errorf("lock people: %w", err)
	}
	if err := tx.Org.LockDocumentOf(ctx, id); err != nil {
		return nil, fmt.Errorf("lock document: %w", err)
	}
	return a.Version(ctx, tx, id, action)
}

// Document reads a document as the transaction has left it so far. It is NOT_FOUND if hidden, and FORBIDDEN without the
// right.
func (a *Authorizer) Document(
	ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction,
) (*domain.Document, error) {
	d, err := collect.First(a.visibleDocuments(ctx, reader{tx: tx}, tx.Actor, []domain.ID{id}))
	if err != nil {
		return nil, err
	}
	if d == nil {
		return nil, domain.Missing("document")
	}
	if err := Require(d, d.Rights, action); err != nil {
		return nil, err
	}
	return d, nil
}

// Version is Document for a version.
func (a *Authorizer) Version(
	ctx context.Context, tx *store.Tx, id domain.ID, action domain.DocumentAction,
) (*domain.Version, error) {
	version, err := collect.First(a.visibleVersions(ctx, reader{tx: tx}, tx.Actor, []domain.ID{id}))
	if err != nil {
		return nil, err
	}
	if version == nil {
		return nil, domain.Missing("version")
	}
	if err := Require(version.Document, version.Rights, action); err != nil {
		return nil, err
	}
	return version, nil
}

// NotFoundAs makes a NOT_FOUND speak of what the caller asked for, so that a hidden parent looks like a missing object.
func NotFoundAs(err error, what string) error {
	if store.IsNoRows(err) || domain.CodeOf(err) == domain.NotFound {
		return domain.Missing(what)
	}
	return err
}
