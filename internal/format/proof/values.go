package proof

import (
	"encoding/json"
	"errors"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
)

// ValuesFormat names this version of ValuesRecord.
const ValuesFormat = "countersign.values.v1"

// ValuesRecord is what a signer filled in, and what the sender had preset. A signature's record holds only its hash, so
// that erasing it leaves nothing to guess from.
type ValuesRecord struct {
	Format  string              `json:"format"`
	Party   string              `json:"party,omitempty"`
	Values  []domain.FieldValue `json:"values,omitempty"`
	Presets []domain.FieldValue `json:"presets,omitempty"`
	Salt    string              `json:"salt"`
}

// Marshal returns the text to hash, with Format set.
func (r ValuesRecord) Marshal() string {
	r.Format = ValuesFormat
	return strings.TrimSuffix(string(encodeJSON(r, "")), "\n")
}

// ParseValuesRecord accepts only the very text that Marshal gives, so no two readers can take it differently.
func ParseValuesRecord(text string) (ValuesRecord, error) {
	var record ValuesRecord
	if err := json.Unmarshal([]byte(text), &record); err != nil || record.Marshal() != text {
		return ValuesRecord{}, errors.New("the values are not a record of the format " + ValuesFormat)
	}
	return record, nil
}
