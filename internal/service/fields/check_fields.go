package fields

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// invalid names the input and the field at fault.
func invalid(input, name, format string, args ...any) error {
	const maxQuotedLength = 100
	problem := fmt.Sprintf(format, args...)
	return domain.Invalid(input, "The field %q %s.", domain.Sanitize(name, maxQuotedLength), problem)
}

// NewForm checks all of a request's fields that can be checked without its file. parties are those of its signers.
func NewForm(inputs []domain.FieldInput, parties map[string]bool) (*Form, error) {
	if len(inputs) > domain.MaxFields {
		return nil, domain.LimitExceeded.Errorf("A request can have at most %d fields.", domain.MaxFields).At("fields")
	}
	form := &Form{Fields: collect.Map(inputs, newField)}
	if form.countAreas() > domain.MaxAreas {
		return nil, domain.LimitExceeded.Errorf("A request can have at most %d areas.", domain.MaxAreas).At("fields")
	}

	byName := map[string]*domain.Field{}
	for _, f := range form.Fields {
		if err := checkField(f, parties); err != nil {
			return nil, err
		}
		if byName[f.Name] != nil {
			return nil, invalid("fields", f.Name, "is there twice")
		}
		byName[f.Name] = f
	}
	for _, f := range form.Fields {
		if err := checkCondition(f, byName); err != nil {
			return nil, err
		}
	}
	return form, nil
}

func newField(input domain.FieldInput) *domain.Field {
	label := optional.OrZero(input.Label)
	if domain.IsBlank(label) {
		label = input.Name
	}
	return &domain.Field{
		Name:        input.Name,
		Label:       label,
		Type:        input.Type,
		Party:       input.Party,
		IsRequired:  input.IsRequired,
		Choices:     input.Choices,
		PresetValue: input.PresetValue,
		OnlyIf:      input.OnlyIf,
		Areas:       input.Areas,
	}
}

func (form *Form) countAreas() int {
	count := 0
	for _, f := range form.Fields {
		count += len(f.Areas)
	}
	return count
}

func checkField(f *domain.Field, parties map[string]bool) error {
	if domain.IsBlank(f.Name) {
		return domain.Invalid("fields", "Each field needs a name.")
	}
	for _, text := range []string{f.Name, f.Label} {
		if utf8.RuneCountInString(text) > domain.MaxName {
			return invalid("fields", f.Name, "has a name or label of more than %d characters", domain.MaxName)
		}
	}
	if err := checkPrintable("fields", f.Name, f.Label); err != nil {
		return err
	}
	if f.Party != nil && !parties[*f.Party] {
		return invalid("fields", f.Name, "belongs to a party that no entry of `signers` has")
	}
	if err := checkChoices(f); err != nil {
		return err
	}
	if err := checkPreset(f); err != nil {
		return err
	}
	if !slices.ContainsFunc(f.Areas, isOffPage) {
		return nil
	}
	return invalid("fields", f.Name, "has an area that is empty or off its page: all are fractions from 0 to 1")
}

func checkChoices(f *domain.Field) error {
	if f.Type != domain.FieldChoice {
		if len(f.Choices) > 0 {
			return invalid("fields", f.Name, "has choices, which only a CHOICE takes")
		}
		return nil
	}
	if len(f.Choices) == 0 || len(f.Choices) > domain.MaxChoices {
		return invalid("fields", f.Name, "needs 1 to %d choices", domain.MaxChoices)
	}
	if len(collect.Set(f.Choices)) < len(f.Choices) || slices.ContainsFunc(f.Choices, domain.IsBlank) {
		return invalid("fields", f.Name, "has a choice that is blank, or is there twice")
	}
	for _, choice := range f.Choices {
		if err := checkText("fields", f.Name, choice); err != nil {
			return err
		}
	}
	return nil
}

func checkPreset(f *domain.Field) error {
	switch {
	case f.PresetValue == nil:
		return nil
	case f.Type.IsAutomatic():
		return invalid("fields", f.Name, "is filled from the signature, and cannot be preset")
	case domain.IsBlank(*f.PresetValue):
		return invalid("fields", f.Name, "has a blank preset value")
	default:
		return checkValue("fields", f, *f.PresetValue)
	}
}

// isOffPage forgives the rounding of an area that ends at the page's edge. NaN is off the page.
func isOffPage(a domain.Area) bool {
	const edge = 1 + 1e-6
	startsOnPage := a.Page >= 1 && a.X >= 0 && a.Y >= 0
	endsOnPage := a.X+a.Width <= edge && a.Y+a.Height <= edge
	hasSize := a.Width > 0 && a.Height > 0
	return !startsOnPage || !endsOnPage || !hasSize
}

// checkCondition allows a chain of checkboxes, but no circle.
func checkCondition(f *domain.Field, byName map[string]*domain.Field) error {
	if f.OnlyIf == nil {
		return nil
	}
	checkbox := byName[*f.OnlyIf]
	if checkbox == nil || checkbox.Type != domain.FieldCheckbox || !checkbox.BelongsTo(f.Party) {
		return invalid("fields", f.Name, "must depend on a CHECKBOX of the same party")
	}
	for range len(byName) {
		if checkbox == nil || checkbox.OnlyIf == nil {
			return nil
		}
		checkbox = byName[*checkbox.OnlyIf]
	}
	return invalid("fields", f.Name, "depends on checkboxes that depend on one another")
}
