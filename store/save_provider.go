package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// SaveProviderProblem adds a problem, or replaces the one of its kind and recipient.
func (q *Queries) SaveProviderProblem(ctx context.Context, p *domain.ProviderProblem) error {
	return q.saveProviderProblem(ctx, saveProviderProblemParams{
		VersionID:   p.VersionID,
		Kind:        p.Kind,
		RecipientID: p.RecipientID,
		DocumentID:  p.DocumentID,
		UserID:      p.UserID,
		Found:       p.Found,
		SeenAt:      p.SeenAt,
		ResolvedAt:  p.ResolvedAt,
	})
}
