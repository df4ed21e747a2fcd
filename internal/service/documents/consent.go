package documents

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/i18n"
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
	wording, matches := findWording(*d.ConsentTextHash, rules.ConsentText)
	if err := tx.Org.RecordConsent(ctx, d.ID, wording, matches); err != nil {
		return fmt.Errorf("record consent: %w", err)
	}
	return nil
}

// findWording gives the organization's wording in the language that the hash is of, or else as it is.
func findWording(hash string, wording *string) (_ *string, matches bool) {
	if wording == nil {
		return nil, false
	}
	for _, shown := range i18n.ConsentsFor(*wording) {
		if isHashOf(hash, shown) {
			return &shown, true
		}
	}
	return wording, false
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
