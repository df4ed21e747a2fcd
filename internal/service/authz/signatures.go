package authz

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// Signatures reads those of the signatures that are the viewer's own, or on documents that they manage.
func (a *Authorizer) Signatures(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Signature, error) {
	signatures, err := a.store.AsViewer(v).Signatures(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}

	var documentIDs []domain.ID
	for _, s := range signatures {
		if !s.IsOwnOf(v.UserID) {
			documentIDs = append(documentIDs, s.DocumentID)
		}
	}
	documents, err := a.Documents(ctx, v, collect.Distinct(documentIDs)...)
	if err != nil {
		return nil, err
	}

	byID := collect.Index(documents, func(d *domain.Document) domain.ID { return d.ID })
	return slices.DeleteFunc(signatures, func(s *domain.Signature) bool {
		d := byID[s.DocumentID]
		isOwn := s.IsOwnOf(v.UserID) && v.ReachesVersion(s.VersionID)
		isManaged := d != nil && d.Rights.Manage
		return !isOwn && !isManaged
	}), nil
}

// SeesSigners says whether the viewer for whom rights were decided may know who signed.
func SeesSigners(v *domain.Viewer, rights domain.Rights) bool {
	return rights.Manage && v.Views(domain.ResourceSignatures)
}
