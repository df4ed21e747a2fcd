package copies

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// signersPageSize is how many signatures are in memory at a time.
const signersPageSize = 500

func (j *job) listSignatures(ctx context.Context) ([]domain.ID, error) {
	if j.only != nil {
		return []domain.ID{j.only.ID}, nil
	}
	ids, err := j.q.SignatureIDs(ctx, j.version.ID)
	if err != nil {
		return nil, fmt.Errorf("list signatures: %w", err)
	}
	return ids, nil
}

func (j *job) readSigners(ctx context.Context, ids []domain.ID) ([]stamp.Signer, error) {
	signatures, err := j.q.Signatures(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}
	slices.SortFunc(signatures, func(a, b *domain.Signature) int { return a.ID.Compare(b.ID) })
	receipts, err := j.service.Verification.ProveWithValues(ctx, signatures...)
	if err != nil {
		return nil, err
	}
	unitNames, err := j.q.UnitNames(ctx, signatures)
	if err != nil {
		return nil, fmt.Errorf("read unit names: %w", err)
	}
	disputeTimes := j.sealing.Summary.DisputeTimes()

	signers := make([]stamp.Signer, len(signatures))
	for i, signature := range signatures {
		values, err := receipts[i].ValuesRecord()
		if err != nil {
			return nil, err
		}
		_, isDisputed := disputeTimes[signature.ID.String()]
		signers[i] = stamp.Signer{
			Receipt:    receipts[i],
			Data:       optional.OrZero(signature.Data),
			Party:      values.Party,
			UnitNames:  unitNames[signature.ID],
			Values:     append(j.sheetValues(signature, values, isDisputed), j.votesOf(signature)...),
			IsDisputed: isDisputed,
		}
	}
	return signers, nil
}

// sheetValues are those of a signer's values that the pages do not show, and the presets that only their own ticks
// bring in.
func (j *job) sheetValues(signature *domain.Signature, record proof.ValuesRecord, isDisputed bool) []stamp.Value {
	given := collect.Index(record.Values, func(value domain.FieldValue) string { return value.Name })
	ownPresets := j.form.ShownPresets(j.form.Fill(signature, record, j.viewer.TimeZone))
	var values []stamp.Value
	for _, f := range j.form.Fields {
		preset, holds := ownPresets[f.Name]
		if _, isShown := j.shownPresets[f.Name]; holds && !isShown {
			values = append(values, j.sheetValue(f, preset))
		}

		value, isGiven := given[f.Name]
		fillsAreas := j.only != nil || (j.soleSigners[optional.OrZero(f.Party)] == signature.SignerID && !isDisputed)
		isOnPages := fillsAreas && len(f.Areas) > 0
		if isGiven && !isOnPages {
			values = append(values, j.sheetValue(f, value.Value))
		}
	}
	return values
}
