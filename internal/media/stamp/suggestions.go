package stamp

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// The values of the API's FieldType.
const (
	typeSignature  = "SIGNATURE"
	typeSignerName = "SIGNER_NAME"
	typeSignedOn   = "SIGNED_ON"
	typeInitials   = "INITIALS"
	typeText       = "TEXT"
	typeDate       = "DATE"
	typeCheckbox   = "CHECKBOX"
	typeChoice     = "CHOICE"
)

const (
	// A request can have no more fields and areas than these.
	maxFields = 500
	maxAreas  = 2000

	maxChoices = 500
	// maxNameLength leaves room for the number that makes a name unique.
	maxNameLength = 90
)

// suggestions joins the places that describe one field.
type suggestions struct {
	fields    []SuggestedField
	indexes   map[fieldKey]int
	areaCount int
}

type fieldKey struct {
	name      string
	party     string
	fieldType string
}

func (s *suggestions) add(field SuggestedField) {
	key := fieldKey{name: field.Name, party: field.Party, fieldType: field.Type}
	index, isKnown := s.indexes[key]
	if !isKnown {
		if len(s.fields) == maxFields {
			return
		}
		if s.indexes == nil {
			s.indexes = map[fieldKey]int{}
		}
		index = len(s.fields)
		s.indexes[key] = index
		s.fields = append(s.fields, s.newField(field))
	}

	known := &s.fields[index]
	for _, choice := range field.Choices {
		choice = cleanName(choice)
		if choice != "" && len(known.Choices) < maxChoices && !slices.Contains(known.Choices, choice) {
			known.Choices = append(known.Choices, choice)
		}
	}
	if s.areaCount+len(field.Areas) <= maxAreas {
		known.Areas = append(known.Areas, field.Areas...)
		s.areaCount += len(field.Areas)
	}
}

// newField has no choices or areas yet.
func (s *suggestions) newField(field SuggestedField) SuggestedField {
	base := cmp.Or(cleanName(field.Name), "Field")
	name := base
	for number := 2; s.hasName(name); number++ {
		name = fmt.Sprintf("%s %d", base, number)
	}
	return SuggestedField{
		Name:       name,
		Label:      cmp.Or(cleanName(field.Label), base),
		Type:       field.Type,
		Party:      cleanName(field.Party),
		IsRequired: field.IsRequired,
	}
}

func (s *suggestions) hasName(name string) bool {
	return slices.ContainsFunc(s.fields, func(field SuggestedField) bool { return field.Name == name })
}

// list makes text of a choice that offers nothing.
func (s *suggestions) list() []SuggestedField {
	for i, field := range s.fields {
		if field.Type == typeChoice && len(field.Choices) == 0 {
			s.fields[i].Type = typeText
		}
	}
	return s.fields
}

// cleanName makes one short line of text from a file.
func cleanName(text string) string {
	isGap := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) || r == unicode.ReplacementChar }
	chars := []rune(strings.Join(strings.FieldsFunc(text, isGap), " "))
	return strings.TrimSpace(string(chars[:min(len(chars), maxNameLength)]))
}
