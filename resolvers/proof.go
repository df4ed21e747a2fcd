package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
)

func (r query) Checkpoint(ctx context.Context) (string, error) {
	return r.s.Attest.Checkpoint(ctx, viewer(ctx))
}

func (r query) ConsistencyProof(ctx context.Context, fromSize, toSize int64) ([]string, error) {
	return r.s.Attest.Consistency(ctx, viewer(ctx), fromSize, toSize)
}

func (r organization) VerifierKey(ctx context.Context, o *domain.Organization) (string, error) {
	return r.s.Attest.VerifierKey(ctx, o.ID)
}

// forSignatures runs something that gives one result for each signature, for all signatures of the request at once.
func forSignatures[V any](ctx context.Context, name string, s *domain.Signature, run func(context.Context, ...*domain.Signature) ([]V, error)) (V, error) {
	return load(ctx, name, s, func(s *domain.Signature) **domain.Signature { return &s },
		func(ctx context.Context, _ *domain.Viewer, signatures []*domain.Signature) (map[*domain.Signature]V, error) {
			results, err := run(ctx, signatures...)
			bySignature := make(map[*domain.Signature]V, len(results))
			for i, result := range results {
				bySignature[signatures[i]] = result
			}
			return bySignature, err
		})
}

func (r signature) Proof(ctx context.Context, s *domain.Signature) (*domain.Proof, error) {
	receipt, err := forSignatures(ctx, "proofs", s, r.s.Attest.Prove)
	return (*domain.Proof)(&receipt), err
}

func (r signature) Verification(ctx context.Context, s *domain.Signature) (*domain.Verification, error) {
	return forSignatures(ctx, "verifications", s, r.s.Attest.Verify)
}

func (r signature) Receipt(ctx context.Context, s *domain.Signature) (*domain.Link, error) {
	return r.s.Files.Links.Make(viewer(ctx), files.ReceiptLink, s.ID), nil
}

func (r signature) Certificate(ctx context.Context, s *domain.Signature) (*domain.Link, error) {
	return r.s.Files.Links.Make(viewer(ctx), files.SignatureCertificateLink, s.ID), nil
}

func (r version) Certificate(ctx context.Context, v *domain.Version) (*domain.Link, error) {
	return when(authz.SeesSigners(viewer(ctx), v.Rights), r.s.Files.Links.Make(viewer(ctx), files.VersionCertificateLink, v.ID)), nil
}
