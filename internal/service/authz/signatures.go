package authz

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// Signatures reads those of the signatures that are the viewer's own, or on documents that they manage.
func (g *Authorizer) Signatures(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Signature, error) {
	signatures, err := g.store.AsViewer(v).Signatures(ctx, ids)
	if err != nil {
		return nil, err
	}
	var others []domain.ID
	for _, s := range signatures {
		if s.SignerID != v.UserID {
			others = append(others, s.DocumentID)
		}
	}
	documents, err := g.Documents(ctx, v, collect.Distinct(others)...)
	byID := collect.Index(documents, func(d *domain.Document) domain.ID { return d.ID })
	return slices.DeleteFunc(signatures, func(s *domain.Signature) bool {
		return s.SignerID != v.UserID && (byID[s.DocumentID] == nil || !byID[s.DocumentID].Rights.Manage)
	}), err
}

// SeesSigners says whether the viewer for whom rights were decided may know who signed.
func SeesSigners(v *domain.Viewer, rights domain.Rights) bool {
	return rights.Manage && v.Views(domain.ResourceSignatures)
}
