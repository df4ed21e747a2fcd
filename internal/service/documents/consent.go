package documents

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

func checkConsent(d *domain.Document) error {
	if d.Type.BelongsToStay() && domain.IsBlank(optional.OrZero(d.ConsentTextHash)) {
		return domain.ConsentMissing.
			Errorf("A passport or visa needs `consentTextHash`, for the wording that its subject agreed to.").
			At("consentTextHash")
	}
	return domain.CheckLength("consentTextHash", d.ConsentTextHash, domain.MaxName)
}

// recordConsent keeps the organization's wording of this moment, and whether the caller's hash is of that.
func recordConsent(ctx context.Context, tx *store.Tx, d *domain.Document, rules *domain.DocumentTypeRules) error {
	if d.ConsentTextHash == nil {
		return nil
	}
	matches := rules.ConsentText != nil && isHashOf(*d.ConsentTextHash, *rules.ConsentText)
	if err := tx.Org.RecordConsent(ctx, d.ID, rules.ConsentText, matches); err != nil {
		return fmt.Errorf("record consent: %w", err)
	}
	return nil
}

// isHashOf takes SHA-256 in hex of either case, with or without "sha256:" before it.
func isHashOf(hash, wording string) bool {
	digest := sha256.Sum256([]byte(wording))
	return strings.TrimPrefix(strings.ToLower(hash), "sha256:") == hex.EncodeToString(digest[:])
}

// Consents reads the wordings of those documents that the viewer may see. One from release 1 has none.
func (s *Service) Consents(
	ctx context.Context, v *domain.Viewer, documentIDs []domain.ID,
) ([]*domain.ConsentWording, error) {
	rows, err := s.Store.AsViewer(v).Consents(ctx, documentIDs)
	if err != nil {
		return nil, fmt.Errorf("read consents: %w", err)
	}
	return collect.Map(rows, func(row *store.ConsentsRow) *domain.ConsentWording {
		return (*domain.ConsentWording)(row)
	}), nil
}
