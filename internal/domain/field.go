package domain

// Limits on the fields of one request.
const (
	MaxFields      = 500
	MaxAreas       = 2_000
	MaxChoices     = 500
	MaxValueLength = 5_000
)

// FieldType says what a field takes.
type FieldType string

// The types are described in graph/fields.graphqls.
const (
	FieldSignature  FieldType = "SIGNATURE"
	FieldSignerName FieldType = "SIGNER_NAME"
	FieldSignedOn   FieldType = "SIGNED_ON"
	FieldInitials   FieldType = "INITIALS"
	FieldText       FieldType = "TEXT"
	FieldDate       FieldType = "DATE"
	FieldCheckbox   FieldType = "CHECKBOX"
	FieldChoice     FieldType = "CHOICE"
)

// IsAutomatic says whether the signature itself fills such a field.
func (t FieldType) IsAutomatic() bool {
	return t == FieldSignature || t == FieldSignerName || t == FieldSignedOn
}

// Ticked is the value of a checkbox that is.
const Ticked = "true"

// Field is something that a signer fills in. Its JSON is a stored format.
type Field struct {
	Name  string    `json:"name"`
	Label string    `json:"label"`
	Type  FieldType `json:"type"`
	// Party is nil if the field is every signer's.
	Party       *string  `json:"party,omitempty"`
	IsRequired  bool     `json:"isRequired"`
	Choices     []string `json:"choices,omitempty"`
	PresetValue *string  `json:"presetValue,omitempty"`
	OnlyIf      *string  `json:"onlyIf,omitempty"`
	Areas       []Area   `json:"areas,omitempty"`
}

// BelongsTo says whether a signer of this party, or with nil of none, fills the field in.
func (f *Field) BelongsTo(party *string) bool {
	return f.Party == nil || (party != nil && *party == *f.Party)
}

// IsAsked says whether the field's condition holds, given the values of the others by name.
func (f *Field) IsAsked(values map[string]string) bool {
	return f.OnlyIf == nil || values[*f.OnlyIf] == Ticked
}

// Area is a rectangle in fractions of a page as it is displayed, from its top left corner.
type Area struct {
	Page   int     `json:"page"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// FieldInput is one field of requestSignatures.
type FieldInput struct {
	Name        string
	Label       *string
	Type        FieldType
	Party       *string
	IsRequired  bool
	Choices     []string
	PresetValue *string
	OnlyIf      *string
	Areas       []Area
}

// FieldValue is what was put into a field. Its JSON is a stored format.
type FieldValue struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// FilledField is a value as the signed copy prints it.
type FilledField struct {
	Name  string
	Value string
	// Drawing is a drawn signature as a base64 PNG.
	Drawing *string
}
