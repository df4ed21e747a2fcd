package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

func (r query) PendingSignatures(
	ctx context.Context, userID *domain.ID, first int, after *string,
) (*domain.DocumentVersionConnection, error) {
	return r.services.Signing.Pending(ctx, viewer(ctx), userID, page(first, after))
}

func (r query) Signatures(
	ctx context.Context, filter *domain.SignatureFilter, first int, after *string,
) (*domain.SignatureConnection, error) {
	return r.services.Signing.Signatures(ctx, viewer(ctx), optional.OrZero(filter), page(first, after))
}

func (r mutation) RequestSignatures(
	ctx context.Context, in domain.RequestSignaturesInput,
) (*graph.VersionPayload, error) {
	v, err := r.services.Signing.Request(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func (r mutation) UpdateSigners(
	ctx context.Context, versionID domain.ID, add, remove []*domain.SignersInput,
) (*graph.VersionPayload, error) {
	v, err := r.services.Signing.UpdateSigners(ctx, viewer(ctx), versionID, derefAll(add), derefAll(remove))
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func (r mutation) RemindSigners(ctx context.Context, versionID domain.ID) (*graph.RemindSignersPayload, error) {
	count, err := r.services.Delivery.RemindSigners(ctx, viewer(ctx), versionID)
	if err != nil {
		return nil, err
	}
	return &graph.RemindSignersPayload{Reminded: count}, nil
}

func (r mutation) SetSigningDeadline(
	ctx context.Context, versionID domain.ID, deadline *domain.Date,
) (*graph.VersionPayload, error) {
	v, err := r.services.Signing.SetDeadline(ctx, viewer(ctx), versionID, deadline)
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func (r mutation) SignDocument(ctx context.Context, in domain.SignDocumentInput) (*graph.SignaturePayload, error) {
	s, err := r.services.Signing.Sign(ctx, viewer(ctx), requestOf(ctx).Client, in)
	if err != nil {
		return nil, err
	}
	return &graph.SignaturePayload{Signature: s}, nil
}

func (r mutation) DeclineToSign(
	ctx context.Context, versionID domain.ID, reason *string,
) (*graph.VersionPayload, error) {
	v, err := r.services.Signing.Decline(ctx, viewer(ctx), versionID, reason)
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func (r mutation) RecordPaperSignature(
	ctx context.Context, in domain.RecordPaperSignatureInput,
) (*graph.SignaturePayload, error) {
	s, err := r.services.Signing.RecordPaper(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.SignaturePayload{Signature: s}, nil
}

func (r mutation) RevokeSigning(
	ctx context.Context, versionID domain.ID, reason string,
) (*graph.VersionPayload, error) {
	v, err := r.services.Signing.Revoke(ctx, viewer(ctx), versionID, reason)
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}
