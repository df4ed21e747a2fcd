package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// CreateProxy stores a proxy.
func (q *Queries) CreateProxy(ctx context.Context, p *domain.Proxy) error {
	return q.createProxy(ctx, createProxyParams{
		ID:             p.ID,
		GrantorID:      p.GrantorID,
		HolderID:       p.HolderID,
		VersionID:      p.VersionID,
		ValidUntil:     p.ValidUntil,
		ExpiresAt:      p.ExpiresAt,
		AppointedAt:    p.AppointedAt,
		Authentication: p.Authentication,
		VerifiedEmail:  p.VerifiedEmail,
		EnteredBy:      p.EnteredBy,
		ScanFileID:     p.ScanFileID,
	})
}
