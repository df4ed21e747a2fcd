package authz

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// File reads a file if the viewer may see something that holds it, and is otherwise nil.
func (g *Authorizer) File(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.File, error) {
	q := g.store.AsViewer(v)
	f, err := store.NilIfNoRows(q.File(ctx, id))
	if f == nil {
		return nil, err
	}
	holders, err := store.NilIfNoRows(q.FileHolders(ctx, id))
	if holders == nil {
		return nil, err
	}
	versions, err := g.Versions(ctx, v, slices.Concat(holders.Versions, holders.Scanned, holders.Sealed)...)
	if err != nil {
		return nil, err
	}
	isVisible := false
	for _, version := range versions {
		if slices.Contains(holders.Versions, version.ID) || version.Rights.Manage ||
			slices.Contains(holders.Sealed, version.ID) && SeesSealedFile(version) {
			isVisible, f.CanDownload = true, f.CanDownload || version.Rights.Download
		}
	}
	if !isVisible {
		return nil, nil
	}
	return f, nil
}

// SeesSealedFile says whether the viewer for whom a version was read may see the provider's PDF, which names every signer.
func SeesSealedFile(version *domain.Version) bool {
	return version.Rights.Manage || slices.Contains(version.Document.Relationship.SignerOf, version.ID)
}
