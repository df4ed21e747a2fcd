package resolvers

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/verification"
)

func (r query) LogKey(ctx context.Context, name, keyID string) (*domain.LogKey, error) {
	return nullUnlessHeld(r.services.Verification.LogKey(ctx, name, keyID))
}

func (r query) CurrentStatus(
	ctx context.Context, organizationID, versionID domain.ID, records []*domain.HeldRecordInput,
) (*domain.CurrentStatus, error) {
	return nullUnlessHeld(r.services.Verification.CurrentStatus(ctx, organizationID, versionID, records))
}

func nullUnlessHeld[T any](result *T, err error) (*T, error) {
	if errors.Is(err, verification.ErrNotHeld) {
		err = nil
	}
	return result, err
}
