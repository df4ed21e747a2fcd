package fields

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Fill gives, by name, what a signature puts into its signer's fields: their values, and what the signature itself
// supplies. Dates are in the named zone.
func (form *Form) Fill(s *domain.Signature, record proof.ValuesRecord, zone string) map[string]domain.FilledField {
	values := form.Presets()
	for _, given := range record.Values {
		values[given.Name] = given.Value
	}

	filled := map[string]domain.FilledField{}
	for _, f := range form.Fields {
		if f.PresetValue != nil || !f.BelongsTo(optional.NilIfZero(record.Party)) || !form.isAsked(f, values) {
			continue
		}
		field := domain.FilledField{Name: f.Name, Value: values[f.Name]}
		if f.Type.IsAutomatic() {
			field = automaticValue(f, s, zone)
		}
		if field.Value != "" {
			filled[f.Name] = field
		}
	}
	return filled
}

func automaticValue(f *domain.Field, s *domain.Signature, zone string) domain.FilledField {
	field := domain.FilledField{Name: f.Name, Value: s.SignerName}
	kind := optional.OrZero(s.Type)
	switch {
	case f.Type == domain.FieldSignedOn:
		field.Value = string(cmp.Or(optional.OrZero(s.SignedOn), domain.DateOf(s.SignedAt, zone)))
	case f.Type == domain.FieldSignerName:
	case s.Method == domain.ManualPaper:
		// A name in the signature's place would pass for one that the signer put there.
		field.Value = s.SignerName + " (on paper)"
	case kind == domain.Typed:
		field.Value = *s.Data
	case kind == domain.Draw:
		field.Drawing = s.Data
	}
	return field
}

// ShownPresets gives the sender's values whose condition holds, given what has been filled in.
func (form *Form) ShownPresets(filled map[string]domain.FilledField) map[string]string {
	values := form.Presets()
	for name, field := range filled {
		values[name] = field.Value
	}
	shown := map[string]string{}
	for _, f := range form.Fields {
		if f.PresetValue != nil && form.isAsked(f, values) {
			shown[f.Name] = *f.PresetValue
		}
	}
	return shown
}

// SoleSigners says who alone fills each party's fields. Every signer's fields are under the empty name, if there is
// only one signer. Only these people's values go into the areas of the whole copy.
func SoleSigners(ctx context.Context, q *store.Queries, versionID domain.ID) (map[string]domain.ID, error) {
	parties, err := q.PartySizes(ctx, versionID)
	if err != nil {
		return nil, fmt.Errorf("count parties: %w", err)
	}
	sole := map[string]domain.ID{}
	for _, party := range parties {
		if party.Size != 1 {
			continue
		}
		if party.Party != "" {
			sole[party.Party] = party.UserID
		}
		if len(parties) == 1 {
			sole[""] = party.UserID
		}
	}
	return sole, nil
}

// SoleValues gives, by name, what the SoleSigners of a version have put into their fields. A disputed signature that
// no longer counts puts nothing there. q is in the organization's scope.
func (s *Service) SoleValues(
	ctx context.Context, q *store.Queries, form *Form, sole map[string]domain.ID, zone string,
) (map[string]domain.FilledField, error) {
	values := map[string]domain.FilledField{}
	if len(form.Fields) == 0 {
		return values, nil
	}

	signatures, err := countedSignatures(ctx, q, form.versionID, collect.Distinct(slices.Collect(maps.Values(sole))))
	if err != nil {
		return nil, err
	}
	records, err := s.Values(ctx, signatures...)
	if err != nil {
		return nil, err
	}

	for i, signature := range signatures {
		filled := form.Fill(signature, records[i], zone)
		for _, f := range form.Fields {
			field, isFilled := filled[f.Name]
			if isFilled && sole[optional.OrZero(f.Party)] == signature.SignerID {
				values[f.Name] = field
			}
		}
	}
	return values, nil
}

// countedSignatures reads the last signature of each of the users who counts as signed.
func countedSignatures(
	ctx context.Context, q *store.Queries, versionID domain.ID, userIDs []domain.ID,
) ([]*domain.Signature, error) {
	signers, err := q.SignersOf(ctx, versionID, userIDs)
	if err != nil {
		return nil, fmt.Errorf("read signers: %w", err)
	}
	signers = slices.DeleteFunc(signers, func(s *domain.Signer) bool { return s.State != domain.SignerSigned })
	signedIDs := collect.Map(signers, func(s *domain.Signer) domain.ID { return s.UserID })

	all, err := q.SignaturesOf(ctx, slices.Repeat([]domain.ID{versionID}, len(signedIDs)), signedIDs)
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}
	last := collect.Index(all, func(s *domain.Signature) domain.ID { return s.SignerID })
	return slices.Collect(maps.Values(last)), nil
}

// Filled gives the SoleValues that are on the pages, in the order of the fields. The viewer signs or manages the
// version, and may download it.
func (s *Service) Filled(ctx context.Context, v *domain.Viewer, versionID domain.ID) ([]*domain.FilledField, error) {
	form, err := s.Form(ctx, s.Store.AsViewer(v), versionID)
	if err != nil {
		return nil, err
	}
	q := s.Store.InOrganization(v.OrganizationID)
	sole, err := SoleSigners(ctx, q, versionID)
	if err != nil {
		return nil, err
	}
	values, err := s.SoleValues(ctx, q, form, sole, v.TimeZone)
	if err != nil {
		return nil, err
	}
	filled := []*domain.FilledField{}
	for _, f := range form.Fields {
		if field, ok := values[f.Name]; ok && len(f.Areas) > 0 {
			filled = append(filled, &field)
		}
	}
	return filled, nil
}
