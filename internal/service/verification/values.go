package verification

import (
	"context"
	"errors"
	"maps"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// ProveWithValues is Receipts, with the values that have not been erased. The caller may see those too.
func (s *Service) ProveWithValues(ctx context.Context, signatures ...*domain.Signature) ([]proof.Receipt, error) {
	receipts, err := s.Receipts(ctx, signatures...)
	if err != nil {
		return nil, err
	}
	statements, err := s.Fields.Statements(ctx, signatures)
	if err != nil {
		return nil, err
	}
	for i, signature := range signatures {
		receipts[i].Values = statements[signature.ID]
	}
	return receipts, nil
}

// findAlteredValues says which signatures' values are not those that were signed, or are gone without an erasing.
func (s *Service) findAlteredValues(ctx context.Context, signatures []*domain.Signature) (map[domain.ID]bool, error) {
	statements, err := s.readableStatements(ctx, signatures)
	if err != nil {
		return nil, err
	}

	altered := map[domain.ID]bool{}
	erasedDocuments := map[domain.ID]bool{}
	for _, signature := range signatures {
		isIntact := proof.DataHash(statements[signature.ID]) == optional.OrZero(signature.ValuesHash)
		if isIntact || erasedDocuments[signature.DocumentID] {
			continue
		}
		wasErased, err := s.wasErased(ctx, signature.OrganizationID, signature.DocumentID)
		if err != nil {
			return nil, err
		}
		erasedDocuments[signature.DocumentID] = wasErased
		altered[signature.ID] = !wasErased
	}
	return altered, nil
}

// readableStatements leaves out those that do not decrypt, so that one of them hides nothing about the others.
func (s *Service) readableStatements(
	ctx context.Context, signatures []*domain.Signature,
) (map[domain.ID]string, error) {
	statements, err := s.Fields.Statements(ctx, signatures)
	if !errors.Is(err, keyring.ErrAltered) {
		return statements, err
	}

	statements = map[domain.ID]string{}
	for _, signature := range signatures {
		own, err := s.Fields.Statements(ctx, []*domain.Signature{signature})
		if err != nil && !errors.Is(err, keyring.ErrAltered) {
			return nil, err
		}
		maps.Copy(statements, own)
	}
	return statements, nil
}
