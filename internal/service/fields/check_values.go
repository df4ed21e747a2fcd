package fields

import (
	"maps"
	"slices"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// Answer is what one signer has filled in.
type Answer struct {
	// Party is nil for a signer without one.
	Party  *string
	Values []domain.FieldValue
	// IsOnPaper lifts the need for required values, since the paper has them.
	IsOnPaper bool
}

// Check is the one validator for every way of signing. It gives the values to keep, in the order of the fields. A blank
// value is no value.
func (form *Form) Check(answer Answer) ([]domain.FieldValue, error) {
	values, err := form.checkGiven(answer)
	if err != nil {
		return nil, err
	}
	all := form.Presets()
	maps.Copy(all, values)

	var kept []domain.FieldValue
	for _, f := range form.Fields {
		if !f.BelongsTo(answer.Party) || f.Type.IsAutomatic() || f.PresetValue != nil {
			continue
		}
		value, isGiven := values[f.Name]
		isAsked := form.isAsked(f, all)
		switch {
		case isGiven && !isAsked && !isUnticked(f, value):
			return nil, invalid("values", f.Name, "is asked only if %q is ticked", *f.OnlyIf)
		case !isAsked:
		case isGiven:
			kept = append(kept, domain.FieldValue{Name: f.Name, Value: value})
		case f.IsRequired && !answer.IsOnPaper:
			return nil, invalid("values", f.Name, "needs a value")
		}
	}
	return kept, nil
}

func isUnticked(f *domain.Field, value string) bool {
	return f.Type == domain.FieldCheckbox && value != domain.Ticked
}

// checkGiven checks each value by itself, and gives those that are not blank by name.
func (form *Form) checkGiven(answer Answer) (map[string]string, error) {
	byName := collect.Index(form.Fields, func(f *domain.Field) string { return f.Name })
	isSeen := map[string]bool{}
	values := map[string]string{}
	for _, given := range answer.Values {
		f := byName[given.Name]
		switch {
		case f == nil:
			return nil, invalid("values", given.Name, "is not in this request")
		case isSeen[f.Name]:
			return nil, invalid("values", f.Name, "is given twice")
		case !f.BelongsTo(answer.Party):
			return nil, invalid("values", f.Name, "belongs to another party")
		case f.PresetValue != nil:
			return nil, invalid("values", f.Name, "was set by the sender, and cannot be changed")
		case f.Type.IsAutomatic():
			return nil, invalid("values", f.Name, "is filled from the signature")
		}
		isSeen[f.Name] = true
		if domain.IsBlank(given.Value) {
			continue
		}
		if err := checkValue("values", f, given.Value); err != nil {
			return nil, err
		}
		values[f.Name] = given.Value
	}
	return values, nil
}

// Presets gives the values that the sender set, by name.
func (form *Form) Presets() map[string]string {
	presets := map[string]string{}
	for _, f := range form.Fields {
		if f.PresetValue != nil {
			presets[f.Name] = *f.PresetValue
		}
	}
	return presets
}

// isAsked follows a field's condition, and that of its checkbox, and so on.
func (form *Form) isAsked(f *domain.Field, values map[string]string) bool {
	for f.OnlyIf != nil {
		if !f.IsAsked(values) {
			return false
		}
		name := *f.OnlyIf
		f = form.Fields[slices.IndexFunc(form.Fields, func(other *domain.Field) bool { return other.Name == name })]
	}
	return true
}

// checkValue checks a value, whether a signer gives it or the sender presets it.
func checkValue(input string, f *domain.Field, value string) error {
	switch f.Type {
	case domain.FieldDate:
		if _, err := domain.ParseDate(value); err != nil {
			return invalid(input, f.Name, "takes a real day, written as YYYY-MM-DD")
		}
	case domain.FieldCheckbox:
		if value != domain.Ticked && value != "false" {
			return invalid(input, f.Name, "takes `true` or `false`")
		}
	case domain.FieldChoice:
		if !slices.Contains(f.Choices, value) {
			return invalid(input, f.Name, "takes only one of its choices")
		}
	default:
		return checkText(input, f.Name, value)
	}
	return nil
}

func checkText(input, name, text string) error {
	if utf8.RuneCountInString(text) > domain.MaxValueLength {
		return domain.LimitExceeded.
			Errorf("The field %q takes at most %d characters.", name, domain.MaxValueLength).
			At(input)
	}
	return checkPrintable(input, name, text)
}

func checkPrintable(input, name, text string) error {
	if r, found := pdf.Unprintable(text); found {
		return invalid(input, name, "has the character %U, which cannot be printed on the signed copy", r)
	}
	return nil
}
