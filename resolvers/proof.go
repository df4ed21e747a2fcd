package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
)

func (r query) Checkpoint(ctx context.Context) (string, error) {
	return r.services.Verification.Checkpoint(ctx, viewer(ctx))
}

func (r query) ConsistencyProof(ctx context.Context, fromSize, toSize int64) ([]string, error) {
	return r.services.Verification.Consistency(ctx, viewer(ctx), fromSize, toSize)
}

func (r organization) VerifierKey(ctx context.Context, o *domain.Organization) (string, error) {
	return r.services.Verification.VerifierKey(ctx, o.ID)
}

// loadForSignature gives the result for one signature, after calling run once for all signatures of the request.
// run gives its results in the order of its arguments.
func loadForSignature[V any](
	ctx context.Context,
	cacheName string,
	s *domain.Signature,
	run func(context.Context, ...*domain.Signature) ([]V, error),
) (V, error) {
	fetch := func(ctx context.Context, _ *domain.Viewer, batch []*domain.Signature) (map[*domain.Signature]V, error) {
		results, err := run(ctx, batch...)
		if err != nil {
			return nil, err
		}
		bySignature := make(map[*domain.Signature]V, len(results))
		for i, result := range results {
			bySignature[batch[i]] = result
		}
		return bySignature, nil
	}

	// A signature is its own key.
	keyOf := func(s *domain.Signature) **domain.Signature { return &s }
	return load(ctx, cacheName, s, keyOf, fetch)
}

func (r signature) Proof(ctx context.Context, s *domain.Signature) (*domain.Proof, error) {
	receipt, err := loadForSignature(ctx, "proofs", s, r.services.Verification.Prove)
	if err != nil {
		return nil, err
	}
	return proofOf(receipt), nil
}

func proofOf(r proof.Receipt) *domain.Proof {
	p := &domain.Proof{Record: r.Record, Index: r.Index, Hashes: r.Hashes, Checkpoint: r.Checkpoint}
	if e := r.Enrolment; e != nil {
		p.Enrolment = &domain.Proof{Record: e.Record, Index: e.Index, Hashes: e.Hashes, Checkpoint: r.Checkpoint}
	}
	for _, later := range r.Later {
		p.LaterCheckpoints = append(p.LaterCheckpoints, new(domain.LaterCheckpoint(later)))
	}
	return p
}

func (r signature) Verification(ctx context.Context, s *domain.Signature) (*domain.Verification, error) {
	return loadForSignature(ctx, "verifications", s, r.services.Verification.Verify)
}

func (r signature) Receipt(ctx context.Context, s *domain.Signature) (*domain.Link, error) {
	return r.services.Files.Links.Make(viewer(ctx), files.ReceiptLink, s.ID), nil
}

func (r signature) Certificate(ctx context.Context, s *domain.Signature) (*domain.Link, error) {
	return r.services.Files.Links.Make(viewer(ctx), files.SignatureCertificateLink, s.ID), nil
}

func (r version) Certificate(ctx context.Context, v *domain.Version) (*domain.Link, error) {
	if !authz.SeesSigners(viewer(ctx), v.Rights) {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}
	return r.services.Files.Links.Make(viewer(ctx), files.VersionCertificateLink, v.ID), nil
}
