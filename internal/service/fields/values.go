package fields

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Statement is the text whose hash a signature's record holds: what the signer filled in, and the presets that they
// signed under. It is empty if the request has no fields.
func (form *Form) Statement(party *string, values []domain.FieldValue, salt string) string {
	if len(form.Fields) == 0 {
		return ""
	}
	var presets []domain.FieldValue
	for _, f := range form.Fields {
		if f.PresetValue != nil {
			presets = append(presets, domain.FieldValue{Name: f.Name, Value: *f.PresetValue})
		}
	}
	record := proof.ValuesRecord{Party: optional.OrZero(party), Values: values, Presets: presets, Salt: salt}
	return record.Marshal()
}

// SaveValues stores a signature's statement.
func (form *Form) SaveValues(ctx context.Context, tx *store.Tx, s *domain.Signature, statement string) error {
	sealed := form.key.Seal(s.ID[:], []byte(statement))
	if err := tx.Org.CreateSignatureValues(ctx, s.ID, form.versionID, s.DocumentID, sealed); err != nil {
		return fmt.Errorf("store values: %w", err)
	}
	return nil
}

// Statements reads, by signature, those that have not been erased. The caller has checked the right to the signatures.
// One that has been altered is keyring.ErrAltered.
func (s *Service) Statements(ctx context.Context, signatures []*domain.Signature) (map[domain.ID]string, error) {
	var ids, versionIDs []domain.ID
	for _, signature := range signatures {
		if signature.ValuesHash != nil {
			ids = append(ids, signature.ID)
			versionIDs = append(versionIDs, signature.VersionID)
		}
	}
	statements := map[domain.ID]string{}
	if len(ids) == 0 {
		return statements, nil
	}

	// The keys come first, so values that erasing takes in between are missing, and never without their key.
	q := s.Store.InOrganization(signatures[0].OrganizationID)
	keys, err := s.keysOf(ctx, q, collect.Distinct(versionIDs))
	if err != nil {
		return nil, err
	}
	rows, err := q.SignatureValues(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read values: %w", err)
	}
	for _, row := range rows {
		key := keys[row.VersionID]
		if key == nil {
			continue
		}
		text, err := key.Open(row.SignatureID[:], row.Sealed)
		if err != nil {
			return nil, fmt.Errorf("decrypt values of signature %s: %w", row.SignatureID, err)
		}
		statements[row.SignatureID] = string(text)
	}
	return statements, nil
}

func (s *Service) keysOf(
	ctx context.Context, q *store.Queries, versionIDs []domain.ID,
) (map[domain.ID]*keyring.DataKey, error) {
	rows, err := q.RequestKeys(ctx, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read keys of fields: %w", err)
	}
	keys := make(map[domain.ID]*keyring.DataKey, len(rows))
	for _, row := range rows {
		keys[row.VersionID], err = s.openKey(row.WrappedKey)
		if err != nil {
			return nil, err
		}
	}
	return keys, nil
}

// Values gives what was filled in with each of the signatures, in their order.
func (s *Service) Values(ctx context.Context, signatures ...*domain.Signature) ([]proof.ValuesRecord, error) {
	statements, err := s.Statements(ctx, signatures)
	if err != nil {
		return nil, err
	}
	records := make([]proof.ValuesRecord, len(signatures))
	for i, signature := range signatures {
		statement, ok := statements[signature.ID]
		if !ok {
			continue
		}
		records[i], err = proof.ParseValuesRecord(statement)
		if err != nil {
			return nil, fmt.Errorf("read values of signature %s: %w", signature.ID, err)
		}
	}
	return records, nil
}
