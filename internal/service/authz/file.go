package authz

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// File reads a file if the viewer may see something that holds it, and is otherwise nil.
//
//nolint:nilnil // A file that is hidden or missing is null in the API.
func (a *Authorizer) File(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.File, error) {
	q := a.store.AsViewer(v)
	file, err := q.File(ctx, id)
	if store.IsNoRows(err) {
		return nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("read file: %w", err)
	}

	if file.TemplateID != nil && v.Edits(domain.ResourcePublishing) {
		file.CanDownload = true
		return file, nil
	}

	holders, err := q.FileHolders(ctx, id)
	if store.IsNoRows(err) {
		return nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("find versions that hold the file: %w", err)
	}
	versions, err := a.Versions(ctx, v, slices.Concat(holders.Versions, holders.Scanned, holders.Sealed)...)
	if err != nil {
		return nil, err
	}

	isVisible := false
	for _, version := range versions {
		if !seesFileThrough(version, holders) {
			continue
		}
		isVisible = true
		if version.Rights.Download {
			file.CanDownload = true
		}
	}
	if !isVisible {
		return nil, nil
	}
	return file, nil
}

// seesFileThrough says whether a visible version that holds a file lets its viewer see that file. A scan of a paper
// signature shows only to those who manage the document.
func seesFileThrough(version *domain.Version, holders *store.FileHoldersRow) bool {
	if version.Rights.Manage || slices.Contains(holders.Versions, version.ID) {
		return true
	}
	return slices.Contains(holders.Sealed, version.ID) && SeesSealedFile(version)
}

// SeesSealedFile says whether the viewer for whom a version was read may see the provider's PDF, which names every
// signer.
func SeesSealedFile(version *domain.Version) bool {
	return version.Rights.Manage || slices.Contains(version.Document.Relationship.SignerOf, version.ID)
}
