package stamp

import (
	"strconv"
	"strings"
)

const (
	// A drawn signature needs more height than a line of text.
	signatureTagHeight = 30
	// tagMargin is how far a tag's area reaches beyond its cover.
	tagMargin = 1
)

var tagTypes = map[string]string{
	"signature":   typeSignature,
	"name":        typeSignerName,
	"signer_name": typeSignerName,
	"signed_on":   typeSignedOn,
	"initials":    typeInitials,
	"text":        typeText,
	"date":        typeDate,
	"checkbox":    typeCheckbox,
	"choice":      typeChoice,
	"select":      typeChoice,
}

// tag is text on a page that describes a field, such as {{Rent;type=text;party=Tenant}}.
type tag struct {
	field SuggestedField
	// isBare means that it has only a name. It may then be the document's own words, such as a quoted template.
	isBare bool
	// width and height are what the tag asks for, in points, or 0.
	width  float64
	height float64
	// covers has one entry for each line that the tag takes.
	covers []cover
}

// cover hides a shown rectangle under the colour of its background.
type cover struct {
	rect       rect
	background [3]uint8
}

// parseTag reads what is between the braces. Text with an attribute that it does not know is no tag.
func parseTag(text string) (_ tag, isTag bool) {
	name, attributes, _ := strings.Cut(cleanSpaces(text), ";")
	t := tag{field: SuggestedField{Name: strings.TrimSpace(name), Type: typeText, IsRequired: true}, isBare: true}
	if t.field.Name == "" || strings.Contains(name, "=") {
		return tag{}, false
	}

	hasRequired := false
	for attribute := range strings.SplitSeq(attributes, ";") {
		// A line can break anywhere in a tag.
		key, value, _ := strings.Cut(attribute, "=")
		key = keyword(key)
		if key == "" {
			continue
		}
		if !t.set(key, strings.TrimSpace(value)) {
			return tag{}, false
		}
		t.isBare = false
		hasRequired = hasRequired || key == "required"
	}

	if t.field.Type == typeCheckbox && !hasRequired {
		t.field.IsRequired = false
	}
	if t.field.Type != typeChoice {
		t.field.Choices = nil
	}
	return t, true
}

func (t *tag) set(key, value string) (isValid bool) {
	var err error
	switch key {
	case "type":
		t.field.Type, isValid = tagTypes[keyword(value)]
		return isValid
	case "party", "role":
		t.field.Party = value
	case "label":
		t.field.Label = value
	case "choices", "options":
		t.field.Choices = strings.Split(value, ",")
	case "required":
		t.field.IsRequired, err = strconv.ParseBool(keyword(value))
	case "width":
		t.width, err = strconv.ParseFloat(value, 64)
	case "height":
		t.height, err = strconv.ParseFloat(value, 64)
	default:
		return false
	}
	return err == nil
}

func cleanSpaces(text string) string { return strings.Join(strings.Fields(text), " ") }

func keyword(text string) string { return strings.ToLower(strings.ReplaceAll(text, " ", "")) }

// place gives the field the room of the tag's widest line. It grows up and to the right.
func (t *tag) place(page *pdfPage) {
	var box rect
	for _, c := range t.covers {
		if c.rect.width() > box.width() {
			box = c.rect
		}
	}
	box = box.grow(tagMargin)

	switch {
	case t.height > 0:
		box.top = box.bottom + t.height
	case t.field.Type == typeSignature:
		box.top = max(box.top, box.bottom+signatureTagHeight)
	}
	switch {
	case t.width > 0:
		box.right = box.left + t.width
	case t.field.Type == typeCheckbox:
		box.right = box.left + box.height()
	}
	t.field.Areas = page.view.areasOf(page.number, box)
}
