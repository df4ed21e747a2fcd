package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

func (r query) PendingSignatures(ctx context.Context, first int, after *string) (*domain.DocumentVersionConnection, error) {
	return r.s.Signing.Pending(ctx, viewer(ctx), page(first, after))
}

func (r query) Signatures(ctx context.Context, filter *domain.SignatureFilter, first int, after *string) (*domain.SignatureConnection, error) {
	return r.s.Signing.Signatures(ctx, viewer(ctx), optional.OrZero(filter), page(first, after))
}

func signaturePayload(s *domain.Signature, err error) (*graph.SignaturePayload, error) {
	return &graph.SignaturePayload{Signature: s}, err
}

func (r mutation) RequestSignatures(ctx context.Context, in domain.RequestSignaturesInput) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Signing.Request(ctx, viewer(ctx), in))
}

func (r mutation) UpdateSigners(ctx context.Context, versionID domain.ID, add, remove []*domain.SignersInput) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Signing.UpdateSigners(ctx, viewer(ctx), versionID, values(add), values(remove)))
}

func (r mutation) RemindSigners(ctx context.Context, versionID domain.ID) (*graph.RemindSignersPayload, error) {
	count, err := r.s.Notify.RemindSigners(ctx, viewer(ctx), versionID)
	return &graph.RemindSignersPayload{Reminded: count}, err
}

func (r mutation) SetSigningDeadline(ctx context.Context, versionID domain.ID, deadline *domain.Date) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Signing.SetDeadline(ctx, viewer(ctx), versionID, deadline))
}

func (r mutation) SignDocument(ctx context.Context, in domain.SignDocumentInput) (*graph.SignaturePayload, error) {
	return signaturePayload(r.s.Signing.Sign(ctx, viewer(ctx), requestOf(ctx).Client, in))
}

func (r mutation) DeclineToSign(ctx context.Context, versionID domain.ID, reason *string) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Signing.Decline(ctx, viewer(ctx), versionID, reason))
}

func (r mutation) RecordPaperSignature(ctx context.Context, in domain.RecordPaperSignatureInput) (*graph.SignaturePayload, error) {
	return signaturePayload(r.s.Signing.RecordPaper(ctx, viewer(ctx), in))
}

func (r mutation) RevokeSigning(ctx context.Context, versionID domain.ID, reason string) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Signing.Revoke(ctx, viewer(ctx), versionID, reason))
}
