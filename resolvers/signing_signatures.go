package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/signing"
)

func loadSignature[P any](
	ctx context.Context, parent *P, keyOf func(*P) *signing.SignerKey,
) (*domain.Signature, error) {
	fetch := indexed(servicesOf(ctx).Signing.SignaturesAt, func(s *domain.Signature) signing.SignerKey {
		return signing.SignerKey{VersionID: s.VersionID, SignerID: s.SignerID}
	})
	return load(ctx, "signatures", parent, keyOf, fetch)
}

func (version) ViewerSignature(ctx context.Context, v *domain.Version) (*domain.Signature, error) {
	viewerID := viewer(ctx).UserID
	return loadSignature(ctx, v, func(v *domain.Version) *signing.SignerKey {
		return onlyIf(v.SigningMethod != nil, &signing.SignerKey{VersionID: v.ID, SignerID: viewerID})
	})
}

func (signer) Signature(ctx context.Context, s *domain.Signer) (*domain.Signature, error) {
	return loadSignature(ctx, s, func(s *domain.Signer) *signing.SignerKey {
		// Someone who has declined may have a signature that they disputed.
		hasAnswered := s.State == domain.SignerSigned || s.State == domain.SignerDeclined
		return onlyIf(hasAnswered, &signing.SignerKey{VersionID: s.VersionID, SignerID: s.UserID})
	})
}

func (signature) Version(ctx context.Context, s *domain.Signature) (*domain.Version, error) {
	return loadVersion(ctx, s, func(s *domain.Signature) *domain.ID { return &s.VersionID })
}

func (signature) Signer(ctx context.Context, s *domain.Signature) (*domain.User, error) {
	return loadUser(ctx, s, func(s *domain.Signature) *domain.ID { return &s.SignerID })
}

func (signature) RecordedBy(ctx context.Context, s *domain.Signature) (*domain.User, error) {
	return loadUser(ctx, s, func(s *domain.Signature) *domain.ID { return s.RecordedBy })
}

func (signature) TokenIssuedBy(ctx context.Context, s *domain.Signature) (*domain.User, error) {
	return loadUser(ctx, s, func(s *domain.Signature) *domain.ID { return s.TokenIssuedBy })
}

func (signature) Units(ctx context.Context, s *domain.Signature) ([]*domain.Unit, error) {
	unitIDs := func(s *domain.Signature) []domain.ID { return s.UnitIDs }

	var units []*domain.Unit
	for _, id := range s.UnitIDs {
		u, err := loadKey(ctx, "units", id, unitIDs, fetchUnits(ctx))
		if err != nil {
			return nil, err
		}
		units = append(units, u)
	}
	return units, nil
}

func (r signature) Scan(ctx context.Context, s *domain.Signature) (*domain.File, error) {
	if s.ScanFileID == nil {
		return nil, nil //nolint:nilnil // Only a paper signature has a scan.
	}

	owner, err := r.Version(ctx, s)
	if err != nil {
		return nil, err
	}
	if owner == nil || !owner.Rights.Manage {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}
	return loadFile(ctx, s, func(s *domain.Signature) *domain.ID { return s.ScanFileID }, owner)
}
