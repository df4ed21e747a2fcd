package signing

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// Signatures lists the viewer's own signatures and those on documents that they manage, newest first.
func (s *Service) Signatures(ctx context.Context, v *domain.Viewer, filter domain.SignatureFilter, page domain.PageRequest) (*domain.SignatureConnection, error) {
	after, err := page.Start(domain.SignatureList, domain.Cursor{ID: domain.LastID})
	if err != nil {
		return nil, err
	}
	q, list := s.Store.AsViewer(v), store.SignatureList{Viewer: v, Filter: filter}
	ids, err := q.ListSignatures(ctx, list, after.ID, page.Limit())
	if err != nil {
		return nil, err
	}
	signatures, err := s.Authorizer.Signatures(ctx, v, ids...)
	slices.SortFunc(signatures, func(a, b *domain.Signature) int { return b.ID.Compare(a.ID) })
	return domain.NewPage(page, domain.SignatureList, signatures,
		func(signature *domain.Signature) domain.Cursor { return domain.Cursor{ID: signature.ID} },
		func(ctx context.Context) (int, error) { return q.CountSignatures(ctx, list) }), err
}

// SignerKey is where one user signs one version.
type SignerKey struct{ VersionID, SignerID domain.ID }

// SignaturesAt reads the signatures of signers whom the viewer has been given.
func (s *Service) SignaturesAt(ctx context.Context, v *domain.Viewer, places []SignerKey) ([]*domain.Signature, error) {
	return s.Store.AsViewer(v).SignaturesOf(ctx,
		collect.Map(places, func(p SignerKey) domain.ID { return p.VersionID }), collect.Map(places, func(p SignerKey) domain.ID { return p.SignerID }))
}
