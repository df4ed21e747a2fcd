package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

func (r query) Witnesses(ctx context.Context) ([]*domain.Witness, error) {
	return r.services.Witnessing.List(ctx, viewer(ctx))
}
