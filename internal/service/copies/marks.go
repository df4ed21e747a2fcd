package copies

import (
	"encoding/base64"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// marks gives what is printed in the areas, and the sender's values that have none.
func (j *job) marks(filled map[string]domain.FilledField) ([]stamp.Mark, []stamp.Value, error) {
	var marks []stamp.Mark
	var onSheet []stamp.Value

	for _, f := range j.form.Fields {
		field, hasValue := filled[f.Name]
		if preset, isPreset := j.shownPresets[f.Name]; isPreset {
			field.Value = preset
			hasValue = true
			if len(f.Areas) == 0 {
				onSheet = append(onSheet, j.sheetValue(f, preset))
			}
		}
		isUnticked := f.Type == domain.FieldCheckbox && field.Value != domain.Ticked
		if !hasValue || isUnticked || len(f.Areas) == 0 {
			continue
		}

		mark, err := markOf(f, field)
		if err != nil {
			return nil, nil, err
		}
		marks = append(marks, mark)
	}
	return marks, onSheet, nil
}

func markOf(f *domain.Field, field domain.FilledField) (stamp.Mark, error) {
	mark := stamp.Mark{
		Areas: collect.Map(f.Areas, func(area domain.Area) stamp.Area { return stamp.Area(area) }),
		Text:  field.Value,
	}
	switch f.Type {
	case domain.FieldCheckbox:
		mark.Kind = stamp.Tick
	case domain.FieldSignature:
		mark.Kind = stamp.Signature
	default:
		mark.Kind = stamp.Text
	}
	if field.Drawing == nil {
		return mark, nil
	}

	var err error
	mark.PNG, err = base64.StdEncoding.DecodeString(*field.Drawing)
	if err != nil {
		return stamp.Mark{}, fmt.Errorf("decode drawn signature: %w", err)
	}
	return mark, nil
}

func (j *job) sheetValue(f *domain.Field, value string) stamp.Value {
	if f.Type != domain.FieldCheckbox {
		return stamp.Value{Label: f.Label, Text: value}
	}
	if value == domain.Ticked {
		return stamp.Value{Label: f.Label, Text: j.lang.T("Yes")}
	}
	return stamp.Value{Label: f.Label, Text: j.lang.T("No")}
}
