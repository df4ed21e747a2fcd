package store

import (
	"cmp"
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// CreateSigningLink stores a link.
func (q *Queries) CreateSigningLink(ctx context.Context, l *domain.SigningLink) error {
	return q.createSigningLink(ctx, createSigningLinkParams{
		ID:            l.ID,
		DocumentID:    l.DocumentID,
		VersionID:     l.VersionID,
		UserID:        l.UserID,
		CodeHash:      l.CodeHash,
		Kind:          l.Kind,
		Mailbox:       l.Mailbox,
		SharesMailbox: l.SharesMailbox,
		CreatedBy:     l.CreatedBy,
		CreatedVia:    orEmpty(l.CreatedVia),
		CreatedAt:     l.CreatedAt,
		ReturnURL:     l.ReturnURL,
	})
}

// Invitation reads a request's, which for most requests is the default one.
func (q *Queries) Invitation(ctx context.Context, versionID domain.ID) (*domain.Invitation, error) {
	invitation, err := collect.First(q.Invitations(ctx, []domain.ID{versionID}))
	if err != nil {
		return nil, fmt.Errorf("read invitation: %w", err)
	}
	return cmp.Or(invitation, domain.DefaultInvitation()), nil
}
