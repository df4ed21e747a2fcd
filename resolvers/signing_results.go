package resolvers

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/verification"
)

func (r signingRequest) Changes(
	ctx context.Context, request *domain.SigningRequest, first int,
) ([]*domain.SignerChange, error) {
	isVisible, err := r.managesOrSigns(ctx, request)
	if err != nil {
		return nil, err
	}
	if !isVisible || viewer(ctx).Link != nil {
		return nil, nil
	}

	read := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) ([]*domain.SignerChange, error) {
		return r.services.Signing.Changes(ctx, v, ids, first)
	}
	fetch := grouped(read, func(change *domain.SignerChange) domain.ID { return change.VersionID })
	changes, err := load(ctx, pageCache("changes", "", page(first, nil)), request, requestVersionID, fetch)
	if err != nil {
		return nil, err
	}
	return emptyIfNil(changes), nil
}

func (r signingRequest) managesOrSigns(ctx context.Context, request *domain.SigningRequest) (bool, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return false, err
	}
	if canManage {
		return true, nil
	}
	own, err := r.ViewerSigner(ctx, request)
	if err != nil {
		return false, err
	}
	return own != nil && own.IsReader, nil
}

func (r signingRequest) Outcome(ctx context.Context, request *domain.SigningRequest) (*domain.Proof, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil {
		return nil, err
	}
	if !canManage {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}

	receipt, err := r.services.Verification.ProveOutcome(ctx, viewer(ctx), request.VersionID)
	if errors.Is(err, verification.ErrNoOutcome) {
		return nil, nil //nolint:nilnil // The field is null until the request is decided.
	}
	if err != nil {
		return nil, err
	}
	return proofOf(receipt), nil
}

func (signerChange) User(ctx context.Context, c *domain.SignerChange) (*domain.User, error) {
	return loadUser(ctx, c, func(c *domain.SignerChange) *domain.ID { return c.UserID })
}

func (signerChange) Unit(ctx context.Context, c *domain.SignerChange) (*domain.Unit, error) {
	return loadUnit(ctx, c, func(c *domain.SignerChange) *domain.ID { return c.UnitID })
}

func (signerChange) ChangedBy(ctx context.Context, c *domain.SignerChange) (*domain.User, error) {
	return loadUser(ctx, c, func(c *domain.SignerChange) *domain.ID { return c.ChangedBy })
}

func (r mutation) DisputeSignature(
	ctx context.Context, signatureID domain.ID, reason string,
) (*graph.SignaturePayload, error) {
	s, err := r.services.Signing.Dispute(ctx, viewer(ctx), signatureID, reason)
	if err != nil {
		return nil, err
	}
	return &graph.SignaturePayload{Signature: s}, nil
}

func (r signature) Dispute(ctx context.Context, s *domain.Signature) (*domain.Dispute, error) {
	fetch := indexed(r.services.Signing.Disputes, func(d *domain.Dispute) domain.ID { return d.SignatureID })
	return load(ctx, "disputes", s, func(s *domain.Signature) *domain.ID { return &s.ID }, fetch)
}

func (r signature) ViewerCanDispute(ctx context.Context, s *domain.Signature) (bool, error) {
	if v := viewer(ctx); s.SignerID != v.UserID || !signing.CanSpeakAsSigner(v) {
		return false, nil
	}
	dispute, err := r.Dispute(ctx, s)
	if err != nil {
		return false, err
	}
	if dispute != nil {
		return false, nil
	}
	return r.services.Signing.IsDisputable(ctx, s)
}
