package fields

import (
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// Inputs gives fields as a request would ask for them again.
func Inputs(fields []*domain.Field) []domain.FieldInput {
	return collect.Map(fields, func(f *domain.Field) domain.FieldInput {
		return domain.FieldInput{
			Name:        f.Name,
			Label:       &f.Label,
			Type:        f.Type,
			Party:       f.Party,
			IsRequired:  f.IsRequired,
			Choices:     f.Choices,
			PresetValue: f.PresetValue,
			OnlyIf:      f.OnlyIf,
			Areas:       f.Areas,
		}
	})
}

// CheckPreset says whether the sender can set a field to a value.
func CheckPreset(f *domain.Field, value string) error {
	preset := *f
	preset.PresetValue = &value
	return checkPreset(&preset)
}

// WithPresets is a template's form with values that have passed CheckPreset.
func WithPresets(template *domain.TemplateContent, values []domain.FieldValue) *Form {
	byName := collect.Index(values, func(value domain.FieldValue) string { return value.Name })
	return &Form{
		Pages: template.Pages,
		Fields: collect.Map(template.Fields, func(f *domain.Field) *domain.Field {
			own := *f
			if given, isGiven := byName[f.Name]; isGiven {
				own.PresetValue = &given.Value
			}
			return &own
		}),
	}
}
