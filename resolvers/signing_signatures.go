package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/signing"
)

func signatureAt[P any](ctx context.Context, parent *P, place func(*P) *signing.SignerKey) (*domain.Signature, error) {
	return load(ctx, "signatures", parent, place, indexed(requestOf(ctx).services.Signing.SignaturesAt,
		func(s *domain.Signature) signing.SignerKey {
			return signing.SignerKey{VersionID: s.VersionID, SignerID: s.SignerID}
		}))
}

func (version) ViewerSignature(ctx context.Context, v *domain.Version) (*domain.Signature, error) {
	me := viewer(ctx).UserID
	return signatureAt(ctx, v, func(v *domain.Version) *signing.SignerKey {
		return when(v.SigningMethod != nil, &signing.SignerKey{VersionID: v.ID, SignerID: me})
	})
}

func (signer) Signature(ctx context.Context, s *domain.Signer) (*domain.Signature, error) {
	return signatureAt(ctx, s, func(s *domain.Signer) *signing.SignerKey {
		return when(s.State == domain.SignerSigned, &signing.SignerKey{VersionID: s.VersionID, SignerID: s.UserID})
	})
}

func (signature) Version(ctx context.Context, s *domain.Signature) (*domain.Version, error) {
	return versionOf(ctx, s, func(s *domain.Signature) *domain.ID { return &s.VersionID })
}

func (signature) Signer(ctx context.Context, s *domain.Signature) (*domain.User, error) {
	return userOf(ctx, s, func(s *domain.Signature) *domain.ID { return &s.SignerID })
}

func (signature) RecordedBy(ctx context.Context, s *domain.Signature) (*domain.User, error) {
	return userOf(ctx, s, func(s *domain.Signature) *domain.ID { return s.RecordedBy })
}

func (signature) TokenIssuedBy(ctx context.Context, s *domain.Signature) (*domain.User, error) {
	return userOf(ctx, s, func(s *domain.Signature) *domain.ID { return s.TokenIssuedBy })
}

func (signature) Units(ctx context.Context, s *domain.Signature) (all []*domain.Unit, err error) {
	for _, id := range s.UnitIDs {
		u, err := loadKey(ctx, "units", id, func(s *domain.Signature) []domain.ID { return s.UnitIDs }, units(ctx))
		if err != nil {
			return nil, err
		}
		all = append(all, u)
	}
	return all, nil
}

func (r signature) Scan(ctx context.Context, s *domain.Signature) (*domain.File, error) {
	if s.ScanFileID == nil {
		return nil, nil
	}
	holder, err := r.Version(ctx, s)
	if holder == nil || !holder.Rights.Manage {
		return nil, err
	}
	return fileOf(ctx, s, func(s *domain.Signature) *domain.ID { return s.ScanFileID }, holder)
}
