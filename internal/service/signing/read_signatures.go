package signing

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// Signatures lists the viewer's own signatures and those on documents that they manage, newest first.
func (s *Service) Signatures(
	ctx context.Context, v *domain.Viewer, filter domain.SignatureFilter, page domain.PageRequest,
) (*domain.SignatureConnection, error) {
	after, err := page.Start(domain.SignatureList, domain.Cursor{ID: domain.LastID})
	if err != nil {
		return nil, err
	}
	q := s.Store.AsViewer(v)
	list := store.SignatureList{Viewer: v, Filter: filter}
	ids, err := q.ListSignatures(ctx, list, after.ID, page.Limit())
	if err != nil {
		return nil, fmt.Errorf("list signatures: %w", err)
	}
	signatures, err := s.Authorizer.Signatures(ctx, v, ids...)
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}
	slices.SortFunc(signatures, func(a, b *domain.Signature) int { return b.ID.Compare(a.ID) })

	cursor := func(signature *domain.Signature) domain.Cursor { return domain.Cursor{ID: signature.ID} }
	count := func(ctx context.Context) (int, error) { return q.CountSignatures(ctx, list) }
	return domain.NewPage(page, domain.SignatureList, signatures, cursor, count), nil
}

// SignerKey names one user's place among the signers of one version.
type SignerKey struct {
	VersionID domain.ID
	SignerID  domain.ID
}

// SplitKeys gives the two columns that a statement takes.
func SplitKeys(keys []SignerKey) (versionIDs, signerIDs []domain.ID) {
	versionIDs = collect.Map(keys, func(key SignerKey) domain.ID { return key.VersionID })
	signerIDs = collect.Map(keys, func(key SignerKey) domain.ID { return key.SignerID })
	return versionIDs, signerIDs
}

// SignaturesAt reads the signatures of signers whom the viewer has been given.
func (s *Service) SignaturesAt(ctx context.Context, v *domain.Viewer, keys []SignerKey) ([]*domain.Signature, error) {
	versionIDs, signerIDs := SplitKeys(keys)
	return s.Store.AsViewer(v).SignaturesOf(ctx, versionIDs, signerIDs)
}
